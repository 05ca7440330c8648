//! The tables of a linked program: its scopes, predicates and clauses.

use super::directives::Filter;
use super::graph::{Links, Target};
use super::key::{Indicator, Key, KeyMap};
use super::library::{Catalogue, Library};
use super::unit::{Clause, Meta, Style, Unit};
use crate::source::{FileId, Place, Span};
use crate::syntax::{Atom, Dialect, Language, Sentence, TermId, atom};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use std::sync::Arc;

pub(crate) type ScopeId = u32;
pub(crate) type PredId = u32;

/// A file as loaded into one scope. A file that two scripts consult is a part of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Part {
    pub file: FileId,
    pub scope: ScopeId,
    /// The number of clauses in the parts before it.
    pub first: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ClauseId {
    pub part: Part,
    pub index: u32,
}

/// The properties that directives give a predicate.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Declared {
    /// By `dynamic/1` or `thread_local/1`, or tabled `as dynamic`.
    pub dynamic: bool,
    pub multifile: bool,
    pub tabled: bool,
    /// Where `det/1` names it.
    pub det: Option<Place>,
    pub discontiguous: bool,
    pub public: bool,
}

#[derive(Debug)]
pub(crate) struct Pred {
    pub key: Key,
    pub scope: ScopeId,
    pub clauses: SmallVec<[ClauseId; 2]>,
    /// It may have clauses that are not in the source: it is dynamic, multifile or a hook.
    pub open: bool,
    /// Its answers are not those of its clauses: it is tabled with modes, expansion makes or
    /// changes one of them, or one does not read.
    pub rewritten: bool,
    /// What directives say of it.
    pub declared: Declared,
    /// How its `meta_predicate` declaration says that each argument is run; empty without one.
    pub metas: Box<[Meta]>,
}

#[derive(Debug)]
pub(crate) enum Origin {
    Scope(ScopeId),
    /// A standard library that is known only from the index.
    Index(&'static Library),
}

#[derive(Debug)]
pub(crate) struct Import {
    pub from: Origin,
    pub filter: Filter,
    pub reexport: bool,
}

/// What a scope may define that its tables do not show, from the least to the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    #[default]
    None,
    /// The predicates of a file that was not found, or those that expansion makes. They are hardly
    /// the scope's own at another arity, or misspelt.
    OtherNames,
    /// Foreign code or a base module may supply any predicate.
    Anything,
}

/// A clause of `term_expansion/2` or `goal_expansion/2`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hook {
    pub clause: ClauseId,
    pub pattern: TermId,
    pub result: TermId,
}

/// The expansion that is in force in a scope.
#[derive(Clone, Debug, Default)]
pub(super) struct Hooks {
    pub terms: Vec<Hook>,
    pub goals: Vec<Hook>,
    /// library(apply_macros) is loaded.
    pub maplist: bool,
    /// library(macros) is imported.
    pub macros: bool,
}

/// A module, or a script with the files that it consults.
#[derive(Debug)]
pub(crate) struct Scope {
    pub name: Atom,
    /// What tells it from every other scope, on every run: its first file's path.
    pub owner: Atom,
    pub files: Vec<FileId>,
    pub preds: KeyMap<PredId>,
    /// `None` when every predicate is exported.
    pub exports: Option<FxHashSet<Key>>,
    pub imports: Vec<Import>,
    /// The scripts that load it, directly or not, which are its module `user`.
    pub users: Vec<ScopeId>,
    /// It is a file of tests, and runs within this scope.
    pub tested: Option<ScopeId>,
    /// What the index knows of the library that it describes.
    pub library: Option<&'static Library>,
    pub gap: Gap,
    /// The names in its sentences that are not checked, any of which those may define or assert.
    pub unchecked_names: FxHashSet<Atom>,
    pub is_module: bool,
    pub is_prelude: bool,
    /// It is the source of a standard library, whose expansion keeps the meaning of what it rewrites.
    pub is_standard: bool,
    pub(super) hooks: Hooks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Callee {
    Pred(PredId),
    /// It exists, and nothing more is known.
    Untyped,
    Unknown,
}

/// A load whose file was not found.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unresolved {
    pub part: Part,
    /// Its position in the unit's loads.
    pub load: usize,
}

