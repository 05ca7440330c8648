//! A project on disk: which files it has, its `poterm.toml`, and what it makes of findings.
//!
//! The command line and the language server both come through here, so they agree on each file.

mod baseline;
mod config;
mod configs;
mod disk;
mod gitignore;
mod levels;
mod packs;
mod surroundings;
mod walk;

pub(crate) use baseline::Baseline;
pub(crate) use config::{CONFIG_NAME, Config, dialect_named};
pub(crate) use configs::{Configs, Overrides};
pub(crate) use disk::{Disk, create, replace, require_file};
pub(crate) use levels::{Level, code_named};
pub(crate) use surroundings::surroundings;
pub(crate) use walk::{EXTENSIONS, Found, is_prolog, walk};

use crate::program::TYPES_SUFFIX;
use std::path::{Path, PathBuf};

/// `NAME.types.pl` for `NAME.pl`, and nothing for a file of declarations.
pub(crate) fn declarations_of(program: &Path) -> Option<PathBuf> {
    let is_program = program_of(program).is_none();
    is_program.then(|| program.with_extension(&TYPES_SUFFIX[1..]))
}

/// `NAME.pl` for `NAME.types.pl`.
pub(crate) fn program_of(declarations: &Path) -> Option<PathBuf> {
    let name = declarations.file_name()?.to_str()?.strip_suffix(TYPES_SUFFIX)?;
    Some(declarations.with_file_name(format!("{name}.pl")))
}

/// The folder that holds `path`, which is `.` for a bare name.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// `path` from the current folder `here` if it is inside, since diagnostics show it as it is given.
fn nearby(path: PathBuf, here: Option<&Path>) -> PathBuf {
    match here.and_then(|here| path.strip_prefix(here).ok()) {
        Some(inside) if !inside.as_os_str().is_empty() => inside.to_owned(),
        _ => path,
    }
}

/// The complaint about a `kind` of name that is not among `known`.
fn unknown<'a>(kind: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let likeness = |other: &str| strsim::jaro_winkler(name, other);
    let nearest = known.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    format!("unknown {kind} `{name}`; the nearest is `{}`", nearest.unwrap_or_default())
}
