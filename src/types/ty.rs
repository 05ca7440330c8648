//! Interned types: equal types are the same pointer. They live as long as the process, and a
//! constructor is known by its owner and name, so checking a file again makes no new ones.

use crate::syntax::{Atom, atom};
use hashbrown::HashTable;
use rustc_hash::{FxHashMap, FxHasher};
use smallvec::SmallVec;
use std::cell::Cell;
use std::hash::{Hash, Hasher};
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

pub(crate) type Types = SmallVec<[Ty; 6]>;

/// A type constructor, the paper's κ.
#[derive(Clone, Copy)]
pub(crate) struct Con(&'static ConData);

pub(crate) struct ConData {
    /// The module or script that declares it, by path.
    pub owner: Atom,
    pub name: Atom,
    pub arity: usize,
    /// A small number for dense tables. It depends on what was checked before.
    pub index: usize,
    hash: u64,
    generic: OnceLock<Ty>,
}

impl Con {
    pub fn new(owner: Atom, name: Atom, arity: usize) -> Self {
        type Table = FxHashMap<(Atom, Atom, usize), Con>;
        static CONS: LazyLock<Mutex<Table>> = LazyLock::new(Mutex::default);
        let mut cons = CONS.lock().unwrap_or_else(PoisonError::into_inner);
        let index = cons.len();
        *cons.entry((owner, name, arity)).or_insert_with(|| {
            let hash = mix(mix(owner.stable_hash(), name.stable_hash()), arity as u64);
            Con(Box::leak(Box::new(ConData {
                owner,
                name,
                arity,
                index,
                hash,
                generic: OnceLock::new(),
            })))
        })
    }

    pub fn of(self, args: &[Ty]) -> Ty {
        if self.arity == 0 && args.is_empty() {
            self.generic()
        } else {
            Ty::new(Head::Con(self), args)
        }
    }

    /// The constructor applied to its own parameters.
    pub fn generic(self) -> Ty {
        let params = || (0..self.arity).map(Ty::param).collect::<Types>();
        *self.0.generic.get_or_init(|| Ty::new(Head::Con(self), &params()))
    }
}

/// The outermost symbol of a type. Its arguments are [`Ty::args`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Head {
    /// A declared type or alias.
    Con(Con),
    /// Just the terms with this functor; with no arguments, one atom.
    Functor(Atom),
    /// The integers from one bound to the other. The ends of `i32` stand for no bound.
    Range(i32, i32),
    Union,
    Meet,
    /// A goal that lacks these arguments.
    Closure,
    /// A parameter of a declaration, to be instantiated at each use.
    Param(u32),
    /// A parameter of the clause's own declaration. Its argument, if any, is its bound.
    Rigid(Atom, u32),
    /// An unknown of a system of inequalities.
    Var(u32),
    /// Not known: fits everything.
    Unknown,
    /// Nothing has been bound here yet: fits everything, and adds nothing to a least instance.
    Open,
    /// The name of a module with this signature: its identity, then `Equation`s.
    Module(Con),
    /// What a module's type of this name is known to be.
    Equation(Atom),
    /// `M:name(…)`: the module, then the arguments.
    Member(Atom),
    /// The identity of a module of the program, by its owner name.
    Named(Atom),
}

/// What occurs somewhere in a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Has(u8);

impl Has {
    pub const VAR: Has = Has(1);
    pub const PARAM: Has = Has(2);
    pub const RIGID: Has = Has(4);
    pub const OPEN: Has = Has(16);
    pub const MODULE: Has = Has(32);
    pub const CLOSURE: Has = Has(64);
    /// A single atom, a shape or a range: what a literal has for a type.
    pub const LITERAL: Has = Has(128);
    /// Not known, or open.
    pub const GRADUAL: Has = Has(8 | 16);
}

