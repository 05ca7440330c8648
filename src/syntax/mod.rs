//! The reader: text to terms, each subterm with its span.
//!
//! `grammar` matches the brackets among the tokens that `scanner` finds, `resolve` builds a term
//! from them with the operators in force, and `reader` does so clause by clause. No text makes it
//! fail: a clause that does not read becomes a [`SyntaxError`], and reading goes on.

pub(crate) mod atom;
mod chars;
mod comments;
mod fault;
mod grammar;
mod interner;
mod nearby;
mod number;
mod operators;
mod parallel;
mod quoted;
mod reader;
mod recovery;
mod resolve;
mod scanner;
mod settings;
mod spellings;
mod term;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use atom::Atom;
pub(crate) use nearby::NearbyMap;
pub(crate) use operators::{Fixity, Operator};
pub(crate) use reader::{Listener, read, read_directives, read_terms};
pub(crate) use settings::{Syntax, operators_in};
pub(crate) use term::{Mark, Term, TermId, Terms, TextKind, VarId};
pub(crate) use write::{push_atom, write_atom, write_canonical};

use crate::source::Span;
use std::ops::Range;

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
    /// Scryer Prolog.
    Scryer,
}

/// A clause or directive.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sentence {
    pub term: TermId,
    /// Through the full stop.
    pub span: Span,
    /// Variable `n` is called `Parsed::var_names[vars.start + n]`; `_` is [`atom::ANONYMOUS`].
    pub vars: Range<u32>,
}

/// A clause that does not read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SyntaxError {
    pub span: Span,
    /// All that was skipped.
    pub clause: Span,
    pub message: String,
    /// The clause passes a limit of size, and may well be good Prolog.
    pub limit: bool,
    /// The name that the clause starts with, unless it is a directive.
    pub head: Option<Atom>,
}

/// All that reading a text gives, each list in the order of the text.
#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub terms: Terms,
    pub sentences: Vec<Sentence>,
    pub var_names: Vec<Atom>,
    pub errors: Vec<SyntaxError>,
    /// PlDoc comments between clauses: a run of whole `%` lines whose first starts with `%!` or
    /// `%%`, or a `/** … */`.
    pub docs: Vec<Span>,
    /// Comments that contain `poterm:`.
    pub ignores: Vec<Span>,
    /// As it stands at the end of the text.
    pub syntax: Syntax,
}

impl Parsed {
    /// Nothing yet, of a text of so many bytes.
    pub fn new(syntax: Syntax, bytes: usize) -> Self {
        Self {
            terms: Terms::of_text(bytes),
            sentences: Vec::new(),
            var_names: Vec::new(),
            errors: Vec::new(),
            docs: Vec::new(),
            ignores: Vec::new(),
            syntax,
        }
    }
}
