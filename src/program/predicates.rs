//! The table of predicates: which clauses and properties each has, and which scopes may have more
//! than the table shows. The scopes and their imports must have been linked.

use super::directives::Filter;
use super::key::Key;
use super::library::Expansion;
use super::tables::{ClauseId, Gap, Origin, Part, Pred, Program, ScopeId};
use super::unit::{Named, Property};
use crate::source::Place;
use crate::syntax::Atom;
use rustc_hash::FxHashSet;
use std::sync::Arc;

impl Program {
    pub fn add_predicates(&mut self) {
        let parts = self.parts.clone();
        parts.iter().for_each(|&part| self.add_clauses(part));
        parts.iter().for_each(|&part| self.add_properties(part));
        self.expand();
        parts.iter().for_each(|&part| self.leave_unchecked(part));
        for index in 0..self.preds.len() {
            let Pred { key, scope, .. } = self.preds[index];
            let is_added_to = self.scope(scope).is_module
                && self.contributions.contains(&(self.scope(scope).name, key));
            let is_in_several_units = self.is_in_several_test_units(&self.preds[index]);
            self.preds[index].open |= is_added_to;
            self.preds[index].rewritten |= is_in_several_units;
        }
        self.find_gaps();
    }

    /// Notes the built-ins that a module or `--types` replaces. Every predicate must be defined.
    pub fn find_overrides(&mut self) {
        let offered = self.preds.iter().filter(|pred| {
            let exports = &self.scope(pred.scope).exports;
            pred.scope != self.system && exports.as_ref().is_none_or(|it| it.contains(&pred.key))
        });
        let imports = self.scopes.iter().flat_map(|scope| &scope.imports);
        let renamed = imports.flat_map(|import| {
            let (Filter::Except(entries) | Filter::Only(entries)) = &import.filter;
            entries.iter().filter_map(|&(key, name)| Some(Key { name: name?, ..key }))
        });
        let system = &self.scope(self.system).preds;
        let keys = offered.map(|pred| pred.key).chain(renamed);
        self.overridden = keys.filter(|key| system.contains_key(key)).collect();
    }

    fn add_clauses(&mut self, part: Part) {
        for id in self.written_clauses(part) {
            let clause = *self.clause(id);
            let Some(key) = clause.key else { continue };
            let scope = self.target(part.scope, clause.module);
            let pred = self.define(scope, key);
            self.owners[(part.first + id.index) as usize] = Some(pred);
            let pred = &mut self.preds[pred as usize];
            pred.clauses.push(id);
            pred.open |= scope != part.scope;
        }
    }

    fn add_properties(&mut self, part: Part) {
        let unit = Arc::clone(&self.units[part.file as usize]);
        for Named { module, key, term, property, .. } in &unit.properties {
            let scope = self.target(part.scope, *module);
            let defines = !matches!(
                property,
                Property::Meta(_) | Property::Det | Property::Public | Property::Redefined
            );
            if !defines && !self.scope(scope).preds.contains_key(key) {
                continue;
            }
            let pred = self.defined(scope, *key);
            match property {
                Property::Generated => pred.open = true,
                Property::Dynamic => (pred.open, pred.declared.dynamic) = (true, true),
                Property::Multifile => (pred.open, pred.declared.multifile) = (true, true),
                Property::Tabled => pred.declared.tabled = true,
                Property::Det => {
                    pred.declared.det =
                        Some(Place { file: part.file, span: unit.terms().span(*term) })
                }
                Property::Discontiguous => pred.declared.discontiguous = true,
                Property::Public => pred.declared.public = true,
                Property::Rewritten => pred.rewritten = true,
                Property::Meta(metas) => pred.metas = metas.clone(),
                Property::Redefined | Property::Exists => {}
            }
        }
    }

