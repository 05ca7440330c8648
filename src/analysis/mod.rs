//! How a program runs, as far as can be told: one abstract interpreter, and one worklist that runs
//! it to a fixpoint. It reports nothing, and knows no diagnostic code: what it sees, it notes as
//! [`Observation`]s for the rules.
//!
//! The domain is in `value`, `state` and `pattern`. `interpreter` takes one clause, with the files
//! of its `impl` for each kind of goal. `graph` and `fixpoint` make a [`Summary`] of each
//! undeclared predicate, for the pattern that assumes nothing and for those that callers make.

mod abstraction;
mod arithmetic;
mod branches;
mod calls;
mod clash;
mod control;
mod database;
mod declared;
mod dicts;
mod exclusion;
mod fixpoint;
mod format;
mod graph;
mod inferred;
mod instances;
mod interpreter;
mod lambdas;
mod mixed;
mod modes;
mod narrow;
mod observation;
mod options;
mod overloads;
mod partly;
mod pattern;
mod primitives;
mod same_variable;
mod signatures;
mod state;
mod structure;
mod summary;
mod unify;
mod value;
mod variable_calls;

pub(crate) use format::format_parameters;
pub(crate) use instances::extract;
pub(crate) use interpreter::Interpreted;
pub(crate) use observation::{
    Circle, Clash, Event, FailedCall, FormatKind, Instance, Meeting, Observation, Outcome, Overlap,
    Reason, Source, UnboundTest, Unused, Use,
};
pub(crate) use summary::{ClauseSummary, Summary};
pub(crate) use value::{Marks, Value};

use crate::constraints::Verdict;
use crate::declarations::{Authority, Declared};
use crate::diagnostics::problem::Evidence;
use crate::index::{Index, Lowered};
use crate::program::{ClauseId, PredId};
use crate::syntax::TermId;
use crate::tasks;
use crate::types::{Order, Ty};
use dashmap::DashMap;
use fixpoint::{General, Table};
use graph::{Graph, Node};
use interpreter::{Entry, Task, interpret};
use pattern::Pattern;
use rustc_hash::FxBuildHasher;
use std::sync::{Arc, OnceLock};

pub(crate) struct Analysis<'a> {
    lowered: Lowered<'a>,
    index: &'a Index,
    graph: Graph,
    /// By component.
    general: Vec<OnceLock<General>>,
    specific: DashMap<(PredId, Pattern), Arc<Summary>, FxBuildHasher>,
}

/// What the interpreter asks about the predicates that a clause calls.
trait Oracle {
    /// The summary for a call, and whether what it says of faults can be passed on.
    fn summary(&mut self, pred: PredId, node: Node, pattern: Pattern) -> (Arc<Summary>, bool);
    /// The summary for the pattern that assumes nothing, unless it is still being worked out.
    fn general(&mut self, pred: PredId, node: Node) -> Option<Arc<Summary>>;
    fn is_faulty(&self, clause: ClauseId, goal: TermId) -> bool;
}

/// The oracle for a clause that no summary depends on.
struct Finished<'a>(&'a Analysis<'a>, &'a Order<'a>);

impl Oracle for Finished<'_> {
    fn summary(&mut self, pred: PredId, node: Node, pattern: Pattern) -> (Arc<Summary>, bool) {
        (self.0.summary(self.1, (pred, node), pattern, true), true)
    }

    fn general(&mut self, pred: PredId, node: Node) -> Option<Arc<Summary>> {
        Some(self.0.general_summary(self.1, pred, node))
    }

    fn is_faulty(&self, _: ClauseId, _: TermId) -> bool {
        true
    }
}

impl<'a> Analysis<'a> {
    /// Analyses the undeclared predicates that the reported files define or call. Components of one
    /// height call none of each other, so taking them by height keeps the threads from waiting.
    pub fn of(lowered: Lowered<'a>, index: &'a Index) -> Self {
        let graph = Graph::of(lowered, index);
        let general = graph.components.iter().map(|_| OnceLock::new()).collect();
        let analysis = Self { lowered, index, graph, general, specific: DashMap::default() };
        let mut needed = analysis.graph.needed(lowered, index);
        needed.sort_by_key(|&id| analysis.graph.components[id as usize].height);
        tasks::in_order(&needed, || {
            // Each thread keeps its order, which remembers its answers.
            let (order, analysis) = (Order::new(&lowered.declarations.hierarchy), &analysis);
            move |&id: &u32| _ = analysis.general(&order, id)
        });
        analysis
    }

