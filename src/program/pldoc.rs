//! The mode lines of PlDoc comments. A comment is prose first: what does not read is passed over
//! without a report.

use super::directives::unqualified;
use super::key::Key;
use crate::source::Span;
use crate::syntax::{Parsed, TermId, Terms, atom, read_terms};

#[derive(Debug)]
pub(crate) struct Docs {
    pub terms: Terms,
    pub lines: Vec<DocLine>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct DocLine {
    pub key: Key,
    pub head: TermId,
    /// The word after `is`.
    pub determinism: Option<TermId>,
    /// Some line of its comment gives an argument a type.
    pub is_typed: bool,
}

impl Docs {
    pub(super) fn read(text: &str, parsed: &Parsed) -> Option<Docs> {
        let mut spans = Vec::new();
        let mut typed = Vec::new();
        for &comment in &parsed.docs {
            let before = spans.len();
            mode_lines(text, comment, &mut spans);
            if spans[before..].iter().any(|span| names_a_type(&text[span.range()])) {
                typed.push(comment);
            }
        }
        if spans.is_empty() {
            return None;
        }
        let Parsed { terms, sentences, .. } = read_terms(text, &spans, &parsed.syntax, true);
        let line = |term: TermId| {
            let (head, determinism) = match terms.binary(term, atom::IS) {
                Some((head, word)) if terms.atom(word).is_some() => (head, Some(word)),
                _ => (term, None),
            };
            let (key, head) = own_head(&terms, head)?;
            let start = terms.span(term).start;
            let comment = typed.get(typed.partition_point(|it| it.end <= start));
            let is_typed = comment.is_some_and(|it| it.start <= start);
            Some(DocLine { key, head, determinism, is_typed })
        };
        let lines = sentences.iter().filter_map(|sentence| line(sentence.term)).collect();
        Some(Docs { lines, terms })
    }
}

/// Whether a colon follows a name, unlike the one of `:Goal`.
fn names_a_type(line: &str) -> bool {
    line.as_bytes().windows(2).any(|pair| pair[1] == b':' && !b"(, \t".contains(&pair[0]))
}

/// The predicate that a head names, and the head without its `//`; `None` for another module's.
fn own_head(terms: &Terms, head: TermId) -> Option<(Key, TermId)> {
    let (outer, head) = unqualified(terms, head);
    let (head, extra) = match terms.callable(head) {
        Some((atom::TWO_SLASHES, &[head])) => (head, 2),
        _ => (head, 0),
    };
    let (inner, head) = unqualified(terms, head);
    let key = Key::of(terms, head).filter(|_| outer.or(inner).is_none())?;
    Some((Key { arity: key.arity + extra, ..key }, head))
}

/// The span of each mode declaration at the start of a comment. One goes on over the next line
/// while a bracket is open.
pub(crate) fn mode_lines(text: &str, comment: Span, spans: &mut Vec<Span>) {
    let whole = &text[comment.range()];
    let is_block = whole.starts_with("/*");
    let mut offset = comment.start as usize;
    let mut open: Option<(usize, i32)> = None;
    for (number, line) in whole.split_inclusive('\n').enumerate() {
        let start = offset;
        offset += line.len();
        let marked = line.trim_start().starts_with("%!") || line.trim_start().starts_with("%%");
        let content = line.trim_start_matches(['%', '!', '/', '*', ' ', '\t']);
        let start = start + line.len() - content.len();
        let content = content.trim_end().trim_end_matches("*/").trim_end().trim_end_matches('.');
        if content.is_empty() && is_block && number == 0 {
            continue;
        }
        if content.is_empty() || !(is_block || marked || open.is_some()) {
            return;
        }
        let count =
            |brackets: [u8; 2]| content.bytes().filter(|it| brackets.contains(it)).count() as i32;
        let (first, depth) = open.take().unwrap_or((start, 0));
        match depth + count(*b"([") - count(*b")]") {
            depth if depth > 0 => open = Some((first, depth)),
            _ => spans.push(Span::new(first as u32, (start + content.len()) as u32)),
        }
    }
}
