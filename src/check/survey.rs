//! A first walk over the clauses, without types: who calls whom, what is called that does not
//! exist, and how many goals there are. Outside the reported files it goes only as far as the
//! predicates whose types have to be inferred.
//!
//! Where the calls of declared clauses cannot add to those predicates, the clauses are left to be
//! surveyed as they are checked, which for most of them saves the walk.

use super::analysis::Analysis;
use crate::constraints::Verdict;
use crate::declarations::{Authority, Declared, Role};
use crate::diagnostics::Finding;
use crate::diagnostics::Summary;
use crate::diagnostics::problem::{Breach, Definition, Item, Kind, Limit, Problem, Promiser};
use crate::program::Meta;
use crate::program::walk::{self, Arg, Call, Site, Walk};
use crate::program::{
    Callee, ClauseId, ClauseKind, Key, Part, PredId, ScopeId, indicator, items, unqualified,
};
use crate::source::Place;
use crate::syntax::{TermId, atom};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

/// Clauses that one thread takes at a time.
const BATCH: usize = 512;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mention {
    /// A goal or an export.
    Needed,
    LookedUp,
    Asserted,
}

/// A mention of a predicate that has no clause and no declaration.
pub(super) struct Missing {
    pub place: Place,
    pub scope: ScopeId,
    pub key: Key,
    pub mention: Mention,
    pub in_grammar: bool,
}

#[derive(Default)]
pub(super) struct Survey {
    /// Calls of predicates whose types are inferred, from another such or from anywhere else.
    pub calls: Vec<(Option<PredId>, PredId)>,
    pub missing: Vec<Missing>,
    pub asserted: FxHashSet<Key>,
    /// Predicates that are emptied, which creates them.
    pub emptied: FxHashSet<Key>,
    /// Scopes that assert clauses whose heads are not written there.
    pub asserting: FxHashSet<ScopeId>,
    /// Predicates whose existence is tested, or that are declared as the program runs.
    pub probed: FxHashSet<Key>,
    /// Scopes that load code as they run.
    pub loading: FxHashSet<ScopeId>,
    /// Undeclared clauses that pass modules as arguments, which only the discipline can follow.
    pub with_modules: Vec<ClauseId>,
    /// The declared clauses are still to be surveyed.
    pub is_partial: bool,
    pub problems: Vec<Problem>,
    pub counts: Summary,
}

impl Analysis {
    /// Whether a predicate's type is what its clauses say.
    pub fn is_inferred(&self, pred: PredId) -> bool {
        let it = self.program.pred(pred);
        !(it.clauses.is_empty() || it.open || it.rewritten)
            && self.declarations.own(pred).is_none_or(|it| it.authority == Authority::Documented)
    }

    /// Whether a clause is in the summary. A file that several scripts consult counts once.
    fn is_counted(&self, id: ClauseId) -> bool {
        self.is_reported(id.part.file)
            && self.part_of(id.part.file) == Some(id.part)
            && self.program.clause(id).kind != ClauseKind::Directive
    }

    /// The `:- pred` declaration that a clause is checked against.
    pub fn checked_declaration(&self, id: ClauseId) -> Option<&Declared> {
        self.declarations
            .own(self.program.pred_of(id)?)
            .filter(|it| it.authority == Authority::Checked)
    }
}

impl Survey {
    pub fn of(analysis: &Analysis) -> Survey {
        let program = &analysis.program;
        let has_no_inferred = |&part: &Part| {
            let is_declared =
                |id| program.pred_of(id).is_none() || analysis.checked_declaration(id).is_some();
            analysis.is_reported(part.file) || program.clauses_of(part).all(is_declared)
        };
        let is_partial = program.parts.iter().all(has_no_inferred);
        let mut survey = Survey { is_partial, ..Survey::default() };
        for part in analysis.reported_parts() {
            let undefined = program
                .unit(part.file)
                .exports
                .iter()
                .filter(|it| program.resolve(part.scope, it.0) == Callee::Unknown);
            let missing = |&(key, term): &(Key, TermId)| Missing {
                place: program.place(part.file, term),
                scope: part.scope,
                key,
                mention: Mention::Needed,
                in_grammar: false,
            };
            survey.missing.extend(undefined.map(missing));
        }
        let of_batch = |batch: &[ClauseId]| {
            let is_due = |&id: &ClauseId| !is_partial || analysis.checked_declaration(id).is_none();
            Survey::of_clauses(analysis, batch.iter().copied().filter(is_due))
        };
        let mut batches = analysis.in_batches(BATCH, of_batch);
        let mut reached = vec![false; program.preds.len()];
        while !batches.is_empty() {
            let known = survey.calls.len();
            batches.into_iter().for_each(|batch| survey.absorb(batch));
            let new = survey.calls[known..]
                .iter()
                .map(|call| call.1)
                .filter(|&it| !std::mem::replace(&mut reached[it as usize], true));
            let all = new.flat_map(|pred| &program.pred(pred).clauses);
            let clauses: Vec<ClauseId> =
                all.filter(|id| !analysis.is_reported(id.part.file)).copied().collect();
            batches = clauses.par_chunks(BATCH).with_max_len(1).map(of_batch).collect();
        }
        survey
    }

