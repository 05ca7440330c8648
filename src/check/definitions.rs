//! Predicates that are called and do not exist, and clauses that nothing calls.

use super::analysis::Analysis;
use super::survey::{Mention, Missing, Survey};
use crate::declarations::Authority;
use crate::diagnostics::Finding;
use crate::diagnostics::may_be_near;
use crate::diagnostics::problem::{Definition, Problem};
use crate::program::library::Catalogue;
use crate::program::{Callee, Clause, ClauseId, Key, Part, PredId, Program, ScopeId};
use crate::source::Place;
use crate::syntax::{Atom, Dialect, atom};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::OnceLock;

/// Past this many different unknown predicates, no more near names are looked for.
const SUGGESTIONS: usize = 500;

/// The predicates whose names are like that of an unknown one.
#[derive(Default)]
struct NearNames {
    visible: FxHashMap<ScopeId, Vec<Key>>,
    found: FxHashMap<(ScopeId, Key), Vec<Key>>,
}

impl NearNames {
    fn of(&mut self, program: &Program, scope: ScopeId, key: Key) -> &[Key] {
        let may_search = self.found.len() < SUGGESTIONS;
        self.found.entry((scope, key)).or_insert_with(|| {
            if !may_search {
                return Vec::new();
            }
            let visible = self.visible.entry(scope).or_insert_with(|| program.visible(scope));
            visible.iter().copied().filter(|it| may_be_near(key.name, it.name)).collect()
        })
    }
}

pub(super) fn problems(analysis: &Analysis, survey: &Survey) -> Vec<Problem> {
    let mut problems = survey.problems.clone();
    problems.extend(
        analysis.program.unresolved.iter().map(|&place| Definition::UnresolvedImport.at(place)),
    );
    problems.extend(unknown_predicates(analysis, survey));
    let parts: Vec<Part> = analysis.reported_parts().collect();
    problems.par_extend(parts.par_iter().flat_map(|&part| stray_clauses(analysis, part)));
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
    let unread: FxHashSet<Atom> = program
        .units
        .iter()
        .flat_map(|unit| &unit.parsed.errors)
        .filter_map(|error| error.head)
        .collect();
    let is_certain = |it: &&Missing| {
        let scope = program.scope(it.scope);
        // A predicate needs no declaration to be stored, so only a namesake makes that suspect.
        let namesakes =
            (0..it.key.arity + 8).filter_map(|arity| scope.preds.get(&Key { arity, ..it.key }));
        let has_namesake = || namesakes.clone().any(|&pred| program.pred(pred).open);
        let is_suspect = match it.mention {
            Mention::Needed => {
                !survey.asserted.contains(&it.key)
                    && (!survey.emptied.contains(&it.key) || has_namesake())
            }
            Mention::LookedUp => !survey.asserted.contains(&it.key) && has_namesake(),
            Mention::Asserted => !read.contains(&it.key) && has_namesake(),
        };
        let loads_code =
            [it.scope].iter().chain(&scope.users).any(|it| survey.loading.contains(it));
        is_suspect
            && !(scope.open || scope.is_prelude || loads_code || survey.probed.contains(&it.key))
            && !unread.contains(&it.key.name)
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
    let mut near = NearNames::default();
    if !survey.asserting.is_empty() {
        keep_misspelt(program, survey, &mut near, &mut all);
    }
    let problem = |&Missing { place, scope, key, in_grammar, .. }: &Missing| {
        let similar = near.of(program, scope, key).iter().copied();
        let known = similar.filter(|&it| program.resolve(scope, it) != Callee::Unknown).collect();
        let library = program.catalogue.and_then(|it| it.exporting(key)).map(|it| it.path);
        Definition::UnknownPredicate { key, known, library, in_grammar }.at(place)
    };
    all.into_iter().map(problem).collect()
}

/// A module that asserts terms which it has built or read may define any name that it does not
/// just call. What is left to report is a name that is only called, and is like a defined one.
fn keep_misspelt(
    program: &Program,
    survey: &Survey,
    near: &mut NearNames,
    all: &mut Vec<&Missing>,
) {
    let called: FxHashSet<Place> = survey.missing.iter().map(|it| it.place).collect();
    let names: FxHashSet<Atom> = all.iter().map(|it| it.key.name).collect();
    let as_data = |scope: ScopeId| {
        let in_file = |&file| {
            let unit = program.unit(file);
            let all = unit.parsed.sentences.iter().flat_map(|it| unit.terms().subterms(it.term));
            all.filter_map(move |term| {
                Some((Key::of(unit.terms(), term)?, program.place(file, term)))
            })
        };
        let all = program.scope(scope).files.iter().flat_map(in_file);
        all.filter(|(key, at)| names.contains(&key.name) && !called.contains(at))
            .map(|it| it.0)
            .collect()
    };
    let mut data: FxHashMap<ScopeId, FxHashSet<Key>> = FxHashMap::default();
    all.retain(|&&Missing { scope, key, .. }| {
        if !survey.asserting.contains(&scope) {
            return true;
        }
        let data = data.entry(scope).or_insert_with(|| as_data(scope));
        let is_data = data.contains(&key) || data.contains(&Key { arity: 0, ..key });
        !is_data && !near.of(program, scope, key).is_empty()
    });
}

fn stray_clauses(analysis: &Analysis, part: Part) -> Vec<Problem> {
    let program = &analysis.program;
    let mentions = OnceLock::new();
    let stray = |index: usize| {
        let id = ClauseId { part, index: index as u32 };
        let pred = program.pred(program.pred_of(id)?);
        let fault = match pred.clauses[..] {
            _ if is_runaway_goal(analysis, id, pred.key) => Definition::NotAClause(pred.key),
            [_] => lone_clause(analysis, id, &mentions)?,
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
    analysis: &Analysis,
    id: ClauseId,
    mentions: &OnceLock<Mentions>,
) -> Option<Definition> {
    let (program, own) = (&analysis.program, analysis.program.pred_of(id)?);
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
        || analysis.declarations.own(own).is_some();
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
    let declared = analysis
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
            mentions.get_or_init(|| mentions_in(analysis, id.part.scope)),
            key,
            least_arity,
            neighbour,
        ))
    .then_some(Definition::StrayClause { key, neighbour, at })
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
        && program.pred_of(id).is_some_and(|it| analysis.declarations.own(it).is_none())
        && (is_control || is_standard())
        && !(program.scope(id.part.scope).open || clause.module.is_some() || clause.conditional)
}

/// The arities at which each name stands in a scope's clauses, their heads aside.
type Mentions = FxHashMap<Atom, FxHashSet<u32>>;

fn mentions_in(analysis: &Analysis, scope: ScopeId) -> Mentions {
    let mut mentions = Mentions::default();
    for unit in analysis.program.scope(scope).files.iter().map(|&file| analysis.program.unit(file))
    {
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
