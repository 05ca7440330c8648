//! Picks out the comments that mean something: PlDoc, and those addressed to poterm.

use super::Parsed;
use super::chars;
use super::scanner::Scanner;
use crate::source::Span;
use memchr::memmem::Finder;

pub(super) struct Comments<'a> {
    text: &'a str,
    marker: Finder<'static>,
    /// The first marker at or after the last place asked about, once that is known.
    next_marker: Option<usize>,
}

impl<'a> Comments<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, marker: Finder::new("poterm:"), next_marker: None }
    }

    /// Spans must be asked about in the order of their starts.
    fn has_marker(&mut self, span: Span) -> bool {
        let start = span.start as usize;
        let next = self.next_marker.filter(|&next| next >= start).unwrap_or_else(|| {
            let found = self.marker.find(&self.text.as_bytes()[start..]);
            found.map_or(usize::MAX, |offset| start + offset)
        });
        self.next_marker = Some(next);
        next < span.end as usize
    }

    /// Notes a comment that stands between clauses.
    pub fn between_clauses(&mut self, span: Span, parsed: &mut Parsed) {
        if self.has_marker(span) {
            parsed.ignores.push(span);
        }
        let bytes = self.text.as_bytes();
        let whole_line = chars::starts_line(self.text, span.start as usize);
        match (&bytes[span.range()], parsed.docs.last_mut()) {
            ([b'%', ..], Some(doc))
                if whole_line && doc.end + 1 == span.start && bytes[doc.start as usize] == b'%' =>
            {
                doc.end = span.end;
            }
            ([b'%', b'!' | b'%', ..], _) if whole_line => parsed.docs.push(span),
            ([b'/', b'*', b'*', _, _, ..], _) => parsed.docs.push(span),
            _ => {}
        }
    }

    /// Notes the comments in the clause that `scanner` stands before, which ends at `end`.
    pub fn in_clause(&mut self, mut scanner: Scanner, end: usize, parsed: &mut Parsed) {
        if !self.has_marker(Span::new(scanner.at as u32, end as u32)) {
            return;
        }
        scanner.text = &scanner.text[..end];
        while scanner.at < end {
            scanner.next();
            scanner.skip_layout(|span| {
                if self.has_marker(span) {
                    parsed.ignores.push(span);
                }
            });
        }
    }
}
