//! From loaded files to scopes and predicates. Each module is a scope, and so is each script that
//! no other file consults; a consulted file is a part of every scope that consults it.

use super::directives::{Certainty, Filter};
use super::library::{self, Catalogue};
use super::loader::{Loaded, Settings, Target, is_types_file};
use super::unit::Property;
use super::{Import, Key, Origin, Part, Pred, PredId, Program, Scope, ScopeId};
use crate::source::FileId;
use crate::syntax::{Atom, atom};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

struct Linker<'a> {
    loaded: &'a Loaded,
    program: Program,
    /// The scope that each file is the first of.
    rooted: FxHashMap<FileId, ScopeId>,
    placed: Vec<bool>,
}

impl Program {
    pub fn link(loaded: &Loaded, settings: &Settings) -> Program {
        let program = Program {
            units: loaded.files.iter().map(|file| Arc::clone(&file.unit)).collect(),
            scopes: Vec::new(),
            preds: Vec::new(),
            parts: Vec::new(),
            system: 0,
            extra: 1,
            extra_modules: Vec::new(),
            modules: FxHashMap::default(),
            libraries: FxHashMap::default(),
            unresolved: Vec::new(),
            dialect: settings.dialect,
            catalogue: (!settings.no_prelude).then(|| Catalogue::of(settings.dialect)),
            owners: Vec::new(),
            latest: Vec::new(),
            overridden: FxHashSet::default(),
        };
        let placed = vec![false; loaded.files.len()];
        let mut linker = Linker { loaded, program, rooted: FxHashMap::default(), placed };
        linker.make_scopes();
        let given = loaded.extra.iter().filter_map(|&file| {
            linker
                .rooted
                .get(&file)
                .or_else(|| linker.rooted.get(&loaded.files[file as usize].companion?))
        });
        linker.program.extra_modules =
            given.copied().filter(|&it| it != linker.program.extra).collect();
        for part in linker.program.parts.clone() {
            linker.add_imports(part);
        }
        linker.find_users();
        for part in linker.program.parts.clone() {
            linker.add_predicates(part);
        }
        linker.find_open_scopes();
        linker.program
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
            metas: Box::default(),
        });
        self.scopes[scope as usize].preds.insert(key, pred);
        self.latest.resize(self.latest.len().max(name + 1), None);
        self.latest[name] = Some((scope, key.arity, pred));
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

    fn add_scope(&mut self, name: Atom, owner: Atom, is_module: bool) -> ScopeId {
        let id = self.scopes.len() as ScopeId;
        if is_module {
            self.modules.entry(name).or_default().push(id);
        }
        self.scopes.push(Scope {
            name,
            owner,
            files: Vec::new(),
            preds: Default::default(),
            exports: None,
            imports: Vec::new(),
            users: Vec::new(),
            library: None,
            open: false,
            is_module,
            is_prelude: false,
        });
        id
    }
}

