//! Reads the files of a project and all that they load, in parallel, and keeps them for the next
//! check. A file is first read on its own. Once it is known what loads what, the files whose
//! operators come from others are read again.

use super::directives::Load;
use super::foreign;
use super::graph::{Closure, File, Graph, Links, Loaded, Target};
use super::library::{self, Library};
use super::locate::{self, Aliases, Layout, Located, Locator};
use super::operators;
use super::reading::{differ_for, parse, parse_best};
use super::settings::{Settings, TYPES_SUFFIX, is_types_file};
use super::texts::{Found, Texts};
use super::unit::Unit;
use super::vocabulary::Context;
use crate::source::{FileId, Files, Source};
use crate::syntax::{LanguageName, Syntax};
use crate::tasks;
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Reading a file again may show more loads, and those more operators, but not for long.
const ROUNDS: usize = 4;
/// A file that nobody asked for and that is larger than this is data, and loads nothing.
const LARGEST_BYSTANDER: usize = 1 << 20;

struct Entry {
    found: Found,
    unit: Option<Arc<Unit>>,
    /// What the unit was read with.
    context: Context,
    links: Option<Arc<Links>>,
    /// Its text has been looked at, and says nothing of other files.
    is_bystander: bool,
}

pub(crate) struct Loader {
    pub settings: Settings,
    texts: Texts,
    /// The files that are asked what they load, whether or not they are checked.
    project: Vec<PathBuf>,
    layout: Layout,
    aliases: Aliases,
    /// Every file that has been met, under a number that it keeps.
    entries: Vec<Entry>,
    numbers: FxHashMap<PathBuf, FileId>,
}

impl Loader {
    pub fn new(settings: Settings, files: Arc<dyn Files>) -> Self {
        let (project, layout, aliases, entries, numbers) = Default::default();
        Self { settings, texts: Texts::new(files), project, layout, aliases, entries, numbers }
    }

    pub fn set_project(&mut self, paths: Vec<PathBuf>) {
        self.project = paths;
    }

    /// Puts a text in place of a file's, or with `None` goes back to the file.
    pub fn replace(&mut self, path: &Path, text: Option<String>) {
        let identity = self.texts.named(path).identity;
        let known = self.numbers.get(&identity).copied();
        if text.is_none() || known.is_none() {
            self.texts.look_again();
            self.unlink();
        }
        match text {
            Some(text) => drop(self.texts.buffers.insert(identity, text)),
            None => drop(self.texts.buffers.remove(&identity)),
        }
        if let Some(entry) = known.map(|id| &mut self.entries[id as usize]) {
            *entry = Entry::new(entry.found.clone());
        }
    }

    /// The text that stands in place of a file's, if any.
    pub fn buffer(&self, path: &Path) -> Option<String> {
        self.texts.buffers.get(&self.texts.named(path).identity).cloned()
    }

    pub fn paths_read(&self) -> Vec<PathBuf> {
        let read = self.entries.iter().filter(|it| it.unit.is_some() || it.is_bystander);
        read.filter(|it| it.found.prelude().is_none()).map(|it| it.found.identity.clone()).collect()
    }

    /// The files of the project that lead to this one through loads.
    pub fn importers(&mut self, path: &Path) -> Vec<PathBuf> {
        let file = self.number(self.texts.named(path));
        let Ok(closure) = self.close(&[], &[]) else { return Vec::new() };
        let above = closure.graph.above([file]).into_iter().skip(1);
        above.map(|id| self.entries[id as usize].found.shown.clone()).collect()
    }

    /// The other files of the project that may call what these define. They have one of its names,
    /// and are loaded along with it or name its module.
    pub fn clients(&mut self, paths: &[PathBuf]) -> Vec<PathBuf> {
        let files = self.number_as_named(paths);
        let Ok(closure) = self.close(&files, &files) else { return Vec::new() };
        let units = || files.iter().filter_map(|&id| self.unit(id));
        let defined: FxHashSet<_> =
            units().flat_map(|it| &it.clauses).filter_map(|it| Some(it.key?.name)).collect();
        let modules: FxHashSet<_> = units().filter_map(|it| it.module).collect();
        let along = closure.graph.below(closure.graph.above(files.iter().copied()));
        let along: FxHashSet<FileId> = along.into_iter().collect();
        let own: FxHashSet<FileId> = files.iter().copied().collect();
        let client = |(id, file): (FileId, &Option<File>)| {
            let File { unit, .. } = file.as_ref().filter(|it| it.prelude.is_none())?;
            let is_near =
                along.contains(&id) || unit.qualifiers.iter().any(|it| modules.contains(it));
            (is_near && !own.contains(&id) && !unit.names.is_disjoint(&defined))
                .then(|| self.entries[id as usize].found.shown.clone())
        };
        (0..).zip(&closure.files).filter_map(client).collect()
    }

