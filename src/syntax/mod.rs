//! The reader: text to terms, each subterm with its span.
//!
//! `lexer` cuts a clause into tokens and `tree` nests them by their brackets, both with chumsky.
//! `resolve` builds a term from that tree with the operators in force, and `reader` does all this
//! clause by clause, since a directive may change how the next one reads. No text makes it fail: a
//! clause that does not read becomes a [`SyntaxError`], and reading goes on.

pub(crate) mod atom;
mod chars;
mod comments;
mod fault;
mod languages;
mod lexer;
mod number;
mod operators;
mod perl;
mod quoted;
mod reader;
mod recovery;
mod resolve;
mod settings;
mod term;
#[cfg(test)]
mod tests;
mod token;
mod tree;
mod write;

pub(crate) use atom::Atom;
pub(crate) use chars::plain_quote;
pub(crate) use languages::{Language, LanguageName, other_language};
pub(crate) use lexer::tokens;
pub(crate) use operators::{Fixity, Operator, is_standard_operator};
pub(crate) use perl::is_perl;
pub(crate) use reader::{Listener, read, read_terms};
pub(crate) use settings::{Syntax, operators_in};
pub(crate) use term::{Term, TermId, Terms, TextKind, VarId};
pub(crate) use token::Kind as TokenKind;
pub(crate) use write::{push_atom, write_atom, write_canonical};

use crate::source::Span;
use std::ops::Range;
use term::Mark;

/// Whose syntax and built-in predicates a program is written for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// SWI-Prolog 9 and 10.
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
    /// The first of the names that would let the clause read if they were operators.
    pub missing_operator: Option<Atom>,
}

/// A name that was read as an operator though it is none. Its priority is not known, so the shape
/// of the clause round it may be wrong.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Guess {
    pub name: Atom,
    pub span: Span,
    pub clause: Span,
}

/// All that reading a text gives, each list in the order of the text.
#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub terms: Terms,
    pub sentences: Vec<Sentence>,
    pub var_names: Vec<Atom>,
    pub errors: Vec<SyntaxError>,
    /// Empty unless [`Syntax::guess_operators`] was called.
    pub guesses: Vec<Guess>,
    /// PlDoc comments between clauses: a run of whole `%` lines whose first starts with `%!` or
    /// `%%`, or a `/** … */`.
    pub docs: Vec<Span>,
    /// Comments that contain `poterm:`.
    pub ignores: Vec<Span>,
    /// As it stands at the end of the text.
    pub syntax: Syntax,
}

impl Parsed {
    fn new(syntax: Syntax) -> Self {
        Self {
            terms: Terms::default(),
            sentences: Vec::new(),
            var_names: Vec::new(),
            errors: Vec::new(),
            guesses: Vec::new(),
            docs: Vec::new(),
            ignores: Vec::new(),
            syntax,
        }
    }

    fn mark(&self) -> Size {
        let (var_names, guesses) = (self.var_names.len(), self.guesses.len());
        Size { terms: self.terms.mark(), var_names, guesses }
    }

    /// Drops what resolving a clause has added since `size`.
    fn truncate(&mut self, size: Size) {
        self.terms.truncate(size.terms);
        self.var_names.truncate(size.var_names);
        self.guesses.truncate(size.guesses);
    }
}

/// How much a [`Parsed`] held before a clause.
#[derive(Clone, Copy)]
struct Size {
    terms: Mark,
    var_names: usize,
    guesses: usize,
}