impl Linker<'_> {
    fn scope(&mut self, scope: ScopeId) -> &mut Scope {
        &mut self.program.scopes[scope as usize]
    }

    fn is_sidecar(&self, file: FileId) -> bool {
        let file = &self.loaded.files[file as usize];
        file.companion.is_some() && is_types_file(&file.identity)
    }

    /// A module, or declarations that stand alone: loading it imports it.
    fn is_importable(&self, id: FileId) -> bool {
        let file = &self.loaded.files[id as usize];
        !self.is_sidecar(id) && (file.unit.module.is_some() || is_types_file(&file.identity))
    }

    fn make_scopes(&mut self) {
        let loaded = self.loaded;
        for (name, files) in [(atom::SYSTEM, &loaded.system), (Atom::new("--types"), &loaded.extra)]
        {
            let scope = self.program.add_scope(name, name, false);
            let loose = |&&file: &&FileId| loaded.files[file as usize].unit.module.is_none();
            for &file in files.iter().filter(loose) {
                if !self.is_sidecar(file) {
                    self.rooted.insert(file, scope);
                    self.fill(scope, file);
                }
            }
        }
        self.scope(0).is_prelude = true;
        self.program.modules.entry(atom::SYSTEM).or_default().push(0);
        let all = 0..loaded.files.len() as FileId;
        let consulted: FxHashSet<FileId> =
            loaded.files.iter().flat_map(|file| file.loads()).collect();
        let roots =
            all.clone().filter(|&file| self.is_importable(file) || !consulted.contains(&file));
        // What is left after the roots is files that only consult one another.
        for file in roots.collect::<Vec<_>>().into_iter().chain(all) {
            if !self.placed[file as usize] && !self.is_sidecar(file) {
                self.make_scope(file);
            }
        }
    }

    fn make_scope(&mut self, id: FileId) {
        let file = &self.loaded.files[id as usize];
        let stem = || {
            let name = file.identity.file_name().unwrap_or_default().to_string_lossy();
            Atom::new(name.trim_end_matches(".types.pl"))
        };
        let standalone = is_types_file(&file.identity);
        let name = file.unit.module.or(standalone.then(stem));
        let owner = Atom::new(&file.identity.to_string_lossy());
        let scope = self.program.add_scope(name.unwrap_or(atom::USER), owner, name.is_some());
        self.rooted.insert(id, scope);
        self.fill(scope, id);
        let files = self.program.scope(scope).files.iter();
        let exports =
            files.flat_map(|&file| &self.program.unit(file).exports).map(|it| it.0).collect();
        let library = file.prelude.and_then(library::described_by);
        self.program.libraries.extend(library.map(|library| (library.path, scope)));
        let scope = self.scope(scope);
        (scope.library, scope.is_prelude) = (library, file.prelude.is_some());
        scope.exports = (name.is_some() && !standalone).then_some(exports);
    }

    /// Puts a file into a scope, with its declarations and all that it consults.
    fn fill(&mut self, scope: ScopeId, first: FileId) {
        let mut seen: FxHashSet<FileId> = self.program.scope(scope).files.iter().copied().collect();
        let mut pending = vec![first];
        while let Some(id) = pending.pop() {
            if !seen.insert(id) {
                continue;
            }
            self.placed[id as usize] = true;
            self.scope(scope).files.push(id);
            let first = self.program.owners.len();
            self.program.parts.push(Part { file: id, scope, first: first as u32 });
            self.program.owners.resize(first + self.program.unit(id).clauses.len(), None);
            let file = &self.loaded.files[id as usize];
            let before = pending.len();
            pending.extend(file.loads().filter(|&next| !self.is_importable(next)));
            pending.extend(file.companion.filter(|&next| self.is_sidecar(next)));
            pending[before..].reverse();
        }
    }

    fn add_imports(&mut self, Part { file, scope, .. }: Part) {
        let loaded = self.loaded;
        let unit = &loaded.files[file as usize].unit;
        for (load, &target) in unit.loads.iter().zip(&loaded.files[file as usize].targets) {
            // A module given with `--types` stands for the library of its name.
            let given = || {
                let name = load.spec.as_ref()?.path.rsplit('/').next()?;
                let is_it = |&&id: &&FileId| {
                    self.rooted.get(&id).is_some_and(|&it| {
                        self.program.scope(it).name.text() == name
                            || loaded.files[id as usize]
                                .identity
                                .ends_with(format!("{name}.types.pl"))
                    })
                };
                self.rooted.get(loaded.extra.iter().find(is_it)?).copied()
            };
            let from = match (target, given()) {
                (Target::File(file), _) if self.is_importable(file) => {
                    Origin::Scope(self.rooted[&file])
                }
                (Target::File(_), _) => continue,
                (_, Some(scope)) => Origin::Scope(scope),
                (Target::Index(library), None) => Origin::Index(library),
                (Target::Missing, None) if load.certainty == Certainty::Guessed => continue,
                (Target::Missing, None) => {
                    // A folder that one file adds to `library` says little of another's imports.
                    let is_computed = |alias: Atom| {
                        unit.computed_aliases.contains(&alias)
                            || alias.text() != "library"
                                && loaded
                                    .files
                                    .iter()
                                    .any(|it| it.unit.computed_aliases.contains(&alias))
                    };
                    if load.certainty == Certainty::Certain
                        && load.spec.as_ref().is_some_and(|it| !it.alias.is_some_and(is_computed))
                    {
                        self.program.unresolved.push(self.program.place(file, load.term));
                    }
                    // An import list says all that the missing file could define.
                    match &load.filter {
                        Filter::Only(entries) => {
                            for &(key, name) in entries {
                                let pred = self
                                    .program
                                    .define(scope, Key { name: name.unwrap_or(key.name), ..key });
                                self.program.preds[pred as usize].open = true;
                            }
                        }
                        Filter::Except(_) => self.scope(scope).open = true,
                    }
                    continue;
                }
            };
            self.scope(scope).imports.push(Import {
                from,
                filter: load.filter.clone(),
                reexport: load.reexport,
            });
        }
    }

    fn find_users(&mut self) {
        for script in 2..self.program.scopes.len() as ScopeId {
            let mut pending =
                if self.program.scope(script).is_module { Vec::new() } else { vec![script] };
            while let Some(at) = pending.pop() {
                for index in 0..self.program.scope(at).imports.len() {
                    if let Origin::Scope(next) = self.program.scope(at).imports[index].from
                        && let scope = self.scope(next)
                        && !scope.is_prelude
                        && scope.users.last() != Some(&script)
                    {
                        scope.users.push(script);
                        pending.push(next);
                    }
                }
            }
        }
    }

    /// The scope that `M:Head` adds to. A module that is not loaded gets one for its hooks alone.
    fn target(&mut self, from: ScopeId, module: Option<Atom>) -> ScopeId {
        let Some(name) = module else { return from };
        self.program.module(from, name).unwrap_or_else(|| {
            let scope = self.program.add_scope(name, name, true);
            self.scope(scope).open = true;
            scope
        })
    }

    fn add_predicates(&mut self, part: Part) {
        let unit = &self.loaded.files[part.file as usize].unit;
        let runs = unit.clauses.chunk_by(|one, next| one.key == next.key).count();
        self.scope(part.scope).preds.reserve(runs);
        // With room for the declared ones, so that a large table is not moved.
        self.program.preds.reserve(runs + 2048);
        let mut last = None;
        for (id, clause) in self.program.clauses_of(part).zip(&unit.clauses) {
            let Some(key) = clause.key else {
                continue;
            };
            let scope = self.target(part.scope, clause.module);
            let pred = match last {
                Some((known, pred)) if known == (scope, key) => pred,
                _ => self.program.define(scope, key),
            };
            last = Some(((scope, key), pred));
            self.program.owners[(part.first + id.index) as usize] = Some(pred);
            let pred = &mut self.program.preds[pred as usize];
            pred.clauses.push(id);
            pred.open |= scope != part.scope;
        }
        // A predicate with a clause that does not read has answers that are not known.
        let unread: FxHashSet<Atom> =
            unit.parsed.errors.iter().filter_map(|error| error.head).collect();
        if !unread.is_empty() {
            let own = self.program.scopes[part.scope as usize].preds.iter();
            own.filter(|(key, _)| unread.contains(&key.name))
                .for_each(|(_, &pred)| self.program.preds[pred as usize].rewritten = true);
        }
        for &(module, key, ref property) in &unit.properties {
            let scope = self.target(part.scope, module);
            let pred = match property {
                // A meta_predicate declaration alone defines nothing.
                Property::Meta(_) => self.program.scope(scope).preds.get(&key).copied(),
                _ => Some(self.program.define(scope, key)),
            };
            let Some(pred) = pred.map(|pred| &mut self.program.preds[pred as usize]) else {
                continue;
            };
            match property {
                Property::Open => pred.open = true,
                Property::Rewritten => pred.rewritten = true,
                Property::Meta(metas) => pred.metas = metas.clone(),
                Property::Exists => {}
            }
        }
    }

    fn find_open_scopes(&mut self) {
        let program = &self.program;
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
        self.program.scopes.iter_mut().zip(open).for_each(|(scope, open)| scope.open = open);
    }
}
