//! `never-succeeds`: the goal has no answer, whatever is passed in. It fails or raises. What could
//! work by accident is `suspicious` instead.

use super::Facts;
use super::observed::Seen;
use crate::analysis::Event;
use crate::diagnostics::problem::{Evidence, Problem};
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::Primitive;
use crate::program::{Callee, ClauseId, Key, PredId};
use crate::source::Place;
use crate::syntax::{Atom, write_atom};
use crate::types::Order;

#[derive(Debug)]
enum NoAnswer {
    False,
    NoBaseCase(Key),
    NoKey { key: Key, known: Vec<Key>, holder: Evidence, raises: bool },
}

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let (fault, at) = match &seen.observation.event {
        // As the cause of what is said of a call, the bare disagreement reads best.
        Event::Clash(clash) if seen.is_cause => {
            return Some(seen.report(Code::TypeMismatch, clash));
        }
        Event::Clash(clash) => return Some(seen.report(Code::NeverSucceeds, clash)),
        Event::False => (NoAnswer::False, seen.observation.goal),
        &Event::NoKey { at, key, ref known, holder, raises } => {
            let as_key = |name: Atom| Key::new(name, 0);
            (
                NoAnswer::NoKey {
                    key: as_key(key),
                    known: known.iter().copied().map(as_key).collect(),
                    holder,
                    raises,
                },
                at,
            )
        }
        _ => return None,
    };
    Some(fault.at(seen.site.place(at)))
}

/// A predicate whose every clause calls it again with less is not meant to be a loop.
pub(super) fn check_base_cases(facts: &Facts) -> Vec<Problem> {
    let (lowered, order) = (facts.lowered, Order::new(&facts.lowered.declarations.hierarchy));
    let check = |preds: &[PredId]| {
        let (&[id], pred) = (preds, lowered.program.pred(preds[0])) else { return None };
        let first = *pred.clauses.first().filter(|it| lowered.is_reported(it.part.file))?;
        let call = descent(lowered, id, first)?;
        pred.clauses.iter().try_for_each(|&clause| descent(lowered, id, clause).map(drop))?;
        let summary = facts.analysis.summary_of(&order, id)?;
        (summary.exit.is_none() && !summary.throws).then(|| NoAnswer::NoBaseCase(pred.key).at(call))
    };
    facts.analysis.components().filter_map(check).collect()
}

/// A clause's call of its own predicate, if that is given a part of an argument or follows a comparison.
fn descent(lowered: Lowered, pred: PredId, id: ClauseId) -> Option<Place> {
    let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
    let mut calls = clause.goals().iter().filter_map(|goal| Some((goal.term, goal.call()?)));
    let mut is_bounded = false;
    let (term, call) = calls.find(|(_, call)| {
        is_bounded |= matches!(call.primitive, Some(Primitive::Compare(_)));
        call.callee == Callee::Pred(pred)
    })?;
    let is_part = clause.head(&site).zip(&call.args).any(|(whole, part)| {
        let (mut is_part, part) = (false, part.var(site.terms));
        whole.each_var(site.terms, |var| is_part |= Some(var) == part);
        is_part && whole.var(site.terms).is_none()
    });
    (is_bounded || is_part).then(|| site.place(term))
}

impl Finding for NoAnswer {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, draft) =
            (wording.quoted(place), |message| wording.draft(Code::NeverSucceeds, place, message));
        match self {
            NoAnswer::False => draft(format!("{term} is false for the values that reach it"))
                .label(place, "this fails"),
            NoAnswer::NoBaseCase(key) => {
                draft(format!("{key} has no base case, so this can never succeed"))
                    .label(place, "every clause calls it again")
                    .help("add a clause for the case where the recursion ends")
            }
            NoAnswer::NoKey { key, known, holder, raises } => draft(format!(
                "there is no key `{}` in {}",
                write_atom(key.name),
                wording.noun(holder.ty)
            ))
            .label(place, if *raises { "this raises an existence error" } else { "this fails" })
            .label(holder.at, "its keys are known from here")
            .suggest(place, *key, known),
        }
    }
}
