//! The phases put together: what each command asks of the checker. Files come through
//! [`Files`](crate::source::Files), and results go back as data or text; nothing is printed.

mod analysis;
mod definitions;
mod derive;
mod describe;
mod hierarchy;
mod ignores;
mod inference;
mod schedule;
mod solve;
mod survey;
#[cfg(test)]
mod tests;
mod workspace;
