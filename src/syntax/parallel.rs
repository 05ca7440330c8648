//! Reads a large file on several threads, with the result that one would give.
//!
//! Each later part is read ahead on two guesses: that it starts where a clause ends, and that the
//! syntax is still what it was near the top of the file. What is read ahead is kept only as far
//! as both prove true; the rest is read again in order.

use super::reader::{OnDirective, Reader};
use super::term::Mark;
use super::{Parsed, Sentence, Syntax, TermId};
use std::ops::Range;
use std::thread;

/// A smaller part would not repay its thread.
pub(super) const MIN_PART: usize = 256 << 10;

/// Ample for the grammar's deepest brackets.
const STACK: usize = 16 << 20;

/// How much a [`Parsed`] held at some point.
#[derive(Clone, Copy)]
struct Size {
    terms: Mark,
    sentences: usize,
    var_names: usize,
}

/// A directive that was read ahead, and the state of the reader just after it.
struct Directive {
    goal: TermId,
    size: Size,
    at: usize,
    spent: usize,
}

/// A part of the file, read with no directive obeyed.
struct Part {
    parsed: Parsed,
    directives: Vec<Directive>,
    end: usize,
    spent: usize,
}

impl Parsed {
    fn size(&self) -> Size {
        Size {
            terms: self.terms.mark(),
            sentences: self.sentences.len(),
            var_names: self.var_names.len(),
        }
    }

    fn append(&mut self, other: Self) {
        let before = self.size();
        let first = before.var_names as u32;
        self.sentences.extend(other.sentences.iter().map(|sentence| Sentence {
            term: before.terms.shift(sentence.term),
            span: sentence.span,
            vars: first + sentence.vars.start..first + sentence.vars.end,
        }));
        self.terms.append(&other.terms);
        self.var_names.extend(other.var_names);
        self.errors.extend(other.errors);
        self.docs.extend(other.docs);
        self.ignores.extend(other.ignores);
    }

    /// Forgets all that follows `directive`, of a part that was appended at `before`.
    fn truncate(&mut self, before: Size, directive: &Directive) {
        let (size, at) = (directive.size, directive.at as u32);
        self.terms.truncate(before.terms.plus(size.terms));
        self.sentences.truncate(before.sentences + size.sentences);
        self.var_names.truncate(before.var_names + size.var_names);
        self.errors.retain(|error| error.clause.start < at);
        self.docs.retain(|doc| doc.start < at);
        self.ignores.retain(|comment| comment.start < at);
    }
}

fn read_ahead(text: &str, range: Range<usize>, syntax: Syntax) -> Part {
    let mut reader = Reader::new(text, syntax);
    reader.at = range.start;
    reader.parsed.reserve_for(range.len());
    let mut directives = Vec::new();
    while reader.at < range.end {
        if let Some(goal) = reader.clause() {
            let (at, spent) = (reader.at, reader.spent);
            directives.push(Directive { goal, size: reader.parsed.size(), at, spent });
        }
    }
    Part { directives, end: reader.at, spent: reader.spent, parsed: reader.parsed }
}

/// Takes over `part`, which starts where `reader` stands, up to the first change of syntax.
fn adopt(reader: &mut Reader, part: Part, on_directive: OnDirective) {
    let (before, guessed) = (reader.parsed.size(), reader.parsed.syntax.clone());
    reader.parsed.append(part.parsed);
    let (mut at, mut spent) = (part.end, part.spent);
    for directive in &part.directives {
        reader.obey(before.terms.shift(directive.goal), on_directive);
        if reader.parsed.syntax != guessed {
            reader.parsed.truncate(before, directive);
            (at, spent) = (directive.at, directive.spent);
            break;
        }
    }
    reader.at = at;
    reader.spent += spent;
}

/// Reads all of the text in `parts` parts, the first of them on this thread.
///
/// The threads are not rayon's. A rayon thread that waits takes on other jobs meanwhile, and one of
/// those might wait in turn for the very file that is being read.
pub(super) fn read(reader: &mut Reader, parts: usize, on_directive: OnDirective) {
    let text = reader.text;
    // Most files settle their operators and imports at the top.
    reader.read_to(text.len() / parts / 16, on_directive);
    let (top, guessed) = (reader.at, reader.parsed.syntax.clone());
    let boundary = |part| {
        let from = top + (text.len() - top) / parts * part;
        memchr::memmem::find(&text.as_bytes()[from..], b".\n")
            .map_or(text.len(), |at| from + at + 1)
    };
    let boundaries: Vec<usize> = (1..parts).map(boundary).chain([text.len()]).collect();
    thread::scope(|scope| {
        let spawn = |pair: &[usize]| {
            let (range, syntax) = (pair[0]..pair[1], guessed.clone());
            let builder = thread::Builder::new().stack_size(STACK);
            Some((
                pair[0],
                builder.spawn_scoped(scope, move || read_ahead(text, range, syntax)).ok()?,
            ))
        };
        let threads: Vec<_> = boundaries.windows(2).filter_map(spawn).collect();
        for (start, thread) in threads {
            reader.read_to(start, on_directive);
            if reader.at == start
                && reader.parsed.syntax == guessed
                && let Ok(part) = thread.join()
                && reader.can_spend(part.spent)
            {
                adopt(reader, part, on_directive);
            }
        }
        reader.read_to(text.len(), on_directive);
    });
}