    /// The goals of a clause that were counted as typed.
    pub fn typed_goals_in(analysis: &Analysis, id: ClauseId) -> usize {
        Survey::of_clauses(analysis, [id]).counts.typed_goals
    }

    fn of_clauses(analysis: &Analysis, clauses: impl IntoIterator<Item = ClauseId>) -> Survey {
        let mut survey = Survey::default();
        clauses.into_iter().for_each(|id| survey.add(analysis, id));
        survey
    }

    /// Adds a declared clause. Goals that the discipline has found ordinary need only be counted.
    pub fn add_judged(&mut self, analysis: &Analysis, id: ClauseId, verdict: &Verdict) {
        match verdict.ordinary_goals {
            Some(goals) if analysis.is_counted(id) => {
                self.counts.clauses += 1;
                self.counts.goals += goals;
                self.counts.typed_goals += goals;
            }
            _ => self.add(analysis, id),
        }
    }

    pub fn add(&mut self, analysis: &Analysis, id: ClauseId) {
        let site = Site::new(&analysis.program, id);
        let caller = analysis.program.pred_of(id).filter(|&pred| analysis.is_inferred(pred));
        // A predicate of a reported file is inferred even if nothing calls it.
        if let Some(pred) = caller.filter(|&it| self.calls.last() != Some(&(None, it))) {
            self.calls.push((None, pred));
        }
        let is_counted = analysis.is_counted(id);
        let own = analysis.program.pred_of(id).and_then(|pred| analysis.declarations.own(pred));
        self.counts.clauses += usize::from(is_counted);
        walk::body(&mut Surveyor {
            analysis,
            site,
            caller,
            is_counted,
            is_checked: own.is_none_or(|it| it.authority != Authority::Trusted),
            may_be_missing: site.clause.conditional,
            survey: self,
        });
    }

    pub fn absorb(&mut self, mut other: Survey) {
        self.calls.append(&mut other.calls);
        self.missing.append(&mut other.missing);
        self.asserted.extend(other.asserted);
        self.emptied.extend(other.emptied);
        self.asserting.extend(other.asserting);
        self.probed.extend(other.probed);
        self.loading.extend(other.loading);
        self.with_modules.append(&mut other.with_modules);
        self.problems.append(&mut other.problems);
        self.counts.clauses += other.counts.clauses;
        self.counts.goals += other.counts.goals;
        self.counts.typed_goals += other.counts.typed_goals;
    }
}

struct Surveyor<'a> {
    analysis: &'a Analysis,
    site: Site<'a>,
    caller: Option<PredId>,
    is_counted: bool,
    /// The clause is not one of a trusted predicate.
    is_checked: bool,
    /// The code is ready for a predicate not to exist.
    may_be_missing: bool,
    survey: &'a mut Survey,
}

