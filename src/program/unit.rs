//! One file, its sentences sorted into clauses, loads, properties and declarations. A unit says
//! nothing of other files, so it can be kept from one check to the next.

use super::directives::{FileSpec, Keyword, Load};
use super::pldoc::Docs;
use super::{Key, Meta, PredHead};
use crate::source::Source;
use crate::syntax::{Atom, Parsed, Sentence, Syntax, TermId, Terms, VarId};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ClauseKind {
    Plain,
    /// `Head, Guard => Body`, which commits once the head and guard match.
    Committing,
    Grammar,
    Directive,
    /// A plunit test; `true` when it is meant to fail or raise.
    Test(bool),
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
    /// The number of variables, with those of a grammar rule's translation.
    pub vars: u32,
    /// The `:- vars` that stands before it, as a position in `Unit::declarations`.
    pub typing: Option<u32>,
    /// It is in a branch of `:- if` that may not be taken.
    pub conditional: bool,
}

impl Clause {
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
            vars,
            typing: None,
            conditional: false,
        }
    }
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

#[derive(Clone, Debug)]
pub(crate) enum Property {
    /// Foreign code defines it.
    Foreign,
    Dynamic,
    Multifile,
    Tabled,
    /// With the indicator that names it.
    Det(TermId),
    Discontiguous,
    Public,
    Rewritten,
    Meta(Box<[Meta]>),
    Exists,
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
    pub properties: Vec<(Option<Atom>, Key, Property)>,
    /// Plain `file_search_path/2` facts.
    pub aliases: Vec<(Atom, FileSpec)>,
    /// The aliases that it defines as it runs.
    pub computed_aliases: Vec<Atom>,
    /// The goals of other directives.
    pub commands: Vec<Key>,
    /// It defines term or goal expansion: for itself, and for the files loaded after it.
    pub expands: (bool, bool),
    /// It loads foreign code, or files that are known only as it runs.
    pub loads_unknown: bool,
    pub uses_type_check: bool,
    /// The name of every atom and compound in it, once each.
    pub names: Vec<Atom>,
    /// The prelude files whose predicates it may autoload.
    pub mentions: Vec<usize>,
}

impl Unit {
    pub(super) fn empty(source: Arc<Source>, syntax: Syntax) -> Unit {
        Unit {
            source,
            parsed: Parsed::new(syntax, 0),
            docs: None,
            module: None,
            exports: Vec::new(),
            clauses: Vec::new(),
            declarations: Vec::new(),
            pred_heads: Vec::new(),
            loads: Vec::new(),
            properties: Vec::new(),
            aliases: Vec::new(),
            computed_aliases: Vec::new(),
            commands: Vec::new(),
            expands: (false, false),
            loads_unknown: false,
            uses_type_check: false,
            names: Vec::new(),
            mentions: Vec::new(),
        }
    }

    pub fn terms(&self) -> &Terms {
        &self.parsed.terms
    }

    pub fn sentence(&self, index: u32) -> &Sentence {
        &self.parsed.sentences[index as usize]
    }

    /// `None` for a variable that a grammar rule's translation made.
    pub fn var_name(&self, sentence: u32, var: VarId) -> Option<Atom> {
        let vars = &self.sentence(sentence).vars;
        (vars.start + var < vars.end).then(|| self.parsed.var_names[(vars.start + var) as usize])
    }
}
