//! What the server knows: the open documents, and the projects that they belong to.
//!
//! Paths are canonical. Every workspace holds the text of every open document, since one project
//! may import from another.

use super::agenda::{Agenda, Published};
use super::messages::{About, At, Changes, Nothing, Opened, Versioned};
use super::stamped::{Stamp, Stamped, stamp};
use super::uris::{self, Spellings, Uri};
use super::{convert, transport};
use crate::check::{Failure, Workspace};
use crate::diagnostics::Diagnostic;
use crate::ide::{Hint, Snapshot};
use crate::project::{Baseline, CONFIG_NAME, Config, Configs, Overrides, folder_of, walk};
use crate::source::Source;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A text that the editor has open under one URI.
pub(super) struct Buffer {
    pub version: Option<i32>,
    pub source: Arc<Source>,
    /// Those that were published last.
    pub findings: Vec<Diagnostic>,
    pub hints: Option<Vec<Hint>>,
}

/// How much a request must see, besides what its file loads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    File,
    Project,
}

/// A file that is open, perhaps under several URIs.
pub(super) struct Document {
    /// The buffer that was used last, whose text other files see.
    pub uri: Uri,
    pub source: Arc<Source>,
    pub home: Home,
}

/// Where a project's files are.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Home {
    /// None for the documents that are not files.
    folder: Option<PathBuf>,
    /// A file outside all projects has only its neighbours: its folder may be a whole home folder.
    depth: Option<usize>,
}

pub(super) struct Project {
    pub config: Arc<Config>,
    pub baseline: Option<Baseline>,
    pub workspace: Workspace,
    pub disk: Arc<Stamped>,
    pub files: Vec<PathBuf>,
    /// Of `poterm.toml` and the baseline, when they were read.
    stamps: Vec<Stamp>,
}

#[derive(Default)]
pub(super) struct Session {
    overrides: Overrides,
    folders: BTreeSet<Uri>,
    pub spellings: Spellings,
    pub buffers: BTreeMap<Uri, Buffer>,
    pub documents: BTreeMap<PathBuf, Document>,
    pub projects: BTreeMap<Home, Project>,
    pub agenda: Agenda,
    pub published: BTreeMap<Uri, Published>,
    /// Copies of prelude files, for the editor to open.
    pub prelude: Option<tempfile::TempDir>,
    /// Whether `projects` is true to the documents and the disk.
    surveyed: bool,
    /// Whether the projects of the workspace folders are wanted even with no file open in them.
    is_searched: bool,
    /// What the user has been told of already.
    complaints: BTreeSet<String>,
}

impl Session {
    pub fn new(overrides: Overrides) -> Self {
        Session { overrides, ..Session::default() }
    }

    pub fn change_folders(
        &mut self,
        added: impl IntoIterator<Item = Uri>,
        removed: impl IntoIterator<Item = Uri>,
    ) {
        for uri in removed {
            self.folders.retain(|folder| uris::spelt(folder) != uris::spelt(&uri));
        }
        self.folders.extend(added);
        self.disk_changed();
    }

    pub fn open(&mut self, params: About<Nothing, Opened>) {
        let Opened { uri, version, text } = params.document;
        let path = uris::path(&uri);
        // Checked as a program, a copy of the prelude would clash with the prelude.
        if self.prelude.as_ref().is_some_and(|it| path.starts_with(uris::canonical(it.path()))) {
            return;
        }
        self.close(&uri);
        let source = Arc::new(Source::new(path, convert::text(text)));
        self.buffers
            .insert(uri.clone(), Buffer { version, source, findings: Vec::new(), hints: None });
        self.surveyed = false;
        self.edited(&uri);
    }

    pub fn change(&mut self, params: About<Changes, Versioned>) {
        let Versioned { uri, version } = params.document;
        let Some(buffer) = self.buffers.get_mut(&uri) else { return };
        buffer.version = version;
        for change in params.rest.content_changes {
            let text = convert::changed(&buffer.source, change);
            buffer.source = Arc::new(Source::new(buffer.source.path.clone(), text));
        }
        self.edited(&uri);
    }

