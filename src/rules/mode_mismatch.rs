//! `mode-mismatch`: an argument declared `+` is unbound at a call, or one declared `-` on exit.

use super::observed::Seen;
use crate::analysis::Event;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::program::Key;
use crate::source::Place;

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
