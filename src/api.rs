//! The public interface: check sources held in memory, and solve a system.

use crate::check::{Settings, Workspace, thread_pool};
use crate::source::{NoFiles, decode};
use crate::{Dialect, Report};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Checks Prolog sources that are given as text. It reads no files: a source finds another by the
/// path that it was given under, and the standard libraries in the prelude.
///
/// ```
/// let report = poterm::Checker::new()
///     .source("shapes.pl", ":- module(shapes, [side/1]). :- pred side(integer). side(3).")
///     .source("main.pl", ":- use_module(shapes).\nmain :- side(three).")
///     .check()?;
/// let [found] = &report.diagnostics[..] else { unreachable!() };
/// assert_eq!((found.code.name(), found.location.line()), ("type-mismatch", 2));
///
/// let answer = poterm::Checker::new().solve("list(A) =< list(number), integer =< A")?;
/// assert_eq!(answer.solution, [("A".to_owned(), "number".to_owned())]);
/// # Ok::<(), poterm::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Checker {
    settings: Settings,
    sources: Vec<(PathBuf, String)>,
}

/// What a system of inequalities comes to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer {
    /// Whether it has a solution.
    pub satisfiable: bool,
    /// Whether the principal solution is an infinite type, so that its equations are recursive.
    pub recursive: bool,
    /// The principal solution: each unknown's name and type. Empty if there is none.
    pub solution: Vec<(String, String)>,
}

/// Why a question could not be answered, such as a system that does not read.
#[derive(Clone, Debug)]
pub struct Error(String);

impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl Checker {
    /// A checker for SWI-Prolog, with no sources yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets whose syntax and built-ins the sources are written for.
    pub fn dialect(mut self, dialect: Dialect) -> Self {
        (self.settings.dialect, self.settings.has_dialect) = (dialect, true);
        self
    }

    /// Adds a program, or declarations if the path ends in `.types.pl`.
    pub fn source(mut self, path: impl AsRef<Path>, text: &str) -> Self {
        self.sources.push((path.as_ref().to_owned(), decode(text.into())));
        self
    }

    /// Checks all the sources together.
    pub fn check(&self) -> Result<Report, Error> {
        self.run(self.settings.clone(), |workspace| workspace.check(&self.paths()))
    }

    /// Solves inequalities such as `A =< list(B), integer =< B`, over the types that the sources declare.
    pub fn solve(&self, system: &str) -> Result<Answer, Error> {
        let solved = self
            .run(Settings { types: self.paths(), ..self.settings.clone() }, |workspace| {
                workspace.solve(system, false)
            })?;
        Ok(Answer {
            satisfiable: solved.satisfiable,
            recursive: solved.recursive,
            solution: solved.solution,
        })
    }

    fn paths(&self) -> Vec<PathBuf> {
        self.sources.iter().map(|(path, _)| path.clone()).collect()
    }

    fn run<T: Send>(
        &self,
        settings: Settings,
        ask: impl FnOnce(&mut Workspace) -> Result<T, crate::check::Failure> + Send,
    ) -> Result<T, Error> {
        let mut workspace = Workspace::new(settings, Arc::new(NoFiles));
        self.sources.iter().for_each(|(path, text)| workspace.set_text(path, text.clone()));
        thread_pool(None)
            .map_err(Error)?
            .install(|| ask(&mut workspace))
            .map_err(|failure| Error(failure.0))
    }
}
