//! `suspicious`: a recursive call has one variable for both a state and the next one, as if Prolog
//! could update it in place. The call then succeeds only if it has nothing to change.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::{Call, Site};
use crate::limits;
use crate::program::{Callee, ClauseId, Key, PredId};
use crate::source::Place;
use crate::syntax::TermId;
use crate::tasks;

#[derive(Debug)]
struct Unchanged {
    key: Key,
    first: Place,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let lowered = facts.lowered;
    let of_call = |&(id, pred): &(ClauseId, PredId)| {
        if lowered.program.pred_of(id) != Some(pred) || !lowered.is_reported(id.part.file) {
            return None;
        }
        let (site, mut found) = (lowered.site(id), None);
        lowered.ir.clause(id).walk(&mut |goal| {
            let call = goal.call().filter(|it| it.callee == Callee::Pred(pred));
            found = found.or_else(|| repeated_state(lowered, &site, pred, call?));
        });
        let is_reported = || facts.observations.iter().any(|it| it.clause == id && it.is_fault());
        let [first, second] = found.filter(|_| !is_reported())?.map(|it| site.place(it));
        Some(Unchanged { key: lowered.program.pred(pred).key, first }.at(second))
    };
    tasks::flat_map(&facts.index.calls.edges, of_call)
}

fn repeated_state(lowered: Lowered, site: &Site, pred: PredId, call: &Call) -> Option<[TermId; 2]> {
    let (terms, head) = (site.terms, site.terms.children(site.clause.head?));
    let var = |at: usize| terms.var(call.args[at].written()?);
    // A constant among the arguments may pick the clause that has nothing to change.
    (0..head.len()).try_for_each(|at| var(at).map(drop))?;
    let arity = head.len().min(limits::PATTERN_SYMBOLS);
    let mut pairs = (0..arity).flat_map(|second| (0..second).map(move |first| [first, second]));
    let is_state = |&[first, second]: &[usize; 2]| {
        var(first) == var(second)
            && (is_same_shape(site, head[first], head[second])
                || [first, second].iter().all(|&at| terms.var(head[at]).is_some())
                    && terms.var(head[first]) != terms.var(head[second])
                    && is_accumulator(lowered, pred, first, second))
    };
    let [first, second] = pairs.find(is_state)?;
    Some([call.args[first].written()?, call.args[second].written()?])
}

/// Whether two compounds are one and the same, over variables.
fn is_same_shape(site: &Site, one: TermId, other: TermId) -> bool {
    let terms = site.terms;
    let mut pairs = terms.children(one).iter().zip(terms.children(other));
    !terms.children(one).is_empty()
        && Key::of(terms, one) == Key::of(terms, other)
        && pairs.all(|(&a, &b)| terms.var(a).is_some() && terms.var(a) == terms.var(b))
}

/// Whether the first clause of a predicate ends the recursion by giving one argument for the other.
fn is_accumulator(lowered: Lowered, pred: PredId, first: usize, second: usize) -> bool {
    lowered.program.pred(pred).clauses.first().is_some_and(|&id| {
        let site = lowered.site(id);
        let head = site.clause.head.map_or(&[][..], |it| site.terms.children(it));
        let var = |at: usize| site.terms.var(head[at]);
        var(first).is_some()
            && var(first) == var(second)
            && (0..head.len()).any(|at| var(at).is_none())
    })
}

impl Finding for Unchanged {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, key) = (wording.quoted(place), self.key);
        let message = format!(
            "{term} is both what {key} is given and what it gives back, but a variable has only one value"
        );
        wording
            .draft(Code::Suspicious, place, message)
            .label(self.first, "this is the same variable")
            .label(place, "this does not assign")
            .help("use a new variable for the new value")
    }
}
