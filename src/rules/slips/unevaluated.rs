//! `=` where `is` is meant: the only expression in a column of numbers.

use super::columns::Uses;
use super::flow::{Flow, Written};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Call, Primitive};
use crate::limits;
use crate::program::ClauseId;
use crate::source::Place;
use crate::syntax::{Term, VarId, atom};

const OPERATORS: [&str; 10] = ["+", "-", "*", "/", "//", "mod", "rem", "min", "max", "abs"];

#[derive(Debug)]
struct Unevaluated;

pub(super) fn check(flow: &Flow) -> Vec<Problem> {
    let of_column = |column: &[Written]| {
        let only = only_expression(flow, column)?;
        (is_among_numbers(flow, only, column) && !is_looked_at(flow, only))
            .then(|| Unevaluated.at(flow.place(only.term)))
    };
    flow.by_column().filter_map(of_column).collect()
}

/// A column's only compound, if `=` binds a variable to it, and it is made of numbers and of variables
/// that the clause has had before. With a new one, it is a pattern.
fn only_expression<'w>(flow: &Flow, column: &'w [Written]) -> Option<&'w Written> {
    let terms = flow.terms;
    let mut compounds = column.iter().filter(|it| matches!(terms.get(it.term), Term::Compound(..)));
    let only = compounds.next().filter(|it| it.holder.is_some() && compounds.next().is_none())?;
    let (name, _) = terms.callable(only.term).filter(|it| OPERATORS.contains(&it.0.text()))?;
    let (program, start) = (flow.lowered.program, terms.span(only.term).start);
    let all = program.clause(only.clause).parts().flat_map(|it| terms.subterms(it));
    let before = all.filter(|&it| terms.span(it).end <= start);
    let known: Vec<VarId> = before.filter_map(|it| terms.var(it)).collect();
    let is_operand =
        |it| terms.atom(it).is_none() && terms.var(it).is_none_or(|it| known.contains(&it));
    // Pairs and indicators are written with these two, so the predicate must show that it calculates.
    let own = program.pred_of(only.clause).into_iter().flat_map(|it| &program.pred(it).clauses);
    let calculates = |&id: &ClauseId| has_call(flow, id, |it| it.primitive == Some(Primitive::Is));
    let is_plain = !matches!(name, atom::MINUS | atom::SLASH)
        || own.take(limits::COMPARED_CLAUSES).any(calculates);
    (is_plain && terms.subterms(only.term).all(is_operand)).then_some(only)
}

fn is_among_numbers(flow: &Flow, only: &Written, column: &[Written]) -> bool {
    let (terms, columns, uses) = (flow.terms, &flow.columns, flow.columns.uses(only.column));
    let numeric = Uses::COMPUTED | Uses::EVALUATED | Uses::NUMBER;
    let has_number =
        column.iter().any(|it| matches!(terms.get(it.term), Term::Integer(_) | Term::Float(_)));
    let operands = || {
        terms.subterms(only.term).filter_map(|it| Some(columns.find(only.vars + terms.var(it)?)))
    };
    let is_of_numbers =
        operands().any(|it| columns.uses(it).has(numeric) || it == only.column && has_number);
    match () {
        () if uses.has(Uses::TESTED) => false,
        () if uses.has(Uses::UNKNOWN) => uses.has(Uses::COMPUTED) && is_of_numbers,
        () if uses.has(Uses::COMPUTED | Uses::NUMBER) => true,
        // An expression may be handed on to be evaluated, unless a head matches it against a number.
        () if uses.has(Uses::EVALUATED) => is_of_numbers && column.iter().any(|it| it.is_in_head),
        () if has_number => is_of_numbers,
        () => {
            let is_pair = matches!(terms.callable(only.term), Some((atom::MINUS | atom::SLASH, _)));
            is_of_numbers
                && !(is_pair || uses.has(Uses::EXPORTED))
                && operands().all(|it| columns.uses(it).has(numeric))
        }
    }
}

/// Whether the clause itself evaluates or tests the variable, which then only names the expression.
fn is_looked_at(flow: &Flow, it: &Written) -> bool {
    has_call(flow, it.clause, |call| {
        let expressions = match call.primitive {
            Some(Primitive::Unify) | None => &[][..],
            Some(Primitive::Is) => &call.args[1..],
            Some(_) => &call.args[..],
        };
        it.holder.is_some_and(|var| expressions.iter().any(|it| it.has_var(flow.terms, var)))
    })
}

fn has_call(flow: &Flow, id: ClauseId, is_it: impl Fn(&Call) -> bool) -> bool {
    flow.lowered.ir.clause(id).has_goal(|goal| goal.call().is_some_and(&is_it))
}

impl Finding for Unevaluated {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        wording
            .draft(
                Code::Suspicious,
                place,
                format!("`=` does not evaluate {}", wording.quoted(place)),
            )
            .label(place, "this stays a term")
            .help("`is` gives the number")
    }
}
