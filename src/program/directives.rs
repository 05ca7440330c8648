//! The meaning of the directives that shape a program: loads, import lists, predicate indicators,
//! and the keywords of declarations.

use super::key::Key;
use crate::syntax::{Atom, Term, TermId, Terms, atom};

/// Which of a module's exports an import takes, and under what names.
#[derive(Clone, Debug)]
pub(crate) enum Filter {
    /// All but these. An entry with a new name is renamed instead of left out.
    Except(Vec<(Key, Option<Atom>)>),
    Only(Vec<(Key, Option<Atom>)>),
}

impl Filter {
    pub const ALL: Filter = Filter::Except(Vec::new());

    /// The export that the importer knows as `key`, if the filter lets it in.
    pub fn original(&self, key: Key) -> Option<Key> {
        let (Filter::Except(entries) | Filter::Only(entries)) = self;
        let renamed = entries.iter().find(|it| it.1 == Some(key.name) && it.0.arity == key.arity);
        renamed.map(|it| it.0).or_else(|| {
            let passes = match self {
                Filter::Except(_) => entries.iter().all(|it| it.0 != key),
                Filter::Only(_) => entries.contains(&(key, None)),
            };
            passes.then_some(key)
        })
    }

    pub fn is_list(&self) -> bool {
        matches!(self, Filter::Only(_))
    }
}

/// A file as a load directive names it: `alias(path)`, or a path alone.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FileSpec {
    pub alias: Option<Atom>,
    pub path: String,
}

impl FileSpec {
    /// The `X` of `library(X)`.
    pub fn library(&self) -> Option<&str> {
        let is_library = self.alias.is_some_and(|alias| alias.text() == "library");
        is_library.then(|| self.path.trim_end_matches(".pl"))
    }

    /// The name of the file, without its folders or `.pl`.
    pub fn stem(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default().trim_end_matches(".pl")
    }

