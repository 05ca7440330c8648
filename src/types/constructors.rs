//! Which terms a type holds: the function symbols that build it, and at what argument types.

use super::{Con, Func, FuncId, Has, Head, Order, Sense, Ty, Types, Variance};
use crate::syntax::{Atom, atom};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

/// The part of a type that has one function symbol at its head.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Projection {
    /// A union of shapes, none within another.
    pub shapes: Ty,
    /// Each shape is its constructor's principal instance. If not, only the rule Func' with
    /// fresh parameters tells exactly which terms fit, and the shapes allow more.
    pub exact: bool,
}

/// The values found so far for the parameters of a pattern.
pub(super) struct Instance {
    pub values: SmallVec<[Option<Ty>; 4]>,
    pub exact: bool,
}

impl Instance {
    pub fn new(params: usize) -> Self {
        Self { values: SmallVec::from_elem(None, params), exact: true }
    }
}

impl<'h> Order<'h> {
    pub fn project(&self, symbol: Head, arity: usize, ty: Ty) -> Projection {
        self.remembered(&self.projections, (symbol, arity, ty), || {
            let mut shapes = Types::new();
            let mut exact = true;
            for member in self.alternatives(ty) {
                exact &= self.project_member(symbol, arity, member, &mut shapes);
            }
            // A type's own constructor is not taken for a wrapper of the same name.
            if shapes.is_empty() || self.expand(ty).con().is_none() {
                self.project_wrappers(symbol, arity, ty, &mut shapes);
            }
            if shapes.len() > 1 {
                // Comparing the shapes of a recursive type may ask for this very projection.
                let untidy = Projection { shapes: Ty::union(shapes.iter().copied()), exact };
                self.remember(&self.projections, (symbol, arity, ty), &untidy);
            }
            Projection { shapes: Ty::union(self.factored(self.widest(shapes))), exact }
        })
    }

    /// With `ref(T) =< T`, a constructor of `ref` builds a term of any type that it wraps.
    fn project_wrappers(&self, symbol: Head, arity: usize, ty: Ty, shapes: &mut Types) {
        for &id in self.hierarchy.funcs_named(symbol, arity) {
            let func = self.hierarchy.func(id);
            let definition = func.result.con().and_then(|con| self.hierarchy.get(con));
            let Some(wrapped) =
                definition.filter(|it| !self.is_hidden(it)).and_then(|it| it.unwraps)
            else {
                continue;
            };
            let mut instance = Instance::new(func.scheme.params.len());
            if self.reaches(func.reach)
                && !self.holds_every(symbol, arity, ty)
                && self.greatest_instance(func.result.args()[wrapped], ty, &mut instance)
            {
                let values: Types =
                    instance.values.iter().map(|it| it.unwrap_or(Ty::UNKNOWN)).collect();
                shapes.push(self.instance(func.scheme.shape, &values));
            }
        }
    }

    /// Drops each shape that another covers. The arguments of a shape are smaller questions than
    /// the one being answered only when compared one by one.
    fn widest(&self, mut shapes: Types) -> Types {
        let within = |one: Ty, other: Ty| {
            one.head() == other.head()
                && one.args().iter().zip(other.args()).all(|(&l, &r)| {
                    l == r || r.is_gradual() || !l.has(Has::GRADUAL) && self.is_subtype(l, r)
                })
        };
        let mut index = 0;
        while shapes.len() > 1 && index < shapes.len() {
            let others = shapes.iter().enumerate().filter(|&(other, _)| other != index);
            if others.into_iter().any(|(_, &other)| within(shapes[index], other)) {
                shapes.remove(index);
            } else {
                index += 1;
            }
        }
        shapes
    }

    /// Puts tuples that differ at one place together, since a tuple distributes over unions.
    pub fn factored(&self, mut members: Types) -> Types {
        let merged = |one: Ty, other: Ty| {
            let mut places = (0..one.args().len())
                .filter(|&at| one.is_alike(other) && one.args()[at] != other.args()[at]);
            let place = places
                .next()
                .filter(|_| places.next().is_none() && self.as_tuple(one).is_some())?;
            let mut args = Types::from_slice(one.args());
            args[place] = Ty::union([args[place], other.args()[place]]);
            Some(one.with_args(&args))
        };
        let mut next = 1;
        while next < members.len() && members.len() <= 64 {
            match (0..next).find_map(|at| Some((at, merged(members[at], members[next])?))) {
                Some((at, both)) => {
                    members[at] = both;
                    members.remove(next);
                    next = 1;
                }
                None => next += 1,
            }
        }
        members
    }

