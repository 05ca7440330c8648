//! `suspicious`: one variable stands where two are meant, as in `X - X`, `X #=< X`, or for both the
//! list that a library predicate takes and the list that it gives.

use super::Facts;
use super::observed::Seen;
use super::quiet::is_quiet;
use super::selection::is_built_in;
use crate::declarations::Mode;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::ir::{Call, Goal, Primitive, Site};
use crate::program::{Callee, ClauseId, ClauseKind};
use crate::source::Place;
use crate::syntax::{TermId, atom};
use crate::tasks;
use crate::types::Order;

/// Those whose value does not depend on the operand, or is the operand, if it is given twice. `=:=`
/// and `=\=` are left out, since they are the way to ask whether a float is a number.
const OPERATORS: [&str; 18] = [
    "-", "/", "//", "div", "mod", "rem", "max", "min", "<", ">", "=<", ">=", "#=", "#\\=", "#<",
    "#>", "#=<", "#>=",
];

#[derive(Debug)]
struct Repeated {
    first: Place,
    /// The operation or the call.
    whole: Place,
    is_call: bool,
}

impl Finding for Repeated {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (name, whole) = (wording.quoted(place), wording.quoted(self.whole));
        let message = match self.is_call {
            true => format!("{name} is both the input and the result of {whole}, and is unbound"),
            false => format!("{whole} has {name} on both sides"),
        };
        wording
            .draft(Code::Suspicious, place, message)
            .label(self.first, "this is the same variable")
            .help("one of the two may be meant to be another variable")
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let clauses: Vec<ClauseId> = facts.lowered.reported_clauses().collect();
    let of_clause = |id| {
        let (site, mut problems) = (facts.lowered.site(id), Vec::new());
        if !matches!(site.clause.kind, ClauseKind::Test(_)) {
            facts
                .lowered
                .ir
                .clause(id)
                .walk(&mut |goal| problems.extend(in_goal(facts, &site, goal)));
        }
        problems
    };
    tasks::flat_map(&clauses, |&id| of_clause(id))
}

fn in_goal(facts: &Facts, site: &Site, goal: &Goal) -> Option<Problem> {
    let call = goal.call().filter(|it| is_built_in(site, it))?;
    let is_arithmetic = matches!(call.primitive, Some(Primitive::Is | Primitive::Compare(_)))
        || call.key.name.text().starts_with('#');
    let step = steps_in_place(site, goal.term, call);
    let is_arithmetic = is_arithmetic || step.is_some();
    let (whole, [first, second]) = match step {
        Some(step) => (goal.term, step),
        None if is_arithmetic => {
            site.terms.subterms(goal.term).find_map(|it| Some((it, same_operands(site, it)?)))?
        }
        None => (goal.term, same_lists(facts.lowered, site, call)?),
    };
    let order = Order::new(&facts.lowered.declarations.hierarchy);
    let mut own =
        facts.observations.iter().filter(|it| (it.clause, it.goal) == (site.id, goal.term));
    let is_reported =
        own.any(|it| it.is_fault() && !is_quiet(&Seen::new(facts, &order, it, false)));
    let found =
        Repeated { first: site.place(first), whole: site.place(whole), is_call: !is_arithmetic };
    (!is_reported).then(|| found.at(site.place(second)))
}

fn same_operands(site: &Site, term: TermId) -> Option<[TermId; 2]> {
    let (name, &[left, right]) = site.terms.callable(term)? else { return None };
    (site.terms.var(left)? == site.terms.var(right)? && OPERATORS.contains(&name.text()))
        .then_some([left, right])
}

/// `succ(N, N)` and `N #= N + 1`, which do not assign.
fn steps_in_place(site: &Site, goal: TermId, call: &Call) -> Option<[TermId; 2]> {
    let (terms, &[left, right]) = (site.terms, site.terms.children(goal)) else { return None };
    let is_same = |it: &TermId| terms.var(*it).is_some() && terms.var(*it) == terms.var(left);
    let other = match (call.key.name.text(), terms.callable(right)) {
        ("succ", _) => Some(right).filter(is_same),
        ("#=", Some((atom::PLUS, operands @ [_, _]))) => operands.iter().copied().find(is_same),
        ("#=", Some((atom::MINUS, &[first, _]))) => Some(first).filter(is_same),
        _ => None,
    };
    Some([left, other.filter(|_| call.args.len() == 2)?])
}

/// Two list arguments of a call that are one variable, which the clause has not had before.
fn same_lists(lowered: Lowered, site: &Site, call: &Call) -> Option<[TermId; 2]> {
    let (Callee::Pred(pred), terms) = (call.callee, site.terms) else { return None };
    let types = lowered.declarations.own(pred)?.general()?.erased.args();
    let list = lowered.declarations.hierarchy.basics.list;
    let lists = || {
        call.args
            .iter()
            .zip(types)
            .filter(|it| it.1.con() == Some(list))
            .filter_map(|it| it.0.written())
    };
    let (first, second) = lists().enumerate().find_map(|(at, one)| {
        let var = terms.var(one)?;
        Some((one, lists().skip(at + 1).find(|&it| terms.var(it) == Some(var))?))
    })?;
    // Two inputs may well be one list, as in `append(Half, Half, Whole)`.
    let [one, other] =
        [first, second].map(|it| call.args.iter().position(|arg| arg.written() == Some(it)));
    let (lines, (one, other)) =
        (&lowered.declarations.own(pred)?.general()?.modes, one.zip(other)?);
    if lines.iter().any(|it| it.args[one] == Mode::In)
        && lines.iter().all(|it| it.args[one] == it.args[other])
    {
        return None;
    }
    let parts = site.clause.parts();
    let mut before =
        parts.flat_map(|it| terms.subterms(it)).filter(|&it| terms.span(it) < terms.span(first));
    before.all(|it| terms.var(it) != terms.var(first)).then_some([first, second])
}
