//! The conditions on the hierarchy as a whole. What breaks one is taken out, so that the order
//! that the rest of the checker sees is a partial order and its aliases unfold.

use super::Builder;
use crate::diagnostics::problem::{Fault, Kind, Limit};
use crate::program::is_prelude_path;
use crate::types::{Con, Edge, Has, Head, Hierarchy, Order, Path, Sense, Ty, View};
use petgraph::algo::{kosaraju_scc, toposort};
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::{FxHashMap, FxHashSet};

/// The sets of nodes that lie on a cycle, each in the order declared.
pub(super) fn cycles<N, E>(graph: &DiGraph<N, E>) -> Vec<Vec<NodeIndex>> {
    let mut components = kosaraju_scc(graph);
    components.retain(|nodes| nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]));
    components.iter_mut().for_each(|nodes| nodes.sort());
    components
}

/// The aliases and parameters of a type that stand under no constructor.
fn unguarded(hierarchy: &Hierarchy, ty: Ty, depth: u32, each: &mut dyn FnMut(Ty)) {
    match ty.head() {
        Head::Union | Head::Meet => {
            ty.args().iter().for_each(|&arg| unguarded(hierarchy, arg, depth, each))
        }
        Head::Param(_) => each(ty),
        Head::Con(con) => {
            let Some(body) = hierarchy.get(con).and_then(|it| it.alias) else { return };
            each(ty);
            if body.has(Has::PARAM) && depth < 4 {
                let mut exposed = FxHashSet::default();
                unguarded(hierarchy, body, depth + 1, &mut |part| _ = exposed.insert(part));
                let args = ty
                    .args()
                    .iter()
                    .enumerate()
                    .filter(|(at, _)| exposed.contains(&Ty::param(*at)));
                args.for_each(|(_, &arg)| unguarded(hierarchy, arg, depth, each));
            }
        }
        _ => {}
    }
}

