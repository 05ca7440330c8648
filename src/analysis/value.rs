//! What is known of a term whose parts are not kept apart.
//!
//! A type is an upper bound: if the goals so far succeed, the term is of that type however it is
//! bound later. So anything may be forgotten, and two disjoint types mean a goal with no answer.

use crate::types::{Has, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Instantiation {
    /// Certainly a variable, with no attribute, and every term that holds it is known.
    Unbound,
    Unknown,
    Bound,
    Ground,
}

impl Instantiation {
    /// That of the arguments of a term.
    pub fn of_parts(self) -> Self {
        if self == Self::Ground { self } else { Self::Unknown }
    }
}

/// What a type rests on, and what a declaration says besides it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Marks(u16);

impl Marks {
    pub const NONE: Marks = Marks(0);
    /// The type rests on a PlDoc comment.
    pub const DOCUMENTED: Marks = Marks(1);
    /// The type rests on an argument that its predicate does not look at, as `append/3`'s tail.
    pub const LOOSE: Marks = Marks(2);
    /// It has been evaluated, which a string or a list of one character also can be.
    pub const EVALUATED: Marks = Marks(4);
    /// It may be any term of its type, and not just some of them.
    pub const WHOLE: Marks = Marks(8);
    /// A declaration says that it is bound.
    pub const GIVEN: Marks = Marks(16);
    /// It is declared `-`, and nothing has bound it yet.
    pub const RESULT: Marks = Marks(32);
    /// The type is a declaration's own, not an instance, an overload or an inference.
    pub const DECLARED: Marks = Marks(64);
    /// It is an argument declared `+`, which must cover what reaches it.
    pub const INPUT: Marks = Marks(128);

    /// A union in its type is only an upper bound. Without this, each member comes about on some way.
    pub const BOUND_ONLY: Marks = Marks(256);
    /// It is unbound on some way that leads here.
    pub const UNBOUND_WAY: Marks = Marks(512);

    /// A goal may succeed outside a type that has one of these.
    pub const DOUBTS: Marks = Marks(1 | 2 | 4);
    /// These go with a type wherever it goes.
    pub const CARRIED: Marks = Marks(1 | 2 | 4 | 256);
    /// A term has these if all its parts do.
    pub const PROMISES: Marks = Marks(8 | 16);

    pub fn has(self, any: Marks) -> bool {
        self.0 & any.0 != 0
    }

    pub fn only(self, kept: Marks) -> Marks {
        Marks(self.0 & kept.0)
    }

    pub fn without(self, dropped: Marks) -> Marks {
        Marks(self.0 & !dropped.0)
    }

    pub fn when(self, holds: bool) -> Marks {
        if holds { self } else { Marks::NONE }
    }

    /// The marks of something that is either of two, or is made of both.
    pub fn join(self, other: Marks) -> Marks {
        (self | other).only(Marks::CARRIED) | self.only(other).only(Marks::PROMISES)
    }
}

impl std::ops::BitOr for Marks {
    type Output = Marks;

    fn bitor(self, other: Marks) -> Marks {
        Marks(self.0 | other.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Value {
    pub ty: Ty,
    pub instantiation: Instantiation,
    pub marks: Marks,
}

impl Value {
    pub const UNBOUND: Value =
        Value { ty: Ty::OPEN, instantiation: Instantiation::Unbound, marks: Marks::NONE };
    pub const UNKNOWN: Value = Value::of(Ty::UNKNOWN);

    pub const fn of(ty: Ty) -> Value {
        Value { ty, instantiation: Instantiation::Unknown, marks: Marks::NONE }
    }

    /// That of a constant which is written out.
    pub fn constant(ty: Ty) -> Value {
        Value { ty, instantiation: Instantiation::Ground, marks: Marks::PROMISES }
    }

    pub fn marked(self, marks: Marks) -> Value {
        Value { marks: self.marks | marks, ..self }
    }

    /// Whether the ways that lead here are known to have left different things in it.
    pub fn is_mixed(&self) -> bool {
        self.marks.has(Marks::UNBOUND_WAY)
            || self.ty.has(Has::UNION) && !self.marks.has(Marks::CARRIED)
    }

    /// The same, with nothing known of the single ways.
    pub fn unmixed(self) -> Value {
        let marks = self.marks.without(Marks::UNBOUND_WAY)
            | Marks::BOUND_ONLY.when(self.ty.has(Has::UNION));
        Value { marks, ..self }
    }

    pub fn is_unbound(&self) -> bool {
        self.instantiation == Instantiation::Unbound
    }

    pub fn is_bound(&self) -> bool {
        self.instantiation >= Instantiation::Bound
    }
}
