//! `stray-clause`: a clause that was meant to be part of the predicate or rule beside it.

use super::Facts;
use super::selection::may_cut;
use crate::declarations::Authority;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{self, Code, Draft, Finding, Wording, counted, may_be_near};
use crate::index::{Lowered, each_naming};
use crate::program::is_misspelling;
use crate::program::{Clause, ClauseId, Gap, Key, Part, Pred, PredId, Program, Scope, ScopeId};
use crate::source::{Place, Span};
use crate::syntax::{Atom, write_atom};
use crate::tasks;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::OnceLock;

/// A predicate with this many clauses is not taken for one half of a recursion.
const FEW_CLAUSES: usize = 3;

/// `at` is the head of a clause of `neighbour`.
#[derive(Debug)]
enum Stray {
    OtherArity {
        key: Key,
        neighbour: Key,
        at: Place,
    },
    Misspelt {
        key: Key,
        neighbour: Key,
        at: Place,
    },
    /// A fact that prints, after a rule.
    Goal(Key),
}

impl Finding for Stray {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let lone = |key| {
            let message = format!("this is the only clause of {key}, and nothing calls it");
            wording.draft(Code::StrayClause, place, message)
        };
        match *self {
            Stray::OtherArity { key, neighbour, at } => lone(key)
                .label(place, counted(key.arity as usize, "argument"))
                .label(at, format!("the clauses beside it are of {neighbour}")),
            Stray::Misspelt { key, neighbour, at } => {
                let (old, new) = (write_atom(key.name), write_atom(neighbour.name));
                let draft = lone(key)
                    .label(at, format!("the clauses beside it are of {neighbour}"))
                    .help(format!("did you mean `{new}`?"));
                if !wording.text(place).starts_with(&old) {
                    return draft;
                }
                let span = Span::new(place.span.start, place.span.start + old.len() as u32);
                draft.fix(format!("Change to `{new}`"), Place { span, ..place }, new, false)
            }
            Stray::Goal(key) => wording
                .draft(
                    Code::StrayClause,
                    place,
                    format!("this reads as a clause of the built-in {key}"),
                )
                .help("the clause before it may end in a full stop where a comma was meant"),
        }
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let program = facts.lowered.program;
    let from_outside =
        facts.index.calls.edges.iter().filter(|it| program.pred_of(it.0) != Some(it.1));
    let called: FxHashSet<PredId> = from_outside.map(|it| it.1).collect();
    let parts: Vec<Part> = facts.lowered.reported_parts().collect();
    tasks::each(&parts, |&part| stray_clauses(facts.lowered, part, &called)).flatten().collect()
}

fn stray_clauses(lowered: Lowered, part: Part, called: &FxHashSet<PredId>) -> Vec<Problem> {
    let program = lowered.program;
    let mentions = OnceLock::new();
    let stray = |id: ClauseId| {
        let own = program.pred_of(id).filter(|&it| program.pred(it).clauses.len() == 1)?;
        let stray = other_arity(lowered, id, &mentions)
            .filter(|_| !called.contains(&own))
            .or_else(|| misspelt(lowered, id, &mentions))
            .or_else(|| runaway_goal(program, id))?;
        Some(stray.at(program.place(part.file, program.clause(id).head?)))
    };
    program.clauses_of(part).filter_map(stray).collect()
}

/// Whether code that is not checked may call the clause's predicate, or add to it.
fn is_used_unseen(program: &Program, id: ClauseId) -> bool {
    let (scope, clause) = (program.scope(id.part.scope), program.clause(id));
    scope.gap == Gap::Anything
        || clause.conditional
        || program
            .pred_of(id)
            .map(|it| program.pred(it))
            .is_some_and(|it| it.rewritten || it.declared.public)
}

