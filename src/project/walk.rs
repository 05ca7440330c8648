//! From the paths that the user names to the files to check, in the same order on every run.
//!
//! A file that is named is always taken. In a folder, hidden, ignored, excluded and Perl files are
//! not. Links to folders are not followed, so no loop can form and the walk stays inside.

use super::disk::{cannot, require_file};
use super::gitignore::Ignored;
use super::{Config, Configs, folder_of};
use crate::check::Failure;
use crate::syntax;
use crate::tasks;
use ignore::{DirEntry, WalkBuilder};
use rustc_hash::FxHashSet;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) const EXTENSIONS: [&str; 5] = ["pl", "plt", "pro", "prolog", "typ"];
/// How much of a file is read to tell Perl: room for a licence before the first statement.
const HEAD: usize = 8192;

#[derive(Default)]
pub(crate) struct Found {
    /// The files, by the configuration that governs them.
    pub projects: Vec<(Arc<Config>, Vec<PathBuf>)>,
    /// The folders that were looked in.
    pub folders: Vec<PathBuf>,
    /// The files that were passed over as Perl.
    pub perl: Vec<PathBuf>,
    /// The canonical paths of the files, so that each is taken once.
    taken: FxHashSet<PathBuf>,
}

pub(crate) fn is_prolog(path: &Path) -> bool {
    path.extension()
        .is_some_and(|found| EXTENSIONS.iter().any(|&known| found.eq_ignore_ascii_case(known)))
}

/// `depth` bounds the levels of folders that are entered.
pub(crate) fn walk(
    paths: &[PathBuf],
    configs: &Configs,
    depth: Option<usize>,
) -> Result<Found, Failure> {
    let mut found = Found::default();
    for path in paths {
        let canonical = path.canonicalize().map_err(|error| cannot("read", path, &error))?;
        if canonical.is_dir() {
            found.folder(path, &canonical, configs, depth)?;
        } else {
            require_file(path)?;
            if found.taken.insert(canonical) {
                found.add(configs.of_folder(folder_of(path))?, path.clone());
            }
        }
    }
    Ok(found)
}

impl Found {
    pub fn add(&mut self, config: Arc<Config>, file: PathBuf) {
        match self.projects.iter_mut().find(|(known, _)| Arc::ptr_eq(known, &config)) {
            Some((_, files)) => files.push(file),
            None => self.projects.push((config, vec![file])),
        }
    }

    fn folder(
        &mut self,
        given: &Path,
        root: &Path,
        configs: &Configs,
        depth: Option<usize>,
    ) -> Result<(), Failure> {
        let shown = |path: &Path| {
            let inside = path.strip_prefix(root).unwrap_or(path);
            if given == Path::new(".") { inside.to_owned() } else { given.join(inside) }
        };
        // A faulty `poterm.toml` is an error even where there is no file for it to govern.
        configs.at(root)?;
        let mut files = Vec::new();
        let known = configs.clone();
        let is_excluded = move |path: &Path, is_folder| {
            known.at(folder_of(path)).is_ok_and(|config| config.excludes(path, is_folder))
        };
        for entry in walker(root, is_excluded).max_depth(depth).build() {
            match entry {
                Ok(entry) if is_folder(&entry) => self.folders.push(entry.into_path()),
                Ok(entry) if is_prolog(entry.path()) => files.push(entry),
                Ok(_) => {}
                Err(ignore::Error::WithPath { path, err }) => {
                    if let Some(error) = err.io_error() {
                        return Err(cannot("read", &given.join(shown(&path)), error));
                    }
                }
                Err(_) => {}
            }
        }
        // A file goes by its own name rather than by that of a link to it.
        files.sort_by_key(DirEntry::path_is_symlink);
        let examine = |entry: &DirEntry| {
            let path = entry.path();
            let target =
                if entry.path_is_symlink() { path.canonicalize().ok()? } else { path.into() };
            target.is_file().then(|| (target, is_perl(path)))
        };
        for (entry, examined) in files.iter().zip(tasks::each(&files, examine)) {
            let (path, Some((target, is_perl))) = (entry.path(), examined) else { continue };
            if !self.taken.insert(target) {
                continue;
            }
            if is_perl {
                self.perl.push(shown(path));
            } else {
                self.add(configs.at(folder_of(path))?, shown(path));
            }
        }
        Ok(())
    }
}

fn is_perl(path: &Path) -> bool {
    if path.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("pl")) {
        return false;
    }
    let mut head = [0; HEAD];
    let length = std::fs::File::open(path).and_then(|mut file| file.read(&mut head));
    length.is_ok_and(|length| syntax::is_perl(&String::from_utf8_lossy(&head[..length])))
}

fn is_folder(entry: &DirEntry) -> bool {
    entry.file_type().is_some_and(|kind| kind.is_dir())
}

/// `is_left_out` is told a canonical path, and whether it is a folder.
pub(super) fn walker(
    root: &Path,
    is_left_out: impl Fn(&Path, bool) -> bool + Send + Sync + 'static,
) -> WalkBuilder {
    let ignored = Ignored::default();
    let mut walker = WalkBuilder::new(root);
    walker.standard_filters(false).hidden(true);
    walker.sort_by_file_name(Ord::cmp).filter_entry(move |entry| {
        let (path, is_folder) = (entry.path(), is_folder(entry));
        !(ignored.holds(path, is_folder) || is_left_out(path, is_folder))
    });
    walker
}
