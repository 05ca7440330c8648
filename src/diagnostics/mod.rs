//! Findings in three layers: data from the checker, its wording, and the drawing of the words.

mod code;
pub(crate) mod draw;
pub(crate) mod explain;
mod places;
pub(crate) mod problem;
mod spelling;
mod wording;

pub use code::{Code, Severity};
pub(crate) use spelling::{is_slip, may_be_near, nearest};
pub(crate) use wording::{Draft, Finding, Wording, counted, listed};

use crate::source::{Source, Span};
use std::sync::Arc;

/// A stretch of one file.
#[derive(Clone, Debug)]
pub struct Location {
    pub(crate) source: Arc<Source>,
    pub(crate) span: Span,
}

/// A remark on one place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Label {
    /// What is said of the place.
    pub message: String,
    /// The place.
    pub location: Location,
}

/// A replacement that mends the fault.
#[derive(Clone, Debug)]
pub(crate) struct Fix {
    pub title: String,
    pub location: Location,
    pub replacement: String,
    /// It cannot change what a working program does.
    pub safe: bool,
}

/// One finding, in words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The rule that was broken.
    pub code: Code,
    /// Whether it fails the check.
    pub severity: Severity,
    /// One line that says what is wrong.
    pub message: String,
    /// The term at fault.
    pub location: Location,
    /// Remarks on the term at fault, the declaration, and the uses that disagree.
    pub labels: Vec<Label>,
    /// Background.
    pub notes: Vec<String>,
    /// What to do, where that is certain.
    pub help: Option<String>,
    pub(crate) fix: Option<Fix>,
    /// The code that it had in an earlier release, which still silences it.
    pub(crate) formerly: Option<Code>,
    /// The other places of the same fault, which were folded into this finding.
    pub(crate) repeats: Vec<Location>,
}

/// How much was checked.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Summary {
    /// Files reported on.
    pub files: usize,
    /// Their clauses.
    pub clauses: usize,
    /// Body goals other than control constructs.
    pub goals: usize,
    /// Goals checked against a declared, documented or inferred type.
    pub typed_goals: usize,
}

/// The result of a check.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// Findings, by file and then by place.
    pub diagnostics: Vec<Diagnostic>,
    /// How much was checked.
    pub summary: Summary,
}
