//! The built-ins whose meaning no declaration can state.

use crate::program::Key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Primitive {
    Unify,
    NotUnify,
    Identical,
    NotIdentical,
    Dif,
    Var,
    Nonvar,
    Ground,
    Is,
    /// A comparison of the values of two expressions.
    Compare(Comparison),
    /// A comparison of two terms in the standard order.
    Order(Comparison),
    Functor,
    Arg,
    Univ,
    CopyTerm,
}

/// The outcomes for which a comparison succeeds, as a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Comparison(u8);

impl Comparison {
    pub const NONE: Self = Self(0);
    pub const LESS: Self = Self(1);
    pub const EQUAL: Self = Self(2);
    pub const GREATER: Self = Self(4);

    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn negated(self) -> Self {
        Self(!self.0 & 7)
    }

    /// The same of the operands in the other order.
    pub fn reversed(self) -> Self {
        Self(self.0 & 2 | (self.0 & 1) << 2 | self.0 >> 2)
    }
}

impl Primitive {
    /// The primitive that the prelude's predicate of this name is.
    pub fn of(key: Key) -> Option<Primitive> {
        let [less, equal, greater] = [Comparison::LESS, Comparison::EQUAL, Comparison::GREATER];
        Some(match (key.name.text(), key.arity) {
            ("=", 2) => Primitive::Unify,
            ("\\=", 2) => Primitive::NotUnify,
            ("==", 2) => Primitive::Identical,
            ("\\==", 2) => Primitive::NotIdentical,
            ("dif", 2) => Primitive::Dif,
            ("var", 1) => Primitive::Var,
            ("nonvar", 1) => Primitive::Nonvar,
            ("ground", 1) => Primitive::Ground,
            ("is", 2) => Primitive::Is,
            ("<", 2) => Primitive::Compare(less),
            (">", 2) => Primitive::Compare(greater),
            ("=<", 2) => Primitive::Compare(greater.negated()),
            (">=", 2) => Primitive::Compare(less.negated()),
            ("=:=", 2) => Primitive::Compare(equal),
            ("=\\=", 2) => Primitive::Compare(equal.negated()),
            ("@<", 2) => Primitive::Order(less),
            ("@>", 2) => Primitive::Order(greater),
            ("@=<", 2) => Primitive::Order(greater.negated()),
            ("@>=", 2) => Primitive::Order(less.negated()),
            ("functor", 3) => Primitive::Functor,
            ("arg", 3) => Primitive::Arg,
            ("=..", 2) => Primitive::Univ,
            ("copy_term", 2) => Primitive::CopyTerm,
            _ => return None,
        })
    }
}
