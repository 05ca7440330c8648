//! What an editor asks about a program, in spans and text. Nothing here knows the protocol.
//!
//! Every question is put to a [`Snapshot`], in which half-typed clauses have been closed so that
//! they read. Goals and closures come from `ir`; no clause body is taken apart here.

mod about;
mod closures;
mod complete;
mod cursor;
mod docs;
mod imports;
mod mend;
mod outline;
mod rename;
mod terms;
mod tokens;
mod uses;

pub(crate) use about::{Heading, Hint};
pub(crate) use complete::Completion;
pub(crate) use cursor::Cursor;
pub(crate) use outline::Item;
pub(crate) use uses::Role;

use crate::check::{Infer, Linked, Workspace};
use crate::diagnostics::Location;
use crate::program::{Key, KeyMap, ScopeId, Unit};
use crate::source::{FileId, Place, Source};
use crate::syntax::write_atom;
use rustc_hash::FxHashMap;
use std::path::PathBuf;
use std::sync::Arc;

/// The sorts of thing that have a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Variable,
    Predicate,
    Constructor,
    Type,
    Module,
    Test,
}

/// A program as the editor has it. Its lines and columns are the editor's; its offsets may not be.
pub(crate) struct Snapshot<'w> {
    workspace: &'w mut Workspace,
    linked: Linked,
    /// The file that is asked about.
    file: FileId,
    /// The editor's texts of the files that were mended, which the workspace gets back.
    mended: Vec<Arc<Source>>,
    inferred: FxHashMap<FileId, KeyMap<String>>,
}

impl<'w> Snapshot<'w> {
    /// Of `paths`, the first of which is asked about. `open` are the texts that are being edited.
    pub fn new(
        workspace: &'w mut Workspace,
        paths: &[PathBuf],
        open: &[Arc<Source>],
    ) -> Option<Self> {
        let linked = workspace.analyse(paths).ok()?;
        let file = *linked.named.first()?;
        let mut snapshot =
            Snapshot { workspace, linked, file, mended: Vec::new(), inferred: Default::default() };
        for unit in snapshot.linked.program.units.iter().filter(|it| !it.parsed.errors.is_empty()) {
            if let Some(source) = open.iter().find(|it| it.path == unit.source.path) {
                snapshot.mended.push(Arc::clone(source));
                snapshot.workspace.set_text(&source.path, mend::mended(unit));
            }
        }
        if !snapshot.mended.is_empty() {
            snapshot.linked = snapshot.workspace.analyse(paths).ok()?;
            snapshot.file = *snapshot.linked.named.first()?;
        }
        Some(snapshot)
    }

    /// The text that offsets are counted in.
    pub fn source(&self) -> Arc<Source> {
        Arc::clone(&self.unit().source)
    }

    fn unit(&self) -> &Unit {
        self.linked.program.unit(self.file)
    }

    fn scope(&self) -> ScopeId {
        self.linked.scope_of(self.file).unwrap_or(self.linked.program.extra)
    }

    fn location(&self, place: Place) -> Location {
        self.linked.wording().location(place)
    }

    /// The declaration that `poterm infer` gives for each undeclared predicate of a file.
    fn inferred(&mut self, file: FileId) -> &KeyMap<String> {
        let path = &self.linked.program.unit(file).source.path;
        self.inferred.entry(file).or_insert_with(|| {
            let lines = self.workspace.declarations(path, Infer::default());
            lines.unwrap_or_default().into_iter().collect()
        })
    }
}

impl Drop for Snapshot<'_> {
    fn drop(&mut self) {
        for source in &self.mended {
            self.workspace.set_text(&source.path, source.text.clone());
        }
    }
}

/// `name/2`, or `name//0` for a nonterminal.
fn indicator_text(key: Key, is_nonterminal: bool) -> String {
    match key.arity.checked_sub(2).filter(|_| is_nonterminal) {
        Some(arity) => format!("{}//{arity}", write_atom(key.name)),
        None => key.to_string(),
    }
}
