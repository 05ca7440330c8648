//! Types to print for undeclared predicates and for variables. No report rests on these: what a
//! predicate really requires is its summary in `analysis`.

mod classes;
mod principal;
mod tidy;

pub(crate) use classes::readable;
pub(crate) use principal::{principal, variables};
pub(crate) use tidy::tidy;
