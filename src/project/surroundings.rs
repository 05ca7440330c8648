//! The project that a file belongs to, so that it gets the same findings however it is asked for.

use super::walk::{is_prolog, walker};
use super::{CONFIG_NAME, Config, folder_of, nearby};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Outside any project, a file's own folder and those above it that are looked in.
const FOLDERS: usize = 3;
/// The top of a checkout may be a whole home folder.
const MOST_ENTRIES: usize = 50_000;

/// These files, and the others of their project. Its top is the folder of its `poterm.toml`, or
/// else the nearest with `.git` or `pack.pl`. With no top, it is their neighbours, and those on
/// the way up to the current folder.
pub(crate) fn surroundings(files: &[PathBuf], config: &Config) -> Vec<PathBuf> {
    let folders: BTreeSet<&Path> =
        files.iter().filter(|it| it.is_file()).map(|it| folder_of(it)).collect();
    let here = Path::new(".").canonicalize().ok();
    let (mut tops, mut neighbours) = (BTreeSet::new(), BTreeSet::new());
    for folder in folders.into_iter().filter_map(|it| it.canonicalize().ok()) {
        let is_top = |it: &&Path| [".git", "pack.pl"].iter().any(|mark| it.join(mark).exists());
        match config.root.as_deref().or_else(|| folder.ancestors().find(is_top)) {
            Some(top) => _ = tops.insert(top.to_owned()),
            None => {
                let is_below_here =
                    |it: &&Path| here.as_ref().is_some_and(|here| it.starts_with(here));
                let near = folder
                    .ancestors()
                    .take(FOLDERS)
                    .chain(folder.ancestors().filter(is_below_here));
                neighbours.extend(near.map(Path::to_owned));
            }
        }
    }
    let whole = tops.iter().map(|top| (top, None));
    let walks = whole.chain(neighbours.iter().map(|folder| (folder, Some(1))));
    let mut others = Vec::new();
    for (folder, depth) in walks {
        let config = config.clone();
        let is_left_out = move |path: &Path, is_folder| {
            config.excludes(path, is_folder) || is_folder && path.join(CONFIG_NAME).exists()
        };
        let entries =
            walker(folder, is_left_out).max_depth(depth).build().take(MOST_ENTRIES).flatten();
        others.extend(entries.filter(|it| is_prolog(it.path())).map(|it| it.into_path()));
    }
    files.iter().cloned().chain(others.into_iter().map(|it| nearby(it, here.as_deref()))).collect()
}
