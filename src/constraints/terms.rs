//! The rule Func'. A function symbol may be declared for many types, so the type that is expected
//! picks the declaration. Where it cannot, the term gets its own shape as its type, and the solver
//! applies the rule once it knows more.

use super::{Collector, Origin};
use crate::declarations::dict_fields;
use crate::solver::{Choice, Inequality};
use crate::syntax::{Atom, Term, TermId};
use crate::types::{Func, Has, Head, Parameter, Scheme, Ty, Types, Variance};

/// The levels of a term that go into one shape. An unknown stands for the rest.
const SHAPE_DEPTH: u32 = 16;

/// The type of a function symbol at one place.
enum Symbol<'a> {
    /// It has this declaration. The shape gives the types that the place wants of its arguments.
    Declared(&'a Func, Option<Ty>),
    /// The place lists this shape, as a union does, so there are no parameters to instantiate.
    Listed(Ty),
    /// No term of the place's type has it.
    Foreign,
}

impl<'a> Collector<'a> {
    pub(super) fn require(&mut self, left: Ty, right: Ty, origin: Origin) {
        let index = self.origin(origin);
        self.out.system.require(left, right, index);
    }

    pub(super) fn origin(&mut self, origin: Origin) -> u32 {
        self.out.origins.push(origin);
        self.out.origins.len() as u32 - 1
    }

    /// Collects what it takes for `origin.term` to have a type below `origin.wanted`.
    pub(super) fn term(&mut self, origin: Origin) {
        let base = self.out.pending.len();
        self.step(origin.wanted, origin);
        self.finish_pending(base);
    }

    /// The arguments of a term wait on a list, so that a long list takes no stack.
    pub(super) fn finish_pending(&mut self, base: usize) {
        while self.out.pending.len() > base
            && let Some((expected, origin)) = self.out.pending.pop()
        {
            self.step(expected, origin);
        }
    }

    /// The term's type is to be below `expected`, which is `origin.wanted` or an unknown for it.
    fn step(&mut self, expected: Ty, origin: Origin) {
        let Origin { term, wanted, .. } = origin;
        let (order, integer) = (self.context.order, self.basics().integer);
        if let Some(meta) = self.runs_as(term, wanted) {
            return self.lower_closure(term, meta, wanted);
        }
        match self.site.terms.get(term) {
            _ if wanted.is_gradual() => {}
            Term::Var(var) => self.variable(var, expected, origin),
            Term::Compound(name, args @ [_, ..]) => self.func(name, args, expected, origin),
            constant @ (Term::Atom(_) | Term::Integer(_))
                if wanted.as_var().is_some() && order.has_islands() =>
            {
                self.constant(self.context.literal(constant), expected, origin);
            }
            Term::Atom(name) => self.func(name, &[], expected, origin),
            Term::Integer(_) if !wanted.has(Has::VAR) && order.is_subtype(integer, wanted) => {
                self.require(integer, expected, origin);
            }
            Term::Dict(parts) => self.dict(parts, expected, origin),
            literal => self.require(self.context.literal(literal), expected, origin),
        }
    }

    /// Func': for `f : τ₁ × … × τₖ → τ` and a new instance σ, each argument's type is below `τᵢσ`,
    /// and the term's type is `τσ`.
    fn func(&mut self, name: Atom, args: &[TermId], expected: Ty, origin: Origin) {
        let Some(symbol) = self.symbol(name, args, origin.wanted) else {
            let shape = self.shape(origin, 0);
            return self.require(shape, expected, origin);
        };
        let (types, wanted) = match symbol {
            Symbol::Declared(func, row) => {
                let sigma = self.instance(&func.scheme, origin);
                let result = func.result.substitute(&sigma);
                let origin = self.origin(origin);
                let inequality = Inequality { left: result, right: expected, origin, bound: None };
                self.out.system.inequalities.push(inequality);
                (func.scheme.args_at(&sigma), row)
            }
            Symbol::Listed(row) => (row.args().into(), None),
            Symbol::Foreign => return self.require(self.outline(origin.term), expected, origin),
        };
        let parent = Some((origin.term, origin.wanted));
        let wanted = wanted.map_or(&types[..], |row| row.args());
        for ((&term, &ty), &wanted) in args.iter().zip(&types).zip(wanted).rev() {
            self.out.pending.push((ty, Origin { term, wanted, parent, ..origin }));
        }
    }

