//! Whether a library's new declarations still serve the clients of its old ones: the old ones are
//! taken as a signature, and the new ones matched against it.

use super::Declarations;
use super::conformance::{OutOfWork, arguments, exported};
use super::promises::{Broken, broken};
use super::signature::Authority;
use crate::diagnostics::problem::{Breach, Item, Kind, Limit, Problem, Promiser};
use crate::program::{Key, Program, ScopeId};
use crate::source::Place;
use crate::types::{Con, Definition, Head, Order, Ty, Variance};
use rustc_hash::FxHashSet;

struct Comparison<'a> {
    program: &'a Program,
    declarations: &'a Declarations,
    order: Order<'a>,
    old: ScopeId,
    new: ScopeId,
    problems: Vec<Problem>,
}

pub(crate) fn compare_releases(
    program: &Program,
    declarations: &Declarations,
    old: ScopeId,
    new: ScopeId,
) -> Vec<Problem> {
    let order = Order::new(&declarations.hierarchy);
    let mut it = Comparison { program, declarations, order, old, new, problems: Vec::new() };
    for definition in
        declarations.names.own_types(old).filter_map(|con| declarations.hierarchy.get(con))
    {
        it.compare_type(definition);
    }
    it.compare_signatures();
    let scope = program.scope(old);
    for &key in scope
        .exports
        .as_ref()
        .map_or_else(|| scope.preds.keys().collect::<Vec<_>>(), |it| it.iter().collect())
    {
        it.compare_predicate(key);
    }
    it.problems
}

