//! `never-succeeds`: a loop that is driven by failure lacks the last clause that lets it succeed, and
//! its caller has more to do after it.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::{Goal, Kind};
use crate::program::{Callee, ClauseId, Key, PredId};
use crate::source::Place;
use crate::types::Order;

#[derive(Debug)]
struct NoEnd {
    key: Key,
    fail: Place,
    skipped: Place,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let (lowered, order) = (facts.lowered, Order::new(&facts.lowered.declarations.hierarchy));
    let of_call = |&(id, pred): &(ClauseId, PredId)| {
        let fail = final_fail(lowered, pred).filter(|_| lowered.is_reported(id.part.file))?;
        facts.analysis.summary_of(&order, pred).filter(|it| !it.throws)?;
        let is_call = |it: &Goal| it.call().is_some_and(|it| it.callee == Callee::Pred(pred));
        let mut pairs = lowered.ir.clause(id).goals().windows(2);
        let pair = pairs.find(|it| is_call(&it[0]) && it[1].call().is_some())?;
        let [call, skipped] = [&pair[0], &pair[1]].map(|it| lowered.site(id).place(it.term));
        Some(NoEnd { key: lowered.program.pred(pred).key, fail, skipped }.at(call))
    };
    let mut problems: Vec<Problem> = facts.index.calls.edges.iter().filter_map(of_call).collect();
    problems.dedup_by_key(|it| it.place);
    problems
}

/// The `fail` that ends a predicate's only clause, after at least two other goals.
fn final_fail(lowered: Lowered, pred: PredId) -> Option<Place> {
    let &[id] = &lowered.program.pred(pred).clauses[..] else { return None };
    let [goals @ .., _, last] = lowered.ir.clause(id).goals() else { return None };
    let is_loop = matches!(&last.kind, Kind::Or(branches) if branches.is_empty())
        && goals.iter().all(|it| !matches!(it.kind, Kind::Cut))
        && goals.iter().any(|it| it.call().is_some())
        && lowered.is_inferred(pred)
        && !lowered.program.clause(id).conditional;
    is_loop.then(|| lowered.site(id).place(last.term))
}

impl Finding for NoEnd {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message = format!("{} always ends in `fail`, so this can never succeed", self.key);
        wording
            .draft(Code::NeverSucceeds, place, message)
            .label(self.fail, "no clause follows this one")
            .label(self.skipped, "this is never reached")
            .help("end the loop with a clause that succeeds")
    }
}
