//! Which files to check next, and their findings as the editor gets them.
//!
//! An edited document comes first, then the other open ones, then closed files that import it.

use super::agenda::{Agenda, Published, Urgency};
use super::messages;
use super::numbers::{ERROR, WARNING};
use super::session::{Home, Session};
use super::uris::{self, Uri};
use super::{convert, transport};
use crate::check::Failure;
use crate::diagnostics::{Diagnostic, Label, Location, Report, Severity};
use crate::project::{declarations_of, program_of};
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;
use std::path::{Path, PathBuf};

const PUBLISH: &str = "textDocument/publishDiagnostics";
/// How many closed files are checked between two looks at the input.
const BATCH: usize = 64;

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
            let shown = self.published.values().map(|shown| &shown.path);
            self.schedule(self.documents.keys().chain(shown).cloned().collect());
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

    pub fn forget_stale(&mut self) {
        for project in self.projects.values_mut() {
            for path in project.disk.take_changed() {
                let path = uris::canonical(&path);
                if !self.documents.contains_key(&path) {
                    project.workspace.forget(&path);
                    if self.published.values().any(|shown| shown.path == path) {
                        self.agenda.closed.insert(path.clone());
                    }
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
            for found in self.report(home.as_ref(), &paths).diagnostics {
                by_file.entry(found.location.path().to_owned()).or_default().push(found);
            }
            for path in paths {
                let findings = by_file.remove(&path).unwrap_or_default();
                let Some(uri) = self.uri_of(&path) else { continue };
                self.publish(uri, &path, findings, always);
                self.check_other_buffers(home.as_ref(), &path, always);
            }
        }
    }

    /// A file that is open under several URIs has a text under each, and each has its own findings.
    fn check_other_buffers(&mut self, home: Option<&Home>, path: &Path, always: bool) {
        let Some(document) = self.documents.get(path) else { return };
        let mut others = self.buffers_of(path);
        others.retain(|(uri, _)| *uri != document.uri);
        let current = document.source.clone();
        let set_text = |session: &mut Session, text: &str| {
            if let Some(project) = home.and_then(|home| session.projects.get_mut(home)) {
                project.workspace.set_text(path, text.to_owned());
            }
        };
        for (uri, source) in others {
            set_text(self, &source.text);
            let mut findings = self.report(home, &[path.to_owned()]).diagnostics;
            set_text(self, &current.text);
            findings.retain(|found| found.location.path() == path);
            self.publish(uri, path, findings, always);
        }
    }

    fn report(&mut self, home: Option<&Home>, paths: &[PathBuf]) -> Report {
        let project = home.and_then(|home| self.projects.get_mut(home));
        let Some(project) = project else { return Report::default() };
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

    fn publish(&mut self, uri: Uri, path: &Path, findings: Vec<Diagnostic>, always: bool) {
        // The editor may open a file under another spelling than the one it was told of.
        self.withdraw_closed(|_, other, shown| shown == path && *other != uri);
        let diagnostics = Vec::from_iter(findings.iter().map(|found| self.diagnostic(found, &uri)));
        let shown = self.published.remove(&uri).map(|shown| shown.diagnostics).unwrap_or_default();
        let mut params = json!({ "uri": uri, "diagnostics": diagnostics });
        if let Some(buffer) = self.buffers.get_mut(&uri) {
            (buffer.findings, buffer.hints) = (findings, None);
            buffer.version.inspect(|&version| params["version"] = version.into());
        }
        if always || shown != diagnostics {
            transport::notify(PUBLISH, params);
        }
        if !diagnostics.is_empty() {
            self.published.insert(uri, Published { path: path.to_owned(), diagnostics });
        }
    }

    pub fn withdraw(&mut self, uri: &Uri) {
        if self.published.remove(uri).is_some() {
            transport::notify(PUBLISH, json!({ "uri": uri, "diagnostics": [] }));
        }
    }

    /// Withdraws the findings that no project would keep up to date.
    pub fn withdraw_strays(&mut self) {
        self.withdraw_closed(|session, _, path| session.home_of(path).is_none());
    }

    fn withdraw_closed(&mut self, is_stale: impl Fn(&Session, &Uri, &Path) -> bool) {
        let stale = self.published.iter().filter(|(uri, shown)| {
            is_stale(self, uri, &shown.path) && !self.buffers.contains_key(*uri)
        });
        let stale: Vec<Uri> = stale.map(|(uri, _)| uri.clone()).collect();
        stale.iter().for_each(|uri| self.withdraw(uri));
    }

    /// Nothing for a file that the editor could not open, as one of the prelude.
    pub fn uri_of(&self, path: &Path) -> Option<Uri> {
        let open = |path: &Path| self.documents.get(path).map(|document| document.uri.clone());
        open(path).or_else(|| {
            let path = path.canonicalize().ok()?;
            open(&path).or_else(|| self.spellings.uri(&path))
        })
    }

    pub fn location(&self, at: &Location) -> Option<messages::Location> {
        let range = convert::range(&at.source, at.span);
        Some(messages::Location { uri: self.uri_of(at.path())?, range })
    }

    /// A finding in the document at `uri`.
    pub fn diagnostic(&self, found: &Diagnostic, uri: &Uri) -> Value {
        let mut lines = vec![found.message.clone()];
        let mut related = Vec::new();
        for Label { message, location: at } in &found.labels {
            match self.location(at) {
                _ if at.is_at(&found.location) => lines.push(message.clone()),
                Some(mut location) => {
                    if at.path() == found.location.path() {
                        location.uri.clone_from(uri);
                    }
                    related.push(json!({ "location": location, "message": message }));
                }
                None => {
                    let line = at.source.slice(at.source.line_span(at.line()).unwrap_or_default());
                    lines.push(format!("{message}: {}", line.trim()));
                }
            }
        }
        lines.extend(found.remarks());
        let mut diagnostic = json!({
            "range": convert::range(&found.location.source, found.location.span),
            "severity": match found.severity {
                Severity::Error => ERROR,
                Severity::Warning => WARNING,
            },
            "code": found.code.name(),
            "source": "poterm",
            "message": lines.join("\n"),
        });
        if !related.is_empty() {
            diagnostic["relatedInformation"] = related.into();
        }
        diagnostic
    }
}
