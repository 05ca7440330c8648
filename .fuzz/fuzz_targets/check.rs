//! The whole check, and the other commands.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| poterm::fuzzing::check(bytes));
