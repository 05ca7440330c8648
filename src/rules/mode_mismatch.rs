//! `mode-mismatch`: an argument declared `+` is unbound at a call, or one declared `-` on exit.

use super::Facts;
use super::observed::Seen;
use super::selection::{first_use, is_built_in};
use crate::analysis::{Event, Observation};
use crate::declarations::{Authority, Mode};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Goal, Site};
use crate::program::{Callee, Key};
use crate::source::Place;

/// Each calls its closure on the arguments after that, in order, or on their elements.
const MAPPING: [&str; 6] = ["maplist", "foldl", "convlist", "include", "exclude", "partition"];

#[derive(Debug)]
struct Mismatch {
    key: Key,
    is_result: bool,
    declared: Place,
    /// The branch that leaves it unbound, if others do not.
    way: Option<Place>,
}

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let (at, key, declared, way, is_result) = match &seen.observation.event {
        Event::Unbound(it) => (it.at, it.key?, it.declared?, it.way, false),
        &Event::NoResult { at, key, declared, way } => (at, key, declared, way, true),
        _ => return None,
    };
    let way = way.map(|it| seen.site.place(it));
    Some(Mismatch { key, is_result, declared, way }.at(seen.site.place(at)))
}

/// The analysis takes a closure's arguments to be anything, so an unbound list is looked for here.
pub(super) fn check_closures(facts: &Facts) -> Vec<Problem> {
    let mut problems = Vec::new();
    for &id in facts.declared.keys() {
        let site = facts.lowered.site(id);
        facts.lowered.ir.clause(id).walk(&mut |goal| problems.extend(mapped(facts, &site, goal)));
    }
    problems
}

fn mapped(facts: &Facts, site: &Site, goal: &Goal) -> Option<Problem> {
    let (program, declarations) = (site.program, facts.lowered.declarations);
    let call =
        goal.call().filter(|it| is_built_in(site, it) && MAPPING.contains(&it.key.name.text()))?;
    let [closure] = &call.closures[..] else { return None };
    let inner = closure.body.call()?;
    let Callee::Pred(pred) = inner.callee else { return None };
    let declared = declarations
        .seen_from(program, site.home, pred)
        .filter(|it| it.authority == Authority::Checked)?;
    let own = &declarations.own(program.pred_of(site.id)?)?.signatures[facts.declared[&site.id].0];
    let first = inner.args.len().checked_sub(closure.params.len())?;
    let unbound = (first..inner.args.len()).zip(&call.args[1..]).find_map(|(at, arg)| {
        let is_input = declared.signatures.iter().all(|it| it.mode(at) == Mode::In);
        let in_head = first_use(site, arg.written()?, goal.term)?;
        (is_input && in_head.is_none_or(|it| own.mode(it) == Mode::Out))
            .then_some((at, arg.written()?))
    });
    let (at, arg) = unbound?;
    let declared = declared.signatures[0].place_of(at);
    let is_reported = |it: &Observation| it.clause == site.id && it.is_fault();
    (!facts.observations.iter().any(is_reported)).then(|| {
        Mismatch { key: inner.key, is_result: false, declared, way: None }.at(site.place(arg))
    })
}

impl Finding for Mismatch {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (key, term) = (self.key, wording.quoted(place));
        let is = if self.way.is_some() { "may be" } else { "is" };
        let (message, here, declared) = match self.is_result {
            true => (
                format!("{term} {is} left unbound, but {key} declares it as a result"),
                "nothing binds this",
                "declared `-` here",
            ),
            false => (
                format!("{term} {is} unbound, but {key} declares it as an input"),
                "still unbound here",
                "declared `+` here",
            ),
        };
        let draft = wording
            .draft(Code::ModeMismatch, place, message)
            .label(place, here)
            .label(self.declared, declared);
        self.way
            .into_iter()
            .fold(draft, |draft, way| draft.label(way, "this branch does not bind it"))
    }
}
