//! `check --fix` and `check --diff`: the fixes that cannot change a working program.
//!
//! Both make the fixes in memory first, so `--diff` shows just what `--fix` writes.

use super::input::Project;
use super::saved::Saved;
use super::terminal::Terminal;
use crate::check::Failure;
use crate::diagnostics::draw::{visible, visible_lines};
use crate::diagnostics::{Diagnostic, Fix, Report, counted};
use crate::project::{Disk, replace};
use crate::source::{Files, Span, decode};
use diffy::{PatchFormatter, create_patch_bytes};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// One fix can uncover another, or overlap it, so the files are checked again, up to so many times.
const ROUNDS: usize = 8;

/// The files that fixes change.
#[derive(Default)]
pub(super) struct Fixed {
    files: BTreeMap<PathBuf, Change>,
    fixes: usize,
}

struct Change {
    old: Vec<u8>,
    new: Vec<u8>,
}

/// The fix that `--fix` makes for a finding. It stays in the file that is reported on.
pub(super) fn safe_fix(found: &Diagnostic) -> Option<&Fix> {
    found.fix.as_ref().filter(|fix| fix.safe && fix.location.path() == found.location.path())
}

impl Fixed {
    /// Makes the fixes of `report`, and those that follow, in the project's workspace.
    pub fn add(
        &mut self,
        project: &mut Project,
        mut report: Report,
        terminal: &Terminal,
    ) -> Result<(), Failure> {
        let mut refused = Vec::new();
        for _ in 0..ROUNDS {
            let before = self.fixes;
            let fixes: Vec<&Fix> = report.diagnostics.iter().filter_map(safe_fix).collect();
            for fixes in fixes.chunk_by(|a, b| a.location.path() == b.location.path()) {
                let source = &fixes[0].location.source;
                if refused.contains(&source.path) {
                    continue;
                }
                match self.apply(&source.path, &source.text, &compatible(fixes)) {
                    Ok(text) => project.workspace.set_text(&source.path, text),
                    Err(why) => {
                        terminal
                            .say(&format!("note: did not fix {}: {why}", source.path.display()));
                        refused.push(source.path.clone());
                    }
                }
            }
            if self.fixes == before {
                break;
            }
            report = project.findings(true)?.0;
        }
        Ok(())
    }

    /// Edits a file that was read as `text`, and gives its new text.
    fn apply(&mut self, path: &Path, text: &str, edits: &[(Span, &str)]) -> Result<String, String> {
        if path.metadata().is_ok_and(|found| found.permissions().readonly()) {
            return Err("it is read-only".into());
        }
        let bytes = match self.files.get(path) {
            Some(change) => change.new.clone(),
            None => Disk.read(path).map_err(|error| error.to_string())?,
        };
        let new = Saved::new(&bytes, text).and_then(|saved| saved.edited(edits));
        let new = new.ok_or("its encoding could not be kept")?;
        let change = Change { old: bytes, new: Vec::new() };
        self.files.entry(path.to_owned()).or_insert(change).new.clone_from(&new);
        self.fixes += edits.len();
        Ok(decode(new))
    }

    /// Replaces each file whole, unless another program has changed it meanwhile.
    pub fn write(&self, terminal: &Terminal) -> Result<(), Failure> {
        let is_stale = |(path, change): &(&PathBuf, &Change)| {
            Disk.read(path).ok().is_none_or(|now| now != change.old)
        };
        if let Some((path, _)) = self.files.iter().find(is_stale) {
            return Err(Failure(format!("nothing was fixed: {} has changed", path.display())));
        }
        self.files.iter().try_for_each(|(path, change)| replace(path, &change.new))?;
        if self.fixes > 0 {
            terminal.say(&format!("Fixed {}", self.tally()));
        }
        Ok(())
    }

    /// Prints a unified diff: of the text for a person, and of the bytes for `patch`.
    pub fn show(&self, terminal: &Terminal) -> Result<(), Failure> {
        for (path, Change { old, new }) in &self.files {
            let name = path.strip_prefix(".").unwrap_or(path).to_string_lossy();
            let name = visible(&name);
            // `patch` takes UTF-16 for binary.
            let hunks = if terminal.is_terminal() || old.contains(&0) {
                let hunks = hunks(decode(old.clone()).as_bytes(), decode(new.clone()).as_bytes());
                visible_lines(&String::from_utf8_lossy(&hunks)).as_bytes().to_vec()
            } else {
                hunks(old, new)
            };
            // The tab ends a name that has spaces.
            let end = if name.contains(' ') { "\t" } else { "" };
            terminal.write(|out| {
                writeln!(out, "--- {name}{end}\n+++ {name}{end}")?;
                out.write_all(&hunks)
            })?;
        }
        terminal.say(&format!("Would fix {}", self.tally()));
        Ok(())
    }

    fn tally(&self) -> String {
        format!("{} in {}", counted(self.fixes, "finding"), counted(self.files.len(), "file"))
    }
}

/// A unified diff without the two lines that name the files.
fn hunks(old: &[u8], new: &[u8]) -> Vec<u8> {
    let (formatter, mut diff) = (PatchFormatter::new().suppress_blank_empty(false), Vec::new());
    // Writing to memory cannot fail.
    _ = formatter.write_patch_into(&create_patch_bytes(old, new), &mut diff);
    diff.splitn(3, |&byte| byte == b'\n').nth(2).unwrap_or_default().to_vec()
}

/// The edits of one file in order, each once, without those that overlap an earlier one.
fn compatible<'a>(fixes: &[&'a Fix]) -> Vec<(Span, &'a str)> {
    let mut edits = Vec::from_iter(fixes.iter().map(|fix| (fix.location.span, &*fix.replacement)));
    edits.sort_unstable();
    edits.dedup();
    edits.dedup_by(|next, kept| next.0.start < kept.0.end);
    edits
}
