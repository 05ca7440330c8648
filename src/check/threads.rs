//! The threads that checking must run on: the limits on depth assume their stacks.

use rayon::{ThreadPool, ThreadPoolBuilder};

const STACK: usize = 64 << 20;

fn builder(jobs: Option<usize>) -> ThreadPoolBuilder {
    ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0)).stack_size(STACK)
}

fn cannot_start(error: impl std::fmt::Display) -> String {
    format!("cannot start threads: {error}")
}

pub(crate) fn thread_pool(jobs: Option<usize>) -> Result<ThreadPool, String> {
    builder(jobs).build().map_err(cannot_start)
}

/// A thread that can be one of a pool. Every thread fills caches and a heap of its own as soon as
/// it does any work, so a short run should not use another one first.
pub(crate) struct FirstThread(());

impl FirstThread {
    pub fn run<T: Send + 'static>(work: fn(FirstThread) -> T) -> Result<T, String> {
        let thread = std::thread::Builder::new().stack_size(STACK).spawn(move || work(Self(())));
        let outcome = thread.map_err(cannot_start)?.join();
        Ok(outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    }

    /// Starts the rest of its pool, which lasts as long as the process.
    pub fn start_pool(&self, jobs: Option<usize>) -> Result<(), String> {
        builder(jobs).use_current_thread().build().map(std::mem::forget).map_err(cannot_start)
    }
}
