//! The rule Func'. A function symbol may be declared for many types, so the type that is expected
//! picks the declaration. Where it cannot, the term gets its own shape as its type, and the solver
//! applies the rule once it knows more.

use super::{Collector, Instances, Origin};
use crate::program::Meta;
use crate::program::walk::{self, Arg, Args, Walk};
use crate::solver::{Choice, Inequality};
use crate::syntax::{Atom, Term, TermId, atom};
use crate::types::{Func, Has, Head, Scheme, Ty, Types, Variance};

/// The levels of a term that go into one shape. An unknown stands for the rest.
const SHAPE_DEPTH: u32 = 16;

impl<'a> Collector<'a> {
    pub(super) fn require(&mut self, left: Ty, right: Ty, origin: Origin) {
        let index = self.origin(origin);
        self.out.system.require(left, right, index);
    }

    pub(super) fn origin(&mut self, origin: Origin) -> u32 {
        self.out.origins.push(origin);
        self.out.origins.len() as u32 - 1
    }

    /// Collects what it takes for `origin.term` to have a type below `expected`.
    pub(super) fn term(&mut self, expected: Ty, origin: Origin) {
        let base = self.out.pending.len();
        self.step(expected, &origin);
        if self.out.pending.len() > base {
            self.finish_pending(base);
        }
    }

    pub(super) fn finish_pending(&mut self, base: usize) {
        while let Some((expected, origin)) =
            (self.out.pending.len() > base).then(|| self.out.pending.pop()).flatten()
        {
            self.step(expected, &origin);
        }
    }

    fn step(&mut self, expected: Ty, origin: &Origin) {
        let is_principal = self.options.instances == Instances::Principal;
        if expected.is_gradual() || is_principal && self.context.order.accepts_all(expected) {
            return;
        }
        match self.site.terms.var(origin.term) {
            Some(var) => self.variable(var, expected, || *origin),
            None => self.nonvariable(expected, *origin),
        }
    }

