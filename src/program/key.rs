//! Predicate indicators, and a table of them.

use crate::syntax::{Atom, TermId, Terms, write_atom};
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

impl std::fmt::Display for Key {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}/{}", write_atom(self.name), self.arity)
    }
}

pub(crate) type KeyMap<T> = HashMap<Key, T, BuildHasherDefault<Nearby>>;

/// Hashes a [`Key`] so that names which were read one after another fall in one stretch of a table.
/// A program's predicates come in that order, and a large table is then not filled at random.
#[derive(Default)]
pub(crate) struct Nearby(u64);

impl Hasher for Nearby {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u32(byte.into()));
    }

    #[inline]
    fn write_u32(&mut self, word: u32) {
        self.0 = self.0.rotate_left(32) ^ u64::from(word);
    }

    /// A table takes the place from the low bits, and tells keys apart by the high ones.
    #[inline]
    fn finish(&self) -> u64 {
        const STRETCH: u64 = 256;
        let scatter = |word: u64| word.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let (stretch, own) = (scatter((self.0 >> 32) / 32) >> 32, scatter(self.0));
        (own & !0xffff_ffff) | (stretch + (own >> 32) % STRETCH)
    }
}