    fn project_member(&self, symbol: Head, arity: usize, ty: Ty, shapes: &mut Types) -> bool {
        let any_arguments = || Ty::new(symbol, &Types::from_elem(Ty::UNKNOWN, arity));
        match ty.head() {
            Head::Functor(_) => {
                shapes.extend((ty.head() == symbol && ty.args().len() == arity).then_some(ty));
            }
            Head::Range(..) | Head::Module(_) if arity == 0 => {
                shapes.extend(self.is_subtype(any_arguments(), ty).then(any_arguments));
            }
            Head::Meet => {
                let parts = ty.args().iter().map(|&part| self.project(symbol, arity, part).shapes);
                let common = parts.reduce(|all, part| self.meet(all, part, Sense::Values));
                shapes.extend_from_slice(common.unwrap_or(Ty::NEVER).members());
                return !ty.has(Has::VAR);
            }
            _ if self.holds_every(symbol, arity, ty) => shapes.push(any_arguments()),
            Head::Con(_) => {
                let mut exact = true;
                for func in self.constructors(symbol, arity, ty) {
                    let mut instance = Instance::new(func.scheme.params.len());
                    if !self.greatest_instance(func.result, ty, &mut instance) {
                        continue;
                    }
                    let params = func.scheme.params.iter().zip(&instance.values);
                    exact &= instance.exact
                        && params.clone().all(|(param, value)| param.covariant || value.is_some());
                    let values = params.map(|(param, value)| value.or(param.bound));
                    let values: Types = values.map(|it| it.unwrap_or(Ty::UNKNOWN)).collect();
                    shapes.push(self.instance(func.scheme.shape, &values));
                }
                return exact;
            }
            _ => {}
        }
        true
    }

    /// Whether the type holds every term with this symbol, as `atom` holds every atom.
    pub fn holds_every(&self, symbol: Head, arity: usize, ty: Ty) -> bool {
        let basics = &self.hierarchy.basics;
        let is_list = matches!(symbol, Head::Functor(atom::CONS | atom::NIL));
        let kind = match symbol {
            Head::Functor(atom::NIL) => None,
            Head::Functor(_) if arity == 0 => Some(basics.atom),
            Head::Functor(_) => self.hierarchy.has_top.then_some(basics.compound),
            _ => Some(basics.integer),
        };
        let callable = !is_list && matches!(symbol, Head::Functor(_));
        match ty.head() {
            Head::Unknown | Head::Open | Head::Var(_) | Head::Param(_) => true,
            Head::Closure => callable,
            Head::Con(_) if ty == basics.goal => callable,
            Head::Con(_) if ty == basics.term && self.hierarchy.has_top => {
                !is_list || self.is_below_top(self.hierarchy.list_of(Ty::UNKNOWN))
            }
            Head::Con(con) => {
                kind.and_then(Ty::con).is_some_and(|kind| self.is_below(kind, con))
                    || callable
                        && self.is_extensible(ty)
                        && self.constructors(symbol, arity, ty).next().is_none()
            }
            _ => false,
        }
    }

    pub fn is_extensible(&self, ty: Ty) -> bool {
        ty.con().and_then(|con| self.hierarchy.get(con)).is_some_and(|it| it.extensible)
    }

