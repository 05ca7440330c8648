//! Which files to check next, and their findings as the editor gets them.
//!
//! An edited document comes first, then the other open ones, then closed files that import it.

use super::session::{Home, Session};
use super::{convert, transport};
use crate::check::Failure;
use crate::diagnostics::{Diagnostic, Label, Location, Report, Severity};
use crate::project::{declarations_of, program_of};
use lsp_types::notification::PublishDiagnostics;
use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, NumberOrString, PublishDiagnosticsParams, Uri,
};
use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;
use std::path::{Path, PathBuf};

/// How many closed files are checked between two looks at the input.
const BATCH: usize = 64;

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
    open: BTreeSet<PathBuf>,
    closed: BTreeSet<PathBuf>,
}

/// Findings that the editor shows now.
pub(super) struct Published {
    uri: Uri,
    diagnostics: Vec<lsp_types::Diagnostic>,
}

impl Session {
    pub fn pending(&self) -> Option<Urgency> {
        let Agenda { edited, review, changed, open, closed } = &self.agenda;
        if *review || [edited, changed, open].iter().any(|paths| !paths.is_empty()) {
            return Some(Urgency::Open);
        }
        (!closed.is_empty()).then_some(Urgency::Closed)
    }

    /// Does the most urgent piece of the agenda.
    pub fn step(&mut self) {
        self.survey();
        let agenda = &mut self.agenda;
        if !agenda.edited.is_empty() {
            let edited = take(&mut agenda.edited);
            self.forget_stale();
            self.check(&edited, true);
            self.agenda.changed.extend(edited);
        } else if take(&mut agenda.review) {
            self.forget_stale();
            self.schedule(self.documents.keys().chain(self.published.keys()).cloned().collect());
        } else if !agenda.changed.is_empty() {
            for path in take(&mut agenda.changed) {
                self.schedule_dependants(&path);
            }
        } else if !agenda.open.is_empty() {
            let open = take(&mut agenda.open);
            self.check(&open, false);
        } else {
            let batch = std::iter::from_fn(|| agenda.closed.pop_first()).take(BATCH).collect();
            self.check(&batch, false);
        }
    }

    fn forget_stale(&mut self) {
        for project in self.projects.values_mut() {
            for path in project.disk.take_changed() {
                let path = convert::canonical(&path);
                if !self.documents.contains_key(&path) {
                    project.workspace.forget(&path);
                    self.agenda.closed.extend(self.published.get(&path).map(|_| path.clone()));
                    self.agenda.changed.insert(path);
                }
            }
        }
    }

    fn schedule_dependants(&mut self, path: &Path) {
        let program = program_of(path);
        let mut paths = Vec::from_iter(program.clone().or_else(|| declarations_of(path)));
        for project in self.projects.values_mut() {
            for imported in program.as_deref().into_iter().chain([path]) {
                paths.extend(project.workspace.importers(imported));
            }
        }
        // Files that one loader consults see each other without any import.
        paths.extend(self.documents.keys().cloned());
        paths.retain(|other| other != path);
        self.schedule(paths);
    }

    fn schedule(&mut self, paths: Vec<PathBuf>) {
        let (open, closed): (Vec<_>, Vec<_>) =
            paths.into_iter().partition(|path| self.documents.contains_key(path));
        self.agenda.open.extend(open);
        self.agenda.closed.extend(closed);
    }

    /// The project that reports on `path`.
    fn home_of(&self, path: &Path) -> Option<&Home> {
        let (home, project) = match self.documents.get(path) {
            Some(document) => self.projects.get_key_value(&document.home)?,
            None if !path.is_file() => return None,
            None => self.projects.iter().find(|(_, project)| project.holds(path))?,
        };
        (!project.config.hides(path)).then_some(home)
    }

    /// Unless `always`, an editor that has the same findings already is not told.
    fn check(&mut self, paths: &BTreeSet<PathBuf>, always: bool) {
        let mut by_home = BTreeMap::<_, Vec<_>>::new();
        for path in paths {
            by_home.entry(self.home_of(path).cloned()).or_default().push(path.clone());
        }
        for (home, paths) in by_home {
            let mut by_file = BTreeMap::<_, Vec<_>>::new();
            for found in home.map(|home| self.report(&home, &paths)).unwrap_or_default().diagnostics
            {
                by_file.entry(found.location.path().to_owned()).or_default().push(found);
            }
            for path in paths {
                self.publish(&path, by_file.remove(&path).unwrap_or_default(), always);
            }
        }
    }

