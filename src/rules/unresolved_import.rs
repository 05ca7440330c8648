//! `unresolved-import`: a file that is loaded and cannot be found.

use super::Facts;
use crate::diagnostics::Finding;
use crate::diagnostics::problem::{Definition, Problem};

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let places = facts.lowered.program.unresolved.iter();
    places.map(|&place| Definition::UnresolvedImport.at(place)).collect()
}
