//! Predicate indicators, and a table of them.

use crate::syntax::{Atom, TermId, Terms, write_atom};
use std::hash::{Hash, Hasher};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key {
    pub name: Atom,
    pub arity: u32,
}

impl Key {
    pub fn new(name: Atom, arity: usize) -> Self {
        Self { name, arity: arity as u32 }
    }

    pub fn of(terms: &Terms, term: TermId) -> Option<Self> {
        terms.callable(term).map(|(name, args)| Self::new(name, args.len()))
    }
}

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(u64::from(self.arity) << 32 | self.name.index() as u64);
    }
}

impl std::fmt::Display for Key {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}/{}", write_atom(self.name), self.arity)
    }
}

pub(crate) type KeyMap<T> = rustc_hash::FxHashMap<Key, T>;
