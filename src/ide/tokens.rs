//! Tokens, for text that need not read, and the name within a term.

use crate::program::Unit;
use crate::source::Span;
use crate::syntax::{Atom, TermId, TokenKind};

/// The reader's kinds of token, without what only the reader needs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Quoted or not.
    Name,
    Variable,
    Number,
    Text,
    Comment,
    Open,
    Close,
    Comma,
    Bar,
    End,
    Bad,
}

#[derive(Clone, Copy)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// The tokens of a stretch of `text`, read as `unit` is.
pub(super) fn tokens(unit: &Unit, text: &str, within: Span) -> Vec<Token> {
    let part = text.get(within.range()).unwrap_or_default();
    let moved = |span: Span| Span::new(within.start + span.start, within.start + span.end);
    let all = crate::syntax::tokens(part, &unit.parsed.syntax).into_iter();
    let kind = |kind, span: Span| match kind {
        TokenKind::Name => Kind::Name,
        TokenKind::Quoted if part[span.range()].starts_with('\'') => Kind::Name,
        TokenKind::Quoted => Kind::Text,
        TokenKind::Variable => Kind::Variable,
        TokenKind::Number(_) => Kind::Number,
        TokenKind::Comment => Kind::Comment,
        TokenKind::Open(_) => Kind::Open,
        TokenKind::Close(_) => Kind::Close,
        TokenKind::Comma => Kind::Comma,
        TokenKind::Bar => Kind::Bar,
        TokenKind::FullStop => Kind::End,
        _ => Kind::Bad,
    };
    all.map(|it| Token { kind: kind(it.kind, it.span), span: moved(it.span) }).collect()
}

impl Token {
    /// What it adds to the depth of brackets.
    pub(super) fn nesting(&self) -> i32 {
        i32::from(self.kind == Kind::Open) - i32::from(self.kind == Kind::Close)
    }

    pub(super) fn starts_argument(&self) -> bool {
        matches!(self.kind, Kind::Open | Kind::Comma | Kind::Bar)
    }

    pub(super) fn ends_argument(&self) -> bool {
        matches!(self.kind, Kind::Close | Kind::Comma | Kind::Bar | Kind::End)
    }

    pub(super) fn is_functor_of(&self, next: &Token) -> bool {
        self.kind == Kind::Name && next.kind == Kind::Open && self.span.end == next.span.start
    }
}

/// The atom that a token spells, unless that takes an escape.
pub(super) fn name_of(text: &str, token: &Token) -> Option<Atom> {
    let written = text.get(token.span.range()).filter(|_| token.kind == Kind::Name)?;
    match written.strip_prefix('\'').and_then(|it| it.strip_suffix('\'')) {
        Some(quoted) => (!quoted.contains(['\\', '\''])).then(|| Atom::new(quoted)),
        None => Some(Atom::new(written)),
    }
}

pub(super) fn is_operator(unit: &Unit, name: &str) -> bool {
    unit.parsed.syntax.is_operator(Atom::new(name))
}

/// The arguments of the `name(…)` that `tokens` start with, and the tokens after it.
pub(super) fn arguments(tokens: &[Token]) -> (Vec<Span>, &[Token]) {
    let (mut found, mut argument, mut depth) = (Vec::new(), None, 0);
    if !matches!(tokens, [name, bracket, ..] if name.is_functor_of(bracket)) {
        return (found, tokens.get(1..).unwrap_or_default());
    }
    for (at, token) in tokens.iter().enumerate().skip(2) {
        match (depth, token.kind) {
            (0, Kind::Close) => {
                return (found.into_iter().chain(argument).collect(), &tokens[at + 1..]);
            }
            (0, Kind::Comma) => found.extend(argument.take()),
            _ => argument = Some(argument.map_or(token.span, |it: Span| it.to(token.span))),
        }
        depth += token.nesting();
    }
    (found, &[])
}

/// Where the name of an atom or compound is written: before its arguments, or as an operator.
pub(super) fn name_span(unit: &Unit, term: TermId) -> Option<Span> {
    let (terms, whole) = (unit.terms(), unit.terms().span(term));
    let args = terms.callable(term)?.1.iter().map(|&arg| terms.span(arg)).filter(|&it| it != whole);
    let mut from = whole.start;
    args.take(2).chain([Span::new(whole.end, whole.end)]).find_map(|arg| {
        let gap = Span::new(std::mem::replace(&mut from, arg.end), arg.start);
        let gap = tokens(unit, &unit.source.text, gap);
        gap.iter().find(|token| token.kind == Kind::Name).map(|token| token.span)
    })
}
