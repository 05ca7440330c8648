//! How a call selects among a predicate's clauses, and the rules that ask: each is given one
//! predicate at a time.
//!
//! `unifier` holds renamed copies of clauses. `step` reads the goals of a conjunction, `guards` says
//! whether some of them can hold together, and `rivals` finds the clauses worth comparing. On these
//! stand `overlap`, for two clauses that both answer, `usefulness`, for an input that no head takes,
//! and `paths`, for one that the bodies give no answer or two. `way` follows a recursion, and
//! `callers` finds the modes that are not declared.

mod callers;
mod choices;
mod effects;
mod guards;
mod input;
mod overlap;
mod paths;
mod promise;
mod rivals;
mod step;
mod unifier;
mod usefulness;
mod way;

pub(super) use callers::first_use;
pub(crate) use choices::Choices;
pub(super) use guards::{Relation, Test, Verdict};
pub(super) use overlap::Opening;
pub(super) use paths::{NoAnswer, Outcome};
pub(super) use promise::{Promise, Source};
pub(super) use rivals::Rivals;
pub(super) use step::{Step, is_built_in, may_cut, only_prints};
pub(super) use unifier::{Node, Origin, Renamed, Symbol, Unifier};
pub(super) use usefulness::{Witness, uncovered};
pub(super) use way::Way;

use super::{Facts, determinism, endless_recursion, missing_case, unreachable};
use crate::analysis::ClauseSummary;
use crate::declarations::Context;
use crate::diagnostics::problem::Problem;
use crate::index::Lowered;
use crate::program::{ClauseId, ClauseKind, Pred, PredId};
use crate::source::Place;
use crate::tasks;
use crate::types::Order;
use effects::Effects;

const RULES: &[fn(&Subject) -> Vec<Problem>] =
    &[determinism::check, endless_recursion::check, missing_case::check, unreachable::check];

/// A predicate with a clause in a reported file.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    pub facts: &'a Facts<'a>,
    pub context: Context<'a>,
    pub effects: &'a Effects,
    pub id: PredId,
    pub pred: &'a Pred,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let Lowered { program, declarations, ir, .. } = facts.lowered;
    let mut preds: Vec<PredId> =
        facts.lowered.reported_clauses().filter_map(|id| program.pred_of(id)).collect();
    preds.sort_unstable();
    preds.dedup();
    let effects = &Effects::of(facts);
    let of_chunk = |chunk: &[PredId]| {
        let order = &Order::new(&declarations.hierarchy);
        let context = Context { program, declarations, ir, order };
        let mut problems = Vec::new();
        for &id in chunk {
            let subject = Subject { facts, context, effects, id, pred: program.pred(id) };
            order.look_from(declarations.view(program, subject.pred.scope));
            RULES.iter().for_each(|rule| problems.extend(rule(&subject)));
        }
        problems
    };
    let mut problems: Vec<Problem> = tasks::chunks(&preds, of_chunk).flatten().collect();
    // One lost cut may break the promises of several callers.
    problems.sort_by_key(|it| it.place);
    problems.dedup_by_key(|it| it.place);
    problems
}

impl Subject<'_> {
    /// Whether a call runs the clauses that are written, in their order, and no others.
    pub fn runs_as_written(&self) -> bool {
        let is_test = |&id| matches!(self.context.program.clause(id).kind, ClauseKind::Test(_));
        !(self.pred.open || self.pred.rewritten || self.pred.clauses.first().is_none_or(is_test))
    }

    /// The same view of another predicate.
    pub fn other(&self, id: PredId) -> Self {
        Subject { id, pred: self.context.program.pred(id), ..*self }
    }

    pub fn head_place(&self, id: ClauseId) -> Option<Place> {
        let site = self.facts.lowered.site(id);
        Some(site.place(site.clause.head?))
    }

    /// What the analysis makes of a clause, for the calls that its declaration allows.
    pub fn summary(&self, id: ClauseId) -> Option<ClauseSummary> {
        match self.facts.declared.get(&id) {
            Some((_, summary)) => Some(ClauseSummary::clone(summary)),
            None => Some(self.facts.analysis.clause(self.context.order, id, None)?.summary),
        }
    }
}