    pub fn of(terms: &Terms, term: TermId) -> Option<Self> {
        let (alias, path) = match terms.get(term) {
            Term::Compound(alias, &[path]) => (Some(alias), path),
            _ => (None, term),
        };
        let segment = |part| match terms.get(part) {
            Term::Atom(name) => Some(name.text()),
            Term::Text(_, text) => Some(text),
            _ => None,
        };
        let segments: Option<Vec<_>> = terms.operands(path, atom::SLASH).map(segment).collect();
        Some(Self { alias, path: segments?.join("/") })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Load {
    pub term: TermId,
    /// `None` when it is computed as the program loads.
    pub spec: Option<FileSpec>,
    pub filter: Filter,
    pub reexport: bool,
    pub takes_operators: bool,
    /// It is an `autoload`: the file is read only when one of its predicates is first called.
    pub is_lazy: bool,
    pub certainty: Certainty,
    /// The `M` of `use_module(M:File)` or `M:use_module(File)`.
    pub into: Option<Atom>,
    /// Its import list.
    pub list: Option<TermId>,
    /// It stands in a plunit unit.
    pub is_in_tests: bool,
}

impl Load {
    pub fn is_certain(&self) -> bool {
        self.certainty == Certainty::Certain
    }

    /// The predicates that it takes by name, if it takes only those.
    pub fn listed(&self) -> Option<impl Iterator<Item = Key>> {
        let Filter::Only(entries) = &self.filter else { return None };
        Some(entries.iter().map(|&(key, name)| Key { name: name.unwrap_or(key.name), ..key }))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Certainty {
    Certain,
    /// It stands where it may not be run, so its file need not exist.
    Optional,
    /// It is a term in a clause, and may be data. If there is no such file, it means nothing.
    Guessed,
}

pub(crate) fn unqualified(terms: &Terms, mut term: TermId) -> (Option<Atom>, TermId) {
    let mut module = None;
    while let Some((qualifier, rest)) = terms.binary(term, atom::COLON) {
        (module, term) = (terms.atom(qualifier).or(module), rest);
    }
    (module, term)
}

/// The files that a directive loads; `None` if it is no load.
pub(super) fn loads(terms: &Terms, goal: TermId) -> Option<Vec<Load>> {
    let (module, goal) = unqualified(terms, goal);
    let (name, args) = terms.callable(goal)?;
    let (files, list) = match (name.text(), args) {
        _ if name == atom::CONS => (goal, None),
        ("use_module" | "reexport" | "autoload", &[files, list]) => (files, Some(list)),
        ("load_files", &[files, _])
        | (
            "use_module" | "reexport" | "autoload" | "ensure_loaded" | "consult" | "include"
            | "load_files" | "reconsult",
            &[files],
        ) => (files, None),
        _ => return None,
    };
    let (filter, takes_operators) = list.map_or((Filter::ALL, true), |list| filter(terms, list));
    let is_lazy = name.text() == "autoload";
    let takes_operators = takes_operators && !is_lazy;
    let reexport = name.text() == "reexport";
    let load = |load: Load| {
        let into = load.into.or(module);
        Load { filter: filter.clone(), reexport, takes_operators, is_lazy, into, list, ..load }
    };
    Some(self::files(terms, files).map(load).collect())
}

/// A file or a list of them, each loaded whole.
pub(super) fn files(terms: &Terms, files: TermId) -> impl Iterator<Item = Load> {
    let (module, files) = unqualified(terms, files);
    terms.proper_list(files).unwrap_or_else(|| vec![files]).into_iter().map(move |term| Load {
        term,
        spec: FileSpec::of(terms, unqualified(terms, term).1),
        filter: Filter::ALL,
        reexport: false,
        takes_operators: true,
        is_lazy: false,
        certainty: Certainty::Certain,
        into: unqualified(terms, term).0.or(module),
        list: None,
        is_in_tests: false,
    })
}

/// The goals that a directive may run as it is loaded, each with whether it is sure to.
pub(super) fn goals_run(terms: &Terms, goal: TermId) -> Vec<(TermId, bool)> {
    let mut found = Vec::new();
    let mut pending = vec![(goal, true)];
    while let Some((goal, is_sure)) = pending.pop() {
        match terms.callable(goal).map(|(name, args)| (name.text(), args)) {
            Some((",", &[first, rest])) => pending.extend([(rest, is_sure), (first, is_sure)]),
            Some((";" | "->" | "*->", &[first, rest])) => {
                pending.extend([(rest, false), (first, false)])
            }
            Some(("catch" | "initialization" | "ignore" | "once", &[inner, ..])) => {
                found.push((goal, is_sure));
                pending.push((inner, false));
            }
            _ => found.push((goal, is_sure)),
        }
    }
    found
}

/// Whether a directive lets the module call predicates that it neither defines nor imports.
pub(super) fn opens_module(terms: &Terms, goal: TermId) -> bool {
    let name = |term| terms.callable(term).map(|it| it.0.text());
    match (name(goal), terms.children(goal)) {
        (Some("set_module"), &[property]) => name(unqualified(terms, property).1) == Some("base"),
        (Some("set_prolog_flag"), &[flag, value]) => {
            name(unqualified(terms, flag).1) == Some("unknown") && name(value) != Some("error")
        }
        (Some("use_foreign_library" | "expects_dialect" | "add_import_module"), _) => true,
        (Some("unknown"), &[_, value]) => name(value) == Some("fail"),
        _ => false,
    }
}

fn filter(terms: &Terms, list: TermId) -> (Filter, bool) {
    let entries = |list| {
        let entry = |item| match terms.binary(item, atom::AS) {
            Some((original, new)) => Some((indicator(terms, original)?.1, terms.atom(new))),
            None => Some((indicator(terms, item)?.1, None)),
        };
        terms.list(list).0.into_iter().filter_map(entry).collect()
    };
    match terms.callable(list) {
        Some((name, &[excluded])) if name.text() == "except" => {
            (Filter::Except(entries(excluded)), true)
        }
        Some((atom::CONS | atom::NIL, _)) => {
            let is_operator =
                |&item: &TermId| terms.callable(item).is_some_and(|it| it.0.text() == "op");
            (Filter::Only(entries(list)), terms.list(list).0.iter().any(is_operator))
        }
        _ => (Filter::ALL, true),
    }
}

/// `name/N` or `name//N`, with its module if it has one.
pub(crate) fn indicator(terms: &Terms, term: TermId) -> Option<(Option<Atom>, Key)> {
    let (outer, term) = unqualified(terms, term);
    let (extra, name, arity) = match terms.callable(term)? {
        (atom::SLASH, &[name, arity]) => (0, name, arity),
        (atom::TWO_SLASHES, &[name, arity]) => (2, name, arity),
        _ => return None,
    };
    let (inner, name) = unqualified(terms, name);
    let Term::Integer(arity) = terms.get(arity) else { return None };
    let arity = u32::try_from(arity).ok()?.checked_add(extra)?;
    Some((inner.or(outer), Key { name: terms.atom(name)?, arity }))
}

/// The items of `dynamic a/1, m:(b/2, c/3)` or a list of them, each with its module.
pub(crate) fn items(terms: &Terms, term: TermId) -> Vec<(Option<Atom>, TermId)> {
    let mut found = Vec::new();
    let mut pending = vec![(None, term)];
    while let Some((module, next)) = pending.pop() {
        match terms.callable(next) {
            Some((atom::COMMA | atom::CONS, &[first, rest])) => {
                pending.extend([(module, rest), (module, first)])
            }
            Some((atom::COLON, &[qualifier, rest])) => pending.push((terms.atom(qualifier), rest)),
            Some((atom::AS, &[item, _])) => pending.push((module, item)),
            Some((atom::NIL, _)) => {}
            _ => found.push((module, next)),
        }
    }
    found
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Declaration {
    pub keyword: Keyword,
    pub sentence: u32,
    /// The whole directive's goal, and its first argument.
    pub goal: TermId,
    pub body: TermId,
    /// The signature that it stands in.
    pub signature: Option<Atom>,
    /// It is written `keyword(…)`, as a goal would be.
    pub(super) is_compound: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keyword {
    Type,
    Subtype,
    Func,
    Pred,
    TrustPred,
    Vars,
    Sealed,
    Mask,
    Opaque,
    Typeof,
    Untyped,
    BeginSignature,
    EndSignature,
    Implements,
    Record,
    ArithmeticFunction,
    ChrType,
    ChrConstraint,
    TypeTest,
    Raises,
    Extensible,
    Tolerated,
    Rejected,
    Control,
    Roles,
    Runs,
    Pure,
}

impl Keyword {
    /// Whether a module that exports `name/1` takes the directive over. The directives of
    /// SWI-Prolog's own libraries are read as declarations whoever defines them.
    pub(super) fn may_be_imported(key: Key) -> bool {
        let keyword = Keyword::of(key.name.text(), key.arity as usize, false);
        keyword.is_some_and(|it| !matches!(it, Keyword::Record | Keyword::ArithmeticFunction))
    }

    /// The directives of `docs/prelude.md` are keywords only in a declaration file.
    pub(super) fn of(name: &str, arity: usize, types_file: bool) -> Option<Keyword> {
        Some(match (name, arity) {
            ("type", 1) => Keyword::Type,
            ("subtype" | "order", 1) => Keyword::Subtype,
            ("func", 1) => Keyword::Func,
            ("pred", 1) => Keyword::Pred,
            ("trust_pred", 1) => Keyword::TrustPred,
            ("vars", 1) => Keyword::Vars,
            ("sealed", 1) => Keyword::Sealed,
            ("mask", 1) => Keyword::Mask,
            ("opaque", 1) => Keyword::Opaque,
            ("typeof", 1) => Keyword::Typeof,
            ("untyped", 1) => Keyword::Untyped,
            ("begin_signature", 1) => Keyword::BeginSignature,
            ("end_signature", 1) => Keyword::EndSignature,
            ("implements", 1) => Keyword::Implements,
            ("record", 1) => Keyword::Record,
            ("arithmetic_function", 1) => Keyword::ArithmeticFunction,
            ("chr_type", 1) => Keyword::ChrType,
            ("chr_constraint", 1) => Keyword::ChrConstraint,
            _ if !types_file => return None,
            ("type_test", 1) => Keyword::TypeTest,
            ("raises", 1) => Keyword::Raises,
            ("extensible", 1) => Keyword::Extensible,
            ("tolerated", 1) => Keyword::Tolerated,
            ("rejected", 1) => Keyword::Rejected,
            ("control", 2) => Keyword::Control,
            ("roles", 1) => Keyword::Roles,
            ("runs", 1) => Keyword::Runs,
            ("pure", 1) => Keyword::Pure,
            _ => return None,
        })
    }
}
