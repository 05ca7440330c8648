//! `static-procedure`, for a clause of a built-in that the system protects. Prolog refuses the
//! clause, and calls go to the built-in.

use super::Facts;
use crate::declarations::Authority;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Lowered;
use crate::program::{ClauseId, Key, Property, Unit};
use crate::source::Place;
use crate::syntax::{Atom, atom};

#[derive(Debug)]
struct Redefinition {
    key: Key,
    /// It is a fact after a rule, and so likely the rest of that rule's body.
    is_runaway: bool,
}

impl Finding for Redefinition {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let draft = |message| wording.draft(Code::StaticProcedure, place, message);
        if self.is_runaway {
            draft(format!("this reads as a clause of the built-in {}", self.key))
                .formerly(Code::StrayClause)
                .help("the clause before it may end in a full stop where a comma was meant")
        } else {
            draft(format!("the built-in {} cannot be redefined", self.key))
                .note("Prolog refuses the clause with a permission error")
                .help("give the predicate another name")
        }
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let lowered = facts.lowered;
    lowered.reported_clauses().filter_map(|id| redefinition(lowered, id)).collect()
}

fn redefinition(lowered: Lowered, id: ClauseId) -> Option<Problem> {
    let program = lowered.program;
    let (clause, own) = (program.clause(id), program.pred_of(id)?);
    let (pred, key) = (program.pred(own), clause.key?);
    let is_control = matches!(
        (key.name, key.arity),
        (atom::COMMA | atom::SEMICOLON | atom::IF_THEN, 2) | (atom::CUT, 0)
    );
    let is_protected = is_control || program.catalogue.is_some_and(|it| it.is_protected(key));
    // A declaration says that the program means its own, as the examples of a paper do.
    if !is_protected
        || clause.conditional
        || lowered.declarations.own(own).is_some_and(|it| it.authority != Authority::Documented)
    {
        return None;
    }
    let (unit, scope) = (program.unit(id.part.file), program.scope(id.part.scope));
    let before = id.index.checked_sub(1).map(|index| program.clause(ClauseId { index, ..id }));
    let is_runaway = clause.body.is_none()
        && before.is_some_and(|it| it.body.is_some() && it.key.is_some_and(|it| it != key));
    // Expansion that was not found may take a control construct for a notation of its own.
    let may_be_taken = scope.has_gap() && is_control;
    let is_due = is_runaway || pred.clauses.first() == Some(&id);
    let is_allowed = || {
        is_part_of_system(unit)
            || unit.properties.iter().any(|it| it.key == key && it.property == Property::Redefined)
    };
    (is_due && !may_be_taken && !is_allowed())
        .then_some(Redefinition { key, is_runaway }.at(program.place(id.part.file, clause.head?)))
}

fn is_part_of_system(unit: &Unit) -> bool {
    let is_own_module = |it: Atom| it.text().starts_with('$') || it.text() == "builtins";
    unit.module.is_some_and(is_own_module)
        || ["access_level", "system_mode", "$set_source_module"]
            .iter()
            .any(|it| unit.names.contains(&Atom::new(it)))
}
