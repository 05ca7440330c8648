//! `poterm diff` of two folders: each module of the old release against the file that has its place
//! in the new one.

use super::workspace::{Failure, Workspace};
use crate::diagnostics::Report;
use crate::diagnostics::problem::{Breach, Item, Promiser};
use crate::program::is_types_file;
use crate::source::Place;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// A folder, and the Prolog files under it.
pub(crate) type Release<'a> = (&'a Path, &'a [PathBuf]);

/// The file that stands for each name that clients could import: the program or, if there is none,
/// its declarations.
fn by_name((folder, files): Release<'_>) -> BTreeMap<PathBuf, &Path> {
    let mut named = BTreeMap::new();
    for file in files {
        let name = file.strip_prefix(folder).unwrap_or(file).with_extension("");
        if is_types_file(file) {
            named.entry(name.with_extension("")).or_insert(file.as_path());
        } else {
            named.insert(name, file.as_path());
        }
    }
    named
}

impl Workspace {
    /// A file that is no module is a part of one, a script or a test, and has no clients.
    pub fn diff_folders(&mut self, old: Release, new: Release) -> Result<Report, Failure> {
        let (new_files, mut whole) = (by_name(new), Report::default());
        for (name, file) in by_name(old) {
            let linked = self.analyse(&[file.to_owned()])?;
            let id = linked.named[0];
            let unit = linked.program.unit(id);
            if unit.module.is_none() && !is_types_file(file) {
                continue;
            }
            let mut report = match new_files.get(&name) {
                Some(newer) => self.diff(file, newer)?,
                None => {
                    let span = unit.parsed.sentences.first().map(|it| it.span).unwrap_or_default();
                    let (promised, item) = (Place { file: id, span }, Item::MissingFile(name));
                    let breach =
                        Breach { promiser: Promiser::OldRelease, promised, given: None, item };
                    linked.report(vec![breach.at(promised)])
                }
            };
            whole.diagnostics.append(&mut report.diagnostics);
            whole.summary.files += report.summary.files;
        }
        if whole.summary.files == 0 {
            return Err(Failure(format!("{} has no module to compare", old.0.display())));
        }
        Ok(whole)
    }
}
