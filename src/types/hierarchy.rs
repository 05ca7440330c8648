//! The poset of type constructors, and the function symbols that build each type.

use super::{Con, Head, Scheme, Ty};
use crate::program::{Key, KeyMap};
use crate::source::Place;
use crate::syntax::Atom;
use petgraph::Direction;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Variance {
    Co,
    Contra,
    Invariant,
}

impl Variance {
    /// The variance of a place with variance `inner` inside a place with this one.
    pub fn then(self, inner: Variance) -> Variance {
        match (self, inner) {
            (Variance::Invariant, _) | (_, Variance::Invariant) => Variance::Invariant,
            _ if self == inner => Variance::Co,
            _ => Variance::Contra,
        }
    }

    /// The inequalities that `left ≤ right` asks of two arguments at a place with this variance.
    pub fn inequalities(self, left: Ty, right: Ty) -> impl Iterator<Item = (Ty, Ty)> {
        let up = (self != Variance::Contra).then_some((left, right));
        up.into_iter().chain((self != Variance::Co).then_some((right, left)))
    }
}

/// A declaration about types that are all another's holds only in the scope with this owner name
/// and in those that import it. With `None` it holds everywhere.
pub(crate) type Reach = Option<Atom>;

pub(crate) type FuncId = u32;

/// A function symbol's declaration, `f : τ₁ × … × τₖ → τ`.
#[derive(Debug)]
pub(crate) struct Func {
    pub scheme: Scheme,
    pub result: Ty,
    pub place: Place,
    pub reach: Reach,
}

#[derive(Debug)]
pub(crate) struct Definition {
    pub con: Con,
    pub place: Place,
    pub params: SmallVec<[Atom; 2]>,
    pub variances: SmallVec<[Variance; 4]>,
    /// Empty when no parameter has a bound.
    pub bounds: Vec<Option<Ty>>,
    pub alias: Option<Ty>,
    pub funcs: SmallVec<[FuncId; 4]>,
    pub sealed: bool,
    pub extensible: bool,
    /// The parameter that the type is a subtype of, as in `ref(T) =< T`.
    pub unwraps: Option<usize>,
    /// The declaration that hides its constructors and definition outside its owner.
    pub opaque: Option<Place>,
}

impl Definition {
    pub fn new(con: Con, place: Place, params: SmallVec<[Atom; 2]>) -> Self {
        Self {
            con,
            place,
            params,
            variances: SmallVec::from_elem(Variance::Co, con.arity),
            bounds: Vec::new(),
            alias: None,
            funcs: SmallVec::new(),
            sealed: false,
            extensible: false,
            unwraps: None,
            opaque: None,
        }
    }
}

/// `sub ≤ sup`, over the parameters of `sub`'s constructor in order. `sup`'s arguments are the
/// paper's injection ι. An argument of `sub` that is no parameter is a condition.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub sub: Ty,
    pub sup: Ty,
    pub place: Place,
    /// It follows from the constructors, as `color ≤ atom` does, and is hidden with them.
    pub implied: bool,
    pub reach: Reach,
}

/// The types that a signature promises: `None` where one is opaque. In a definition, `Param(0)`
/// is the module and the type's own parameters follow.
#[derive(Debug, Default)]
pub(crate) struct Interface {
    pub types: Vec<(Atom, usize, Option<Ty>)>,
}

/// The constructors that literals and the rules themselves need.
#[derive(Debug)]
pub(crate) struct Basics {
    pub term: Ty,
    pub goal: Ty,
    pub integer: Ty,
    pub float: Ty,
    pub atom: Ty,
    pub string: Ty,
    pub number: Ty,
    pub fraction: Ty,
    pub compound: Ty,
    pub dict: Ty,
    pub callable: Ty,
    pub nonterminal: Ty,
    pub list: Con,
}

#[derive(Debug)]
pub(crate) struct Hierarchy {
    /// An edge runs from a subtype to its supertype.
    pub graph: DiGraph<Definition, Edge>,
    nodes: Vec<NodeIndex>,
    pub basics: Basics,
    /// Every type is below `term`.
    pub has_top: bool,
    pub funcs: Vec<Func>,
    by_name: KeyMap<SmallVec<[FuncId; 4]>>,
    by_integer: FxHashMap<Head, SmallVec<[FuncId; 4]>>,
    /// The bound on each parameter that an alias passes to a bounded one.
    pub alias_bounds: FxHashMap<(Con, usize), Ty>,
    /// Some type has a bounded parameter.
    pub has_bounds: bool,
    /// Constructors that are not below `term` in the module with that owner name.
    pub masks: FxHashSet<(Atom, Con)>,
    /// For each scope that sees declarations of limited [`Reach`]: its owner name, and theirs.
    pub sees: FxHashSet<(Atom, Atom)>,
    pub interfaces: FxHashMap<Con, Interface>,
    /// The modules (`Named`) and signatures (`Module`) that match each signature.
    pub matches: FxHashSet<(Head, Con)>,
    /// Module names, with their owner names.
    pub modules: FxHashMap<Atom, Atom>,
}

