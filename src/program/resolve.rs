//! What a name means in a scope: the module that `M:` stands for, and the predicate that a goal calls.

use super::key::{Key, is_misspelling};
use super::library::Catalogue;
use super::locate::nearness;
use super::tables::{Callee, Origin, PredId, Program, Scope, ScopeId};
use crate::syntax::{Atom, atom};
use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};
use std::path::Path;

/// How many modules are searched for one whose name several have.
const MOST_SEARCHED: usize = 64;

type Visited = SmallVec<[ScopeId; 4]>;

impl Program {
    /// The module that `name:` means in a scope. Of several with that name, it is the first that
    /// its imports lead to, or one that the same script loads, or else the nearest.
    pub fn module(&self, from: ScopeId, name: Atom) -> Option<ScopeId> {
        let scope = self.scope(from);
        if scope.name == name {
            return Some(from);
        }
        if let (atom::USER, &[user]) = (name, &scope.users[..]) {
            return Some(user);
        }
        let rank = |&&id: &&ScopeId| {
            let other = self.scope(id);
            let is_loaded_with =
                other.users.iter().any(|it| *it == from || scope.users.contains(it));
            let near = nearness(Path::new(scope.owner.text()), Path::new(other.owner.text()));
            (is_loaded_with, !other.is_prelude, near)
        };
        match &self.modules.get(&name)?[..] {
            &[only] => Some(only),
            several => (self.first_imported(from, name))
                .or_else(|| several.iter().rev().max_by_key(rank).copied()),
        }
    }

    /// Whether `M:Goal` may mean another module than `module`, which has the same name and the
    /// predicate. It cannot if the imports of `from` lead to one.
    pub fn is_in_namesake(&self, from: ScopeId, module: ScopeId, key: Key) -> bool {
        let name = self.scope(module).name;
        let mut all = self.modules.get(&name).into_iter().flatten();
        self.first_imported(from, name).is_none() && all.any(|&it| self.own(it, key).is_some())
    }

    /// The module of that name that is the fewest imports away.
    fn first_imported(&self, from: ScopeId, name: Atom) -> Option<ScopeId> {
        let (mut met, mut next) = (vec![from], 0);
        while let Some(&at) = met.get(next) {
            for source in self.scope(at).sources() {
                if self.scope(source).name == name {
                    return Some(source);
                }
                if met.len() < MOST_SEARCHED && !met.contains(&source) {
                    met.push(source);
                }
            }
            next += 1;
        }
        None
    }

    /// The module that exports a predicate, and that the scope imports with a list that lacks it.
    pub fn left_out_of_import(&self, into: ScopeId, key: Key) -> Option<Atom> {
        let mut lists = self.scope(into).imports.iter().filter(|it| it.filter.is_list());
        lists.find_map(|import| match import.from {
            Origin::Index(library) => {
                library.exports().contains(&key).then(|| Atom::new(library.module))
            }
            Origin::Scope(from) => {
                self.exported(from, key, false, &mut Visited::new()).map(|_| self.scope(from).name)
            }
        })
    }

    /// The predicate that a goal calls: the scope's own, an import, a built-in, one of module
    /// `user`, or one that autoloads.
    pub fn resolve(&self, from: ScopeId, key: Key) -> Callee {
        self.own(from, key).map_or_else(|| self.resolve_elsewhere(from, key), Callee::Pred)
    }

    fn own(&self, scope: ScopeId, key: Key) -> Option<PredId> {
        self.scope(scope).preds.get(&key).copied()
    }

    /// What a goal would call if the scope had no such predicate itself.
    pub fn resolve_elsewhere(&self, from: ScopeId, key: Key) -> Callee {
        let built_in = self.own(self.system, key);
        if let Some(pred) = built_in.filter(|_| !self.overridden.contains(&key)) {
            return Callee::Pred(pred);
        }
        let scope = self.scope(from);
        let within = |other: ScopeId| self.seen_in(other, from, key);
        let in_user = |scope: &Scope| match scope.users[..] {
            [user] => within(user),
            // Which script has loaded it is not known.
            _ => scope.users.iter().find_map(|&user| within(user)).map(|_| Callee::Untyped),
        };
        self.imported(from, key)
            .or_else(|| self.own(self.extra, key).or(built_in).map(Callee::Pred))
            .or_else(|| scope.tested.and_then(|it| within(it).or_else(|| in_user(self.scope(it)))))
            .or_else(|| in_user(scope))
            .or_else(|| self.standard(from, key))
            .unwrap_or(Callee::Unknown)
    }

    /// What the scope `other` has, unless that is only what it imports from `from`, which lacks it.
    fn seen_in(&self, other: ScopeId, from: ScopeId, key: Key) -> Option<Callee> {
        let imported = || self.through_imports(other, key, false, &mut smallvec![from]);
        self.own(other, key).map(Callee::Pred).or_else(imported)
    }

