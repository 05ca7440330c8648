//! The table of predicates: which clauses and properties each has, and which scopes may have more
//! than the table shows. The scopes and their imports must have been linked.

use super::directives::Filter;
use super::unit::Property;
use super::{Key, Latest, Origin, Part, Pred, PredId, Program, ScopeId};
use crate::source::Place;
use crate::syntax::Atom;
use rustc_hash::FxHashSet;
use std::num::NonZeroU32;
use std::sync::Arc;

impl Program {
    pub fn add_predicates(&mut self) {
        // Room that stays unused costs nothing, and a table that grows is copied to fresh pages.
        let heads: usize = self.units.iter().map(|unit| unit.pred_heads.len()).sum();
        self.preds.reserve(self.owners.len() + heads);
        for part in self.parts.clone() {
            self.add_part(part);
        }
        self.find_open_scopes();
    }

    /// The predicate of that name in the scope itself, made if it is new.
    pub fn define(&mut self, scope: ScopeId, key: Key) -> PredId {
        if let Some(pred) = self.own(scope, key) {
            return pred;
        }
        let (pred, name) = (self.preds.len() as PredId, key.name.index());
        self.preds.push(Pred {
            key,
            scope,
            clauses: Default::default(),
            open: false,
            rewritten: false,
            declared: Default::default(),
            metas: Box::default(),
        });
        self.scopes[scope as usize].preds.insert(key, pred);
        if self.latest.len() <= name {
            self.latest.resize(Atom::bound().max(name + 1), None);
        }
        let places = NonZeroU32::MIN.saturating_add(key.arity);
        self.latest[name] = Some(Latest { scope, places, pred });
        pred
    }

    /// Notes the built-ins that a module or `--types` replaces. Every predicate must be defined.
    pub fn find_overrides(&mut self) {
        let system = &self.scope(self.system).preds;
        let own = self.scopes.iter().filter(|scope| !scope.is_prelude || scope.is_module);
        let keys = own.flat_map(|scope| {
            let fewer = if scope.preds.len() < system.len() { &scope.preds } else { system };
            let is_exported = |key: &&Key| scope.exports.as_ref().is_none_or(|it| it.contains(key));
            fewer.keys().filter(|key| scope.preds.contains_key(key)).filter(is_exported)
        });
        let imports = self.scopes.iter().flat_map(|scope| &scope.imports);
        let renamed = imports.flat_map(|import| {
            let (Filter::Except(entries) | Filter::Only(entries)) = &import.filter;
            entries.iter().filter_map(|&(key, name)| Some(Key { name: name?, ..key }))
        });
        self.overridden =
            keys.copied().chain(renamed).filter(|key| system.contains_key(key)).collect();
    }

    /// The scope that `M:Head` adds to. A module that is not loaded gets one for its hooks alone.
    fn target(&mut self, from: ScopeId, module: Option<Atom>) -> ScopeId {
        let Some(name) = module else { return from };
        self.module(from, name).unwrap_or_else(|| {
            let scope = self.add_scope(name, name, true);
            self.scopes[scope as usize].open = true;
            scope
        })
    }

    fn add_part(&mut self, part: Part) {
        let unit = Arc::clone(&self.units[part.file as usize]);
        let runs = unit.clauses.chunk_by(|one, next| one.key == next.key).count();
        self.scopes[part.scope as usize].preds.reserve(runs);
        let mut last = None;
        for (id, clause) in self.clauses_of(part).zip(&unit.clauses) {
            let Some(key) = clause.key else {
                continue;
            };
            let scope = self.target(part.scope, clause.module);
            let pred = match last {
                Some((known, pred)) if known == (scope, key) => pred,
                _ => self.define(scope, key),
            };
            last = Some(((scope, key), pred));
            self.owners[(part.first + id.index) as usize] = Some(pred);
            let pred = &mut self.preds[pred as usize];
            pred.clauses.push(id);
            pred.open |= scope != part.scope;
        }
        // A predicate with a clause that does not read has answers that are not known.
        let unread: FxHashSet<Atom> =
            unit.parsed.errors.iter().filter_map(|error| error.head).collect();
        if !unread.is_empty() {
            let own = self.scopes[part.scope as usize].preds.iter();
            own.filter(|(key, _)| unread.contains(&key.name))
                .for_each(|(_, &pred)| self.preds[pred as usize].rewritten = true);
        }
        for &(module, key, ref property) in &unit.properties {
            let scope = self.target(part.scope, module);
            let pred = match property {
                // These declarations alone define nothing.
                Property::Meta(_) | Property::Det(_) | Property::Public => {
                    self.scope(scope).preds.get(&key).copied()
                }
                _ => Some(self.define(scope, key)),
            };
            let Some(pred) = pred.map(|pred| &mut self.preds[pred as usize]) else {
                continue;
            };
            match property {
                Property::Foreign => pred.open = true,
                Property::Dynamic => (pred.open, pred.declared.dynamic) = (true, true),
                Property::Multifile => (pred.open, pred.declared.multifile) = (true, true),
                Property::Tabled => pred.declared.tabled = true,
                &Property::Det(term) => {
                    let span = unit.terms().span(term);
                    pred.declared.det = Some(Place { file: part.file, span });
                }
                Property::Discontiguous => pred.declared.discontiguous = true,
                Property::Public => pred.declared.public = true,
                Property::Rewritten => pred.rewritten = true,
                Property::Meta(metas) => pred.metas = metas.clone(),
                Property::Exists => {}
            }
        }
    }

    fn find_open_scopes(&mut self) {
        let program = &*self;
        let units =
            |scope: ScopeId| program.scope(scope).files.iter().map(|&file| program.unit(file));
        let is_open = |id: ScopeId| {
            let scope = program.scope(id);
            let sources = program.type_sources(id);
            let libraries =
                sources.iter().flat_map(|&it| &program.scope(it).imports).filter_map(|import| {
                    match import.from {
                        Origin::Index(library) => Some(library),
                        Origin::Scope(from) => program.scope(from).library,
                    }
                });
            // A library's expansion works on its own directives, which are no built-ins.
            let expanded = |key: Key| {
                program.catalogue.is_some_and(|all| {
                    !all.is_built_in(key)
                        && (all.autoloads(key).is_some_and(|it| it.expands)
                            || libraries.clone().any(|it| it.expands))
                })
            };
            let passes_on = |&it: &ScopeId| {
                program.scope(it).open && program.scope(it).imports.iter().any(|it| it.reexport)
            };
            // plunit loads a `.plt` file into the module that it tests.
            let is_tests = !scope.is_module
                && units(id)
                    .take(1)
                    .any(|it| it.source.path.extension().is_some_and(|it| it == "plt"));
            scope.open
                || is_tests
                || units(id).any(|it| {
                    it.expands.0 || it.loads_unknown || it.commands.iter().copied().any(expanded)
                })
                || sources
                    .iter()
                    .chain(&scope.users)
                    .any(|&it| units(it).any(|unit| unit.expands.1))
                || sources.iter().any(passes_on)
                || scope.users.iter().any(|&user| program.scope(user).open)
        };
        let open: Vec<bool> = (0..program.scopes.len() as ScopeId).map(is_open).collect();
        self.scopes.iter_mut().zip(open).for_each(|(scope, open)| scope.open = open);
    }
}
