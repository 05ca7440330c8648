//! The declarations that `poterm infer` proposes. No report rests on these: what a predicate really
//! requires is its summary in `analysis`, and the types at the leaves of a proposal come from there.
//!
//! `flow` puts the positions that hold the same terms into `classes`. From those, `signature` reads
//! each predicate's type and `data` proposes new types. `modes` adds the ways to call a predicate,
//! and `guess` is the declaration that comes of it, with the weaker ones to fall back on.

mod answers;
mod classes;
mod data;
mod flow;
mod guess;
mod modes;
mod names;
mod principal;
mod readable;
mod signature;

pub(crate) use data::{DataType, data_types};
pub(crate) use guess::{Guess, Spot, Text};
pub(crate) use modes::Modes;
pub(crate) use principal::{principal, variables};
pub(crate) use signature::signatures;
