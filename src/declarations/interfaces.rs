//! Module signatures: the translucent sums of Harper and Lillibridge. Inside a signature, its own
//! types are members of parameter 0, the module that it describes.

use super::signature::{Authority, Declared, Signature};
use super::type_declarations::{Body, split, type_head};
use super::validate::cycles;
use super::{Builder, Item};
use crate::diagnostics::problem::{Fault, Form};
use crate::program::{Key, Keyword, PredHead, ScopeId};
use crate::source::Place;
use crate::syntax::Atom;
use crate::types::{Con, Has, Head, Interface, Order, Ty, Types};
use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;

pub(crate) struct ModuleSignature {
    pub con: Con,
    pub place: Place,
    /// The place of each of the types that [`Interface`] lists.
    pub types: Vec<Place>,
    pub preds: Vec<Declared>,
}

impl ModuleSignature {
    pub fn pred(&self, key: Key) -> Option<&Declared> {
        self.preds.iter().find(|it| it.key == key)
    }
}

#[derive(Default)]
pub(crate) struct Interfaces {
    pub(super) all: Vec<ModuleSignature>,
    /// Each `:- implements`.
    pub(super) implemented: Vec<(ScopeId, Con, Place)>,
}

impl Interfaces {
    pub fn get(&self, con: Con) -> Option<&ModuleSignature> {
        self.all.iter().find(|it| it.con == con)
    }

    fn get_mut(&mut self, con: Con) -> Option<&mut ModuleSignature> {
        self.all.iter_mut().find(|it| it.con == con)
    }

    /// The signatures that a module says it implements, each with the place where it says so.
    pub fn of_module(&self, scope: ScopeId) -> impl Iterator<Item = (Con, Place)> {
        self.implemented.iter().filter(move |it| it.0 == scope).map(|it| (it.1, it.2))
    }
}

impl Declared {
    /// A signature's predicate as a member of one module.
    pub fn of_module(&self, order: &Order, module: Ty) -> Declared {
        let mut declared = self.clone();
        for signature in &mut declared.signatures {
            let mut values: Types = (0..signature.scheme.params.len()).map(Ty::param).collect();
            values[0] = module;
            let member = |ty: Ty| resolve_members(order, ty.substitute(&values));
            let mut scheme = signature.scheme.clone();
            scheme.shape = member(scheme.shape);
            scheme.params.iter_mut().for_each(|param| param.occurrences = 0);
            let fresh = Signature::new(order, scheme, signature.place, Default::default());
            (signature.scheme, signature.erased) = (fresh.scheme, fresh.erased);
            (signature.pattern, signature.narrow) = (fresh.pattern, member(signature.narrow));
        }
        declared
    }
}

/// Writes each type of a named module as the constructor that it is.
fn resolve_members(order: &Order, ty: Ty) -> Ty {
    ty.replace(
        Has::MODULE,
        &mut |part| match (part.head(), part.args().first().map(|it| it.head())) {
            (Head::Member(_), Some(Head::Named(_))) => {
                Some(order.unfold(part)?.map_args(|arg| resolve_members(order, arg)))
            }
            _ => None,
        },
    )
}