    fn nonvariable(&mut self, expected: Ty, origin: Origin) {
        let order = self.context.order;
        match self.site.terms.get(origin.term) {
            Term::Atom(_) | Term::Compound(..) if self.as_goal(expected, origin, true) => {}
            Term::Compound(name, args) if !args.is_empty() => {
                self.func(name, args, expected, origin)
            }
            constant @ (Term::Atom(_) | Term::Integer(_))
                if expected.as_var().is_some() && order.has_islands() =>
            {
                self.constant(self.context.literal(constant), expected, origin);
            }
            Term::Atom(name) if self.lists_literals(expected) => {
                self.func(name, &[], expected, origin)
            }
            Term::Atom(name)
                if order.plain_constructor(Head::Functor(name), 0, expected).is_some() => {}
            Term::Integer(_)
                if !expected.has(Has::VAR)
                    && order.is_subtype(order.hierarchy.basics.integer, expected) =>
            {
                if self.options.instances == Instances::Fresh {
                    self.require(order.hierarchy.basics.integer, expected, origin);
                }
            }
            literal => self.require(self.context.literal(literal), expected, origin),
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
            .map(|func| func.result.substitute(&self.instance(&func.scheme, false, origin)))
            .collect();
        types.extend(Some(order.kind_of(literal)).filter(|&kind| kind != literal));
        match types[..] {
            [only] if order.kind_of(literal) != only => self.require(only, expected, origin),
            [] | [_] => self.require(literal, expected, origin),
            _ => {
                let origin = self.origin(origin);
                let alternatives =
                    types.iter().map(|&left| vec![Inequality { left, right: expected, origin }]);
                self.out
                    .system
                    .choices
                    .push(Choice { alternatives: alternatives.collect(), origin });
            }
        }
    }

    /// Whether an atom is to be typed by its declaration rather than as itself.
    fn lists_literals(&self, expected: Ty) -> bool {
        self.options.instances == Instances::Fresh || expected.has(Has::VAR)
    }

    /// A term where a goal or closure is expected is checked as a call. Says whether it was one.
    pub(super) fn as_goal(&mut self, expected: Ty, origin: Origin, apart: bool) -> bool {
        let meta = Meta::of(self.context.order, expected);
        meta != Meta::Data && self.goal(meta, expected, origin, apart)
    }

    fn goal(&mut self, meta: Meta, expected: Ty, origin: Origin, apart: bool) -> bool {
        let order = self.context.order;
        let Some((name, _)) = self.site.terms.callable(origin.term) else {
            return false;
        };
        if meta != Meta::Grammar && matches!(name, atom::CONS | atom::NIL) {
            return false;
        }
        self.out.ordinary_goals = None;
        let types = if meta == Meta::Grammar { &[] } else { order.expand(expected).args() };
        let first = self.out.slots.len() as u32;
        self.out.slots.extend_from_slice(types);
        let extra: Args = (first..first + types.len() as u32).map(Arg::Slot).collect();
        let run = |it: &mut Self| match meta {
            Meta::Grammar => walk::grammar_body(it, origin.term, [Arg::Unknown; 2]),
            _ => walk::goal(it, origin.term, &extra),
        };
        if apart {
            self.apart(run)
        } else {
            run(self)
        }
        true
    }

    /// Func': for `f : τ₁ × … × τₖ → τ` and a new instance σ, each argument's type is below `τᵢσ`,
    /// and the term's type is `τσ`.
    fn func(&mut self, name: Atom, args: &'a [TermId], expected: Ty, origin: Origin) {
        let order = self.context.order;
        let projection = order.project(Head::Functor(name), args.len(), expected);
        let is_settled = projection.exact && expected.as_var().is_none();
        // The paper's types are covariant and hold no closures. Others are taken just as expected.
        let is_poterm = |ty: Ty| {
            let is_covariant = |index| order.hierarchy.variance(ty.head(), index) == Variance::Co;
            !ty.has(Has::CLOSURE) && (0..ty.args().len()).all(is_covariant)
        };
        let needs_instance = !is_settled
            || self.options.instances == Instances::Fresh && is_poterm(order.expand(expected));
        let row = if let Some(func) =
            needs_instance.then(|| self.declaration(name, args.len(), expected)).flatten()
        {
            let instance = self.instance(&func.scheme, false, origin);
            self.require(func.result.substitute(&instance), expected, origin);
            func.scheme.shape.substitute(&instance)
        } else if projection.shapes == Ty::NEVER {
            return self.require(self.outline(origin.term), expected, origin);
        } else if let Some(row) = self.only_row(projection.shapes, args).filter(|_| is_settled) {
            row
        } else {
            let shape = self.shape(origin, 0);
            return self.require(shape, expected, origin);
        };
        let parent = Some((origin.term, expected));
        // Variables at the front are dealt with at once; the rest waits, so as to take no stack.
        let mut inner = Origin { parent, ..origin };
        let mut each = args.iter().zip(row.args());
        let leading = args.iter().take_while(|&&arg| self.site.terms.var(arg).is_some()).count();
        for (&term, &ty) in each.by_ref().take(leading) {
            inner.term = term;
            self.step(ty, &inner);
        }
        for (&term, &ty) in each.rev() {
            self.out.pending.push((ty, Origin { term, ..inner }));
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

    fn outline(&self, term: TermId) -> Ty {
        match self.site.terms.get(term) {
            Term::Compound(name, args) if !args.is_empty() => {
                Ty::shape(name, &Types::from_elem(Ty::UNKNOWN, args.len()))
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
            Term::Var(var) if self.out.environment.declared(var).is_some() => {
                self.out.environment.declared(var).unwrap_or(Ty::UNKNOWN)
            }
            Term::Var(_) | Term::Compound(_, [_, ..]) => {
                let unknown = self.out.system.fresh();
                self.out.pending.push((unknown, origin));
                unknown
            }
            literal => self.context.literal(literal),
        }
    }

    /// The paper's σ: a new unknown for each parameter, within its bound. With `greatest`, one
    /// that only ever stands above other types is at its root at once.
    pub(super) fn instance(&mut self, scheme: &Scheme, greatest: bool, origin: Origin) -> Types {
        let top = self.context.order.hierarchy.basics.term;
        let value = |param: &crate::types::Parameter| {
            if greatest && param.covariant {
                return param.bound.unwrap_or(top);
            }
            let unknown = self.out.system.fresh();
            param.bound.into_iter().for_each(|bound| self.require(unknown, bound, origin));
            unknown
        };
        scheme.params.iter().map(value).collect()
    }
}
