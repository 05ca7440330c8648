//! The reader: text to terms, each subterm with its span.

pub(crate) mod atom;
mod term;

pub(crate) use atom::Atom;
pub(crate) use term::{Term, TermId, Terms, TextKind, VarId};

/// Whose syntax and built-in predicates a program is written for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// SWI-Prolog 9.
    #[default]
    Swi,
    /// The ISO standard.
    Iso,
    /// GNU Prolog.
    Gnu,
}
