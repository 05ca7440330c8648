//! `suspicious`: the ball of a `catch/3` looks meant for an exception that it cannot match.

use super::observed::Seen;
use crate::analysis::Event;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, may_be_near};
use crate::program::Key;
use crate::source::Place;
use crate::syntax::{Atom, TermId, Terms};
use crate::types::{Head, Sense, Ty};

/// What the built-ins of ISO Prolog throw, inside `error/2`.
const ERRORS: [(&str, usize); 9] = [
    ("instantiation_error", 0),
    ("uninstantiation_error", 1),
    ("type_error", 2),
    ("domain_error", 2),
    ("existence_error", 2),
    ("permission_error", 3),
    ("representation_error", 1),
    ("evaluation_error", 1),
    ("syntax_error", 1),
];

#[derive(Debug)]
enum Miss {
    Thrown(Ty),
    /// It is a standard error, without the `error/2` around it.
    Bare,
    Misspelt {
        written: Key,
        meant: Key,
    },
}

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let Event::Handler { thrown, ball, caught } = seen.observation.event else { return None };
    if !seen.context.order.are_disjoint(thrown, caught, Sense::Values) {
        return None;
    }
    let (miss, at) = standard_error(seen.site.terms, ball)
        .filter(|it| !is_thrown_here(seen, it.1))
        .or_else(|| Some((Miss::Thrown(near_ball(thrown, caught)?), ball)))?;
    Some(miss.at(seen.site.place(at)))
}

/// Whether the file throws a term with the functor of this one, and not inside another.
fn is_thrown_here(seen: &Seen, ball: TermId) -> bool {
    let (terms, sentences) = (seen.site.terms, &seen.site.unit.parsed.sentences);
    sentences.iter().flat_map(|it| terms.subterms(it.term)).any(|it| match terms.callable(it) {
        Some((name, &[thrown])) => {
            name.text() == "throw" && Key::of(terms, thrown) == Key::of(terms, ball)
        }
        _ => false,
    })
}

/// A ball that is thrown, with the name of the one that is caught or nearly.
fn near_ball(thrown: Ty, caught: Ty) -> Option<Ty> {
    let Head::Functor(name) = caught.head() else { return None };
    let stem = |name: Atom| name.text().trim_end_matches(|it: char| it.is_ascii_digit());
    let is_like = |it: &Ty| {
        let Head::Functor(own) = it.head() else { return false };
        may_be_near(own, name) && own.text() != "error" && (own == name || stem(own) != stem(name))
    };
    thrown.members().iter().copied().find(is_like)
}

fn standard_error(terms: &Terms, ball: TermId) -> Option<(Miss, TermId)> {
    let errors = ERRORS.map(|(name, arity)| Key::new(Atom::new(name), arity));
    match terms.callable(ball)? {
        (name, &[formal, _]) if name.text() == "error" => {
            let written =
                Key::of(terms, formal).filter(|it| errors.iter().all(|own| own.name != it.name))?;
            let meant = errors
                .into_iter()
                .find(|it| it.arity == written.arity && may_be_near(written.name, it.name))?;
            Some((Miss::Misspelt { written, meant }, formal))
        }
        _ => Key::of(terms, ball).filter(|it| errors.contains(it)).map(|_| (Miss::Bare, ball)),
    }
}

impl Finding for Miss {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let term = wording.quoted(place);
        let draft = |message| {
            wording
                .draft(Code::Suspicious, place, message)
                .label(place, "the exception goes past this")
        };
        match *self {
            Miss::Thrown(thrown) => draft(format!(
                "{term} does not catch {} that the goal throws",
                wording.noun(thrown)
            )),
            Miss::Misspelt { written, meant } => {
                draft(format!("no built-in throws {term}")).suggest(place, written, &[meant])
            }
            Miss::Bare => {
                let wrapped = format!("error({}, _)", wording.text(place));
                draft(format!(
                    "{term} catches no error of a built-in, since those come inside error/2"
                ))
                .help(format!("catch `{wrapped}`"))
                .fix(format!("Change to `{wrapped}`"), place, wrapped, false)
            }
        }
    }
}