    fn report(&mut self, home: &Home, paths: &[PathBuf]) -> Report {
        let Some(project) = self.projects.get_mut(home) else { return Report::default() };
        let mut report = project.workspace.check(paths).unwrap_or_else(|Failure(why)| {
            transport::log(why);
            Report::default()
        });
        project.config.apply_levels(&mut report);
        if let Some(baseline) = &project.baseline {
            baseline.apply(&mut report);
        }
        report
    }

    fn publish(&mut self, path: &Path, mut findings: Vec<Diagnostic>, always: bool) {
        let Some(uri) = self.uri_of(path) else { return };
        // The editor may open a file under another spelling than the one it was told of.
        if self.published.get(path).is_some_and(|shown| shown.uri != uri) {
            self.withdraw(path);
        }
        let diagnostics: Vec<_> = findings.iter().map(|found| self.diagnostic(found)).collect();
        let shown = self.published.remove(path).map(|shown| shown.diagnostics).unwrap_or_default();
        let mut version = None;
        if let Some(document) = self.documents.get_mut(path) {
            findings.retain(|found| found.fix.is_some());
            document.fixable = findings;
            version = Some(document.version);
        }
        if always || shown != diagnostics {
            let params = PublishDiagnosticsParams::new(uri.clone(), diagnostics.clone(), version);
            transport::notify::<PublishDiagnostics>(params);
        }
        if !diagnostics.is_empty() {
            self.published.insert(path.to_owned(), Published { uri, diagnostics });
        }
    }

    pub fn withdraw(&mut self, path: &Path) {
        self.agenda.edited.remove(path);
        self.agenda.open.remove(path);
        if let Some(Published { uri, .. }) = self.published.remove(path) {
            let params = PublishDiagnosticsParams::new(uri, Vec::new(), None);
            transport::notify::<PublishDiagnostics>(params);
        }
    }

    /// Withdraws the findings that no project would keep up to date.
    pub fn withdraw_strays(&mut self) {
        let closed = self.published.keys().filter(|path| !self.documents.contains_key(*path));
        let strays: Vec<_> = closed.filter(|path| self.home_of(path).is_none()).cloned().collect();
        strays.iter().for_each(|path| self.withdraw(path));
    }

    /// Nothing for a file that the editor could not open, as one of the prelude.
    fn uri_of(&self, path: &Path) -> Option<Uri> {
        let open = |path: &Path| self.documents.get(path).map(|document| document.uri.clone());
        open(path).or_else(|| {
            let path = path.canonicalize().ok()?;
            open(&path).or_else(|| convert::uri(&path))
        })
    }

    pub fn location(&self, at: &Location) -> Option<lsp_types::Location> {
        Some(lsp_types::Location::new(self.uri_of(at.path())?, convert::range(&at.source, at.span)))
    }

    pub fn diagnostic(&self, found: &Diagnostic) -> lsp_types::Diagnostic {
        let mut lines = vec![found.message.clone()];
        let mut related = Vec::new();
        for Label { message, location: at } in &found.labels {
            match self.location(at) {
                _ if at.is_at(&found.location) => lines.push(message.clone()),
                Some(location) => related
                    .push(DiagnosticRelatedInformation { location, message: message.clone() }),
                None => {
                    let line = at.source.slice(at.source.line_span(at.line()).unwrap_or_default());
                    lines.push(format!("{message}: {}", line.trim()));
                }
            }
        }
        lines.extend(found.remarks());
        lsp_types::Diagnostic {
            range: convert::range(&found.location.source, found.location.span),
            severity: Some(match found.severity {
                Severity::Error => DiagnosticSeverity::ERROR,
                Severity::Warning => DiagnosticSeverity::WARNING,
            }),
            code: Some(NumberOrString::String(found.code.name().to_owned())),
            source: Some("poterm".to_owned()),
            message: lines.join("\n"),
            related_information: Some(related).filter(|related| !related.is_empty()),
            ..lsp_types::Diagnostic::default()
        }
    }
}
