//! `% poterm: ignore[CODE, …]` silences its own line. On a line by itself it silences the clause
//! that starts below it or, inside a clause, the next line.

use crate::diagnostics::Diagnostic;
use crate::program::Unit;
use crate::source::Span;
use rustc_hash::FxHashMap;

/// For each code, the stretches where it is silenced, in order.
pub(super) struct Ignores<'a>(FxHashMap<&'a str, Vec<Span>>);

/// What a comment reaches.
fn reach(unit: &Unit, comment: Span) -> Option<Span> {
    let source = &unit.source;
    let (first, last) = (source.line(comment.start), source.line(comment.end.saturating_sub(1)));
    let own = source.line_span(first)?;
    if !source.slice(Span::new(own.start, comment.start)).trim_start().is_empty() {
        return Some(own);
    }
    let is_comment = |line: &Span| source.slice(*line).trim_start().starts_with('%');
    let Some(below) = (last + 1..last + 100)
        .map_while(|line| source.line_span(line))
        .find(|line| !is_comment(line))
    else {
        return Some(own);
    };
    let sentences = &unit.parsed.sentences;
    let sentence = sentences
        .get(sentences.partition_point(|it| it.span.start < comment.start))
        .map(|it| it.span);
    let errors = &unit.parsed.errors;
    let unread =
        errors.get(errors.partition_point(|it| it.clause.end < below.start)).map(|it| it.clause);
    let clause = sentence.into_iter().chain(unread).find(|it| it.start <= below.end);
    Some(clause.map_or(below, |it| it.to(below)).to(own))
}

impl<'a> Ignores<'a> {
    pub fn of(unit: &'a Unit) -> Self {
        let mut all: FxHashMap<&str, Vec<Span>> = FxHashMap::default();
        for &comment in &unit.parsed.ignores {
            let Some(span) = reach(unit, comment) else { continue };
            for code in unit.ignored_codes(comment).into_iter().map(|it| unit.source.slice(it)) {
                match all.entry(code).or_default() {
                    spans if spans.last().is_some_and(|last| last.end >= span.start) => {
                        spans.last_mut().into_iter().for_each(|last| *last = last.to(span))
                    }
                    spans => spans.push(span),
                }
            }
        }
        Self(all)
    }

    pub fn covers(&self, diagnostic: &Diagnostic) -> bool {
        let at = diagnostic.location.span.start;
        [diagnostic.code].into_iter().chain(diagnostic.formerly).any(|code| {
            let spans = self.0.get(code.name()).map_or(&[][..], Vec::as_slice);
            spans.get(spans.partition_point(|it| it.end < at)).is_some_and(|it| it.start <= at)
        })
    }
}
