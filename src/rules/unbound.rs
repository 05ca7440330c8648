//! `unbound`: a variable that nothing can have bound reaches a place that raises on it.

use super::later::{next_use, occurrence, path_to};
use super::observed::Seen;
use crate::analysis::Event;
use crate::diagnostics::problem::{Problem, Subject};
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Goal, Kind};
use crate::program::Key;
use crate::source::{Place, Span};
use crate::syntax::{VarId, atom};

#[derive(Debug)]
struct Unbound {
    /// `None` when it is called as a goal.
    key: Option<Key>,
    has_alternatives: bool,
    subject: Subject,
    way: Option<Place>,
    next_use: Option<Place>,
    /// The goal and those after it, up to one that it could be put behind.
    movable: Vec<Place>,
}

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let Event::Unbound(it) = &seen.observation.event else { return None };
    let (site, place) = (seen.site, |term| seen.site.place(term));
    let var = site.terms.var(it.at).filter(|_| it.way.is_none() && !seen.is_cause);
    let unbound = Unbound {
        key: it.key,
        has_alternatives: it.has_alternatives,
        subject: match site.terms.var(it.at) {
            Some(_) => Subject::Itself,
            None if it.at == seen.observation.goal => Subject::Argument,
            None => Subject::Part,
        },
        way: it.way.map(place),
        next_use: var.and_then(|var| next_use(seen, var)).map(place),
        movable: var.and_then(|var| movable(seen, var)).unwrap_or_default(),
    };
    Some(unbound.at(place(it.at)))
}

/// The goal can be put behind the next call that has the variable, if no call on the way needs a
/// variable that the goal is the first to have.
fn movable(seen: &Seen, var: VarId) -> Option<Vec<Place>> {
    let (site, path) = (seen.site, path_to(seen, seen.observation.goal));
    let [.., Goal { kind: Kind::And(goals), .. }, own] = path[..] else { return None };
    let from = goals.iter().position(|it| std::ptr::eq(it, own))?;
    let to = (from + 1..goals.len()).find(|&at| occurrence(seen, var, goals[at].term).is_some())?;
    let is_old = |other| {
        goals[..from]
            .iter()
            .map(|it| it.term)
            .chain(site.clause.head)
            .any(|it| occurrence(seen, other, it).is_some())
    };
    let mut is_needed = false;
    site.terms.each_var(own.term, |other| {
        is_needed |= other != var
            && !is_old(other)
            && goals[from + 1..=to].iter().any(|it| occurrence(seen, other, it.term).is_some());
    });
    let places: Vec<Place> = goals[from..=to].iter().map(|it| site.place(it.term)).collect();
    let is_comma = |pair: &[Place]| {
        pair[0].span.end <= pair[1].span.start
            && site.unit.source.slice(Span::new(pair[0].span.end, pair[1].span.start)).trim() == ","
    };
    let may_bind = goals[to].call().is_some_and(|it| match it.primitive {
        Some(crate::ir::Primitive::Is) => it.args[0].var(site.terms) == Some(var),
        Some(other) => other == crate::ir::Primitive::Unify,
        None => true,
    });
    let are_calls = goals[from..=to].iter().all(|it| it.call().is_some());
    (!is_needed && are_calls && may_bind && places.windows(2).all(is_comma)).then_some(places)
}

impl Finding for Unbound {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let term = wording.quoted(place);
        let state = match (self.subject, self.way.is_some()) {
            (Subject::Itself, false) => "is unbound",
            (Subject::Itself, true) => "may be unbound",
            (Subject::Part, _) => "has an unbound part",
            (Subject::Argument | Subject::Input, _) => "is called with an unbound argument",
        };
        let need = match self.key {
            None => "is called as a goal".to_owned(),
            Some(key) if key.name == atom::FULL_STOP => "is used as a dict".to_owned(),
            Some(key) if self.has_alternatives => format!("{key} needs it or another argument"),
            Some(key) => format!("{key} needs its value"),
        };
        let mut draft = wording
            .draft(Code::Unbound, place, format!("{term} {state}, but {need}"))
            .label(place, "this raises an instantiation error");
        for (at, remark) in [
            (self.way, "one way through this does not bind it"),
            (self.next_use, "this comes too late to bind it"),
        ] {
            draft = at.into_iter().fold(draft, |draft, at| draft.label(at, remark));
        }
        let [goal, next, ..] = self.movable[..] else { return draft };
        let last = self.movable[self.movable.len() - 1];
        let between = |start, end| wording.text(Place { span: Span::new(start, end), ..goal });
        let moved = [
            between(next.span.start, last.span.end),
            between(goal.span.end, next.span.start),
            wording.text(goal),
        ]
        .concat();
        let order = format!("{} after {}", wording.quoted(goal), wording.quoted(last));
        let whole = Place { span: goal.span.to(last.span), ..goal };
        draft.help(format!("goals run from left to right: put {order}")).fix(
            format!("Put {order}"),
            whole,
            moved,
            false,
        )
    }
}
