//! A file that is no module may be a part of a program that a file nearby puts together. When it
//! is checked on its own, that file is looked for.

use super::walk::is_prolog;
use super::{CONFIG_NAME, folder_of};
use rustc_hash::FxHashSet;
use std::path::{Path, PathBuf};

/// How many folders are looked in: a file's own, and those above it.
const FOLDERS: usize = 3;
const MOST_FILES: usize = 4096;
const LARGEST: u64 = 1 << 20;

/// The files near `parts` that may load them, directly or not: those that have the name of
/// one in their text. The search stops at the top of a checkout or project.
pub(crate) fn possible_loaders(parts: &[&Path], named: &[PathBuf]) -> Vec<PathBuf> {
    let mut folders: Vec<PathBuf> =
        parts.iter().filter_map(|it| folder_of(it).canonicalize().ok()).collect();
    folders.dedup();
    let mut seen = FxHashSet::default();
    let folders = folders.iter().flat_map(|it| upward(it)).filter(|&it| seen.insert(it));
    let mut files: Vec<PathBuf> = folders
        .flat_map(|it| it.read_dir().into_iter().flatten().flatten())
        .map(|it| it.path())
        .filter(|it| is_prolog(it))
        .collect();
    let named: FxHashSet<PathBuf> = named.iter().filter_map(|it| it.canonicalize().ok()).collect();
    files.retain(|it| !named.contains(it));
    files.sort();
    let mut others: Vec<(PathBuf, Vec<u8>)> = files
        .into_iter()
        .take(MOST_FILES)
        .filter_map(|path| text(&path).map(|it| (path, it)))
        .collect();
    let mut pending: Vec<PathBuf> = parts.iter().map(|&it| it.to_owned()).collect();
    let mut found = Vec::new();
    while let Some(part) = pending.pop().filter(|_| !others.is_empty()) {
        let name = part.file_stem().unwrap_or_default().as_encoded_bytes();
        let names_it =
            |(_, text): &mut (PathBuf, Vec<u8>)| memchr::memmem::find(text, name).is_some();
        for (path, _) in others.extract_if(.., names_it) {
            pending.push(path.clone());
            found.push(path);
        }
    }
    found
}

fn upward(folder: &Path) -> impl Iterator<Item = &Path> {
    let is_top = |folder: &Path| [".git", CONFIG_NAME].iter().any(|it| folder.join(it).exists());
    std::iter::successors(Some(folder), move |it| it.parent().filter(|_| !is_top(it))).take(FOLDERS)
}

fn text(path: &Path) -> Option<Vec<u8>> {
    path.metadata().ok().filter(|it| it.is_file() && it.len() <= LARGEST)?;
    std::fs::read(path).ok()
}
