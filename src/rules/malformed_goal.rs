//! Goals that are wrong whatever their variables hold: a lambda with too many parameters, a call
//! that a module's signature hides, and nesting past the limit.

use super::Facts;
use crate::diagnostics::Finding;
use crate::diagnostics::problem::{self, Breach, Definition, Item, Limit, Problem, Promiser};
use crate::index::Lowered;
use crate::ir::{Call, Kind, Site};
use crate::program::Callee;

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let mut problems = Vec::new();
    for id in facts.lowered.reported_clauses() {
        let site = facts.lowered.site(id);
        facts.lowered.ir.clause(id).walk(&mut |goal| {
            let place = || site.place(goal.term);
            problems.extend(match &goal.kind {
                &Kind::TooFewArguments { wanted, given } => {
                    Some(Definition::LambdaArity { wanted, given }.at(place()))
                }
                Kind::TooDeep => Some(problem::Kind::Limit(Limit::GoalDepth).at(place())),
                Kind::Call(call) => withheld(facts.lowered, &site, call).map(|it| it.at(place())),
                _ => None,
            });
        });
    }
    problems
}

fn withheld(lowered: Lowered, site: &Site, call: &Call) -> Option<Breach> {
    let Lowered { program, declarations, .. } = lowered;
    let Callee::Pred(pred) = call.callee else { return None };
    if !declarations.is_withheld(program, site.home, pred) {
        return None;
    }
    let (con, promised) = declarations.interfaces.of_module(program.pred(pred).scope).next()?;
    let (promiser, item) = (Promiser::Signature(con.name), Item::Hidden(call.key));
    Some(Breach { promiser, promised, given: None, item })
}
