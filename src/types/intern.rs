//! Finds the one copy of each type. Most heads are a program's own and have a few types each, which
//! hang in a chain from the head. `list(T)` and its like hang from their argument. The others are in
//! a table that all threads share.

use super::ty::Data;
use super::{Head, Ty};
use crate::syntax::atom;
use bumpalo::Bump;
use hashbrown::HashTable;
use once_cell::race::OnceRef;
use rustc_hash::FxHasher;
use std::cell::Cell;
use std::hash::{Hash, Hasher};
use std::sync::{Mutex, OnceLock, PoisonError};

pub(super) type Chain = OnceRef<'static, Data>;

const CHAIN: usize = 8;
const SHARDS: usize = 64;
const RECENT: usize = 1 << 12;

/// A cache line of its own, so that threads which take different locks do not meet.
#[repr(align(64))]
struct Shard(Mutex<HashTable<(u64, Ty)>>);

static TABLE: [Shard; SHARDS] = [const { Shard(Mutex::new(HashTable::new())) }; SHARDS];

thread_local! {
    /// A direct-mapped cache of the table, so that most lookups take no lock.
    static RECENTLY: [Cell<(u64, Option<Ty>)>; RECENT] = const { [const { Cell::new((0, None)) }; RECENT] };
    static ARENA: &'static Bump = Box::leak(Box::default());
}

/// A value for every number, made when one near it is first asked for. Each run is as long as all
/// those before it.
struct Numbered<T> {
    runs: [OnceLock<Vec<T>>; 32],
}

impl<T> Numbered<T> {
    const FIRST_RUN: usize = 64;

    const fn new() -> Self {
        Self { runs: [const { OnceLock::new() }; 32] }
    }

    fn get(&self, index: usize, make: impl Fn(u32) -> T) -> &T {
        let run = (index / Self::FIRST_RUN + 1).ilog2();
        let first = Self::FIRST_RUN * ((1 << run) - 1);
        let all = || (first..2 * first + Self::FIRST_RUN).map(|at| make(at as u32)).collect();
        &self.runs[run as usize].get_or_init(all)[index - first]
    }

    /// The same, quicker where the number is nearly always small.
    fn get_early(&self, index: usize, make: fn(u32) -> T) -> &T {
        fn later<T>(all: &Numbered<T>, index: usize, make: fn(u32) -> T) -> &T {
            all.get(index, make)
        }
        self.runs[0]
            .get()
            .and_then(|run| run.get(index))
            .unwrap_or_else(|| later(self, index, make))
    }
}

impl Ty {
    /// Unknowns and parameters must come from [`Ty::var`] and [`Ty::param`], and unions and meets
    /// from [`Ty::union`] and [`Ty::meet`], which normalise them.
    pub fn new(head: Head, args: &[Ty]) -> Ty {
        static BY_ATOM: Numbered<Chain> = Numbered::new();
        let chain = match head {
            Head::Con(con) if con.owner != atom::SYSTEM => con.instances(),
            Head::Functor(name) if args.is_empty() || !name.is_known() => {
                BY_ATOM.get(name.index(), |_| Chain::new())
            }
            _ => return from_argument(head, args),
        };
        from_chain(chain, head, args, |ty| ty.args() == args)
    }

    pub fn var(index: usize) -> Ty {
        static ALL: Numbered<Data> = Numbered::new();
        Ty(ALL.get_early(index, |index| Data::new(Head::Var(index), &[])))
    }

    pub fn param(index: usize) -> Ty {
        static ALL: Numbered<Data> = Numbered::new();
        Ty(ALL.get_early(index, |index| Data::new(Head::Param(index), &[])))
    }
}

fn from_chain(mut chain: &Chain, head: Head, args: &[Ty], is_it: impl Fn(Ty) -> bool) -> Ty {
    for _ in 0..CHAIN {
        let ty = Ty(chain.get_or_init(|| allocate(head, args)));
        if is_it(ty) {
            return ty;
        }
        chain = &ty.0.next;
    }
    from_table(head, args)
}

fn from_argument(head: Head, args: &[Ty]) -> Ty {
    match (head, args) {
        (Head::Con(con), [only]) => {
            from_chain(&only.0.around, head, args, |ty| ty.con() == Some(con))
        }
        _ => from_table(head, args),
    }
}

fn from_table(head: Head, args: &[Ty]) -> Ty {
    // Unlike the type's own hash, this one takes no look at its parts.
    let mut hasher = FxHasher::default();
    head.hash(&mut hasher);
    args.iter().for_each(|arg| std::ptr::hash(arg.0, &mut hasher));
    let hash = hasher.finish();
    RECENTLY.with(|recent| match recent[hash as usize % RECENT].get() {
        (known, Some(ty)) if known == hash && ty.head() == head && ty.args() == args => ty,
        _ => {
            let ty = from_shard(head, args, hash);
            recent[hash as usize % RECENT].set((hash, Some(ty)));
            ty
        }
    })
}

fn from_shard(head: Head, args: &[Ty], hash: u64) -> Ty {
    let same = |&(known, ty): &(u64, Ty)| known == hash && ty.head() == head && ty.args() == args;
    let shard = &TABLE[(hash >> 40) as usize % SHARDS];
    let mut table = shard.0.lock().unwrap_or_else(PoisonError::into_inner);
    let entry = table.entry(hash, same, |&(hash, _)| hash);
    entry.or_insert_with(|| (hash, Ty(allocate(head, args)))).get().1
}

fn allocate(head: Head, args: &[Ty]) -> &'static Data {
    let arena = ARENA.with(|&arena| arena);
    arena.alloc(Data::new(head, arena.alloc_slice_fill_with(args.len(), |at| args[at])))
}
