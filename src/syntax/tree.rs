//! The chumsky grammar of a clause: tokens, in brackets that match, up to a full stop. It knows
//! nothing of operators, which change as a file is read.
//!
//! Its errors carry no values. Recovery puts the token that was found in the place of the one that
//! was expected, and only the tree of a bad clause is searched for what went wrong.

use super::fault::{Fault, Problem};
use super::token::{Bracket, Kind, MAX_DEPTH, Token};
use crate::source::Span;
use chumsky::error::EmptyErr;
use chumsky::input::MapExtra;
use chumsky::prelude::*;

/// A token and, if it opens a bracket, all that follows it up to the closing one.
pub(super) struct Tree {
    pub token: Token,
    /// The last is the closing bracket.
    pub inside: Vec<Tree>,
}

impl Tree {
    fn leaf(&token: &Token) -> Self {
        Self { token, inside: Vec::new() }
    }

    /// Through the closing bracket.
    pub fn span(&self) -> Span {
        self.token.span.to(self.inside.last().unwrap_or(self).token.span)
    }
}

/// The context is the number of brackets that are open.
type Extra = extra::Full<EmptyErr, (), usize>;

fn token<'a>(
    wanted: impl Fn(Kind) -> bool + Copy,
) -> impl Parser<'a, &'a [Token], &'a Token, Extra> + Copy {
    any_ref().filter(move |token: &&Token| wanted(token.kind))
}

fn closes(open: &Token, close: &Token) -> bool {
    matches!((open.kind, close.kind), (Kind::Open(one), Kind::Close(other)) if one == other)
}

fn ended_by(mut trees: Vec<Tree>, end: &Token) -> Vec<Tree> {
    trees.push(Tree::leaf(end));
    trees
}

fn trees<'a>() -> impl Parser<'a, &'a [Token], Vec<Tree>, Extra> {
    use Kind::{Bar, Close, Comma, Name, Number, Open, Quoted, Variable};
    let word = token(|kind| matches!(kind, Name | Variable | Number(_) | Quoted | Comma | Bar));
    let open = token(|kind| matches!(kind, Open(_))).try_map_with(
        |open, extra: &mut MapExtra<'a, '_, &'a [Token], Extra>| {
            if *extra.ctx() < MAX_DEPTH { Ok(open) } else { Err(EmptyErr::default()) }
        },
    );
    let close = token(|kind| matches!(kind, Close(_))).recover_with(via_parser(any_ref().rewind()));
    recursive(|trees| {
        let deeper = map_ctx::<_, _, _, Extra, Extra, _>(|depth| depth + 1, trees);
        let group = open.then(deeper).then(close).validate(|((open, inside), close), _, errors| {
            if !closes(open, close) {
                errors.emit(EmptyErr::default());
            }
            Tree { token: *open, inside: ended_by(inside, close) }
        });
        word.map(Tree::leaf).or(group).repeated().collect()
    })
}

/// The trees of a clause, of which the last is a full stop or a token of the kind `last`.
pub(super) fn clause(text: &str, tokens: &[Token], last: Kind) -> Result<Vec<Tree>, Fault> {
    let stop = token(|kind| kind == Kind::FullStop || kind == last)
        .recover_with(via_parser(any_ref().then_ignore(any().repeated())));
    let clause = trees().then(stop).map(|(trees, stop)| ended_by(trees, stop));
    let (trees, errors) = clause.parse(tokens).into_output_errors();
    let trees = trees.unwrap_or_default();
    if errors.is_empty() {
        return Ok(trees);
    }
    let (open, found) = match (first_unclosed(&trees), trees.last()) {
        (Some((bracket, span, found)), _) => (Some((bracket, span)), found),
        (None, stop) => (None, stop.map_or(tokens[0], |stop| stop.token)),
    };
    let start = found.span.start;
    let (problem, span) = match (found.kind, open) {
        (Kind::Illegal, _) => (Problem::IllegalCharacter, found.span),
        (Kind::Open(_), _) => (Problem::TooDeep, found.span),
        (Kind::Close(_), _) => (Problem::WrongBracket(open.map(|open| open.0)), found.span),
        (Kind::Unclosed, _) if text[start as usize..].starts_with('/') => {
            (Problem::UnclosedComment, Span::new(start, start + 2))
        }
        (Kind::Unclosed, _) if !text[start as usize..].starts_with('|') => {
            (Problem::UnclosedQuote, Span::of_char(text, start as usize))
        }
        (_, Some((bracket, span))) => (Problem::UnclosedBracket(bracket), span),
        (_, None) => (Problem::MissingFullStop, tokens[tokens.len().saturating_sub(2)].span),
    };
    Err(Fault::new(problem, span))
}

/// The first bracket to end in something other than its mate: its kind, its place and that token.
fn first_unclosed(trees: &[Tree]) -> Option<(Bracket, Span, Token)> {
    trees.iter().find_map(|tree| {
        let (Kind::Open(bracket), end) = (tree.token.kind, tree.inside.last()?.token) else {
            return None;
        };
        let own = (!closes(&tree.token, &end)).then_some((bracket, tree.token.span, end));
        first_unclosed(&tree.inside).or(own)
    })
}
