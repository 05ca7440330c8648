//! From loaded files to scopes. Each module is a scope, and so is each script that no other file
//! consults; a consulted file is a part of every scope that consults it.

use super::directives::{Certainty, Filter, Load};
use super::foreign::{for_scryer, languages};
use super::graph::{File, Graph, Loaded, Target};
use super::key::Key;
use super::library::Catalogue;
use super::settings::{Settings, TYPES_SUFFIX, is_types_file};
use super::tables::{Gap, Import, Origin, Part, Program, ScopeId, Unresolved};
use crate::source::FileId;
use crate::syntax::{Atom, atom};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

struct Linker<'a> {
    loaded: &'a Loaded,
    program: Program,
    /// The scope that each file is the first of.
    rooted: FxHashMap<FileId, ScopeId>,
    /// By file: the first scope that it is a part of.
    homes: Vec<Option<ScopeId>>,
}

impl Program {
    /// The scopes and their imports. [`Program::add_predicates`] must follow.
    pub fn link(loaded: &Loaded, settings: &Settings) -> Program {
        let program = Program {
            units: loaded.files.iter().map(|file| Arc::clone(&file.unit)).collect(),
            links: loaded.files.iter().map(|file| Arc::clone(&file.links)).collect(),
            system: 0,
            extra: 1,
            dialect: settings.dialect,
            catalogue: (!settings.no_prelude).then(|| Catalogue::of(settings.dialect)),
            contributions: loaded.contributions.clone(),
            expanded: loaded.expanded.clone(),
            is_for_scryer: for_scryer(loaded, settings),
            languages: languages(loaded),
            ..Program::default()
        };
        let homes = vec![None; loaded.files.len()];
        let mut linker = Linker { loaded, program, rooted: FxHashMap::default(), homes };
        linker.make_scopes();
        linker.name_standard_modules();
        for part in linker.program.parts.clone() {
            linker.add_imports(part);
        }
        linker.attach_tests();
        linker.program.find_users();
        linker.program
    }

    /// Which scope imports which.
    pub(super) fn import_graph(&self) -> Graph {
        let edges =
            (0..).zip(&self.scopes).flat_map(|(id, it)| it.sources().map(move |to| (id, to)));
        Graph::new(self.scopes.len(), edges)
    }

    fn find_users(&mut self) {
        let graph = self.import_graph();
        for script in self.extra + 1..self.scopes.len() as ScopeId {
            if self.scope(script).is_module || self.scope(script).imports.is_empty() {
                continue;
            }
            for loaded in graph.below([script]).into_iter().skip(1) {
                let scope = self.scope_mut(loaded);
                scope.users.extend((!scope.is_prelude).then_some(script));
            }
        }
    }

    /// The scope that `M:Head` adds to. A module that is not loaded gets one for its hooks alone.
    pub(super) fn target(&mut self, from: ScopeId, module: Option<Atom>) -> ScopeId {
        let Some(name) = module else { return from };
        self.module(from, name).unwrap_or_else(|| {
            let scope = self.add_scope(name, name, true);
            self.widen(scope, Gap::Anything);
            scope
        })
    }
}

