//! Annotated source.
//!
//! ariadne indexes all the text that it is given and draws lines whole, so it is given one clipped
//! line at a time. The frame around its rows, with the true line numbers, is drawn here.

use super::excerpt::Excerpt;
use super::text::{count, place, sentence};
use super::{Ink, headline};
use crate::diagnostics::{Diagnostic, Location, Report, Severity};
use ariadne::{Color, Config, Label, ReportKind};
use clap::builder::styling::{Ansi256Color, AnsiColor, Style};
use std::io::{self, Write};

const MOST_DIAGNOSTICS: usize = 100;
const MOST_LABELS: usize = 12;
const MOST_NOTE_LINES: usize = 20;

const FRAME: Style = Ansi256Color(246).on_default();
const REMARK: Style = AnsiColor::Green.on_default().bold();
/// How ariadne starts unmarked source text, which is too faint on a light background.
const PALE: &str = "\x1b[38;5;249m";

pub(super) fn draw(out: &mut dyn Write, report: &Report, ink: Ink) -> io::Result<()> {
    // Errors have the first claim on the room: they are why the check failed.
    let mut errors = report.errors().min(MOST_DIAGNOSTICS);
    let mut warnings = MOST_DIAGNOSTICS - errors;
    for found in &report.diagnostics {
        let room = if found.severity == Severity::Error { &mut errors } else { &mut warnings };
        if *room > 0 {
            *room -= 1;
            diagnostic(out, found, ink)?;
        }
    }
    match report.diagnostics.len().saturating_sub(MOST_DIAGNOSTICS) {
        0 => Ok(()),
        rest => writeln!(out, "… and {}; `--format short` lists all", count(rest, "more finding")),
    }
}

struct Mark<'a> {
    location: &'a Location,
    message: &'a str,
    color: Color,
}

fn diagnostic(out: &mut dyn Write, found: &Diagnostic, ink: Ink) -> io::Result<()> {
    let marks = marks(found);
    let width = marks.iter().map(|mark| mark.location.line()).max().unwrap_or(1).to_string().len();
    let frame = |number: &str, edge: &str| ink.paint(FRAME, &format!(" {number:>width$} {edge}"));

    writeln!(out, "{}", headline(found, ink))?;
    for (index, file) in marks.chunk_by(|a, b| a.location.path() == b.location.path()).enumerate() {
        let (corner, location) =
            if index == 0 { ("╭─[", &found.location) } else { ("├─[", file[0].location) };
        writeln!(out, "{} {} {}", frame("", corner), place(location), ink.paint(FRAME, "]"))?;
        for line in file.chunk_by(|a, b| a.location.line() == b.location.line()) {
            let mut number = line[0].location.line().to_string();
            for row in rows(line, ink)? {
                let row = format!("{} {row}", frame(&std::mem::take(&mut number), "│"));
                writeln!(out, "{}", row.trim_end())?;
            }
        }
    }
    let notes = found.notes.iter().map(|note| ("Note:", note));
    for (mut title, remark) in notes.chain(found.help.iter().map(|help| ("Help:", help))) {
        for line in remark.lines().take(MOST_NOTE_LINES) {
            writeln!(out, "{} {} {}", frame("", "│"), ink.paint(REMARK, title), sentence(line))?;
            title = "     ";
        }
    }
    writeln!(out, "{}\n", ink.paint(FRAME, &format!("{}╯", "─".repeat(width + 2))))
}

/// The labels by file and place, the file at fault first. The term at fault always has one.
fn marks(found: &Diagnostic) -> Vec<Mark<'_>> {
    let fault = if found.severity == Severity::Error { Color::Red } else { Color::Yellow };
    let labels = found.labels.iter().take(MOST_LABELS);
    let mut marks: Vec<_> = labels
        .map(|label| Mark {
            location: &label.location,
            message: &label.message,
            color: if label.location.is_at(&found.location) { fault } else { Color::Cyan },
        })
        .collect();
    if !marks.iter().any(|mark| mark.location.is_at(&found.location)) {
        marks.push(Mark { location: &found.location, message: "here", color: fault });
    }
    let mut files = vec![found.location.path()];
    files.extend(marks.iter().map(|mark| mark.location.path()));
    marks.sort_by_key(|mark| {
        (files.iter().position(|&file| file == mark.location.path()), mark.location.span)
    });
    marks
}

/// The line that `marks` share, then the rows of arrows under it.
fn rows(marks: &[Mark], ink: Ink) -> io::Result<Vec<String>> {
    let first = marks[0].location;
    let line = first.source.line_span(first.line()).unwrap_or_default();
    let spans: Vec<_> = marks.iter().map(|mark| mark.location.span).collect();
    let excerpt = Excerpt::new(&first.source, line, &spans);

    // The rightmost label comes first, so that no arrow crosses another.
    let labels = marks.iter().map(|mark| {
        let range = excerpt.range(mark.location.span);
        let order = -((range.start + range.end) as i32);
        let label = Label::new(range).with_order(order).with_color(mark.color);
        label.with_message(sentence(mark.message))
    });
    let mut drawn = Vec::new();
    ariadne::Report::build(ReportKind::Error, 0..0)
        .with_config(Config::new().with_color(ink.0))
        .with_labels(labels)
        .finish()
        .write(ariadne::Source::from(excerpt.text.as_str()), &mut drawn)?;

    // Only the rows inside ariadne's own frame have its bar, and the first of them is blank.
    let drawn = String::from_utf8_lossy(&drawn);
    let inside = drawn.lines().filter_map(|row| row.split_once('│')).skip(1);
    let rows = inside.filter_map(|(_, row)| row.split_once(' '));
    Ok(rows.map(|(_, row)| row.replace(PALE, "")).collect())
}
