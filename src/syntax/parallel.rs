//! Reads a file stretch by stretch, a large one on several threads, with the result that one thread
//! would give.
//!
//! A stretch is read ahead on two guesses: that it starts where a clause ends, and that the syntax
//! will still be what it is now. What is read ahead is kept only as far as both prove true and its
//! clauses are good; the rest is read again in order.

use super::reader::{Listener, Reader};
use super::term::Mark;
use super::{Parsed, Sentence, Syntax, TermId};
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;

/// Less text would not repay a thread.
pub(super) const SHARE: usize = 256 << 10;

/// The text whose terms a processor's own cache holds with ease.
pub(super) const STRETCH: usize = 32 << 10;

/// Ample for the grammar's deepest brackets.
const STACK: usize = 16 << 20;

/// How much a [`Parsed`] held when its reader stood `at` the end of a clause.
#[derive(Clone, Copy)]
struct Size {
    at: usize,
    terms: Mark,
    sentences: usize,
    var_names: usize,
}

/// The good clauses at the start of a stretch, read with no directive obeyed.
struct Ahead {
    parsed: Parsed,
    /// The goal of each directive, and the size just after it.
    directives: Vec<(TermId, Size)>,
    end: usize,
}

impl Reader<'_> {
    fn size(&self) -> Size {
        let Parsed { terms, sentences, var_names, .. } = &self.parsed;
        Size {
            at: self.at,
            terms: terms.mark(),
            sentences: sentences.len(),
            var_names: var_names.len(),
        }
    }

    fn go_back(&mut self, size: Size) {
        let (parsed, at) = (&mut self.parsed, size.at as u32);
        parsed.terms.truncate(size.terms);
        parsed.sentences.truncate(size.sentences);
        parsed.var_names.truncate(size.var_names);
        parsed.docs.truncate(parsed.docs.partition_point(|doc| doc.start < at));
        parsed.ignores.truncate(parsed.ignores.partition_point(|comment| comment.start < at));
        self.at = size.at;
    }

    /// Takes over what was read ahead from where the reader stands, up to a change of syntax.
    fn adopt(
        &mut self,
        Ahead { parsed: other, directives, end }: Ahead,
        listener: &mut dyn Listener,
    ) {
        let before = self.size();
        let (parsed, first) = (&mut self.parsed, before.var_names as u32);
        parsed.sentences.extend(other.sentences.iter().map(|sentence| Sentence {
            term: before.terms.shift(sentence.term),
            span: sentence.span,
            vars: first + sentence.vars.start..first + sentence.vars.end,
        }));
        parsed.terms.append(other.terms);
        parsed.var_names.extend(other.var_names);
        parsed.docs.extend(other.docs);
        parsed.ignores.extend(other.ignores);
        self.at = end;
        for (goal, size) in directives {
            self.obey(before.terms.shift(goal), listener);
            if self.parsed.syntax != other.syntax {
                return self.go_back(Size {
                    at: size.at,
                    terms: before.terms.plus(size.terms),
                    sentences: before.sentences + size.sentences,
                    var_names: before.var_names + size.var_names,
                });
            }
        }
    }
}

/// Stretches of about that length, each up to what looks like a full stop at the end of a line.
fn stretches(text: &str, length: usize) -> Vec<Range<usize>> {
    let bytes = text.as_bytes();
    let after = |start: usize| {
        let from = bytes.len().min(start + length);
        let in_comment = |stop: usize| {
            bytes[..stop].iter().rev().take_while(|&&it| it != b'\n').any(|&it| it == b'%')
        };
        let mut stops = memchr::memmem::find_iter(&bytes[from..], b".\n").map(|at| from + at);
        start..stops.find(|&stop| !in_comment(stop)).map_or(bytes.len(), |stop| stop + 1)
    };
    let next = |last: &Range<usize>| (last.end < bytes.len()).then(|| after(last.end));
    std::iter::successors(Some(after(0)), next).collect()
}

/// The stretches, which the threads take in turn.
struct Queue<'a> {
    text: &'a str,
    stretches: Vec<Range<usize>>,
    taken: AtomicUsize,
    syntax: Mutex<Syntax>,
}

impl Queue<'_> {
    fn take(&self) -> Option<usize> {
        Some(self.taken.fetch_add(1, Ordering::Relaxed)).filter(|&it| it < self.stretches.len())
    }

    /// The reader sees no further than the stretch's last newline, so a wrong guess costs little.
    fn read_ahead(&self, index: usize) -> Ahead {
        let Range { start, end } = self.stretches[index];
        let syntax = self.syntax.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let mut reader = Reader::new(self.text.get(..=end).unwrap_or(self.text), syntax);
        reader.at = start;
        reader.parsed.reserve_for((end - start).next_multiple_of(STRETCH / 4));
        let (mut directives, mut good) = (Vec::new(), reader.size());
        while reader.at < end {
            let goal = reader.clause();
            if reader.parsed.sentences.len() == good.sentences {
                break;
            }
            good = reader.size();
            directives.extend(goal.map(|goal| (goal, good)));
        }
        reader.go_back(good);
        Ahead { directives, end: reader.at, parsed: reader.parsed }
    }
}

/// Reads all of the text on this thread and `threads - 1` more.
///
/// The threads are not rayon's. A rayon thread that waits takes on other jobs meanwhile, and one of
/// those might wait in turn for the very file that is being read.
pub(super) fn read(
    reader: &mut Reader,
    length: usize,
    threads: usize,
    listener: &mut dyn Listener,
) {
    let queue = &Queue {
        text: reader.text,
        stretches: stretches(reader.text, length),
        taken: AtomicUsize::new(0),
        syntax: Mutex::new(reader.parsed.syntax.clone()),
    };
    thread::scope(|scope| {
        // A thread that ran far ahead would only fill fresh memory.
        let (sender, receiver) = mpsc::sync_channel(threads);
        for sender in std::iter::repeat_n(sender, threads - 1) {
            let help = move || {
                std::iter::from_fn(|| queue.take())
                    .try_for_each(|index| sender.send((index, queue.read_ahead(index))).ok())
            };
            // If no thread is to be had, this one takes its stretches.
            let _ = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, help);
        }
        let mut ready: Vec<Option<Ahead>> = queue.stretches.iter().map(|_| None).collect();
        for (index, stretch) in queue.stretches.iter().enumerate() {
            // Rather than wait for the thread that has this stretch, read a later one ahead.
            while ready[index].is_none() {
                let arrived = receiver.try_recv().ok().or_else(|| match queue.take() {
                    Some(taken) if taken == index => None,
                    Some(taken) => Some((taken, queue.read_ahead(taken))),
                    None => receiver.recv().ok(),
                });
                let Some((at, ahead)) = arrived else { break };
                ready[at] = Some(ahead);
            }
            if let Some(ahead) = ready[index].take()
                && reader.at == stretch.start
                && reader.parsed.syntax == ahead.parsed.syntax
            {
                reader.adopt(ahead, listener);
            }
            reader.read_to(stretch.end, listener);
            listener.stretch(&mut reader.parsed);
            queue
                .syntax
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .clone_from(&reader.parsed.syntax);
        }
    });
}
