//! `suspicious`: the goal could work only by accident, or does something that is hardly meant.

use super::later::{goals_after, next_use, occurrence};
use super::observed::Seen;
use crate::analysis::{Circle, Event, UnboundTest, Unused};
use crate::diagnostics::problem::{Evidence, Problem};
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Call, Goal, Primitive};
use crate::program::Key;
use crate::source::Place;
use crate::syntax::{TermId, VarId};

#[derive(Debug)]
enum Suspicion {
    TestOfUnbound { test: UnboundTest, next_use: Option<Place> },
    Copied { next_use: Place },
    Unshared { outer: Place },
    Circular(Circle),
    Unevaluated,
    Valueless { using: Unused, way: Option<Place> },
    NoOption { key: Key, known: Vec<Key>, holder: Evidence },
    Tag(Evidence),
}

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let (site, place) = (seen.site, |term| seen.site.place(term));
    let (suspicion, at) = match seen.observation.event {
        Event::Clash(ref clash) if !clash.is_certain() || seen.is_in_closure() => {
            return Some(seen.report(Code::Suspicious, clash));
        }
        Event::TestOfUnbound { at, test } => {
            let next_use = site.terms.var(at).and_then(|var| next_use(seen, var)).map(place);
            let is_harmless = next_use.is_none() && test == UnboundTest::Negation && !seen.is_cause;
            (Some(Suspicion::TestOfUnbound { test, next_use }).filter(|_| !is_harmless)?, at)
        }
        Event::Copied { at } => (
            Suspicion::Copied { next_use: place(use_after_lambda(seen, site.terms.var(at)?)?) },
            at,
        ),
        Event::Unshared { at } => (
            Suspicion::Unshared { outer: place(use_before_lambda(seen, site.terms.var(at)?)?) },
            at,
        ),
        Event::Circular { at, circle } => (Suspicion::Circular(circle), at),
        Event::Unevaluated { at, var } if !is_evaluated_later(seen, site.terms.var(var)?) => {
            (Suspicion::Unevaluated, at)
        }
        Event::Valueless { at, using, way }
            if using == Unused::Mapped
                || is_for_stream(seen, at)
                || !site.var_name(site.terms.var(at)?)?.text().starts_with('_') =>
        {
            (Suspicion::Valueless { using, way: way.map(place) }, at)
        }
        Event::NoOption { at, key, ref known, holder } => {
            let known = known.iter().map(|&it| Key::new(it, 1)).collect();
            (Suspicion::NoOption { key: Key::new(key, 1), known, holder }, at)
        }
        Event::Tag { at, found } => (Suspicion::Tag(found), at),
        _ => return None,
    };
    Some(suspicion.at(place(at)))
}

/// Whether a goal prints this to a stream. `write(Text, _)` has an argument too many.
fn is_for_stream(seen: &Seen, printed: TermId) -> bool {
    matches!(*seen.site.terms.children(seen.observation.goal), [_, last] if last == printed)
        && seen
            .site
            .terms
            .callable(seen.observation.goal)
            .is_some_and(|it| it.0.text().starts_with("write"))
}

/// Whether a later goal has the variable and is arithmetic or a constraint.
fn is_evaluated_later(seen: &Seen, var: VarId) -> bool {
    let mut is_evaluated = false;
    let mut look = |goal: &Goal| {
        let takes_expressions = |call: &Call| {
            let name = call.key.name.text();
            matches!(call.primitive, Some(Primitive::Is | Primitive::Compare(_)))
                || name.starts_with('#')
                || name == "{}"
        };
        is_evaluated |= goal.call().is_some_and(takes_expressions)
            && occurrence(seen, var, goal.term).is_some();
    };
    goals_after(seen).into_iter().for_each(|it| it.walk(&mut look));
    is_evaluated
}

/// A use of a lambda's variable after the call that runs it, other than in another lambda.
fn use_after_lambda(seen: &Seen, var: VarId) -> Option<TermId> {
    let body = seen.site.clause.body?;
    let end = seen.site.terms.span(seen.observation.goal).end;
    outside_lambdas(seen, var, body)
        .find(|&it| seen.site.terms.span(it).start >= end && next_use(seen, var) == Some(it))
}

fn use_before_lambda(seen: &Seen, var: VarId) -> Option<TermId> {
    let start = seen.site.terms.span(seen.observation.goal).start;
    let in_head = seen.site.clause.head.and_then(|head| occurrence(seen, var, head));
    in_head.or_else(|| {
        outside_lambdas(seen, var, seen.site.clause.body?)
            .find(|&it| seen.site.terms.span(it).end <= start)
    })
}

