//! The rules, one file a code. A rule reads the [`Facts`] that other phases have worked out, and
//! makes problems of them. It changes nothing.

mod asserted_later;
mod call_trace;
mod determinism;
mod discontiguous;
mod doc_mismatch;
mod endless_recursion;
mod failure_loop;
mod format_arguments;
mod fresh_input;
mod handler;
mod later;
mod lost_bar;
mod malformed_goal;
mod messages;
mod missing_case;
mod mixed_types;
mod mode_mismatch;
mod never_succeeds;
mod observed;
mod odd_term;
mod options;
mod other_dialect;
mod other_language;
mod partial_call;
mod quiet;
mod redefinition;
mod repeated_variable;
mod selection;
mod singleton;
mod slips;
mod static_procedure;
mod stray_clause;
mod stream_alias;
mod style;
mod suspicious;
mod syntax;
mod type_errors;
mod unbound;
mod unchanged_state;
mod undeclared_predicate;
mod unknown_code;
mod unknown_predicate;
mod unmatched_rule;
mod unreachable;
mod unresolved_import;
mod wider_result;

pub(crate) use selection::Choices;
pub(crate) use syntax::syntax_errors;

use crate::analysis::{Analysis, ClauseSummary, Observation};
use crate::diagnostics::problem::Problem;
use crate::index::{Index, Lowered};
use crate::program::ClauseId;
use crate::tasks;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// What each declared clause does, under the overload with this index. They are in the order of the
/// program, so that a rule which goes through them reads memory in order.
pub(crate) type DeclaredClauses = IndexMap<ClauseId, (usize, Box<ClauseSummary>), FxBuildHasher>;

pub(crate) struct Facts<'a> {
    pub lowered: Lowered<'a>,
    pub index: &'a Index,
    pub analysis: &'a Analysis<'a>,
    /// What the analysis has seen in the reported files, a clause at a time.
    pub observations: &'a [Observation],
    pub declared: &'a DeclaredClauses,
    pub is_strict: bool,
}

type Rule = fn(&Facts) -> Vec<Problem>;

const RULES: &[Rule] = &[
    asserted_later::check,
    failure_loop::check,
    fresh_input::check,
    lost_bar::check,
    malformed_goal::check,
    messages::check,
    never_succeeds::check_base_cases,
    mode_mismatch::check_closures,
    observed::check,
    odd_term::check,
    options::check,
    other_dialect::check,
    other_language::check,
    redefinition::check,
    repeated_variable::check,
    selection::check,
    static_procedure::check,
    stray_clause::check,
    stream_alias::check,
    unchanged_state::check,
    undeclared_predicate::check,
    unknown_code::check,
    unknown_predicate::check,
    unreachable::check_conditions,
    unresolved_import::check,
];

/// These are about how a clause is written, and so explain nothing that `slips` may find in it.
const STYLE: &[Rule] = &[discontiguous::check, singleton::check];

pub(crate) fn check(facts: &Facts) -> Vec<Problem> {
    let run = |rules: &[Rule]| tasks::each(rules, |rule| rule(facts)).flatten().collect();
    let mut problems: Vec<Problem> = run(RULES);
    let (slips, style): (_, Vec<Problem>) =
        rayon::join(|| slips::check(facts, &problems), || run(STYLE));
    problems.extend(slips.into_iter().chain(style));
    problems
}
