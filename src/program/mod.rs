//! A Prolog program as its files, modules and predicates, found without running any of it.
//!
//! `loader` reads files and follows their imports, `sorter` sorts each file's sentences, `link`
//! builds the scopes and `predicates` fills them, and `walk` takes any later phase through a
//! clause's control constructs.

mod directives;
mod grammar;
mod key;
pub(crate) mod library;
mod link;
mod loader;
mod locate;
mod operators;
pub(crate) mod pldoc;
mod pred_head;
mod predicates;
mod revise;
mod sorter;
mod unit;
pub(crate) mod walk;

pub(crate) use directives::{Keyword, indicator, items, unqualified};
pub(crate) use key::{Key, KeyMap};
pub(crate) use loader::{Loaded, Loader, Settings, is_prelude_path, is_types_file};
pub(crate) use pred_head::PredHead;
pub(crate) use unit::{Clause, ClauseKind, Declaration, Unit};

use crate::source::{FileId, Place};
use crate::syntax::{Atom, TermId};
use directives::Filter;
use library::{Catalogue, Library};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::num::NonZeroU32;
use std::sync::Arc;

pub(crate) type ScopeId = u32;
pub(crate) type PredId = u32;

/// A file as loaded into one scope. A file that two scripts consult is a part of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Part {
    pub file: FileId,
    pub scope: ScopeId,
    /// The number of clauses in the parts before it.
    pub first: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ClauseId {
    pub part: Part,
    pub index: u32,
}

/// How an argument is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meta {
    Data,
    /// With this many more arguments.
    Goal(usize),
    Grammar,
    /// It is not run, but arrives with its module.
    Qualified,
}

/// The properties that directives give a predicate.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Declared {
    /// By `dynamic/1` or `thread_local/1`, or tabled `as dynamic`.
    pub dynamic: bool,
    pub multifile: bool,
    pub tabled: bool,
    /// Where `det/1` names it.
    pub det: Option<Place>,
    pub discontiguous: bool,
    pub public: bool,
}

#[derive(Debug)]
pub(crate) struct Pred {
    pub key: Key,
    pub scope: ScopeId,
    pub clauses: SmallVec<[ClauseId; 2]>,
    /// It may have clauses that are not in the source: it is dynamic, multifile or a hook.
    pub open: bool,
    /// Its answers are not those of its clauses: it is tabled with modes, or one does not read.
    pub rewritten: bool,
    /// What directives say of it.
    pub declared: Declared,
    /// How its `meta_predicate` declaration says that each argument is run; empty without one.
    pub metas: Box<[Meta]>,
}

#[derive(Debug)]
pub(crate) enum Origin {
    Scope(ScopeId),
    /// A standard library that is known only from the index.
    Index(&'static Library),
}

#[derive(Debug)]
pub(crate) struct Import {
    pub from: Origin,
    pub filter: Filter,
    pub reexport: bool,
}

/// A module, or a script with the files that it consults.
#[derive(Debug)]
pub(crate) struct Scope {
    pub name: Atom,
    /// What tells it from every other scope, on every run: its first file's path.
    pub owner: Atom,
    pub files: Vec<FileId>,
    pub preds: KeyMap<PredId>,
    /// `None` when every predicate is exported.
    pub exports: Option<FxHashSet<Key>>,
    pub imports: Vec<Import>,
    /// The scripts that load it, directly or not, which are its module `user`.
    pub users: Vec<ScopeId>,
    /// What the index knows of the library that it describes.
    pub library: Option<&'static Library>,
    /// Term expansion, foreign code or an unresolved import may define any predicate in it.
    pub open: bool,
    pub is_module: bool,
    pub is_prelude: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Callee {
    Pred(PredId),
    /// It exists, and nothing more is known.
    Untyped,
    Unknown,
}

#[derive(Clone, Copy)]
struct Latest {
    scope: ScopeId,
    /// One more than the arity, which leaves zero for `None`.
    places: NonZeroU32,
    pred: PredId,
}

pub(crate) struct Program {
    pub units: Vec<Arc<Unit>>,
    pub scopes: Vec<Scope>,
    pub preds: Vec<Pred>,
    pub parts: Vec<Part>,
    targets: Vec<Vec<Option<FileId>>>,
    /// The built-ins.
    pub system: ScopeId,
    /// The declarations given with `--types` outside any module.
    pub extra: ScopeId,
    /// The modules given with `--types`.
    pub extra_modules: Vec<ScopeId>,
    pub modules: FxHashMap<Atom, SmallVec<[ScopeId; 1]>>,
    /// The scope of each prelude library that is loaded, by its path.
    pub libraries: FxHashMap<&'static str, ScopeId>,
    /// Imports that were not found.
    pub unresolved: Vec<Place>,
    pub dialect: crate::syntax::Dialect,
    pub catalogue: Option<&'static Catalogue>,
    /// The predicate of each clause of each part.
    owners: Vec<Option<PredId>>,
    /// By atom: the last predicate that was given this name. It answers most lookups, and all for
    /// a name that no predicate has, without hashing.
    latest: Vec<Option<Latest>>,
    /// Built-ins that some module exports its own version of.
    overridden: FxHashSet<Key>,
}

impl Program {
    pub fn unit(&self, file: FileId) -> &Unit {
        &self.units[file as usize]
    }

