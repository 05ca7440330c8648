//! Tokens. One holds no value, only its kind and its place in the text.

use super::chars::Pair;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// An atom without quotes.
    Name,
    Variable,
    Number(Numeral),
    /// An atom or text in quotes.
    Quoted,
    Comma,
    Bar,
    Open(Bracket),
    Close(Bracket),
    FullStop,
    EndOfText,
    Comment,
    /// A quote, block comment or quasi quotation with no end, as far as it was searched for.
    Unclosed,
    Illegal,
}

/// How a number is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Numeral {
    /// Digits in this radix, after `0x`, `16'` or the like unless it is plain decimal.
    Integer(u8),
    /// Decimal digits of a script other than Latin.
    Script,
    /// `0'c`.
    Code,
    Float,
    /// `1r3`, or `1/3` where the flags allow it.
    Rational,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    /// Opened by `{|`, and closed by `||`, the quoted text and `|}` as one token.
    Quotation,
    /// A pair outside ASCII, such as `⟨` and `⟩`.
    Unicode(Pair),
}

impl Bracket {
    pub(super) fn spelling(self) -> (String, String) {
        match self {
            Self::Round => ("(".into(), ")".into()),
            Self::Square => ("[".into(), "]".into()),
            Self::Curly => ("{".into(), "}".into()),
            Self::Quotation => ("{|".into(), "||…|}".into()),
            Self::Unicode(pair) => pair.sides().map(String::from).into(),
        }
    }
}

impl Kind {
    /// Whether a term may start with such a token.
    pub(super) fn starts_term(self) -> bool {
        matches!(self, Self::Name | Self::Variable | Self::Number(_) | Self::Quoted | Self::Open(_))
    }
}

/// How deep brackets may nest. Reading, and the passes after it, recurse once for each level.
pub(super) const MAX_DEPTH: usize = 2000;