    /// The path under which a text stands for the declarations beside a program.
    pub fn sidecar(&self, program: &Path) -> PathBuf {
        self.texts.named(program).identity.with_extension(&TYPES_SUFFIX[1..])
    }

    /// The named files, with all that bears on them. An error names one that cannot be read.
    pub fn load(&mut self, named: &[PathBuf]) -> Result<Loaded, String> {
        let named = self.number_as_named(named);
        let extra = self.number_as_named(&self.settings.types.clone());
        let system = library::system_files(self.settings.dialect, !self.settings.no_prelude);
        let system: Vec<FileId> = system.map(|file| self.number(Found::in_prelude(file))).collect();
        let given = [&named[..], &extra, &system].concat();
        let closure = self.close(&named, &given)?;

        let context = closure.context_of(&named);
        let mut chosen = given.clone();
        chosen.extend(closure.graph.below(given.into_iter().chain(context)));
        let mut numbers = FxHashMap::default();
        chosen.retain(|&id| {
            let next = numbers.len() as FileId;
            *numbers.entry(id).or_insert(next) == next
        });
        let renumber = |id: FileId| numbers[&id];
        let files = chosen.iter().filter_map(|&id| closure.files[id as usize].as_ref());
        let renumbered =
            |it: &File| File { links: it.links.renumbered(renumber).into(), ..it.clone() };
        let all = closure.files.iter().flatten().filter(|it| it.prelude.is_none());
        let mut contributions = closure.imported_into_user(&named);
        contributions.extend(all.clone().flat_map(|it| it.unit.contributions.iter().copied()));
        Ok(Loaded {
            files: files.map(renumbered).collect(),
            named: named.into_iter().map(renumber).collect(),
            system: system.into_iter().map(renumber).collect(),
            extra: extra.into_iter().map(renumber).collect(),
            contributions,
            expanded: all.flat_map(|it| it.unit.expands.iter().copied()).collect(),
            asp_folders: self.asp_folders(),
        })
    }

    /// Only a file that is read whether or not it is asked for counts as ASP.
    fn asp_folders(&self) -> FxHashSet<PathBuf> {
        let ids =
            self.project.iter().filter_map(|it| self.numbers.get(&self.texts.named(it).identity));
        let ids: FxHashSet<FileId> = ids.copied().collect();
        foreign::asp_folders(ids.into_iter().map(|id| {
            let found = &self.entries[id as usize].found;
            let is_asp = |unit: &Arc<Unit>| {
                unit.language.is_some_and(|it| it.name == LanguageName::Asp)
                    && may_bear_on_others(found, &unit.source.text)
            };
            (found.folder(), self.unit(id).is_some_and(is_asp))
        }))
    }

    fn number(&mut self, found: Found) -> FileId {
        *self.numbers.entry(found.identity.clone()).or_insert_with(|| {
            self.entries.push(Entry::new(found));
            self.entries.len() as FileId - 1
        })
    }

    /// A file that is named is shown under that name.
    fn number_as_named(&mut self, paths: &[PathBuf]) -> Vec<FileId> {
        let all = tasks::each(paths, |path| self.texts.named(path));
        let number = |found: Found| {
            let id = self.number(found.clone());
            if self.entries[id as usize].found != found {
                self.entries[id as usize] = Entry::new(found);
            }
            id
        };
        all.map(number).collect()
    }

    /// What each load means must be found again.
    fn unlink(&mut self) {
        self.entries.iter_mut().for_each(|entry| entry.links = None);
    }

    /// Reads the given files, those of the project, and all that they lead to.
    fn close(&mut self, named: &[FileId], given: &[FileId]) -> Result<Closure, String> {
        let project = tasks::each(&self.project, |path| self.texts.named(path));
        let project: Vec<FileId> = project.map(|found| self.number(found)).collect();
        let identity = |&id: &FileId| self.entries[id as usize].found.identity.as_path();
        let layout = Layout::of(project.iter().chain(named).map(identity));
        if layout != self.layout {
            self.layout = layout;
            self.unlink();
        }
        self.read(given, Need::Required)?;
        self.read(&project, Need::IfItLoads)?;
        let is_read = |&id: &FileId| self.entries[id as usize].unit.is_some();
        let starts: Vec<FileId> =
            given.iter().copied().chain(project.into_iter().filter(is_read)).collect();
        let mut closure = self.follow(&starts)?;
        for _ in 0..ROUNDS {
            if !self.read_in_context(&closure) {
                break;
            }
            closure = self.follow(&starts)?;
        }
        Ok(closure)
    }

