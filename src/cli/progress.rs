//! A progress bar on a terminal, for a run that passes a second.

use super::terminal::is_screen;
use crate::check::Progress;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// Does `work`, and shows its `progress` once a second has passed since `started`.
pub(super) fn shown<T>(started: Instant, progress: &Progress, work: impl FnOnce() -> T) -> T {
    if !is_screen(&std::io::stderr()) {
        return work();
    }
    std::thread::scope(|scope| {
        // Dropped when the work is done, which is what ends the thread.
        let (_working, ended) = channel();
        let follow = move || follow(PATIENCE.saturating_sub(started.elapsed()), progress, &ended);
        // If no thread is to be had, the work goes on without a bar.
        let _ = std::thread::Builder::new().spawn_scoped(scope, follow);
        work()
    })
}

fn follow(mut wait: Duration, progress: &Progress, ended: &Receiver<()>) {
    let mut bar = None;
    while ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
        let bar = bar.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("Checking {bar:30} {pos}/{len} clauses");
            let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
            ProgressBar::new(0).with_style(style).with_finish(ProgressFinish::AndClear)
        });
        bar.set_length(progress.total.load(Relaxed) as u64);
        bar.set_position(progress.done.load(Relaxed) as u64);
        wait = TICK;
    }
}
