//! From the name of a file in a load directive to the file, as Prolog would find it.

use super::directives::FileSpec;
use super::library::{self, Catalogue, Library};
use super::loader::{Loader, prelude_file};
use crate::syntax::{Atom, Dialect};
use std::path::{Component, Path, PathBuf};

/// A file, by its canonical path and by the path to show.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Found {
    pub identity: PathBuf,
    pub shown: PathBuf,
}

#[derive(Clone, Debug)]
pub(super) enum Located {
    File(Found),
    Library(&'static Library),
    Missing,
}

/// A `file_search_path/2` fact, with the folder of the file that it stands in.
pub(super) type Alias = (Atom, FileSpec, PathBuf);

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

impl Loader {
    pub(super) fn identify(&self, path: &Path) -> Option<Found> {
        let known = self.identities.read().ok().and_then(|all| all.get(path).cloned());
        let identity = known.unwrap_or_else(|| {
            let buffered = || self.buffers.contains_key(path).then(|| path.to_owned());
            let identity = self.files.identify(path).or_else(buffered);
            if let Ok(mut all) = self.identities.write() {
                all.insert(path.to_owned(), identity.clone());
            }
            identity
        })?;
        Some(Found { identity, shown: path.to_owned() })
    }

    /// A program with any usual extension or, failing that, declarations that stand alone.
    fn source_file(&self, folder: &Path, name: &str) -> Option<Found> {
        let extensions = [".pl", "", ".prolog", ".pro", ".typ", ".types.pl"];
        extensions
            .iter()
            .find_map(|extension| self.identify(&tidy(&folder.join(format!("{name}{extension}")))))
    }

    pub(super) fn locate(&self, spec: &FileSpec, from: &Path, aliases: &[Alias]) -> Located {
        if let Some(file) = prelude_file(from) {
            // `swi(X)` lets another dialect's declarations share SWI-Prolog's.
            let is_swi = spec.alias.is_some_and(|alias| alias.text() == "swi");
            let dialect = if is_swi { Dialect::Swi } else { library::dialect_of(file) };
            let library = Catalogue::of(dialect).library(&spec.path);
            return library.map_or(Located::Missing, Located::Library);
        }
        let folder = from.parent().unwrap_or(Path::new(""));
        let path = spec.path.as_str();
        let Some(alias) = spec.alias else {
            // Prolog also looks from the folder it was started in, which is likely a parent.
            let mut folders = folder.ancestors().take(4);
            let stem = path.rsplit('/').next().unwrap_or(path).trim_end_matches(".pl");
            return match self
                .catalogue()
                .library(stem)
                .filter(|it| ["poterm", "type_check"].contains(&it.path))
            {
                Some(library) => Located::Library(library),
                None => folders
                    .find_map(|it| self.source_file(it, path))
                    .map_or(Located::Missing, Located::File),
            };
        };
        let folders = self.folders(alias, aliases, 0);
        if let Some(found) = folders.iter().find_map(|folder| self.source_file(folder, path)) {
            return Located::File(found);
        }
        let path = path.trim_end_matches(".pl");
        let within = |alias: Atom| match alias.text() {
            "library" => path.to_owned(),
            "swi" => path.trim_start_matches("library/").to_owned(),
            other => format!("{other}/{path}"),
        };
        let path = self
            .library_path(alias, aliases)
            .map_or_else(|| within(alias), |it| format!("{it}/{path}"));
        let standard = self.catalogue().library(&path).filter(|_| !self.settings.no_prelude);
        if let Some(library) = standard.filter(|library| library.types.is_some()) {
            return Located::Library(library);
        }
        // A pack's own libraries are in its folder `prolog`.
        let in_pack = || {
            folder.ancestors().take(4).find_map(|it| self.source_file(&it.join("prolog"), &path))
        };
        let own = self
            .among_named(&path, standard.is_some())
            .or_else(|| standard.is_none().then(in_pack)?);
        own.map(Located::File).or(standard.map(Located::Library)).unwrap_or(Located::Missing)
    }

    /// A file being checked whose path ends as a library's does. It stands for a standard library
    /// only from within a folder of libraries.
    fn among_named(&self, path: &str, standard: bool) -> Option<Found> {
        let suffix = PathBuf::from(format!("{}{path}.pl", if standard { "library/" } else { "" }));
        let candidates = self.by_file_name.get(suffix.file_name()?)?;
        candidates.iter().find(|found| found.identity.ends_with(&suffix)).cloned()
    }

    fn folders(&self, alias: Atom, aliases: &[Alias], depth: u32) -> Vec<PathBuf> {
        let given =
            self.settings.aliases.iter().filter(|it| it.0 == alias.text()).map(|it| it.1.clone());
        let libraries =
            self.settings.libraries.iter().filter(|_| alias.text() == "library").cloned();
        let mut folders: Vec<PathBuf> = libraries.chain(given).collect();
        for (_, spec, base) in aliases.iter().filter(|it| it.0 == alias && depth < 4) {
            let bases = match spec.alias {
                Some(outer) => self.folders(outer, aliases, depth + 1),
                None => base.ancestors().take(2).map(Path::to_owned).collect(),
            };
            folders.extend(bases.iter().take(64).map(|base| base.join(&spec.path)));
            folders.truncate(256);
        }
        folders
    }

    /// The folder of the standard library that an alias stands for.
    fn library_path<'a>(&self, alias: Atom, aliases: &'a [Alias]) -> Option<&'a str> {
        let is_library = |spec: &FileSpec| spec.alias.is_some_and(|it| it.text() == "library");
        aliases.iter().find(|it| it.0 == alias && is_library(&it.1)).map(|it| it.1.path.as_str())
    }
}
