//! `mixed-types`. With `term` on top, a polymorphic call is well typed whatever its arguments, so
//! what Hindley-Milner typing would reject is found here: one parameter at two disjoint types.

use super::Flow;
use super::instances::{Source, Use, Uses};
use crate::declarations::Signature;
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Basis, Disagreement, Evidence, Subject};
use crate::program::walk::Call;
use crate::syntax::atom;
use crate::types::{Con, Has, Head, Sense, Ty, Variance};
use rustc_hash::FxHashSet;

impl Flow<'_> {
    /// Says whether the call was reported.
    pub(super) fn report_mixed(
        &mut self,
        call: &Call,
        signature: &Signature,
        uses: &Uses,
        doc: bool,
    ) -> bool {
        let is_other = |one: &Use, other: &Use| {
            one.param == other.param
                && one.ty != other.ty
                && !one.ty.is_gradual()
                && !other.ty.is_gradual()
        };
        let differ = uses
            .iter()
            .enumerate()
            .any(|(at, other)| uses[..at].iter().any(|one| is_other(one, other)));
        differ && self.report_different(call, signature, uses, doc)
    }

    fn report_different(
        &mut self,
        call: &Call,
        signature: &Signature,
        uses: &Uses,
        doc: bool,
    ) -> bool {
        let order = self.context.order;
        let is_covered = |one: &Use, other: &Use| {
            let covers = |it: &Use| {
                it.ty != Ty::OPEN
                    && [one, other].iter().all(|side| order.is_subtype(side.ty, it.ty))
            };
            // The constants of one argument are of one type, as the elements of a list are.
            let constants = |arg| {
                let own = uses.iter().filter(|it| {
                    it.param == one.param && it.arg == arg && it.source == Source::Constant
                });
                Use { ty: own.fold(Ty::NEVER, |all, it| order.join(all, it.ty)), ..*one }
            };
            uses.iter().any(|it| it.param == one.param && it.source != Source::Ways && covers(it))
                || covers(&constants(one.arg))
                || covers(&constants(other.arg))
        };
        // Within one argument, only `[X, Xs]` for `[X|Xs]` is taken for a mistake.
        let is_tail = |one: &Use, other: &Use| {
            let list = order.hierarchy.list_of(order.widen_constants(one.ty));
            other.term != one.term
                && !one.ty.is_gradual()
                && other.ty.con().is_some()
                && order.is_subtype(other.ty, list)
        };
        let pairs = uses
            .iter()
            .enumerate()
            .flat_map(|(at, other)| uses[..at].iter().map(move |one| (one, other)));
        let mut pairs = pairs.filter(|(one, other)| {
            one.param == other.param && (one.arg != other.arg || is_tail(one, other))
        });
        let Some((one, other)) =
            pairs.find(|(one, other)| self.are_mixed(one.ty, other.ty) && !is_covered(one, other))
        else {
            return false;
        };
        let place = signature.place_of(other.arg);
        let evidence = |it: &Use, basis| Evidence {
            ty: it.ty.erase(Has::OPEN),
            at: self.site.place(it.term),
            basis,
        };
        let (found, wanted) = (
            evidence(other, Basis::Argument(call.key, place)),
            evidence(one, Basis::Instance(call.key)),
        );
        let mut disagreement = Disagreement::new(
            if doc { Code::DocMismatch } else { Code::MixedTypes },
            Subject::Itself,
            found,
            wanted,
        );
        disagreement.functor = self.context.near_functors(&self.site, other.term, wanted.ty);
        self.note(disagreement.at(found.at), false);
        true
    }

    fn are_mixed(&self, one: Ty, other: Ty) -> bool {
        let order = self.context.order;
        if !order.are_disjoint(one, other, Sense::Nominal) {
            return false;
        }
        let (one, other) = (order.expand(one), order.expand(other));
        if one.head() == Head::Union || other.head() == Head::Union {
            return one
                .members()
                .iter()
                .all(|&a| other.members().iter().all(|&b| self.are_mixed(a, b)));
        }
        if one.head() == other.head() && one.args().len() == other.args().len() {
            let pairs = one.args().iter().zip(other.args()).enumerate();
            return pairs.into_iter().any(|(index, (&a, &b))| {
                order.hierarchy.variance(one.head(), index) != Variance::Co || self.are_mixed(a, b)
            });
        }
        if let Some((a, b)) = self.as_lists(one, other) {
            return self.are_mixed(a, b);
        }
        let number = order.hierarchy.basics.number;
        let (above_one, above_other) = (self.users_types_above(one), self.users_types_above(other));
        let is_plain_literal = |ty: Ty, above: &FxHashSet<Con>| {
            above.is_empty()
                && matches!(ty.head(), Head::Functor(name) if name != atom::CONS && name != atom::NIL)
        };
        // A type of the user's that one of them already is, at other arguments, covers nothing.
        let is_own =
            |con: &Con| con.arity > 0 && [one, other].iter().any(|it| it.con() == Some(*con));
        let aliases = order
            .hierarchy
            .definitions()
            .filter(|it| it.alias.is_some() && it.con.arity == 0 && self.is_users(it.con));
        !([one, other].iter().all(|&it| order.is_subtype(it, number))
            || is_plain_literal(one, &above_one) && is_plain_literal(other, &above_other)
            || above_one.intersection(&above_other).any(|con| !is_own(con))
            || aliases.map(|it| it.con.of(&[])).any(|ty| {
                !order.accepts_all(order.expand(ty))
                    && [one, other].iter().all(|&it| order.is_subtype(it, ty))
            }))
    }

    /// The element types of two lists, however they are written.
    fn as_lists(&self, one: Ty, other: Ty) -> Option<(Ty, Ty)> {
        let order = self.context.order;
        let elements = |ty: Ty| {
            let mut all = Ty::OPEN;
            self.extract(order.hierarchy.list_of(Ty::var(0)), ty, &mut |_, it| {
                all = order.join_instance(all, it)
            });
            order.is_subtype(ty, order.hierarchy.list_of(Ty::UNKNOWN)).then_some(all)
        };
        elements(one).zip(elements(other))
    }

    fn is_users(&self, con: Con) -> bool {
        con.owner != atom::SYSTEM && !crate::program::is_prelude_path(con.owner.text().as_ref())
    }

    fn users_types_above(&self, ty: Ty) -> FxHashSet<Con> {
        let order = self.context.order;
        let listed = order
            .hierarchy
            .funcs_named(ty.head(), ty.args().len())
            .iter()
            .map(|&id| order.hierarchy.func(id).result);
        let mut above = FxHashSet::default();
        for start in listed.chain([order.kind_of(ty)]).filter_map(Ty::con) {
            above.insert(start);
            order.ascend(start, |path| path.sup.con().is_some_and(|con| above.insert(con)));
        }
        above.retain(|&con| self.is_users(con));
        above
    }
}
