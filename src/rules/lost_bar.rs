//! `suspicious`: a list that ends in `, Rest]` where `|Rest]` is meant. Either a predicate that recurs
//! over lists has it as an argument, and has `Rest` for that argument on the other side of the
//! recursion; or a declared clause has both `[X|Xs]` and `[X, Xs]`, which a type like JSON's allows.

use super::Facts;
use crate::declarations::Role;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::{Arg, Call, Primitive};
use crate::program::{Callee, ClauseId, PredId};
use crate::source::{Place, Span};
use crate::syntax::{TermId, Terms, VarId, atom};
use crate::tasks;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

#[derive(Debug)]
struct LostBar {
    /// The element before the last, and the last.
    before: Place,
    last: Place,
    /// Where the last is the whole list.
    whole: Place,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let (lowered, edges) = (facts.lowered, &facts.index.calls.edges);
    let in_recursions = tasks::flat_map(edges, |&(id, pred): &(ClauseId, PredId)| {
        let is_recursive =
            lowered.is_reported(id.part.file) && lowered.program.pred_of(id) == Some(pred);
        Some((id, is_recursive.then(|| in_recursion(lowered, id, pred))??))
    });
    let declared = Vec::from_iter(facts.declared.keys().copied());
    let in_declared = tasks::flat_map(&declared, |&id| Some((id, beside_bar(lowered, id)?)));
    let mut found = FxHashMap::<ClauseId, Problem>::from_iter(in_declared);
    // In a declared clause, what the types say of the list comes first.
    if !found.is_empty() {
        facts
            .observations
            .iter()
            .filter(|it| it.is_fault())
            .for_each(|it| _ = found.remove(&it.clause));
    }
    found.extend(in_recursions);
    found.into_values().collect()
}

fn beside_bar(lowered: Lowered, id: ClauseId) -> Option<Problem> {
    let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
    let (terms, mut args) = (site.terms, SmallVec::<[TermId; 16]>::new());
    args.extend(clause.head(&site).filter_map(Arg::written));
    clause.walk(&mut |goal| {
        let calls = goal.call().filter(|it| !takes_any_terms(lowered, it));
        args.extend(calls.into_iter().flat_map(|it| &it.args).filter_map(|it| it.written()));
    });
    args.retain(|it| terms.binary(*it, atom::CONS).is_some());
    args.truncate(crate::limits::COMPARED_CLAUSES);
    args.iter().find_map(|&list| {
        let (before, rest) = terms.binary(list, atom::CONS)?;
        let (last, _) =
            terms.binary(rest, atom::CONS).filter(|it| terms.atom(it.1) == Some(atom::NIL))?;
        let vars = |(one, other)| terms.var(one).zip(terms.var(other));
        let own = vars((before, last))?;
        let (_, whole) = args
            .iter()
            .filter_map(|&it| terms.binary(it, atom::CONS))
            .find(|&it| vars(it) == Some(own))?;
        let [before, last, whole] = [before, last, whole].map(|it| site.place(it));
        Some(LostBar { before, last, whole }.at(site.place(list)))
    })
}

/// Whether a call takes a list of terms of any kinds, as `format/2` does.
fn takes_any_terms(lowered: Lowered, call: &Call) -> bool {
    let Callee::Pred(pred) = call.callee else { return true };
    call.primitive == Some(Primitive::Univ)
        || lowered.declarations.own(pred).is_none_or(|it| it.role(Role::Arguments).is_some())
}

fn in_recursion(lowered: Lowered, id: ClauseId, pred: PredId) -> Option<Problem> {
    let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
    let (terms, mut calls) = (site.terms, Vec::new());
    clause.walk(&mut |goal| calls.extend(goal.call().filter(|it| it.callee == Callee::Pred(pred))));
    clause.head(&site).enumerate().find_map(|(at, own)| {
        let passed =
            || calls.iter().filter_map(|it| it.args.get(at).copied().and_then(Arg::written));
        let own = own.written()?;
        let mut pairs = passed().flat_map(|it| [(own, it), (it, own)]);
        let (list, whole, items) = pairs.find_map(|(list, other)| {
            let items = terms.proper_list(list).filter(|it| it.len() > 1)?;
            let last = terms.var(items[items.len() - 1])?;
            Some((list, whole_list(terms, other, last)?, items))
        })?;
        // A tree or an expression may be written as a list: it has a tag, or other parts that recur.
        let recurs = |&item: &TermId| {
            terms.var(item).is_some() && passed().any(|it| terms.var(it) == terms.var(item))
        };
        let [.., before, last] = items[..] else { return None };
        let is_tree = list == own
            && (terms.atom(items[0]).is_some() || items[..items.len() - 1].iter().any(recurs));
        let [before, last, whole] = [before, last, whole].map(|it| site.place(it));
        (!is_tree && (list != own || ends_lists(lowered, pred, id, at)))
            .then(|| LostBar { before, last, whole }.at(site.place(list)))
    })
}

/// Where a term is the variable, or a list that ends in it.
fn whole_list(terms: &Terms, term: TermId, var: VarId) -> Option<TermId> {
    Some(terms.list(term).1).filter(|&it| terms.var(it) == Some(var))
}

/// Whether another clause has, for this argument, `[]`, a list of one element or one with a bar.
fn ends_lists(lowered: Lowered, pred: PredId, own: ClauseId, at: usize) -> bool {
    let has_list = |&id: &ClauseId| {
        let site = lowered.site(id);
        let arg = lowered.ir.clause(id).head(&site).nth(at).and_then(Arg::written);
        arg.map(|it| site.terms.list(it)).is_some_and(|(items, end)| match site.terms.atom(end) {
            Some(atom::NIL) => items.len() < 2,
            _ => !items.is_empty(),
        })
    };
    let clauses = lowered.program.pred(pred).clauses.iter().take(crate::limits::COMPARED_CLAUSES);
    clauses.filter(|&&id| id != own).any(has_list)
}

impl Finding for LostBar {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (list, last) = (wording.quoted(place), wording.quoted(self.last));
        let between =
            Place { span: Span::new(self.before.span.end, self.last.span.start), ..place };
        let draft = wording
            .draft(
                Code::Suspicious,
                place,
                format!("{last} is an element of {list}, but elsewhere is the rest of the list"),
            )
            .label(self.last, "an element here")
            .label(self.whole, "the rest of the list here")
            .help("a bar, not a comma, stands before the rest of a list");
        match wording.text(between).trim() {
            "," => {
                draft.fix("Change the comma to a bar".to_owned(), between, "|".to_owned(), false)
            }
            _ => draft,
        }
    }
}