#[derive(Clone, Copy)]
pub(crate) struct Ty(&'static Data);

struct Data {
    head: Head,
    args: &'static [Ty],
    /// The same on every run; it orders the members of a union.
    hash: u64,
    size: u32,
    has: u8,
}

static UNKNOWN: Data = Data { head: Head::Unknown, args: &[], hash: 1, size: 1, has: 8 };
static OPEN: Data = Data { head: Head::Open, args: &[], hash: 2, size: 1, has: 16 };
static NEVER: Data = Data { head: Head::Union, args: &[], hash: 3, size: 1, has: 0 };

const SHARDS: usize = 512;
const RECENT: usize = 1 << 12;

/// A cache line of its own, so that threads which take different locks do not meet.
#[repr(align(64))]
struct Shard(Mutex<HashTable<(u64, Ty)>>);

static TYPES: [Shard; SHARDS] = [const { Shard(Mutex::new(HashTable::new())) }; SHARDS];

thread_local! {
    /// A direct-mapped cache, so that most lookups take no lock.
    static RECENTLY: [Cell<(u64, Option<Ty>)>; RECENT] = const { [const { Cell::new((0, None)) }; RECENT] };
}

/// Unknowns or parameters, kept in order and apart from other types, so that they need no lookups.
/// Each run is as long as all those before it.
struct Numbered {
    head: fn(u32) -> Head,
    runs: [OnceLock<Vec<Data>>; 32],
}

impl Numbered {
    const FIRST_RUN: usize = 64;

    const fn new(head: fn(u32) -> Head) -> Self {
        Self { head, runs: [const { OnceLock::new() }; 32] }
    }

    #[inline]
    fn get(&'static self, index: usize) -> Ty {
        self.runs[0]
            .get()
            .and_then(|run| run.get(index))
            .map_or_else(|| self.get_or_make(index), Ty)
    }

    #[inline(never)]
    fn get_or_make(&'static self, index: usize) -> Ty {
        let run = (index / Self::FIRST_RUN + 1).ilog2();
        let first = Self::FIRST_RUN * ((1 << run) - 1);
        let data = |index: usize| {
            let head = (self.head)(index as u32);
            Data { head, args: &[], hash: head.stable_hash(), size: 1, has: head.has() }
        };
        let make = || (first..2 * first + Self::FIRST_RUN).map(data).collect();
        Ty(&self.runs[run as usize].get_or_init(make)[index - first])
    }
}

fn mix(hash: u64, word: u64) -> u64 {
    let wide = u128::from(hash ^ word.rotate_left(23)) * 0x9E37_79B9_7F4A_7C15;
    (wide as u64 ^ (wide >> 64) as u64).wrapping_add(word)
}

impl Head {
    fn stable_hash(self) -> u64 {
        match self {
            Head::Con(con) => con.hash,
            Head::Functor(name) => mix(11, name.stable_hash()),
            Head::Range(low, high) => mix(mix(12, low as u64), high as u64),
            Head::Union => 13,
            Head::Meet => 14,
            Head::Closure => 15,
            Head::Param(index) => mix(16, index.into()),
            Head::Rigid(name, index) => mix(mix(17, name.stable_hash()), index.into()),
            Head::Var(index) => mix(18, index.into()),
            Head::Unknown | Head::Open => 19,
            Head::Module(signature) => mix(20, signature.hash),
            Head::Equation(name) => mix(21, name.stable_hash()),
            Head::Member(name) => mix(22, name.stable_hash()),
            Head::Named(owner) => mix(23, owner.stable_hash()),
        }
    }

    /// A number shared by the heads that a program introduces near one another. One thread works
    /// on their types at a time, so a table of just those stays in its cache. Built-in heads are used
    /// everywhere, and have none.
    fn neighbourhood(self) -> Option<usize> {
        match self {
            Head::Con(con) if con.owner != atom::SYSTEM => Some(con.name.index() / 512),
            Head::Functor(name) if !name.is_known() => Some(name.index() / 512),
            _ => None,
        }
    }

    fn has(self) -> u8 {
        match self {
            Head::Var(_) => Has::VAR.0,
            Head::Param(_) => Has::PARAM.0,
            Head::Rigid(..) => Has::RIGID.0,
            Head::Module(_) | Head::Member(_) => Has::MODULE.0,
            Head::Closure => Has::CLOSURE.0,
            Head::Functor(_) | Head::Range(..) => Has::LITERAL.0,
            _ => 0,
        }
    }

    /// The type of one integer.
    pub fn integer(value: i64) -> Head {
        let value = value.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        Head::Range(value, value)
    }
}

impl Ty {
    pub const UNKNOWN: Ty = Ty(&UNKNOWN);
    pub const OPEN: Ty = Ty(&OPEN);
    /// The empty union. No declaration can name it.
    pub const NEVER: Ty = Ty(&NEVER);

    /// Unknowns and parameters must come from [`Ty::var`] and [`Ty::param`], and unions and meets
    /// from [`Ty::union`] and [`Ty::meet`], which normalise them.
    pub fn new(head: Head, args: &[Ty]) -> Ty {
        // Unlike the type's own hash, this one takes no look at its parts.
        let mut hasher = FxHasher::default();
        head.hash(&mut hasher);
        args.iter().for_each(|arg| std::ptr::hash(arg.0, &mut hasher));
        let hash = hasher.finish();
        RECENTLY.with(|recent| match recent[hash as usize % RECENT].get() {
            (known, Some(ty)) if known == hash && ty.0.head == head && ty.0.args == args => ty,
            _ => {
                let ty = Ty::intern(head, args, hash);
                recent[hash as usize % RECENT].set((hash, Some(ty)));
                ty
            }
        })
    }

    #[inline(never)]
    fn intern(head: Head, args: &[Ty], hash: u64) -> Ty {
        let same =
            |&(known, ty): &(u64, Ty)| known == hash && ty.0.head == head && ty.0.args == args;
        let mut table = TYPES[head.neighbourhood().unwrap_or((hash >> 40) as usize) % SHARDS]
            .0
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let entry = table.entry(hash, same, |&(hash, _)| hash);
        entry.or_insert_with(|| (hash, Ty::allocate(head, args))).get().1
    }

    fn allocate(head: Head, args: &[Ty]) -> Ty {
        let hash = args.iter().fold(head.stable_hash(), |hash, arg| mix(hash, arg.0.hash));
        let size = args.iter().fold(1u32, |size, arg| size.saturating_add(arg.0.size));
        let has = args.iter().fold(head.has(), |has, arg| has | arg.0.has);
        Ty(Box::leak(Box::new(Data { head, args: Box::leak(args.into()), hash, size, has })))
    }

    #[inline]
    pub fn var(index: usize) -> Ty {
        static ALL: Numbered = Numbered::new(Head::Var);
        ALL.get(index)
    }

    pub fn param(index: usize) -> Ty {
        static ALL: Numbered = Numbered::new(Head::Param);
        ALL.get(index)
    }

    pub fn shape(name: Atom, args: &[Ty]) -> Ty {
        Ty::new(Head::Functor(name), args)
    }

    /// The union as a flat set. Members that others cover stay: see [`super::Order::join`].
    pub fn union(members: impl IntoIterator<Item = Ty>) -> Ty {
        Ty::set(Head::Union, members, Ty::NEVER)
    }

    /// The intersection, unevaluated: see [`super::Order::meet`].
    pub fn meet(members: impl IntoIterator<Item = Ty>) -> Ty {
        Ty::set(Head::Meet, members.into_iter().filter(|ty| !ty.is_gradual()), Ty::UNKNOWN)
    }

    fn set(head: Head, members: impl IntoIterator<Item = Ty>, empty: Ty) -> Ty {
        let mut flat = Types::new();
        for member in members {
            if member == Ty::UNKNOWN {
                return Ty::UNKNOWN;
            } else if member.head() == head {
                flat.extend_from_slice(member.args());
            } else {
                flat.push(member);
            }
        }
        flat.sort_unstable_by_key(|member| member.0.hash);
        flat.dedup();
        match flat[..] {
            [] => empty,
            [only] => only,
            _ => Ty::new(head, &flat),
        }
    }

    #[inline]
    pub fn head(self) -> Head {
        self.0.head
    }

    #[inline]
    pub fn args(self) -> &'static [Ty] {
        self.0.args
    }

    #[inline]
    pub fn con(self) -> Option<Con> {
        if let Head::Con(con) = self.0.head { Some(con) } else { None }
    }

    #[inline]
    pub fn as_var(self) -> Option<usize> {
        if let Head::Var(index) = self.0.head { Some(index as usize) } else { None }
    }

    #[inline]
    pub fn has(self, what: Has) -> bool {
        self.0.has & what.0 != 0
    }

    #[inline]
    pub fn is_gradual(self) -> bool {
        self == Ty::UNKNOWN || self == Ty::OPEN
    }

    /// Whether the two differ at most in their arguments. The types of two modules are never alike.
    #[inline]
    pub fn is_alike(self, other: Ty) -> bool {
        self.head() == other.head()
            && self.args().len() == other.args().len()
            && (!matches!(self.head(), Head::Member(_)) || self.args()[0] == other.args()[0])
    }

    /// The number of symbols when written out, up to `u32::MAX`.
    pub fn size(self) -> u32 {
        self.0.size
    }

    /// The members of a union, or the type alone.
    pub fn members(&self) -> &[Ty] {
        if self.head() == Head::Union { self.args() } else { std::slice::from_ref(self) }
    }

    /// Whether the flag is on account of the type's own head.
    pub(super) fn starts_with(self, what: Has) -> bool {
        self.head().has() & what.0 != 0 || self == Ty::OPEN && what.0 & Has::OPEN.0 != 0
    }
}

macro_rules! by_address {
    ($($name:ident),*) => {$(
        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self.0, other.0)
            }
        }

        impl Eq for $name {}

        impl Hash for $name {
            #[inline]
            fn hash<H: Hasher>(&self, state: &mut H) {
                state.write_u64(self.0.hash);
            }
        }
    )*};
}

by_address!(Ty, Con);

impl std::ops::Deref for Con {
    type Target = ConData;

    fn deref(&self) -> &ConData {
        self.0
    }
}

impl std::fmt::Debug for Con {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}/{}", self.name.text(), self.arity)
    }
}
