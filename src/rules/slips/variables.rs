//! A variable that has lost its capital: an atom that the file has nowhere else, in a clause with a
//! variable of that name. The variable has no other occurrence, or flows to the same place
//! and no other atom does.

use super::flow::{Flow, Written};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::source::Place;
use crate::syntax::{Atom, TermId, VarId, atom};
use rustc_hash::FxHashMap;
use std::cell::LazyCell;

#[derive(Debug)]
struct LowerCase {
    var: Place,
}

pub(super) fn check(flow: &Flow) -> Vec<Problem> {
    let atoms = LazyCell::new(|| {
        let mut counts = FxHashMap::<Atom, usize>::default();
        let sentences = &flow.lowered.program.unit(flow.part.file).parsed.sentences;
        let all = sentences.iter().flat_map(|it| flow.terms.subterms(it.term));
        all.filter_map(|it| flow.terms.atom(it)).for_each(|it| *counts.entry(it).or_default() += 1);
        counts
    });
    let slip = |(it, column): (&Written, &[Written])| {
        let name = flow.terms.atom(it.term)?;
        let var = namesake(flow, it, name, column).filter(|_| atoms.get(&name) == Some(&1))?;
        Some(LowerCase { var: flow.place(var) }.at(flow.place(it.term)))
    };
    flow.by_column().flat_map(|all| all.iter().map(move |it| (it, all))).filter_map(slip).collect()
}

/// An occurrence of the variable that an atom may be meant to be.
fn namesake(flow: &Flow, it: &Written, name: Atom, column: &[Written]) -> Option<TermId> {
    let site = flow.lowered.site(it.clause);
    let is_it = |&var: &VarId| {
        let own = site.var_name(var).map(Atom::text);
        own.is_some_and(|own| own.eq_ignore_ascii_case(name.text()) && own != name.text())
    };
    let var = (0..site.clause.vars).find(is_it).filter(|&var| it.holder != Some(var))?;
    let all = site.clause.parts().flat_map(|it| flow.terms.subterms(it));
    let mut occurrences = all.filter(|&it| flow.terms.var(it) == Some(var));
    let first = occurrences.next()?;
    let is_alone = || {
        let mut atoms = column.iter().filter_map(|it| flow.terms.atom(it.term));
        atoms.all(|it| it == name || it == atom::NIL)
    };
    let is_meant = flow.columns.find(it.vars + var) == it.column && !is_label(flow, it, var) && is_alone();
    (occurrences.next().is_none() || is_meant).then_some(first)
}

/// Whether the atom stands beside the variable to name it, as in `[port, Port]` and `port-Port`.
fn is_label(flow: &Flow, it: &Written, var: VarId) -> bool {
    let (terms, clause) = (flow.terms, flow.lowered.program.clause(it.clause));
    let has_both = |parent: TermId| match *terms.children(parent) {
        [own, other] if own == it.term => {
            let next = terms.binary(other, atom::CONS).map_or(other, |it| it.0);
            terms.var(next) == Some(var)
        }
        _ => false,
    };
    clause.parts().flat_map(|it| terms.subterms(it)).any(has_both)
}

impl Finding for LowerCase {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, var) = (wording.quoted(place), wording.quoted(self.var));
        let message = format!("{term} is an atom that nothing else in this file has, and not the variable {var}");
        wording
            .draft(Code::Suspicious, place, message)
            .label(place, "an atom")
            .label(self.var, "the variable")
            .help("a variable starts with a capital")
            .fix(format!("Change to {var}"), place, wording.text(self.var).to_owned(), false)
    }
}
