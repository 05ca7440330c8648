//! Guesses the slip behind a bad clause, and where the next clause starts. An open quote or a
//! missing full stop makes a clause run into its neighbours, which should still be checked.

use super::chars;
use super::fault::{Fault, Problem};
use super::grammar::Lexed;
use super::scanner::{Bracket, Kind, Scanner, Token};
use super::settings::Flags;
use crate::source::Span;

/// Why the grammar stopped at `refused`.
pub(super) fn refusal(text: &str, lexed: &Lexed, refused: Token) -> Fault {
    let start = refused.span.start;
    let (problem, span) = match (refused.kind, lexed.open.last().copied()) {
        (Kind::Illegal, _) => (Problem::IllegalCharacter, refused.span),
        (Kind::Open(_), _) => (Problem::TooDeep, refused.span),
        (Kind::Close, open) => (Problem::WrongBracket(open.map(|open| open.0)), refused.span),
        (Kind::Unclosed, _) if text[start as usize..].starts_with('/') => {
            (Problem::UnclosedComment, Span::new(start, start + 2))
        }
        (Kind::Unclosed, _) if !text[start as usize..].starts_with('|') => {
            (Problem::UnclosedQuote, Span::new(start, start + 1))
        }
        (_, Some((bracket, span))) => (Problem::UnclosedBracket(bracket), span),
        (_, None) => (Problem::MissingFullStop, lexed.tokens.last().unwrap_or(&refused).span),
    };
    Fault::new(problem, span)
}

/// The likeliest cause of `fault`, and the end of the clause if that guess is right.
pub(super) fn diagnose(text: &str, flags: Flags, lexed: &Lexed, fault: Fault) -> (Fault, usize) {
    let runaway = lexed.tokens.iter().find(|token| is_runaway_quote(text, **token));
    let quote = runaway
        .map(|token| token.span.start)
        .or_else(|| (fault.problem == Problem::UnclosedQuote).then_some(fault.span.start));
    if let Some(start) = quote.filter(|_| !fault.is_limit()) {
        let fault = Fault::new(Problem::UnclosedQuote, Span::new(start, start + 1));
        return (fault, end_after_open_quote(text, flags, start as usize));
    }
    let index = lexed.tokens.partition_point(|token| token.span.start < fault.span.start);
    let (before, after) = lexed.tokens.split_at(index);
    let slip = match fault.problem {
        Problem::OperatorExpected { nested } => between_terms(text, before, after, nested),
        _ => None,
    };
    match slip {
        Some(slip) if slip.problem == Problem::MissingFullStop => (slip, slip.span.end as usize),
        _ => (slip.unwrap_or(fault), lexed.end()),
    }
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

fn end_after_open_quote(text: &str, flags: Flags, quote: usize) -> usize {
    let line_end = chars::line_end(text, quote);
    let line = &text[quote..line_end];
    let mut stops = line.match_indices('.').map(|(at, _)| at + 1);
    let ends_line =
        |&end: &usize| matches!(line[end..].trim_start().chars().next(), None | Some('%'));
    if let Some(end) = stops.find(ends_line) {
        return quote + end;
    }
    let mut scanner = Scanner::new(text, line_end, flags);
    scanner.skip_clause();
    scanner.at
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
    let opens_directive = matches!(earlier, [neck] if &text[neck.span.range()] == ":-");
    let operand_follows = match next.kind {
        Kind::Name | Kind::Variable | Kind::Number | Kind::Quoted => true,
        Kind::Open(bracket) => bracket != Bracket::Round || next.span.start > found.span.end,
        _ => false,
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
        _ if gap.contains('\n') => (Problem::MissingComma, last.span),
        (Kind::Variable, Kind::Open(Bracket::Round)) if gap.is_empty() => {
            (Problem::VariableAsFunctor, last.span)
        }
        (_, Kind::Name) if operand_follows => (Problem::NotAnOperator, found.span),
        _ => return None,
    };
    Some(Fault::new(problem, span))
}
