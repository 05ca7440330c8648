//! Decoding and reading, in each dialect.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| poterm::fuzzing::reader(bytes));
