//! One source line as it is shown: control characters escaped, and a long line cut down to the
//! stretches around its marks.

use super::text::{is_control, push_escape};
use crate::source::{Source, Span};
use std::ops::Range;

/// A line of up to this many bytes is shown whole.
const LONGEST_LINE: usize = 160;
/// Bytes kept on each side of either end of a mark.
const CONTEXT: usize = 30;

pub(super) struct Excerpt {
    pub text: String,
    /// The offset in the file of each character of `text`, in rising order.
    origins: Vec<usize>,
}

impl Excerpt {
    /// `marks` start on `line`.
    pub fn new(source: &Source, line: Span, marks: &[Span]) -> Self {
        let line = line.range();
        let mut excerpt = Excerpt { text: String::new(), origins: Vec::new() };
        let mut shown = line.start;
        for stretch in stretches(&source.text, &line, marks) {
            if stretch.start > shown {
                excerpt.push('…', shown);
            }
            let start = shown.max(stretch.start);
            let text = source.text.get(start..stretch.end).unwrap_or_default();
            for (at, character) in text.char_indices() {
                excerpt.push(character, start + at);
            }
            shown = shown.max(stretch.end);
        }
        if shown < line.end {
            excerpt.push('…', shown);
        }
        // Something for a mark at the end of the line to point at.
        excerpt.push(' ', line.end);
        excerpt
    }

    fn push(&mut self, character: char, origin: usize) {
        let before = self.text.len();
        if is_control(character) && character != '\t' {
            push_escape(&mut self.text, character);
        } else {
            self.text.push(character);
        }
        self.origins.extend(self.text[before..].chars().map(|_| origin));
    }

    /// The characters of `text` that show `mark`: at least one, and only those of its first line.
    pub fn range(&self, mark: Span) -> Range<usize> {
        let last = self.origins.len() - 1;
        let index =
            |offset: u32| self.origins.partition_point(|&at| at < offset as usize).min(last);
        let start = index(mark.start);
        start..index(mark.end).max(start + 1)
    }
}

/// The parts of the line to show, by their start. They may overlap.
fn stretches(text: &str, line: &Range<usize>, marks: &[Span]) -> Vec<Range<usize>> {
    if line.len() <= LONGEST_LINE {
        return vec![line.clone()];
    }
    let boundary = |offset: usize| {
        let offset = offset.clamp(line.start, line.end);
        (offset..line.end).find(|&at| text.is_char_boundary(at)).unwrap_or(line.end)
    };
    let mut ends: Vec<_> = marks.iter().flat_map(|mark| [mark.start, mark.end]).collect();
    ends.sort_unstable();
    let around = |end: usize| {
        // A mark near the start of the line keeps its column.
        let start = if end + CONTEXT <= line.start + LONGEST_LINE { 0 } else { end - CONTEXT };
        boundary(start)..boundary(end + CONTEXT)
    };
    ends.into_iter().map(|end| around(line.end.min(end as usize))).collect()
}
