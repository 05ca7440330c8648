//! Predicate indicators, a table of them, and names that are slips for one another.

use crate::syntax::{Atom, TermId, Terms, write_atom};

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

/// A predicate as its author names it: a nonterminal is `name//N`, without its last two arguments.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Indicator {
    pub key: Key,
    pub is_grammar: bool,
}

impl std::fmt::Display for Indicator {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self.key.arity.checked_sub(2).filter(|_| self.is_grammar) {
            Some(arity) => write!(out, "{}//{arity}", write_atom(self.key.name)),
            None => self.key.fmt(out),
        }
    }
}

pub(crate) type KeyMap<T> = rustc_hash::FxHashMap<Key, T>;

/// Whether one name looks like a slip of one letter for the other. Programs tell their predicates
/// apart on purpose by a digit, an ending, or the first or last letter of a word, as in `nth0`,
/// `length_`, `get_x` and `foldr`, so those do not count.
pub(crate) fn is_misspelling(written: Atom, known: Atom) -> bool {
    let (one, other) = (written.text().as_bytes(), known.text().as_bytes());
    let (short, long) = if one.len() <= other.len() { (one, other) } else { (other, one) };
    if long.len() < 5 || long.len() - short.len() > 1 || written == known {
        return false;
    }
    let at = short.iter().zip(long).take_while(|(a, b)| a == b).count();
    let is_letter = |at: usize| long.get(at).is_some_and(u8::is_ascii_alphabetic);
    if short.len() < long.len() {
        let is_doubled = at > 0 && long[at - 1] == long[at];
        return short[at..] == long[at + 1..] && is_letter(at) && (is_letter(at + 1) || is_doubled);
    }
    let is_swapped = is_letter(at + 1) && (short[at], short[at + 1]) == (long[at + 1], long[at]);
    let is_inside = at > 0 && is_letter(at - 1) && is_letter(at) && is_letter(at + 1);
    is_swapped && short[at + 2..] == long[at + 2..]
        || is_inside && short[at].is_ascii_alphabetic() && short[at + 1..] == long[at + 1..]
}

#[cfg(test)]
mod tests {
    use super::{Atom, is_misspelling};

    #[test]
    fn slips_are_told_from_names_that_differ_on_purpose() {
        let is_slip = |(one, other)| is_misspelling(Atom::new(one), Atom::new(other));
        let slips = [("anounce", "announce"), ("lenght", "length"), ("acall_of", "call_of")];
        assert!(slips.into_iter().chain([("parint", "parent"), ("printt", "print")]).all(is_slip));
        let meant = [("length_", "length"), ("foldr", "foldl"), ("get_key", "set_key")];
        assert!(!meant.into_iter().chain([("solve2", "solve"), ("rules", "rule")]).any(is_slip));
    }
}