fn outside_lambdas<'a>(
    seen: &Seen<'a>,
    var: VarId,
    body: TermId,
) -> impl Iterator<Item = TermId> + use<'a> {
    let terms = seen.site.terms;
    let lambdas: Vec<_> = terms
        .subterms(body)
        .filter(|&it| terms.binary(it, crate::syntax::atom::LAMBDA).is_some())
        .collect();
    let is_outside =
        move |term: TermId| lambdas.iter().all(|&it| !terms.span(it).contains(terms.span(term)));
    terms.subterms(body).filter(move |&it| terms.var(it) == Some(var) && is_outside(it))
}

impl Finding for Suspicion {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, draft) =
            (wording.quoted(place), |message| wording.draft(Code::Suspicious, place, message));
        match *self {
            Suspicion::TestOfUnbound { test, next_use } => {
                let (message, here) = match test {
                    UnboundTest::Negation => (
                        "so `\\+` asks whether any value would do, and binds none",
                        "unbound here, and after the negation",
                    ),
                    UnboundTest::Identity => (
                        "so it is identical to nothing else",
                        "comparing does not bind it; `=` does",
                    ),
                    UnboundTest::Unifiability => (
                        "so it unifies with anything, and `\\=` fails",
                        "`dif/2` would wait for its value",
                    ),
                    UnboundTest::Kind => ("so this test fails", "a test does not bind it"),
                };
                let draft = draft(format!("{term} is unbound, {message}")).label(place, here);
                next_use.into_iter().fold(draft, |draft, at| draft.label(at, "it is needed here"))
            }
            Suspicion::Copied { next_use } => draft(format!(
                "the lambda is copied before it runs, so {term} stays unbound outside it"
            ))
            .label(place, "only the copy is bound")
            .label(next_use, "it is needed here")
            .help(format!(
                "share it by writing `{{{}}}/` before the parameters",
                wording.text(place)
            )),
            Suspicion::Unshared { outer } => {
                draft(format!("once this lambda is compiled, its {term} is not the clause's"))
                    .label(place, "a new variable")
                    .label(outer, "the clause's variable")
                    .help(format!(
                        "share it by writing `{{{}}}/` before the parameters",
                        wording.text(place)
                    ))
            }
            Suspicion::Unevaluated => draft(format!("`=` does not evaluate {term}"))
                .label(place, "this stays a term")
                .help("`is` gives the number"),
            Suspicion::Valueless { using, way } => {
                let state = if way.is_some() { "may be unbound" } else { "is unbound" };
                let (message, here) = match using {
                    Unused::Printed => (
                        format!("{term} {state} when it is printed"),
                        "this prints a name like `_123`",
                    ),
                    Unused::Collected => (
                        format!("{term} is collected, but the goal does not bind it"),
                        "each element is a new variable",
                    ),
                    Unused::Mapped => (
                        format!("{term} leaves its result unbound"),
                        "it is called with a new variable, and does not bind it",
                    ),
                };
                let draft = draft(message).label(place, here);
                way.into_iter().fold(draft, |draft, at| {
                    draft.label(at, "one way through this does not bind it")
                })
            }
            Suspicion::Circular(circle) => {
                let message = match circle {
                    Circle::Update(key) => format!(
                        "{term} is both what {key} is given and what it gives back, but a variable has only one value"
                    ),
                    Circle::Element(key) => format!(
                        "{key} is given {term} both as a list and as an element of that list"
                    ),
                    Circle::Arithmetic => format!(
                        "{term} is on both sides of is/2, but a variable has only one value"
                    ),
                    Circle::Unification => format!(
                        "{term} holds the variable that it is unified with, so this fails or makes a cyclic term"
                    ),
                };
                match circle {
                    Circle::Element(_) => {
                        draft(message).label(place, "only a cyclic list holds itself")
                    }
                    _ => draft(message)
                        .label(place, "this does not assign")
                        .help("use a new variable for the new value"),
                }
            }
            Suspicion::NoOption { key, ref known, holder } => {
                draft(format!("{term} is not among the options of {}", wording.noun(holder.ty)))
                    .label(place, "this is never found in the list")
                    .label(holder.at, "its options are known from here")
                    .suggest(place, key, known)
            }
            Suspicion::Tag(found) => {
                let noun = wording.noun(found.ty);
                draft(format!("{term} is the tag of this dict, but is {noun}"))
                    .label(place, "a tag is an atom, or is unbound")
                    .label(found.at, format!("{noun} here"))
            }
        }
    }
}
