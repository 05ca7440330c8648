//! Types. Equal ones are the same pointer. They live as long as the process, and a
//! constructor is known by its owner and name, so checking a file again makes no new ones.

use super::Keys;
use crate::syntax::Atom;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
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
        Ty::new(Head::Con(self), args)
    }

    /// The constructor applied to its own parameters.
    pub fn generic(self) -> Ty {
        let params = || (0..self.arity).map(Ty::param).collect::<Types>();
        *self.0.generic.get_or_init(|| self.of(&params()))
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
    /// The dicts with these keys. The arguments are the types of their values.
    Dict(Keys),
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
pub(crate) struct Has(u16);

impl Has {
    pub const VAR: Has = Has(1);
    pub const PARAM: Has = Has(2);
    pub const RIGID: Has = Has(4);
    pub const OPEN: Has = Has(16);
    pub const MODULE: Has = Has(32);
    pub const CLOSURE: Has = Has(64);
    /// A single atom, a shape or a range: what a literal has for a type.
    pub const LITERAL: Has = Has(128);
    pub const UNION: Has = Has(256);
    /// Not known, or open.
    pub const GRADUAL: Has = Has(8 | 16);
}

#[derive(Clone, Copy)]
pub(crate) struct Ty(pub(super) &'static Data);

pub(super) struct Data {
    head: Head,
    args: &'static [Ty],
    /// The same on every run; it orders the members of a union.
    hash: u64,
    size: u32,
    has: u16,
}

static UNKNOWN: Data = Data::leaf(Head::Unknown, 1, 8);
static OPEN: Data = Data::leaf(Head::Open, 2, 16);
static NEVER: Data = Data::leaf(Head::Union, 3, 0);

impl Data {
    const fn leaf(head: Head, hash: u64, has: u16) -> Self {
        Self { head, args: &[], hash, size: 1, has }
    }

    fn hash_of(head: Head, args: &[Ty]) -> u64 {
        args.iter().fold(head.stable_hash(), |hash, arg| mix(hash, arg.0.hash))
    }

    pub fn new(head: Head, args: &[Ty]) -> Self {
        Self {
            head,
            args: Box::leak(args.into()),
            hash: Self::hash_of(head, args),
            size: args.iter().fold(1, |size, arg| size.saturating_add(arg.0.size)),
            has: args.iter().fold(head.has(), |has, arg| has | arg.0.has),
        }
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
            Head::Dict(keys) => mix(24, keys.0.0.hash),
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

    fn has(self) -> u16 {
        match self {
            Head::Var(_) => Has::VAR.0,
            Head::Param(_) => Has::PARAM.0,
            Head::Rigid(..) => Has::RIGID.0,
            Head::Module(_) | Head::Member(_) => Has::MODULE.0,
            Head::Closure => Has::CLOSURE.0,
            Head::Union => Has::UNION.0,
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

    pub fn head(self) -> Head {
        self.0.head
    }

    pub fn args(self) -> &'static [Ty] {
        self.0.args
    }

    pub fn con(self) -> Option<Con> {
        if let Head::Con(con) = self.0.head { Some(con) } else { None }
    }

    pub fn as_var(self) -> Option<usize> {
        if let Head::Var(index) = self.0.head { Some(index as usize) } else { None }
    }

    pub fn has(self, what: Has) -> bool {
        self.0.has & what.0 != 0
    }

    pub fn is_gradual(self) -> bool {
        self == Ty::UNKNOWN || self == Ty::OPEN
    }

    /// Whether the two differ at most in their arguments. The types of two modules are never alike.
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
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self.0, other.0)
            }
        }

        impl Eq for $name {}

        impl Hash for $name {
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