/// A lone clause that nothing mentions, beside those of a predicate with nearly its name.
fn misspelt(lowered: Lowered, id: ClauseId, mentions: &OnceLock<Mentions>) -> Option<Stray> {
    let (program, own) = (lowered.program, lowered.program.pred_of(id)?);
    let (unit, scope, key) =
        (program.unit(id.part.file), program.scope(id.part.scope), program.pred(own).key);
    let beside = |index: Option<u32>| {
        let other =
            ClauseId { index: index.filter(|&it| (it as usize) < unit.clauses.len())?, ..id };
        let pred = program.pred(program.pred_of(other)?);
        Some((other, pred)).filter(|_| pred.key.arity == key.arity)
    };
    let (before, after) = (beside(id.index.checked_sub(1)), beside(Some(id.index + 1)));
    let is_inside = before.zip(after).is_some_and(|(a, b)| a.1.key == b.1.key);
    let calls = |id: ClauseId, name: Atom| {
        let terms = program.unit(id.part.file).terms();
        let mut goals = program.clause(id).body.into_iter().flat_map(|it| terms.subterms(it));
        goals.any(|it| terms.callable(it).is_some_and(|it| it.0 == name))
    };
    let has_pattern = |id: ClauseId| {
        let args = program.clause(id).head.into_iter().flat_map(|it| unit.terms().children(it));
        args.into_iter().any(|&it| unit.terms().var(it).is_none())
    };
    let is_used = |name: Atom| {
        mentions.get_or_init(|| mentions_in(lowered, id.part.scope)).contains_key(&name)
    };
    let is_meant = |&(other, pred): &(ClauseId, &Pred)| {
        let (name, few) = (pred.key.name, &pred.clauses[..pred.clauses.len().min(FEW_CLAUSES)]);
        let recursive = few.iter().filter(|&&it| calls(it, name)).count();
        // The two make one recursion, of which the predicate has only the base or only the step.
        let completes = match calls(id, name) {
            true => recursive == 0 && pred.clauses.len() < FEW_CLAUSES && has_pattern(other),
            false => recursive == pred.clauses.len() && has_pattern(id),
        };
        let cuts = |it: ClauseId| lowered.ir.clause(it).goals().iter().any(may_cut);
        let is_last = before.is_some_and(|it| it.0 == other) && cuts(other);
        let lacks_a_clause = is_last
            || has_pattern(id) && (pred.clauses.len() > 1 || calls(other, name) || calls(id, name));
        let is_near = may_be_near(key.name, name) && !is_variant(key.name, name);
        is_inside && (key.name.text().len() > 3 && may_be_near(key.name, name) || is_near)
            || completes && is_near
            || lacks_a_clause && is_slip(key.name, name)
            || (has_pattern(id) || has_pattern(other) || calls(id, name))
                && diagnostics::is_slip(key.name, name)
                && is_used(name)
    };
    let (other, pred) =
        before.into_iter().chain(after).filter(|it| it.1.key != key).find(is_meant)?;
    let is_offered = scope.exports.as_ref().is_some_and(|it| it.contains(&key))
        || lowered.declarations.own(own).is_some();
    let at = program.place(id.part.file, program.clause(other).head?);
    (!(is_offered || program.pred(own).open || is_used_unseen(program, id) || is_used(key.name)))
        .then_some(Stray::Misspelt { key, neighbour: pred.key, at })
}

/// Whether two names differ as a program's own often do: by a digit, or by `s` or `_` at the end.
fn is_variant(one: Atom, other: Atom) -> bool {
    let stem =
        |it: Atom| it.text().trim_end_matches(['s', '_']).replace(|c: char| c.is_ascii_digit(), "");
    stem(one) == stem(other)
}

/// Whether two names differ by a slip of the hand, or only in their capitals and underscores.
fn is_slip(written: Atom, known: Atom) -> bool {
    let (one, other) = (written.text(), known.text());
    let plain = |it: &str| it.to_lowercase().replace('_', "");
    let letters = |it: &str| {
        let mut all: Vec<char> = it.chars().collect();
        all.sort_unstable();
        all
    };
    let is_longer = one.len() > 4 && one.strip_prefix(other).is_some_and(|it| it.len() == 1);
    let is_swapped = one.len() > 3 && may_be_near(written, known) && letters(one) == letters(other);
    is_misspelling(written, known)
        || !is_variant(written, known) && (plain(one) == plain(other) || is_swapped || is_longer)
}