    /// The declarations of a symbol whose result constructor is `ty`'s or below it.
    pub fn constructors(
        &self,
        symbol: Head,
        arity: usize,
        ty: Ty,
    ) -> impl Iterator<Item = &'h Func> {
        let hierarchy = self.hierarchy;
        let named = hierarchy.funcs_named(symbol, arity);
        // Many types may share a name, and one type may have many constructors.
        let candidates: &[FuncId] = match ty.con().and_then(|con| hierarchy.get(con)) {
            None => &[],
            Some(it) if it.funcs.len() < named.len() && !hierarchy.has_subtypes(it.con) => {
                &it.funcs
            }
            Some(_) => named,
        };
        candidates.iter().map(|&id| hierarchy.func(id)).filter(move |func| {
            func.scheme.shape.head() == symbol
                && self.reaches(func.reach)
                && func.scheme.args().len() == arity
                && func.result.con().zip(ty.con()).is_some_and(|(result, target)| {
                    self.is_below(result, target)
                        && hierarchy.get(result).is_some_and(|it| !self.is_hidden(it))
                })
        })
    }

    /// The least type that a term of this shape has among the subtypes of `within`: the result of
    /// the most specific constructor that its arguments surely fit.
    pub fn least_result(&self, shape: Ty, within: Ty) -> Ty {
        self.remembered(&self.results, (shape, within), || {
            let fits = |func: &&Func| self.is_subtype(shape, func.scheme.erased());
            let funcs = self.constructors(shape.head(), shape.args().len(), within).filter(fits);
            let results = funcs.map(|func| func.result.erase(Has::PARAM));
            results.fold(
                within,
                |least, result| if self.is_subtype(result, least) { result } else { least },
            )
        })
    }

    /// The type with `term` for what is not known, so that it fits only what surely holds it.
    pub fn solid(&self, ty: Ty) -> Ty {
        ty.replace(Has::GRADUAL, &mut |part| {
            part.is_gradual().then_some(self.hierarchy.basics.term)
        })
    }

    /// Finds the greatest values for the parameters of `pattern` that keep it below `target`.
    pub(super) fn greatest_instance(&self, pattern: Ty, target: Ty, found: &mut Instance) -> bool {
        if let Head::Param(index) = pattern.head() {
            let value = &mut found.values[index as usize];
            let known = value.map_or(target, |known| self.meet(known, target, Sense::Nominal));
            *value = Some(known);
            return known != Ty::NEVER;
        }
        if !pattern.has(Has::PARAM) && !target.has(Has::VAR) {
            return self.is_subtype(pattern, target);
        }
        if pattern.head() == Head::Union {
            return pattern.args().iter().all(|&it| self.greatest_instance(it, target, found));
        }
        let target = self.expand(target);
        let (Some(sub), Some(sup)) = (pattern.con(), target.con()) else {
            found.exact &= target.is_gradual();
            return true;
        };
        let path = self.paths(sub, sup).first().copied();
        if sub != sup && path.is_none() {
            found.exact &= self.accepts_all(target);
            return self.accepts_all(target) || self.unfold(pattern).is_some();
        }
        let mut fits = true;
        self.premises(pattern, path, target, |left, right| {
            fits &= match right.head() {
                Head::Param(index) if !left.has(Has::PARAM) => {
                    found.values[index as usize].get_or_insert(left);
                    true
                }
                _ if right.has(Has::PARAM) => {
                    found.exact = false;
                    true
                }
                _ => self.greatest_instance(left, right, found),
            };
        });
        fits
    }

    /// The instance of `sub` that is greatest below each of `targets`.
    pub(super) fn descend(&self, sub: Con, targets: &[Ty]) -> Ty {
        let mut instance = Instance::new(sub.arity);
        if !targets.iter().all(|&it| self.greatest_instance(sub.generic(), it, &mut instance)) {
            return Ty::NEVER;
        }
        let value = |(index, value): (usize, &Option<Ty>)| {
            value.or(self.hierarchy.bound(sub, index)).unwrap_or(Ty::UNKNOWN)
        };
        sub.of(&instance.values.iter().enumerate().map(value).collect::<Types>())
    }

    /// Each symbol that builds the type or one of its subtypes. The subtypes of `atom` and
    /// `compound` add nothing to those, and are passed over.
    pub fn symbols(&self, ty: Ty) -> Vec<(Head, usize)> {
        let basics = &self.hierarchy.basics;
        let mut symbols = Vec::new();
        let mut seen_symbols = FxHashSet::default();
        let mut seen = FxHashSet::default();
        let mut pending: Vec<Con> = ty.con().into_iter().collect();
        while let Some(con) = pending.pop() {
            let Some(definition) = self.hierarchy.get(con).filter(|it| !self.is_hidden(it)) else {
                continue;
            };
            let shapes = definition.funcs.iter().map(|&id| self.hierarchy.func(id).scheme.shape);
            let own = shapes.map(|shape| (shape.head(), shape.args().len()));
            symbols.extend(own.filter(|&symbol| seen_symbols.insert(symbol)));
            if ![basics.atom.con(), basics.compound.con()].contains(&Some(con)) {
                let below = self.hierarchy.subtypes(con).filter_map(|edge| edge.sub.con());
                pending.extend(below.filter(|&sub| seen.insert(sub)));
            }
        }
        symbols
    }

    /// The names that may stand where `ty` is expected, for suggestions.
    pub fn functors(&self, ty: Ty) -> Vec<(Atom, usize)> {
        let of = |member: Ty| match member.head() {
            Head::Con(_) => self.symbols(member),
            head => vec![(head, member.args().len())],
        };
        let named = |(head, arity)| match head {
            Head::Functor(name) => Some((name, arity)),
            _ => None,
        };
        self.alternatives(ty).into_iter().flat_map(of).filter_map(named).collect()
    }

    /// The direct subtypes and own constructors of a type: all there is to it, if it is closed.
    pub fn parts(&self, ty: Ty) -> Types {
        let Some(definition) = ty.con().and_then(|con| self.hierarchy.get(con)) else {
            return Types::new();
        };
        let below = self
            .hierarchy
            .subtypes(definition.con)
            .filter(|edge| self.reaches(edge.reach))
            .filter_map(|edge| edge.sub.con());
        let mut parts: Types = below.map(|sub| self.descend(sub, &[ty])).collect();
        for &id in definition.funcs.iter().filter(|_| !self.is_hidden(definition)) {
            let shape = self.hierarchy.func(id).scheme.shape;
            parts.push(self.project(shape.head(), shape.args().len(), ty).shapes);
        }
        parts
    }

    pub(super) fn sealed_parts(&self, ty: Ty) -> Option<Types> {
        let definition = self.hierarchy.get(ty.con()?)?;
        let parts = (definition.sealed && !self.is_hidden(definition)).then(|| self.parts(ty))?;
        (!parts.is_empty()).then_some(parts)
    }

    /// The only constructor of a type, when its arguments are the type's parameters.
    fn tuple_constructor(&self, con: Con) -> Option<Ty> {
        let definition = self.hierarchy.get(con).filter(|it| !self.is_hidden(it))?;
        let &[id] = &definition.funcs[..] else { return None };
        let func = self.hierarchy.func(id);
        let args = func.scheme.args();
        (con.arity > 0
            && args.len() == con.arity
            && func.result == con.generic()
            && func.result.args().iter().all(|param| args.contains(param))
            && definition.variances.iter().all(|&it| it == Variance::Co)
            && !self.hierarchy.has_subtypes(con))
        .then_some(func.scheme.shape)
    }

    /// The type as a shape, if it distributes over unions.
    pub fn as_tuple(&self, ty: Ty) -> Option<Ty> {
        match ty.head() {
            Head::Functor(_) => Some(ty),
            Head::Con(con) => Some(self.tuple_constructor(con)?.substitute(ty.args())),
            _ => None,
        }
    }

    /// Which argument of a tuple type gives this argument of its shape.
    pub(super) fn tuple_place(&self, ty: Ty, index: usize) -> usize {
        match ty.con().and_then(|con| self.tuple_constructor(con)).map(|it| it.args()[index].head())
        {
            Some(Head::Param(place)) => place as usize,
            _ => index,
        }
    }

    /// A type that says nothing of what its terms look like.
    pub fn is_abstract(&self, ty: Ty) -> bool {
        self.alternatives(ty).iter().any(|&member| match member.head() {
            Head::Con(con) => {
                con.owner != self.hierarchy.basics.list.owner
                    && self.hierarchy.supertypes(con).all(|edge| !self.is_visible(edge))
                    && self.hierarchy.get(con).is_none_or(|definition| {
                        self.is_hidden(definition)
                            || definition.funcs.is_empty() && !definition.sealed
                    })
            }
            Head::Member(_) | Head::Rigid(..) => true,
            _ => false,
        })
    }
}
