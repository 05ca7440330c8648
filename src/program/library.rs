//! What is built into the binary: the prelude's declaration files, and the index of each system's
//! built-ins and libraries. Both are taken apart only as far as a program needs.

use super::key::Key;
use super::settings::TYPES_SUFFIX;
use crate::syntax::{Atom, Dialect, Fixity, Operator};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::sync::{LazyLock, OnceLock};

/// Each declaration file, by its path under `prelude/`.
pub(crate) static PRELUDE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/prelude.rs"));

/// The declaration files of the built-ins. Those that come first replace those after them.
pub(crate) fn system_files(dialect: Dialect, prelude: bool) -> impl Iterator<Item = usize> {
    let folders: &[&str] = match dialect {
        _ if !prelude => &["core/bare."],
        Dialect::Swi => &["swi/", "iso/", "core/"],
        Dialect::Gnu => &["gnu/", "iso/", "core/"],
        Dialect::Scryer => &["scryer/", "iso/", "core/"],
        Dialect::Iso => &["iso_only/", "iso/", "core/"],
    };
    folders
        .iter()
        .flat_map(|folder| (0..PRELUDE.len()).filter(move |&at| PRELUDE[at].0.starts_with(folder)))
}

/// What loading a library does to the files that are loaded after it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Expansion {
    None,
    /// It compiles `maplist/N` for any `N`.
    Maplist,
    /// It emulates another system, and may define anything.
    Terms,
}

/// One line of an index.
#[derive(Debug)]
pub(crate) struct Library {
    /// As in `library(dcg/basics)`.
    pub path: &'static str,
    /// Its module; `-` for a file that is none.
    pub module: &'static str,
    pub expansion: Expansion,
    /// Its declarations, as a position in [`PRELUDE`].
    pub types: Option<usize>,
    export_list: &'static str,
    operator_list: &'static str,
    exports: OnceLock<FxHashSet<Key>>,
}

impl Library {
    /// `folder` is the part of the prelude that has the declarations of this index's libraries.
    fn parse(line: &'static str, folder: &str) -> Option<Self> {
        let mut fields = line.split('\t');
        let (path, module, expansion) = (fields.next()?, fields.next()?, fields.next()?);
        let (export_list, operator_list) = (fields.next()?, fields.next().unwrap_or_default());
        let types = types_of(folder, path).or_else(|| types_of(folder, path.strip_prefix("clp/")?));
        let expansion = match expansion {
            "maplist" => Expansion::Maplist,
            "terms" => Expansion::Terms,
            _ => Expansion::None,
        };
        Some(Self {
            path,
            module,
            expansion,
            types,
            export_list,
            operator_list,
            exports: OnceLock::new(),
        })
    }

    /// Name, arity, and whether it autoloads.
    fn entries(&self) -> impl Iterator<Item = (&'static str, u32, bool)> + use<> {
        self.export_list.split(' ').filter_map(|entry| {
            let (name, arity) = entry.rsplit_once('/')?;
            let autoloaded = name.strip_prefix('*').filter(|rest| !rest.is_empty());
            Some((autoloaded.unwrap_or(name), arity.parse().ok()?, autoloaded.is_some()))
        })
    }

    pub fn exports(&self) -> &FxHashSet<Key> {
        let key = |(name, arity, _)| Key { name: Atom::new(name), arity };
        self.exports.get_or_init(|| self.entries().map(key).collect())
    }

    pub fn operators(&self) -> impl Iterator<Item = Operator> + use<> {
        self.operator_list.split(' ').filter_map(|entry| {
            let mut parts = entry.splitn(3, ':');
            let (priority, fixity) = (parts.next()?.parse().ok()?, Fixity::named(parts.next()?)?);
            Some(Operator { priority, fixity, name: Atom::new(parts.next()?) })
        })
    }
}

fn types_of(folder: &str, path: &str) -> Option<usize> {
    static BY_NAME: LazyLock<FxHashMap<&str, usize>> =
        LazyLock::new(|| PRELUDE.iter().enumerate().map(|(at, file)| (file.0, at)).collect());
    BY_NAME.get(format!("{folder}{path}{TYPES_SUFFIX}").as_str()).copied()
}

const SWI_FOLDER: &str = "library/";
const SCRYER_FOLDER: &str = "scryer_library/";

