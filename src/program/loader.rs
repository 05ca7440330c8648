//! Reads the files of a check and all that they load, in parallel, and keeps them for the next.
//! It reaches the disk only through [`Files`].

use super::directives::Load;
use super::library::{self, Catalogue, Library, PRELUDE};
use super::locate::{Alias, Found, Located};
use super::operators::loads_in;
use super::sorter::Sorter;
use super::unit::Unit;
use crate::source::{FileId, Files, Source, decode};
use crate::syntax::{Dialect, Listener, Operator, Parsed, Syntax, TermId, Terms, read};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, RwLock};

/// What a check takes from the command line and `poterm.toml`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub dialect: Dialect,
    pub types: Vec<PathBuf>,
    pub libraries: Vec<PathBuf>,
    pub aliases: Vec<(String, PathBuf)>,
    pub no_prelude: bool,
    /// Installed packs are not searched.
    pub no_packs: bool,
    pub strict: bool,
}

const PRELUDE_FOLDER: &str = "<prelude>/";
const TYPES_SUFFIX: &str = ".types.pl";

pub(crate) fn is_prelude_path(path: &Path) -> bool {
    path.as_os_str().as_encoded_bytes().starts_with(PRELUDE_FOLDER.as_bytes())
}

pub(crate) fn is_types_file(path: &Path) -> bool {
    path.as_os_str().as_encoded_bytes().ends_with(TYPES_SUFFIX.as_bytes())
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    File(FileId),
    Index(&'static Library),
    Missing,
}

pub(crate) struct File {
    pub identity: PathBuf,
    pub unit: Arc<Unit>,
    /// Its position in [`PRELUDE`], if it is built in.
    pub prelude: Option<usize>,
    /// The declarations beside a program, or the program beside declarations.
    pub companion: Option<FileId>,
    /// One for each of the unit's loads.
    pub(super) targets: Vec<Target>,
}

impl File {
    pub fn loads(&self) -> impl Iterator<Item = FileId> {
        self.targets.iter().filter_map(|target| match *target {
            Target::File(file) => Some(file),
            _ => None,
        })
    }
}

/// The files of one check.
#[derive(Default)]
pub(crate) struct Loaded {
    pub files: Vec<File>,
    /// The files asked for, in that order.
    pub named: Vec<FileId>,
    pub system: Vec<FileId>,
    pub extra: Vec<FileId>,
    ids: FxHashMap<PathBuf, FileId>,
    queue: Vec<Found>,
}

impl Loaded {
    fn add(&mut self, found: Found) -> FileId {
        let next = self.ids.len() as FileId;
        *self.ids.entry(found.identity.clone()).or_insert_with(|| {
            self.queue.push(found);
            next
        })
    }

    fn add_prelude(&mut self, file: usize) -> FileId {
        let path = PathBuf::from(format!("{PRELUDE_FOLDER}{}", PRELUDE[file].0));
        self.add(Found { identity: path.clone(), shown: path })
    }
}

pub(super) fn prelude_file(path: &Path) -> Option<usize> {
    let name = path.to_str()?.strip_prefix(PRELUDE_FOLDER)?;
    PRELUDE.iter().position(|file| file.0 == name)
}

pub(crate) struct Loader {
    pub settings: Settings,
    pub(super) files: Arc<dyn Files>,
    pub(super) buffers: FxHashMap<PathBuf, String>,
    pub(super) identities: RwLock<FxHashMap<PathBuf, Option<PathBuf>>>,
    pub(super) by_file_name: FxHashMap<OsString, Vec<Found>>,
    pub(super) units: FxHashMap<PathBuf, Arc<Unit>>,
    /// The operators that each file gives to one that loads it.
    pub(super) operators: RwLock<FxHashMap<PathBuf, Arc<[Operator]>>>,
}

impl Loader {
    pub fn new(settings: Settings, files: Arc<dyn Files>) -> Self {
        let (buffers, identities, by_file_name, units, operators) = Default::default();
        Self { settings, files, buffers, identities, by_file_name, units, operators }
    }

    pub(super) fn catalogue(&self) -> &'static Catalogue {
        Catalogue::of(self.settings.dialect)
    }

    /// Puts a text in place of a file's, or with `None` goes back to the file.
    pub fn replace(&mut self, path: &Path, text: Option<String>) {
        let identity = self.identity(path);
        if text.is_none() || !self.units.contains_key(&identity) {
            self.identities = RwLock::default();
        }
        match text {
            Some(text) => drop(self.buffers.insert(identity.clone(), text)),
            None => drop(self.buffers.remove(&identity)),
        }
        self.units.remove(&identity);
        let before = self.operators.get_mut().ok().and_then(|all| all.remove(&identity));
        let found = Found { identity, shown: path.to_owned() };
        if before.is_some_and(|before| before != self.operators_of(&found, &mut Vec::new())) {
            (self.units, self.operators) = Default::default();
        }
    }

    pub fn identity(&self, path: &Path) -> PathBuf {
        self.identify(path).map_or_else(|| path.to_owned(), |found| found.identity)
    }

    /// Whether the file, as last read, is a module.
    pub fn is_module(&self, identity: &Path) -> bool {
        let starts_one = |text: &String| text.contains(":- module(");
        self.units.get(identity).map_or_else(
            || self.buffers.get(identity).is_some_and(starts_one),
            |unit| unit.module.is_some(),
        )
    }

    /// The text that stands in place of a file's, if any.
    pub fn buffer(&self, path: &Path) -> Option<String> {
        self.buffers.get(&self.identity(path)).cloned()
    }

    pub fn paths_read(&self) -> Vec<PathBuf> {
        self.units.keys().filter(|path| prelude_file(path).is_none()).cloned().collect()
    }

    /// Makes these files candidates for `library(…)`.
    pub fn set_candidates(&mut self, paths: &[PathBuf]) {
        let found: Vec<Found> = paths.par_iter().filter_map(|path| self.identify(path)).collect();
        self.by_file_name.clear();
        for found in found {
            let name = found.identity.file_name().unwrap_or_default().to_owned();
            self.by_file_name.entry(name).or_default().push(found);
        }
    }

    /// An error names a file that was asked for and cannot be read.
    pub fn load(&mut self, named: &[PathBuf], context: &[PathBuf]) -> Result<Loaded, String> {
        let mut loaded = Loaded::default();
        let found = |path: &PathBuf| Found { identity: self.identity(path), shown: path.clone() };
        loaded.named = named.iter().map(|path| loaded.add(found(path))).collect();
        loaded.extra = self.settings.types.iter().map(|path| loaded.add(found(path))).collect();
        let required = loaded.ids.len();
        let system = library::system_files(self.settings.dialect, !self.settings.no_prelude);
        loaded.system = system.map(|file| loaded.add_prelude(file)).collect();
        context.iter().for_each(|path| _ = loaded.add(found(path)));
        let mut aliases = Vec::new();
        while !loaded.queue.is_empty() {
            let (first, known) = (loaded.files.len(), aliases.len());
            self.read_queue(&mut loaded, required)?;
            for file in &loaded.files[first..] {
                let folder = file.unit.source.path.parent().unwrap_or(Path::new(""));
                aliases.extend(
                    file.unit.aliases.iter().map(|it| (it.0, it.1.clone(), folder.to_owned())),
                );
            }
            self.follow_loads(&mut loaded, if aliases.len() > known { 0 } else { first }, &aliases);
            if loaded.queue.is_empty() && self.reread_in_context(&mut loaded, &aliases) {
                self.follow_loads(&mut loaded, 0, &aliases);
            }
        }
        Ok(loaded)
    }

    pub(super) fn text(&self, identity: &Path) -> std::io::Result<String> {
        match (self.buffers.get(identity), prelude_file(identity)) {
            (Some(text), _) => Ok(text.clone()),
            (None, Some(file)) => Ok(PRELUDE[file].1.to_owned()),
            (None, None) => match self.files.read(identity)? {
                bytes if bytes.len() > crate::limits::FILE_BYTES => {
                    Err(std::io::ErrorKind::FileTooLarge.into())
                }
                bytes => Ok(decode(bytes)),
            },
        }
    }

    fn read_queue(&mut self, loaded: &mut Loaded, required: usize) -> Result<(), String> {
        let queue = std::mem::take(&mut loaded.queue);
        let first = loaded.files.len();
        let read = |(at, found): (usize, &Found)| {
            let is_required = first + at < required;
            let cached = self.units.get(&found.identity);
            if let Some(unit) =
                cached.filter(|unit| !is_required || unit.source.path == found.shown)
            {
                return Ok(Arc::clone(unit));
            }
            let text = match self.text(&found.identity) {
                Err(error) if is_required => {
                    return Err(format!("cannot read {}: {error}", found.shown.display()));
                }
                text => text.unwrap_or_default(),
            };
            let source = Arc::new(Source::new(found.shown.clone(), text));
            let prelude = prelude_file(&found.identity);
            let mut syntax =
                Syntax::new(if prelude.is_some() { Dialect::Swi } else { self.settings.dialect });
            // Declarations that describe a standard library are written with its operators.
            let name =
                found.identity.file_name().and_then(|it| it.to_str()?.strip_suffix(TYPES_SUFFIX));
            let library =
                prelude.map_or_else(|| self.catalogue().library(name?), library::described_by);
            library.into_iter().flat_map(Library::operators).for_each(|op| syntax.define(op));
            Ok(self.parse(source, syntax, &[]))
        };
        let units: Vec<_> = queue.par_iter().with_max_len(1).enumerate().map(read).collect();
        for (Found { identity, .. }, unit) in queue.into_iter().zip(units) {
            let unit = unit?;
            self.units.insert(identity.clone(), Arc::clone(&unit));
            let prelude = prelude_file(&identity);
            loaded.files.push(File {
                identity,
                unit,
                prelude,
                companion: None,
                targets: Vec::new(),
            });
        }
        Ok(())
    }

    pub(super) fn parse(
        &self,
        source: Arc<Source>,
        syntax: Syntax,
        aliases: &[Alias],
    ) -> Arc<Unit> {
        let dialect = self.settings.dialect;
        let sorter = Sorter::new(Unit::empty(Arc::clone(&source), syntax.clone()), dialect);
        let mut reading = Reading { loader: self, path: &source.path, aliases, sorter };
        let parsed = read(&source.text, syntax, &mut reading);
        let mut unit = reading.sorter.finish(parsed);
        let is_prelude = prelude_file(&source.path).is_some();
        if !self.settings.no_prelude && !is_prelude {
            unit.mentions = Catalogue::of(dialect).mentioned_in(&unit.names);
        }
        Arc::new(unit)
    }

    fn follow_loads(&self, loaded: &mut Loaded, first: usize, aliases: &[Alias]) {
        let locate = |file: &File| {
            let path = &file.unit.source.path;
            let one = |load: &Load| match &load.spec {
                Some(spec) => self.locate(spec, path, aliases),
                None => Located::Missing,
            };
            let companion = companion_path(path)
                .filter(|_| file.prelude.is_none())
                .and_then(|it| self.identify(&it));
            (file.unit.loads.iter().map(one).collect::<Vec<_>>(), companion)
        };
        let located: Vec<_> = loaded.files[first..].par_iter().map(locate).collect();
        for (index, (loads, companion)) in (first..).zip(located) {
            let target = |located| match located {
                Located::File(found) => Target::File(loaded.add(found)),
                Located::Library(library) => library
                    .types
                    .map_or(Target::Index(library), |it| Target::File(loaded.add_prelude(it))),
                Located::Missing => Target::Missing,
            };
            loaded.files[index].targets = loads.into_iter().map(target).collect();
            loaded.files[index].companion = companion.map(|found| loaded.add(found));
            for &file in &Arc::clone(&loaded.files[index].unit).mentions {
                loaded.add_prelude(file);
            }
        }
    }
}

/// One file, as it is being read.
struct Reading<'a> {
    loader: &'a Loader,
    path: &'a Path,
    aliases: &'a [Alias],
    sorter: Sorter,
}

impl Listener for Reading<'_> {
    fn directive(&mut self, terms: &Terms, goal: TermId, syntax: &mut Syntax) {
        for load in loads_in(terms, goal) {
            let operators =
                self.loader.imported_operators(&load, self.path, self.aliases, &mut Vec::new());
            operators.into_iter().for_each(|op| syntax.define(op));
        }
    }

    fn stretch(&mut self, parsed: &mut Parsed) {
        self.sorter.sort(parsed);
    }
}

fn companion_path(path: &Path) -> Option<PathBuf> {
    let name = path.file_name()?.to_str()?;
    Some(path.with_file_name(match name.strip_suffix(TYPES_SUFFIX) {
        Some(stem) => format!("{stem}.pl"),
        None => format!("{}{TYPES_SUFFIX}", name.rsplit_once('.')?.0),
    }))
}
