//! `suspicious`: slips of the pen in code without declarations. Each is the one term of its kind
//! among the terms that flow together, and is a small edit away from fitting in.
//!
//! `flow`, `walk` and `goals` sort a file's terms into `columns`, with the `shapes` of the libraries.
//! The other files each look for one kind of slip. They run after the other rules, and leave alone
//! the terms of a clause that has been reported.

mod columns;
mod constants;
mod evaluated;
mod flow;
mod goals;
mod lists;
mod shapes;
mod unevaluated;
mod variables;
mod walk;

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::program::{ClauseId, Part};
use crate::source::Place;
use crate::tasks;
use crate::types::Order;
use flow::Flow;
use rustc_hash::{FxHashMap, FxHashSet};

const RULES: &[fn(&Flow) -> Vec<Problem>] =
    &[variables::check, constants::check, lists::check, unevaluated::check, evaluated::check];

pub(super) fn check(facts: &Facts, reported: &[Problem]) -> Vec<Problem> {
    let mut reported: Vec<Place> = reported.iter().map(|it| it.place).collect();
    reported.sort_unstable();
    let shapes = shapes::Shapes::new(facts.lowered.program.preds.len());
    let of_part = |(part, groups): &(Part, Vec<Vec<ClauseId>>)| {
        let order = Order::new(&facts.lowered.declarations.hierarchy);
        let flow = Flow::of(facts.lowered, &order, &shapes, *part, groups, &reported);
        let mut places = FxHashSet::default();
        let mut problems: Vec<Problem> = RULES.iter().flat_map(|rule| rule(&flow)).collect();
        problems.retain(|it| places.insert(it.place));
        problems
    };
    tasks::each(&Vec::from_iter(callees_first(facts)), of_part).flatten().collect()
}

/// The clauses of each reported file, by component of the call graph. The last group has its
/// directives, and the clauses of predicates that other code adds to.
fn callees_first(facts: &Facts) -> FxHashMap<Part, Vec<Vec<ClauseId>>> {
    let (lowered, program) = (facts.lowered, facts.lowered.program);
    let mut groups: FxHashMap<Part, Vec<Vec<ClauseId>>> =
        lowered.reported_parts().map(|part| (part, Vec::new())).collect();
    for preds in facts.analysis.components() {
        let inferred = preds.iter().filter(|&&it| lowered.is_inferred(it));
        let clauses: Vec<ClauseId> =
            inferred.flat_map(|&it| &program.pred(it).clauses).copied().collect();
        for run in clauses.chunk_by(|a, b| a.part == b.part) {
            groups.entry(run[0].part).and_modify(|it| it.push(run.to_vec()));
        }
    }
    let is_left = |&id: &ClauseId| {
        program.pred_of(id).is_none_or(|it| !lowered.is_inferred(it) && flow::is_plain(lowered, it))
    };
    for (&part, groups) in &mut groups {
        groups.push(program.clauses_of(part).filter(is_left).collect());
    }
    groups
}