    pub fn scope(&self, scope: ScopeId) -> &Scope {
        &self.scopes[scope as usize]
    }

    pub fn pred(&self, pred: PredId) -> &Pred {
        &self.preds[pred as usize]
    }

    pub fn clause(&self, id: ClauseId) -> &Clause {
        &self.unit(id.part.file).clauses[id.index as usize]
    }

    pub fn clauses_of(&self, part: Part) -> impl Iterator<Item = ClauseId> + use<> {
        (0..self.unit(part.file).clauses.len() as u32).map(move |index| ClauseId { part, index })
    }

    pub fn place(&self, file: FileId, term: TermId) -> Place {
        Place { file, span: self.unit(file).terms().span(term) }
    }

    /// The predicate that a clause belongs to.
    pub fn pred_of(&self, id: ClauseId) -> Option<PredId> {
        self.owners[(id.part.first + id.index) as usize]
    }

    /// The module that `name:` means in a scope. Of several with that name, it is one imported there.
    pub fn module(&self, from: ScopeId, name: Atom) -> Option<ScopeId> {
        let scope = self.scope(from);
        if scope.name == name {
            return Some(from);
        }
        if let (crate::syntax::atom::USER, &[user]) = (name, &scope.users[..]) {
            return Some(user);
        }
        let named = self.modules.get(&name)?;
        let imported = |&&candidate: &&ScopeId| {
            scope.imports.iter().any(|it| matches!(it.from, Origin::Scope(id) if id == candidate))
        };
        named.iter().find(imported).or(named.first()).copied()
    }

    /// The predicate that a goal calls: the scope's own, an import, one of module `user`, a
    /// built-in, or one that autoloads.
    pub fn resolve(&self, from: ScopeId, key: Key) -> Callee {
        self.own(from, key).map_or_else(|| self.resolve_elsewhere(from, key), Callee::Pred)
    }

    /// A predicate of the scope itself.
    fn own(&self, scope: ScopeId, key: Key) -> Option<PredId> {
        match (*self.latest.get(key.name.index())?)? {
            it if (it.scope, it.places.get() - 1) == (scope, key.arity) => Some(it.pred),
            _ => self.own_earlier(scope, key),
        }
    }

    fn own_earlier(&self, scope: ScopeId, key: Key) -> Option<PredId> {
        self.scope(scope).preds.get(&key).copied()
    }

    /// What a goal would call if the scope had no such predicate itself.
    pub fn resolve_elsewhere(&self, from: ScopeId, key: Key) -> Callee {
        match self.own(self.system, key) {
            Some(pred) if !self.overridden.contains(&key) => Callee::Pred(pred),
            built_in => self.resolve_imported(from, key, built_in),
        }
    }

