//! `stray-clause`: a clause that was meant to be part of the predicate or rule beside it.

use super::Facts;
use crate::declarations::Authority;
use crate::diagnostics::Finding;
use crate::diagnostics::problem::{Definition, Problem};
use crate::index::Lowered;
use crate::program::library::Catalogue;
use crate::program::{Clause, ClauseId, Key, Part, ScopeId};
use crate::syntax::{Atom, Dialect, atom};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::OnceLock;

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let parts: Vec<Part> = facts.lowered.reported_parts().collect();
    parts.par_iter().flat_map(|&part| stray_clauses(facts.lowered, part)).collect()
}

fn stray_clauses(lowered: Lowered, part: Part) -> Vec<Problem> {
    let program = lowered.program;
    let mentions = OnceLock::new();
    let stray = |index: usize| {
        let id = ClauseId { part, index: index as u32 };
        let pred = program.pred(program.pred_of(id)?);
        let fault = match pred.clauses[..] {
            _ if is_runaway_goal(lowered, id, pred.key) => Definition::NotAClause(pred.key),
            [_] => lone_clause(lowered, id, &mentions)?,
            _ => return None,
        };
        Some(fault.at(program.place(part.file, program.clause(id).head?)))
    };
    (0..program.unit(part.file).clauses.len())
        .into_par_iter()
        .with_min_len(4096)
        .filter_map(stray)
        .collect()
}

/// A lone clause beside those of a predicate with the same name has most likely lost or gained an
/// argument, unless something uses it. Where that predicate is not declared, the clause may also
/// be a wrapper that calls it, or it may be complete without the clause.
fn lone_clause(
    lowered: Lowered,
    id: ClauseId,
    mentions: &OnceLock<Mentions>,
) -> Option<Definition> {
    let (program, own) = (lowered.program, lowered.program.pred_of(id)?);
    let (unit, scope, clause) =
        (program.unit(id.part.file), program.scope(id.part.scope), program.clause(id));
    let (terms, key) = (unit.terms(), program.pred(own).key);
    let namesake = |index: Option<u32>| {
        let other =
            ClauseId { index: index.filter(|&it| (it as usize) < unit.clauses.len())?, ..id };
        let pred = program
            .pred_of(other)
            .filter(|&it| program.pred(it).key.name == key.name && program.pred(it).key != key)?;
        Some((other, pred))
    };
    let (before, after) = (namesake(id.index.checked_sub(1)), namesake(Some(id.index + 1)));
    let (other, pred) = before.or(after)?;
    let is_offered = scope.exports.as_ref().is_some_and(|it| it.contains(&key))
        || lowered.declarations.own(own).is_some();
    if program.pred(own).open || scope.open || is_offered {
        return None;
    }
    let (neighbour, others) = (program.pred(pred).key, &program.pred(pred).clauses);
    let calls_neighbour = |it: &Clause| {
        it.body.is_some_and(|body| {
            terms.subterms(body).any(|it| Key::of(terms, it) == Some(neighbour))
        })
    };
    let calls_namesake = clause.body.is_some_and(|body| {
        terms.subterms(body).any(|it| terms.callable(it).is_some_and(|it| it.0 == key.name))
    });
    let is_wrapper =
        calls_namesake && terms.children(clause.head?).iter().all(|&arg| terms.var(arg).is_some());
    let declared = lowered
        .declarations
        .own(pred)
        .filter(|it| it.authority == Authority::Checked)
        .map(|it| it.signatures[0].place);
    let is_inside = after.is_some_and(|it| it.1 == pred)
        && (before.is_some()
            || declared.is_some_and(|it| {
                it.file == id.part.file && it.span < unit.sentence(clause.sentence).span
            }));
    let lacks_a_clause = declared.is_some()
        || others.len() > 1
        || others.iter().any(|&it| it.part == id.part && calls_neighbour(program.clause(it)));
    let least_arity = if declared.is_some() { key.arity } else { 0 };
    let at = program.place(id.part.file, program.clause(other).head?);
    (lacks_a_clause
        && (!is_wrapper || is_inside)
        && !is_mentioned(
            mentions.get_or_init(|| mentions_in(lowered, id.part.scope)),
            key,
            least_arity,
            neighbour,
        ))
    .then_some(Definition::StrayClause { key, neighbour, at })
}

/// A fact of a control construct or standard built-in, after a rule: the rest of that rule's body.
fn is_runaway_goal(lowered: Lowered, id: ClauseId, key: Key) -> bool {
    let (program, clause) = (lowered.program, lowered.program.clause(id));
    let before = || Some(program.clause(ClauseId { index: id.index.checked_sub(1)?, ..id }));
    let is_control = matches!(
        (key.name, key.arity),
        (atom::COMMA | atom::SEMICOLON | atom::IF_THEN, 2) | (atom::CUT, 0)
    );
    let is_standard = || {
        program.scope(program.system).preds.contains_key(&key)
            && Catalogue::of(Dialect::Iso).is_built_in(key)
    };
    clause.body.is_none()
        && before().is_some_and(|it| it.body.is_some() && it.head.is_some())
        && program.pred_of(id).is_some_and(|it| lowered.declarations.own(it).is_none())
        && (is_control || is_standard())
        && !(program.scope(id.part.scope).open || clause.module.is_some() || clause.conditional)
}

/// The arities at which each name stands in a scope's clauses, their heads aside.
type Mentions = FxHashMap<Atom, FxHashSet<u32>>;

fn mentions_in(lowered: Lowered, scope: ScopeId) -> Mentions {
    let mut mentions = Mentions::default();
    for unit in lowered.program.scope(scope).files.iter().map(|&file| lowered.program.unit(file)) {
        let terms = unit.terms();
        for clause in &unit.clauses {
            let args = clause.head.into_iter().flat_map(|head| terms.children(head)).copied();
            let all =
                args.chain(clause.guard).chain(clause.body).flat_map(|term| terms.subterms(term));
            all.filter_map(|term| Key::of(terms, term))
                .for_each(|key| _ = mentions.entry(key.name).or_default().insert(key.arity));
        }
    }
    mentions
}

/// Whether some term in the scope could be a goal or closure of `key`, with at least that many
/// arguments written, and not a goal of `neighbour`.
fn is_mentioned(mentions: &Mentions, key: Key, least_arity: u32, neighbour: Key) -> bool {
    let mut arities = mentions.get(&key.name).into_iter().flatten();
    arities.any(|&arity| (least_arity..=key.arity).contains(&arity) && arity != neighbour.arity)
}
