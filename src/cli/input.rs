//! From the paths on the command line, `-` among them, to workspaces that hold them.

use super::terminal::Terminal;
use crate::check::{Failure, Workspace};
use crate::diagnostics::counted;
use crate::project::{Config, Configs, Disk, Found, require_file, surroundings, walk};
use crate::source::decode;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The name of standard input in diagnostics.
const STDIN: &str = "<stdin>";
const MOST_NAMES: usize = 3;

/// Files that one configuration governs.
pub(super) struct Project {
    pub config: Arc<Config>,
    pub workspace: Workspace,
    pub files: Vec<PathBuf>,
}

impl Project {
    pub fn new(config: Arc<Config>, files: Vec<PathBuf>) -> Self {
        let mut workspace = Workspace::new(config.settings.clone(), Arc::new(Disk));
        workspace.set_project(surroundings(&files, &config));
        Project { workspace, config, files }
    }

    /// The project of the current folder, with none of its files.
    pub fn empty(configs: &Configs) -> Result<Self, Failure> {
        Ok(Project::new(configs.of_folder(Path::new("."))?, Vec::new()))
    }

    /// The project of one file, and the name that the file has there.
    pub fn of_file(path: &Path, configs: &Configs) -> Result<(Self, PathBuf), Failure> {
        let mut project = if is_stdin(path) {
            Project::empty(configs)?
        } else {
            require_file(path)?;
            Project::new(configs.of_folder(crate::project::folder_of(path))?, vec![path.to_owned()])
        };
        let name = project.admit(path)?;
        Ok((project, name))
    }

    /// The name in the workspace of a file that is only read on request.
    pub fn admit(&mut self, path: &Path) -> Result<PathBuf, Failure> {
        if !is_stdin(path) {
            return require_file(path).map(|()| path.to_owned());
        }
        self.workspace.set_text(Path::new(STDIN), read_stdin()?);
        Ok(STDIN.into())
    }
}

pub(super) fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub(super) fn read_stdin() -> Result<String, Failure> {
    let mut bytes = Vec::new();
    match std::io::stdin().lock().read_to_end(&mut bytes) {
        Ok(_) => Ok(decode(bytes)),
        Err(error) => Err(Failure(format!("cannot read standard input: {error}"))),
    }
}

/// Walks `paths`, and says what was passed over.
pub(super) fn projects(
    paths: &[PathBuf],
    configs: &Configs,
    terminal: &Terminal,
) -> Result<Vec<Project>, Failure> {
    let (piped, named): (Vec<_>, Vec<_>) = paths.iter().cloned().partition(|path| is_stdin(path));
    let mut found = walk(&named, configs, None)?;
    if let Some(path) = piped.into_iter().next() {
        found.add(configs.of_folder(Path::new("."))?, path);
    }
    remark(&found, terminal);
    let project = |(config, mut files): (_, Vec<PathBuf>)| {
        let piped = files.pop_if(|path| is_stdin(path));
        let mut project = Project::new(config, files);
        if let Some(path) = piped {
            let name = project.admit(&path)?;
            project.files.push(name);
        }
        Ok(project)
    };
    found.projects.into_iter().map(project).collect()
}

fn remark(found: &Found, terminal: &Terminal) {
    if !found.perl.is_empty() {
        let names = found.perl.iter().take(MOST_NAMES).map(|path| path.display().to_string());
        let names = names.collect::<Vec<_>>().join(", ");
        let more = if found.perl.len() > MOST_NAMES { ", …" } else { "" };
        let files = counted(found.perl.len(), "Perl file");
        terminal.say(&format!("note: passed over {files}: {names}{more}"));
    } else if found.projects.is_empty() {
        terminal.say("note: found no Prolog files");
    }
}
