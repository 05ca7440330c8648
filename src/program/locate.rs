//! From the name of a file in a load directive to the file, as Prolog would find it.

use super::aliases::Alias;
use super::directives::FileSpec;
use super::library::{self, Catalogue, Library};
use super::settings::{Settings, TYPES_SUFFIX};
use super::texts::{Found, Texts, tidy};
use super::unit::Unit;
use crate::syntax::{Atom, Dialect};
use rustc_hash::FxHashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// How many folders are tried from a file's own upwards.
const FOLDERS_UP: usize = 4;
const ALIAS_DEPTH: u32 = 8;
const MOST_FOLDERS: usize = 256;

#[derive(Clone, Debug)]
pub(super) enum Located {
    /// With the standard library of the same name, if there is one.
    File(PathBuf, Option<&'static Library>),
    Library(&'static Library),
    /// Files that have the name of the library, and may be it. Else it is the standard one.
    Namesakes(Vec<PathBuf>, Option<&'static Library>),
    Missing,
    Computed,
}

/// Where the files of a project are.
#[derive(Default, PartialEq)]
pub(super) struct Layout {
    /// The folder that holds them all.
    pub top: Option<PathBuf>,
    by_name: FxHashMap<OsString, Vec<PathBuf>>,
}

impl Layout {
    pub fn of<'a>(identities: impl Iterator<Item = &'a Path>) -> Layout {
        let mut layout = Layout::default();
        for path in identities {
            let top = layout.top.get_or_insert_with(|| path.parent().unwrap_or(path).to_owned());
            while !path.starts_with(&top) && top.pop() {}
            let name = path.file_name().unwrap_or_default().to_owned();
            layout.by_name.entry(name).or_default().push(path.to_owned());
        }
        for paths in layout.by_name.values_mut() {
            paths.sort();
            paths.dedup();
        }
        layout
    }

    fn named(&self, name: &str) -> &[PathBuf] {
        self.by_name.get(std::ffi::OsStr::new(name)).map_or(&[], Vec::as_slice)
    }
}

/// The folders that an alias stands for.
#[derive(Clone, Default, PartialEq)]
struct Meaning {
    folders: Vec<PathBuf>,
    /// Folders of the standard library, as the start of a library's path.
    prefixes: Vec<String>,
    /// It has more folders, which are known only as the program runs.
    is_computed: bool,
}

/// The path aliases of a project. Which files define them before which is not asked.
#[derive(Default, PartialEq)]
pub(super) struct Aliases(FxHashMap<Atom, Meaning>);

impl Aliases {
    /// Each definition comes with the folder of its file.
    pub fn of(settings: &Settings, definitions: &[(&Alias, &Path)]) -> Aliases {
        let mut given = FxHashMap::<Atom, Meaning>::default();
        let library = Atom::new("library");
        let libraries = settings.libraries.iter().map(|folder| (library, folder));
        let aliased = settings.aliases.iter().map(|(name, folder)| (Atom::new(name), folder));
        for (name, folder) in libraries.chain(aliased) {
            given.entry(name).or_default().folders.push(folder.clone());
        }
        given.entry(library).or_default().prefixes.push(String::new());
        let mut all = given.clone();
        for _ in 0..ALIAS_DEPTH {
            let mut next = given.clone();
            for &(alias, base) in definitions {
                next.entry(alias.name).or_default().add(alias.folder.as_ref(), base, &all);
            }
            if std::mem::replace(&mut all, next) == all {
                break;
            }
        }
        Aliases(all)
    }
}

impl Meaning {
    fn add(&mut self, spec: Option<&FileSpec>, base: &Path, known: &FxHashMap<Atom, Meaning>) {
        let Some(spec) = spec else { return self.is_computed = true };
        let folders: Vec<&Path> = match spec.alias.map(|outer| known.get(&outer)) {
            // A relative folder is from where Prolog was started, which may be the one above.
            None => base.ancestors().take(if spec.path.starts_with('.') { 1 } else { 2 }).collect(),
            Some(None) => return self.is_computed = true,
            Some(Some(outer)) => {
                self.is_computed |= outer.is_computed;
                let prefixes =
                    outer.prefixes.iter().take(4).map(|it| format!("{it}{}/", spec.path));
                self.prefixes
                    .extend(prefixes.take(MOST_FOLDERS.saturating_sub(self.prefixes.len())));
                outer.folders.iter().map(PathBuf::as_path).collect()
            }
        };
        for folder in folders.into_iter().map(|folder| tidy(&folder.join(&spec.path))) {
            if self.folders.len() < MOST_FOLDERS && !self.folders.contains(&folder) {
                self.folders.push(folder);
            }
        }
    }
}

pub(super) struct Locator<'a> {
    pub settings: &'a Settings,
    pub texts: &'a Texts,
    pub layout: &'a Layout,
    pub aliases: &'a Aliases,
}

impl Locator<'_> {
    pub fn locate(&self, spec: &FileSpec, from: &Found, unit: &Unit) -> Located {
        if let Some(file) = from.prelude() {
            // `swi(X)` lets another dialect's declarations share SWI-Prolog's.
            let is_swi = spec.alias.is_some_and(|alias| alias.text() == "swi");
            let dialect = if is_swi { Dialect::Swi } else { library::dialect_of(file) };
            let library = Catalogue::of(dialect).library(&spec.path);
            return library.map_or(Located::Missing, Located::Library);
        }
        let catalogue = Catalogue::of(self.settings.dialect);
        let Some(alias) = spec.alias else {
            // poterm reads these two notations itself, wherever a project keeps their modules.
            let notation = catalogue.library(spec.stem());
            return match notation.filter(|it| ["poterm", "type_check"].contains(&it.path)) {
                Some(library) => Located::Library(library),
                None => self.relative(&spec.path, from),
            };
        };
        let none = Meaning::default();
        let meaning = self.aliases.0.get(&alias).unwrap_or(&none);
        let path = spec.path.trim_end_matches(".pl");
        // The aliases that SWI-Prolog's packages define are named after their folders.
        let usual = match alias.text() {
            "library" => path.to_owned(),
            "swi" => path.trim_start_matches("library/").to_owned(),
            other => format!("{other}/{path}"),
        };
        let mut paths =
            meaning.prefixes.iter().map(|it| format!("{it}{path}")).chain([usual.clone()]);
        let standard = paths.find_map(|it| catalogue.library(&it));
        let standard = standard.filter(|_| !self.settings.no_prelude);
        if let Some(found) = self.aliased(alias, meaning, &spec.path, from) {
            return Located::File(found, standard);
        }
        match standard {
            Some(library) if library.types.is_some() => Located::Library(library),
            None if alias.text() != "library" && meaning.is_computed => Located::Computed,
            _ => {
                // A folder that one file adds to `library` says little of another's imports.
                let adds_folder = |it: &Alias| it.name == alias && it.folder.is_none();
                match self.library(&usual, from, standard) {
                    Located::Missing if unit.aliases.iter().any(adds_folder) => Located::Computed,
                    located => located,
                }
            }
        }
    }

