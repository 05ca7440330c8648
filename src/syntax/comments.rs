//! Picks out the comments that mean something: PlDoc, and those addressed to poterm.

use super::Parsed;
use super::chars;
use crate::source::Span;

/// Notes those of `comments` that stand before or in `clause`.
pub(super) fn note(text: &str, comments: &[Span], clause: Span, parsed: &mut Parsed) {
    for &comment in comments.iter().take_while(|comment| comment.end <= clause.end) {
        if text[comment.range()].contains("poterm:") {
            parsed.ignores.push(comment);
        }
        if comment.end <= clause.start {
            note_doc(text, comment, &mut parsed.docs);
        }
    }
}

fn note_doc(text: &str, comment: Span, docs: &mut Vec<Span>) {
    let bytes = text.as_bytes();
    let whole_line = chars::starts_line(text, comment.start as usize);
    match (&bytes[comment.range()], docs.last_mut()) {
        ([b'%', ..], Some(doc))
            if whole_line && doc.end + 1 == comment.start && bytes[doc.start as usize] == b'%' =>
        {
            doc.end = comment.end;
        }
        ([b'%', b'!' | b'%', ..], _) if whole_line => docs.push(comment),
        ([b'/', b'*', b'*', _, _, ..], _) => docs.push(comment),
        _ => {}
    }
}