impl<'a> Linker<'a> {
    fn file(&self, id: FileId) -> &'a File {
        &self.loaded.files[id as usize]
    }

    fn make_scopes(&mut self) {
        let loaded = self.loaded;
        for (name, files) in [(atom::SYSTEM, &loaded.system), (Atom::new("--types"), &loaded.extra)]
        {
            let scope = self.program.add_scope(name, name, false);
            for &file in files {
                if self.file(file).unit.module.is_none() && !self.file(file).is_sidecar() {
                    self.rooted.insert(file, scope);
                    self.fill(scope, file);
                }
            }
        }
        self.program.scope_mut(0).is_prelude = true;
        self.program.modules.entry(atom::SYSTEM).or_default().push(0);
        let all = 0..loaded.files.len() as FileId;
        let consulted: FxHashSet<FileId> =
            loaded.files.iter().flat_map(|it| it.links.loads()).collect();
        let roots =
            all.clone().filter(|&id| self.file(id).is_importable() || !consulted.contains(&id));
        // What is left after the roots is files that only consult one another.
        for id in roots.collect::<Vec<_>>().into_iter().chain(all) {
            if self.homes[id as usize].is_none() && !self.file(id).is_sidecar() {
                self.make_scope(id);
            }
        }
        let given = loaded.extra.iter().filter_map(|&id| {
            self.rooted.get(&id).or_else(|| self.rooted.get(&self.file(id).companion()?))
        });
        self.program.extra_modules =
            given.copied().filter(|&it| it != self.program.extra).collect();
    }

    fn make_scope(&mut self, id: FileId) {
        let file = self.file(id);
        let stem = || {
            let name = file.identity.file_name().unwrap_or_default().to_string_lossy();
            Atom::new(name.trim_end_matches(TYPES_SUFFIX))
        };
        let standalone = is_types_file(&file.identity);
        let library = file.library.filter(|_| file.prelude.is_some());
        let described = library.filter(|it| it.module != "-").map(|it| Atom::new(it.module));
        let name = file.unit.module.or(described).or(standalone.then(stem));
        let owner = Atom::new(&file.identity.to_string_lossy());
        let scope = self.program.add_scope(name.unwrap_or(atom::USER), owner, name.is_some());
        self.rooted.insert(id, scope);
        self.fill(scope, id);
        let files = self.program.scope(scope).files.iter();
        let exports =
            files.flat_map(|&file| &self.program.unit(file).exports).map(|it| it.0).collect();
        self.program.libraries.extend(library.map(|library| (library.path, scope)));
        let scope = self.program.scope_mut(scope);
        (scope.library, scope.is_prelude) = (library, file.prelude.is_some());
        scope.is_standard = file.library.is_some();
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
            let file = self.file(id);
            self.homes[id as usize].get_or_insert(scope);
            self.program.scope_mut(scope).files.push(id);
            let first = self.program.owners.len();
            self.program.parts.push(Part { file: id, scope, first: first as u32 });
            self.program.owners.resize(first + file.unit.clauses.len(), None);
            let is_foreign = self.program.is_foreign(id);
            self.program
                .unchecked
                .extend(file.unit.clauses.iter().map(|it| is_foreign || it.is_opaque));
            let before = pending.len();
            pending.extend(file.links.loads().filter(|&next| !self.file(next).is_importable()));
            pending.extend(file.companion().filter(|&next| self.file(next).is_sidecar()));
            pending[before..].reverse();
        }
    }

    /// Gives a scope to each standard library that has none, and that `M:Goal` names.
    fn name_standard_modules(&mut self) {
        let Some(catalogue) = self.program.catalogue else { return };
        for &name in self.loaded.files.iter().flat_map(|file| &file.unit.qualifiers) {
            if let Some(library) = catalogue.module(name)
                && !self.program.modules.contains_key(&name)
            {
                let scope = self.program.add_scope(name, name, true);
                let scope = self.program.scope_mut(scope);
                (scope.library, scope.is_standard) = (Some(library), true);
            }
        }
    }

    /// A module given with `--types` stands for the library of its name.
    fn given(&self, load: &Load) -> Option<ScopeId> {
        let name = load.spec.as_ref()?.path.rsplit('/').next()?;
        self.loaded.extra.iter().find_map(|&id| {
            let is_named = |&scope: &ScopeId| {
                self.program.scope(scope).name.text() == name
                    || self.file(id).identity.ends_with(format!("{name}{TYPES_SUFFIX}"))
            };
            self.rooted.get(&id).copied().filter(is_named)
        })
    }

    fn add_imports(&mut self, part: Part) {
        let file = self.file(part.file);
        for (index, (load, &target)) in file.unit.loads.iter().zip(&file.links.targets).enumerate()
        {
            let from = match (target, self.given(load)) {
                (Target::File(id) | Target::Described(id, _), _)
                    if self.file(id).is_importable() =>
                {
                    Origin::Scope(self.rooted[&id])
                }
                (Target::File(_) | Target::Described(..), _) => continue,
                (_, Some(scope)) => Origin::Scope(scope),
                (Target::Index(library), None) => Origin::Index(library),
                (Target::Missing | Target::Computed, None) => {
                    if matches!(target, Target::Missing) && load.is_certain() {
                        self.program.unresolved.push(Unresolved { part, load: index });
                    }
                    self.do_without(part.scope, load);
                    continue;
                }
            };
            let scope = self.program.target(part.scope, load.into);
            if let (Target::Described(_, types), Origin::Scope(source)) = (target, &from) {
                let declared = self.described(*source, types, load);
                self.program.scope_mut(scope).imports.extend(declared);
            }
            let import = Import { from, filter: load.filter.clone(), reexport: load.reexport };
            self.program.scope_mut(scope).imports.push(import);
        }
    }

    /// An import list says all that a missing file could define. What may be data defines nothing.
    fn do_without(&mut self, scope: ScopeId, load: &Load) {
        match load.listed() {
            _ if load.certainty == Certainty::Guessed => {}
            Some(keys) => keys.for_each(|key| self.program.defined(scope, key).open = true),
            None => self.program.widen(scope, Gap::OtherNames),
        }
    }

    /// The prelude's declarations of what a standard library's source exports and does not declare.
    fn described(&self, source: ScopeId, types: FileId, load: &Load) -> Option<Import> {
        let (from, source) = (*self.rooted.get(&types)?, self.program.scope(source));
        let declared =
            |file: FileId| self.file(file).unit.pred_heads.iter().filter_map(|it| it.key);
        let own: FxHashSet<Key> = source.files.iter().flat_map(|&file| declared(file)).collect();
        let exports =
            source.exports.as_ref().filter(|_| source.name == self.program.scope(from).name)?;
        let typed = declared(types).filter(|key| exports.contains(key) && !own.contains(key));
        let taken = typed.filter(|&key| load.filter.original(key) == Some(key));
        let filter = Filter::Only(taken.map(|key| (key, None)).collect());
        Some(Import { from: Origin::Scope(from), filter, reexport: load.reexport })
    }

    /// plunit loads a `.plt` file into the module that it tests. Other tests are run after it.
    fn attach_tests(&mut self) {
        for (id, file) in (0..).zip(&self.loaded.files) {
            let Some(&scope) = self.rooted.get(&id).filter(|_| file.unit.module.is_none()) else {
                continue;
            };
            let is_inside = file.identity.extension().is_some_and(|it| it == "plt");
            match file.links.tested.and_then(|it| self.homes[it as usize]) {
                Some(home) if home == scope => {}
                Some(home) if is_inside || !self.program.scope(home).is_module => {
                    self.program.scope_mut(scope).tested = Some(home)
                }
                Some(home)
                    if file
                        .unit
                        .loads
                        .iter()
                        .all(|it| it.spec.as_ref().is_some_and(|it| it.library().is_some())) =>
                {
                    let import =
                        Import { from: Origin::Scope(home), filter: Filter::ALL, reexport: false };
                    self.program.scope_mut(scope).imports.push(import);
                }
                None if is_inside => self.program.widen(scope, Gap::OtherNames),
                _ => {}
            }
        }
    }
}
