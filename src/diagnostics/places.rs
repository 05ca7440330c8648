//! What callers may ask of a location and of a report.

use super::{Location, Report, Severity};
use std::path::Path;

impl Location {
    /// The file, as it was named to the checker. Built-in files are under `<prelude>`.
    pub fn path(&self) -> &Path {
        &self.source.path
    }

    /// The first line, counted from 1.
    pub fn line(&self) -> usize {
        self.source.line(self.span.start)
    }

    /// The column of the first character, counted in characters from 1.
    pub fn column(&self) -> usize {
        self.source.position(self.span.start).1
    }

    /// The last line.
    pub fn end_line(&self) -> usize {
        self.source.line(self.span.end)
    }

    /// The column just past the last character.
    pub fn end_column(&self) -> usize {
        self.source.position(self.span.end).1
    }

    pub(crate) fn is_at(&self, other: &Location) -> bool {
        self.span == other.span && self.path() == other.path()
    }
}

impl Report {
    /// How many findings fail the check.
    pub fn errors(&self) -> usize {
        self.diagnostics.iter().filter(|found| found.severity == Severity::Error).count()
    }

    /// How many findings do not.
    pub fn warnings(&self) -> usize {
        self.diagnostics.len() - self.errors()
    }
}

impl Severity {
    /// `error` or `warning`.
    pub fn name(self) -> &'static str {
        match self {
            Severity::Warning => "warning",
            Severity::Error => "error",
        }
    }
}
