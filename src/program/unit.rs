//! One file, its sentences sorted into clauses, loads, properties and declarations. A unit names
//! no other file's contents, so it can be kept from one check to the next.

use super::aliases::Alias;
use super::conditions::covers;
use super::directives::{Declaration, Load};
use super::key::Key;
use super::pldoc::Docs;
use super::pred_head::PredHead;
use crate::source::{Source, Span};
use crate::syntax::{Atom, Language, Operator, Parsed, Sentence, TermId, Terms, VarId, atom};
use rustc_hash::FxHashSet;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ClauseKind {
    Plain,
    /// `Head, Guard => Body`, which commits once the head and guard match.
    Committing,
    Grammar,
    /// `Head, Guard ==> Body`: a grammar rule that commits as `=>` does.
    CommittingGrammar,
    Directive,
    /// A plunit test; `true` when it is meant to fail or raise.
    Test(bool),
}

impl ClauseKind {
    pub fn commits(self) -> bool {
        matches!(self, Self::Committing | Self::CommittingGrammar)
    }

    pub fn is_grammar(self) -> bool {
        matches!(self, Self::Grammar | Self::CommittingGrammar)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Clause {
    pub sentence: u32,
    pub kind: ClauseKind,
    /// The `M` of `M:Head`.
    pub module: Option<Atom>,
    /// The `M` of `M:(Head :- Body)`.
    pub body_module: Option<Atom>,
    pub head: Option<TermId>,
    /// The name and arity of the head, if it is callable.
    pub key: Option<Key>,
    pub guard: Option<TermId>,
    pub body: Option<TermId>,
    /// The terminals that a grammar rule puts back.
    pub pushback: Option<TermId>,
    /// The number of variables. A grammar rule's last two are the states in its head.
    pub vars: u32,
    /// The `:- vars` that stands before it, as a position in `Unit::declarations`.
    pub typing: Option<u32>,
    /// It is in a branch of `:- if` that may not be taken.
    pub conditional: bool,
    /// The plunit unit that it stands in, counted from 1; 0 outside any.
    pub test_unit: u32,
    /// A library rewrites it, or it reads only with operators that were guessed.
    pub is_opaque: bool,
}

impl Clause {
    /// The terms that it is made of, in the order that they are written.
    pub fn parts(&self) -> impl Iterator<Item = TermId> + use<> {
        [self.head, self.pushback, self.guard, self.body].into_iter().flatten()
    }

    pub(super) fn new(sentence: u32, vars: u32) -> Self {
        Clause {
            sentence,
            kind: ClauseKind::Plain,
            module: None,
            body_module: None,
            head: None,
            key: None,
            guard: None,
            body: None,
            pushback: None,
            vars,
            typing: None,
            conditional: false,
            test_unit: 0,
            is_opaque: false,
        }
    }
}

/// How an argument is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meta {
    Data,
    /// With this many more arguments.
    Goal(usize),
    Grammar,
    /// It is not run, but arrives with its module.
    Qualified,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Property {
    /// Foreign code or a library's directive defines it.
    Generated,
    Dynamic,
    Multifile,
    Tabled,
    Det,
    Discontiguous,
    Public,
    /// Its answers are not those of its clauses.
    Rewritten,
    Meta(Box<[Meta]>),
    /// `redefine_system_predicate/1` names it.
    Redefined,
    Exists,
}

/// A predicate as a directive names it.
#[derive(Clone, Debug)]
pub(crate) struct Named {
    pub module: Option<Atom>,
    pub key: Key,
    pub term: TermId,
    pub property: Property,
    pub conditional: bool,
}

/// Who gets an operator that a file declares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Reach {
    Local,
    Exported,
    /// It is declared for `user`, and so for every module.
    Global,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct DeclaredOperator {
    pub operator: Operator,
    pub reach: Reach,
    /// The offset of its directive.
    pub at: u32,
}

/// A warning that `style_check/1` switches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    Singleton,
    Discontiguous,
}

#[derive(Debug)]
pub(crate) struct Unit {
    pub source: Arc<Source>,
    pub parsed: Parsed,
    pub docs: Option<Docs>,
    pub module: Option<Atom>,
    pub exports: Vec<(Key, TermId)>,
    pub clauses: Vec<Clause>,
    pub declarations: Vec<Declaration>,
    /// The heads of its predicate declarations outside any signature.
    pub pred_heads: Vec<PredHead>,
    pub loads: Vec<Load>,
    pub properties: Vec<Named>,
    /// The predicates that a `:- if` asks for.
    pub probes: Vec<(Key, TermId)>,
    pub(super) operators: Vec<DeclaredOperator>,
    pub(super) aliases: Vec<Alias>,
    /// Each switch of `style_check/1`, with its offset.
    pub(super) styles: Vec<(u32, Style, bool)>,
    /// The text that `:- if` keeps from being compiled, in order.
    pub(super) skipped: Vec<Span>,
    /// It may call what it neither defines nor imports: it loads foreign code, or has a base module.
    pub is_open: bool,
    /// A clause of it loads a file that is known only as it runs.
    pub(super) loads_computed: bool,
    /// It reads only with the operators of a program that is not seen to load it.
    pub(super) has_unseen_loader: bool,
    pub uses_type_check: bool,
    pub uses_chr: bool,
    pub(super) uses_macros: bool,
    /// The language that it is in, if its own text shows that it is not Prolog.
    pub(super) language: Option<Language>,
    /// The name of every atom and compound in it.
    pub names: FxHashSet<Atom>,
    /// Every `M` that it writes in `M:Goal`, in the order of the text.
    pub(super) qualifiers: Vec<Atom>,
    /// The predicates of other modules that it gives clauses to, declares or asserts.
    pub(super) contributions: Vec<(Atom, Key)>,
    /// The directives that it expands in every file that is loaded after it.
    pub(super) expands: Vec<Key>,
    /// The names of the terms that its `prolog:message//1` rules take.
    pub(super) messages: Vec<Atom>,
    /// The prelude files whose predicates it may autoload, or call by their module.
    pub mentions: Vec<usize>,
}

impl Unit {
    pub(super) fn new(source: Arc<Source>, parsed: Parsed) -> Unit {
        Unit {
            source,
            names: parsed.terms.names().collect(),
            parsed,
            docs: None,
            module: None,
            exports: Vec::new(),
            clauses: Vec::new(),
            declarations: Vec::new(),
            pred_heads: Vec::new(),
            loads: Vec::new(),
            properties: Vec::new(),
            probes: Vec::new(),
            operators: Vec::new(),
            aliases: Vec::new(),
            styles: Vec::new(),
            skipped: Vec::new(),
            is_open: false,
            loads_computed: false,
            has_unseen_loader: false,
            uses_type_check: false,
            uses_chr: false,
            uses_macros: false,
            language: None,
            qualifiers: Vec::new(),
            contributions: Vec::new(),
            expands: Vec::new(),
            messages: Vec::new(),
            mentions: Vec::new(),
        }
    }

