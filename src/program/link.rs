//! From loaded files to scopes. Each module is a scope, and so is each script that
//! no other file consults; a consulted file is a part of every scope that consults it.

use super::directives::{Certainty, Filter};
use super::library::{self, Catalogue};
use super::loader::{Loaded, Settings, Target, is_types_file};
use super::{Import, Key, Origin, Part, Program, Scope, ScopeId};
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
    /// The scopes and their imports. [`Program::add_predicates`] must follow.
    pub fn link(loaded: &Loaded, settings: &Settings) -> Program {
        let program = Program {
            units: loaded.files.iter().map(|file| Arc::clone(&file.unit)).collect(),
            scopes: Vec::new(),
            preds: Vec::new(),
            parts: Vec::new(),
            targets: loaded
                .files
                .iter()
                .map(|f| {
                    f.targets
                        .iter()
                        .map(|t| if let Target::File(f) = t { Some(*f) } else { None })
                        .collect()
                })
                .collect(),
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
        linker.program
    }

    pub(super) fn add_scope(&mut self, name: Atom, owner: Atom, is_module: bool) -> ScopeId {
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
}
