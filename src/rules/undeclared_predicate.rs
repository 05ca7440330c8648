//! `undeclared-predicate`, which only `--strict` asks for.

use super::Facts;
use crate::declarations::Authority;
use crate::diagnostics::Finding;
use crate::diagnostics::problem::{Definition, Problem};
use crate::index::Lowered;
use crate::program::PredId;

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let preds = (0..facts.lowered.program.preds.len() as PredId).take_while(|_| facts.is_strict);
    preds.filter_map(|pred| undeclared(facts.lowered, pred)).collect()
}

/// With `--strict`: a module's export, or any predicate of a script, that has no declaration.
fn undeclared(lowered: Lowered, id: PredId) -> Option<Problem> {
    let program = lowered.program;
    let pred = program.pred(id);
    let first = *pred.clauses.first()?;
    let is_public =
        program.scope(pred.scope).exports.as_ref().is_none_or(|it| it.contains(&pred.key))
            && first.part.scope == pred.scope;
    let is_declared =
        lowered.declarations.own(id).is_some_and(|it| it.authority != Authority::Documented);
    (is_public && !is_declared).then_some(
        Definition::Undeclared(pred.key)
            .at(program.place(first.part.file, program.clause(first).head?)),
    )
}