impl Surveyor<'_> {
    fn missing(&mut self, term: TermId, key: Key, mention: Mention) {
        let terms = self.site.terms;
        let in_grammar = key.arity >= 2
            && terms.children(term).last().is_some_and(|&it| terms.span(it) == terms.span(term));
        if let Some(scope) = self
            .site
            .scope
            .filter(|_| !self.may_be_missing && self.analysis.is_reported(self.site.file))
        {
            self.survey.missing.push(Missing {
                place: self.site.place(term),
                scope,
                key,
                mention,
                in_grammar,
            });
        }
    }

    fn role(&mut self, role: Role, term: TermId) {
        let terms = self.site.terms;
        let (module, clause) = unqualified(terms, term);
        let head = unqualified(terms, terms.binary(clause, atom::NECK).map_or(clause, |it| it.0)).1;
        let key = Key::of(terms, head);
        match role {
            Role::Asserted if key.is_none() => _ = self.survey.asserting.insert(self.site.home),
            Role::Asserted | Role::Stored | Role::Removed | Role::Emptied => {
                self.survey.emptied.extend(key.filter(|_| role == Role::Emptied));
                self.survey.asserted.extend(key.filter(|_| role == Role::Asserted));
                let mention =
                    if role == Role::Asserted { Mention::Asserted } else { Mention::LookedUp };
                let unknown = key.filter(|&key| {
                    module.is_none() && clause == term && self.site.resolve(key) == Callee::Unknown
                });
                unknown.into_iter().for_each(|key| self.missing(head, key, mention));
            }
            Role::Probed => {
                let listed = items(terms, term).into_iter().filter_map(|it| indicator(terms, it.1));
                self.survey.probed.extend(listed.map(|it| it.1).chain(key));
            }
            Role::Loaded => _ = self.survey.loading.insert(self.site.home),
            _ => {}
        }
    }

    fn arguments(&mut self, call: &Call, declared: &Declared) {
        for &(role, index) in &declared.behaviour().roles {
            match call.args[index] {
                Arg::Term(term) => self.role(role, term),
                _ if role == Role::Asserted => _ = self.survey.asserting.insert(self.site.home),
                _ if role == Role::Loaded => _ = self.survey.loading.insert(self.site.home),
                _ => {}
            }
        }
        let may_be_missing = self.may_be_missing;
        self.may_be_missing |= declared.catches(self.site.terms, call, &["existence_error"]);
        for (&meta, &arg) in declared.behaviour().metas.iter().zip(call.args) {
            if let Arg::Term(goal) = arg {
                self.run(goal, meta);
            }
        }
        self.may_be_missing = may_be_missing;
    }

    /// A closure is an argument, not a goal of the body; a lambda's body is.
    fn run(&mut self, goal: TermId, meta: Meta) {
        let is_counted = self.is_counted;
        self.is_counted &=
            meta == Meta::Goal(0) || self.site.terms.binary(goal, atom::LAMBDA).is_some();
        walk::run(self, goal, meta);
        self.is_counted = is_counted;
    }

    fn withheld(&mut self, call: &Call, pred: PredId) {
        let (program, declarations) = (&self.analysis.program, &self.analysis.declarations);
        if let Some((con, promised)) =
            declarations.interfaces.of_module(program.pred(pred).scope).next()
        {
            let breach = Breach {
                promiser: Promiser::Signature(con.name),
                promised,
                given: None,
                item: Item::Hidden(call.key),
            };
            self.survey.problems.push(breach.at(self.site.place(call.term)));
        }
    }
}

impl<'a> Walk<'a> for Surveyor<'a> {
    type Fork = ();

    fn site(&mut self) -> &mut Site<'a> {
        &mut self.site
    }

    fn call(&mut self, call: &Call) {
        let Analysis { program, declarations, .. } = self.analysis;
        let mut is_typed = false;
        match call.callee {
            Callee::Unknown => self.missing(call.term, call.key, Mention::Needed),
            Callee::Untyped => {}
            Callee::Pred(pred) if declarations.is_withheld(program, self.site.home, pred) => {
                self.withheld(call, pred)
            }
            Callee::Pred(pred) => {
                let scope = program.pred(pred).scope;
                if self.analysis.is_inferred(pred)
                    && (scope == self.site.home || !declarations.is_private(scope))
                {
                    self.survey.calls.push((self.caller, pred));
                    is_typed = true;
                }
                let declared = declarations.seen_from(program, self.site.home, pred);
                if declared.is_none_or(|it| it.authority == Authority::Documented) {
                    walk::meta_arguments(program, call)
                        .for_each(|(goal, meta)| self.run(goal, meta));
                }
                if let Some(declared) = declared {
                    is_typed = true;
                    self.survey
                        .with_modules
                        .extend(declared.takes_modules().then_some(self.site.id));
                    if !declared.is_ordinary() {
                        self.arguments(call, declared);
                    }
                }
            }
        }
        self.survey.counts.goals += usize::from(self.is_counted);
        self.survey.counts.typed_goals +=
            usize::from(self.is_counted && self.is_checked && is_typed);
    }

    fn call_term(&mut self, _goal: TermId, _extra: &[Arg]) {}

    fn bind(&mut self, _term: TermId, _arg: Arg) {}

    fn too_few(&mut self, params: TermId, wanted: usize, given: usize) {
        self.survey
            .problems
            .push(Definition::LambdaArity { wanted, given }.at(self.site.place(params)));
    }

    fn too_deep(&mut self, term: TermId) {
        self.survey.problems.push(Kind::Limit(Limit::GoalDepth).at(self.site.place(term)));
    }

    fn fork(&mut self) {}
}