    fn resolve_imported(&self, from: ScopeId, key: Key, built_in: Option<PredId>) -> Callee {
        let scope = self.scope(from);
        let inherited = |&user: &ScopeId| {
            let own = self.scope(user).preds.get(&key).map(|&pred| Callee::Pred(pred));
            own.or_else(|| self.imported(user, key, false, &mut Vec::new()))
        };
        let extra = || self.own(self.extra, key).or(built_in);
        self.imported(from, key, false, &mut Vec::new())
            .or_else(|| extra().map(Callee::Pred))
            .or_else(|| match scope.users[..] {
                [user] => inherited(&user),
                // Which script has loaded it is not known.
                _ => scope.users.iter().find_map(inherited).map(|_| Callee::Untyped),
            })
            .or_else(|| self.standard(scope, key))
            .unwrap_or(Callee::Unknown)
    }

    fn standard(&self, scope: &Scope, key: Key) -> Option<Callee> {
        let catalogue = self.catalogue?;
        let hooks = self.modules.get(&crate::syntax::atom::USER).into_iter().flatten();
        if catalogue.is_built_in(key)
            || scope.library.is_some_and(|library| library.exports().contains(&key))
            || hooks.into_iter().any(|&user| self.scope(user).preds.contains_key(&key))
        {
            return Some(Callee::Untyped);
        }
        let library = catalogue.autoloads(key)?;
        let typed = self.libraries.get(library.path).and_then(|&id| self.scope(id).preds.get(&key));
        Some(typed.map_or(Callee::Untyped, |&pred| Callee::Pred(pred)))
    }

    fn imported(
        &self,
        into: ScopeId,
        key: Key,
        reexports_only: bool,
        visited: &mut Vec<ScopeId>,
    ) -> Option<Callee> {
        let imports = self.scope(into).imports.iter().filter(|it| it.reexport || !reexports_only);
        imports.into_iter().find_map(|import| {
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
        visited: &mut Vec<ScopeId>,
    ) -> Option<Callee> {
        let scope = self.scope(from);
        let listed = by_name || scope.exports.as_ref().is_some_and(|it| it.contains(&key));
        if let Some(&pred) = scope.preds.get(&key).filter(|_| listed || scope.exports.is_none()) {
            return Some(Callee::Pred(pred));
        }
        let listed = listed || scope.library.is_some_and(|it| it.exports().contains(&key));
        let passes_on = listed || scope.imports.iter().any(|import| import.reexport);
        if !passes_on
            || visited.contains(&from)
            || visited.len() > crate::limits::GOAL_DEPTH as usize
        {
            return None;
        }
        visited.push(from);
        let built_in = || self.scope(self.system).preds.get(&key).map(|&pred| Callee::Pred(pred));
        let found = self.imported(from, key, !listed, visited);
        found.or_else(|| listed.then(|| built_in().unwrap_or(Callee::Untyped)))
    }

    /// The scopes whose types reach this one: its imports, and what they export again.
    pub fn type_sources(&self, of: ScopeId) -> Vec<ScopeId> {
        let mut found = vec![of];
        let mut seen = FxHashSet::from_iter([of]);
        let mut next = 0;
        while let Some(&at) = found.get(next) {
            for import in self.scope(at).imports.iter().filter(|it| it.reexport || at == of) {
                if let Origin::Scope(from) = import.from {
                    found.extend(seen.insert(from).then_some(from));
                }
            }
            next += 1;
        }
        found
    }

    /// Every predicate that a goal in the scope could name, for suggestions.
    pub fn visible(&self, from: ScopeId) -> Vec<Key> {
        let mut keys: Vec<Key> = self.scope(from).preds.keys().copied().collect();
        for source in self.type_sources(from).into_iter().skip(1).chain([self.system]) {
            keys.extend(self.scope(source).preds.keys());
        }
        for import in &self.scope(from).imports {
            if let Origin::Index(library) = import.from {
                keys.extend(library.exports());
            }
        }
        keys.extend(self.catalogue.into_iter().flat_map(Catalogue::always_available));
        keys
    }
}
impl Program {
    /// The file that one of a unit's loads was found to mean.
    pub fn loaded(&self, file: FileId, load: usize) -> Option<FileId> {
        self.targets[file as usize][load]
    }
}
