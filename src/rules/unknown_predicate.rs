//! `unknown-predicate`: a predicate that is called and does not exist.

use super::Facts;
use crate::diagnostics::problem::{Definition, Problem};
use crate::diagnostics::{Finding, may_be_near};
use crate::index::{Mention, Mentions, Missing};
use crate::program::{Callee, Key, Program, ScopeId, library};
use crate::source::Place;
use crate::syntax::Atom;
use rustc_hash::{FxHashMap, FxHashSet};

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

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let (program, survey) = (facts.lowered.program, &facts.index.mentions);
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
    survey: &Mentions,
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
