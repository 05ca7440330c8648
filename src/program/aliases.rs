//! The path aliases that a file defines with `file_search_path/2`. Most are built from the file's
//! own folder by a few well-known goals, which are followed here as text.

use super::directives::{FileSpec, unqualified};
use crate::syntax::{Atom, Term, TermId, Terms, VarId, atom};
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Alias {
    pub name: Atom,
    /// From the folder of the file that defines it; `None` if it is known only as the program runs.
    pub folder: Option<FileSpec>,
}

/// Stands for the file that is being loaded. Its folder is `.`.
const THIS_FILE: &str = "./<file>";
const LONGEST_PATH: usize = 4096;

/// The aliases that a sentence defines, as a fact, as a rule or by an assert.
pub(super) fn defined_in(terms: &Terms, head: Option<TermId>, body: Option<TermId>) -> Vec<Alias> {
    let mut paths = Paths { terms, values: FxHashMap::default() };
    let mut definitions = Vec::from_iter(head);
    for goal in body.into_iter().flat_map(|body| terms.subterms(body)) {
        match terms.callable(goal) {
            Some((name, &[clause])) if name.text().starts_with("assert") => {
                definitions.push(unqualified(terms, clause).1)
            }
            Some((name, args)) => _ = paths.follow(name, args),
            None => {}
        }
    }
    let alias = |definition| {
        let (name, folder) = terms.binary(definition, atom::FILE_SEARCH_PATH)?;
        Some(Alias { name: terms.atom(name)?, folder: paths.value(folder) })
    };
    let library = |definition| match terms.callable(definition)? {
        (name, &[folder]) if name.text() == "library_directory" => {
            Some(Alias { name: Atom::new("library"), folder: paths.value(folder) })
        }
        _ => None,
    };
    definitions.into_iter().filter_map(|it| alias(it).or_else(|| library(it))).collect()
}

struct Paths<'a> {
    terms: &'a Terms,
    values: FxHashMap<VarId, FileSpec>,
}

impl Paths<'_> {
    fn value(&self, term: TermId) -> Option<FileSpec> {
        match self.terms.get(term) {
            Term::Var(var) => self.values.get(&var).cloned(),
            _ => FileSpec::of(self.terms, term),
        }
    }

    fn joined(&self, parts: &[TermId], separator: &str) -> Option<FileSpec> {
        let mut whole = self.value(*parts.first()?)?;
        for &part in &parts[1..] {
            whole.path = format!("{}{separator}{}", whole.path, self.value(part)?.path);
            (whole.path.len() <= LONGEST_PATH).then_some(())?;
        }
        Some(whole)
    }

    /// Notes the path that a goal binds a variable to.
    fn follow(&mut self, name: Atom, args: &[TermId]) -> Option<()> {
        let terms = self.terms;
        let plain = |path: &str| FileSpec { alias: None, path: path.to_owned() };
        let (result, value) = match (name.text(), args) {
            ("prolog_load_context", &[key, result]) => match terms.atom(key)?.text() {
                "directory" => (result, plain(".")),
                "source" | "file" => (result, plain(THIS_FILE)),
                _ => return None,
            },
            ("source_file", &[_, result]) | ("source_location", &[result, _]) => {
                (result, plain(THIS_FILE))
            }
            ("module_property", &[_, property]) => match terms.callable(property)? {
                (name, &[result]) if name.text() == "file" => (result, plain(THIS_FILE)),
                _ => return None,
            },
            ("file_directory_name", &[file, result]) => {
                let inner = self.value(file)?;
                (result, FileSpec { path: inner.path + "/..", ..inner })
            }
            ("directory_file_path", &[folder, name, result]) => {
                (result, self.joined(&[folder, name], "/")?)
            }
            ("atom_concat" | "string_concat", &[start, end, result]) => {
                (result, self.joined(&[start, end], "")?)
            }
            ("atomic_list_concat", &[parts, result]) => {
                (result, self.joined(&terms.proper_list(parts)?, "")?)
            }
            ("atomic_list_concat", &[parts, separator, result]) => {
                (result, self.joined(&terms.proper_list(parts)?, &self.value(separator)?.path)?)
            }
            ("absolute_file_name", &[path, result, ..]) | ("=", &[result, path]) => {
                (result, self.value(path)?)
            }
            _ => return None,
        };
        self.values.entry(terms.var(result)?).or_insert(value);
        Some(())
    }
}