impl Builder<'_> {
    /// An alias may be recursive only under a constructor.
    pub(super) fn break_alias_cycles(&mut self) {
        let hierarchy = &self.out.hierarchy;
        let mut graph = DiGraph::<Con, ()>::new();
        let aliases = || hierarchy.definitions().filter_map(|it| Some((it.con, it.alias?)));
        let nodes: FxHashMap<Con, NodeIndex> =
            aliases().map(|(con, _)| (con, graph.add_node(con))).collect();
        for (con, body) in aliases() {
            unguarded(hierarchy, body, 0, &mut |part| {
                part.con()
                    .into_iter()
                    .for_each(|next| _ = graph.add_edge(nodes[&con], nodes[&next], ()));
            });
        }
        for cycle in cycles(&graph) {
            let cons: Vec<Con> = cycle.iter().map(|&node| graph[node]).collect();
            let mut place = None;
            for &con in &cons {
                let Some(definition) = self.out.hierarchy.get_mut(con) else { continue };
                (definition.alias, place) = (Some(Ty::UNKNOWN), Some(definition.place));
            }
            self.findings.problems.extend(place.map(|place| Fault::CyclicAlias(cons).at(place)));
        }
    }

    pub(super) fn break_subtype_cycles(&mut self) {
        let graph = &mut self.out.hierarchy.graph;
        let mut doomed = FxHashSet::default();
        for cycle in cycles(graph) {
            let members: FxHashSet<NodeIndex> = cycle.iter().copied().collect();
            let edges = cycle
                .iter()
                .flat_map(|&node| graph.edges(node))
                .filter(|it| members.contains(&it.target()));
            let blamed = |edge: &EdgeReference<'_, Edge>| {
                (self.reported[edge.weight().place.file as usize], edge.id())
            };
            let edges: Vec<_> = edges.collect();
            let Some(last) = edges.iter().max_by_key(|edge| blamed(edge)) else { continue };
            let cons = cycle.iter().map(|&node| graph[node].con).collect();
            self.findings.problems.push(Fault::SubtypeCycle(cons).at(last.weight().place));
            // The prelude's own edges have no cycle, and the rest of the check needs them.
            let is_own = |file| !is_prelude_path(&self.program.unit(file).source.path);
            doomed.extend(
                edges.iter().filter(|edge| is_own(edge.weight().place.file)).map(|edge| edge.id()),
            );
        }
        let mut doomed: Vec<_> = doomed.into_iter().collect();
        doomed.sort();
        // Removing an edge renumbers the last one, so they go from the end.
        doomed.into_iter().rev().for_each(|edge| _ = graph.remove_edge(edge));
    }

    /// Two paths between two constructors must agree, and each constructor must have one root.
    pub(super) fn validate_paths(&mut self) {
        let hierarchy = &self.out.hierarchy;
        let graph = &hierarchy.graph;
        let order = Order::new(hierarchy);
        order.look_from(View::Everything);
        let mut roots: Vec<NodeIndex> = graph.node_indices().collect();
        let mut reaches_parameters = vec![false; roots.len()];
        for node in toposort(graph, None).unwrap_or_default().into_iter().rev() {
            let mut edges: Vec<_> = graph.edges(node).collect();
            edges.sort_by_key(|edge| edge.id());
            let Some((first, others)) = edges.split_first() else { continue };
            let definition = &graph[node];
            reaches_parameters[node.index()] = edges.iter().any(|it| {
                it.weight().sup.args().len() + usize::from(reaches_parameters[it.target().index()])
                    > 0
            });
            roots[node.index()] = roots[first.target().index()];
            let Some(last) = others.last() else { continue };
            let earlier = first.weight().place;
            let apart =
                others.iter().find(|edge| roots[edge.target().index()] != roots[node.index()]);
            if let Some(edge) = apart.filter(|_| !hierarchy.has_top) {
                let (one, other) =
                    (graph[roots[node.index()]].con, graph[roots[edge.target().index()]].con);
                self.findings.problems.push(
                    Fault::NoRoot { sub: definition.con, one, other, earlier }
                        .at(edge.weight().place),
                );
            }
            let place = last.weight().place;
            if reaches_parameters[node.index()] && self.reported[place.file as usize] {
                let fault =
                    disagreement(&order, definition.con).map(|(one, other)| Fault::Incoherent {
                        sub: one.sub,
                        one: one.sup,
                        other: other.sup,
                        params: definition.params.to_vec(),
                        earlier,
                    });
                self.findings.problems.extend(fault.map(|fault| fault.at(place)));
                if order.take_exhausted() {
                    self.findings.problems.push(Kind::Limit(Limit::Order).at(place));
                }
            }
        }
    }

    /// What can be judged only with the whole order at hand.
    pub(super) fn validate_uses(&mut self) {
        let order = Order::new(&self.out.hierarchy);
        order.look_from(View::Everything);
        let mut problems = self.ambiguous_overloads(&order);
        for &(place, con) in &self.extensions {
            let hidden = order.hierarchy.get(con).and_then(|it| it.opaque);
            problems.extend(hidden.map(|hidden| Fault::ExtendsOpaque { con, hidden }.at(place)));
        }
        problems.extend(self.declarations_without_clauses());
        self.findings.problems.append(&mut problems);
    }
}

/// Two paths from `con` that apply to the same type and reach one constructor at different types.
fn disagreement(order: &Order, con: Con) -> Option<(Path, Path)> {
    let mut arrivals: FxHashMap<Head, Vec<Path>> = FxHashMap::default();
    let mut found = None;
    order.ascend(con, |path| {
        let earlier = arrivals.entry(path.sup.head()).or_default();
        let clashes = |other: &&Path| {
            let both = [path.sub, other.sub].map(|it| it.erase(Has::PARAM));
            !order.is_equivalent(path.sup, other.sup)
                && !order.are_disjoint(both[0], both[1], Sense::Nominal)
        };
        found = found.or(earlier.iter().find(clashes).map(|&other| (other, path)));
        earlier.push(path);
        found.is_none()
    });
    found
}
