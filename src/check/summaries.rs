//! The components of the call graph, and the summary of each undeclared predicate in them. A
//! component's height is one more than that of the highest it calls.

use crate::flow::{Inferences, Knowledge, Summary};
use crate::program::PredId;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use std::sync::OnceLock;

const NOT_INFERRED: u32 = u32::MAX;

pub(super) struct Summaries {
    pub all: Vec<OnceLock<Box<Summary>>>,
    pub heights: Vec<u32>,
    /// The components of the call graph, callees first.
    pub components: Vec<Vec<PredId>>,
}

impl Summaries {
    pub fn order(count: usize, calls: &[(Option<PredId>, PredId)]) -> Summaries {
        let mut graph = DiGraph::<PredId, ()>::with_capacity(count, calls.len());
        let mut nodes = vec![NodeIndex::end(); count];
        for &(caller, callee) in calls {
            let mut node = |pred: PredId| {
                if nodes[pred as usize] == NodeIndex::end() {
                    nodes[pred as usize] = graph.add_node(pred);
                }
                nodes[pred as usize]
            };
            if let (callee, Some(caller)) = (node(callee), caller.map(node)) {
                graph.add_edge(caller, callee, ());
            }
        }
        let mut heights = vec![NOT_INFERRED; count];
        let each = |nodes: Vec<NodeIndex>| {
            let callees = nodes
                .iter()
                .flat_map(|&node| graph.neighbors(node))
                .map(|it| heights[graph[it] as usize]);
            let height = callees.filter(|&it| it != NOT_INFERRED).max().map_or(0, |it| it + 1);
            let mut preds: Vec<PredId> = nodes.into_iter().map(|node| graph[node]).collect();
            preds.sort_unstable();
            preds.iter().for_each(|&pred| heights[pred as usize] = height);
            preds
        };
        let mut components: Vec<Vec<PredId>> = kosaraju_scc(&graph).into_iter().map(each).collect();
        components.sort_unstable_by_key(|it| (heights[it[0] as usize], it[0]));
        Summaries { all: (0..count).map(|_| OnceLock::new()).collect(), heights, components }
    }

    pub fn get(&self, pred: PredId) -> Option<&Summary> {
        self.all[pred as usize].get().map(Box::as_ref)
    }
}

impl Inferences for Summaries {
    fn of(&self, pred: PredId) -> Knowledge<'_> {
        self.get(pred).map_or(Knowledge::Nothing, Knowledge::Inferred)
    }
}

/// What a component sees while it is being inferred.
#[derive(Clone, Copy)]
pub(super) struct Within<'a> {
    pub summaries: &'a Summaries,
    pub component: &'a [PredId],
    /// The component's own summaries from the pass before; empty in the first.
    pub found: &'a [Summary],
}

impl Inferences for Within<'_> {
    fn of(&self, pred: PredId) -> Knowledge<'_> {
        let heights = &self.summaries.heights;
        match self.component.binary_search(&pred) {
            Ok(at) => self.found.get(at).map_or(Knowledge::Pending, Knowledge::Inferred),
            Err(_) if heights[pred as usize] < heights[self.component[0] as usize] => {
                self.summaries.of(pred)
            }
            Err(_) => Knowledge::Nothing,
        }
    }
}