impl Builder<'_> {
    fn signature_con(&self, item: Item, name: Atom) -> Con {
        let owner = self.program.scope(item.part.scope).owner;
        Con::new(Atom::new(&format!("signature in {}", owner.text())), name, 0)
    }

    pub(super) fn name_signatures(&mut self) {
        let mut open: Option<(Atom, Place)> = None;
        let mut faults = Vec::new();
        let concerned = |it: &&Item| {
            it.declaration.signature.is_some()
                || matches!(it.declaration.keyword, Keyword::BeginSignature | Keyword::EndSignature)
        };
        for &item in self.items.iter().filter(concerned) {
            let terms = self.program.unit(item.part.file).terms();
            let (body, place) =
                (item.declaration.body, self.program.place(item.part.file, item.declaration.body));
            let con = item.declaration.signature.map(|name| self.signature_con(item, name));
            match (item.declaration.keyword, con) {
                (Keyword::BeginSignature, Some(con)) => {
                    let unclosed = open.replace((con.name, place));
                    faults.extend(unclosed.map(|it| (Form::SignatureEnd, it.1)));
                    self.name_signature(item.part.scope, con, place);
                }
                (Keyword::BeginSignature, None) => faults.push((Form::SignatureName, place)),
                (Keyword::EndSignature, _) => {
                    if open.take().map(|it| it.0) != terms.atom(body) {
                        faults.push((Form::SignatureEnd, place));
                    }
                }
                (Keyword::Type, Some(con)) => {
                    let (head, body) = split(terms, body);
                    match (type_head(terms, head), body) {
                        (Some((key, _)), Body::None | Body::Alias(_)) => {
                            self.name_member(con, key, place)
                        }
                        _ => faults.push((Form::SignatureItem, place)),
                    }
                }
                (Keyword::Pred, _) => {}
                _ => faults.push((Form::SignatureItem, place)),
            }
        }
        faults.extend(open.map(|it| (Form::SignatureEnd, it.1)));
        faults.into_iter().for_each(|(form, place)| self.report(Fault::Malformed(form).at(place)));
    }

    fn name_signature(&mut self, scope: ScopeId, con: Con, place: Place) {
        let earlier = self.out.names.add_signature(scope, con).and(self.out.interfaces.get(con));
        if let Some(first) = earlier.map(|it| it.place) {
            return self.report(Fault::Duplicate { key: Key::new(con.name, 0), first }.at(place));
        }
        let signature = ModuleSignature { con, place, types: Vec::new(), preds: Vec::new() };
        self.out.interfaces.all.push(signature);
        self.out.hierarchy.interfaces.insert(con, Interface::default());
    }

    fn name_member(&mut self, signature: Con, key: Key, place: Place) {
        let interface = self.out.hierarchy.interfaces.entry(signature).or_default();
        interface.types.push((key.name, key.arity as usize, None));
        self.out.interfaces.get_mut(signature).into_iter().for_each(|it| it.types.push(place));
    }

    pub(super) fn define_signatures(&mut self) {
        for &item in self.items {
            let Some(con) = item.declaration.signature.map(|name| self.signature_con(item, name))
            else {
                continue;
            };
            match item.declaration.keyword {
                Keyword::Type => self.define_transparent_type(item, con),
                Keyword::Pred => self.define_promised_predicates(item, con),
                _ => {}
            }
        }
        self.break_signature_cycles();
        for item in self.items(&[Keyword::Implements]) {
            let found = self.read(item, |reader, _| reader.signature(item.declaration.body));
            let place = self.program.place(item.part.file, item.declaration.goal);
            self.out.interfaces.implemented.extend(found.map(|con| (item.part.scope, con, place)));
        }
    }

    fn define_transparent_type(&mut self, item: Item, con: Con) {
        let terms = self.program.unit(item.part.file).terms();
        let (head, Body::Alias(body)) = split(terms, item.declaration.body) else { return };
        let Some((key, params)) = type_head(terms, head) else { return };
        let definition = self.read(item, |reader, _| {
            reader.enter(con);
            reader.bind_params(&params);
            reader.alias(body)
        });
        let types =
            self.out.hierarchy.interfaces.get_mut(&con).into_iter().flat_map(|it| &mut it.types);
        types.filter(|it| Key::new(it.0, it.1) == key).for_each(|it| it.2 = Some(definition));
    }

    fn define_promised_predicates(&mut self, item: Item, con: Con) {
        for head in PredHead::all(self.program.unit(item.part.file).terms(), item.declaration) {
            let signature = self.read(item, |reader, order| {
                reader.enter(con);
                reader.predicate(order, &head)
            });
            let order = Order::new(&self.out.hierarchy);
            let Some(((signature, key), whole)) =
                signature.zip(head.key).zip(self.out.interfaces.get_mut(con))
            else {
                continue;
            };
            match whole.preds.iter_mut().find(|it| it.key == key) {
                Some(declared) => declared.add(signature),
                None => whole.preds.push(Declared::new(key, Authority::Checked, signature)),
            }
            whole.preds.iter_mut().filter(|it| it.key == key).for_each(|it| it.settle(&order));
        }
    }

    /// A signature may not mention itself, nor a transparent type be defined as itself.
    fn break_signature_cycles(&mut self) {
        let mut graph = DiGraph::<(Con, Option<usize>), ()>::new();
        let mut nodes = FxHashMap::default();
        let mut edge = |from, to| {
            let [from, to] =
                [from, to].map(|it| *nodes.entry(it).or_insert_with(|| graph.add_node(it)));
            graph.update_edge(from, to, ());
        };
        for signature in &self.out.interfaces.all {
            let (con, types) =
                (signature.con, &self.out.hierarchy.interfaces[&signature.con].types);
            let shapes =
                signature.preds.iter().flat_map(|it| &it.signatures).map(|it| it.scheme.shape);
            for ty in shapes.chain(types.iter().filter_map(|it| it.2)) {
                ty.walk(&mut |part| {
                    if let Head::Module(other) = part.head() {
                        edge((con, None), (other, None));
                    }
                });
            }
            for (index, definition) in
                types.iter().enumerate().filter_map(|(at, it)| Some((at, it.2?)))
            {
                for member in definition.members() {
                    let named = types.iter().position(|it| {
                        member.head() == Head::Member(it.0) && member.args().len() == it.1 + 1
                    });
                    named
                        .into_iter()
                        .for_each(|other| edge((con, Some(index)), (con, Some(other))));
                }
            }
        }
        for cycle in cycles(&graph) {
            let members: Vec<_> = cycle.iter().map(|&node| graph[node]).collect();
            let Some((&(_, index), signature)) =
                members.last().and_then(|it| Some((it, self.out.interfaces.get(it.0)?)))
            else {
                continue;
            };
            let place = index.map_or(signature.place, |index| signature.types[index]);
            let mut named = Vec::new();
            for (con, index) in members {
                let entry = index.and_then(|index| {
                    self.out.hierarchy.interfaces.get_mut(&con)?.types.get_mut(index)
                });
                named.push(entry.map_or(con, |entry| {
                    entry.2 = Some(Ty::UNKNOWN);
                    Con::new(con.owner, entry.0, entry.1)
                }));
            }
            let fault = if index.is_some() { Fault::CyclicAlias } else { Fault::CyclicSignature };
            self.report(fault(named).at(place));
        }
    }
}