static LIBRARIES: LazyLock<Vec<Library>> = LazyLock::new(|| {
    let index = include_str!("../../prelude/index/swi.tsv");
    index.lines().filter_map(|it| Library::parse(it, SWI_FOLDER)).collect()
});

static SCRYER_LIBRARIES: LazyLock<Vec<Library>> = LazyLock::new(|| {
    let index = include_str!("../../prelude/index/scryer.tsv").lines();
    let swi = include_str!("../../prelude/index/swi.tsv").lines();
    let packs = swi.filter(|it| it.starts_with("poterm\t") || it.starts_with("type_check\t"));
    let packs = packs.filter_map(|it| Library::parse(it, SWI_FOLDER));
    index.filter_map(|it| Library::parse(it, SCRYER_FOLDER)).chain(packs).collect()
});

/// The dialect whose libraries a file of the prelude means by `library(X)`.
pub(crate) fn dialect_of(file: usize) -> Dialect {
    if PRELUDE[file].0.starts_with("scryer") { Dialect::Scryer } else { Dialect::Swi }
}

/// The library that a file of the prelude describes.
pub(crate) fn described_by(file: usize) -> Option<&'static Library> {
    let name = PRELUDE[file].0;
    let path = name.strip_prefix(SWI_FOLDER).or(name.strip_prefix(SCRYER_FOLDER))?;
    Catalogue::of(dialect_of(file)).library(path.strip_suffix(TYPES_SUFFIX)?)
}

/// What exists in one dialect without an import.
pub(crate) struct Catalogue {
    dialect: Dialect,
    by_path: OnceLock<FxHashMap<&'static str, &'static Library>>,
    by_module: OnceLock<FxHashMap<&'static str, &'static Library>>,
    built_ins: OnceLock<FxHashSet<(&'static str, u32)>>,
    autoloads: OnceLock<FxHashMap<(&'static str, u32), &'static Library>>,
    typed_names: OnceLock<FxHashMap<Atom, SmallVec<[usize; 2]>>>,
}

impl Catalogue {
    pub fn of(dialect: Dialect) -> &'static Catalogue {
        const fn new(dialect: Dialect) -> Catalogue {
            Catalogue {
                dialect,
                by_path: OnceLock::new(),
                by_module: OnceLock::new(),
                built_ins: OnceLock::new(),
                autoloads: OnceLock::new(),
                typed_names: OnceLock::new(),
            }
        }
        static ALL: [Catalogue; 4] =
            [new(Dialect::Swi), new(Dialect::Iso), new(Dialect::Gnu), new(Dialect::Scryer)];
        ALL.iter().find(|it| it.dialect == dialect).unwrap_or(&ALL[0])
    }

    /// ISO and GNU Prolog have no libraries of their own, and may import SWI-Prolog's.
    fn index(&self) -> &'static [Library] {
        if self.dialect == Dialect::Scryer { &SCRYER_LIBRARIES } else { &LIBRARIES }
    }

