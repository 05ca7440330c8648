//! The reasons to say nothing of an observation. Each is a way in which working code has a goal
//! that cannot succeed: the goal is a question whose answer happens to be no, or is there for
//! safety, or for a test.

use super::later::{is_tested_later, path_to};
use super::observed::Seen;
use crate::analysis::{
    Clash, Event, FailedCall, Marks, Meeting, Observation, Outcome, Overlap, Reason, UnboundTest,
};
use crate::diagnostics::may_be_near;
use crate::diagnostics::problem::Basis;
use crate::ir::Kind;
use crate::types::Head;

pub(super) fn is_quiet(seen: &Seen) -> bool {
    let Observation { position, event, .. } = seen.observation;
    if position.expects_error || position.is_defensive && is_question(seen.observation) {
        return true;
    }
    match event {
        Event::Clash(_) if is_alternative_of_phrase(seen) => true,
        Event::Clash(clash) => is_quiet_clash(seen, clash),
        Event::Call(call) => is_quiet_call(seen, call),
        Event::False => position.is_test || !has_no_alternative(seen),
        Event::TestOfUnbound { test: UnboundTest::Kind, .. } => position.is_negated,
        Event::Unbound(_) => position.is_guarded && position.is_negated,
        Event::NoKey { raises, .. } => !raises && position.is_test && !is_misspelt_key(event),
        _ => false,
    }
}

/// Whether the goal only asks something, so that a branch which raises may well start with it.
fn is_question(observation: &Observation) -> bool {
    match &observation.event {
        Event::Clash(clash) if matches!(clash.meeting, Meeting::Argument | Meeting::Checked) => {
            observation.position.is_test || clash.overlap == Overlap::PartOfInput
        }
        Event::Call(_) => observation.position.is_test,
        Event::Unbound(_) | Event::Format(_) => false,
        _ => true,
    }
}

/// Whether the goal is in one of several ways to read the list that the clause gives to `phrase/2`.
fn is_alternative_of_phrase(seen: &Seen) -> bool {
    let path = path_to(seen, seen.observation.goal);
    let mut inside = path.iter().rev().take_while(|it| it.call().is_none());
    path.iter().any(|it| it.call().is_some())
        && path.last().is_some_and(|it| matches!(it.kind, Kind::Terminals { .. } | Kind::Bind(..)))
        && inside.any(|it| matches!(it.kind, Kind::Or(_)))
}

fn is_misspelt_key(event: &Event) -> bool {
    matches!(event, Event::NoKey { key, known, .. } if known.iter().any(|&it| may_be_near(*key, it)))
}

fn is_quiet_clash(seen: &Seen, clash: &Clash) -> bool {
    let position = seen.observation.position;
    let rests_on_declaration = clash.marks[1].has(Marks::DECLARED) && !clash.is_documented();
    let is_argument = matches!(clash.meeting, Meeting::Argument | Meeting::Checked);
    let is_test = matches!(clash.wanted.basis, Basis::Test(_));
    if clash.overlap == Overlap::PartOfResult
        && Some(seen.observation.goal) != seen.site.clause.head
    {
        return seen.site.terms.var(clash.at).is_some_and(|var| is_tested_later(seen, var));
    }
    // A clause may say again what the clauses or branches before it have ruled out.
    if clash.meeting == Meeting::Difference
        && clash.is_of_values
        && !(clash.marks[0] | clash.marks[1]).has(Marks::DECLARED)
    {
        return true;
    }
    if !seen.is_declared() {
        // A literal that is meant to be refused is a test of the predicate.
        let is_refusal = clash.is_written
            && is_argument
            && !rests_on_declaration
            && (position.is_guarded || position.is_negated);
        if is_refusal || is_test && position.is_negated {
            return true;
        }
    }
    if position.is_test
        && [clash.found.basis, clash.wanted.basis].into_iter().any(|it| is_setting(seen, it))
        && clash.meeting == Meeting::Unification
    {
        return true;
    }
    if matches!(clash.overlap, Overlap::OtherWays | Overlap::Ignored)
        && position.is_test
        && matches!(clash.wanted.basis, Basis::Inferred(..))
    {
        return true;
    }
    // Which atoms a program happens to use today is a matter of its data.
    let is_declared = (clash.marks[0] | clash.marks[1]).has(Marks::DECLARED | Marks::DOCUMENTED)
        || matches!(clash.wanted.basis, Basis::Argument(..));
    clash.is_of_values
        && !is_declared
        && !seen.is_declared()
        && !is_misspelt(seen, clash)
        && (position.is_test || !has_no_alternative(seen))
}

