//! The directives of libraries that say something about types. They stay goals of the program, and
//! are picked out of it here.

use super::{Builder, Declarations, Declared, Elaborator, OptionList};
use crate::program::{
    Callee, ClauseId, ClauseKind, Key, Part, PredId, Program, ScopeId, unqualified,
};
use crate::syntax::{TermId, Terms, atom};
use crate::types::{Order, Ty, Types};
use rustc_hash::FxHashMap;

/// What the directives say that is no predicate's own declaration.
#[derive(Default)]
pub(crate) struct Directed {
    pub(super) specialised: FxHashMap<(ScopeId, PredId), Declared>,
    pub(super) options: FxHashMap<PredId, Vec<OptionList>>,
    pub(super) markup: FxHashMap<PredId, Types>,
}

impl Directed {
    /// The declaration of a predicate that has overloads for one calling module.
    pub(super) fn specialised(&self, scope: ScopeId, pred: PredId) -> Option<&Declared> {
        self.specialised.get(&(scope, pred))
    }

    pub fn options(&self, pred: PredId) -> &[OptionList] {
        self.options.get(&pred).map_or(&[], Vec::as_slice)
    }

    pub fn all_options(&self) -> impl Iterator<Item = &OptionList> {
        self.options.values().flatten()
    }

    /// For each argument, the type that says where goals stand in it; empty if none is HTML.
    pub fn markup(&self, pred: PredId) -> &[Ty] {
        self.markup.get(&pred).map_or(&[], |it| it)
    }
}

impl Builder<'_> {
    pub(super) fn follow_directives(&mut self, directives: &[Directive]) {
        self.declare_generated(directives);
        self.declare_settings(directives);
        self.declare_options(directives);
        self.declare_markup(directives);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Attribute,
    HtmlMeta,
    Persistent,
    PredicateOptions,
    Setting,
}

impl Kind {
    /// The directive of that name, and the module that must define it.
    fn of(key: Key) -> Option<(Kind, Option<&'static str>)> {
        Some(match (key.name.text(), key.arity) {
            ("attribute", 1) => (Kind::Attribute, Some("atts")),
            ("html_meta", 1) => (Kind::HtmlMeta, None),
            ("persistent", 1) => (Kind::Persistent, Some("persistency")),
            ("predicate_options", 3) => (Kind::PredicateOptions, None),
            ("setting", 4) => (Kind::Setting, Some("settings")),
            _ => return None,
        })
    }
}

#[derive(Clone, Copy)]
pub(super) struct Directive {
    pub kind: Kind,
    pub part: Part,
    sentence: u32,
    pub goal: TermId,
}

impl Directive {
    pub fn terms<'p>(&self, program: &'p Program) -> &'p Terms {
        program.unit(self.part.file).terms()
    }

    pub fn args<'p>(&self, program: &'p Program) -> &'p [TermId] {
        self.terms(program).children(self.goal)
    }

    /// The items of its first argument, each with the module that it belongs to.
    pub fn items(&self, program: &Program) -> Vec<(ScopeId, TermId)> {
        let (terms, home) = (self.terms(program), self.part.scope);
        let placed = |(module, item): (Option<_>, TermId)| {
            Some((module.map_or(Some(home), |name| program.module(home, name))?, item))
        };
        crate::program::items(terms, self.args(program)[0]).into_iter().filter_map(placed).collect()
    }

    /// The type that a term of it names for `must_be/2`. One that says nothing is "not known".
    pub fn checked_type(&self, program: &Program, known: &Declarations, term: TermId) -> Ty {
        let mut reader = Elaborator::new(program, known, self.part, self.sentence);
        reader.lenient = true;
        let (ty, order) = (reader.ty(term), Order::new(&known.hierarchy));
        if order.expand(ty) == known.hierarchy.basics.term { Ty::UNKNOWN } else { ty }
    }
}

/// The program's predicates must be defined, since a project may have its own of these names.
pub(super) fn find(program: &Program) -> Vec<Directive> {
    let clauses = program.parts.iter().flat_map(|&part| program.clauses_of(part));
    let directives = clauses.filter(|&id| program.clause(id).kind == ClauseKind::Directive);
    directives.flat_map(|id| among_goals(program, id)).collect()
}

fn among_goals(program: &Program, id: ClauseId) -> impl Iterator<Item = Directive> {
    let (terms, clause) = (program.unit(id.part.file).terms(), program.clause(id));
    let goals = clause.body.into_iter().flat_map(|body| terms.operands(body, atom::COMMA));
    goals.filter_map(move |goal| {
        let goal = unqualified(terms, goal).1;
        let key = Key::of(terms, goal)?;
        let (kind, module) = Kind::of(key)?;
        let is_meant = module.is_none_or(|module| {
            matches!(program.resolve(id.part.scope, key), Callee::Pred(pred)
                if program.scope(program.pred(pred).scope).name.text() == module)
        });
        is_meant.then_some(Directive { kind, part: id.part, sentence: clause.sentence, goal })
    })
}
