//! Finds the `poterm.toml` that governs a path, and lays the command line's options over it.

use super::config::{CONFIG_NAME, Config};
use super::disk::{cannot, require_file};
use super::levels::Level;
use super::packs;
use crate::check::Failure;
use crate::diagnostics::Code;
use crate::syntax::Dialect;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// Options, which win over the file.
#[derive(Clone, Default)]
pub(crate) struct Overrides {
    pub dialect: Option<Dialect>,
    pub types: Vec<PathBuf>,
    pub libraries: Vec<PathBuf>,
    pub no_prelude: bool,
    pub no_packs: bool,
    pub strict: bool,
    /// In the order given; the last for a code wins.
    pub levels: Vec<(Code, Level)>,
    pub deny_warnings: bool,
    pub baseline: Option<PathBuf>,
}

/// Each `poterm.toml` is read once, so two paths are of one project if they get the same `Arc`.
#[derive(Clone)]
pub(crate) struct Configs {
    overrides: Overrides,
    by_folder: Arc<Mutex<FxHashMap<PathBuf, Arc<Config>>>>,
}

impl Configs {
    pub fn new(overrides: Overrides) -> Self {
        Self { overrides, by_folder: Arc::default() }
    }

    /// The configuration of the files in `folder`.
    pub fn of_folder(&self, folder: &Path) -> Result<Arc<Config>, Failure> {
        self.at(&folder.canonicalize().map_err(|error| cannot("read", folder, &error))?)
    }

    /// As `of_folder`, for a canonical path.
    pub(super) fn at(&self, folder: &Path) -> Result<Arc<Config>, Failure> {
        let known = || self.by_folder.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(config) = known().get(folder) {
            return Ok(config.clone());
        }
        let config = match folder.parent() {
            _ if folder.join(CONFIG_NAME).exists() => self.overridden(Config::load(folder)?)?,
            Some(parent) => self.at(parent)?,
            None => self.overridden(Config::default())?,
        };
        known().insert(folder.to_owned(), config.clone());
        Ok(config)
    }

    fn overridden(&self, mut config: Config) -> Result<Arc<Config>, Failure> {
        let given = self.overrides.clone();
        config.levels.by_code.extend(given.levels);
        config.levels.deny_warnings |= given.deny_warnings;
        config.baseline = given.baseline.or(config.baseline);

        let settings = &mut config.settings;
        settings.dialect = given.dialect.unwrap_or(settings.dialect);
        settings.has_dialect |= given.dialect.is_some();
        settings.types.extend(given.types);
        settings.libraries.splice(..0, given.libraries);
        settings.no_prelude |= given.no_prelude;
        settings.no_packs |= given.no_packs;
        if !settings.no_packs && settings.dialect == Dialect::Swi {
            settings.packs = packs::installed(config.root.as_deref());
        }
        settings.strict |= given.strict || config.levels.asks_for(Code::UndeclaredPredicate);

        // A mistyped path would otherwise only make the check weaker.
        settings.types.iter().try_for_each(|file| require_file(file))?;
        let aliased = settings.aliases.iter().map(|(_, folder)| folder);
        for folder in settings.libraries.iter().chain(aliased) {
            folder.read_dir().map_err(|error| cannot("read the folder", folder, &error))?;
        }
        Ok(Arc::new(config))
    }
}