/// Whether a type comes from a lone fact, which is there to be edited.
fn is_setting(seen: &Seen, basis: Basis) -> bool {
    let (Basis::Inferred(_, pred, _), program) = (basis, seen.context.program) else {
        return false;
    };
    matches!(program.pred(pred).clauses[..], [only] if program.clause(only).body.is_none() && program.clause(only).vars == 0)
}

/// Whether one side is an atom that looks like a misspelling of one on the other side.
fn is_misspelt(seen: &Seen, clash: &Clash) -> bool {
    let order = seen.context.order;
    let names = |ty| order.functors(ty).into_iter().map(|it| it.0);
    [[clash.found.ty, clash.wanted.ty], [clash.wanted.ty, clash.found.ty]].into_iter().any(|[one, other]| {
        matches!(one.head(), Head::Functor(name) if one.args().is_empty() && name.text().len() > 3 && names(other).any(|it| may_be_near(name, it)))
    })
}

fn is_quiet_call(seen: &Seen, call: &FailedCall) -> bool {
    let (position, observation) = (seen.observation.position, seen.observation);
    let root = observation.chain().last().unwrap_or(observation);
    // A goal on the way that is wrong whatever is passed in has its own report.
    if observation.chain().skip(1).any(|it| it.position.expects_error || it.position.is_guarded) {
        return true;
    }
    // A written call that is expected to fail or raise is a test of the predicate.
    if call.is_ground && (position.is_negated || position.is_guarded) {
        return true;
    }
    let reason = Observation { position: Default::default(), ..observation.clone() }.reason();
    let is_refused = call.clash.as_ref().is_some_and(|it| {
        !(it.is_of_values || is_setting(seen, it.wanted.basis)) || is_misspelt(seen, it)
    });
    let is_collected =
        || path_to(seen, observation.goal).iter().any(|it| matches!(it.kind, Kind::Collect(_)));
    let is_asked = position.is_test || !has_no_alternative(seen) || is_collected();
    // A written call with an else branch shows that the predicate can say no.
    if call.is_ground
        && is_condition(seen)
        && !call.clash.as_ref().is_some_and(|it| is_misspelt(seen, it))
        && reason < Reason::Error
    {
        return true;
    }
    match call.outcome {
        Outcome::Hazard => {
            position.is_conditional
                && !matches!(root.event, Event::Format(_) | Event::NoPredicate { .. })
                || position.is_guarded
        }
        Outcome::EmptyList(_) => false,
        _ if reason == Reason::Error => position.is_guarded && !is_refused,
        _ if is_refused => false,
        Outcome::NoAnswer if reason == Reason::Type => position.is_test && !position.is_negated,
        Outcome::NoAnswer => is_asked,
        Outcome::Doubtful => position.is_test,
    }
}

/// Whether the goal is the whole condition of an if-then-else.
fn is_condition(seen: &Seen) -> bool {
    let [.., outer, own] = path_to(seen, seen.observation.goal)[..] else { return false };
    let Kind::Or(branches) = &outer.kind else { return false };
    let mut conditions = branches.iter().rev().skip(1).filter_map(|it| it.condition.as_ref());
    conditions.any(|it| std::ptr::eq(it, own))
}

/// Whether nothing is there to take over when the goal fails: it is in a directive, in the last
/// clause of its predicate, or after a cut. Elsewhere its failure may be what picks a clause.
fn has_no_alternative(seen: &Seen) -> bool {
    let (program, id) = (seen.context.program, seen.site.id);
    let start = seen.goal().span.start;
    let goals = seen.context.ir.clause(id).goals();
    let is_committed = goals
        .iter()
        .any(|it| matches!(it.kind, Kind::Cut) && seen.site.terms.span(it.term).end <= start);
    is_committed
        || program
            .pred_of(id)
            .is_none_or(|it| program.pred(it).clauses.last() == Some(&id) && !program.pred(it).open)
}
