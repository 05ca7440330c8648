//! `never-succeeds`: the goal has no answer, whatever is passed in. It fails or raises. What could
//! work by accident is `suspicious` instead.

use super::observed::Seen;
use crate::analysis::Event;
use crate::diagnostics::problem::{Evidence, Problem};
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::program::Key;
use crate::source::Place;
use crate::syntax::{Atom, write_atom};

#[derive(Debug)]
enum NoAnswer {
    False,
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

impl Finding for NoAnswer {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, draft) =
            (wording.quoted(place), |message| wording.draft(Code::NeverSucceeds, place, message));
        match self {
            NoAnswer::False => draft(format!("{term} is false for the values that reach it"))
                .label(place, "this fails"),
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
