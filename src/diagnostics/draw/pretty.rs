//! Annotated source, drawn by ariadne.
//!
//! ariadne indexes all the text that it is given and draws lines whole. So for each finding it is
//! given a copy of the file in which the marked lines are excerpts and the others are empty.

use super::excerpt::Excerpt;
use super::text::{place, sentence, visible};
use super::{kind, message};
use crate::diagnostics::{Diagnostic, Location, Report, Severity, counted};
use ariadne::{Color, Config, Label, ReportKind};
use clap::builder::StyledStr;
use std::io::{self, Write};
use std::ops::Range;

const MOST_DIAGNOSTICS: usize = 100;
const MOST_LABELS: usize = 12;
const MOST_NOTE_LINES: usize = 20;
/// A finding takes time in the number of its last marked line. This bounds the sum.
const MOST_LINES: usize = 20_000_000;

/// The grey of unmarked source text, which ariadne has no setting for. It is too faint on white.
const PALE: &str = "\x1b[38;5;249m";

pub(super) fn draw(out: &mut dyn Write, report: &Report, color: bool) -> io::Result<()> {
    let shown = shown(&report.diagnostics);
    for &index in &shown {
        // ariadne colours a headline of one's own whatever it is told, so the colours are always
        // drawn, and left out when the text is shown.
        let drawn = diagnostic(&report.diagnostics[index])?;
        match color {
            true => writeln!(out, "{}", drawn.replace(PALE, ""))?,
            false => writeln!(out, "{}", StyledStr::from(drawn))?,
        }
    }
    match report.diagnostics.len() - shown.len() {
        0 => Ok(()),
        rest => {
            writeln!(out, "… and {}; `--format short` lists all", counted(rest, "more finding"))
        }
    }
}

/// Which findings there is room for. Errors have the first claim: they are why the check failed.
fn shown(diagnostics: &[Diagnostic]) -> Vec<usize> {
    let (errors, warnings): (Vec<_>, Vec<_>) =
        (0..diagnostics.len()).partition(|&index| diagnostics[index].severity == Severity::Error);
    let (mut shown, mut lines) = (Vec::new(), 0);
    for index in errors.into_iter().chain(warnings).take(MOST_DIAGNOSTICS) {
        shown.push(index);
        let Diagnostic { location, labels, .. } = &diagnostics[index];
        lines += labels.iter().map(|label| label.location.line()).fold(location.line(), usize::max);
        if lines > MOST_LINES {
            break;
        }
    }
    shown.sort_unstable();
    shown
}

struct Mark<'a> {
    location: &'a Location,
    message: &'a str,
    color: Color,
}

fn diagnostic(found: &Diagnostic) -> io::Result<String> {
    let color = if found.severity == Severity::Error { Color::Red } else { Color::Yellow };
    let marks = marks(found, color);
    let files = marks.chunk_by(|a, b| a.location.path() == b.location.path());
    let pages: Vec<_> = files.map(|marks| Page::new(marks, &found.location)).collect();

    let spans = pages.iter().flat_map(|page| page.marks.iter().map(|it| page.span(it)));
    let labels = marks.iter().zip(spans).zip(0..).map(|((mark, span), order)| {
        let label = Label::new(span).with_order(order).with_color(mark.color);
        label.with_message(sentence(mark.message))
    });
    let kind = kind(found);
    let fault = pages[0].span(&pages[0].heading);
    let mut report = ariadne::Report::build(ReportKind::Custom(&kind, color), fault)
        .with_config(Config::new().with_tab_width(4))
        .with_message(message(found, true))
        .with_labels(labels);
    report.with_helps(found.help.iter().map(|help| remark(help)));
    report.with_notes(found.notes.iter().map(|note| remark(note)));

    let sources = ariadne::sources(pages.into_iter().map(|page| (page.title, page.text)));
    let mut drawn = Vec::new();
    report.finish().write(sources, &mut drawn)?;
    String::from_utf8(drawn).map_err(io::Error::other)
}

fn remark(text: &str) -> String {
    text.lines().take(MOST_NOTE_LINES).map(sentence).collect::<Vec<_>>().join("\n")
}

/// The labels by file and line, the file at fault first. The term at fault always has one.
fn marks(found: &Diagnostic, fault: Color) -> Vec<Mark<'_>> {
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
    marks.sort_by_key(|&Mark { location, .. }| {
        let file = files.iter().position(|&file| file == location.path());
        let line_end = location.source.line_span(location.line()).unwrap_or_default().end;
        // The rightmost label of a line comes first, so that no arrow crosses another.
        let middle = location.span.start.midpoint(location.span.end.min(line_end));
        (file, location.line(), std::cmp::Reverse(middle))
    });
    marks
}

/// What ariadne is given of one file. Its ranges count characters.
struct Page {
    title: String,
    text: String,
    /// Where each mark is in the text.
    marks: Vec<Range<usize>>,
    /// The mark whose line and column follow the title.
    heading: Range<usize>,
}

impl Page {
    /// `marks` are in one file, in the order of their lines.
    fn new(marks: &[Mark], fault: &Location) -> Self {
        let (mut text, mut ranges, mut columns) = (String::new(), Vec::new(), Vec::new());
        let (mut length, mut line) = (0, 1);
        for marks in marks.chunk_by(|a, b| a.location.line() == b.location.line()) {
            let first = marks[0].location;
            text.push_str(&"\n".repeat(first.line() - line));
            (length, line) = (length + first.line() - line, first.line());
            let spans: Vec<_> = marks.iter().map(|mark| mark.location.span).collect();
            let whole = first.source.line_span(line).unwrap_or_default();
            let excerpt = Excerpt::new(&first.source, whole, &spans);
            for range in spans.into_iter().map(|span| excerpt.range(span)) {
                columns.push(range.start + 1);
                ranges.push(length + range.start..length + range.end);
            }
            text.push_str(&excerpt.text);
            length += excerpt.text.chars().count();
        }
        let heading = marks.iter().position(|mark| mark.location.is_at(fault)).unwrap_or(0);
        let location = marks[heading].location;
        // ariadne adds the column in the excerpt, which may not be that in the file.
        let title = match columns[heading] == location.column() {
            true => visible(&location.path().to_string_lossy()).into_owned(),
            false => format!("{}, excerpt", place(location)),
        };
        Self { title, text, heading: ranges[heading].clone(), marks: ranges }
    }

    fn span(&self, range: &Range<usize>) -> (String, Range<usize>) {
        (self.title.clone(), range.clone())
    }
}
