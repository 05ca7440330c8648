//! A static type checker for Prolog and constraint logic programs.

mod check;
mod constraints;
mod declarations;
mod diagnostics;
mod flow;
#[cfg(fuzzing)]
pub mod fuzzing;
mod infer;
mod limits;
mod program;
mod solver;
mod source;
mod syntax;
mod types;
