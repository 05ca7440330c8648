//! Work that is shared among the threads. Results come in the order of the input.
//!
//! Any task may be taken by any thread. Left to itself, rayon cuts a list into a few long runs, and
//! the other threads then wait for the slowest.

use crate::limits::CLAUSES_A_TASK;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::vec::IntoIter;

/// One task for each item, such as a file.
pub(crate) fn each<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> R + Sync,
) -> IntoIter<R> {
    let results: Vec<Mutex<Option<R>>> = items.iter().map(|_| Mutex::new(None)).collect();
    run(items.len(), &|at| {
        let result = work(&items[at]);
        *results[at].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
    });
    Vec::from_iter(results.into_iter().filter_map(|it| it.into_inner().ok()?)).into_iter()
}

/// One task for each run of small items, such as clauses. The runs do not depend on the threads.
pub(crate) fn chunks<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&'a [T]) -> R + Sync,
) -> IntoIter<R> {
    each(&Vec::from_iter(items.chunks(CLAUSES_A_TASK)), |chunk| work(chunk))
}

/// What `work` gives for each small item.
pub(crate) fn map<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> R + Sync,
) -> Vec<R> {
    flat_map(items, |it| [work(it)])
}

/// All that `work` gives for each small item.
pub(crate) fn flat_map<'a, T: Sync, R: Send, I: IntoIterator<Item = R>>(
    items: &'a [T],
    work: impl Fn(&'a T) -> I + Sync,
) -> Vec<R> {
    chunks(items, |chunk| Vec::from_iter(chunk.iter().flat_map(&work))).flatten().collect()
}

/// Each thread makes a worker, and the items are started in their order. So a task may wait for an
/// earlier one.
pub(crate) fn in_order<T: Sync, W: FnMut(&T)>(items: &[T], worker: impl Fn() -> W + Sync) {
    let next = AtomicUsize::new(0);
    run(rayon::current_num_threads().min(items.len()), &|_| {
        std::iter::from_fn(|| items.get(next.fetch_add(1, Ordering::Relaxed))).for_each(worker());
    });
}

/// It is not generic, so that rayon's scheduling is compiled once.
fn run(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().with_max_len(1).for_each(task);
}