    /// What exists whoever has loaded the scope.
    fn standard(&self, from: ScopeId, key: Key) -> Option<Callee> {
        let scope = self.scope(from);
        let is_added_to = |module: Atom| self.contributions.contains(&(module, key));
        let mut users = self.modules.get(&atom::USER).into_iter().flatten();
        if [scope.name, atom::USER, atom::SYSTEM].into_iter().any(is_added_to)
            || users.any(|&user| self.seen_in(user, from, key).is_some())
        {
            return Some(Callee::Untyped);
        }
        let catalogue = self.catalogue?;
        if catalogue.is_built_in(key) {
            return Some(Callee::Untyped);
        }
        // Of a standard library's own predicates, the index has only those that it exports.
        if let Some(exports) = scope.library.map(|library| library.exports()) {
            let is_slip = |it: &Key| it.arity == key.arity && is_misspelling(key.name, it.name);
            if exports.contains(&key)
                || catalogue.autoloads(key).is_none() && !exports.iter().any(is_slip)
            {
                return Some(Callee::Untyped);
            }
        }
        let library = catalogue.autoloads(key)?;
        let typed = self.libraries.get(library.path);
        let typed = typed.and_then(|&id| self.exported(id, key, false, &mut Visited::new()));
        Some(typed.unwrap_or(Callee::Untyped))
    }

    fn imported(&self, into: ScopeId, key: Key) -> Option<Callee> {
        self.through_imports(into, key, false, &mut Visited::new())
    }

    fn through_imports(
        &self,
        into: ScopeId,
        key: Key,
        reexports_only: bool,
        visited: &mut Visited,
    ) -> Option<Callee> {
        let mut imports =
            self.scope(into).imports.iter().filter(|it| it.reexport || !reexports_only);
        imports.find_map(|import| {
            let original = import.filter.original(key)?;
            match import.from {
                Origin::Index(library) => {
                    library.exports().contains(&original).then_some(Callee::Untyped)
                }
                Origin::Scope(from) => {
                    self.exported(from, original, import.filter.is_list(), visited)
                }
            }
        })
    }

    /// A predicate that is asked for by name is imported even if it is not exported.
    fn exported(
        &self,
        from: ScopeId,
        key: Key,
        by_name: bool,
        visited: &mut Visited,
    ) -> Option<Callee> {
        let scope = self.scope(from);
        let listed = by_name || scope.exports.as_ref().is_some_and(|it| it.contains(&key));
        if (listed || scope.exports.is_none())
            && let Some(pred) = self.own(from, key)
        {
            return Some(Callee::Pred(pred));
        }
        let listed = listed || scope.library.is_some_and(|it| it.exports().contains(&key));
        // Declarations pass on only what the library that they describe exports.
        let reexports = || scope.library.is_none() && scope.imports.iter().any(|it| it.reexport);
        if !(listed || reexports())
            || visited.contains(&from)
            || visited.len() > crate::limits::GOAL_DEPTH as usize
        {
            return None;
        }
        visited.push(from);
        let found = self.through_imports(from, key, !listed, visited);
        let built_in = || self.own(self.system, key).map_or(Callee::Untyped, Callee::Pred);
        found.or_else(|| listed.then(built_in))
    }

    /// Whether what runs in `other` is known to run in one program with `scope`.
    pub fn run_together(&self, scope: ScopeId, other: ScopeId) -> bool {
        let (this, that) = (self.scope(scope), self.scope(other));
        scope == other
            || this.tested == Some(other)
            || this.users.iter().any(|it| *it == other || that.users.contains(it))
            || that.users.contains(&scope)
            || this.sources().any(|it| it == other)
    }

    /// The scopes whose types reach this one: its imports, and what they export again.
    pub fn type_sources(&self, of: ScopeId) -> Vec<ScopeId> {
        let starts: Vec<ScopeId> = [of].into_iter().chain(self.scope(of).tested).collect();
        let mut seen: FxHashSet<ScopeId> = starts.iter().copied().collect();
        let mut found = starts.clone();
        let mut next = 0;
        while let Some(&at) = found.get(next) {
            for import in &self.scope(at).imports {
                if let Origin::Scope(from) = import.from
                    && (import.reexport || starts.contains(&at))
                {
                    found.extend(seen.insert(from).then_some(from));
                }
            }
            next += 1;
        }
        found
    }

    /// Every predicate that a goal in the scope could name, for suggestions.
    pub fn visible(&self, from: ScopeId) -> Vec<Key> {
        let sources = self.type_sources(from).into_iter().chain([self.system]);
        let mut keys: Vec<Key> =
            sources.flat_map(|it| self.scope(it).preds.keys()).copied().collect();
        let scope = self.scope(from);
        let imported = scope.imports.iter().filter_map(|import| match import.from {
            Origin::Index(library) => Some(library),
            Origin::Scope(_) => None,
        });
        keys.extend(imported.chain(scope.library).flat_map(|library| library.exports()));
        keys.extend(self.catalogue.into_iter().flat_map(Catalogue::always_available));
        keys
    }
}
