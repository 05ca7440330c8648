//! Tests of the `poterm` command that need nothing but Rust.
#![cfg(test)]

mod front;