    fn general(&self, order: &Order, component: u32) -> &General {
        self.general[component as usize].get_or_init(|| Table::general(self, order, component))
    }

    fn general_summary(&self, order: &Order, pred: PredId, node: Node) -> Arc<Summary> {
        let at = self.graph.component(node).preds.partition_point(|&it| it < pred);
        Arc::clone(&self.general(order, node.component).summaries[at])
    }

    /// `is_root`: the call stands in a clause that is analysed for any call, and not for a pattern.
    fn summary(
        &self,
        order: &Order,
        (pred, node): (PredId, Node),
        pattern: Pattern,
        is_root: bool,
    ) -> Arc<Summary> {
        let is_followed = node.is_followed() && (is_root || self.graph.component(node).is_light());
        if !is_followed || pattern.is_general() {
            return self.general_summary(order, pred, node);
        }
        let key = (pred, pattern);
        if let Some(known) = self.specific.get(&key) {
            return Arc::clone(&known);
        }
        let summary = Table::specific(self, order, (pred, node), key.1.clone());
        self.specific.insert(key, Arc::clone(&summary));
        summary
    }

    fn is_undeclared(&self, id: ClauseId) -> bool {
        let own =
            self.lowered.program.pred_of(id).and_then(|pred| self.lowered.declarations.own(pred));
        own.is_none_or(|it| it.authority == Authority::Documented)
    }

    fn generals(&self) -> impl Iterator<Item = &General> {
        self.general.iter().filter_map(OnceLock::get)
    }

    /// What has been seen in the clauses of undeclared predicates, whatever they are called with.
    pub fn observations(&self) -> impl Iterator<Item = &Observation> {
        self.generals().flat_map(|it| &it.observations).filter(|it| self.is_undeclared(it.clause))
    }

    /// The clauses of undeclared predicates that took more work than is allowed.
    pub fn too_hard(&self) -> impl Iterator<Item = ClauseId> {
        self.generals()
            .flat_map(|it| it.too_hard.iter().copied())
            .filter(|&it| self.is_undeclared(it))
    }

    /// Whether a predicate's clauses are analysed with its component.
    pub fn covers(&self, pred: PredId) -> bool {
        self.graph.node(pred).is_some()
    }

    /// The components of the call graph, callees first.
    pub fn components(&self) -> impl Iterator<Item = &[PredId]> {
        self.graph.components.iter().map(|it| &it.preds[..])
    }

    /// What holds of an undeclared predicate whatever it is called with.
    pub fn summary_of(&self, order: &Order, pred: PredId) -> Option<Arc<Summary>> {
        Some(self.general_summary(order, pred, self.graph.node(pred)?))
    }

    /// Interprets a clause for any call or, with `declared`, for the calls that one overload of its
    /// declaration allows. `None` if that takes more work than is allowed.
    pub fn clause(
        &self,
        order: &Order,
        id: ClauseId,
        declared: Option<(&Declared, usize, &Verdict)>,
    ) -> Option<Interpreted> {
        self.probe(order, id, declared, None)
    }

    /// The type of a term of a clause once its goal has run or, in the head, once the clause has.
    pub fn type_at(
        &self,
        order: &Order,
        id: ClauseId,
        declared: Option<(&Declared, usize, &Verdict)>,
        term: TermId,
    ) -> Option<Evidence> {
        self.probe(order, id, declared, Some(term))?.probed
    }

    /// The type of each variable of an undeclared clause once it has answered. Empty if it has no
    /// answer, or takes more work than is allowed.
    pub fn variable_types(&self, order: &Order, id: ClauseId) -> Vec<Ty> {
        let task = Task { lists_variables: true, ..Task::new(id, Entry::General) };
        let interpreted = interpret(self, order, task, &mut Finished(self, order));
        interpreted.map(|it| it.variables).unwrap_or_default()
    }

    fn probe(
        &self,
        order: &Order,
        id: ClauseId,
        declared: Option<(&Declared, usize, &Verdict)>,
        probe: Option<TermId>,
    ) -> Option<Interpreted> {
        let entry = declared.map_or(Entry::General, |(declared, overload, verdict)| {
            Entry::Declared(declared, &declared.signatures[overload], verdict)
        });
        interpret(self, order, Task { probe, ..Task::new(id, entry) }, &mut Finished(self, order))
    }
}
