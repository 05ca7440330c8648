//! A static type checker for Prolog and constraint logic programs.

mod check;
mod cli;
mod constraints;
mod declarations;
mod diagnostics;
mod flow;
#[cfg(fuzzing)]
pub mod fuzzing;
mod infer;
mod limits;
mod lsp;
mod program;
mod project;
mod solver;
mod source;
mod syntax;
mod types;

#[doc(hidden)]
pub use cli::run;