impl Hierarchy {
    /// `owner` owns the types of the prelude.
    pub fn new(owner: Atom, has_top: bool) -> Self {
        let con = |name, arity| Con::new(owner, Atom::new(name), arity);
        let basic = |name| con(name, 0).of(&[]);
        let basics = Basics {
            term: basic("term"),
            goal: basic("goal"),
            integer: basic("integer"),
            float: basic("float"),
            atom: basic("atom"),
            string: basic("string"),
            number: basic("number"),
            fraction: basic("fraction"),
            compound: basic("compound"),
            dict: basic("dict"),
            callable: basic("callable"),
            nonterminal: basic("nonterminal"),
            list: con("list", 1),
        };
        Self {
            graph: DiGraph::new(),
            nodes: Vec::new(),
            basics,
            has_top,
            funcs: Vec::new(),
            by_name: KeyMap::default(),
            by_integer: FxHashMap::default(),
            alias_bounds: FxHashMap::default(),
            has_bounds: false,
            masks: FxHashSet::default(),
            sees: FxHashSet::default(),
            interfaces: FxHashMap::default(),
            matches: FxHashSet::default(),
            modules: FxHashMap::default(),
        }
    }

    pub fn define(&mut self, definition: Definition) {
        let index = definition.con.index;
        if self.nodes.len() <= index {
            self.nodes.resize(index + 1, NodeIndex::end());
        }
        self.nodes[index] = self.graph.add_node(definition);
    }

    pub fn node(&self, con: Con) -> NodeIndex {
        self.nodes.get(con.index).copied().unwrap_or_else(NodeIndex::end)
    }

    pub fn get(&self, con: Con) -> Option<&Definition> {
        self.graph.node_weight(self.node(con))
    }

    pub fn get_mut(&mut self, con: Con) -> Option<&mut Definition> {
        let node = self.node(con);
        self.graph.node_weight_mut(node)
    }

    pub fn definitions(&self) -> impl Iterator<Item = &Definition> {
        self.graph.node_weights()
    }

    pub fn add_edge(&mut self, edge: Edge) {
        if let (Some(sub), Some(sup)) = (edge.sub.con(), edge.sup.con())
            && self.get(sub).is_some()
            && self.get(sup).is_some()
        {
            self.graph.add_edge(self.node(sub), self.node(sup), edge);
        }
    }

    pub fn add_func(&mut self, func: Func) {
        let id = self.funcs.len() as FuncId;
        let shape = func.scheme.shape;
        match shape.head() {
            Head::Functor(name) => {
                self.by_name.entry(Key::new(name, shape.args().len())).or_default().push(id)
            }
            integer => self.by_integer.entry(integer).or_default().push(id),
        }
        if let Some(definition) = func.result.con().and_then(|con| self.get_mut(con)) {
            definition.funcs.push(id);
        }
        self.funcs.push(func);
    }

    pub fn func(&self, id: FuncId) -> &Func {
        &self.funcs[id as usize]
    }

    /// Every declaration of a function symbol, in any module.
    pub fn funcs_named(&self, symbol: Head, arity: usize) -> &[FuncId] {
        let ids = match symbol {
            Head::Functor(name) => self.by_name.get(&Key::new(name, arity)),
            integer => self.by_integer.get(&integer),
        };
        ids.map_or(&[], |ids| ids)
    }

    pub fn supertypes(&self, con: Con) -> impl Iterator<Item = &Edge> {
        self.graph.edges_directed(self.node(con), Direction::Outgoing).map(|edge| edge.weight())
    }

    pub fn subtypes(&self, con: Con) -> impl Iterator<Item = &Edge> {
        let edges = self.graph.edges_directed(self.node(con), Direction::Incoming);
        edges.map(|edge| &self.graph[edge.id()])
    }

    pub fn has_subtypes(&self, con: Con) -> bool {
        self.graph.first_edge(self.node(con), Direction::Incoming).is_some()
    }

    pub fn bound(&self, con: Con, index: usize) -> Option<Ty> {
        *self.get(con)?.bounds.get(index)?
    }

    pub fn variance(&self, head: Head, index: usize) -> Variance {
        match head {
            Head::Con(con) => self.get(con).map_or(Variance::Co, |it| it.variances[index]),
            Head::Closure => Variance::Contra,
            Head::Module(_) | Head::Equation(_) => Variance::Invariant,
            Head::Member(_) if index == 0 => Variance::Invariant,
            _ => Variance::Co,
        }
    }

    pub fn list_of(&self, element: Ty) -> Ty {
        self.basics.list.of(&[element])
    }
}
