//! The text of each file: from an editor's buffer, the prelude, or the disk through [`Files`].

use super::library::PRELUDE;
use super::settings::PRELUDE_FOLDER;
use crate::source::{Files, decode};
use rustc_hash::FxHashMap;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

/// A file, by its canonical path and by the path to show.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Found {
    pub identity: PathBuf,
    pub shown: PathBuf,
}

impl Found {
    pub fn in_prelude(file: usize) -> Found {
        let path = PathBuf::from(format!("{PRELUDE_FOLDER}{}", PRELUDE[file].0));
        Found { identity: path.clone(), shown: path }
    }

    /// Its position in [`PRELUDE`], if it is built in.
    pub fn prelude(&self) -> Option<usize> {
        let name = self.identity.to_str()?.strip_prefix(PRELUDE_FOLDER)?;
        PRELUDE.iter().position(|file| file.0 == name)
    }

    pub fn folder(&self) -> &Path {
        self.identity.parent().unwrap_or(Path::new(""))
    }

    /// Another file, shown by the way to it from this one.
    pub fn beside(&self, identity: PathBuf) -> Found {
        let mut shown = self.shown.clone();
        let mut ancestors = self.identity.ancestors().skip(1).take(8);
        let inside = ancestors.find_map(|folder| {
            shown.push("..");
            identity.strip_prefix(folder).ok().filter(|_| folder != Path::new("/"))
        });
        let shown = inside.map_or_else(|| identity.clone(), |inside| tidy(&shown.join(inside)));
        Found { identity, shown }
    }
}

/// The path without `.`, and without `..` where a name stands before it.
pub(super) fn tidy(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if tidied.file_name().is_some() => drop(tidied.pop()),
            _ => tidied.push(component),
        }
    }
    tidied
}

pub(super) struct Texts {
    files: Arc<dyn Files>,
    /// By identity.
    pub buffers: FxHashMap<PathBuf, String>,
    identities: RwLock<FxHashMap<PathBuf, Option<PathBuf>>>,
}

impl Texts {
    pub fn new(files: Arc<dyn Files>) -> Self {
        Self { files, buffers: FxHashMap::default(), identities: RwLock::default() }
    }

    /// The canonical path, if there is such a file.
    pub fn identify(&self, path: &Path) -> Option<PathBuf> {
        let known = self.identities.read().ok().and_then(|all| all.get(path).cloned());
        known.unwrap_or_else(|| {
            let buffered = || self.buffers.contains_key(path).then(|| path.to_owned());
            let identity = self.files.identify(path).or_else(buffered);
            let mut all = self.identities.write().unwrap_or_else(PoisonError::into_inner);
            all.insert(path.to_owned(), identity.clone());
            identity
        })
    }

    /// A file as the user names it, whether or not it exists.
    pub fn named(&self, path: &Path) -> Found {
        let identity = self.identify(path).unwrap_or_else(|| path.to_owned());
        Found { identity, shown: path.to_owned() }
    }

    /// Files may have come or gone.
    pub fn look_again(&mut self) {
        self.identities = RwLock::default();
    }

    pub fn text(&self, file: &Found) -> std::io::Result<String> {
        match (self.buffers.get(&file.identity), file.prelude()) {
            (Some(text), _) => Ok(text.clone()),
            (None, Some(file)) => Ok(PRELUDE[file].1.to_owned()),
            (None, None) => match self.files.read(&file.identity)? {
                bytes if bytes.len() > crate::limits::FILE_BYTES => {
                    Err(std::io::ErrorKind::FileTooLarge.into())
                }
                bytes => Ok(decode(bytes)),
            },
        }
    }
}
