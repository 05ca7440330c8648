//! PlDoc comments, from their text to the types that they give.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| poterm::fuzzing::pldoc(bytes));