    /// A predicate with a clause that is not checked, or does not read, has answers that are not known.
    fn leave_unchecked(&mut self, part: Part) {
        let unit = Arc::clone(&self.units[part.file as usize]);
        let unchecked: Vec<ClauseId> =
            self.written_clauses(part).filter(|&id| !self.is_checked(id)).collect();
        let mut preds = FxHashSet::default();
        for id in unchecked {
            preds.extend(self.owners[(part.first + id.index) as usize].take());
            let terms = unit.terms().subterms(unit.sentence(self.clause(id).sentence).term);
            let names = terms.filter_map(|term| unit.terms().callable(term)).map(|it| it.0);
            self.scope_mut(part.scope).unchecked_names.extend(names);
        }
        let unread: FxHashSet<Atom> = unit.parsed.errors.iter().filter_map(|it| it.head).collect();
        if !unread.is_empty() {
            let own = self.scope(part.scope).preds.iter();
            preds.extend(own.filter(|it| unread.contains(&it.0.name)).map(|it| *it.1));
        }
        for pred in preds {
            let pred = &mut self.preds[pred as usize];
            pred.clauses.retain(|id| !self.unchecked[(id.part.first + id.index) as usize]);
            pred.rewritten = true;
        }
    }

    /// Each plunit unit is a module of its own, so what looks like one predicate may be several.
    fn is_in_several_test_units(&self, pred: &Pred) -> bool {
        let place = |&id: &ClauseId| (id.part.file, self.clause(id).test_unit);
        let mut places = pred.clauses.iter().map(place);
        let Some(first) = places.next() else { return false };
        let loads_in_tests = || {
            let files = self.scope(pred.scope).files.iter();
            files.flat_map(|&file| &self.unit(file).loads).any(|load| load.is_in_tests)
        };
        places
            .find(|&it| it != first)
            .is_some_and(|other| first.1 + other.1 > 0 || loads_in_tests())
    }

    fn find_gaps(&mut self) {
        let all = 0..self.scopes.len() as ScopeId;
        all.clone().for_each(|scope| self.widen(scope, self.own_gap(scope)));
        // What a module lacks, those that it exports again to lack too, and so do their importers.
        let passes_on = |id: &ScopeId| {
            let scope = self.scope(*id);
            scope.files.iter().any(|&file| {
                let mut loads = self.unit(file).loads.iter().enumerate();
                loads.any(|(index, it)| {
                    it.reexport && !it.filter.is_list() && !self.is_found(file, index)
                })
            })
        };
        let passing: FxHashSet<ScopeId> = all.clone().filter(passes_on).collect();
        let imports_gap =
            |&id: &ScopeId| self.type_sources(id).iter().any(|it| passing.contains(it));
        if !passing.is_empty() {
            let importers: Vec<ScopeId> = all.clone().filter(imports_gap).collect();
            importers.into_iter().for_each(|scope| self.widen(scope, Gap::OtherNames));
        }
        // A module imports what it needs, and hardly counts on a file that only its script imports.
        for id in all {
            let scope = self.scope(id);
            if scope.tested.is_some_and(|it| self.scope(it).has_gap())
                || scope.users.iter().any(|&it| self.scope(it).gap == Gap::Anything)
            {
                self.widen(id, Gap::OtherNames);
            }
        }
    }

    fn own_gap(&self, id: ScopeId) -> Gap {
        let scope = self.scope(id);
        let emulates = scope.imports.iter().any(|import| {
            matches!(import.from, Origin::Index(library) if library.expansion == Expansion::Terms)
        });
        let of_file = |&file| {
            let unit = self.unit(file);
            // A file that needs operators which it does not get is loaded after something else.
            let lacking = unit.parsed.errors.iter().filter(|it| it.missing_operator.is_some());
            if unit.is_open || emulates || self.is_foreign(file) {
                Gap::Anything
            } else if lacking.count() > 1
                || unit.has_unseen_loader
                || unit.has_only_queries()
                || !unit.parsed.guesses.is_empty()
            {
                Gap::OtherNames
            } else {
                Gap::None
            }
        };
        scope.files.iter().map(of_file).max().unwrap_or_default()
    }
}
