//! The rules, one file a code. A rule reads the [`Facts`] that other phases have worked out, and
//! makes problems of them. It changes nothing.

mod discontiguous;
mod malformed_goal;
mod messages;
mod options;
mod other_dialect;
mod other_language;
mod redefinition;
mod singleton;
mod stray_clause;
mod undeclared_predicate;
mod unknown_code;
mod unknown_predicate;
mod unresolved_import;

use crate::diagnostics::problem::Problem;
use crate::index::{Index, Lowered};
use rayon::prelude::*;

pub(crate) struct Facts<'a> {
    pub lowered: Lowered<'a>,
    pub index: &'a Index,
    pub is_strict: bool,
}

const RULES: &[fn(&Facts) -> Vec<Problem>] = &[
    discontiguous::check,
    malformed_goal::check,
    messages::check,
    options::check,
    other_dialect::check,
    other_language::check,
    redefinition::check,
    singleton::check,
    stray_clause::check,
    undeclared_predicate::check,
    unknown_code::check,
    unknown_predicate::check,
    unresolved_import::check,
];

pub(crate) fn check(facts: &Facts) -> Vec<Problem> {
    RULES.par_iter().flat_map_iter(|rule| rule(facts)).collect()
}
