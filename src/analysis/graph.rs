//! The call graph of the predicates whose types are inferred, in components, with what can be told
//! of each from the graph alone.

use super::database::is_private_table;
use crate::declarations::{Authority, Role, Signature};
use crate::index::{Index, Lowered};
use crate::ir::{Call, Kind, Primitive, Site};
use crate::limits;
use crate::program::{Callee, ClauseId, PredId, ScopeId};
use crate::tasks;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashSet;

/// What a predicate or clause may do, itself or through those that it calls.
#[derive(Clone, Copy, Default)]
pub(super) struct Traits {
    /// It changes a term in place that it did not make.
    pub mutates: bool,
    /// It runs a goal that is not written in it.
    pub is_higher_order: bool,
    /// It uses a format string that is not written in it.
    pub formats: bool,
}

impl Traits {
    fn or(self, other: Traits) -> Traits {
        Traits {
            mutates: self.mutates || other.mutates,
            is_higher_order: self.is_higher_order || other.is_higher_order,
            formats: self.formats || other.formats,
        }
    }
}

pub(crate) struct Component {
    pub preds: Vec<PredId>,
    callees: Vec<u32>,
    /// One more than that of the highest component that it calls.
    pub(super) height: u32,
    /// Its goals and, at each call, those of the callee, which bounds the work on a call pattern.
    pub(super) weight: u32,
    pub(super) traits: Traits,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub component: u32,
    /// Its own clauses and goals.
    pub size: u32,
    /// It is dynamic, and holds what its clauses and asserts put there.
    pub is_table: bool,
    /// Some head has an integer for an argument.
    pub has_integers: bool,
    /// Its own clauses call a built-in that changes a term in place.
    changes: bool,
}

pub(crate) struct Graph {
    /// Callees first.
    pub components: Vec<Component>,
    nodes: Vec<Option<Node>>,
    /// The modules and scripts with a clause that changes a term in place.
    mutating: FxHashSet<ScopeId>,
}

/// What one predicate's own clauses show.
#[derive(Default)]
struct Own {
    size: u32,
    has_integers: bool,
    /// It calls a built-in that changes a term in place.
    changes: bool,
    traits: Traits,
    callees: Vec<PredId>,
}

impl Graph {
    pub(super) fn of(lowered: Lowered, index: &Index) -> Graph {
        let program = lowered.program;
        let tables = is_private_table(lowered, index);
        let own = |pred: usize| {
            let (id, mut own) = (pred as PredId, Own::default());
            let asserts = index.calls.asserts.get(&id).filter(|_| tables[pred]);
            for &clause in program.pred(id).clauses.iter().chain(asserts.into_iter().flatten()) {
                own.add(lowered, clause);
            }
            own
        };
        let owns: Vec<Own> = tasks::map(&Vec::from_iter(0..program.preds.len()), |&it| own(it));
        let mut graph = DiGraph::<(), ()>::with_capacity(owns.len(), owns.len());
        owns.iter().for_each(|_| _ = graph.add_node(()));
        let is_followed = |pred: PredId| {
            tables[pred as usize]
                || lowered.is_inferred(pred)
                || has_unknown_terminals(lowered, pred)
        };
        for (caller, own) in owns.iter().enumerate().filter(|it| is_followed(it.0 as PredId)) {
            for &callee in own.callees.iter().filter(|&&it| is_followed(it)) {
                graph.add_edge(NodeIndex::new(caller), NodeIndex::new(callee as usize), ());
            }
        }
        let mut out = Graph {
            components: Vec::new(),
            nodes: vec![None; owns.len()],
            mutating: owns
                .iter()
                .zip(&program.preds)
                .filter(|it| it.0.changes)
                .map(|it| it.1.scope)
                .collect(),
        };
        for members in kosaraju_scc(&graph) {
            let mut preds: Vec<PredId> = members.iter().map(|it| it.index() as PredId).collect();
            preds.sort_unstable();
            if is_followed(preds[0]) {
                out.add(preds, &owns, &tables);
            }
        }
        out
    }

