//! `suspicious`: an atom is written where a built-in takes a stream, and is hardly an alias that the
//! program makes: it is a piece of text, another language's name for a standard stream, or a
//! misspelling of Prolog's.

use super::Facts;
use crate::declarations::Authority;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, may_be_near};
use crate::index::Lowered;
use crate::ir::{Call, Site};
use crate::program::{Callee, ClauseId, ClauseKind, Part};
use crate::source::Place;
use crate::syntax::Atom;
use crate::types::Ty;
use rustc_hash::FxHashSet;

/// The aliases that every program has, each with its name in C.
const STANDARD: [(&str, &str); 5] = [
    ("user_input", "stdin"),
    ("user_output", "stdout"),
    ("user_error", "stderr"),
    ("current_input", "stdin"),
    ("current_output", "stdout"),
];

#[derive(Debug)]
struct NoStream {
    meant: Option<&'static str>,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let lowered = facts.lowered;
    let mut problems = Vec::new();
    let is_meant_to_work =
        |&id: &ClauseId| lowered.program.clause(id).kind != ClauseKind::Test(true);
    for part in lowered.reported_parts() {
        let mut found = Vec::new();
        for id in lowered.program.clauses_of(part).filter(is_meant_to_work) {
            let site = lowered.site(id);
            lowered.ir.clause(id).walk(&mut |goal| {
                found.extend(goal.call().and_then(|it| no_stream(lowered, &site, it)))
            });
        }
        if !found.is_empty() {
            let made = aliases(lowered, part);
            problems.extend(found.into_iter().filter(|it| !made.contains(&it.0)).map(|it| it.1));
        }
    }
    problems
}

/// Each `Name` that stands in an `alias(Name)`.
fn aliases(lowered: Lowered, part: Part) -> FxHashSet<Atom> {
    let (program, terms) = (lowered.program, lowered.program.unit(part.file).terms());
    let all = program
        .clauses_of(part)
        .flat_map(|id| program.clause(id).parts())
        .flat_map(|it| terms.subterms(it));
    let alias = |term| match terms.callable(term)? {
        (name, &[alias]) if name.text() == "alias" => terms.atom(alias),
        _ => None,
    };
    all.filter_map(alias).collect()
}

fn no_stream(lowered: Lowered, site: &Site, call: &Call) -> Option<(Atom, Problem)> {
    let (Callee::Pred(pred), terms) = (call.callee, site.terms) else { return None };
    let term = call.args.first()?.written()?;
    let name = terms
        .atom(term)
        .filter(|_| lowered.program.scope(lowered.program.pred(pred).scope).is_prelude)?;
    let declared = lowered.declarations.seen_from(lowered.program, site.home, pred)?;
    let takes_stream =
        |ty: Ty| ty.con().is_some_and(|it| matches!(it.name.text(), "stream" | "output_sink"));
    if declared.authority != Authority::Prelude
        || !declared.signatures.iter().all(|it| takes_stream(it.erased.args()[0]))
    {
        return None;
    }
    let is_like =
        |&(own, in_c): &(&str, &str)| name.text() == in_c || may_be_near(name, Atom::new(own));
    let meant = STANDARD.into_iter().find(is_like).map(|it| it.0);
    let is_text = name.text().contains(|it: char| it.is_whitespace() || ".,:!?".contains(it));
    let is_standard = STANDARD.iter().any(|it| it.0 == name.text());
    ((is_text || meant.is_some()) && !is_standard)
        .then(|| (name, NoStream { meant }.at(site.place(term))))
}

impl Finding for NoStream {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let draft = wording
            .draft(
                Code::Suspicious,
                place,
                format!(
                    "{} is taken for a stream, but no stream has that alias",
                    wording.quoted(place)
                ),
            )
            .label(place, "this raises an existence error");
        match self.meant {
            Some(meant) => draft.help(format!("did you mean `{meant}`?")).fix(
                format!("Change to `{meant}`"),
                place,
                meant.to_owned(),
                false,
            ),
            None => draft,
        }
    }
}
