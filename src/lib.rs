//! A static type checker for Prolog and constraint logic programs.

mod diagnostics;
mod source;
mod syntax;
