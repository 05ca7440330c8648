//! The files of a project from one check to the next.

use super::fold::fold;
use super::linked::Linked;
use super::progress::Progress;
use crate::declarations::compare_releases;
use crate::diagnostics::Report;
use crate::program::{Loader, Settings};
use crate::source::{FileId, Files};
use crate::syntax::write_canonical;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Why a command could not be carried out, in one line.
#[derive(Debug)]
pub(crate) struct Failure(pub String);

/// A command's output, with the faults in its input that bear on it.
#[derive(Default)]
pub(crate) struct Printed {
    pub text: String,
    pub report: Report,
}

pub(crate) struct Workspace {
    pub(super) loader: Loader,
    pub(super) progress: Arc<Progress>,
    /// The process ends after the next check, and will free its memory.
    pub is_last: bool,
}

impl Workspace {
    pub fn new(settings: Settings, files: Arc<dyn Files>) -> Self {
        Self { loader: Loader::new(settings, files), progress: Arc::default(), is_last: false }
    }

    /// An unsaved buffer, or standard input.
    pub fn set_text(&mut self, path: &Path, text: String) {
        self.loader.replace(path, Some(text));
    }

    /// The file is read again the next time it is needed.
    pub fn forget(&mut self, path: &Path) {
        self.loader.replace(path, None);
    }

    /// All the files of the project, so that a file is checked as a part of those that load it.
    pub fn set_project(&mut self, paths: Vec<PathBuf>) {
        self.loader.set_project(paths);
    }

    pub fn progress(&self) -> Arc<Progress> {
        Arc::clone(&self.progress)
    }

    /// Every file that has been read.
    pub fn sources(&self) -> Vec<PathBuf> {
        self.loader.paths_read()
    }

    /// The files of the project that depend on this one, directly or not.
    pub fn importers(&mut self, path: &Path) -> Vec<PathBuf> {
        self.loader.importers(path)
    }

    /// Loads the files and reads their declarations.
    pub(crate) fn analyse(&mut self, paths: &[PathBuf]) -> Result<Linked, Failure> {
        let loaded = self.loader.load(paths).map_err(Failure)?;
        Ok(Linked::new(loaded, &self.loader.settings))
    }

    pub fn check(&mut self, paths: &[PathBuf]) -> Result<Report, Failure> {
        let linked = self.analyse(paths)?;
        let mut report = linked.check(&self.progress);
        super::chr::soften(&linked.program, &mut report.diagnostics);
        report.diagnostics = fold(&linked.program, report.diagnostics);
        // Freeing takes a good part of the time, and nobody is waiting for it.
        if self.is_last {
            std::mem::forget(linked);
        } else {
            rayon::spawn(move || drop(linked));
        }
        Ok(report)
    }

    pub fn read(&mut self, path: &Path) -> Result<Printed, Failure> {
        let linked = self.analyse(&[path.to_owned()])?;
        let parsed = &linked.program.unit(linked.named[0]).parsed;
        let line =
            |sentence| write_canonical(parsed, sentence, self.loader.settings.dialect) + "\n";
        Ok(Printed {
            text: parsed.sentences.iter().map(line).collect(),
            report: linked.report(linked.syntax_problems()),
        })
    }

    /// What the clients of `old` could do that those of `new` cannot.
    pub fn diff(&mut self, old: &Path, new: &Path) -> Result<Report, Failure> {
        let linked = self.analyse(&[old.to_owned(), new.to_owned()])?;
        let scope = |file: FileId| {
            linked.scope_of(file).ok_or_else(|| Failure("a release has no module".to_owned()))
        };
        let (old, new) = (scope(linked.named[0])?, scope(linked.named[1])?);
        let mut problems = linked.declaration_problems();
        problems.extend(compare_releases(&linked.program, &linked.declarations, old, new));
        Ok(linked.report(problems))
    }
}
