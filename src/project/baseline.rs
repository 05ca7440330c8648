//! The findings that a project has accepted, so that only new ones are reported.
//!
//! An entry holds no line number, so it survives moved lines, and no message, so it survives
//! releases. Every later release must open version 1.

use super::disk::{Disk, cannot, replace};
use super::folder_of;
use crate::check::Failure;
use crate::diagnostics::{Code, Diagnostic, Location, Report};
use crate::source::{Files, Span};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

const VERSION: u64 = 1;
/// Of a line longer than this many bytes, as many characters are kept, from the fault on.
const LONGEST_LINE: usize = 200;
/// How many lines back the start of a clause is looked for.
const LONGEST_CLAUSE: usize = 100;

#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

#[derive(Serialize, Deserialize)]
struct Document {
    version: u64,
    findings: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    #[serde(flatten)]
    finding: Finding,
    count: usize,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Finding {
    /// From the baseline's folder, with `/` between its parts.
    file: String,
    /// The name that starts the clause. It only decides between lines that read the same.
    clause: String,
    code: String,
    /// The line on which the fault starts.
    source: String,
}

pub(crate) struct Baseline {
    /// Canonical.
    folder: PathBuf,
    entries: Vec<Entry>,
}

impl Baseline {
    pub fn load(path: &Path) -> Result<Baseline, Failure> {
        let bytes = Disk.read(path).map_err(|error| cannot("read the baseline", path, &error))?;
        let name = path.display();
        let malformed = |error| Failure(format!("{name} is not a baseline: {error}"));
        let Versioned { version } = serde_json::from_slice(&bytes).map_err(malformed)?;
        if version != VERSION {
            let fault = format!("is a baseline of version {version}; this poterm reads {VERSION}");
            return Err(Failure(format!("{name} {fault}")));
        }
        let document: Document = serde_json::from_slice(&bytes).map_err(malformed)?;
        let folder =
            folder_of(path).canonicalize().map_err(|error| cannot("read", path, &error))?;
        Ok(Baseline { folder, entries: document.findings })
    }

    /// Records every finding of `report`. Only a baseline is ever overwritten.
    pub fn write(path: &Path, report: &Report) -> Result<(), Failure> {
        if path.metadata().is_ok_and(|found| found.len() > 0 || !found.is_file()) {
            Baseline::load(path).map_err(|Failure(why)| Failure(format!("not written: {why}")))?;
        }
        let folder =
            folder_of(path).canonicalize().map_err(|error| cannot("write", path, &error))?;
        let mut counts = BTreeMap::new();
        for (_, finding) in findings(&folder, &report.diagnostics) {
            *counts.entry(finding).or_default() += 1;
        }
        let findings =
            counts.into_iter().map(|(finding, count)| Entry { finding, count }).collect();
        let text = serde_json::to_string_pretty(&Document { version: VERSION, findings });
        replace(path, &(text.map_err(|error| cannot("write", path, &error.into()))? + "\n"))
    }

    /// Drops from `report` the findings that it holds, and says how many those were.
    pub fn apply(&self, report: &mut Report) -> usize {
        // For each line, how many findings are left to claim in each clause.
        let mut left = FxHashMap::<_, BTreeMap<&str, usize>>::default();
        for Entry { finding, count } in self.entries.iter().filter(|entry| entry.count > 0) {
            let total = left.entry(finding.key()).or_default().entry(&finding.clause).or_default();
            *total = total.saturating_add(*count);
        }
        let found = findings(&self.folder, &report.diagnostics);
        let mut known = vec![false; found.len()];
        for (same_code, same_clause) in [(true, true), (true, false), (false, true), (false, false)]
        {
            for ((index, finding), known) in
                found.iter().zip(&mut known).filter(|(_, known)| !**known)
            {
                let former = report.diagnostics[*index].formerly.map(Code::name);
                let Some(code) = (if same_code { Some(&*finding.code) } else { former }) else {
                    continue;
                };
                let (file, _, source) = finding.key();
                let Some(clauses) = left.get_mut(&(file, code, source)) else { continue };
                let first = clauses.keys().next().copied().unwrap_or_default();
                let clause = if same_clause { finding.clause.as_str() } else { first };
                let Some(count) = clauses.get_mut(clause) else { continue };
                *known = true;
                *count -= 1;
                if *count == 0 {
                    clauses.remove(clause);
                }
            }
        }
        let (before, mut known) = (report.diagnostics.len(), known.into_iter());
        report.diagnostics.retain_mut(|found| {
            let mut new: Vec<Location> =
                places(found).filter(|_| known.next() == Some(false)).cloned().collect();
            if new.is_empty() {
                return false;
            }
            // Of a folded finding, the first place that is new is shown.
            found.location = new.remove(0);
            found.repeats = new;
            true
        });
        before - report.diagnostics.len()
    }
}

impl Finding {
    /// What must be the same for an entry to match. Layout is no part of it.
    fn key(&self) -> (&str, &str, String) {
        (&self.file, &self.code, self.source.split_whitespace().collect())
    }
}

fn places(found: &Diagnostic) -> impl Iterator<Item = &Location> {
    [&found.location].into_iter().chain(&found.repeats)
}

/// One for each place of each diagnostic, with that diagnostic's position.
fn findings(folder: &Path, diagnostics: &[Diagnostic]) -> Vec<(usize, Finding)> {
    let mut files = FxHashMap::default();
    let mut all = Vec::new();
    for (index, found) in diagnostics.iter().enumerate() {
        for at in places(found) {
            let file =
                files.entry(at.path()).or_insert_with(|| relative(folder, at.path())).clone();
            let code = found.code.name().to_owned();
            all.push((index, Finding { file, clause: clause(at), code, source: line(at) }));
        }
    }
    all
}

fn relative(folder: &Path, file: &Path) -> String {
    let Ok(file) = file.canonicalize() else { return file.to_string_lossy().into_owned() };
    let shared = folder.iter().zip(&file).take_while(|(a, b)| a == b).count();
    let up = folder.iter().skip(shared).map(|_| "..".into());
    let down = file.iter().skip(shared).map(|part| part.to_string_lossy());
    up.chain(down).collect::<Vec<_>>().join("/")
}

/// The line of the fault, without its layout or a comment at its end.
fn line(at: &Location) -> String {
    let line = at.source.line_span(at.line()).unwrap_or_default();
    let start = if line.range().len() > LONGEST_LINE { at.span.start } else { line.start };
    let text: String =
        at.source.slice(Span::new(start, line.end)).chars().take(LONGEST_LINE).collect();
    let past_fault = (at.span.start - start) as usize;
    let comment = text.match_indices('%').map(|(at, _)| at).find(|&at| at > past_fault);
    text[..comment.unwrap_or(text.len())].split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The word that starts the nearest line, at or above the fault, that is not indented.
fn clause(at: &Location) -> String {
    let lines = (1..=at.line()).rev().take(LONGEST_CLAUSE);
    let mut lines = lines.filter_map(|line| Some(at.source.slice(at.source.line_span(line)?)));
    let head = lines.find(|line| line.starts_with(|first: char| !" \t%".contains(first)));
    let name = head.unwrap_or_default().chars().take(LONGEST_LINE);
    name.take_while(|&character| character.is_alphanumeric() || character == '_').collect()
}
