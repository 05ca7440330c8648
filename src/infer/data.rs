//! `infer --data`: a type for each set of function symbols whose terms flow together. As in ML, a
//! symbol belongs to one type of its file, and each of its arguments has one type. An atom may
//! belong to several. What nothing constrains becomes a parameter.

use super::classes::{ClassId, Classes};
use super::flow::Flow;
use super::names::{Namer, Names};
use super::readable::{SYMBOLS, anything, nameable, readable, with_others};
use super::signature::documented_type;
use crate::analysis::Analysis;
use crate::declarations::Context;
use crate::program::{Key, PredId, ScopeId};
use crate::syntax::{Atom, atom};
use crate::types::{Con, Head, Ty, Types};
use rustc_hash::{FxHashMap, FxHashSet};

/// A type that would have more parameters has `term` for each.
const PARAMETERS: usize = 3;
/// More symbols than these are a table's contents, and no type.
const CONSTRUCTORS: usize = 40;
const ENUMERATED: usize = 12;
/// The classes below a type that are searched for its parameters, and the levels of a field.
const SEARCHED: usize = 512;
const DEPTH: usize = 4;
/// Symbols that mean the same in every program, or that a declaration cannot list.
const RESERVED: [&str; 10] = [",", ";", "|", ":", "->", "*->", ":-", "-->", "{}", "error"];

#[derive(Clone)]
pub(crate) struct DataType {
    pub con: Con,
    pub params: Vec<Atom>,
    /// Each symbol, applied to the types of its arguments.
    pub constructors: Vec<Ty>,
}

/// The function symbols and atoms of a file that no type declares.
#[derive(Default)]
pub(super) struct Symbols {
    /// In the order that they are met.
    all: Vec<Symbol>,
    places: FxHashMap<Key, usize>,
    names: Names,
}

struct Symbol {
    key: Key,
    class: ClassId,
    fields: Vec<ClassId>,
    uses: usize,
    /// It stands in a head, or over a variable.
    is_pattern: bool,
}

impl Symbols {
    /// A term with this symbol is in the class. Gives the classes of its arguments.
    pub fn place(
        &mut self,
        classes: &mut Classes,
        key: Key,
        class: ClassId,
        is_pattern: bool,
    ) -> Vec<ClassId> {
        let at = *self.places.entry(key).or_insert_with(|| {
            let fields = classes.several(key.arity as usize);
            fields.iter().for_each(|&it| classes.share(it));
            self.all.push(Symbol { key, class, fields, uses: 0, is_pattern });
            self.all.len() - 1
        });
        let symbol = &mut self.all[at];
        (symbol.uses, symbol.is_pattern) = (symbol.uses + 1, symbol.is_pattern || is_pattern);
        if key.arity == 0 {
            classes.give(class, Ty::shape(key.name, &[]));
        } else {
            classes.unify(class, symbol.class);
            classes.get(class).traits.is_data = true;
            classes.share(class);
        }
        symbol.fields.clone()
    }

    /// A variable of this name is in the class.
    pub fn name(&mut self, class: ClassId, name: Atom, is_argument: bool) {
        self.names.add(class, name.text(), is_argument);
    }

    /// The places of the atoms among the members of a type, in order.
    fn atoms(&self, ty: Ty) -> Vec<usize> {
        let place = |it: &Ty| match it.head() {
            Head::Functor(name) if it.args().is_empty() => self.places.get(&Key::new(name, 0)),
            _ => None,
        };
        let mut places: Vec<usize> = ty.members().iter().filter_map(place).copied().collect();
        places.sort_unstable();
        places
    }
}

/// A type that is going to be proposed.
pub(super) struct Draft {
    /// Its class or, for one that has only atoms, each class that has just those.
    pub classes: Vec<ClassId>,
    /// Its places in `Symbols::all`.
    symbols: Vec<usize>,
    pub keys: Vec<Key>,
    pub params: Vec<ClassId>,
    pub is_recursive: bool,
}

struct Proposer<'a> {
    flow: Flow<'a>,
    symbols: Symbols,
    drafts: Vec<Draft>,
    /// The draft of each class that has function symbols.
    owners: FxHashMap<ClassId, usize>,
    /// The classes that would give some type too many parameters.
    too_many: FxHashSet<ClassId>,
    /// The types that PlDoc gives the arguments in each class.
    documented: FxHashMap<ClassId, Ty>,
    cons: Vec<Con>,
}

