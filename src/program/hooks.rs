//! Which clauses of `term_expansion/2` and `goal_expansion/2` are in force in each scope. A module's
//! own hold in it alone. Those of `user` and `system` hold in all that load their file, and in what
//! a script loads after it.

use super::graph::Graph;
use super::library::Expansion;
use super::tables::{ClauseId, Hook, Hooks, Origin, Program, ScopeId};
use crate::syntax::{Atom, atom};
use rustc_hash::FxHashSet;

/// Past this many expansion clauses in force in one scope, more are not looked at.
const MOST_HOOKS: usize = 1024;

impl Hooks {
    fn extend(&mut self, other: &Hooks) {
        for (own, more) in [(&mut self.terms, &other.terms), (&mut self.goals, &other.goals)] {
            own.extend(more.iter().take(MOST_HOOKS.saturating_sub(own.len())));
        }
        self.maplist |= other.maplist;
    }
}

impl Program {
    pub(super) fn find_hooks(&mut self) {
        let (global, graph) = (self.sort_hooks(), self.import_graph());
        self.spread_maplist(&graph);
        for (id, hooks) in (0..).zip(&global).filter(|it| it.1.terms.len() + it.1.goals.len() > 0) {
            for scope in self.reached_by(id, hooks, &graph) {
                let scope = self.scope_mut(scope);
                if !scope.is_prelude {
                    scope.hooks.extend(hooks);
                }
            }
        }
        for id in 0..self.scopes.len() as ScopeId {
            let inherited = self.scope(id).tested.map(|it| self.scope(it).hooks.clone());
            inherited.iter().for_each(|hooks| self.scope_mut(id).hooks.extend(hooks));
        }
    }

    /// Gives each module its own hooks, and returns those that each scope has for all modules.
    fn sort_hooks(&mut self) -> Vec<Hooks> {
        let mut global = vec![Hooks::default(); self.scopes.len()];
        for part in self.parts.clone() {
            let macros = self.unit(part.file).uses_macros;
            self.scope_mut(part.scope).hooks.macros |= macros;
            for id in self.written_clauses(part) {
                let Some((name, hook)) = self.hook(id) else { continue };
                let (scope, clause) = (self.scope(part.scope), self.clause(id));
                let is_exported = clause
                    .key
                    .zip(scope.exports.as_ref())
                    .is_none_or(|(key, all)| all.contains(&key));
                let hooks = match clause.module {
                    Some(atom::USER | atom::SYSTEM) if scope.is_standard => continue,
                    Some(atom::USER | atom::SYSTEM) => &mut global[part.scope as usize],
                    None if is_exported => &mut global[part.scope as usize],
                    module => {
                        match module.map_or(Some(part.scope), |it| self.module(part.scope, it)) {
                            Some(scope) => &mut self.scope_mut(scope).hooks,
                            None => continue,
                        }
                    }
                };
                let all =
                    if name == atom::TERM_EXPANSION { &mut hooks.terms } else { &mut hooks.goals };
                all.extend((all.len() < MOST_HOOKS).then_some(hook));
            }
        }
        global
    }

    /// Marks the scopes that may be loaded after library(apply_macros).
    fn spread_maplist(&mut self, graph: &Graph) {
        let loads_it = |&id: &ScopeId| {
            let scope = self.scope(id);
            let mut libraries = scope.imports.iter().filter_map(|import| match import.from {
                Origin::Index(library) => Some(library),
                Origin::Scope(from) => self.scope(from).library,
            });
            libraries.any(|it| it.expansion == Expansion::Maplist)
                || scope.is_standard && scope.name.text() == "apply_macros"
        };
        let mut loading = graph.above((0..self.scopes.len() as ScopeId).filter(loads_it));
        loading
            .extend(graph.below(loading.iter().copied().filter(|&it| !self.scope(it).is_module)));
        loading.into_iter().for_each(|scope| self.scope_mut(scope).hooks.maplist = true);
    }

    /// The scopes in which the global hooks of the scope `id` hold.
    fn reached_by(&self, id: ScopeId, hooks: &Hooks, graph: &Graph) -> FxHashSet<ScopeId> {
        let above = graph.above([id]);
        let earlier: FxHashSet<ScopeId> = match self.scope(id).is_module {
            true => graph.below([id]).into_iter().collect(),
            false => graph.below(self.imported_before(id, hooks)).into_iter().collect(),
        };
        let scripts = above.iter().filter(|&&it| !self.scope(it).is_module);
        let later =
            scripts.flat_map(|&it| graph.below([it]).into_iter().skip_while(|&it| it != id));
        later.filter(|it| !earlier.contains(it)).chain(above.iter().copied()).collect()
    }

    /// The modules that a script imports above its first hook, in the file of that hook.
    fn imported_before(&self, script: ScopeId, hooks: &Hooks) -> Vec<ScopeId> {
        let all = hooks.terms.iter().chain(&hooks.goals);
        let Some(first) = all.min_by_key(|it| (it.clause.part.first, it.clause.index)) else {
            return Vec::new();
        };
        let file = first.clause.part.file;
        let (unit, hook) = (self.unit(file), self.place(file, first.pattern));
        let loads = unit.loads.iter().enumerate();
        let above = loads.filter(|(_, it)| it.is_certain() && self.place(file, it.term) < hook);
        let loaded: FxHashSet<_> = above.filter_map(|(at, _)| self.loaded(file, at)).collect();
        let is_loaded = |&it: &ScopeId| self.scope(it).files.iter().any(|it| loaded.contains(it));
        self.scope(script).sources().filter(is_loaded).collect()
    }

    /// The hook that a clause is, unless it leaves its term as it is.
    pub(super) fn hook(&self, id: ClauseId) -> Option<(Atom, Hook)> {
        let terms = self.unit(id.part.file).terms();
        let (
            name @ (atom::TERM_EXPANSION | atom::GOAL_EXPANSION),
            &[pattern, result] | &[pattern, _, result, _],
        ) = terms.callable(self.clause(id).head?)?
        else {
            return None;
        };
        let is_identity = terms.var(pattern).is_some_and(|it| terms.var(result) == Some(it));
        (!is_identity).then_some((name, Hook { clause: id, pattern, result }))
    }
}
