//! How many goals a clause has, and how many of them are checked against a type.

use super::Lowered;
use crate::declarations::Authority;
use crate::ir::{Goal, Kind, Site, Standing};
use crate::program::{Callee, ClauseId, Meta, Program};

#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    pub goals: usize,
    pub typed_goals: usize,
}

impl Counts {
    pub fn of(lowered: Lowered, id: ClauseId) -> Counts {
        let mut counts = Counts::default();
        if !lowered.program.is_checked(id) {
            return Counts { goals: written_goals(lowered.program, id), typed_goals: 0 };
        }
        if let Some(body) = &lowered.ir.clause(id).body {
            counts.add(lowered, &lowered.site(id), body);
        }
        let own = lowered.program.pred_of(id).and_then(|pred| lowered.declarations.own(pred));
        if own.is_some_and(|it| it.authority == Authority::Trusted) {
            counts.typed_goals = 0;
        }
        counts
    }

    /// A closure is an argument, not a goal of the body; a lambda's body is.
    fn add(&mut self, lowered: Lowered, site: &Site, goal: &Goal) {
        let Lowered { program, declarations, .. } = lowered;
        let Kind::Call(call) = &goal.kind else {
            self.goals +=
                usize::from(matches!(goal.kind, Kind::Opaque | Kind::CallVar { scope: None, .. }));
            return goal.each_part(|part| self.add(lowered, site, part));
        };
        self.goals += 1;
        let Callee::Pred(pred) = call.callee else { return };
        let (scope, declared) =
            (program.pred(pred).scope, declarations.seen_from(program, site.home, pred));
        let is_inferred = lowered.is_inferred(pred)
            && (scope == site.home || !declarations.is_private(scope))
            && !declarations.is_withheld(program, site.home, pred);
        self.typed_goals += usize::from(declared.is_some() || is_inferred);
        let runs_grammar = declared.is_some_and(|it| it.behaviour().metas.contains(&Meta::Grammar));
        let closures = call.closures.iter().filter(|it| {
            it.standing == Standing::Argument
                && (it.params.is_empty() || matches!(it.body.kind, Kind::Lambda { .. }))
        });
        let plan = call.plan.iter().filter(|_| !runs_grammar);
        plan.chain(closures.map(|it| &it.body)).for_each(|part| self.add(lowered, site, part));
    }
}

/// The goals of a clause that is not lowered, since it is not compiled as it is written.
fn written_goals(program: &Program, id: ClauseId) -> usize {
    let (clause, terms) = (program.clause(id), program.unit(id.part.file).terms());
    let (mut count, mut pending) = (0, Vec::from_iter(clause.guard.into_iter().chain(clause.body)));
    while let Some(goal) = pending.pop() {
        match terms.callable(goal).map(|(name, args)| (name.text(), args)) {
            Some(("," | ";" | "|" | "->" | "*->", parts @ [_, _]) | ("\\+", parts @ [_])) => {
                pending.extend(parts)
            }
            Some(("!" | "true" | "fail" | "false", [])) => {}
            _ => count += 1,
        }
    }
    count
}