    fn read(&mut self, files: &[FileId], need: Need) -> Result<(), String> {
        let is_due = |&&id: &&FileId| {
            let entry = &self.entries[id as usize];
            entry.unit.is_none() && !(entry.is_bystander && need == Need::IfItLoads)
        };
        let read = |&id: &FileId| {
            let found = &self.entries[id as usize].found;
            let text = match self.texts.text(found) {
                Err(error) if need == Need::Required => {
                    return Err(format!("cannot read {}: {error}", found.shown.display()));
                }
                text => text.unwrap_or_default(),
            };
            let is_wanted = need != Need::IfItLoads || may_bear_on_others(found, &text);
            let source = Arc::new(Source::new(found.shown.clone(), text));
            Ok((id, is_wanted.then(|| parse(&self.settings, found, source, &Context::default()))))
        };
        let due: Vec<FileId> = files.iter().filter(is_due).copied().collect();
        for outcome in tasks::each(&due, read) {
            let (id, unit) = outcome?;
            let entry = &mut self.entries[id as usize];
            (entry.is_bystander, entry.unit) = (unit.is_none(), unit.map(Arc::new));
        }
        Ok(())
    }

    /// Follows the loads, and again whenever the files that it meets define more path aliases.
    fn follow(&mut self, starts: &[FileId]) -> Result<Closure, String> {
        let mut reached = starts.to_vec();
        for round in 0..ROUNDS {
            let folder = |id: FileId| self.entries[id as usize].found.folder();
            let units = reached.iter().filter_map(|&id| Some((self.unit(id)?, folder(id))));
            let mut definitions: Vec<_> =
                units.flat_map(|(unit, at)| unit.aliases.iter().map(move |it| (it, at))).collect();
            definitions.sort_by_key(|it| it.1);
            let aliases = Aliases::of(&self.settings, &definitions);
            if aliases != self.aliases {
                self.aliases = aliases;
                self.unlink();
            } else if round > 0 {
                break;
            }
            reached = self.reach(starts)?;
        }
        let mut files = vec![None; self.entries.len()];
        reached.iter().for_each(|&id| files[id as usize] = self.file(id));
        let edges = (0..).zip(&files).flat_map(|(from, file)| {
            file.iter().flat_map(|it| it.links.all()).map(move |to| (from, to))
        });
        Ok(Closure { graph: Graph::new(files.len(), edges), files })
    }

    fn reach(&mut self, starts: &[FileId]) -> Result<Vec<FileId>, String> {
        let mut seen = FxHashSet::default();
        let mut reached: Vec<FileId> =
            starts.iter().copied().filter(|&id| seen.insert(id)).collect();
        let mut done = 0;
        while done < reached.len() {
            let next = reached[done..].to_vec();
            done = reached.len();
            self.read(&next, Need::Wanted)?;
            self.link(&next)?;
            let links = next.iter().filter_map(|&id| self.entries[id as usize].links.as_ref());
            reached.extend(links.flat_map(|it| it.all()).filter(|&id| seen.insert(id)));
        }
        Ok(reached)
    }

    fn unit(&self, id: FileId) -> Option<&Arc<Unit>> {
        self.entries[id as usize].unit.as_ref()
    }

    fn file(&self, id: FileId) -> Option<File> {
        let Entry { found, unit, links, .. } = &self.entries[id as usize];
        let (unit, links, prelude) = (unit.clone()?, links.clone()?, found.prelude());
        let library = match prelude {
            Some(file) => library::described_by(file),
            None => locate::source_of(&unit, self.settings.dialect),
        };
        Some(File { identity: found.identity.clone(), unit, prelude, library, links })
    }

