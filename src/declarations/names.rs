//! Which type or signature a name means in a scope. A scope's own come first, then those of its
//! imports, of the script that loads it, of `--types`, and of the prelude.

use crate::program::{Key, KeyMap, Program, ScopeId, library};
use crate::syntax::Atom;
use crate::types::Con;
use rustc_hash::FxHashMap;
use std::sync::OnceLock;

#[derive(Default)]
struct Table {
    types: KeyMap<Con>,
    /// The types of records and of CHR.
    implied: KeyMap<Con>,
    signatures: FxHashMap<Atom, Con>,
    /// The scopes to search in turn, and how many of them are not merely autoloaded.
    path: OnceLock<(Vec<ScopeId>, usize)>,
}

pub(crate) struct Names {
    tables: Vec<Table>,
}

impl Names {
    pub(super) fn new(scopes: usize) -> Self {
        Self { tables: (0..scopes).map(|_| Table::default()).collect() }
    }

    /// Gives back the type that already has the name.
    pub(super) fn add_type(&mut self, scope: ScopeId, con: Con) -> Option<Con> {
        self.tables[scope as usize].types.insert(Key::new(con.name, con.arity), con)
    }

    pub(super) fn add_implied(&mut self, scope: ScopeId, con: Con) {
        self.tables[scope as usize].implied.insert(Key::new(con.name, con.arity), con);
    }

    pub(super) fn add_signature(&mut self, scope: ScopeId, con: Con) -> Option<Con> {
        self.tables[scope as usize].signatures.insert(con.name, con)
    }

    fn path(
        &self,
        program: &Program,
        of: ScopeId,
        autoloaded: bool,
    ) -> impl Iterator<Item = &Table> {
        let (path, imported) = self.tables[of as usize].path.get_or_init(|| {
            let scope = program.scope(of);
            let mut path = program.type_sources(of);
            path.extend(&scope.users);
            if !scope.is_prelude {
                path.extend(program.type_sources(program.extra));
                path.extend(&program.extra_modules);
            }
            path.push(program.system);
            let imported = path.len();
            let mentioned = scope.files.iter().flat_map(|&file| &program.unit(file).mentions);
            let libraries = mentioned.filter_map(|&file| library::described_by(file));
            path.extend(libraries.filter_map(|library| program.libraries.get(library.path)));
            (path, imported)
        });
        let searched = if autoloaded { path.len() } else { *imported };
        path[..searched].iter().map(|&scope| &self.tables[scope as usize])
    }

    /// With `autoloaded`, the libraries whose predicates the scope names are searched last.
    pub fn type_named(
        &self,
        program: &Program,
        scope: ScopeId,
        key: Key,
        autoloaded: bool,
    ) -> Option<Con> {
        self.path(program, scope, autoloaded).find_map(|table| table.types.get(&key)).copied()
    }

    /// The type of a `:- record` or a `:- chr_type`. Any declared type of that name comes before it.
    pub fn implied_named(&self, program: &Program, scope: ScopeId, key: Key) -> Option<Con> {
        self.path(program, scope, false).find_map(|table| table.implied.get(&key)).copied()
    }

    /// The type of this name in the first of the prelude's libraries that has one.
    pub(super) fn of_any_library(&self, program: &Program, key: Key) -> Option<Con> {
        let libraries = self.tables.iter().zip(&program.scopes).filter(|it| it.1.is_prelude);
        libraries.filter_map(|it| it.0.types.get(&key)).next().copied()
    }

    pub fn own_type(&self, scope: ScopeId, key: Key) -> Option<Con> {
        self.tables[scope as usize].types.get(&key).copied()
    }

    pub fn own_types(&self, scope: ScopeId) -> impl Iterator<Item = Con> {
        self.tables[scope as usize].types.values().copied()
    }

    pub fn own_signatures(&self, scope: ScopeId) -> impl Iterator<Item = Con> {
        self.tables[scope as usize].signatures.values().copied()
    }

    pub fn signature_named(&self, program: &Program, scope: ScopeId, name: Atom) -> Option<Con> {
        self.path(program, scope, false).find_map(|table| table.signatures.get(&name)).copied()
    }

    /// The types that a misspelt name may have meant.
    pub(super) fn types_like(&self, program: &Program, scope: ScopeId, name: Atom) -> Vec<Key> {
        let all = self.path(program, scope, true).flat_map(|table| table.types.keys());
        all.copied().filter(|key| crate::diagnostics::may_be_near(name, key.name)).collect()
    }

    pub(super) fn signatures(&self, program: &Program, scope: ScopeId) -> Vec<Atom> {
        self.path(program, scope, false)
            .flat_map(|table| table.signatures.keys())
            .copied()
            .collect()
    }
}