impl Comparison<'_> {
    fn breach(&mut self, promised: Place, given: Option<Place>, item: Item) {
        let breach = Breach { promiser: Promiser::OldRelease, promised, given, item };
        self.problems.push(breach.at(given.unwrap_or(promised)));
    }

    fn new_signature(&self, old: Con) -> Option<Con> {
        self.declarations.names.signature_named(self.program, self.new, old.name)
    }

    /// An old type in the names of the new release. One that is gone has a report of its own.
    fn renamed(&self, ty: Ty) -> Ty {
        let names = &self.declarations.names;
        let inner = ty.map_args(|arg| self.renamed(arg));
        let head = match ty.head() {
            Head::Con(con)
                if !self.program.scope(self.new).is_prelude
                    && con.owner != self.order.hierarchy.basics.list.owner =>
            {
                let key = Key::new(con.name, con.arity);
                let implied = || names.implied_named(self.program, self.new, key);
                names.type_named(self.program, self.new, key, true).or_else(implied).map(Head::Con)
            }
            Head::Module(signature) => self.new_signature(signature).map(Head::Module),
            _ => return inner,
        };
        head.map_or(Ty::UNKNOWN, |head| Ty::new(head, inner.args()))
    }

    fn compare_type(&mut self, old: &Definition) {
        let (hierarchy, key) = (self.order.hierarchy, Key::new(old.con.name, old.con.arity));
        let args = arguments(old.con.arity);
        let own = self.renamed(old.con.of(&args));
        let Some(new) = own.con().and_then(|con| hierarchy.get(con)) else {
            return self.breach(old.place, None, Item::MissingType(key));
        };
        let given = Some(new.place);
        let kept = |at: usize| {
            let bounds = [old, new].map(|it| hierarchy.bound(it.con, at));
            (old.variances[at] == new.variances[at] || old.variances[at] == Variance::Invariant)
                && bounds[1].is_none_or(|bound| {
                    bounds[0].is_some_and(|it| self.order.is_subtype(self.renamed(it), bound))
                })
        };
        if !(0..old.con.arity).all(kept) {
            self.breach(old.place, given, Item::DifferentParameters(new.con));
        }
        let is_open = old.opaque.is_none();
        if is_open && old.sealed && !new.sealed {
            self.breach(old.place, given, Item::NoLongerSealed(new.con));
        }
        // Clients may count on a sealed type having no other subtypes.
        if is_open && old.sealed && new.sealed {
            let [before, now] = [old.con.of(&args), own].map(|ty| Ty::union(self.order.parts(ty)));
            let promised = self.renamed(before);
            if !self.order.is_subtype(now, promised) {
                self.breach(old.place, given, Item::DifferentType { key, promised, given: now });
            }
        }
        if is_open && new.opaque.is_some() && (old.alias.is_some() || !old.funcs.is_empty()) {
            return self.breach(old.place, new.opaque, Item::NowOpaque(new.con));
        }
        if let Some(promised) =
            old.alias.filter(|_| is_open).map(|body| self.renamed(body.substitute(&args)))
            && !self.order.is_equivalent(promised, own)
        {
            self.breach(
                old.place,
                given,
                Item::DifferentType { key, promised, given: self.order.expand(own) },
            );
        }
        if is_open {
            self.compare_constructors(old, new);
        }
        let is_foreign =
            |edge: &&crate::types::Edge| edge.sub.con().is_some_and(|it| it.owner != old.con.owner);
        let edges = hierarchy.supertypes(old.con).filter(|edge| is_open || !edge.implied);
        for edge in edges.chain(hierarchy.subtypes(old.con).filter(is_foreign)) {
            let args = arguments(edge.sub.args().len());
            let [sub, sup] = [edge.sub, edge.sup].map(|ty| self.renamed(ty.substitute(&args)));
            if !self.order.is_subtype(sub, sup) {
                self.breach(edge.place, given, Item::MissingSubtype(sub, sup));
            }
        }
    }

    /// Clients both build a constructor and take it apart, so its fields may neither shrink nor grow.
    fn compare_constructors(&mut self, old: &Definition, new: &Definition) {
        let hierarchy = self.order.hierarchy;
        let key_of = |shape: Ty| match shape.head() {
            Head::Functor(name) => Some(Key::new(name, shape.args().len())),
            _ => None,
        };
        let (mut old_keys, mut is_changed) = (FxHashSet::default(), false);
        for func in old.funcs.iter().map(|&id| hierarchy.func(id)) {
            let Some(key) = key_of(func.scheme.shape) else { continue };
            let values = func.scheme.rigid();
            let [shape, result] = [func.scheme.shape, func.result].map(|ty| ty.substitute(&values));
            let before = self.order.project(shape.head(), shape.args().len(), result).shapes;
            let [shape, result, before] = [shape, result, before].map(|ty| self.renamed(ty));
            let now = self.order.project(shape.head(), shape.args().len(), result).shapes;
            let same = self.order.constructors(shape.head(), shape.args().len(), result).next();
            let given = Some(same.map_or(new.place, |it| it.place));
            let is_first = old_keys.insert(key);
            if !self.order.is_subtype(shape, result) {
                is_changed = true;
                self.breach(func.place, given, Item::MissingConstructor(key, new.con));
            } else if is_first && !old.sealed && !self.order.is_subtype(now, before) {
                self.breach(func.place, given, Item::WiderField(key, new.con));
            }
        }
        // One that has been renamed, or that a sealed type has gained, has been reported.
        let is_listed = !(old.funcs.is_empty() || old.extensible || old.sealed || is_changed);
        for func in new.funcs.iter().map(|&id| hierarchy.func(id)).filter(|_| is_listed) {
            if let Some(key) = key_of(func.scheme.shape).filter(|&key| old_keys.insert(key)) {
                self.breach(old.place, Some(func.place), Item::NewConstructor(key, new.con));
            }
        }
    }

    /// Clients both use a signature and implement it, so it may neither grow nor shrink.
    fn compare_signatures(&mut self) {
        let declarations = self.declarations;
        let matches = |head, con| declarations.hierarchy.matches.contains(&(head, con));
        for old in declarations
            .names
            .own_signatures(self.old)
            .filter_map(|con| declarations.interfaces.get(con))
        {
            let new = self.new_signature(old.con).and_then(|con| declarations.interfaces.get(con));
            if !new.is_some_and(|new| {
                matches(Head::Module(new.con), old.con) && matches(Head::Module(old.con), new.con)
            }) {
                self.breach(
                    old.place,
                    new.map(|it| it.place),
                    Item::DifferentSignature(old.con.name),
                );
            }
        }
        let module = Head::Named(self.program.scope(self.new).owner);
        for (con, place) in declarations.interfaces.of_module(self.old) {
            if !matches(module, self.new_signature(con).unwrap_or(con)) {
                self.breach(place, None, Item::NoLongerImplements(con.name));
            }
        }
    }

    fn compare_predicate(&mut self, key: Key) {
        let (program, declarations) = (self.program, self.declarations);
        let visible = |scope| {
            exported(program, scope, key)
                .filter(|&it| !declarations.is_withheld(program, program.extra, it))
        };
        let declared = |pred| {
            declarations
                .seen_from(program, program.extra, pred)
                .filter(|it| it.authority != Authority::Documented)
        };
        let Some(old) = visible(self.old) else { return };
        let clause = program
            .pred(old)
            .clauses
            .first()
            .and_then(|&it| Some(program.place(it.part.file, program.clause(it).head?)));
        let anywhere = Place { file: program.scope(self.old).files[0], ..Place::default() };
        let promised =
            declared(old).map(|it| it.signatures[0].place).or(clause).unwrap_or(anywhere);
        let Some(new) = visible(self.new) else {
            return self.breach(promised, None, Item::MissingPredicate(key));
        };
        let Some(old) = declared(old) else { return };
        let Some(new) = declared(new) else {
            let clause = program.pred(new).clauses.first();
            let given =
                clause.and_then(|&it| Some(program.place(it.part.file, program.clause(it).head?)));
            return self.breach(promised, given, Item::DroppedDeclaration(key));
        };
        match broken(&self.order, [old, new], |ty| self.renamed(ty)) {
            Ok(all) => all.into_iter().for_each(|Broken { promised, given, item }| {
                self.breach(promised, Some(given), item)
            }),
            Err(OutOfWork) => {
                self.problems.push(Kind::Limit(Limit::Order).at(new.signatures[0].place))
            }
        }
    }
}