    fn add(&mut self, preds: Vec<PredId>, owns: &[Own], tables: &[bool]) {
        let id = self.components.len() as u32;
        for &pred in &preds {
            let (&Own { size, has_integers, changes, .. }, is_table) =
                (&owns[pred as usize], tables[pred as usize]);
            self.nodes[pred as usize] =
                Some(Node { component: id, size, is_table, has_integers, changes });
        }
        let (mut is_recursive, mut height, mut weight, mut traits) =
            (false, 0, 0, Traits::default());
        let mut callees = Vec::new();
        for own in preds.iter().map(|&it| &owns[it as usize]) {
            (weight, traits) = (own.size.saturating_add(weight), traits.or(own.traits));
            for &callee in &own.callees {
                let Some(node) = self.node(callee) else {
                    traits.mutates |= owns[callee as usize].traits.mutates;
                    continue;
                };
                let Some(below) = self.components.get(node.component as usize) else {
                    is_recursive = true;
                    continue;
                };
                callees.push(node.component);
                height = height.max(below.height + 1);
                traits = traits.or(below.traits);
                weight = weight.saturating_add(if node.is_followed() { below.weight } else { 0 });
            }
        }
        weight = weight.saturating_mul(if is_recursive { 2 } else { 1 });
        self.components.push(Component { preds, callees, height, weight, traits });
    }

    /// The components that the reported files define or call.
    pub(super) fn needed(&self, lowered: Lowered, index: &Index) -> Vec<u32> {
        let mut is_needed = vec![false; self.components.len()];
        let own = lowered.reported_clauses().filter_map(|id| lowered.program.pred_of(id));
        let called = index
            .calls
            .edges
            .iter()
            .filter(|it| lowered.is_reported(it.0.part.file))
            .map(|it| it.1);
        own.chain(called)
            .filter_map(|it| self.node(it))
            .for_each(|it| is_needed[it.component as usize] = true);
        for (id, component) in self.components.iter().enumerate().rev() {
            if is_needed[id] {
                component.callees.iter().for_each(|&it| is_needed[it as usize] = true);
            }
        }
        (0..is_needed.len() as u32).filter(|&it| is_needed[it as usize]).collect()
    }

    pub(super) fn node(&self, pred: PredId) -> Option<Node> {
        self.nodes[pred as usize]
    }

    pub(super) fn component(&self, node: Node) -> &Component {
        &self.components[node.component as usize]
    }

    pub(super) fn calls_into(&self, lowered: Lowered, id: ClauseId, component: u32) -> bool {
        lowered.ir.clause(id).has_goal(|goal| {
            let Some(&Call { callee: Callee::Pred(pred), .. }) = goal.call() else { return false };
            self.node(pred).is_some_and(|it| it.component == component)
        })
    }

    /// Whether a goal that is not known, in this scope, is taken to change terms in place.
    pub(super) fn has_mutation(&self, scope: ScopeId) -> bool {
        self.mutating.contains(&scope)
    }

    /// Whether a clause may change a term in place, so that no argument of a compound stays known.
    pub(super) fn mutates(&self, lowered: Lowered, id: ClauseId) -> bool {
        let node = lowered.program.pred_of(id).and_then(|it| self.node(it));
        if self.mutating.is_empty() && lowered.program.pred_of(id).is_some()
            || node.is_some_and(|it| !it.changes && !self.component(it).traits.mutates)
        {
            return false;
        }
        let (site, mut mutates) = (lowered.site(id), false);
        lowered.ir.clause(id).walk(&mut |goal| {
            let Some(call @ &Call { callee: Callee::Pred(pred), .. }) = goal.call() else { return };
            mutates |= match self.node(pred) {
                Some(node) => self.component(node).traits.mutates,
                None => argument(lowered, &site, call, Role::Changed).is_some(),
            };
        });
        mutates
    }
}

