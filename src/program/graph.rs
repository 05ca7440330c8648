//! The files that have been read, and which loads which.

use super::key::Key;
use super::library::Library;
use super::settings::is_types_file;
use super::unit::Unit;
use crate::source::FileId;
use crate::syntax::Atom;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, DfsPostOrder, Reversed};
use rustc_hash::FxHashSet;
use std::path::PathBuf;
use std::sync::Arc;

/// What a load means.
#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    File(FileId),
    /// A file that stands for a standard library, and the prelude's declarations of that library.
    Described(FileId, FileId),
    /// A standard library that is known only from the index.
    Index(&'static Library),
    Missing,
    /// Its name or its folder is known only as the program runs.
    Computed,
}

impl Target {
    pub fn file(self) -> Option<FileId> {
        match self {
            Target::File(file) | Target::Described(file, _) => Some(file),
            _ => None,
        }
    }
}

/// The other files that one file leads to.
#[derive(Clone, Debug, Default)]
pub(super) struct Links {
    /// One for each of the unit's loads.
    pub targets: Vec<Target>,
    /// The declarations beside a program, or the program beside declarations.
    pub companion: Option<FileId>,
    /// The file that it tests, going by its name.
    pub tested: Option<FileId>,
    /// The prelude's files that it needs without loading them.
    pub mentioned: Vec<FileId>,
}

impl Links {
    pub fn loads(&self) -> impl Iterator<Item = FileId> {
        self.targets.iter().filter_map(|target| target.file())
    }

    pub fn all(&self) -> impl Iterator<Item = FileId> {
        let declarations = self.targets.iter().filter_map(|target| match *target {
            Target::Described(_, declarations) => Some(declarations),
            _ => None,
        });
        let implied = self.companion.into_iter().chain(self.tested);
        self.loads().chain(declarations).chain(implied).chain(self.mentioned.iter().copied())
    }

    pub fn renumbered(&self, number: impl Fn(FileId) -> FileId) -> Links {
        let target = |&target| match target {
            Target::File(file) => Target::File(number(file)),
            Target::Described(file, types) => Target::Described(number(file), number(types)),
            other => other,
        };
        Links {
            targets: self.targets.iter().map(target).collect(),
            companion: self.companion.map(&number),
            tested: self.tested.map(&number),
            mentioned: self.mentioned.iter().copied().map(&number).collect(),
        }
    }
}

#[derive(Clone)]
pub(crate) struct File {
    pub identity: PathBuf,
    pub unit: Arc<Unit>,
    /// Its position in the prelude, if it is built in.
    pub prelude: Option<usize>,
    /// The standard library that it is the source of.
    pub(super) library: Option<&'static Library>,
    pub(super) links: Arc<Links>,
}

impl File {
    pub fn companion(&self) -> Option<FileId> {
        self.links.companion
    }

    pub(super) fn is_sidecar(&self) -> bool {
        self.links.companion.is_some() && is_types_file(&self.identity)
    }

    /// A module, or declarations that stand alone: loading it imports it.
    pub(super) fn is_importable(&self) -> bool {
        !self.is_sidecar() && (self.unit.module.is_some() || is_types_file(&self.identity))
    }
}

/// The files of one check.
#[derive(Default)]
pub(crate) struct Loaded {
    pub files: Vec<File>,
    /// The files asked for, in that order.
    pub named: Vec<FileId>,
    pub system: Vec<FileId>,
    pub extra: Vec<FileId>,
    /// What any file of the project, here or not, adds to a module that it names.
    pub(super) contributions: FxHashSet<(Atom, Key)>,
    /// The directives that any file of the project expands.
    pub(super) expanded: FxHashSet<Key>,
    /// The folders of the project in which most files are ASP.
    pub(super) asp_folders: FxHashSet<PathBuf>,
}

/// The files that a check may need, by their numbers in the loader.
pub(super) struct Closure {
    pub files: Vec<Option<File>>,
    pub graph: Graph,
}

