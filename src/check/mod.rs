//! The phases put together: what each command asks of the checker. Files come through
//! [`Files`](crate::source::Files), and results go back as data or text; nothing is printed.

mod chr;
mod clauses;
mod derive;
mod describe;
mod diff;
mod explain;
mod fold;
mod hierarchy;
mod ignores;
mod inference;
mod linked;
mod progress;
mod solve;
#[cfg(test)]
mod tests;
mod threads;
mod trial;
mod workspace;

pub(crate) use crate::program::Settings;
pub(crate) use explain::Explained;
pub(crate) use inference::Infer;
pub(crate) use linked::Linked;
pub(crate) use progress::Progress;
pub(crate) use solve::Solved;
pub(crate) use threads::{FirstThread, thread_pool};
pub(crate) use workspace::{Failure, Printed, Workspace};