/// A lone clause beside those of a predicate with the same name has most likely lost or gained an
/// argument, unless something uses it. Where that predicate is not declared, the clause may also
/// be a wrapper that calls it, or it may be complete without the clause.
fn other_arity(lowered: Lowered, id: ClauseId, mentions: &OnceLock<Mentions>) -> Option<Stray> {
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
    if program.pred(own).open || is_used_unseen(program, id) || is_offered {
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
    let is_recursive =
        others.iter().any(|&it| it.part == id.part && calls_neighbour(program.clause(it)));
    // A wrapper takes any arguments, or else stands before the loop that it starts.
    let starts_loop = before.is_none() && key.arity < neighbour.arity && is_recursive;
    let is_wrapper = calls_namesake
        && (starts_loop || terms.children(clause.head?).iter().all(|&it| terms.var(it).is_some()));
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
    let is_step =
        calls_neighbour(clause) && before.is_some() && program.clause(other).body.is_none();
    let atoms = |id: ClauseId| {
        let fact = Some(program.clause(id)).filter(|it| it.body.is_none())?;
        terms.children(fact.head?).iter().map(|&it| terms.atom(it)).collect::<Option<Vec<_>>>()
    };
    // A fact that has nothing but some of its neighbour's atoms is no table of its own.
    let is_part = atoms(id).zip(atoms(other)).is_some_and(|(own, all)| {
        !own.is_empty()
            && own.len() + 1 == all.len()
            && before.is_some()
            && own.iter().all(|it| all[1..].contains(it))
    });
    let lacks_a_clause =
        is_part || declared.is_some() || others.len() > 1 || is_recursive || is_step;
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
    .then_some(Stray::OtherArity { key, neighbour, at })
}

/// SWI-Prolog lets a program define these anew, but not as one fact after a rule.
fn runaway_goal(program: &Program, id: ClauseId) -> Option<Stray> {
    let clause = program.clause(id);
    let key = clause.key.filter(|_| clause.body.is_none() && clause.module.is_none())?;
    let before = program.clause(ClauseId { index: id.index.checked_sub(1)?, ..id });
    let prints = ["writeln", "format", "print", "print_message"].contains(&key.name.text());
    let is_given_text = || {
        program
            .unit(id.part.file)
            .terms()
            .children(clause.head?)
            .iter()
            .find(|&&it| program.unit(id.part.file).terms().var(it).is_none())
    };
    let is_built_in =
        program.catalogue.is_some_and(|it| it.is_built_in(key) && !it.is_protected(key));
    (prints
        && is_built_in
        && before.body.is_some()
        && before.head.is_some()
        && is_given_text().is_some())
    .then_some(Stray::Goal(key))
}

/// The names that stand in a scope's clauses, their heads aside, each with the arities at which it
/// is data or a goal that is not known to call another predicate.
type Mentions = FxHashMap<Atom, FxHashSet<u32>>;

fn mentions_in(lowered: Lowered, scope: ScopeId) -> Mentions {
    let mut mentions = Mentions::default();
    let program = lowered.program;
    // A module that a script loads may call the script's predicates.
    let is_near = |it: &&Scope| it.users.contains(&scope);
    let scopes = program.scopes.iter().filter(is_near).chain([program.scope(scope)]);
    let files: FxHashSet<_> = scopes.flat_map(|it| &it.files).collect();
    for &part in program.parts.iter().filter(|it| files.contains(&it.file)) {
        for id in program.written_clauses(part) {
            let (clause, terms, mut calls) =
                (program.clause(id), lowered.site(id).terms, Vec::new());
            each_naming(lowered, id, |it, _| calls.extend(it.change.is_none().then_some(it.term)));
            calls.sort_unstable();
            let args = clause.head.into_iter().flat_map(|head| terms.children(head)).copied();
            for term in
                args.chain(clause.guard).chain(clause.body).flat_map(|it| terms.subterms(it))
            {
                let Some(key) = Key::of(terms, term) else { continue };
                let arities = mentions.entry(key.name).or_default();
                arities.extend(calls.binary_search(&term).is_err().then_some(key.arity));
            }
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
