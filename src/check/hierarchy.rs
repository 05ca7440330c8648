//! `poterm hierarchy`: the order on the constructors that some files declare, and those above them.

use super::workspace::{Failure, Printed, Workspace};
use crate::syntax::{Atom, atom};
use crate::types::{Con, Edge, Head, Hierarchy, Style, Ty};
use rustc_hash::FxHashSet;
use std::fmt::Write;
use std::path::PathBuf;

/// Deeper types are indented no further.
const DEEPEST: usize = 32;

struct Picture<'a> {
    hierarchy: &'a Hierarchy,
    /// In the order declared.
    cons: Vec<Con>,
    shown: FxHashSet<Con>,
}

impl Workspace {
    pub fn hierarchy(&mut self, paths: &[PathBuf], dot: bool) -> Result<Printed, Failure> {
        let linked = self.analyse(paths)?;
        let hierarchy = &linked.declarations.hierarchy;
        let nominal = || hierarchy.definitions().filter(|it| it.alias.is_none());
        let is_own = |file| {
            linked.is_reported(file)
                || linked.program.scope(linked.program.extra).files.contains(&file)
        };
        let mut pending: Vec<Con> =
            nominal().filter(|it| is_own(it.place.file)).map(|it| it.con).collect();
        pending.extend(
            hierarchy
                .graph
                .edge_weights()
                .filter(|it| is_own(it.place.file))
                .filter_map(|it| it.sub.con()),
        );
        if pending.is_empty() {
            pending.extend(nominal().filter(|it| it.con.owner == atom::SYSTEM).map(|it| it.con));
        }
        pending.extend(hierarchy.basics.term.con().filter(|_| hierarchy.has_top));
        let mut shown = FxHashSet::default();
        while let Some(con) = pending.pop() {
            if shown.insert(con) {
                pending.extend(hierarchy.supertypes(con).filter_map(|edge| edge.sup.con()));
            }
        }
        let cons = nominal().map(|it| it.con).filter(|con| shown.contains(con)).collect();
        let picture = Picture { hierarchy, cons, shown };
        Ok(Printed {
            text: if dot { picture.dot() } else { picture.tree() },
            report: linked.report(linked.declaration_problems()),
        })
    }
}

impl Picture<'_> {
    /// A type over the parameters of `con`, by their declared names if those differ.
    fn show(&self, con: Con, ty: Ty) -> String {
        let names: &[Atom] = self.hierarchy.get(con).map_or(&[], |it| &it.params);
        let distinct = names
            .iter()
            .enumerate()
            .all(|(at, it)| *it != atom::ANONYMOUS && !names[..at].contains(it));
        Style { declaration: true, params: if distinct { names } else { &[] }, ..Style::default() }
            .show(ty)
    }

    /// The edges to draw: the declared ones, and one to `term` from each type that has no other.
    fn edges(&self, con: Con) -> Vec<Edge> {
        let top = self.hierarchy.basics.term;
        let mut edges: Vec<Edge> = self.hierarchy.supertypes(con).copied().collect();
        edges.reverse();
        // `dog ≤ atom` by its constructors would hide `dog ≤ animal` in a tree.
        edges.sort_by_key(|edge| edge.implied);
        if edges.is_empty() && self.hierarchy.has_top && top.con() != Some(con) {
            edges.push(Edge {
                sub: con.generic(),
                sup: top,
                place: Default::default(),
                implied: true,
                reach: None,
            });
        }
        edges
    }

    /// The supertype, and for each of its arguments the position in the subtype that gives it.
    fn injection(&self, con: Con, edge: &Edge) -> Option<String> {
        let position = |&arg: &Ty| match arg.head() {
            Head::Param(index) => (index + 1).to_string(),
            _ => self.show(con, arg),
        };
        let positions: Vec<String> = edge.sup.args().iter().map(position).collect();
        (!positions.is_empty())
            .then(|| format!("=< {}, ι = [{}]", self.show(con, edge.sup), positions.join(", ")))
    }

    fn tree(&self) -> String {
        let mut children: rustc_hash::FxHashMap<Con, Vec<(Con, Edge)>> = Default::default();
        for &con in &self.cons {
            for edge in self.edges(con) {
                edge.sup
                    .con()
                    .into_iter()
                    .for_each(|sup| children.entry(sup).or_default().push((con, edge)));
            }
        }
        let roots = self.cons.iter().rev().filter(|&&con| self.edges(con).is_empty());
        let mut pending: Vec<(Con, Option<Edge>, String, bool)> =
            roots.map(|&con| (con, None, String::new(), true)).collect();
        let (mut text, mut expanded) = (String::new(), FxHashSet::default());
        while let Some((con, edge, indent, is_last)) = pending.pop() {
            let below = children.get(&con).map_or(&[][..], Vec::as_slice);
            let is_new = expanded.insert(con);
            let (branch, trunk) = match (edge, is_last) {
                (None, _) => ("", ""),
                (_, true) => ("└── ", "    "),
                (_, false) => ("├── ", "│   "),
            };
            let remark = match edge {
                None => Some("(root)".to_owned()),
                Some(edge) => self.injection(con, &edge),
            };
            let unwraps = self
                .hierarchy
                .get(con)
                .and_then(|it| it.unwraps)
                .map(|index| format!("=< {}", self.show(con, Ty::param(index))));
            let again = (!is_new && !below.is_empty()).then(|| "(see above)".to_owned());
            let remarks: String = [remark, unwraps, again]
                .into_iter()
                .flatten()
                .map(|it| format!("  {it}"))
                .collect();
            _ = writeln!(
                text,
                "{indent}{branch}{}{remarks}",
                self.show(con, edge.map_or(con.generic(), |it| it.sub))
            );
            let indent = if indent.chars().count() < 4 * DEEPEST { indent + trunk } else { indent };
            let next = below.iter().enumerate().rev().filter(|_| is_new);
            pending.extend(next.map(|(at, &(sub, edge))| {
                (sub, Some(edge), indent.clone(), at + 1 == below.len())
            }));
        }
        text
    }

    fn dot(&self) -> String {
        let quoted =
            |text: String| format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""));
        let number = |con: Con| self.hierarchy.node(con).index();
        let mut text = String::from("digraph hierarchy {\n  rankdir = BT;\n");
        for &con in &self.cons {
            let edges = self.edges(con);
            let shape = if edges.is_empty() { ", peripheries = 2" } else { "" };
            _ = writeln!(
                text,
                "  t{} [label = {}{shape}];",
                number(con),
                quoted(self.show(con, con.generic()))
            );
            for (edge, sup) in edges.iter().filter_map(|edge| {
                Some((edge, edge.sup.con().filter(|it| self.shown.contains(it))?))
            }) {
                let label = self
                    .injection(con, edge)
                    .map_or(String::new(), |it| format!(" [label = {}]", quoted(it)));
                _ = writeln!(text, "  t{} -> t{}{label};", number(con), number(sup));
            }
        }
        text + "}\n"
    }
}
