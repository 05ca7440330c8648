//! The phases put together: what each command asks of the checker. Files come through
//! [`Files`](crate::source::Files), and results go back as data or text; nothing is printed.

mod analysis;
mod chains;
mod chr;
mod derive;
mod describe;
mod diff;
mod explain;
mod fold;
mod hierarchy;
mod ignores;
mod inference;
mod schedule;
mod solve;
mod summaries;
#[cfg(test)]
mod tests;
mod threads;
mod workspace;

pub(crate) use crate::program::Settings;
pub(crate) use analysis::Analysis;
pub(crate) use inference::Infer;
pub(crate) use solve::Solved;
pub(crate) use threads::{FirstThread, thread_pool};
pub(crate) use workspace::{Failure, Printed, Progress, Workspace};
