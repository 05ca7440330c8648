//! Predicates that are called and do not exist, and clauses that nothing calls.

use super::analysis::Analysis;
use super::survey::{Mention, Missing, Survey};
use crate::declarations::Authority;
use crate::diagnostics::may_be_near;
use crate::diagnostics::problem::{Definition, Problem};
use crate::program::library::Catalogue;
use crate::program::{Callee, ClauseId, Key, Part, PredId, ScopeId, library};
use crate::source::Place;
use crate::syntax::{Dialect, atom};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// Past this many different unknown predicates, no more near names are looked for.
const SUGGESTIONS: usize = 500;

pub(super) fn problems(analysis: &Analysis, survey: &Survey) -> Vec<Problem> {
    let mut problems = survey.problems.clone();
    problems.extend(
        analysis.program.unresolved.iter().map(|&place| Definition::UnresolvedImport.at(place)),
    );
    problems.extend(unknown_predicates(analysis, survey));
    let parts: Vec<Part> = analysis.reported_parts().collect();
    problems.par_extend(parts.par_iter().flat_map_iter(|&part| stray_clauses(analysis, part)));
    if analysis.is_strict {
        problems.extend(
            (0..analysis.program.preds.len() as PredId)
                .filter_map(|pred| undeclared(analysis, pred)),
        );
    }
    problems
}

fn unknown_predicates(analysis: &Analysis, survey: &Survey) -> Vec<Problem> {
    let program = &analysis.program;
    let read: FxHashSet<Key> = survey
        .missing
        .iter()
        .filter(|it| it.mention != Mention::Asserted)
        .map(|it| it.key)
        .collect();
    let is_certain = |it: &&Missing| {
        let scope = program.scope(it.scope);
        let mut errors =
            scope.files.iter().flat_map(|&file| program.unit(file).parsed.errors.iter().take(1000));
        // A predicate needs no declaration to be stored, so only a namesake makes that suspect.
        let namesakes =
            (0..it.key.arity + 8).filter_map(|arity| scope.preds.get(&Key { arity, ..it.key }));
        let has_namesake = || namesakes.clone().any(|&pred| program.pred(pred).open);
        let is_suspect = match it.mention {
            Mention::Needed => !survey.asserted.contains(&it.key),
            Mention::LookedUp => !survey.asserted.contains(&it.key) && has_namesake(),
            Mention::Asserted => !read.contains(&it.key) && has_namesake(),
        };
        let loads_code =
            [it.scope].iter().chain(&scope.users).any(|it| survey.loading.contains(it));
        is_suspect
            && !(scope.open || scope.is_prelude || loads_code || survey.probed.contains(&it.key))
            && !errors.any(|error| error.head == Some(it.key.name))
    };
    let mut places: FxHashMap<Place, (&Missing, usize)> = FxHashMap::default();
    for missing in survey.missing.iter().filter(is_certain) {
        places.entry(missing.place).or_insert((missing, 0)).1 += 1;
    }
    // A file that several scripts consult may call what only some of them define.
    let mut parts = vec![0; program.units.len()];
    program.parts.iter().for_each(|part| parts[part.file as usize] += 1);
    let mut all: Vec<&Missing> = places
        .into_values()
        .filter(|(it, count)| *count >= parts[it.place.file as usize])
        .map(|it| it.0)
        .collect();
    all.sort_by_key(|it| it.place);
    let mut visible: FxHashMap<ScopeId, Vec<Key>> = FxHashMap::default();
    let mut near: FxHashMap<(ScopeId, Key), Vec<Key>> = FxHashMap::default();
    let problem = |&Missing { place, scope, key, in_grammar, .. }: &Missing| {
        let may_search = near.len() < SUGGESTIONS;
        let known = near.entry((scope, key)).or_insert_with(|| {
            let candidates = may_search
                .then(|| &*visible.entry(scope).or_insert_with(|| program.visible(scope)));
            let similar = candidates
                .into_iter()
                .flatten()
                .copied()
                .filter(|it| may_be_near(key.name, it.name));
            similar.filter(|&it| program.resolve(scope, it) != Callee::Unknown).collect()
        });
        let library = program.catalogue.and_then(|_| library::exporting(key)).map(|it| it.path);
        Definition::UnknownPredicate { key, known: known.clone(), library, in_grammar }.at(place)
    };
    all.into_iter().map(problem).collect()
}

