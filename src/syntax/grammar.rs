//! The chumsky grammar of a clause: tokens, in brackets that match, up to a full stop. It knows
//! nothing of operators, which change as a file is read.
//!
//! One token of lookahead always decides, so the parsers carry no error values. What went wrong is
//! worked out afterwards, and only for a bad clause, from the token at which the grammar stopped.

use super::scanner::{Bracket, Kind, Scanner, Token};
use super::settings::Flags;
use super::spellings;
use crate::source::Span;
use chumsky::error::EmptyErr;
use chumsky::extra::SimpleState;
use chumsky::input::InputRef;
use chumsky::prelude::*;

/// How deep brackets may nest. The passes after reading recurse once for each level.
pub(super) const MAX_DEPTH: usize = 2000;

/// The tokens of one clause.
pub(super) struct Lexed<'a> {
    scanner: Scanner<'a>,
    /// Where the clause starts in the text.
    origin: usize,
    ahead: Token,
    /// If `ahead` is a bracket whose first words have been taken, the token after them.
    inside: Option<Token>,
    /// The tokens that the grammar accepted. In a good clause the last one ends it.
    pub tokens: Vec<Token>,
    /// The token that it did not accept, in a bad clause.
    pub refused: Option<Token>,
    /// The brackets not yet closed, outermost first.
    pub open: Vec<(Bracket, Span)>,
}

impl Lexed<'_> {
    /// Takes `token` and the words that follow it, and gives the token after them.
    fn take_words(&mut self, mut token: Token) -> Token {
        loop {
            self.tokens.push(token);
            token = self.scanner.token_from(token.span.end as usize);
            if !token.is_word() {
                return token;
            }
        }
    }

    /// Takes the token ahead, and what follows it as far as that nests nothing. Gives the start of
    /// the token after that.
    fn take_run(&mut self) -> usize {
        let mut token = self.inside.take().unwrap_or_else(|| self.take_words(self.ahead));
        while let Kind::Open(bracket) = token.kind
            && self.open.len() < MAX_DEPTH
        {
            let after = self.take_words(token);
            if !self.closes(after, bracket) {
                self.inside = Some(after);
                break;
            }
            token = self.take_words(after);
        }
        (self.ahead, self.scanner.at) = (token, self.inside.unwrap_or(token).span.end as usize);
        token.span.start as usize
    }

    fn closes(&self, token: Token, bracket: Bracket) -> bool {
        let first = self.scanner.text.as_bytes().get(token.span.start as usize);
        token.kind == Kind::Close && bracket.spelling().1.as_bytes().first() == first
    }

    /// The end of the clause, good or bad.
    pub fn end(&self) -> usize {
        self.scanner.at
    }
}

type Extra<'a> = extra::Full<EmptyErr, SimpleState<Lexed<'a>>, ()>;
type Bytes<'a, 'parse> = InputRef<'a, 'parse, &'a [u8], Extra<'a>>;

fn offset(input: &mut Bytes) -> usize {
    *input.cursor().inner() + input.state().origin
}

/// Moves on to an offset in the text. Bounded so, the loop compiles to one step.
fn advance_to(input: &mut Bytes, offset: usize) {
    let end = (offset - input.state().origin).min(input.full_slice().len());
    while *input.cursor().inner() < end {
        input.skip();
    }
}

/// A token that `accept` agrees to. Words may stand anywhere in a clause, so those that follow it
/// are taken in the same step, with their layout and any brackets that hold only words.
fn token<'a>(
    accept: impl Fn(Token, &mut Lexed) -> bool + Copy,
) -> impl Parser<'a, &'a [u8], (), Extra<'a>> + Copy {
    custom(move |input: &mut Bytes<'a, '_>| {
        let at = offset(input);
        let lexed = &mut input.state().0;
        let token = lexed.ahead;
        // After a failure inside brackets the input is rewound, and the lookahead is not.
        if token.span.start as usize != at || !accept(token, lexed) {
            return Err(EmptyErr::default());
        }
        if token.ends_clause() {
            lexed.tokens.push(token);
        } else {
            let next = lexed.take_run();
            advance_to(input, next);
        }
        Ok(())
    })
}

fn clause<'a>(last: Kind) -> impl Parser<'a, &'a [u8], (), Extra<'a>> {
    use Kind::{FullStop, Open};
    let words = token(|token, _| token.is_word());
    let opening = token(|token, lexed| match token.kind {
        Open(bracket) if lexed.open.len() < MAX_DEPTH => {
            lexed.open.push((bracket, token.span));
            true
        }
        _ => false,
    });
    let closing = token(|token, lexed| {
        lexed.open.last().is_some_and(|open| lexed.closes(token, open.0))
            && lexed.open.pop().is_some()
    });
    let trees = recursive(|trees| trees.delimited_by(opening, closing).repeated());
    let stop = token(move |token, _| token.kind == FullStop || token.kind == last);
    let to_next_clause = custom(|input: &mut Bytes<'a, '_>| {
        let lexed = &mut input.state().0;
        lexed.refused = Some(lexed.ahead);
        if !lexed.ahead.ends_clause() {
            lexed.scanner.skip_clause();
        }
        let end = lexed.end();
        advance_to(input, end);
        Ok(())
    });
    words.or_not().ignore_then(trees).then_ignore(stop).recover_with(via_parser(to_next_clause))
}

/// Reads clauses one at a time into buffers that it reuses.
pub(super) struct Grammar<'a> {
    clause: Boxed<'a, 'a, &'a [u8], (), Extra<'a>>,
    state: SimpleState<Lexed<'a>>,
}

impl<'a> Grammar<'a> {
    /// Besides a full stop, a token of the kind `last` ends a clause.
    pub fn new(flags: Flags, last: Kind) -> Self {
        let mut scanner = Scanner::new("", 0, flags);
        let (ahead, tokens, open) = (scanner.next(), Vec::new(), Vec::new());
        let lexed = Lexed { scanner, origin: 0, ahead, inside: None, tokens, refused: None, open };
        Self { clause: clause(last).boxed(), state: SimpleState(lexed) }
    }

    /// Makes room for the tokens of a dense clause of so many bytes.
    pub fn reserve_for(&mut self, bytes: usize) {
        self.state.tokens.reserve((bytes / 3).min(1 << 24));
    }

    /// The clause that `scanner` stands before.
    pub fn clause(&mut self, scanner: Scanner<'a>) -> &Lexed<'a> {
        let lexed = &mut self.state.0;
        lexed.scanner = scanner;
        let first = lexed.scanner.next();
        (lexed.ahead, lexed.origin) = (first, first.span.start as usize);
        lexed.tokens.clear();
        lexed.open.clear();
        (lexed.inside, lexed.refused) = (None, None);
        let input = &scanner.text.as_bytes()[lexed.origin..];
        // The state holds the outcome. The result would only add that more text follows the clause.
        let _ = self.clause.check_with_state(input, &mut self.state);
        &self.state
    }
}
