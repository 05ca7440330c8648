//! Draws worded diagnostics for people and for tools.
//!
//! Messages, paths and source text may hold any character and be of any length. Each format
//! escapes them as it requires, and none takes time in the length of a line for each finding.

mod excerpt;
mod github;
mod json;
mod pretty;
mod sarif;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use json::write_json;
pub(crate) use text::{file_uri, visible, visible_lines};

use super::{Diagnostic, Report, Severity};
use clap::builder::styling::{AnsiColor, Style};
use std::io::{self, Write};

/// The ways to print a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// Annotated source
    Pretty,
    /// One line a finding
    Short,
    /// One JSON object
    Json,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// Annotations for GitHub Actions
    Github,
}

impl Format {
    pub fn is_for_people(self) -> bool {
        matches!(self, Format::Pretty | Format::Short)
    }
}

pub(crate) fn draw(
    out: &mut dyn Write,
    report: &Report,
    format: Format,
    color: bool,
) -> io::Result<()> {
    let mut diagnostics = report.diagnostics.iter();
    match format {
        Format::Pretty => pretty::draw(out, report, color),
        Format::Short => diagnostics.try_for_each(|found| {
            writeln!(out, "{}: {}", text::place(&found.location), headline(found, color))
        }),
        Format::Json => json::draw(out, report),
        Format::Sarif => sarif::draw(out, report),
        Format::Github => diagnostics.try_for_each(|found| github::draw(out, found)),
    }
}

/// `error[CODE]`.
fn kind(found: &Diagnostic) -> String {
    format!("{}[{}]", found.severity.name(), found.code.name())
}

/// `error[CODE]: message`.
fn headline(found: &Diagnostic, color: bool) -> String {
    let ink = if found.severity == Severity::Error { AnsiColor::Red } else { AnsiColor::Yellow };
    let kind = paint(ink.on_default().bold(), &kind(found), color);
    format!("{kind}: {}", message(found, color))
}

fn message(found: &Diagnostic, color: bool) -> String {
    paint(Style::new().bold(), &text::sentence(&found.message), color)
}

fn paint(style: Style, text: &str, color: bool) -> String {
    if color { format!("{style}{text}{style:#}") } else { text.to_owned() }
}

impl Diagnostic {
    /// The notes and the help, for formats that have only a message to put them in.
    pub(crate) fn remarks(&self) -> impl Iterator<Item = String> {
        let notes = self.notes.iter().map(|note| format!("Note: {note}"));
        notes.chain(self.help.iter().map(|help| format!("Help: {help}")))
    }
}