    /// Finds what the loads of these files mean.
    fn link(&mut self, files: &[FileId]) -> Result<(), String> {
        let Self { settings, texts, layout, aliases, entries, .. } = &*self;
        let locator = Locator { settings, texts, layout, aliases };
        let locate = |&id: &FileId| {
            let Entry { found, unit: Some(unit), links: None, .. } = &entries[id as usize] else {
                return None;
            };
            let one = |load: &Load| {
                load.spec.as_ref().map_or(Located::Computed, |it| locator.locate(it, found, unit))
            };
            let loads: Vec<Located> = unit.loads.iter().map(one).collect();
            Some((id, Arc::clone(unit), loads, locator.companion(found), locator.tested(found)))
        };
        for (id, unit, loads, companion, tested) in tasks::each(files, locate).flatten() {
            let targets = unit.loads.iter().zip(loads).map(|(load, it)| self.target(id, load, it));
            let links = Links {
                targets: targets.collect::<Result<_, _>>()?,
                companion: companion.map(|it| self.number_beside(id, it)),
                tested: tested.map(|it| self.number_beside(id, it)),
                mentioned: unit
                    .mentions
                    .iter()
                    .map(|&it| self.number(Found::in_prelude(it)))
                    .collect(),
            };
            self.entries[id as usize].links = Some(Arc::new(links));
        }
        Ok(())
    }

    fn number_beside(&mut self, from: FileId, identity: PathBuf) -> FileId {
        match self.numbers.get(&identity) {
            Some(&known) => known,
            None => self.number(self.entries[from as usize].found.beside(identity)),
        }
    }

    fn target(&mut self, from: FileId, load: &Load, located: Located) -> Result<Target, String> {
        Ok(match located {
            Located::File(path, standard) => {
                let file = self.number_beside(from, path);
                match standard.and_then(|library| library.types) {
                    Some(types) => Target::Described(file, self.number(Found::in_prelude(types))),
                    None => Target::File(file),
                }
            }
            Located::Library(library) => match library.types {
                Some(types) => Target::File(self.number(Found::in_prelude(types))),
                None => Target::Index(library),
            },
            Located::Namesakes(paths, standard) => {
                let all: Vec<FileId> =
                    paths.into_iter().map(|it| self.number_beside(from, it)).collect();
                self.read(&all, Need::Wanted)?;
                let meant = all.into_iter().find(|&file| self.is_meant(file, from, load, standard));
                meant.map(Target::File).or(standard.map(Target::Index)).unwrap_or(Target::Missing)
            }
            Located::Missing => Target::Missing,
            Located::Computed => Target::Computed,
        })
    }

    fn is_meant(
        &self,
        file: FileId,
        from: FileId,
        load: &Load,
        standard: Option<&Library>,
    ) -> bool {
        let (Some(unit), Some(importer), Some(spec)) =
            (self.unit(file), self.unit(from), &load.spec)
        else {
            return false;
        };
        let found = |id: FileId| &self.entries[id as usize].found;
        match standard {
            Some(library) => locate::source_of(unit, self.settings.dialect)
                .is_some_and(|it| it.module == library.module),
            None => locate::is_meant(found(file), unit, spec, found(from), importer),
        }
    }

    /// Reads again each file whose context matters and has changed. Says whether there was any.
    fn read_in_context(&mut self, closure: &Closure) -> bool {
        let plain = Syntax::new(self.settings.dialect);
        let contexts = operators::contexts(&closure.files, &closure.graph, &plain);
        let again = |&(id, ref context): &(usize, Context)| {
            let (entry, unit) = (&self.entries[id], &closure.files[id].as_ref()?.unit);
            let has_changed =
                *context != entry.context && differ_for(unit, context, &entry.context);
            has_changed.then(|| parse_best(&self.settings, &entry.found, unit, context))
        };
        let contexts: Vec<(usize, Context)> = contexts.into_iter().enumerate().collect();
        let mut is_any = false;
        for (unit, (id, context)) in tasks::each(&contexts, again).zip(contexts) {
            let Some(unit) = unit else { continue };
            is_any = true;
            let entry = &mut self.entries[id];
            (entry.unit, entry.context, entry.links) = (Some(Arc::new(unit)), context, None);
        }
        is_any
    }
}

impl Entry {
    fn new(found: Found) -> Entry {
        Entry { found, unit: None, context: Context::default(), links: None, is_bystander: false }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Need {
    /// It is an error if the file cannot be read.
    Required,
    Wanted,
    IfItLoads,
}

/// Whether a file of the project could load another, be a module, add to one, or be ASP.
fn may_bear_on_others(found: &Found, text: &str) -> bool {
    const SIGNS: [&str; 15] = [
        "module",
        "consult",
        "ensure_loaded",
        "include",
        "load_files",
        "reexport",
        "compile",
        "- [",
        "-[",
        "user:",
        "system:",
        "file_search_path",
        "not ",
        "\n#",
        "?-",
    ];
    text.len() <= LARGEST_BYSTANDER
        && !is_types_file(&found.identity)
        && SIGNS.iter().any(|sign| memchr::memmem::find(text.as_bytes(), sign.as_bytes()).is_some())
}