#[derive(Default)]
pub(crate) struct Program {
    pub units: Vec<Arc<Unit>>,
    pub scopes: Vec<Scope>,
    pub preds: Vec<Pred>,
    pub parts: Vec<Part>,
    /// The built-ins.
    pub system: ScopeId,
    /// The declarations given with `--types` outside any module.
    pub extra: ScopeId,
    /// The modules given with `--types`.
    pub extra_modules: Vec<ScopeId>,
    pub modules: FxHashMap<Atom, SmallVec<[ScopeId; 1]>>,
    /// The scope of each prelude library that is loaded, by its path.
    pub libraries: FxHashMap<&'static str, ScopeId>,
    pub unresolved: Vec<Unresolved>,
    /// By file: it is written for Scryer Prolog, and no dialect was chosen.
    pub is_for_scryer: Vec<bool>,
    /// By file: its language, if that is not Prolog.
    pub languages: Vec<Option<Language>>,
    pub dialect: Dialect,
    pub catalogue: Option<&'static Catalogue>,
    /// By file.
    pub(super) links: Vec<Arc<Links>>,
    /// What any file of the project adds to a module that it names.
    pub(super) contributions: FxHashSet<(Atom, Key)>,
    /// The directives that any file of the project expands.
    pub(super) expanded: FxHashSet<Key>,
    /// The predicate of each clause of each part.
    pub(super) owners: Vec<Option<PredId>>,
    /// For each clause of each part: it is not compiled as it is written.
    pub(super) unchecked: Vec<bool>,
    /// Built-ins that some module exports its own version of.
    pub(super) overridden: FxHashSet<Key>,
}

impl Program {
    pub fn unit(&self, file: FileId) -> &Unit {
        &self.units[file as usize]
    }

    pub fn scope(&self, scope: ScopeId) -> &Scope {
        &self.scopes[scope as usize]
    }

    pub(super) fn scope_mut(&mut self, scope: ScopeId) -> &mut Scope {
        &mut self.scopes[scope as usize]
    }

    pub fn pred(&self, pred: PredId) -> &Pred {
        &self.preds[pred as usize]
    }

    pub fn indicator(&self, pred: PredId) -> Indicator {
        let Pred { key, clauses, .. } = self.pred(pred);
        Indicator {
            key: *key,
            is_grammar: clauses.first().is_some_and(|&it| self.clause(it).kind.is_grammar()),
        }
    }

    pub fn clause(&self, id: ClauseId) -> &Clause {
        &self.unit(id.part.file).clauses[id.index as usize]
    }

    /// Every clause of a part, checked or not.
    pub fn written_clauses(&self, part: Part) -> impl Iterator<Item = ClauseId> + use<> {
        (0..self.unit(part.file).clauses.len() as u32).map(move |index| ClauseId { part, index })
    }