    pub fn close(&mut self, uri: &Uri) {
        let Some(closed) = self.buffers.remove(uri) else { return };
        let path = &closed.source.path;
        self.withdraw(uri);
        self.surveyed = false;
        if let Some((other, _)) = self.buffers_of(path).pop() {
            return self.edited(&other);
        }
        self.documents.remove(path);
        self.projects.values_mut().for_each(|project| project.workspace.forget(path));
        self.agenda.closed_document(path);
    }

    pub fn disk_changed(&mut self) {
        self.surveyed = false;
        self.agenda.review = true;
    }

    /// Forgets all but the documents, after a fault that may have left the rest in any state.
    pub fn start_over(&mut self) {
        self.projects.clear();
        self.agenda = Agenda::default();
        self.surveyed = false;
    }

    pub fn buffers_of(&self, path: &Path) -> Vec<(Uri, Arc<Source>)> {
        let of_path = self.buffers.iter().filter(|(_, buffer)| buffer.source.path == path);
        of_path.map(|(uri, buffer)| (uri.clone(), Arc::clone(&buffer.source))).collect()
    }

    pub fn open_sources(&self) -> Vec<Arc<Source>> {
        self.documents.values().map(|document| Arc::clone(&document.source)).collect()
    }

    /// The path of an open document, and then those of the other files in reach.
    pub fn paths(&mut self, uri: &Uri, reach: Reach) -> Option<Vec<PathBuf>> {
        let path = self.buffers.get(uri)?.source.path.clone();
        if self.documents.get(&path)?.uri != *uri {
            self.edited(uri);
        }
        self.survey();
        let files = &self.projects.get(&self.documents.get(&path)?.home)?.files;
        let others = files.iter().filter(|&other| reach == Reach::Project && *other != path);
        Some(std::iter::once(&path).chain(others).cloned().collect())
    }

