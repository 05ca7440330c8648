//! What the server has yet to check, and what it has told the editor.

use serde_json::Value;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Urgency {
    Closed,
    Open,
}

/// The work that is left, in the order in which it is done.
#[derive(Default)]
pub(super) struct Agenda {
    /// Documents whose new text has not been checked.
    pub edited: BTreeSet<PathBuf>,
    /// Whether anything on disk may have changed.
    pub review: bool,
    /// Files whose importers have yet to be found.
    pub changed: BTreeSet<PathBuf>,
    pub open: BTreeSet<PathBuf>,
    pub closed: BTreeSet<PathBuf>,
}

impl Agenda {
    pub fn closed_document(&mut self, path: &Path) {
        self.edited.remove(path);
        self.open.remove(path);
        self.changed.insert(path.to_owned());
    }
}

/// Findings that the editor shows now.
pub(super) struct Published {
    pub path: PathBuf,
    pub diagnostics: Vec<Value>,
}
