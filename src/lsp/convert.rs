//! Between the protocol's UTF-16 positions and spans, and from the editor's text to the checker's.

use super::messages::{Change, Position, Range, TextEdit};
use crate::diagnostics::Location;
use crate::source::{Source, Span};

pub(super) fn offset(source: &Source, at: Position) -> u32 {
    source.utf16_offset(at.line as usize, at.character as usize)
}

pub(super) fn position(source: &Source, offset: u32) -> Position {
    let (line, column) = source.utf16_position(offset);
    Position { line: line as u32, character: column as u32 }
}

pub(super) fn span(source: &Source, range: Range) -> Span {
    let (start, end) = (offset(source, range.start), offset(source, range.end));
    Span::new(start.min(end), start.max(end))
}

pub(super) fn range(source: &Source, span: Span) -> Range {
    Range { start: position(source, span.start), end: position(source, span.end) }
}

pub(super) fn edit<'a>(place: &Location, new_text: &'a str) -> TextEdit<'a> {
    TextEdit { range: range(&place.source, place.span), new_text }
}

/// An editor's text as the checker takes it. The editor has decoded it already, so an
/// `:- encoding` directive has no say, and each line and column stays where it is.
pub(super) fn text(text: String) -> String {
    let text =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text };
    text.strip_prefix('\u{FEFF}').map(|rest| format!(" {rest}")).unwrap_or(text)
}

/// The text after a change. Half a surrogate pair that it leaves behind keeps its column.
pub(super) fn changed(source: &Source, change: Change) -> String {
    let new = text(change.text);
    let Some(Range { start, end }) = change.range else { return new };
    let (start, end) = (start.min(end), start.max(end));
    let halves = |at: Position| {
        let (before, after) = source.text.split_at(offset(source, at) as usize);
        let next = after.chars().next().filter(|next| next.len_utf16() == 2);
        match next.filter(|_| position(source, before.len() as u32) != at) {
            Some(split) => (before, "\u{FFFD}", &after[split.len_utf8()..]),
            None => (before, "", after),
        }
    };
    let ((before, first_half, _), (_, second_half, after)) = (halves(start), halves(end));
    [before, first_half, &new, second_half, after].concat()
}