/// A lone clause among those of a predicate with the same name has most likely lost or gained an
/// argument, unless something uses it, it is a wrapper that calls its neighbour, or that is a lone
/// clause too and complete without it.
fn stray_clauses(analysis: &Analysis, part: Part) -> Vec<Problem> {
    let program = &analysis.program;
    let (unit, scope) = (program.unit(part.file), program.scope(part.scope));
    let terms = unit.terms();
    let head = |index: Option<usize>| {
        unit.clauses.get(index?).and_then(|it| Some((it.head?, Key::of(terms, it.head?)?)))
    };
    let stray = |index: usize| {
        let (term, key) = head(Some(index))?;
        if is_runaway_goal(analysis, ClauseId { part, index: index as u32 }, key) {
            return Some(Definition::NotAClause(key).at(program.place(part.file, term)));
        }
        let mut beside = [index.checked_sub(1), Some(index + 1)].into_iter().filter_map(head);
        let (other, neighbour) =
            beside.find(|(_, it)| it.name == key.name && it.arity != key.arity)?;
        let id = program.pred_of(ClauseId { part, index: index as u32 })?;
        let (pred, clause) = (program.pred(id), &unit.clauses[index]);
        let is_wrapper = clause.body.is_some_and(|body| {
            terms.subterms(body).any(|it| terms.callable(it).is_some_and(|it| it.0 == key.name))
        }) && terms.children(term).iter().all(|&arg| terms.var(arg).is_some());
        let recurs = |clause: &crate::program::Clause| {
            clause.body.is_some_and(|body| {
                terms.subterms(body).any(|it| Key::of(terms, it) == Some(neighbour))
            })
        };
        let others = &program.pred(*scope.preds.get(&neighbour)?).clauses;
        let lacks_a_clause = others.len() > 1
            || others.iter().any(|&it| it.part == part && recurs(program.clause(it)));
        let is_offered = scope.exports.as_ref().is_some_and(|it| it.contains(&key))
            || analysis.declarations.own(id).is_some();
        (pred.clauses.len() == 1
            && lacks_a_clause
            && !(pred.open
                || scope.open
                || is_offered
                || is_wrapper
                || is_mentioned(analysis, part.scope, key, neighbour)))
        .then(|| {
            Definition::StrayClause { key, neighbour, at: program.place(part.file, other) }
                .at(program.place(part.file, term))
        })
    };
    (0..unit.clauses.len()).filter_map(stray).collect()
}

/// A fact of a control construct or standard built-in, after a rule: the rest of that rule's body.
fn is_runaway_goal(analysis: &Analysis, id: ClauseId, key: Key) -> bool {
    let (program, clause) = (&analysis.program, analysis.program.clause(id));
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
        && (is_control || is_standard())
        && !(program.scope(id.part.scope).open || clause.module.is_some() || clause.conditional)
        && program.pred_of(id).is_some_and(|it| analysis.declarations.own(it).is_none())
}

/// Whether some term in the scope could be a goal or closure of `key`, and not of `neighbour`.
fn is_mentioned(analysis: &Analysis, scope: ScopeId, key: Key, neighbour: Key) -> bool {
    let program = &analysis.program;
    analysis.program.scope(scope).files.iter().map(|&file| program.unit(file)).any(|unit| {
        let terms = unit.terms();
        let could_call = |term| {
            Key::of(terms, term)
                .is_some_and(|it| it.name == key.name && it.arity <= key.arity && it != neighbour)
        };
        unit.clauses.iter().any(|clause| {
            let args = clause.head.into_iter().flat_map(|head| terms.children(head)).copied();
            args.chain(clause.guard)
                .chain(clause.body)
                .any(|term| terms.subterms(term).any(could_call))
        })
    })
}

/// With `--strict`: a module's export, or any predicate of a script, that has no declaration.
fn undeclared(analysis: &Analysis, id: PredId) -> Option<Problem> {
    let program = &analysis.program;
    let pred = program.pred(id);
    let first = *pred.clauses.first()?;
    let is_public =
        program.scope(pred.scope).exports.as_ref().is_none_or(|it| it.contains(&pred.key))
            && first.part.scope == pred.scope;
    let is_declared =
        analysis.declarations.own(id).is_some_and(|it| it.authority != Authority::Documented);
    (is_public && !is_declared).then_some(
        Definition::Undeclared(pred.key)
            .at(program.place(first.part.file, program.clause(first).head?)),
    )
}
