//! The disk, with a record of what was read, so that the server notices a checkout or another
//! program's edit even under an editor that does not watch files.

use crate::project::Disk;
use crate::source::Files;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

/// The size and the time of the last change, if the file exists.
pub(super) type Stamp = Option<(u64, SystemTime)>;

pub(super) fn stamp(path: &Path) -> Stamp {
    let metadata = path.metadata().ok()?;
    Some((metadata.len(), metadata.modified().ok()?))
}

#[derive(Default)]
pub(super) struct Stamped(Mutex<FxHashMap<PathBuf, Stamp>>);

impl Stamped {
    fn stamps(&self) -> MutexGuard<'_, FxHashMap<PathBuf, Stamp>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The files that have changed since they were read. Each is named once for a reading.
    pub fn take_changed(&self) -> Vec<PathBuf> {
        self.stamps().extract_if(|path, was| stamp(path) != *was).map(|(path, _)| path).collect()
    }
}

impl Files for Stamped {
    fn read(&self, path: &Path) -> std::io::Result<Vec<u8>> {
        let before = stamp(path);
        self.stamps().insert(path.to_owned(), before);
        Disk.read(path)
    }

    fn identify(&self, path: &Path) -> Option<PathBuf> {
        Disk.identify(path)
    }
}
