//! `suspicious`: a declared clause has both `[X|Xs]` and `[X, Xs]`. A type that holds lists of itself,
//! as JSON's does, allows the second, and still it is hardly meant.

use super::Facts;
use super::selection::is_built_in;
use crate::analysis::Observation;
use crate::declarations::Role;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Call, Primitive, Site};
use crate::program::Callee;
use crate::source::Place;
use crate::syntax::{TermId, Terms, VarId, atom};
use rustc_hash::FxHashMap;

#[derive(Debug)]
struct Comma {
    /// The list that has the variable for its tail.
    with_bar: Place,
}

impl Finding for Comma {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (list, other) = (wording.quoted(place), wording.quoted(self.with_bar));
        wording
            .draft(
                Code::Suspicious,
                place,
                format!("{list} has two elements, but looks meant for {other}"),
            )
            .label(self.with_bar, "here the second is the rest of the list")
            .help("write `|` for the comma")
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    facts.declared.keys().filter_map(|&id| in_clause(facts, &facts.lowered.site(id))).collect()
}

fn in_clause(facts: &Facts, site: &Site) -> Option<Problem> {
    let (terms, clause) = (site.terms, facts.lowered.ir.clause(site.id));
    let mut args: Vec<TermId> = clause.head(site).filter_map(|it| it.written()).collect();
    clause.walk(&mut |goal| {
        let calls = goal.call().filter(|it| !takes_any_terms(facts, site, it));
        args.extend(calls.into_iter().flat_map(|it| &it.args).filter_map(|it| it.written()));
    });
    let with_bar: FxHashMap<_, _> =
        args.iter().filter_map(|&it| Some((cell(terms, it)?, it))).collect();
    let slip = |&list: &TermId| {
        let &[first, second] = &terms.proper_list(list)?[..] else { return None };
        Some((list, *with_bar.get(&(terms.var(first)?, terms.var(second)?))?))
    };
    let (list, other) = args.iter().filter(|_| !with_bar.is_empty()).find_map(slip)?;
    let place = |it: &Observation| facts.lowered.site(it.clause).place(it.goal).span;
    let is_at = |it: &Observation| it.clause == site.id && place(it).contains(terms.span(list));
    (!facts.observations.iter().any(|it| is_at(it) && it.is_fault()))
        .then(|| Comma { with_bar: site.place(other) }.at(site.place(list)))
}

/// The variables of `[X|Xs]`.
fn cell(terms: &Terms, term: TermId) -> Option<(VarId, VarId)> {
    let (first, rest) = terms.binary(term, atom::CONS)?;
    terms.var(first).zip(terms.var(rest))
}

/// Whether a call takes a list of terms of any kinds, as `format/2` does.
fn takes_any_terms(facts: &Facts, site: &Site, call: &Call) -> bool {
    let Callee::Pred(pred) = call.callee else { return true };
    let has_arguments =
        facts.lowered.declarations.own(pred).is_none_or(|it| it.role(Role::Arguments).is_some());
    has_arguments || is_built_in(site, call) && call.primitive == Some(Primitive::Univ)
}