    /// Which of a symbol's types a place asks for; `None` if that is for the solver to find.
    fn symbol(&self, name: Atom, args: &[TermId], wanted: Ty) -> Option<Symbol<'a>> {
        let order = self.context.order;
        let projection = order.project(Head::Functor(name), args.len(), wanted);
        let declaration = || self.declaration(name, args.len(), wanted);
        let is_foreign = projection.shapes == Ty::NEVER;
        if !projection.exact || wanted.as_var().is_some() {
            let declared = declaration().map(|func| Symbol::Declared(func, None));
            return declared.or(is_foreign.then_some(Symbol::Foreign));
        } else if is_foreign {
            return Some(Symbol::Foreign);
        }
        let row = self.only_row(projection.shapes, args)?;
        // The paper's types are covariant and hold no closures. Others are taken just as wanted.
        let ty = order.expand(wanted);
        let is_covariant = |index| order.hierarchy.variance(ty.head(), index) == Variance::Co;
        let is_poterm = !ty.has(Has::CLOSURE) && (0..ty.args().len()).all(is_covariant);
        let func = is_poterm.then(declaration).flatten();
        Some(func.map_or(Symbol::Listed(row), |func| Symbol::Declared(func, Some(row))))
    }

    /// A dict's values are held to the one dict type of its place that has its keys.
    fn dict(&mut self, parts: &[TermId], expected: Ty, origin: Origin) {
        let (order, outline) = (self.context.order, self.outline(origin.term));
        let mut rows = order.alternatives(origin.wanted);
        rows.retain(|row| order.is_subtype(outline, row.erase(Has::VAR)));
        match rows[..] {
            [row] if row.keys().is_some() => {
                for (key, term) in dict_fields(self.site.terms, parts).rev() {
                    let (wanted, parent) = (row.field(key), Some((origin.term, row)));
                    self.out.pending.push((wanted, Origin { term, wanted, parent, ..origin }));
                }
            }
            [] => self.require(outline, expected, origin),
            _ => {
                let shape = self.shape(origin, 0);
                self.require(shape, expected, origin);
            }
        }
    }

    /// Without a top, a constant that declared types list has several roots, and one is chosen.
    fn constant(&mut self, literal: Ty, expected: Ty, origin: Origin) {
        let order = self.context.order;
        let listed = order
            .hierarchy
            .funcs_named(literal.head(), 0)
            .iter()
            .map(|&id| order.hierarchy.func(id));
        let listed = listed.filter(|func| !order.is_below_top(func.result));
        let mut types: Types = listed
            .map(|func| func.result.substitute(&self.instance(&func.scheme, origin)))
            .collect();
        types.extend(Some(order.kind_of(literal)).filter(|&kind| kind != literal));
        match types[..] {
            [only] if order.kind_of(literal) != only => self.require(only, expected, origin),
            [] | [_] => self.require(literal, expected, origin),
            _ => {
                let origin = self.origin(origin);
                let alternatives =
                    types.iter().map(|&left| vec![Inequality::new(left, expected, origin)]);
                self.out
                    .system
                    .choices
                    .push(Choice { alternatives: alternatives.collect(), origin });
            }
        }
    }

    /// The one declaration of the symbol that can apply.
    fn declaration(&self, name: Atom, arity: usize, expected: Ty) -> Option<&'a Func> {
        let (order, symbol) = (self.context.order, Head::Functor(name));
        if expected.as_var().is_some() {
            // A term that is below `term` as it stands needs no declaration to be so.
            let all = order
                .hierarchy
                .funcs_named(symbol, arity)
                .iter()
                .take_while(|_| order.has_islands());
            let mut funcs = all
                .map(|&id| order.hierarchy.func(id))
                .filter(|func| !order.is_below_top(func.result));
            return funcs.next().filter(|_| funcs.next().is_none());
        }
        let target = order.expand(expected);
        let mut funcs = order.constructors(symbol, arity, target);
        funcs.next().filter(|_| funcs.next().is_none() && !order.holds_every(symbol, arity, target))
    }

    /// The one shape that the arguments can fit or, if they fit none, the nearest.
    fn only_row(&self, shapes: Ty, args: &[TermId]) -> Option<Ty> {
        if let &[only] = shapes.members() {
            return Some(only);
        }
        let misfits = |row: &Ty| {
            args.iter().zip(row.args()).filter(|&(&arg, &ty)| !self.may_fit(arg, ty)).count()
        };
        let fitting = shapes.members().iter().filter(|row| misfits(row) == 0).count();
        shapes.members().iter().copied().min_by_key(misfits).filter(|_| fitting < 2)
    }

    /// Whether the outermost symbol of a term allows it to have the type.
    pub(super) fn may_fit(&self, term: TermId, ty: Ty) -> bool {
        self.context.order.is_subtype(self.outline(term), ty.erase(Has::VAR))
    }

    /// The type of a term as far as its outermost symbol tells.
    pub(super) fn outline(&self, term: TermId) -> Ty {
        match self.site.terms.get(term) {
            Term::Compound(name, args) if !args.is_empty() => {
                Ty::shape(name, &Types::from_elem(Ty::UNKNOWN, args.len()))
            }
            Term::Dict(parts) if self.context.order.hierarchy.has_top => {
                Ty::dict(dict_fields(self.site.terms, parts).map(|it| (it.0, Ty::UNKNOWN)), true)
            }
            other => self.context.literal(other),
        }
    }

    /// The least type of a term. What is left to collect for it goes on the pending list.
    pub(super) fn shape(&mut self, origin: Origin, depth: u32) -> Ty {
        match self.site.terms.get(origin.term) {
            Term::Compound(name, args) if !args.is_empty() && depth < SHAPE_DEPTH => {
                let args =
                    args.iter().map(|&term| self.shape(Origin { term, ..origin }, depth + 1));
                Ty::shape(name, &args.collect::<Types>())
            }
            Term::Dict(parts) if depth < SHAPE_DEPTH && self.context.order.hierarchy.has_top => {
                let fields = dict_fields(self.site.terms, parts);
                Ty::dict(
                    fields
                        .map(|(key, term)| (key, self.shape(Origin { term, ..origin }, depth + 1))),
                    true,
                )
            }
            Term::Var(var) if self.out.environment.declared(var).is_some() => {
                self.out.environment.declared(var).unwrap_or(Ty::UNKNOWN)
            }
            Term::Var(_) | Term::Compound(_, [_, ..]) => {
                let unknown = self.out.system.fresh();
                self.out.pending.push((unknown, origin.wanting(unknown)));
                unknown
            }
            literal => self.context.literal(literal),
        }
    }

    /// The paper's σ: a new unknown for each parameter, within its bound.
    pub(super) fn instance(&mut self, scheme: &Scheme, origin: Origin) -> Types {
        let value = |param: &Parameter| {
            let unknown = self.out.system.fresh();
            for (bound, is_advice) in [(param.bound, false), (param.alias_bound, true)] {
                let origin = Origin { is_advice, ..origin };
                bound.into_iter().for_each(|it| self.require(unknown, it, origin.wanting(it)));
            }
            unknown
        };
        scheme.params.iter().map(value).collect()
    }
}
