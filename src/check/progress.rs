//! How far a check has come, for another thread to show.

use std::sync::atomic::{AtomicUsize, Ordering};

/// Clauses checked so far, and in all.
#[derive(Default)]
pub(crate) struct Progress {
    pub done: AtomicUsize,
    pub total: AtomicUsize,
}

impl Progress {
    pub(super) fn start(&self, clauses: usize) {
        self.done.store(0, Ordering::Relaxed);
        self.total.store(clauses, Ordering::Relaxed);
    }

    pub(super) fn advance(&self, clauses: usize) {
        self.done.fetch_add(clauses, Ordering::Relaxed);
    }
}
