//! A variable is evaluated, though only atoms, strings or lists ever flow to it. The analysis loses
//! such terms in the database, in containers and in exceptions; their column does not.

use super::columns::Uses;
use super::flow::{Flow, Written};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::source::Place;
use crate::syntax::{Term, atom};

/// The atoms that are numbers too.
const CONSTANTS: [&str; 12] = [
    "e",
    "pi",
    "inf",
    "nan",
    "epsilon",
    "infinite",
    "max_integer",
    "min_integer",
    "max_tagged_integer",
    "min_tagged_integer",
    "random",
    "cputime",
];

#[derive(Debug)]
struct NoNumber {
    example: Place,
}

pub(super) fn check(flow: &Flow) -> Vec<Problem> {
    let may_have_numbers =
        Uses::COMPUTED | Uses::NUMBER | Uses::TESTED | Uses::UNKNOWN | Uses::EXPORTED;
    let of_column = |column: &[Written]| {
        let id = column[0].column;
        if !flow.columns.uses(id).has(Uses::EVALUATED)
            || flow.columns.uses(id).has(may_have_numbers)
        {
            return None;
        }
        // A term that a rule looks for may be kept from the arithmetic by that.
        let is_data = |it: &&Written| {
            it.holder.is_none()
                && !(it.is_in_head && flow.lowered.program.clause(it.clause).body.is_some())
        };
        let is_text = |it: &&Written| match flow.terms.get(it.term) {
            Term::Atom(name) => name != atom::NIL && !CONSTANTS.contains(&name.text()),
            Term::Text(_, text) => text.chars().count() > 1,
            _ => false,
        };
        let is_no_number =
            |it: &Written| matches!(flow.terms.get(it.term), Term::Atom(_) | Term::Text(..));
        let mut data = column.iter().filter(is_data).filter(is_text);
        let example =
            data.next().filter(|_| data.next().is_some() && column.iter().all(is_no_number))?;
        // Several places that evaluate it are hardly all wrong.
        let mut evaluations = flow.evaluations.iter().filter(|it| flow.columns.find(it.1) == id);
        let &(term, _) = evaluations.next().filter(|_| evaluations.next().is_none())?;
        Some(NoNumber { example: flow.place(example.term) }.at(flow.place(term)))
    };
    flow.by_column().filter_map(of_column).collect()
}

impl Finding for NoNumber {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (term, example) = (wording.quoted(place), wording.quoted(self.example));
        let message =
            format!("{term} is taken for a number, but only terms like {example} reach it");
        wording
            .draft(Code::Suspicious, place, message)
            .label(place, "this raises a type error")
            .label(self.example, "this flows there")
    }
}