    /// A program with any usual extension or, failing that, declarations that stand alone.
    fn source_file(&self, folder: &Path, name: &str) -> Option<PathBuf> {
        let extensions = [".pl", "", ".prolog", ".pro", ".typ", TYPES_SUFFIX, ".PL"];
        let file =
            |extension| self.texts.identify(&tidy(&folder.join(format!("{name}{extension}"))));
        extensions.into_iter().find_map(file)
    }

    fn is_in_project(&self, folder: &Path) -> bool {
        self.layout.top.as_ref().is_some_and(|top| folder.starts_with(top))
    }

    /// Prolog also looks from the folder that it was started in, which is likely one above.
    fn relative(&self, path: &str, from: &Found) -> Located {
        let mut folders = from.folder().ancestors().take(FOLDERS_UP).enumerate().filter(|it| {
            it.0 == 0 || self.is_in_project(it.1) || path.contains('/') && !path.starts_with('.')
        });
        let found = folders.find_map(|(_, folder)| self.source_file(folder, path));
        found.map_or(Located::Missing, |found| Located::File(found, None))
    }

    /// A folder that the user gives comes first. Of the others, two programs in one project may
    /// each have their own, so the file nearest to the importer wins.
    fn aliased(&self, alias: Atom, meaning: &Meaning, path: &str, from: &Found) -> Option<PathBuf> {
        let is_given = |folder: &PathBuf| {
            self.settings.libraries.contains(folder)
                || self.settings.aliases.iter().any(|it| it.0 == alias.text() && it.1 == *folder)
        };
        let found = meaning.folders.iter().filter_map(|it| Some((it, self.source_file(it, path)?)));
        let rank = |(folder, file): &(&PathBuf, PathBuf)| {
            let shared = if is_given(folder) { usize::MAX } else { nearness(file, &from.identity) };
            std::cmp::Reverse(shared)
        };
        found.filter(|it| it.1 != from.identity).min_by_key(rank).map(|it| it.1)
    }

