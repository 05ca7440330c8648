//! The report as one JSON object. Scripts rely on these fields: add, but never rename or remove.

use super::text::is_control;
use crate::diagnostics::{Diagnostic, Location, Report};
use serde::{Serialize, Serializer};
use std::borrow::Cow;
use std::io::{self, Write};

#[derive(Serialize)]
struct Document<'a> {
    #[serde(serialize_with = "findings")]
    diagnostics: &'a [Diagnostic],
    summary: Summary,
}

#[derive(Serialize)]
struct Summary {
    files: usize,
    clauses: usize,
    goals: usize,
    typed_goals: usize,
    errors: usize,
    warnings: usize,
}

#[derive(Serialize)]
struct Finding<'a> {
    code: &'static str,
    severity: &'static str,
    #[serde(flatten)]
    remark: Remark<'a>,
    labels: Vec<Remark<'a>>,
    notes: &'a [String],
    help: Option<&'a str>,
}

#[derive(Serialize)]
struct Remark<'a> {
    message: &'a str,
    file: Cow<'a, str>,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

fn remark<'a>(message: &'a str, location: &'a Location) -> Remark<'a> {
    Remark {
        message,
        file: location.path().to_string_lossy(),
        line: location.line(),
        column: location.column(),
        end_line: location.end_line(),
        end_column: location.end_column(),
    }
}

fn findings<S: Serializer>(diagnostics: &[Diagnostic], to: S) -> Result<S::Ok, S::Error> {
    to.collect_seq(diagnostics.iter().map(|found| Finding {
        code: found.code.name(),
        severity: found.severity.name(),
        remark: remark(&found.message, &found.location),
        labels: found.labels.iter().map(|label| remark(&label.message, &label.location)).collect(),
        notes: &found.notes,
        help: found.help.as_deref(),
    }))
}

pub(super) fn draw(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let summary = Summary {
        files: report.summary.files,
        clauses: report.summary.clauses,
        goals: report.summary.goals,
        typed_goals: report.summary.typed_goals,
        errors: report.errors(),
        warnings: report.warnings(),
    };
    write_json(out, &Document { diagnostics: &report.diagnostics, summary })
}

/// Writes `value` on one line that is safe to show on a terminal.
pub(crate) fn write_json(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, NoControls))?;
    writeln!(out)
}

/// Also escapes the control characters that JSON allows raw.
struct NoControls;

impl serde_json::ser::Formatter for NoControls {
    fn write_string_fragment<W>(&mut self, out: &mut W, fragment: &str) -> io::Result<()>
    where
        W: ?Sized + Write,
    {
        let mut written = 0;
        for (at, control) in fragment.char_indices().filter(|&(_, found)| is_control(found)) {
            write!(out, "{}\\u{:04x}", &fragment[written..at], u32::from(control))?;
            written = at + control.len_utf8();
        }
        out.write_all(&fragment.as_bytes()[written..])
    }
}
