//! Keeps the types of a signature abstract where the inequalities alone would not: with `term` on
//! top, they accept any unification and any call of a polymorphic predicate. All that is collected
//! here is advice, whose failure is a warning.

use super::atoms::Atom;
use super::{Collector, Origin};
use crate::declarations::{Declared, Mode};
use crate::diagnostics::problem::Basis;
use crate::ir::{Arg, Call, Primitive};
use crate::syntax::TermId;
use crate::types::{Has, Head, Order, Sense, Ty, Variance};
use smallvec::SmallVec;

/// Calls `each` on every parameter of `pattern`, with the part of `ty` that stands at its place.
fn at_parameters(order: &Order, pattern: Ty, ty: Ty, each: &mut impl FnMut(Ty, Ty)) {
    if let Head::Param(_) = pattern.head() {
        return each(pattern, ty);
    }
    let ty = if pattern.is_alike(ty) { ty } else { order.expand(ty) };
    let pairs = pattern.args().iter().zip(ty.args()).enumerate().filter(|_| pattern.is_alike(ty));
    for (index, (&inner, &part)) in pairs.filter(|it| it.1.0.has(Has::PARAM)) {
        if order.hierarchy.variance(ty.head(), index) == Variance::Co {
            at_parameters(order, inner, part, each);
        }
    }
}

impl Collector<'_> {
    /// A value of a module's abstract type is compared only with another of that type.
    pub(super) fn keep_abstract(&mut self, goal: TermId, call: &Call) {
        use Primitive::{Dif, Identical, NotIdentical, NotUnify, Unify};
        let compares =
            matches!(call.primitive, Some(Unify | NotUnify | Identical | NotIdentical | Dif));
        let (true, &[Arg::Term(a), Arg::Term(b)]) = (compares, &call.args[..]) else { return };
        let sides = [(a, b), (b, a)].into_iter();
        let found = sides.filter_map(|(one, other)| Some((other, self.abstract_type(one)?))).next();
        let Some((term, ty)) = found else { return };
        // A variable may be declared wider than what it is compared with.
        let var = self.site.terms.var(term);
        if var.is_none_or(|var| {
            call.primitive == Some(Unify) && self.out.environment.declared(var).is_none()
        }) {
            let origin = Origin {
                term,
                basis: Basis::Unification,
                is_advice: true,
                ..Origin::of_goal(goal)
            };
            self.term(origin.wanting(ty));
        }
    }

    /// The abstract type that a variable has, whatever its arguments.
    fn abstract_type(&self, term: TermId) -> Option<Ty> {
        let known = self.known_types(term).into_iter();
        let ty = known
            .map(|it| self.context.order.expand(it))
            .find(|it| matches!(it.head(), Head::Member(_)))?;
        let module = ty.args()[0];
        Some(ty.map_args(|arg| if arg == module { arg } else { Ty::UNKNOWN }))
    }

    /// What a signature's predicate is given as a `+T` must be able to be in its result.
    pub(super) fn keep_parametric(&mut self, promised: &Declared, atom: Atom) {
        let (order, Some(signature)) = (self.context.order, promised.general()) else { return };
        let patterns = signature.scheme.args();
        let with_mode = |mode| {
            let written =
                atom.args.iter().enumerate().filter_map(|it| Some((it.0, it.1.written()?)));
            written.filter(move |&(index, _)| signature.mode(index) == mode)
        };
        let mut results = Vec::new();
        for (index, term) in with_mode(Mode::Out) {
            for ty in self.known_types(term) {
                at_parameters(order, patterns[index], ty, &mut |param, it| {
                    results.push((param, it))
                });
            }
        }
        for (index, term) in with_mode(Mode::In) {
            let basis = Basis::Argument(promised.key, signature.place_of(index));
            let origin = Origin { term, basis, is_advice: true, ..Origin::of_goal(atom.term) };
            for &(_, wanted) in results.iter().filter(|it| it.0 == patterns[index]) {
                let mut known = self.known_types(term).into_iter();
                if let Some(ty) = known.find(|&ty| order.are_disjoint(ty, wanted, Sense::Values)) {
                    self.require(ty, wanted, origin.wanting(wanted));
                }
            }
        }
    }

    fn known_types(&self, term: TermId) -> SmallVec<[Ty; 2]> {
        match self.site.terms.var(term) {
            Some(var) => self.out.environment.known(var),
            None => SmallVec::from_slice(&[self.outline(term)]),
        }
    }
}