    /// A library that no alias leads to, and that the prelude has no declarations of.
    fn library(&self, path: &str, from: &Found, standard: Option<&'static Library>) -> Located {
        let above = || from.folder().ancestors().take(FOLDERS_UP);
        let manifests = self.layout.named("pack.pl").iter().filter_map(|it| it.parent());
        let mut own_packs = above().chain(manifests).map(|pack| pack.join("prolog"));
        let mut installed = self.settings.packs.iter().filter(|_| standard.is_none());
        let in_pack = own_packs.find_map(|folder| self.source_file(&folder, path));
        let in_pack = in_pack.or_else(|| installed.find_map(|it| self.source_file(it, path)));
        if let Some(found) = in_pack.filter(|it| *it != from.identity) {
            return Located::File(found, standard);
        }
        let suffix = format!("{path}.pl");
        let named = self.layout.named(suffix.rsplit('/').next().unwrap_or_default()).iter();
        // A package's repository has its files at the top, without the folder that they go to.
        let named = named.filter(|it| standard.is_some() || it.ends_with(&suffix)).cloned();
        let near = above().filter_map(|folder| self.texts.identify(&folder.join(&suffix)));
        let mut all: Vec<PathBuf> = near.chain(named).filter(|it| *it != from.identity).collect();
        all.sort_by_key(|it| std::cmp::Reverse(nearness(it, &from.identity)));
        all.dedup();
        all.truncate(8);
        match standard {
            _ if !all.is_empty() => Located::Namesakes(all, standard),
            Some(library) => Located::Library(library),
            None => Located::Missing,
        }
    }

    /// The declarations beside a program, or the program beside declarations.
    pub fn companion(&self, of: &Found) -> Option<PathBuf> {
        let name = of.identity.file_name()?.to_str().filter(|_| of.prelude().is_none())?;
        self.texts.identify(&of.identity.with_file_name(match name.strip_suffix(TYPES_SUFFIX) {
            Some(stem) => format!("{stem}.pl"),
            None => format!("{}{TYPES_SUFFIX}", name.rsplit_once('.')?.0),
        }))
    }

    /// `X.pl` for `X.plt`, `X_tests.plt`, `test_X.pl` and their like: the one beside it, or else
    /// the nearest in the project.
    pub fn tested(&self, by: &Found) -> Option<PathBuf> {
        let (stem, extension) = by.identity.file_name()?.to_str()?.rsplit_once('.')?;
        let marked = ["test_", "tests_"].iter().filter_map(|it| stem.strip_prefix(it));
        let marked =
            marked.chain(["_tests", "_test"].iter().filter_map(|it| stem.strip_suffix(it)));
        let mut names = (extension == "plt").then_some(stem).into_iter().chain(marked);
        names.find_map(|stem| {
            let name = format!("{stem}.pl");
            let nearest = || {
                self.layout.named(&name).iter().rev().max_by_key(|it| nearness(it, &by.identity))
            };
            self.texts.identify(&by.folder().join(&name)).or_else(|| nearest().cloned())
        })
    }
}

/// How many folders two paths share.
pub(super) fn nearness(one: &Path, other: &Path) -> usize {
    one.iter().zip(other).take_while(|(a, b)| a == b).count()
}

/// The standard library that a unit is the source of: it is that module, with most of its exports.
pub(super) fn source_of(unit: &Unit, dialect: Dialect) -> Option<&'static Library> {
    let library = Catalogue::of(dialect).module(unit.module?)?;
    let shared = unit.exports.iter().filter(|it| library.exports().contains(&it.0)).count();
    let passes_on = unit.loads.iter().any(|load| load.reexport);
    let has_its_name = library.path.rsplit('/').next() == unit.source.path.file_stem()?.to_str();
    (has_its_name && (passes_on || 2 * shared >= library.exports().len())).then_some(library)
}

/// Whether a file that merely has the name of `library(…)` is what `importer` means by it: a module
/// that exports something which the importer uses, or that lies in a library folder with it.
pub(super) fn is_meant(
    file: &Found,
    unit: &Unit,
    spec: &FileSpec,
    from: &Found,
    importer: &Unit,
) -> bool {
    let Some(module) = unit.module else { return false };
    let operators = unit.operators.iter().map(|it| it.operator.name);
    let mut offered = unit.exports.iter().map(|it| it.0.name).chain(operators);
    let root = file.identity.ancestors().nth(spec.path.split('/').count());
    let is_alongside = root.is_some_and(|root| from.identity.starts_with(root));
    offered.any(|name| {
        importer.names.contains(&name)
            || importer.source.text.contains(name.text()) && !importer.parsed.errors.is_empty()
    }) || is_alongside && module.text() == spec.stem()
}
