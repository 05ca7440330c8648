//! `:- subtype`, in the five forms of Leontiev, Özsu and Szafron, and the edges that a type's
//! constructors imply.

use super::{Builder, Elaborator};
use crate::diagnostics::problem::{Fault, Form};
use crate::program::{Keyword, ScopeId};
use crate::source::Place;
use crate::syntax::{Atom, TermId, atom};
use crate::types::{Con, Edge, Func, Has, Head, Order, Scheme, Ty, Types};
use petgraph::algo::toposort;

/// What a declaration adds to the hierarchy.
enum Addition {
    Edge(Edge),
    Unwraps(Con, usize),
    Func(Func),
}

impl Elaborator<'_> {
    fn subtype(&mut self, order: &Order, term: TermId) -> Vec<Addition> {
        let terms = self.terms;
        let Some((left, right)) =
            terms.binary(term, atom::AT_MOST).or(terms.binary(term, atom::LESS))
        else {
            self.malformed(term, Form::Subtype);
            return Vec::new();
        };
        let sub = self.ty(left);
        let on_left = self.params.len();
        let sup = order.expand(self.ty(right));
        let mut counts = vec![[0; 2]; self.params.len()];
        sub.each_param(&mut |index| counts[index][0] += 1);
        sup.each_param(&mut |index| counts[index][1] += 1);
        if let Some(new) = self.params.get(on_left) {
            self.fault(right, Fault::NewParameter(new.name));
        } else if let Some(twice) = counts.iter().position(|it| it[0] > 1 || it[1] > 1) {
            self.fault(
                if counts[twice][0] > 1 { left } else { right },
                Fault::NotInjective(self.params[twice].name),
            );
        } else if !sub.is_gradual() && !sup.is_gradual() {
            let each = |member| self.addition(member, sup, [term, left, right]);
            return order.alternatives(sub).into_iter().filter_map(each).collect();
        }
        Vec::new()
    }

    fn addition(
        &mut self,
        sub: Ty,
        sup: Ty,
        [whole, left, right]: [TermId; 3],
    ) -> Option<Addition> {
        let place = self.place(whole);
        let nested = |arg: &Ty| arg.has(Has::PARAM) && !matches!(arg.head(), Head::Param(_));
        // Number the parameters by their position on the left.
        let position = |index| sub.args().iter().position(|&arg| arg == Ty::param(index));
        let renamed: Types =
            (0..self.params.len()).map(|it| position(it).map_or(Ty::UNKNOWN, Ty::param)).collect();
        match (sub.head(), sup.substitute(&renamed)) {
            (Head::Functor(_) | Head::Range(..), result)
                if sub.args().is_empty() && result.con().is_some() =>
            {
                Some(Addition::Func(Func {
                    scheme: Scheme { shape: sub, params: Box::default() },
                    result,
                    place,
                    reach: None,
                }))
            }
            (Head::Con(con), sup) if !sub.args().iter().any(nested) => match sup.head() {
                Head::Con(_) => Some(Addition::Edge(Edge {
                    sub: sub.substitute(&renamed),
                    sup,
                    place,
                    implied: false,
                    reach: None,
                })),
                Head::Param(index) => Some(Addition::Unwraps(con, index as usize)),
                _ => {
                    self.malformed(right, Form::SubtypeSide);
                    None
                }
            },
            _ => {
                self.malformed(left, Form::SubtypeSide);
                None
            }
        }
    }
}

/// What all the terms of a type are, so far as its constructors and subtypes go.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    Nothing,
    All(Ty),
    Mixed,
}

impl Content {
    fn and(self, other: Content) -> Content {
        match (self, other) {
            (Content::Nothing, it) | (it, Content::Nothing) => it,
            _ if self == other => self,
            _ => Content::Mixed,
        }
    }
}