impl Node {
    /// Whether it is analysed again for the patterns that callers make.
    pub fn is_followed(&self) -> bool {
        !self.is_table && self.size <= limits::PATTERN_GOALS
    }
}

impl Component {
    /// Whether its call patterns are followed from any depth, and not just from a caller's clause.
    pub(super) fn is_light(&self) -> bool {
        self.weight <= limits::PATTERN_WEIGHT
    }
}

/// Whether a predicate is a grammar rule whose declaration says nothing of the list that it reads.
fn has_unknown_terminals(lowered: Lowered, id: PredId) -> bool {
    let (pred, declared) = (lowered.program.pred(id), lowered.declarations.own(id));
    let is_open = |it: &Signature| {
        !it.has_terminals
            && it
                .erased
                .args()
                .last()
                .is_some_and(|it| it.is_gradual() || it.args().iter().any(|it| it.is_gradual()))
    };
    declared
        .is_some_and(|it| it.authority == Authority::Checked && it.signatures.iter().all(is_open))
        && !(pred.open || pred.rewritten)
        && pred.clauses.first().is_some_and(|&it| lowered.program.clause(it).kind.is_grammar())
}

fn argument(lowered: Lowered, site: &Site, call: &Call, role: Role) -> Option<crate::ir::Arg> {
    let Callee::Pred(pred) = call.callee else { return None };
    let declared = lowered.declarations.seen_from(lowered.program, site.home, pred)?;
    Some(call.args[declared.role(role)?])
}

impl Own {
    fn add(&mut self, lowered: Lowered, id: ClauseId) {
        let (site, program) = (lowered.site(id), lowered.program);
        // The variables that the clause has bound to terms of its own.
        let mut made = Vec::new();
        self.size = self.size.saturating_add(1);
        let args = site.clause.head.map_or(&[][..], |it| site.terms.children(it));
        self.has_integers |=
            args.iter().any(|&it| matches!(site.terms.get(it), crate::syntax::Term::Integer(_)));
        lowered.ir.clause(id).walk(&mut |goal| {
            self.traits.is_higher_order |=
                matches!(goal.kind, Kind::CallVar { .. } | Kind::PhraseVar { .. });
            let Some(call @ &Call { callee: Callee::Pred(pred), .. }) = goal.call() else { return };
            self.size = self.size.saturating_add(1);
            if !program.scope(program.pred(pred).scope).is_prelude {
                return self.callees.push(pred);
            }
            let var = |arg: crate::ir::Arg| arg.var(site.terms);
            if call.primitive == Some(Primitive::Unify) && var(call.args[1]).is_none() {
                let is_new = |it: &u32| {
                    let mut in_head = false;
                    site.clause.head.into_iter().for_each(|head| {
                        site.terms.each_var(head, |other| in_head |= other == *it);
                    });
                    !in_head
                };
                let is_compound = call.args[1].written().is_some_and(|it| {
                    site.terms.children(it).iter().all(|&arg| site.terms.var(arg).is_none())
                });
                made.extend(
                    var(call.args[0]).filter(|_| is_compound && made.len() < 8).filter(is_new),
                );
            }
            let role = |role| argument(lowered, &site, call, role);
            self.changes |= role(Role::Changed).is_some();
            self.traits.mutates |=
                role(Role::Changed).is_some_and(|it| var(it).is_none_or(|it| !made.contains(&it)));
            self.traits.formats |= role(Role::Format).and_then(var).is_some()
                || role(Role::Format).and(role(Role::Arguments)).and_then(var).is_some();
            if let Some((_, at)) =
                lowered.change(&site, call).filter(|it| it.0 != crate::index::Change::Asserted)
                && let Some(clause) = call.args[at].written()
                && let Some((_, Callee::Pred(stored))) = lowered.stored_head(&site, call, clause)
            {
                self.callees.push(stored);
            }
        });
    }
}
