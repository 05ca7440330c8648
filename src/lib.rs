//! A static type checker for Prolog and constraint logic programs. Start at [`Checker`].

mod analysis;
mod api;
mod check;
mod cli;
mod constraints;
mod declarations;
mod diagnostics;
#[cfg(any(fuzzing, test))]
pub mod fuzzing;
mod ide;
mod index;
mod infer;
mod ir;
mod limits;
mod lsp;
mod program;
mod project;
mod rules;
mod solver;
mod source;
mod syntax;
mod tasks;
mod types;

pub use api::{Answer, Checker, Error};
#[doc(hidden)]
pub use cli::run;
pub use diagnostics::{Code, Diagnostic, Label, Location, Report, Severity, Summary};
pub use syntax::Dialect;