    pub fn terms(&self) -> &Terms {
        &self.parsed.terms
    }

    pub fn sentence(&self, index: u32) -> &Sentence {
        &self.parsed.sentences[index as usize]
    }

    /// The position of the clause that a span is in.
    pub fn clause_at(&self, span: Span) -> Option<u32> {
        let own = |it: &Clause| self.sentence(it.sentence).span;
        let index = self.clauses.partition_point(|it| own(it).end <= span.start);
        self.clauses.get(index).filter(|it| own(it).start <= span.end).map(|_| index as u32)
    }

    /// `None` for a variable that a grammar rule's translation made.
    pub fn var_name(&self, sentence: u32, var: VarId) -> Option<Atom> {
        let vars = &self.sentence(sentence).vars;
        (vars.start + var < vars.end).then(|| self.parsed.var_names[(vars.start + var) as usize])
    }

    /// Whether `:- if` keeps this text from being compiled.
    pub fn is_skipped(&self, span: Span) -> bool {
        covers(&self.skipped, span)
    }

    /// Each `CODE` of `poterm: ignore[CODE, …]` in a comment.
    pub fn ignored_codes(&self, comment: Span) -> Vec<Span> {
        let text = self.source.slice(comment);
        let lists = text.split("poterm:").skip(1);
        let lists =
            lists.filter_map(|it| it.trim_start().strip_prefix("ignore[")?.split(']').next());
        let span = |code: &str| {
            let start = comment.start + (code.as_ptr().addr() - text.as_ptr().addr()) as u32;
            Span::new(start, start + code.len() as u32)
        };
        lists
            .flat_map(|list| list.split(','))
            .map(str::trim)
            .filter(|it| !it.is_empty())
            .map(span)
            .collect()
    }

    /// A file of `?- Goal` alone is run after the program that it asks.
    pub(super) fn has_only_queries(&self) -> bool {
        let is_query =
            |it: &Sentence| matches!(self.terms().callable(it.term), Some((atom::QUERY, [_])));
        self.loads.is_empty()
            && !self.parsed.sentences.is_empty()
            && self.parsed.sentences.iter().all(is_query)
    }

    /// How badly it reads: its errors, and then its guesses.
    pub(super) fn faults(&self) -> (usize, usize) {
        (self.parsed.errors.len(), self.parsed.guesses.len())
    }
}
