//! `unknown-predicate`: a predicate that only `assert` makes, and that is not declared dynamic, is
//! called on the way to each of its asserts. So the first call finds no such predicate.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::{Lowered, Mention, Missing};
use crate::ir::{Goal, Kind, Site};
use crate::program::{ClauseId, Gap, Key};
use crate::source::{Place, Span};
use crate::syntax::write_atom;
use rustc_hash::FxHashMap;

#[derive(Debug)]
struct TooEarly {
    key: Key,
    assert: Place,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let (program, mentions) = (facts.lowered.program, &facts.index.mentions);
    let mut by_key = FxHashMap::<_, [Vec<&Missing>; 2]>::default();
    for it in mentions
        .missing
        .iter()
        .filter(|it| matches!(it.mention, Mention::Called | Mention::Asserted))
    {
        by_key.entry((it.scope, it.key)).or_default()[usize::from(it.mention == Mention::Asserted)]
            .push(it);
    }
    let too_early = |((id, key), [calls, asserts]): ((_, Key), [Vec<&Missing>; 2])| {
        let scope = program.scope(id);
        let is_all_seen = scope.gap == Gap::None
            && scope.files.len() == 1
            && scope.tested.is_none()
            && !(mentions.loading.contains_key(&id) || mentions.asserting.contains(&id))
            && !(mentions.emptied.reach(program, key, id)
                || mentions.probed.reach(program, key, id))
            && calls.len().max(asserts.len()) <= crate::limits::COMPARED_CLAUSES;
        let before = |assert: &Missing| {
            calls.iter().find(|call| precedes(facts.lowered, call, assert) == Some(true))
        };
        let (first, others) = asserts.split_first().filter(|_| is_all_seen)?;
        let call = before(first).filter(|_| others.iter().all(|it| before(it).is_some()))?;
        Some(TooEarly { key, assert: first.place }.at(call.place))
    };
    by_key.into_iter().filter_map(too_early).collect()
}

fn site_of<'a>(lowered: Lowered<'a>, it: &Missing) -> Option<Site<'a>> {
    let part = lowered
        .reported_parts()
        .find(|part| (part.file, part.scope) == (it.place.file, it.home))?;
    let index = lowered.program.unit(part.file).clause_at(it.place.span)?;
    Some(lowered.site(ClauseId { part, index }))
}

/// Whether the call is made whenever the assert is reached: earlier in its clause, or first in an
/// earlier clause that takes every call.
fn precedes(lowered: Lowered, call: &Missing, assert: &Missing) -> Option<bool> {
    let (own, other) = (site_of(lowered, call)?, site_of(lowered, assert)?);
    let body = lowered.ir.clause(own.id).body.as_ref()?;
    if own.id == other.id {
        return Some(runs_first(&own, body, call.place.span, assert.place.span));
    }
    let args = own.terms.children(own.clause.head?);
    let vars: Vec<_> = args.iter().map(|&it| own.terms.var(it)).collect::<Option<_>>()?;
    Some(
        lowered.program.pred_of(own.id) == lowered.program.pred_of(other.id)
            && own.id.index < other.id.index
            && (1..vars.len()).all(|at| !vars[..at].contains(&vars[at]))
            && starts_with(&own, body, call.place.span),
    )
}

/// Whether the goal at `call` is the first thing that this one runs.
fn starts_with(site: &Site, goal: &Goal, call: Span) -> bool {
    match &goal.kind {
        Kind::And(goals) => goals.first().is_some_and(|it| starts_with(site, it, call)),
        Kind::Or(branches) => branches
            .first()
            .is_some_and(|it| starts_with(site, it.condition.as_ref().unwrap_or(&it.body), call)),
        Kind::Not(inner) => starts_with(site, inner, call),
        _ => goal.call().is_some() && site.terms.span(goal.term) == call,
    }
}

fn runs_first(site: &Site, goal: &Goal, call: Span, assert: Span) -> bool {
    let has_assert = |it: &Goal| site.terms.span(it.term).contains(assert);
    let parts: Vec<&Goal> = match &goal.kind {
        Kind::And(goals) => goals.iter().collect(),
        Kind::Or(branches) => {
            let tried = branches.iter().map(|it| it.condition.as_ref().unwrap_or(&it.body));
            let taken = branches
                .iter()
                .position(|it| it.condition.iter().chain([&it.body]).any(has_assert));
            let Some(taken) = taken else { return false };
            tried.take(taken + 1).chain([&branches[taken].body]).collect()
        }
        _ => return false,
    };
    let Some(at) = parts.iter().position(|it| has_assert(it)) else { return false };
    parts[..at].iter().any(|it| starts_with(site, it, call))
        || runs_first(site, parts[at], call, assert)
}

impl Finding for TooEarly {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let Key { name, arity } = self.key;
        let message =
            format!("{} is called before it is first asserted, and is not dynamic", self.key);
        wording
            .draft(Code::UnknownPredicate, place, message)
            .label(place, "the first time, this raises an existence error")
            .label(self.assert, "it exists only after this")
            .help(format!("declare `:- dynamic({}/{arity}).`", write_atom(name)))
    }
}