impl Closure {
    /// The files that bear on the named ones without being loaded by them: the scripts that lead to
    /// them, the modules that they are parts of, the modules that they name, and the files with
    /// rules for their messages.
    pub fn context_of(&self, named: &[FileId]) -> Vec<FileId> {
        let file = |id: FileId| self.files[id as usize].as_ref();
        let is_module = |id: FileId| file(id).is_some_and(File::is_importable);
        let tested = named.iter().filter_map(|&id| file(id)?.links.tested);
        let above = self.graph.above(named.iter().copied().chain(tested));
        let parts = above.into_iter().filter(|&id| !is_module(id));
        let mut context: Vec<FileId> =
            parts.flat_map(|id| self.graph.parents(id).chain([id])).collect();
        let units = named.iter().filter_map(|&id| file(id));
        let qualifiers: FxHashSet<Atom> =
            units.clone().flat_map(|it| it.unit.qualifiers.clone()).collect();
        let print = Atom::new("print_message");
        let printing: Vec<&File> = units.filter(|it| it.unit.names.contains(&print)).collect();
        let is_printed = |name: &Atom| printing.iter().any(|it| it.unit.names.contains(name));
        let is_named = |it: &File| {
            it.unit.module.is_some_and(|name| qualifiers.contains(&name))
                || it.unit.messages.iter().any(is_printed)
        };
        context
            .extend((0..self.files.len() as FileId).filter(|&id| file(id).is_some_and(is_named)));
        context.sort_by_key(|&id| file(id).map(|it| &it.identity));
        context.dedup();
        context
    }

    /// A module that nothing loads is loaded from the top level, so the modules below it can call
    /// its exports through `user`. Gives those that the named modules mention and do not define.
    pub fn imported_into_user(&self, named: &[FileId]) -> FxHashSet<(Atom, Key)> {
        let file = |id: FileId| self.files[id as usize].as_ref();
        let is_named: FxHashSet<FileId> = named.iter().copied().collect();
        let mut found = FxHashSet::default();
        for top in self.graph.above(named.iter().copied()) {
            let is_top = |it: &&File| {
                !it.unit.exports.is_empty()
                    && self
                        .graph
                        .parents(top)
                        .all(|by| file(by).is_none_or(|it| it.links.loads().all(|it| it != top)))
            };
            let Some(exports) = file(top).filter(is_top).map(|it| &it.unit.exports) else {
                continue;
            };
            let below =
                self.graph.below([top]).into_iter().skip(1).filter(|it| is_named.contains(it));
            for unit in below.filter_map(file).map(|it| &it.unit) {
                let is_own = |key| unit.clauses.iter().any(|it| it.key == Some(key));
                let used =
                    exports.iter().filter(|it| unit.names.contains(&it.0.name) && !is_own(it.0));
                found.extend(used.filter_map(|it| Some((unit.module?, it.0))));
            }
        }
        found
    }
}

/// A directed graph over files or scopes, whose nodes have their numbers.
pub(super) struct Graph(DiGraph<(), ()>);

impl Graph {
    pub fn new(nodes: usize, edges: impl IntoIterator<Item = (u32, u32)>) -> Graph {
        let mut graph = DiGraph::new();
        (0..nodes).for_each(|_| _ = graph.add_node(()));
        graph.extend_with_edges(edges);
        Graph(graph)
    }

    fn search(&self, starts: impl IntoIterator<Item = u32>) -> Dfs<NodeIndex, Visited> {
        let mut search = Dfs::empty(&self.0);
        search.stack.extend(starts.into_iter().map(NodeIndex::from));
        search.stack.reverse();
        search
    }

    /// The starts and all that they lead to, depth first and in the order of the edges.
    pub fn below(&self, starts: impl IntoIterator<Item = u32>) -> Vec<u32> {
        let mut search = self.search(starts);
        std::iter::from_fn(|| search.next(&self.0)).map(|node| node.index() as u32).collect()
    }

    /// The starts and all that lead to them.
    pub fn above(&self, starts: impl IntoIterator<Item = u32>) -> Vec<u32> {
        let mut search = self.search(starts);
        let next = || search.next(Reversed(&self.0));
        std::iter::from_fn(next).map(|node| node.index() as u32).collect()
    }

    /// The nodes with an edge to this one.
    pub fn parents(&self, node: u32) -> impl Iterator<Item = u32> {
        self.0.neighbors_directed(node.into(), petgraph::Incoming).map(|it| it.index() as u32)
    }

    /// Every node after those that it leads to, cycles aside.
    pub fn post_order(&self) -> Vec<u32> {
        let mut search = DfsPostOrder::empty(&self.0);
        let mut order = Vec::new();
        for start in self.0.externals(petgraph::Incoming).chain(self.0.node_indices()) {
            search.move_to(start);
            order.extend(std::iter::from_fn(|| search.next(&self.0)).map(|it| it.index() as u32));
        }
        order
    }
}

type Visited = <DiGraph<(), ()> as petgraph::visit::Visitable>::Map;
