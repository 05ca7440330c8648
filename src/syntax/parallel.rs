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
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};

/// Less text would not repay a thread.
pub(super) const SHARE: usize = 256 << 10;

/// The text whose terms a processor's own cache holds with ease.
pub(super) const STRETCH: usize = 32 << 10;

/// How much a [`Parsed`] held when its reader stood `at` the end of a clause.
#[derive(Clone, Copy, Default)]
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
    fn adopt(&mut self, ahead: &mut Ahead, listener: &mut dyn Listener) {
        let Ahead { parsed: other, directives, end } = ahead;
        let before = self.size();
        let (parsed, first) = (&mut self.parsed, before.var_names as u32);
        parsed.sentences.extend(other.sentences.iter().map(|sentence| Sentence {
            term: before.terms.shift(sentence.term),
            span: sentence.span,
            vars: first + sentence.vars.start..first + sentence.vars.end,
        }));
        parsed.terms.append(&mut other.terms);
        parsed.var_names.append(&mut other.var_names);
        parsed.docs.append(&mut other.docs);
        parsed.ignores.append(&mut other.ignores);
        self.at = *end;
        for &mut (goal, size) in directives {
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
    /// Buffers that have served, and cost no fresh memory.
    spare: Mutex<Vec<Parsed>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Queue<'_> {
    fn take(&self) -> Option<usize> {
        Some(self.taken.fetch_add(1, Ordering::Relaxed)).filter(|&it| it < self.stretches.len())
    }

    /// The reader sees no further than the stretch's last newline, so a wrong guess costs little.
    fn read_ahead(&self, index: usize) -> Ahead {
        let Range { start, end } = self.stretches[index];
        let syntax = lock(&self.syntax).clone();
        let mut reader = Reader::new(self.text.get(..=end).unwrap_or(self.text), syntax);
        let spare = lock(&self.spare).pop();
        match spare {
            Some(spare) => {
                reader.parsed =
                    Parsed { syntax: reader.parsed.syntax, errors: Vec::new(), ..spare };
                reader.go_back(Size::default());
            }
            None => {
                reader.parsed = Parsed::new(reader.parsed.syntax, self.text.len());
                reader.parsed.reserve_for(end - start);
            }
        }
        reader.at = start;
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

/// Reads all of the text on this thread, and on `threads - 1` more of its pool as they come free.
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
        spare: Mutex::default(),
    };
    rayon::in_place_scope(|scope| {
        // A thread that ran far ahead would only fill fresh memory.
        let (sender, receiver) = mpsc::sync_channel(4 * threads);
        for sender in std::iter::repeat_n(sender, threads - 1) {
            scope.spawn(move |_| {
                std::iter::from_fn(|| queue.take())
                    .try_for_each(|index| sender.send((index, queue.read_ahead(index))).ok());
            });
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
            if let Some(mut ahead) = ready[index].take() {
                if reader.at == stretch.start && reader.parsed.syntax == ahead.parsed.syntax {
                    reader.adopt(&mut ahead, listener);
                }
                lock(&queue.spare).push(ahead.parsed);
            }
            reader.read_to(stretch.end, listener);
            listener.stretch(&mut reader.parsed);
            lock(&queue.syntax).clone_from(&reader.parsed.syntax);
        }
    });
}
