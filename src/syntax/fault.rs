//! What can be wrong with a clause, and the words for it.

use super::chars;
use super::token::{Bracket, MAX_DEPTH};
use super::{Atom, write_atom};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Fault {
    pub problem: Problem,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Problem {
    IllegalCharacter,
    TypographicQuote,
    UnclosedQuote,
    UnclosedComment,
    UnknownEscape,
    UnclosedEscape,
    BadCharacterCode,
    FloatOverflow,
    ZeroDenominator,
    UnclosedBracket(Bracket),
    /// A closing bracket where the one given is open, or none is.
    WrongBracket(Option<Bracket>),
    TooDeep,
    TooLong,
    TermExpected,
    OperatorExpected {
        /// Inside brackets, where no full stop can be missing.
        nested: bool,
    },
    /// The span is of the token that it should follow, as for the next.
    MissingFullStop,
    MissingComma,
    NotAnOperator,
    /// `not Goal`.
    NotAsOperator,
    /// A symbol atom that took in the full stop after it.
    GluedFullStop,
    /// A full stop inside a term that should have none.
    EarlyFullStop,
    SpaceBeforeArguments,
    VariableAsFunctor,
    /// Two operators, in the order they stand, of which neither may be the other's operand.
    Clash(Atom, Atom),
    /// An operator of a priority past 999 in an argument.
    BareArgument(Atom),
    AfterTail,
    KeyExpected,
    ColonExpected,
    RepeatedKey,
}

/// Source text in back quotes, cut short, and safe to print.
fn shown(text: &str) -> String {
    const MOST: usize = 32;
    let mut out = String::from("`");
    for (index, c) in text.chars().enumerate() {
        if index == MOST || c == '\n' {
            out.push('…');
            break;
        } else if chars::is_invisible(c) {
            out.push_str(&format!("\\x{:x}\\", u32::from(c)));
        } else {
            out.push(c);
        }
    }
    out + "`"
}

fn operator(name: Atom) -> String {
    match name.text() {
        text @ ("," | "|" | ".") => shown(text),
        _ => shown(&write_atom(name)),
    }
}

impl Fault {
    pub fn new(problem: Problem, span: Span) -> Self {
        Self { problem, span }
    }

    pub fn is_limit(self) -> bool {
        matches!(self.problem, Problem::TooDeep | Problem::TooLong)
    }

    /// Whether one more operator might mend the clause.
    pub fn may_lack_operator(self) -> bool {
        use Problem::*;
        matches!(
            self.problem,
            OperatorExpected { .. }
                | NotAnOperator
                | NotAsOperator
                | MissingComma
                | MissingFullStop
                | SpaceBeforeArguments
        )
    }

    pub fn message(self, text: &str) -> String {
        use Problem::*;
        let source = text.get(self.span.range()).unwrap_or_default();
        let found = match source {
            "" => "the end of the text".into(),
            "." => "the end of the clause".into(),
            _ => shown(source),
        };
        match self.problem {
            IllegalCharacter => {
                let code = source.chars().next().map_or(0, u32::from);
                format!("the character U+{code:04X} may stand only in quotes or a comment")
            }
            TypographicQuote => {
                let plain = source.chars().find_map(chars::plain_quote).unwrap_or('\'');
                format!("{found} is a typographic quote; write the plain `{plain}`")
            }
            UnclosedQuote => "the quote that opens here is not closed".into(),
            UnclosedComment if text[self.span.end as usize..].contains("*/") => {
                "this comment is not closed: comments nest, so each `/*` in it needs a `*/`".into()
            }
            UnclosedComment => "this comment is not closed: expected `*/`".into(),
            UnknownEscape => format!("unknown escape {found}; a backslash is written `\\\\`"),
            UnclosedEscape => format!("the escape {found} must end in a backslash"),
            BadCharacterCode => format!("{found} does not give the code of a character"),
            FloatOverflow => format!("{found} is too large for a float"),
            ZeroDenominator => format!("the denominator of {found} is zero"),
            UnclosedBracket(bracket) => {
                let (open, close) = bracket.spelling();
                format!("this `{open}` is not closed: expected `{close}` before the clause ends")
            }
            WrongBracket(Some(bracket)) => {
                let (open, close) = bracket.spelling();
                format!("expected `{close}` to close the `{open}`, found {found}")
            }
            WrongBracket(None) => format!("this {found} has no bracket to close"),
            TooDeep => format!("brackets are nested more than {MAX_DEPTH} deep"),
            TooLong => "the text is longer than 1 GB".into(),
            TermExpected => format!("expected a term, found {found}"),
            OperatorExpected { nested: true } => {
                format!("expected a comma, an operator or a closing bracket, found {found}")
            }
            OperatorExpected { nested: false } => {
                format!("expected a comma, an operator or a full stop, found {found}")
            }
            MissingFullStop => format!("expected a full stop after {found}"),
            MissingComma => format!("a comma is probably missing after {found}"),
            NotAnOperator => format!(
                "{found} is not an operator here; an `op/3` directive or an import may be missing"
            ),
            NotAsOperator => "`not` is not an operator here; negation is written `\\+ Goal`".into(),
            GluedFullStop => format!("{found} is one atom; put a space before the full stop"),
            EarlyFullStop => "expected one term, found a full stop with more after it".into(),
            SpaceBeforeArguments => "no space may stand between a name and its `(`".into(),
            VariableAsFunctor => format!("{found} is a variable, so it cannot take arguments"),
            Clash(first, second) => format!(
                "the priorities of {} and {} clash; add parentheses",
                operator(first),
                operator(second)
            ),
            BareArgument(name) => {
                format!("an argument built with {} needs parentheses round it", operator(name))
            }
            AfterTail => format!("expected `]` after the tail of the list, found {found}"),
            KeyExpected => format!("expected an atom or integer as a dict's key, found {found}"),
            ColonExpected => format!("expected `:` after a dict's key, found {found}"),
            RepeatedKey => format!("the dict already has the key {found}"),
        }
    }
}
