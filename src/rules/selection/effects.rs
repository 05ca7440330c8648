//! Which predicates are pure, and which may call one another. A pure goal has no side effect, and
//! has the same answers each time that it is asked.

use super::callers::Data;
use crate::index::Lowered;
use crate::ir::{Goal, Kind, Primitive, Site};
use crate::program::{Callee, ClauseId, PredId};
use crate::rules::Facts;
use crate::tasks;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use std::sync::OnceLock;

/// The arithmetic functions whose value changes from one use to the next.
const CHANGING: [&str; 6] =
    ["random", "random_float", "cputime", "realtime", "real_time", "cpu_time"];

pub(in crate::rules) struct Effects {
    /// By predicate. Unlike those of the analysis, these components take in declared predicates.
    components: Vec<u32>,
    is_pure: Vec<bool>,
    callers: Vec<Vec<ClauseId>>,
    /// Worked out when a finding first needs it.
    pub(super) data: OnceLock<Data>,
}

impl Effects {
    pub(super) fn of(facts: &Facts) -> Effects {
        let (lowered, count) = (facts.lowered, facts.lowered.program.preds.len());
        let mut graph = DiGraph::<(), ()>::with_capacity(count, facts.index.calls.edges.len());
        (0..count).for_each(|_| _ = graph.add_node(()));
        let mut callers = vec![Vec::new(); count];
        for &(clause, callee) in &facts.index.calls.edges {
            let known = &mut callers[callee as usize];
            known.extend(Some(clause).filter(|it| known.last() != Some(it)));
            if let Some(caller) = lowered.program.pred_of(clause) {
                graph.add_edge(NodeIndex::from(caller), NodeIndex::from(callee), ());
            }
        }
        let is_pure_itself = |pred: &crate::program::Pred| {
            !(pred.open || pred.rewritten || pred.clauses.is_empty())
                && pred.clauses.iter().all(|&id| {
                    let body = lowered.ir.clause(id).body.as_ref();
                    body.is_none_or(|it| is_pure(lowered, &lowered.site(id), it, |_| true))
                })
        };
        let mut is_pure = tasks::map(&lowered.program.preds, is_pure_itself);
        let mut components = vec![0; count];
        // Callees come first.
        for (index, members) in kosaraju_scc(&graph).iter().enumerate() {
            let mut reached = members.iter().flat_map(|&it| graph.neighbors(it).chain([it]));
            let are_pure = reached.all(|it| is_pure[it.index()]);
            for member in members {
                (components[member.index()], is_pure[member.index()]) = (index as u32, are_pure);
            }
        }
        Effects { components, is_pure, callers, data: OnceLock::new() }
    }

    /// The clauses that call a predicate.
    pub fn callers(&self, pred: PredId) -> &[ClauseId] {
        &self.callers[pred as usize]
    }

    pub fn is_pure(&self, lowered: Lowered, site: &Site, goal: &Goal) -> bool {
        is_pure(lowered, site, goal, |pred| self.is_pure[pred as usize])
    }

    /// Whether they are one predicate, or each may lead to the other.
    pub fn are_together(&self, one: PredId, other: PredId) -> bool {
        self.components[one as usize] == self.components[other as usize]
    }
}

/// `is_own_pure` answers for the program's predicates. A goal that asks whether a variable is
/// unbound may answer differently once it has been run.
fn is_pure(
    lowered: Lowered,
    site: &Site,
    goal: &Goal,
    is_own_pure: impl Fn(PredId) -> bool,
) -> bool {
    let (program, terms) = (lowered.program, site.terms);
    let is_changing = |term| terms.callable(term).is_some_and(|it| CHANGING.contains(&it.0.text()));
    let is_plain = |goal: &Goal| match &goal.kind {
        Kind::Call(call) => match (call.primitive, call.callee) {
            (Some(Primitive::Var), _) => false,
            (Some(Primitive::Is | Primitive::Compare(_)), _) => {
                !terms.subterms(goal.term).any(is_changing)
            }
            (Some(_), _) => true,
            (None, Callee::Pred(pred)) if program.scope(program.pred(pred).scope).is_prelude => {
                lowered.declarations.own(pred).is_some_and(|it| it.behaviour().pure)
            }
            (None, Callee::Pred(pred)) => is_own_pure(pred),
            (None, _) => false,
        },
        Kind::CallVar { .. }
        | Kind::PhraseVar { .. }
        | Kind::Later(_)
        | Kind::Opaque
        | Kind::TooDeep => false,
        _ => true,
    };
    let mut all = true;
    goal.walk(&mut |part| all = all && is_plain(part));
    all
}
