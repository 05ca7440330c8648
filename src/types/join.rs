//! Upper approximations for following values through a clause: joins that stay small, and what is
//! left of a type once a test has failed.

use super::{Has, Head, Order, Sense, Ty, Types, Variance};
use crate::syntax::atom;

/// A union with more members keeps only the kinds of its literals.
const WIDEST_UNION: usize = 32;

impl Order<'_> {
    /// A type that holds both. Members with the same head are merged, so it may hold more.
    pub fn join(&self, one: Ty, other: Ty) -> Ty {
        if one == other || other == Ty::NEVER {
            one
        } else if one == Ty::NEVER {
            other
        } else if one.is_gradual() || other.is_gradual() {
            Ty::UNKNOWN
        } else {
            self.remembered(&self.joins, (one, other), || self.merge(one, other, Order::join))
        }
    }

    /// A join in which a place where nothing is bound yet adds nothing.
    pub fn join_instance(&self, one: Ty, other: Ty) -> Ty {
        if one == Ty::OPEN || other == Ty::OPEN {
            if one == Ty::OPEN { other } else { one }
        } else if (one.has(Has::OPEN) || other.has(Has::OPEN))
            && one != Ty::UNKNOWN
            && other != Ty::UNKNOWN
        {
            self.merge(one, other, Order::join_instance)
        } else {
            self.join(one, other)
        }
    }

    fn merge(&self, one: Ty, other: Ty, join: fn(&Self, Ty, Ty) -> Ty) -> Ty {
        let within = |sub: Ty, sup: Ty| !sub.has(Has::GRADUAL) && self.is_subtype(sub, sup);
        let mut members = Types::from_slice(one.members());
        for &new in other.members() {
            let alike = |old: &Ty| {
                old.head() == new.head()
                    && matches!(new.head(), Head::Con(_) | Head::Functor(_) | Head::Dict(_))
                    && old.args().len() == new.args().len()
                    && (0..new.args().len())
                        .all(|index| self.hierarchy.variance(new.head(), index) == Variance::Co)
            };
            // Two literals with different heads are unrelated.
            let related =
                |old: Ty| !matches!((old.head(), new.head()), (Head::Functor(_), Head::Functor(_)));
            if let Some(old) = members.iter_mut().find(|old| alike(old)) {
                let args = old.args().iter().zip(new.args()).map(|(&l, &r)| join(self, l, r));
                *old = new.with_args(&args.collect::<Types>());
            } else if !members.iter().any(|&old| related(old) && within(new, old)) {
                members.retain(|old| !(related(*old) && within(*old, new)));
                members.push(new);
            }
        }
        if members.len() > WIDEST_UNION {
            members.iter_mut().for_each(|member| *member = self.kind_of(*member));
        }
        let union = Ty::union(members);
        if union.members().len() > WIDEST_UNION { Ty::UNKNOWN } else { union }
    }

    /// `atom` for an atom, `compound` for a shape. A list keeps its cells apart from the rest.
    pub fn kind_of(&self, ty: Ty) -> Ty {
        let basics = &self.hierarchy.basics;
        match ty.head() {
            Head::Functor(atom::NIL | atom::CONS) => ty,
            Head::Functor(_) if ty.args().is_empty() => basics.atom,
            Head::Functor(_) if self.hierarchy.has_top => basics.compound,
            Head::Range(..) => basics.integer,
            Head::Dict(_) => basics.dict,
            _ => ty,
        }
    }

    /// The type with each single atom and each range, at any depth, widened to its kind.
    pub fn widen_constants(&self, ty: Ty) -> Ty {
        ty.replace(Has::LITERAL, &mut |part| part.args().is_empty().then(|| self.kind_of(part)))
    }

    /// What is left of `ty` for a term that is not in `removed`. A type is taken to have no terms
    /// but those of its constructors and subtypes, unless it has neither.
    pub fn subtract(&self, ty: Ty, removed: Ty) -> Ty {
        self.subtract_within(ty, removed, 8)
    }

    fn subtract_within(&self, ty: Ty, removed: Ty, depth: u32) -> Ty {
        let basics = &self.hierarchy.basics;
        if ty.is_gradual() || depth == 0 || self.are_disjoint(ty, removed, Sense::Values) {
            return ty;
        }
        let left = |member: Ty| {
            if !member.is_gradual() && self.is_subtype(member, removed) {
                return Ty::NEVER;
            }
            let is_closed =
                member.con().and_then(|con| self.hierarchy.get(con)).is_some_and(|it| {
                    it.sealed || !it.funcs.is_empty() && !it.extensible && !self.is_hidden(it)
                });
            if !is_closed
                || member == basics.atom
                || self.are_disjoint(member, removed, Sense::Values)
            {
                return member;
            }
            let parts = Ty::union(self.parts(member));
            match Ty::union(
                parts.members().iter().map(|&part| self.subtract_within(part, removed, depth - 1)),
            ) {
                rest if rest == parts => member,
                rest => rest,
            }
        };
        Ty::union(self.alternatives(ty).into_iter().map(left))
    }
}