/// The types for one file. `components` has its undeclared predicates, callees first.
pub(crate) fn data_types(
    context: Context,
    analysis: &Analysis,
    scope: ScopeId,
    components: &[&[PredId]],
) -> Vec<DataType> {
    let mut flow = Flow::new(context, analysis, Some(Symbols::default()));
    components.iter().for_each(|component| _ = flow.add(component));
    let symbols = flow.symbols.take().unwrap_or_default();
    let (drafts, owners, too_many, cons) = Default::default();
    let mut documented = FxHashMap::default();
    for &pred in components.iter().copied().flatten() {
        for (at, &class) in flow.heads[&pred].iter().enumerate() {
            let Some(ty) = documented_type(context, pred, at) else { continue };
            let all = documented.entry(flow.classes.find(class)).or_insert(ty);
            *all = context.order.join(*all, ty);
        }
    }
    let mut it = Proposer { flow, symbols, drafts, owners, too_many, documented, cons };
    it.draft_structures();
    it.draft_enumerations(components);
    let mut namer = Namer::new(&mut it.flow, scope, std::mem::take(&mut it.symbols.names));
    let names = namer.types(&it.drafts);
    let params: Vec<Vec<Atom>> = it.drafts.iter().map(|it| namer.parameters(it)).collect();
    let owner = context.program.scope(scope).owner;
    it.cons =
        names.iter().zip(&params).map(|(&name, all)| Con::new(owner, name, all.len())).collect();
    let finish = |(at, params): (usize, Vec<Atom>)| DataType {
        con: it.cons[at],
        params,
        constructors: it.constructors(at, scope),
    };
    params.into_iter().enumerate().map(finish).collect()
}

