//! Guesses the slip behind a bad clause, and where the next clause starts. An open quote or a
//! missing full stop makes a clause run into its neighbours, which should still be checked.

use super::chars;
use super::fault::{Fault, Problem};
use super::lexer::{Lexed, Lexer};
use super::token::{Bracket, Kind, Token};
use crate::source::Span;

/// The likeliest cause of `fault`, and the end of the clause if that guess is right.
pub(super) fn diagnose<'a>(
    text: &'a str,
    lexer: &Lexer<'a>,
    lexed: &Lexed,
    fault: Fault,
) -> (Fault, u32) {
    if let Some(quote) = bad_quote(text, &lexed.tokens, fault).filter(|_| !fault.is_limit()) {
        return (quote, end_after_bad_quote(text, lexer, quote.span.start as usize));
    }
    let index = lexed.tokens.partition_point(|token| token.span.start < fault.span.start);
    let (before, after) = lexed.tokens.split_at(index);
    let slip = match fault.problem {
        Problem::OperatorExpected { nested } => between_terms(text, before, after, nested),
        _ => None,
    };
    match slip {
        Some(slip) if slip.problem == Problem::MissingFullStop => (slip, slip.span.end),
        _ => (slip.unwrap_or(fault), lexed.span.end),
    }
}

/// The first quote that is typographic or was left open.
fn bad_quote(text: &str, tokens: &[Token], fault: Fault) -> Option<Fault> {
    let at = |problem, offset| Fault::new(problem, Span::of_char(text, offset));
    tokens.iter().find_map(|&token| {
        let (start, spelling) = (token.span.start as usize, &text[token.span.range()]);
        let is_open = is_runaway_quote(text, token)
            || (fault.problem == Problem::UnclosedQuote && fault.span.start == token.span.start);
        let searched = match token.kind {
            Kind::Name | Kind::Variable | Kind::Illegal => spelling,
            // It may have been closed by a typographic quote.
            _ if is_open => spelling.lines().next()?,
            _ => return None,
        };
        match searched.find(|c| chars::plain_quote(c).is_some()) {
            Some(offset) => Some(at(Problem::TypographicQuote, start + offset)),
            None => is_open.then(|| at(Problem::UnclosedQuote, start)),
        }
    })
}

/// Whether quoted text that runs over a line's end was probably meant to stop before it: either
/// that line ends as a goal does, or the closing quote looks like an opening one.
fn is_runaway_quote(text: &str, token: Token) -> bool {
    if token.kind != Kind::Quoted {
        return false;
    }
    let Some((line, _)) = text[token.span.range()].split_once('\n') else { return false };
    let line = line.trim_end();
    let next = chars::char_at(text, token.span.end as usize).unwrap_or(' ');
    let follows_well = next.is_whitespace() || ",.)]}|;-:=/".contains(next);
    !line.ends_with('\\')
        && !line.ends_with("\\c")
        && (!follows_well || line.ends_with(").") || line.ends_with("),"))
}

fn end_after_bad_quote<'a>(text: &'a str, lexer: &Lexer<'a>, quote: usize) -> u32 {
    let line_end = chars::line_end(text, quote);
    let line = &text[quote..line_end];
    let mut stops = line.match_indices('.').map(|(at, _)| at + 1);
    let ends_line =
        |&end: &usize| matches!(line[end..].trim_start().chars().next(), None | Some('%'));
    match stops.find(ends_line) {
        Some(end) => (quote + end) as u32,
        None => lexer.clause(text, line_end).span.end,
    }
}

/// What was probably meant where one term ends the tokens `before` and another starts those `after`.
fn between_terms(text: &str, before: &[Token], after: &[Token], nested: bool) -> Option<Fault> {
    let (&[ref earlier @ .., last], &[found, next, ..]) = (before, after) else { return None };
    let gap = &text[last.span.end as usize..found.span.start as usize];
    let is_glued = |token: Token| {
        let name = &text[token.span.range()];
        let ends_line = matches!(chars::char_at(text, token.span.end as usize), None | Some('\n'));
        token.kind == Kind::Name && name.len() > 1 && name.ends_with('.') && ends_line
    };
    let is_symbolic = |token: Token| !text[token.span.range()].starts_with(char::is_alphabetic);
    let opens_directive = matches!(earlier, [neck] if &text[neck.span.range()] == ":-");
    let operand_follows = match next.kind {
        Kind::Open(Bracket::Round) => next.span.start > found.span.end,
        kind => kind.starts_term(),
    };
    let (problem, span) = match (last.kind, found.kind) {
        _ if !nested && is_glued(found) => (Problem::GluedFullStop, found.span),
        _ if !nested && is_glued(last) => (Problem::GluedFullStop, last.span),
        (_, Kind::Name | Kind::Quoted) if !nested && gap.ends_with('\n') => {
            (Problem::MissingFullStop, last.span)
        }
        (Kind::Name, Kind::Open(Bracket::Round)) if !gap.contains('\n') => {
            (Problem::SpaceBeforeArguments, found.span)
        }
        (Kind::Name, _) if opens_directive => (Problem::NotAnOperator, last.span),
        (Kind::Name, _) if &text[last.span.range()] == "not" && !gap.contains('\n') => {
            (Problem::NotAsOperator, last.span)
        }
        (Kind::Name, _) if gap.is_empty() && is_symbolic(last) => {
            (Problem::NotAnOperator, last.span)
        }
        _ if gap.contains('\n') => (Problem::MissingComma, last.span),
        (Kind::Variable, Kind::Open(Bracket::Round)) if gap.is_empty() => {
            (Problem::VariableAsFunctor, last.span)
        }
        (_, Kind::Name) if operand_follows => (Problem::NotAnOperator, found.span),
        _ => return None,
    };
    Some(Fault::new(problem, span))
}