    pub fn snapshot(&mut self, uri: &Uri, reach: Reach) -> Option<Snapshot<'_>> {
        let (paths, open) = (self.paths(uri, reach)?, self.open_sources());
        let project = self.projects.get_mut(&self.documents.get(paths.first()?)?.home)?;
        Snapshot::new(&mut project.workspace, &paths, &open)
    }

    /// With the offset that is asked about.
    pub fn snapshot_at(&mut self, at: &About<At>, reach: Reach) -> Option<(Snapshot<'_>, u32)> {
        let snapshot = self.snapshot(&at.document.uri, reach)?;
        let offset = convert::offset(&snapshot.source(), at.rest.position);
        Some((snapshot, offset))
    }

    /// Makes this buffer's text that of its file.
    fn edited(&mut self, uri: &Uri) {
        let Some(Buffer { source, .. }) = self.buffers.get(uri) else { return };
        let path = &source.path;
        for project in self.projects.values_mut() {
            project.workspace.set_text(path, source.text.clone());
        }
        let home = self.documents.remove(path).map(|old| old.home).unwrap_or_default();
        let document = Document { uri: uri.clone(), source: Arc::clone(source), home };
        self.documents.insert(path.clone(), document);
        self.agenda.edited.insert(path.clone());
    }

    pub fn survey_workspace(&mut self) {
        self.surveyed &= std::mem::replace(&mut self.is_searched, true);
        self.survey();
    }

    /// Brings `projects` up to date, keeping those whose configuration and files are the same.
    pub fn survey(&mut self) {
        if std::mem::replace(&mut self.surveyed, true) {
            return;
        }
        self.spellings = Spellings::new(self.folders.iter(), self.buffers.keys());
        let folders: BTreeSet<_> = self.folders.iter().map(|uri| uris::path(uri)).collect();
        let configs = Configs::new(self.overrides.clone());
        let mut faults = BTreeSet::new();
        let mut homes = BTreeMap::new();
        for (path, document) in &mut self.documents {
            let folder = path.ancestors().skip(1).find(|folder| folder.is_dir());
            let config = configs.of_folder(folder.unwrap_or(Path::new(".")));
            let config = or_note(config, &mut faults).unwrap_or_default();
            document.home = Home::of(path, &config, &folders);
            homes.insert(document.home.clone(), config);
        }
        for folder in folders.iter().filter(|folder| self.is_searched && folder.is_dir()) {
            let found = walk(std::slice::from_ref(folder), &configs, None);
            for (config, _) in or_note(found, &mut faults).unwrap_or_default().projects {
                let folder = config.root.clone().or(Some(folder.clone()));
                homes.insert(Home { folder, depth: None }, config);
            }
        }
        let mut before = std::mem::take(&mut self.projects);
        for (home, config) in homes {
            let files = self.files(&home, &config, &configs, &mut faults);
            // A file that comes or goes can change how any import resolves, and so how files read.
            let same = |it: &Project| it.files == files && it.stamps == stamps(&config);
            let kept = before.remove(&home).filter(same);
            let mut project =
                kept.unwrap_or_else(|| Project::new(config, files, &self.documents, &mut faults));
            // This makes it look again for what it did not find outside the project.
            home.folder.iter().for_each(|folder| project.workspace.forget(folder));
            self.projects.insert(home, project);
        }
        faults.difference(&self.complaints).for_each(|fault| transport::complain(fault));
        self.complaints = faults;
        self.withdraw_strays();
    }

    /// The files of a project, sorted, with those that are not saved yet.
    fn files(
        &self,
        home: &Home,
        config: &Config,
        configs: &Configs,
        faults: &mut BTreeSet<String>,
    ) -> Vec<PathBuf> {
        let folder = Vec::from_iter(home.folder.clone().filter(|folder| folder.is_dir()));
        let found = or_note(walk(&folder, configs, home.depth), faults).unwrap_or_default();
        let own = found.projects.into_iter().filter(|(other, _)| other.root == config.root);
        let open = self.documents.iter().filter(|(_, document)| document.home == *home);
        let files = own.flat_map(|(_, files)| files).chain(open.map(|(path, _)| path.clone()));
        Vec::from_iter(BTreeSet::from_iter(files))
    }
}

impl Home {
    fn of(path: &Path, config: &Config, folders: &BTreeSet<PathBuf>) -> Home {
        let innermost = || folders.iter().rfind(|folder| path.starts_with(folder));
        match config.root.as_ref().or_else(innermost) {
            _ if !path.is_absolute() => Home::default(),
            Some(folder) => Home { folder: Some(folder.clone()), depth: None },
            None => Home { folder: Some(folder_of(path).to_owned()), depth: Some(1) },
        }
    }
}

impl Project {
    fn new(
        config: Arc<Config>,
        files: Vec<PathBuf>,
        documents: &BTreeMap<PathBuf, Document>,
        faults: &mut BTreeSet<String>,
    ) -> Self {
        let stamps = stamps(&config);
        let baseline = config.baseline.as_ref().and_then(|it| or_note(Baseline::load(it), faults));
        let disk = Arc::new(Stamped::default());
        let mut workspace = Workspace::new(config.settings.clone(), disk.clone());
        for (path, document) in documents {
            workspace.set_text(path, document.source.text.clone());
        }
        workspace.set_project(files.clone());
        Project { config, baseline, workspace, disk, files, stamps }
    }

    pub fn holds(&self, path: &Path) -> bool {
        self.files.binary_search_by(|file| file.as_path().cmp(path)).is_ok()
    }
}

fn stamps(config: &Config) -> Vec<Stamp> {
    let file = config.root.iter().map(|root| root.join(CONFIG_NAME));
    file.chain(config.baseline.clone()).map(|path| stamp(&path)).collect()
}

/// What would end `poterm check` is only complained of: the server goes on without it.
fn or_note<T>(result: Result<T, Failure>, faults: &mut BTreeSet<String>) -> Option<T> {
    result.map_err(|Failure(why)| faults.insert(why)).ok()
}
