//! The file system: reading for the checker, and the atomic writes that a user asks for.

use super::folder_of;
use crate::check::Failure;
use crate::source::Files;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// Files as they are on disk.
pub(crate) struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        regular(path)?;
        std::fs::read(path)
    }

    fn identify(&self, path: &Path) -> Option<PathBuf> {
        regular(path).ok()?;
        path.canonicalize().ok()
    }
}

/// A pipe or a device could block for ever, or never end.
fn regular(path: &Path) -> io::Result<()> {
    match path.metadata()? {
        found if found.is_file() => Ok(()),
        found if found.is_dir() => Err(io::Error::other("it is a folder")),
        _ => Err(io::Error::other("it is not a regular file")),
    }
}

/// Fails unless `path` is a regular file that can be read.
pub(crate) fn require_file(path: &Path) -> Result<(), Failure> {
    let opened = regular(path).and_then(|()| std::fs::File::open(path));
    opened.map(drop).map_err(|error| cannot("read", path, &error))
}

pub(super) fn cannot(verb: &str, path: &Path, error: &io::Error) -> Failure {
    let reason = match error.kind() {
        ErrorKind::NotFound => "no such file or folder".to_owned(),
        ErrorKind::PermissionDenied => "permission denied".to_owned(),
        ErrorKind::AlreadyExists => "it exists already".to_owned(),
        _ => error.to_string(),
    };
    Failure(format!("cannot {verb} {}: {reason}", path.display()))
}

/// Writes a new file whole or not at all, and fails if there is one already.
pub(crate) fn create(path: &Path, text: &str) -> Result<(), Failure> {
    let written = staged(path, text).and_then(|file| Ok(file.persist_noclobber(path)?));
    written.map(drop).map_err(|error| cannot("write", path, &error))
}

/// Writes a file whole, or leaves it as it was.
pub(crate) fn replace(path: &Path, text: impl AsRef<[u8]>) -> Result<(), Failure> {
    // Renaming onto a link would replace the link, not what it points to.
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let written = staged(&target, text).and_then(|file| {
        if let Ok(old) = target.metadata() {
            file.as_file().set_permissions(old.permissions())?;
        }
        Ok(file.persist(&target)?)
    });
    written.map(drop).map_err(|error| cannot("write", path, &error))
}

/// `text` in a temporary file beside `path`.
fn staged(path: &Path, text: impl AsRef<[u8]>) -> io::Result<NamedTempFile> {
    let create = |name: &Path| std::fs::File::create_new(name);
    let mut file = tempfile::Builder::new().make_in(folder_of(path), create)?;
    file.write_all(text.as_ref())?;
    file.as_file().sync_all()?;
    Ok(file)
}