    /// The clauses of a part that are compiled as they are written.
    pub fn clauses_of(&self, part: Part) -> impl Iterator<Item = ClauseId> + use<'_> {
        self.written_clauses(part).filter(|&id| self.is_checked(id))
    }

    /// False for a clause that expansion takes, that reads only with guessed operators, or that is
    /// in a file for another language or dialect.
    pub fn is_checked(&self, id: ClauseId) -> bool {
        !self.unchecked[(id.part.first + id.index) as usize]
    }

    /// Whether the whole file is for another language or dialect.
    pub fn is_foreign(&self, file: FileId) -> bool {
        self.languages[file as usize].is_some() || self.is_for_scryer[file as usize]
    }

    pub fn place(&self, file: FileId, term: TermId) -> Place {
        Place { file, span: self.unit(file).terms().span(term) }
    }

    /// The predicate that a clause belongs to.
    pub fn pred_of(&self, id: ClauseId) -> Option<PredId> {
        self.owners[(id.part.first + id.index) as usize]
    }

    /// The file that one of a unit's loads was found to mean.
    pub fn loaded(&self, file: FileId, load: usize) -> Option<FileId> {
        self.links[file as usize].targets[load].file()
    }

    /// Whether a load means a file or a standard library that is known.
    pub fn is_found(&self, file: FileId, load: usize) -> bool {
        !matches!(self.links[file as usize].targets[load], Target::Missing | Target::Computed)
    }

    /// Whether `style_check/1` leaves a warning on, at each offset of a part. A file starts with the
    /// setting of the one that loads it, and an included file's setting outlasts it.
    pub fn style(&self, part: Part, style: Style) -> impl Fn(u32) -> bool + use<> {
        let scope = self.scope(part.scope);
        let scopes = scope.users.iter().map(|&it| self.scope(it)).chain([scope]);
        let others = scopes.flat_map(|it| &it.files).filter(|&&file| file != part.file);
        let at_start = !others
            .flat_map(|&file| &self.unit(file).styles)
            .any(|it| (it.1, it.2) == (style, false));
        let own: Vec<_> =
            self.unit(part.file).styles.iter().filter(|it| it.1 == style).copied().collect();
        move |offset| {
            own[..own.partition_point(|it| it.0 < offset)].last().map_or(at_start, |it| it.2)
        }
    }

    /// Where a line with one more import belongs: after the module header or else at the start,
    /// and after the imports that follow.
    pub fn place_for_import(&self, file: FileId) -> Option<Place> {
        let unit = self.unit(file);
        let is_opening = |it: &&Sentence| {
            let goal =
                unit.terms().callable(it.term).filter(|it| it.0 == atom::NECK && it.1.len() == 1);
            let name = goal.and_then(|it| unit.terms().callable(it.1[0])).map(|it| it.0.text());
            matches!(name, Some("encoding" | "module" | "use_module" | "autoload" | "reexport"))
        };
        let offset = match unit.parsed.sentences.iter().take_while(is_opening).last() {
            Some(last) => unit.source.line_span(unit.source.line(last.span.end - 1) + 1)?.start,
            None => {
                let unread = unit.parsed.errors.first().map(|it| it.clause.start);
                unit.parsed
                    .sentences
                    .first()
                    .map(|it| it.span.start)
                    .into_iter()
                    .chain(unread)
                    .min()?
            }
        };
        let is_inside =
            unit.parsed.sentences.iter().any(|it| it.span.start < offset && offset < it.span.end);
        (!is_inside).then_some(Place { file, span: Span::new(offset, offset) })
    }

    pub(super) fn add_scope(&mut self, name: Atom, owner: Atom, is_module: bool) -> ScopeId {
        let id = self.scopes.len() as ScopeId;
        if is_module {
            self.modules.entry(name).or_default().push(id);
        }
        self.scopes.push(Scope {
            name,
            owner,
            files: Vec::new(),
            preds: KeyMap::default(),
            exports: None,
            imports: Vec::new(),
            users: Vec::new(),
            tested: None,
            library: None,
            gap: Gap::None,
            unchecked_names: FxHashSet::default(),
            is_module,
            is_prelude: false,
            is_standard: false,
            hooks: Hooks::default(),
        });
        id
    }

    pub(super) fn widen(&mut self, scope: ScopeId, gap: Gap) {
        let scope = self.scope_mut(scope);
        scope.gap = scope.gap.max(gap);
    }

    /// The predicate of that name in the scope itself, made if it is new.
    pub fn define(&mut self, scope: ScopeId, key: Key) -> PredId {
        *self.scopes[scope as usize].preds.entry(key).or_insert_with(|| {
            self.preds.push(Pred {
                key,
                scope,
                clauses: SmallVec::new(),
                open: false,
                rewritten: false,
                declared: Declared::default(),
                metas: Box::default(),
            });
            self.preds.len() as PredId - 1
        })
    }

    /// As `define`, to change it.
    pub(super) fn defined(&mut self, scope: ScopeId, key: Key) -> &mut Pred {
        let pred = self.define(scope, key);
        &mut self.preds[pred as usize]
    }
}

impl Scope {
    pub fn has_gap(&self) -> bool {
        self.gap != Gap::None
    }

    /// The scopes that it imports from.
    pub fn sources(&self) -> impl Iterator<Item = ScopeId> {
        self.imports.iter().filter_map(|import| match import.from {
            Origin::Scope(from) => Some(from),
            Origin::Index(_) => None,
        })
    }
}
