//! Finds where each token and comment ends. It builds nothing and never fails: text that is no
//! token is a token of a kind that the grammar does not accept.

use super::chars::{self, Class};
use super::number;
use super::quoted;
use super::settings::{Flags, Quotes};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u16)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// Opened by `{|`, and closed by `||`, the quoted text and `|}` as one token.
    Quotation,
}

impl Bracket {
    pub fn spelling(self) -> (&'static str, &'static str) {
        match self {
            Self::Round => ("(", ")"),
            Self::Square => ("[", "]"),
            Self::Curly => ("{", "}"),
            Self::Quotation => ("{|", "||…|}"),
        }
    }
}

/// With a tag of its own, a kind is tested in one step and leaves no padding in a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u16)]
pub(super) enum Kind {
    /// An atom without quotes.
    Name,
    Variable,
    Number,
    /// Text between any of the three quotes.
    Quoted,
    Comma,
    Bar,
    Open(Bracket),
    Close,
    FullStop,
    EndOfText,
    /// A quote, block comment or quasi quotation with no end, as far as it was searched for.
    Unclosed,
    Illegal,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    /// Whether it is good, and neither a bracket nor the end of a clause.
    pub fn is_word(self) -> bool {
        use Kind::{Bar, Comma, Name, Number, Quoted, Variable};
        matches!(self.kind, Name | Variable | Number | Quoted | Comma | Bar)
    }

    pub fn ends_clause(self) -> bool {
        matches!(self.kind, Kind::FullStop | Kind::EndOfText)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    pub text: &'a str,
    pub at: usize,
    flags: Flags,
    /// The text is a comment, so the `%` or `%!` that starts each line is layout.
    in_comment: bool,
    open_quotations: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, at: usize, flags: Flags) -> Self {
        Self { text, at, flags, in_comment: false, open_quotations: 0 }
    }

    pub fn in_comment(self, in_comment: bool) -> Self {
        Self { in_comment, ..self }
    }

    fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    /// Moves to the next token, and tells `on_comment` of each comment on the way.
    pub fn skip_layout(&mut self, mut on_comment: impl FnMut(Span)) {
        loop {
            let start = chars::run_end(self.text, self.at, |class| class == Class::Layout);
            self.at = start;
            let end = match self.byte(start) {
                Some(b'%') => Some(self.line_comment_end()),
                Some(b'/') if self.byte(start + 1) == Some(b'*') => self.block_comment_end(),
                _ => None,
            };
            let Some(end) = end else { return };
            on_comment(Span::new(start as u32, end as u32));
            self.at = end;
        }
    }

    fn line_comment_end(&self) -> usize {
        if self.in_comment && chars::starts_line(self.text, self.at) {
            return self.at + 1 + usize::from(matches!(self.byte(self.at + 1), Some(b'!' | b'%')));
        }
        chars::line_end(self.text, self.at)
    }

    fn block_comment_end(&self) -> Option<usize> {
        let body = &self.text.as_bytes()[self.at + 2..];
        let mut depth = 1usize;
        for slash in memchr::memchr_iter(b'/', body) {
            if slash > 0 && body[slash - 1] == b'*' {
                depth -= 1;
                if depth == 0 {
                    return Some(self.at + 2 + slash + 1);
                }
            }
            depth += usize::from(self.flags.swi && body.get(slash + 1) == Some(&b'*'));
        }
        None
    }

    pub fn next(&mut self) -> Token {
        let token = self.token_from(self.at);
        self.at = token.span.end as usize;
        token
    }

