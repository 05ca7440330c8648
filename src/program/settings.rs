//! What a check takes from the command line and `poterm.toml`, and the kinds of path that it knows.

use crate::syntax::Dialect;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub dialect: Dialect,
    /// The user has chosen the dialect.
    pub has_dialect: bool,
    pub types: Vec<PathBuf>,
    pub libraries: Vec<PathBuf>,
    pub aliases: Vec<(String, PathBuf)>,
    /// The library folder of each installed pack.
    pub packs: Vec<PathBuf>,
    pub no_prelude: bool,
    pub no_packs: bool,
    pub strict: bool,
}

pub(super) const PRELUDE_FOLDER: &str = "<prelude>/";
pub(crate) const TYPES_SUFFIX: &str = ".types.pl";

pub(crate) fn is_prelude_path(path: &Path) -> bool {
    path.as_os_str().as_encoded_bytes().starts_with(PRELUDE_FOLDER.as_bytes())
}

pub(crate) fn is_types_file(path: &Path) -> bool {
    path.as_os_str().as_encoded_bytes().ends_with(TYPES_SUFFIX.as_bytes())
}
