//! What runs after the goal of an observation, and whether that needs one of its variables.

use super::observed::Seen;
use crate::ir::{Arg, Goal, Kind, Primitive};
use crate::syntax::{TermId, VarId};

/// The goals from a clause's body down to the one that is written as `term`.
pub(super) fn path_to<'a>(seen: &Seen<'a>, term: TermId) -> Vec<&'a Goal> {
    fn search<'a>(goal: &'a Goal, term: TermId, path: &mut Vec<&'a Goal>) -> bool {
        path.push(goal);
        let mut found = false;
        goal.each_part(|part| found = found || search(part, term, path));
        found || goal.term == term || path.pop().is_none()
    }
    let mut path = Vec::new();
    seen.context
        .ir
        .clause(seen.site.id)
        .body
        .iter()
        .for_each(|body| _ = search(body, term, &mut path));
    path
}

/// The goals that see the bindings of the observation's goal, in the order that they run.
pub(super) fn goals_after<'a>(seen: &Seen<'a>) -> Vec<&'a Goal> {
    let mut after = Vec::new();
    for pair in path_to(seen, seen.observation.goal).windows(2).rev() {
        let is_inner = |goal: &Goal| std::ptr::eq(goal, pair[1]);
        match &pair[0].kind {
            Kind::And(goals) => after.extend(goals.iter().skip_while(|it| !is_inner(it)).skip(1)),
            Kind::Or(branches) => after.extend(
                branches
                    .iter()
                    .find(|it| it.condition.as_ref().is_some_and(is_inner))
                    .map(|it| &it.body),
            ),
            Kind::Not(_) | Kind::Collect(_) | Kind::Later(_) => break,
            _ => {}
        }
    }
    after
}

/// Where a variable stands in a term.
pub(super) fn occurrence(seen: &Seen, var: VarId, term: TermId) -> Option<TermId> {
    seen.site.terms.subterms(term).find(|&it| seen.site.terms.var(it) == Some(var))
}

/// The next place that has the variable, outside a negation.
pub(super) fn next_use(seen: &Seen, var: VarId) -> Option<TermId> {
    fn within(seen: &Seen, var: VarId, goal: &Goal) -> Option<TermId> {
        let mut found = None;
        match goal.kind {
            Kind::Not(_) | Kind::Bind(Arg::Var(_), _) => {}
            Kind::And(_) | Kind::Or(_) => {
                goal.each_part(|part| found = found.or_else(|| within(seen, var, part)))
            }
            _ => found = occurrence(seen, var, goal.term),
        }
        found
    }
    goals_after(seen).into_iter().find_map(|goal| within(seen, var, goal))
}

/// Whether a later goal may let just a part of the variable's type through.
pub(super) fn is_tested_later(seen: &Seen, var: VarId) -> bool {
    let is_test = |goal: &Goal| match goal.call() {
        Some(call) => {
            matches!(
                call.primitive,
                Some(Primitive::NotIdentical | Primitive::NotUnify | Primitive::Dif)
            ) || seen
                .context
                .declaration(&seen.site, call.callee)
                .is_some_and(|it| seen.context.type_test(&seen.site, it, call).is_some())
        }
        None => matches!(goal.kind, Kind::Not(_)),
    };
    goals_after(seen).into_iter().any(|it| is_test(it) && occurrence(seen, var, it.term).is_some())
}
