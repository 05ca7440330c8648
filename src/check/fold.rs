//! One cause, one finding. Findings with a common cause become the first of them, with labels on
//! the others. That is done after ignore comments have had their say.

use crate::diagnostics::{Code, Diagnostic, Label};
use crate::program::{Program, Unit};
use crate::source::{FileId, Span};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};

/// Up to this many findings with one cause stay apart. One import mends all missing operators, so
/// those never do.
const MOST_APART: usize = 3;
const MOST_LABELS: usize = 12;

#[derive(PartialEq, Eq, Hash)]
enum Cause {
    /// The message names the predicate.
    Predicate(FileId, String),
    /// The file uses operators that are not in force.
    Operators(FileId),
    /// The file disagrees with the PlDoc comment that starts at this offset of the second file.
    Documentation(FileId, FileId, u32),
    /// The files of a folder are in the language that the message names.
    Language(PathBuf, String),
}

pub(super) fn fold(program: &Program, mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let files: FxHashMap<&Path, FileId> =
        (0..).zip(&program.units).map(|(file, unit)| (unit.source.path.as_path(), file)).collect();
    let file_of = |it: &Diagnostic| files.get(it.location.path()).copied();
    diagnostics.retain(|it| {
        matches!(it.code, Code::OtherLanguage | Code::OtherDialect)
            || file_of(it).is_none_or(|file| !program.is_foreign(file))
    });
    let mut groups = FxHashMap::<Cause, Vec<usize>>::default();
    for (index, found) in diagnostics.iter().enumerate() {
        let Some(file) = file_of(found) else { continue };
        let cause = match found.code {
            Code::UnknownPredicate => Cause::Predicate(file, found.message.clone()),
            Code::Syntax if lacks_operator(program.unit(file), found) => Cause::Operators(file),
            Code::DocMismatch => {
                let comment = |label: &Label| {
                    let other = *files.get(label.location.path())?;
                    let start = comment_round(program.unit(other), label.location.span)?;
                    Some(Cause::Documentation(file, other, start))
                };
                let Some(cause) = found.labels.iter().find_map(comment) else { continue };
                cause
            }
            Code::OtherLanguage => {
                let folder = found.location.path().parent().unwrap_or(Path::new(""));
                Cause::Language(folder.to_owned(), found.message.clone())
            }
            _ => continue,
        };
        groups.entry(cause).or_default().push(index);
    }
    let mut is_folded = vec![false; diagnostics.len()];
    for (cause, group) in groups {
        let most_apart = if matches!(cause, Cause::Operators(_)) { 1 } else { MOST_APART };
        if group.len() <= most_apart {
            continue;
        }
        let repeats: Vec<_> =
            group[1..].iter().map(|&it| diagnostics[it].location.clone()).collect();
        group[1..].iter().for_each(|&it| is_folded[it] = true);
        let (first, count) = (&mut diagnostics[group[0]], group.len());
        let (label, note) = match cause {
            Cause::Predicate(..) => {
                ("also here", format!("it is named {count} times in this file"))
            }
            Cause::Operators(_) => (
                "nor does this",
                format!("{count} clauses of this file do not read for lack of operators"),
            ),
            Cause::Documentation(..) => {
                ("also here", format!("{count} places in this file disagree with that comment"))
            }
            Cause::Language(..) => {
                ("nor this", format!("so do {} more files in its folder", count - 1))
            }
        };
        let labelled = repeats.iter().take(MOST_LABELS).cloned();
        first.labels.extend(labelled.map(|location| Label { message: label.to_owned(), location }));
        first.notes.push(note);
        first.repeats = repeats;
    }
    diagnostics.into_iter().zip(is_folded).filter(|it| !it.1).map(|it| it.0).collect()
}

/// The start of the PlDoc comment that holds a span.
fn comment_round(unit: &Unit, span: Span) -> Option<u32> {
    let docs = &unit.parsed.docs;
    let comment = docs.get(docs.partition_point(|it| it.end <= span.start))?;
    comment.contains(span).then_some(comment.start)
}

/// Whether a clause that does not read would with more operators.
fn lacks_operator(unit: &Unit, found: &Diagnostic) -> bool {
    let (errors, span) = (&unit.parsed.errors, found.location.span);
    let error = errors.get(errors.partition_point(|it| it.span.start < span.start));
    error.is_some_and(|it| it.span == span && it.missing_operator.is_some())
}