    /// The first token from `start` on. The caller keeps the place, so it can stay in a register.
    pub fn token_from(&mut self, mut start: usize) -> Token {
        let token = |kind, start, end| Token { kind, span: Span::new(start as u32, end as u32) };
        while let Some(byte) = self.byte(start) {
            let (kind, end) = match (byte, chars::of_byte(byte)) {
                (b' ', _) => {
                    start += 1;
                    continue;
                }
                (b',', _) => (Kind::Comma, start + 1),
                (_, Class::Upper) => (Kind::Variable, self.word_end(start + 1)),
                (_, Class::Lower) => (Kind::Name, self.word_end(start + 1)),
                (b'(', _) => (Kind::Open(Bracket::Round), start + 1),
                (b')' | b']', _) => (Kind::Close, start + 1),
                (b'[', _) => (Kind::Open(Bracket::Square), start + 1),
                (b'.', _) if self.byte(start + 1) == Some(b'\n') => (Kind::FullStop, start + 1),
                (_, Class::Layout) => {
                    start += 1;
                    continue;
                }
                // These may start a comment or a rarer kind of layout.
                (b'%' | b'/' | 0x80.., _) => match self.layout_end(start) {
                    end if end > start => {
                        start = end;
                        continue;
                    }
                    _ => self.rarer_token(byte, start),
                },
                (_, Class::Symbol) if byte != b'.' => (Kind::Name, self.symbol_end(start + 1)),
                _ => self.rarer_token(byte, start),
            };
            return token(kind, start, end);
        }
        token(Kind::EndOfText, start, start)
    }

    fn layout_end(&self, at: usize) -> usize {
        let mut scanner = Self { at, ..*self };
        scanner.skip_layout(|_| {});
        scanner.at
    }

    fn rarer_token(&mut self, byte: u8, start: usize) -> (Kind, usize) {
        let next = self.byte(start + 1);
        match byte {
            b'{' if next == Some(b'|') && self.flags.swi => {
                self.open_quotations += 1;
                (Kind::Open(Bracket::Quotation), start + 2)
            }
            b'|' if next == Some(b'|') && self.open_quotations > 0 => {
                self.open_quotations -= 1;
                match self.text[start + 2..].find("|}") {
                    Some(len) => (Kind::Close, start + len + 4),
                    None => (Kind::Unclosed, self.text.len()),
                }
            }
            b'{' => (Kind::Open(Bracket::Curly), start + 1),
            b'}' => (Kind::Close, start + 1),
            b'|' => (Kind::Bar, start + 1),
            b'`' if self.flags.back_quotes == Quotes::Symbol => {
                (Kind::Name, self.symbol_end(start))
            }
            b'\'' | b'"' | b'`' => match quoted::end(self.text, start, &self.flags) {
                Ok(end) => (Kind::Quoted, end),
                Err(end) => (Kind::Unclosed, end),
            },
            // A comment with an end was skipped as layout.
            b'/' if next == Some(b'*') => (Kind::Unclosed, self.text.len()),
            b'.' if matches!(next, None | Some(b'%'))
                || self.class_at(start + 1).0 == Class::Layout =>
            {
                (Kind::FullStop, start + 1)
            }
            _ => match self.class_at(start) {
                (Class::Symbol, _) => (Kind::Name, self.symbol_end(start)),
                (Class::Digit, _) => (Kind::Number, number::scan(self.text, start, &self.flags).1),
                (Class::Solo, len) => (Kind::Name, start + len),
                (Class::Lower, _) => (Kind::Name, self.word_end(start)),
                (Class::Upper, _) => (Kind::Variable, self.word_end(start)),
                (_, len) => (Kind::Illegal, start + len),
            },
        }
    }

    fn class_at(&self, at: usize) -> (Class, usize) {
        match self.byte(at) {
            Some(byte) if byte.is_ascii() => (chars::of_byte(byte), 1),
            _ => chars::wide_at(self.text, at),
        }
    }

    fn word_end(&self, at: usize) -> usize {
        chars::word_end(self.text, at)
    }

    fn symbol_end(&self, mut at: usize) -> usize {
        loop {
            at = chars::run_end(self.text, at, |class| class == Class::Symbol);
            if self.byte(at) != Some(b'`') || self.flags.back_quotes != Quotes::Symbol {
                return at;
            }
            at += 1;
        }
    }

    /// Moves past the next full stop, or to the end of the text.
    pub fn skip_clause(&mut self) {
        while !self.next().ends_clause() {}
    }
}
