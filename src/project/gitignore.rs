//! What git ignores. The files are read here, and not by the walker, because its patterns take
//! `{a,b}` for a choice and git's do not.

use ignore::gitignore::{Gitignore, GitignoreBuilder};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// The patterns of one folder, and of those above it up to the top of its checkout.
struct Patterns {
    own: Gitignore,
    above: Option<Arc<Patterns>>,
}

#[derive(Default)]
pub(super) struct Ignored(Mutex<FxHashMap<PathBuf, Arc<Patterns>>>);

impl Ignored {
    /// Whether a pattern names the canonical `path` itself. The nearest file that does decides.
    pub fn holds(&self, path: &Path, is_folder: bool) -> bool {
        let nearest = path.parent().map(|folder| self.of(folder));
        let all = std::iter::successors(nearest.as_deref(), |it| it.above.as_deref());
        let mut verdicts = all.map(|it| it.own.matched(path, is_folder));
        verdicts.find(|it| !it.is_none()).is_some_and(|it| it.is_ignore())
    }

    fn of(&self, folder: &Path) -> Arc<Patterns> {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(patterns) = known().get(folder) {
            return Arc::clone(patterns);
        }
        let is_top = folder.join(".git").exists();
        let above = folder.parent().filter(|_| !is_top).map(|parent| self.of(parent));
        let mut builder = GitignoreBuilder::new(folder);
        let files = [".git/info/exclude", ".gitignore"].map(|name| folder.join(name));
        for bytes in files.iter().filter(|it| it.is_file()).filter_map(|it| std::fs::read(it).ok())
        {
            for line in String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').lines() {
                // As for git, a pattern that does not parse matches nothing.
                _ = builder.add_line(None, &with_literal_braces(line));
            }
        }
        let own = builder.build().unwrap_or_else(|_| Gitignore::empty());
        let patterns = Arc::new(Patterns { own, above });
        known().insert(folder.to_owned(), Arc::clone(&patterns));
        patterns
    }
}

fn with_literal_braces(pattern: &str) -> String {
    let mut literal = String::new();
    let (mut is_escaped, mut in_class) = (false, false);
    for next in pattern.chars() {
        match next {
            _ if is_escaped => {}
            '[' | ']' => in_class = next == '[',
            '{' | '}' if !in_class => literal.push('\\'),
            _ => {}
        }
        is_escaped = next == '\\' && !is_escaped;
        literal.push(next);
    }
    literal
}
