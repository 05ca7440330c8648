//! `check --watch`.
//!
//! Each round starts afresh, since a new file or a changed `poterm.toml` can change how any import
//! resolves. Folders are watched, not files, because editors save by renaming.

use super::args::Check;
use super::input::{is_stdin, projects};
use super::terminal::Terminal;
use super::{Verdict, check};
use crate::check::Failure;
use crate::project::{CONFIG_NAME, Configs, Overrides, folder_of, is_prolog, walk};
use notify::event::{AccessKind, AccessMode};
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use rustc_hash::FxHashSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

/// One save, or one checkout, is many events: a round starts after this long without any.
const QUIET: Duration = Duration::from_millis(50);
/// A file that is written without pause does not put the round off for longer than this.
const LONGEST_WAIT: Duration = Duration::from_secs(1);

struct Watch {
    watcher: RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    /// Canonical paths of the watched folders, and of the files that were read.
    known: FxHashSet<PathBuf>,
}

pub(super) fn run(
    args: &Check,
    overrides: &Overrides,
    terminal: &Terminal,
) -> Result<Verdict, Failure> {
    if args.paths.iter().any(|path| is_stdin(path)) {
        return Err(Failure("--watch cannot watch standard input".into()));
    }
    let (sender, events) = channel();
    let watcher = notify::recommended_watcher(sender).map_err(cannot_watch)?;
    let mut watch = Watch { watcher, events, known: FxHashSet::default() };
    let mut verdict = watch.round(args, overrides, terminal)?;
    while !terminal.is_closed() {
        if args.options.format.is_for_people() {
            terminal.say("Watching for changes; Ctrl-C ends");
        }
        // With one job, no other thread is there to free what the last round left.
        while rayon::yield_now() == Some(rayon::Yield::Executed) {}
        watch.wait()?;
        // What went wrong may be a file half saved, which the next change mends.
        match watch.round(args, overrides, terminal) {
            Ok(latest) => verdict = latest,
            Err(failure) => terminal.fail(&failure),
        }
    }
    Ok(verdict)
}

fn cannot_watch(error: impl std::fmt::Display) -> Failure {
    Failure(format!("cannot watch for changes: {error}"))
}

impl Watch {
    fn round(
        &mut self,
        args: &Check,
        overrides: &Overrides,
        terminal: &Terminal,
    ) -> Result<Verdict, Failure> {
        if args.options.format.is_for_people() {
            terminal.clear()?;
        }
        // The folders are watched before the walk that counts, so no new file slips between.
        let configs = Configs::new(overrides.clone());
        let found = walk(&args.paths, &configs, None)?;
        found.folders.iter().try_for_each(|folder| self.folder(folder))?;
        self.files(args.paths.iter().filter(|path| path.is_file()).cloned())?;
        for (config, _) in &found.projects {
            self.files(config.root.iter().map(|root| root.join(CONFIG_NAME)))?;
            self.files(config.baseline.clone())?;
        }

        let mut projects = projects(&args.paths, &configs, terminal)?;
        let report = check::round(args, &mut projects, terminal);
        self.files(projects.iter().flat_map(|project| project.workspace.sources()))?;
        Ok(Verdict::of(&report?))
    }

    fn files(&mut self, files: impl IntoIterator<Item = PathBuf>) -> Result<(), Failure> {
        let files = files.into_iter().filter_map(|file| file.canonicalize().ok());
        let files: Vec<_> = files.collect();
        let folders: FxHashSet<_> = files.iter().map(|file| folder_of(file)).collect();
        folders.into_iter().try_for_each(|folder| self.folder(folder))?;
        self.known.extend(files);
        Ok(())
    }

    /// Also when it is known already: it may have been removed and made again.
    fn folder(&mut self, folder: &Path) -> Result<(), Failure> {
        self.known.insert(folder.to_owned());
        match self.watcher.watch(folder, RecursiveMode::NonRecursive) {
            Err(error) if folder.is_dir() => Err(cannot_watch(error)),
            _ => Ok(()),
        }
    }

    fn wait(&self) -> Result<(), Failure> {
        // An error means that events were lost, and any of them may have mattered.
        while self.events.recv().map_err(cannot_watch)?.is_ok_and(|event| !self.matters(&event)) {}
        let first = Instant::now();
        while first.elapsed() < LONGEST_WAIT && self.events.recv_timeout(QUIET).is_ok() {}
        Ok(())
    }

    fn matters(&self, event: &Event) -> bool {
        // The check's own reading is reported too.
        let read = event.kind.is_access()
            && event.kind != EventKind::Access(AccessKind::Close(AccessMode::Write));
        let matters = |path: &PathBuf| {
            let name = path.file_name().unwrap_or_default();
            let hidden = name.as_encoded_bytes().starts_with(b".");
            self.known.contains(path)
                || name == CONFIG_NAME
                || name == ".gitignore"
                || !hidden && (is_prolog(path) || path.is_dir())
        };
        event.need_rescan() || !read && event.paths.iter().any(matters)
    }
}
