//! Tests of the `poterm` command that need nothing but Rust.
#![cfg(test)]

mod cases;
mod front;
mod limits;
mod outputs;