    pub fn libraries(&self) -> impl Iterator<Item = &'static Library> + use<> {
        self.index()
            .iter()
            .filter(|library| !["system", "user", "protected"].contains(&library.path))
    }

    /// The standard library that `library(path)` means.
    pub fn library(&self, path: &str) -> Option<&'static Library> {
        let by_path = || self.libraries().map(|library| (library.path, library)).collect();
        // In the index, the plain name stands for the built-ins.
        let path = if path == "system" { "system.pl" } else { path };
        self.by_path.get_or_init(by_path).get(path).copied()
    }

    /// The standard library that is this module.
    pub fn module(&self, name: Atom) -> Option<&'static Library> {
        let by_module = || {
            let mut all: Vec<_> = self.libraries().filter(|it| it.module != "-").collect();
            // Of two paths to one module, the one that has declarations is kept.
            all.sort_by_key(|library| library.types.is_some());
            all.into_iter().map(|library| (library.module, library)).collect()
        };
        self.by_module.get_or_init(by_module).get(name.text()).copied()
    }

    /// The standard libraries that export an operator, the shortest name first.
    pub fn with_operator(&self, name: Atom) -> Vec<&'static Library> {
        let plain = self.libraries().filter(|it| !it.path.contains('/') || it.types.is_some());
        let mut all: Vec<_> = plain.filter(|it| it.operators().any(|op| op.name == name)).collect();
        all.sort_by_key(|library| (library.types.is_none(), library.path.len()));
        all
    }

    /// The standard library with the shortest name that exports a predicate.
    pub fn exporting(&self, key: Key) -> Option<&'static Library> {
        let plain = self.libraries().filter(|library| !library.path.starts_with("dialect"));
        plain.filter(|library| library.exports().contains(&key)).min_by_key(|it| it.path.len())
    }

    /// Whether no other standard library exports the predicate.
    pub fn is_only_in(&self, library: &Library, key: Key) -> bool {
        let mut others = self.libraries().filter(|it| it.module != library.module);
        others.all(|it| it.path.starts_with("dialect") || !it.exports().contains(&key))
    }

    fn built_ins(&self) -> &FxHashSet<(&'static str, u32)> {
        self.built_ins.get_or_init(|| {
            let own = match self.dialect {
                Dialect::Swi | Dialect::Scryer => None,
                Dialect::Iso => Some(include_str!("../../prelude/index/iso.tsv")),
                Dialect::Gnu => Some(include_str!("../../prelude/index/gnu.tsv")),
            };
            let own: Option<Vec<Library>> =
                own.map(|it| it.lines().filter_map(|it| Library::parse(it, "")).collect());
            let lines = own.as_deref().unwrap_or(self.index()).iter();
            let lines = lines.filter(|library| ["system", "user"].contains(&library.path));
            lines.flat_map(Library::entries).map(|(name, arity, _)| (name, arity)).collect()
        })
    }

    pub fn is_built_in(&self, key: Key) -> bool {
        // Scryer's own libraries call its machine by these names.
        self.dialect == Dialect::Scryer && key.name.text().starts_with('$')
            || self.built_ins().contains(&(key.name.text(), key.arity))
    }

    /// Whether a program may not define the predicate anew.
    pub fn is_protected(&self, key: Key) -> bool {
        match self.dialect {
            Dialect::Swi => {
                static ROW: LazyLock<Option<&Library>> =
                    LazyLock::new(|| LIBRARIES.iter().find(|it| it.path == "protected"));
                ROW.is_some_and(|row| row.exports().contains(&key))
            }
            Dialect::Scryer => {
                self.is_built_in(key) && Catalogue::of(Dialect::Iso).is_built_in(key)
            }
            Dialect::Iso | Dialect::Gnu => self.is_built_in(key),
        }
    }

    /// ISO Prolog has no libraries, but its programs everywhere count on the list predicates.
    fn autoloading(&self) -> impl Iterator<Item = &'static Library> {
        self.index().iter().filter(|library| match self.dialect {
            Dialect::Swi => true,
            Dialect::Iso => ["lists", "apply"].contains(&library.path),
            Dialect::Gnu | Dialect::Scryer => false,
        })
    }

    fn autoload_table(&self) -> &FxHashMap<(&'static str, u32), &'static Library> {
        self.autoloads.get_or_init(|| {
            let entries = |library: &'static Library| {
                library
                    .entries()
                    .filter(|it| it.2)
                    .map(move |(name, arity, _)| ((name, arity), library))
            };
            self.autoloading().flat_map(entries).collect()
        })
    }

    pub fn autoloads(&self, key: Key) -> Option<&'static Library> {
        self.autoload_table().get(&(key.name.text(), key.arity)).copied()
    }

    pub fn always_available(&self) -> impl Iterator<Item = Key> {
        let all = self.built_ins().iter().chain(self.autoload_table().keys());
        all.map(|&(name, arity)| Key { name: Atom::new(name), arity })
    }

    /// The prelude files that declare a predicate which autoloads and has one of these names.
    pub fn mentioned_in(&self, names: &FxHashSet<Atom>) -> Vec<usize> {
        let by_atom = self.typed_names.get_or_init(|| {
            let mut by_atom: FxHashMap<Atom, SmallVec<_>> = FxHashMap::default();
            for (library, file) in self.autoloading().filter_map(|it| Some((it, it.types?))) {
                let names = library.entries().filter(|it| it.2).map(|it| it.0);
                // Lambdas are control, and their names are arithmetic too.
                for name in names.filter(|name| !["/", ">>"].contains(name)).map(Atom::new) {
                    by_atom.entry(name).or_default().push(file);
                }
            }
            by_atom
        });
        let mut mentioned = vec![false; PRELUDE.len()];
        for &file in names.iter().filter_map(|name| by_atom.get(name)).flatten() {
            mentioned[file] = true;
        }
        (0..PRELUDE.len()).filter(|&file| mentioned[file]).collect()
    }
}
