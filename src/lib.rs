//! A static type checker for Prolog and constraint logic programs.

mod diagnostics;
#[cfg(fuzzing)]
pub mod fuzzing;
mod source;
mod syntax;
