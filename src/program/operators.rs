//! The operators that a file is read with: those of the files it loads, and of the one that loads it.

use super::directives::{self, Load};
use super::loader::{File, Loaded, Loader, is_types_file};
use super::locate::{Alias, Found, Located};
use crate::source::FileId;
use crate::syntax::{Operator, Syntax, TermId, Terms, atom, operators_in, read_directives};
use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::Arc;

impl Loader {
    pub(super) fn imported_operators(
        &self,
        load: &Load,
        from: &Path,
        aliases: &[Alias],
        open: &mut Vec<PathBuf>,
    ) -> Vec<Operator> {
        let spec = load.spec.as_ref().filter(|_| load.takes_operators);
        match spec.map(|spec| self.locate(spec, from, aliases)) {
            Some(Located::Library(library)) => library.operators().collect(),
            Some(Located::File(found)) => self.operators_of(&found, open).to_vec(),
            _ => Vec::new(),
        }
    }

    /// A module gives the operators that it exports; any other file, all that it has.
    pub(super) fn operators_of(&self, found: &Found, open: &mut Vec<PathBuf>) -> Arc<[Operator]> {
        if let Some(known) =
            self.operators.read().ok().and_then(|all| all.get(&found.identity).cloned())
        {
            return known;
        }
        let text = self.text(&found.identity).unwrap_or_default();
        let has = |word: &str| memchr::memmem::find(text.as_bytes(), word.as_bytes()).is_some();
        let may_give = has("op(") || has("reexport") || !has(":- module(");
        let mut operators = Vec::new();
        if may_give && !open.contains(&found.identity) && open.len() < 64 {
            open.push(found.identity.clone());
            let parsed = read_directives(&text, Syntax::new(self.settings.dialect));
            let terms = &parsed.terms;
            let mut is_module = false;
            for &goal in parsed.sentences.iter().flat_map(|it| terms.children(it.term)) {
                let is_header = terms.callable(goal).is_some_and(|it| it.0.text() == "module");
                for term in terms
                    .subterms(goal)
                    .filter(|_| is_header || !is_module || is_global(terms, goal))
                {
                    operators.extend(operators_in(terms, term));
                }
                is_module |= is_header;
                for load in loads_in(terms, goal).filter(|load| load.reexport || !is_module) {
                    operators.extend(self.imported_operators(&load, &found.shown, &[], open));
                }
            }
            // `open` keeps the file, so that each is read once however the imports are tangled.
        }
        let operators: Arc<[Operator]> = operators.into();
        // Inside a cycle the answer lacks what the files still open will add.
        if let Some(mut all) = self
            .operators
            .write()
            .ok()
            .filter(|_| !may_give || open.first() == Some(&found.identity))
        {
            all.insert(found.identity.clone(), Arc::clone(&operators));
        }
        operators
    }

    /// A file that is no module is read with the operators and flags of the one that loads it, and
    /// a script's operators reach the modules that it loads. That is known only once the loader
    /// has been read, so the files that it matters to are read again. Says whether any was.
    pub(super) fn reread_in_context(&mut self, loaded: &mut Loaded, aliases: &[Alias]) -> bool {
        let plain = Syntax::new(self.settings.dialect);
        let mut reread = vec![false; loaded.files.len()];
        let has_errors = loaded.files.iter().any(|file| !file.unit.parsed.errors.is_empty());
        let mut parents: VecDeque<usize> = (0..loaded.files.len()).collect();
        while let Some(parent) = parents.pop_front() {
            let file = &loaded.files[parent];
            let sidecar = file.companion.filter(|_| !is_types_file(&file.identity));
            let own = (!aliases.is_empty()).then_some(parent as FileId);
            let children: Vec<FileId> = file.loads().chain(sidecar).chain(own).collect();
            let context = Arc::clone(&file.unit);
            for child in children.into_iter().map(|child| child as usize) {
                let File { unit, identity, prelude: None, .. } = &loaded.files[child] else {
                    continue;
                };
                let inherits =
                    child != parent && (unit.module.is_none() || context.module.is_none());
                let syntax = if inherits { &context.parsed.syntax } else { &plain };
                let other_flags = unit.module.is_none()
                    && !syntax.same_flags(&plain)
                    && unit.parsed.syntax.same_flags(&plain);
                let may_help =
                    !unit.parsed.errors.is_empty() && (*syntax != plain || child == parent);
                // It hands the operators on to the files that it loads.
                let passes_on = has_errors
                    && inherits
                    && unit.module.is_none()
                    && !unit.loads.is_empty()
                    && *syntax != plain;
                if reread[child] || !(other_flags || may_help || passes_on) {
                    continue;
                }
                let again = self.parse(Arc::clone(&unit.source), syntax.clone(), aliases);
                if again.parsed.errors.len()
                    < unit.parsed.errors.len() + usize::from(other_flags || passes_on)
                {
                    parents.push_back(child);
                    self.units.insert(identity.clone(), Arc::clone(&again));
                    (loaded.files[child].unit, reread[child]) = (again, true);
                }
            }
        }
        reread.contains(&true)
    }
}

pub(super) fn loads_in(terms: &Terms, goal: TermId) -> impl Iterator<Item = Load> {
    let goals =
        terms.operands(goal, atom::COMMA).map(|goal| directives::unqualified(terms, goal).1);
    goals.filter_map(|goal| directives::loads(terms, goal)).flatten()
}

/// `op(P, T, user:Name)`, which every module then has.
fn is_global(terms: &Terms, goal: TermId) -> bool {
    let (module, goal) = directives::unqualified(terms, goal);
    let names =
        terms.children(goal).get(2).and_then(|&names| directives::unqualified(terms, names).0);
    module.or(names) == Some(atom::USER)
}
