//! The chumsky grammar of a clause: tokens, in brackets that match, up to a full stop. It knows
//! nothing of operators, which change as a file is read.
//!
//! One token of lookahead always decides, so the parsers carry no error values. What went wrong is
//! worked out afterwards, and only for a bad clause, from the token at which the grammar stopped.

use super::scanner::{Bracket, Kind, Scanner, Token};
use super::settings::Flags;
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
    depth: usize,
    /// The tokens that the grammar accepted. In a good clause the last one ends it.
    pub tokens: Vec<Token>,
    /// The token that it did not accept, in a bad clause.
    pub refused: Option<Token>,
}

impl Lexed<'_> {
    /// The end of the clause, good or bad.
    pub fn end(&self) -> usize {
        self.scanner.at
    }
}

type Extra<'a> = extra::Full<EmptyErr, SimpleState<Lexed<'a>>, ()>;
type Bytes<'a, 'parse> = InputRef<'a, 'parse, &'a [u8], Extra<'a>>;

#[inline]
fn offset(input: &mut Bytes) -> usize {
    *input.cursor().inner() + input.state().origin
}

#[inline]
fn advance_to(input: &mut Bytes, end: usize) {
    for _ in offset(input)..end {
        if input.next().is_none() {
            break;
        }
    }
}

/// A token that `accept` agrees to, and the layout after it.
fn token<'a>(
    accept: impl Fn(Kind, &mut usize) -> bool + Copy,
) -> impl Parser<'a, &'a [u8], (), Extra<'a>> + Copy {
    custom(move |input: &mut Bytes<'a, '_>| {
        let at = offset(input);
        let lexed = &mut input.state().0;
        // After a failure inside brackets the input is rewound, and the lookahead is not.
        if lexed.ahead.span.start as usize != at || !accept(lexed.ahead.kind, &mut lexed.depth) {
            return Err(EmptyErr::default());
        }
        lexed.tokens.push(lexed.ahead);
        if !lexed.ahead.ends_clause() {
            lexed.ahead = lexed.scanner.next();
            let next = lexed.ahead.span.start as usize;
            advance_to(input, next);
        }
        Ok(())
    })
}

fn clause<'a>(last: Kind) -> impl Parser<'a, &'a [u8], (), Extra<'a>> {
    let word = token(|kind, _| {
        use Kind::{Bar, Comma, Name, Number, Quoted, Variable};
        matches!(kind, Name | Variable | Number(_) | Quoted | Comma | Bar)
    });
    let open = |bracket| {
        token(move |kind, depth| {
            let fits = kind == Kind::Open(bracket) && *depth < MAX_DEPTH;
            *depth += usize::from(fits);
            fits
        })
    };
    let close = |bracket| {
        token(move |kind, depth| {
            let fits = kind == Kind::Close(bracket);
            *depth -= usize::from(fits);
            fits
        })
    };
    let trees = recursive(|trees| {
        let group = |bracket| trees.clone().delimited_by(open(bracket), close(bracket));
        let groups = (
            group(Bracket::Round),
            group(Bracket::Square),
            group(Bracket::Curly),
            group(Bracket::Quotation),
        );
        word.or(choice(groups)).repeated()
    });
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
    trees
        .then_ignore(token(move |kind, _| kind == last || kind == Kind::FullStop))
        .recover_with(via_parser(to_next_clause))
}

/// Reads clauses one at a time into a buffer that it reuses.
pub(super) struct Grammar<'a> {
    clause: Boxed<'a, 'a, &'a [u8], (), Extra<'a>>,
    state: SimpleState<Lexed<'a>>,
}

impl<'a> Grammar<'a> {
    /// Besides a full stop, a token of the kind `last` ends a clause.
    pub fn new(flags: Flags, last: Kind) -> Self {
        let mut scanner = Scanner::new("", 0, flags);
        let ahead = scanner.next();
        let lexed =
            Lexed { scanner, origin: 0, ahead, depth: 0, tokens: Vec::new(), refused: None };
        Self { clause: clause(last).boxed(), state: SimpleState(lexed) }
    }

    /// The clause that `scanner` stands before.
    pub fn clause(&mut self, mut scanner: Scanner<'a>) -> &Lexed<'a> {
        let ahead = scanner.next();
        let origin = ahead.span.start as usize;
        let mut tokens = std::mem::take(&mut self.state.tokens);
        tokens.clear();
        self.state.0 = Lexed { scanner, origin, ahead, depth: 0, tokens, refused: None };
        // The state holds the outcome. The result would only add that more text follows the clause.
        let _ = self.clause.check_with_state(&scanner.text.as_bytes()[origin..], &mut self.state);
        &self.state
    }
}
