//! Tests that need a program besides Rust: SWI-Prolog, GNU Prolog or an editor.
//! Run them with `cargo test --test external`. They fail when the program is missing.

mod applications;
mod differential;
mod inference;
mod neovim;
mod prelude;
mod reader;
mod samples;
