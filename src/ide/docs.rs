//! PlDoc comments as text: which predicates each is about, and what it says.

use super::tokens::{Kind, arguments, name_of, tokens};
use crate::program::pldoc::mode_lines;
use crate::program::{Key, Unit};
use crate::source::Span;

/// One mode line, as `%! name(+Arg) is det.`
pub(super) struct ModeLine {
    pub key: Key,
    pub name: Span,
    pub line: Span,
    /// The rest of its comment, after all the mode lines.
    pub prose: Span,
}

pub(super) fn of(unit: &Unit) -> Vec<ModeLine> {
    let mut found = Vec::new();
    for &comment in &unit.parsed.docs {
        let mut lines = Vec::new();
        mode_lines(&unit.source.text, comment, &mut lines);
        let prose = Span::new(lines.last().map_or(comment.start, |it| it.end), comment.end);
        found.extend(lines.into_iter().filter_map(|line| mode_line(unit, line, prose)));
    }
    found
}

fn mode_line(unit: &Unit, line: Span, prose: Span) -> Option<ModeLine> {
    let text = &unit.source.text;
    // The marks that start a mode line's later lines would hide them as comments.
    let bare = unit.source.slice(line).replace('%', " ");
    let all = tokens(unit, &bare, Span::new(0, bare.len() as u32));
    let (name, (written, rest)) = (all.first()?, arguments(&all));
    let words = Vec::from_iter(rest.iter().take(2).map(|it| (it.kind, &bare[it.span.range()])));
    let arity = match words[..] {
        [(_, "/"), (Kind::Number, arity)] => arity.parse().ok()?,
        [(_, "//"), (Kind::Number, arity)] => usize::from(arity.parse::<u16>().ok()?) + 2,
        [(_, "//"), ..] => written.len() + 2,
        [] | [(_, "is"), ..] => written.len(),
        _ => return None,
    };
    let span = Span::new(line.start + name.span.start, line.start + name.span.end);
    text.get(span.range())?;
    Some(ModeLine { key: Key::new(name_of(&bare, name)?, arity), name: span, line, prose })
}

/// The lines of a comment without their marks and the indentation that they share.
pub(super) fn prose(comment: &str) -> String {
    let bare = |line: &str| {
        let marked =
            line.trim_start().strip_prefix('%').map(|it| it.trim_start_matches(['%', '!']));
        marked.or(line.strip_prefix(" *")).unwrap_or(line).trim_end().replace('\t', "       ")
    };
    let comment = comment.trim_start_matches('.').trim_end().trim_end_matches("*/");
    let lines: Vec<String> = comment.lines().map(bare).collect();
    let indents = lines.iter().filter_map(|line| line.find(|it| it != ' '));
    let shared = indents.min().unwrap_or(0);
    let lines = Vec::from_iter(lines.iter().map(|line| line.get(shared..).unwrap_or_default()));
    lines.join("\n").trim_matches('\n').to_owned()
}

/// The `%` lines right above the line at `offset`.
pub(super) fn above(unit: &Unit, offset: u32) -> Option<Span> {
    let source = &unit.source;
    let lines = (1..source.line(offset)).rev().filter_map(|line| source.line_span(line));
    let is_remark = |&line: &Span| {
        source.slice(line).starts_with('%') && !source.slice(line).contains("poterm:")
    };
    lines.take_while(is_remark).reduce(Span::to)
}