impl Builder<'_> {
    pub(super) fn define_subtypes(&mut self) {
        let mut additions = Vec::new();
        for item in self.items(&[Keyword::Subtype]) {
            let terms = self.program.unit(item.part.file).terms();
            for term in terms.operands(item.declaration.body, atom::COMMA) {
                let place = self.program.place(item.part.file, term);
                let all = self.read(item, |reader, order| reader.subtype(order, term));
                additions.extend(all.into_iter().map(|it| (item.part.scope, place, it)));
            }
        }
        let mut unwrappers = Vec::new();
        let top = self.out.hierarchy.has_top.then_some(self.out.hierarchy.basics.term);
        for (scope, place, addition) in additions {
            match addition {
                Addition::Edge(edge) if Some(edge.sup) == top && edge.sub != edge.sup => {}
                Addition::Edge(edge) if Some(edge.sub) == top => {
                    let cycle = [edge.sub, edge.sup].into_iter().filter_map(Ty::con).collect();
                    self.findings.problems.push(Fault::SubtypeCycle(cycle).at(place));
                }
                Addition::Edge(edge) => {
                    let reach = self.extend(scope, place, &[edge.sub, edge.sup]);
                    self.out.hierarchy.add_edge(Edge { reach, ..edge });
                }
                Addition::Func(func) => {
                    let reach = self.extend(scope, place, &[func.result]);
                    self.out.hierarchy.add_func(Func { reach, ..func });
                }
                Addition::Unwraps(con, index) => unwrappers.push((place, con, index)),
            }
        }
        let hierarchy = &mut self.out.hierarchy;
        // The infinite chain … ≤ ref(ref(T)) ≤ ref(T) ≤ T must not touch the rest of the order.
        for (place, con, index) in unwrappers {
            let other = hierarchy
                .supertypes(con)
                .chain(hierarchy.subtypes(con))
                .next()
                .map(|edge| edge.place);
            match (other, hierarchy.get_mut(con)) {
                (Some(other), _) => {
                    self.findings.problems.push(Fault::UnwrapperNotAlone { con, other }.at(place))
                }
                (None, Some(definition)) => {
                    definition.unwraps = Some(index);
                    self.unwrappers.push((place, con, index));
                }
                (None, None) => {}
            }
        }
    }

    /// Notes a declaration about these types, and says how far it reaches. One that mentions none
    /// of the scope's own would otherwise change the types of unrelated files.
    pub(super) fn extend(&mut self, id: ScopeId, place: Place, types: &[Ty]) -> Option<Atom> {
        let scope = self.program.scope(id);
        let foreign =
            || types.iter().filter_map(|it| it.con()).filter(|con| con.owner != scope.owner);
        self.extensions.extend(foreign().map(|con| (place, con)));
        let is_global = scope.is_prelude
            || id == self.program.extra
            || self.program.extra_modules.contains(&id);
        let reach = (!is_global && foreign().count() == types.len()).then_some(scope.owner);
        self.out.hierarchy.sees.extend(reach.map(|owner| (owner, owner)));
        reach
    }

    /// A declaration of limited reach goes where the types of its scope do.
    pub(super) fn spread_reach(&mut self) {
        let (program, sees) = (self.program, &mut self.out.hierarchy.sees);
        let declarers: Vec<Atom> = sees.iter().map(|it| it.1).collect();
        for id in (0..program.scopes.len() as ScopeId).filter(|_| !declarers.is_empty()) {
            let sources = program.type_sources(id);
            for &source in sources.iter().chain(&program.scope(id).users) {
                let source = program.scope(source).owner;
                if declarers.contains(&source) {
                    sees.insert((program.scope(id).owner, source));
                    self.out.with_own_view.insert(id);
                }
            }
        }
    }

    /// A type whose constructors are all atoms is below `atom`; likewise integers and compounds.
    pub(super) fn imply_kinds(&mut self) {
        let hierarchy = &self.out.hierarchy;
        let Some(upwards) = toposort(&hierarchy.graph, None).ok().filter(|_| hierarchy.has_top)
        else {
            return;
        };
        let basics = &hierarchy.basics;
        let kinds = [basics.atom, basics.integer, basics.compound];
        let mut contents = vec![Content::Nothing; upwards.len()];
        let mut edges = Vec::new();
        for node in upwards {
            let definition = &hierarchy.graph[node];
            let own = definition.funcs.iter().map(|&id| match hierarchy.func(id).scheme.shape {
                shape if shape.head() == Head::Functor(atom::NIL) => Content::Mixed,
                shape if matches!(shape.head(), Head::Range(..)) => Content::All(basics.integer),
                shape => Content::All(if shape.args().is_empty() {
                    basics.atom
                } else {
                    basics.compound
                }),
            });
            let below = hierarchy.subtypes(definition.con).filter_map(|edge| edge.sub.con());
            let content = own
                .chain(below.map(|sub| contents[hierarchy.node(sub).index()]))
                .fold(Content::Nothing, Content::and);
            let is_basic = definition.con.owner == basics.list.owner && definition.funcs.is_empty();
            let is_kind = kinds.iter().any(|kind| kind.con() == Some(definition.con));
            contents[node.index()] =
                if is_basic || is_kind || definition.extensible { Content::Mixed } else { content };
            if let (Content::All(kind), false) =
                (contents[node.index()], definition.funcs.is_empty())
            {
                edges.push(Edge {
                    sub: definition.con.generic(),
                    sup: kind,
                    place: definition.place,
                    implied: true,
                    reach: None,
                });
            }
        }
        edges.into_iter().for_each(|edge| self.out.hierarchy.add_edge(edge));
    }
}