impl Proposer<'_> {
    fn draft(&self, classes: Vec<ClassId>, symbols: Vec<usize>) -> Draft {
        let keys = symbols.iter().map(|&at| self.symbols.all[at].key).collect();
        Draft { classes, symbols, keys, params: Vec::new(), is_recursive: false }
    }

    fn draft_structures(&mut self) {
        let mut members: Vec<(ClassId, usize)> = Vec::new();
        for (at, symbol) in self.symbols.all.iter().enumerate().filter(|it| it.1.key.arity > 0) {
            members.push((self.flow.classes.find(symbol.class), at));
        }
        members.sort_unstable();
        let mut groups: Vec<&[(ClassId, usize)]> = members.chunk_by(|a, b| a.0 == b.0).collect();
        groups.sort_by_key(|it| it[0].1);
        for group in groups {
            let (root, all) = (group[0].0, &self.symbols.all);
            let mut symbols = self.symbols.atoms(self.flow.classes.get(root).given);
            symbols.extend(group.iter().map(|it| it.1));
            let functors = || group.iter().map(|it| &all[it.1]);
            let is_word = |it: &Symbol| it.key.name.text().starts_with(char::is_alphabetic);
            let mut recurs =
                |it: &Symbol| it.fields.iter().any(|&it| self.flow.classes.find(it) == root);
            let recursive = functors().filter(|it| recurs(it)).count();
            let class = self.flow.classes.get(root);
            let has_leaves =
                recursive < symbols.len() || class.given != Ty::NEVER || class.tested != Ty::NEVER;
            if symbols.len() <= CONSTRUCTORS
                && has_leaves
                && symbols.iter().map(|&at| all[at].uses).sum::<usize>() > 1
                && functors().any(|it| it.is_pattern)
                && (recursive > 0 || functors().any(is_word))
                && !functors().any(|it| RESERVED.contains(&it.key.name.text()))
            {
                self.owners.insert(root, self.drafts.len());
                self.drafts.push(self.draft(vec![root], symbols));
            }
        }
        for at in 0..self.drafts.len() {
            let params = self.search(at).0;
            if params.len() > PARAMETERS {
                self.too_many.extend(params);
            }
        }
        for at in 0..self.drafts.len() {
            (self.drafts[at].params, self.drafts[at].is_recursive) = self.search(at);
        }
    }

    /// The classes below a type that nothing constrains, and whether the type is below itself. In
    /// such a type, a class that has terms of no one type holds its elements, and is a parameter too.
    fn search(&mut self, draft: usize) -> (Vec<ClassId>, bool) {
        let own = self.drafts[draft].classes[0];
        let (mut params, mut is_recursive) = (Vec::new(), false);
        let (mut seen, mut pending) = (FxHashSet::default(), vec![own]);
        while let Some(next) = pending.pop().filter(|_| seen.len() < SEARCHED) {
            let root = self.flow.classes.find(next);
            if !seen.insert(root) {
                is_recursive |= root == own;
                continue;
            }
            let (class, owner) = (self.flow.classes.get(root), self.owners.get(&root));
            let symbols = owner.iter().flat_map(|&&it| &self.drafts[it].symbols);
            let fields = symbols.flat_map(|&at| &self.symbols.all[at].fields);
            let parts = if class.traits.is_mixed { &[] } else { class.parts() };
            pending.extend(fields.chain(parts).rev());
            let is_varied = class.traits.is_mixed || class.traits.is_data;
            if owner.is_none() && (class.is_free() || is_varied) && !self.too_many.contains(&root) {
                params.push((root, class.is_free()));
            }
        }
        let params = params.into_iter().filter(|it| it.1 || is_recursive);
        (params.map(|it| it.0).collect(), is_recursive)
    }

    /// The atoms of a class, if it has nothing else.
    fn enumerated(&mut self, id: ClassId) -> Option<Vec<usize>> {
        let (order, class) = (self.flow.context.order, self.flow.classes.get(id));
        let (traits, atoms) = (class.traits, self.symbols.atoms(class.given));
        let is_closed = !(traits.is_asked || traits.is_data || traits.is_wide);
        let has_only_atoms = class.tested == Ty::NEVER
            && class.applied.is_none()
            && atoms.len() == class.given.members().len()
            && order.is_subtype(class.seen, order.hierarchy.basics.atom);
        (is_closed && has_only_atoms && !atoms.is_empty()).then_some(atoms)
    }

    /// A type for each greatest set of atoms that an argument or a field has. Sets that share two
    /// atoms are one.
    fn draft_enumerations(&mut self, components: &[&[PredId]]) {
        let heads = components.iter().copied().flatten().flat_map(|it| &self.flow.heads[it]);
        let fields = self.symbols.all.iter().flat_map(|it| &it.fields);
        let positions: Vec<ClassId> = heads.chain(fields).copied().collect();
        let mut sets: Vec<(Vec<usize>, ClassId)> =
            positions.into_iter().filter_map(|id| Some((self.enumerated(id)?, id))).collect();
        sets.retain(|it| (2..=ENUMERATED).contains(&it.0.len()));
        sets.sort_by_key(|it| std::cmp::Reverse(it.0.len()));
        for (atoms, id) in sets {
            let all = || atoms.iter().map(|&at| &self.symbols.all[at]);
            let is_boolean = all().all(|it| matches!(it.key.name, atom::TRUE | atom::FALSE));
            let overlaps = |it: &Draft| {
                it.symbols.len() == it.atoms()
                    && atoms.iter().filter(|at| it.symbols.contains(at)).count() > 1
            };
            match self.drafts.iter().position(overlaps).or_else(|| self.holding(&atoms)) {
                Some(at) if overlaps(&self.drafts[at]) => {
                    let Draft { classes, symbols, .. } = &self.drafts[at];
                    let new = atoms.iter().filter(|it| !symbols.contains(it));
                    let symbols = symbols.iter().chain(new).copied().collect();
                    self.drafts[at] = self.draft([&classes[..], &[id]].concat(), symbols);
                }
                // An atom that is written once is no case that the program tells apart.
                None if !is_boolean && all().filter(|it| it.uses > 1).count() > 1 => {
                    self.drafts.push(self.draft(vec![id], atoms))
                }
                _ => {}
            }
        }
    }

    fn holding(&self, atoms: &[usize]) -> Option<usize> {
        self.drafts.iter().position(|it| atoms.iter().all(|at| it.symbols.contains(at)))
    }

    fn constructors(&mut self, draft: usize, scope: ScopeId) -> Vec<Ty> {
        let symbols = self.drafts[draft].symbols.iter().map(|&at| &self.symbols.all[at]);
        let mut all: Vec<_> = symbols.map(|it| (it.key.name, it.fields.clone())).collect();
        // Among other symbols, `A-B` is one more constructor and no pair.
        let class = self.flow.classes.get(self.drafts[draft].classes[0]);
        all.extend(class.is_pair().then(|| (atom::MINUS, class.parts().to_vec())));
        let any = anything(self.flow.context.order);
        let constructor = |(name, fields): (Atom, Vec<ClassId>)| {
            let types = fields.iter().map(|&it| self.field(draft, it, scope, &mut Vec::new()));
            Ty::shape(
                name,
                &types.map(|it| if it.size() > SYMBOLS { any } else { it }).collect::<Types>(),
            )
        };
        all.into_iter().map(constructor).collect()
    }

    /// The type of a class, in the declaration of a draft. It is a part of those in `open`.
    fn field(&mut self, draft: usize, id: ClassId, scope: ScopeId, open: &mut Vec<ClassId>) -> Ty {
        let (context, root) = (self.flow.context, self.flow.classes.find(id));
        let (order, class) = (context.order, self.flow.classes.get(root).clone());
        let param = |root: &ClassId| {
            let place = self.drafts[draft].params.iter().position(|it| it == root);
            place.map_or(anything(order), Ty::param)
        };
        let instance = |at: usize| {
            self.cons[at].of(&self.drafts[at].params.iter().map(param).collect::<Types>())
        };
        let own = self.owners.get(&root).map(|&at| instance(at));
        // Its symbols are the constructors of its own type, and the analysis may know just their kinds.
        let is_listed = |it: &&Ty| {
            let is_vague = order.is_subtype(order.hierarchy.basics.compound, **it);
            own.is_some() && (is_vague || matches!(it.head(), Head::Functor(_)))
        };
        let is_kind = |it: &&Ty| {
            own.is_some()
                && !class.traits.is_asked
                && order.is_subtype(**it, order.hierarchy.basics.callable)
        };
        let seen = class.seen.members().iter().filter(|it| !is_kind(it));
        let all = class.given.members().iter().chain(seen).chain(class.tested.members());
        let others =
            all.filter(|it| !is_listed(it)).fold(Ty::NEVER, |all, &it| order.join(all, it));
        let applied = class.applied.as_ref().filter(|_| own.is_none() || !class.is_pair());
        let plain = readable(order, others);
        let agrees = |&it: &Ty| order.is_subtype(it, plain) && order.is_subtype(class.given, it);
        let plain = nameable(
            context,
            scope,
            self.documented.get(&root).copied().filter(agrees).unwrap_or(plain),
        );
        let is_varied = class.traits.is_mixed || own.is_none() && class.traits.is_data;
        let rest = match applied {
            _ if is_varied || own.is_none() && class.is_free() => return param(&root),
            _ if open.len() > DEPTH || open.contains(&root) => return anything(order),
            Some((head, parts)) => {
                open.push(root);
                let part = |&it: &ClassId| self.field(draft, it, scope, open);
                let ty = Ty::new(*head, &parts.iter().map(part).collect::<Types>());
                open.pop();
                nameable_parts(context, scope, with_others(order, ty, others), ty)
            }
            None if own.is_some() && others == Ty::NEVER => Ty::NEVER,
            None if own.is_some() => plain,
            None => {
                let listed = self.enumerated(root).and_then(|atoms| self.holding(&atoms));
                match listed.filter(|&at| self.drafts[at].params.is_empty()) {
                    Some(at) => self.cons[at].of(&[]),
                    None if class.traits.is_wide && !class.traits.is_asked => anything(order),
                    None => plain,
                }
            }
        };
        if rest == anything(order) { rest } else { Ty::union(own.into_iter().chain([rest])) }
    }
}

/// The union with its members in the scope's names, but for `new`, which may name a proposed type.
fn nameable_parts(context: Context, scope: ScopeId, union: Ty, new: Ty) -> Ty {
    let member = |&it: &Ty| if it == new { it } else { nameable(context, scope, it) };
    Ty::union(union.members().iter().map(member))
}

impl Draft {
    pub fn atoms(&self) -> usize {
        self.keys.iter().filter(|it| it.arity == 0).count()
    }
}
