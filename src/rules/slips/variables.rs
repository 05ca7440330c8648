//! A variable that has lost its capital: an atom that nothing matches, in a clause with a variable
//! of that name. The variable has no other occurrence, or flows to the same place.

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
        let (var, first, is_singleton) = namesake(flow, it, name)?;
        let others = || {
            column
                .iter()
                .filter(|other| other.term != it.term)
                .filter_map(|it| flow.terms.atom(it.term))
        };
        let is_lone = || atoms.get(&name) == Some(&1);
        let is_passed = !it.is_in_head && it.holder.is_none() && name.text().len() > 2;
        let is_meant = match is_singleton {
            true => is_lone() || others().all(|it| it != name) && !is_label(flow, it, var),
            false => {
                flow.columns.find(it.vars + var) == it.column
                    && flow.lowered.program.clause(it.clause).body.is_some()
                    && !it.is_in_list
                    && (is_passed || others().all(|it| it == atom::NIL))
                    && !is_label(flow, it, var)
                    && is_lone()
            }
        };
        is_meant.then(|| LowerCase { var: flow.place(first) }.at(flow.place(it.term)))
    };
    flow.by_column().flat_map(|all| all.iter().map(move |it| (it, all))).filter_map(slip).collect()
}

/// The variable that an atom may be meant to be, its first occurrence, and whether that is all.
fn namesake(flow: &Flow, it: &Written, name: Atom) -> Option<(VarId, TermId, bool)> {
    let site = flow.lowered.site(it.clause);
    let is_it = |&var: &VarId| {
        let own = site.var_name(var).map(Atom::text);
        own.is_some_and(|own| own.eq_ignore_ascii_case(name.text()) && own != name.text())
    };
    let var = (0..site.clause.vars).find(is_it).filter(|&var| it.holder != Some(var))?;
    let all = site.clause.parts().flat_map(|it| flow.terms.subterms(it));
    let mut occurrences = all.filter(|&it| flow.terms.var(it) == Some(var));
    Some((var, occurrences.next()?, occurrences.next().is_none()))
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
        let message = format!(
            "{term} is an atom that nothing else in its place matches, and not the variable {var}"
        );
        wording
            .draft(Code::Suspicious, place, message)
            .label(place, "an atom")
            .label(self.var, "the variable")
            .help("a variable starts with a capital")
            .fix(format!("Change to {var}"), place, wording.text(self.var).to_owned(), false)
    }
}
