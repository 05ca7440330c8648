//! Source text: decoded files, and places in them.

mod columns;
mod decode;

pub(crate) use decode::decode;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// A range of bytes in the decoded text of one file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: u32, end: u32) -> Self {
        Self { start, end }
    }

    /// The character at an offset of `text`.
    pub fn of_char(text: &str, at: usize) -> Self {
        let character = text.get(at..).and_then(|rest| rest.chars().next());
        Self::new(at as u32, (at + character.map_or(0, char::len_utf8)) as u32)
    }

    /// The least span that holds both.
    pub fn to(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    pub fn contains(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A file's number within one check.
pub(crate) type FileId = u32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Place {
    pub file: FileId,
    pub span: Span,
}

/// All that the checker asks of a file system.
pub(crate) trait Files: Send + Sync {
    fn read(&self, path: &Path) -> std::io::Result<Vec<u8>>;

    /// The canonical path, if `path` is a regular file.
    fn identify(&self, path: &Path) -> Option<PathBuf>;
}

/// No file system: only texts that are given directly exist.
pub(crate) struct NoFiles;

impl Files for NoFiles {
    fn read(&self, _path: &Path) -> std::io::Result<Vec<u8>> {
        Err(std::io::ErrorKind::NotFound.into())
    }

    fn identify(&self, _path: &Path) -> Option<PathBuf> {
        None
    }
}

/// A decoded file. Every line of `text` ends in `\n` alone, whatever the file had.
#[derive(Debug)]
pub(crate) struct Source {
    /// The path as the user gave it, or `<prelude>/…` for a built-in file.
    pub path: PathBuf,
    pub text: String,
    line_starts: OnceLock<Vec<u32>>,
    milestones: OnceLock<Vec<columns::Width>>,
}

impl Source {
    pub fn new(path: PathBuf, text: String) -> Self {
        Self { path, text, line_starts: OnceLock::new(), milestones: OnceLock::new() }
    }

    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let ends = memchr::memchr_iter(b'\n', self.text.as_bytes());
            std::iter::once(0).chain(ends.map(|at| at as u32 + 1)).collect()
        })
    }

    /// The line that holds `offset`, counted from 1.
    pub fn line(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|&start| start <= offset)
    }

    /// The span of a line counted from 1, without its newline.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        let starts = self.line_starts();
        let start = *starts.get(line.checked_sub(1)?)?;
        let end = starts.get(line).map_or(self.text.len() as u32, |next| next - 1);
        Some(Span::new(start, end))
    }
}
