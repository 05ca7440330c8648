//! `=` where `is` is meant: the only expression in a column of numbers.

use super::columns::Uses;
use super::flow::{Flow, Written};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::Primitive;
use crate::source::Place;
use crate::syntax::{Term, VarId, atom};

const OPERATORS: [&str; 10] = ["+", "-", "*", "/", "//", "mod", "rem", "min", "max", "abs"];

#[derive(Debug)]
struct Unevaluated;

pub(super) fn check(flow: &Flow) -> Vec<Problem> {
    flow.by_column().filter_map(|it| unevaluated(flow, it)).collect()
}

fn unevaluated(flow: &Flow, column: &[Written]) -> Option<Problem> {
    let terms = flow.terms;
    let mut compounds = column.iter().filter(|it| matches!(terms.get(it.term), Term::Compound(..)));
    let only = compounds.next().filter(|_| compounds.next().is_none())?;
    if terms.subterms(only.term).any(|it| terms.atom(it).is_some()) {
        return None;
    }
    let (holder, uses) = (only.holder?, flow.columns.uses(only.column));
    terms.callable(only.term).filter(|it| OPERATORS.contains(&it.0.text()))?;
    let numeric = Uses::COMPUTED | Uses::EVALUATED | Uses::NUMBER;
    let has_number =
        column.iter().any(|it| matches!(terms.get(it.term), Term::Integer(_) | Term::Float(_)));
    let mut operands = terms.subterms(only.term).filter_map(|it| terms.var(it));
    let is_of_numbers = operands.any(|var| {
        let own = flow.columns.find(only.vars + var);
        flow.columns.uses(own).has(numeric) || own == only.column && has_number
    });
    // Pairs and indicators are written with the others.
    let is_calculation =
        terms.callable(only.term).is_some_and(|it| !matches!(it.0, atom::MINUS | atom::SLASH))
            && is_of_numbers
            && !uses.has(Uses::EXPORTED | Uses::EVALUATED)
            && terms
                .subterms(only.term)
                .filter_map(|it| terms.var(it))
                .all(|var| flow.columns.uses(only.vars + var).has(numeric));
    let is_for_numbers = is_calculation
        || uses.has(Uses::COMPUTED | Uses::NUMBER)
        || is_of_numbers && (has_number || uses.has(numeric));
    // An expression may be handed on to be evaluated, unless a head matches it against a number.
    let is_handed_on = uses.has(Uses::EVALUATED)
        && !uses.has(Uses::COMPUTED | Uses::NUMBER)
        && !column.iter().any(|it| it.is_in_head);
    let is_open = uses.has(Uses::TESTED)
        || uses.has(Uses::UNKNOWN) && !(uses.has(Uses::COMPUTED) && is_of_numbers);
    (is_for_numbers && !is_handed_on && !is_open && !is_evaluated(flow, only, holder))
        .then(|| Unevaluated.at(flow.place(only.term)))
}

/// Whether the clause itself evaluates or tests the variable, which then only names the expression.
fn is_evaluated(flow: &Flow, it: &Written, holder: VarId) -> bool {
    let mut found = false;
    flow.lowered.ir.clause(it.clause).walk(&mut |goal| {
        let Some(call) = goal.call() else { return };
        let expressions = match call.primitive {
            Some(Primitive::Is) => &call.args[1..],
            Some(Primitive::Unify) | None => &[],
            Some(_) => &call.args[..],
        };
        expressions.iter().for_each(|it| it.each_var(flow.terms, |var| found |= var == holder));
    });
    found
}

impl Finding for Unevaluated {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message = format!("`=` does not evaluate {}", wording.quoted(place));
        wording
            .draft(Code::Suspicious, place, message)
            .label(place, "this stays a term")
            .help("`is` gives the number")
    }
}
