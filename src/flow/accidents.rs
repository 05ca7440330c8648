//! Types that overlap only by accident. A goal that could succeed just for `[]`, or just for an
//! atom such as `pi`, is reported as if its types were disjoint.

use super::Flow;
use super::constrain::Demand;
use super::store::Cell;
use crate::diagnostics::problem::Basis;
use crate::syntax::atom;
use crate::types::{Has, Head, Sense, Ty};

impl Flow<'_> {
    /// `e` and `pi` are atoms as well as expressions, but an atom that comes from a predicate is
    /// not meant to be just one of those.
    pub(super) fn leaves_only_constants(&self, cell: &Cell, asked: Ty, meet: Ty) -> bool {
        let order = self.context.order;
        let is_inferred = || {
            self.store
                .reason(cell)
                .is_some_and(|it| matches!(it.basis, Basis::Inferred(..) | Basis::Instance(_)))
        };
        if meet == cell.ty
            || !meet.has(Has::LITERAL)
            || cell.ty.size().max(asked.size()) > 64
            || !is_inferred()
        {
            return false;
        }
        let mut has_expression = false;
        asked.walk(&mut |part| has_expression |= self.is_expression(part));
        fn without(ty: Ty, kind: Ty) -> Ty {
            if ty == kind {
                Ty::shape(atom::ANONYMOUS, &[])
            } else {
                ty.map_args(|arg| without(arg, kind))
            }
        }
        has_expression && {
            let rest = without(order.widen_constants(cell.ty), order.hierarchy.basics.atom);
            let common = order.meet(rest, asked, Sense::Values);
            common == Ty::NEVER
                || common.head() == Head::Functor(atom::NIL)
                    && self.cells(asked) != Ty::NEVER
                    && self.cells(rest) != Ty::NEVER
        }
    }

    /// `[]` is in every list type, and is atomic. But a list is not meant to be always empty, so one
    /// that is given for an atomic term, or for a list of another kind of term, is a mistake.
    pub(super) fn leaves_only_nil(&self, old: Ty, asked: Ty, meet: Ty, demand: &Demand) -> bool {
        let order = self.context.order;
        if meet.head() != Head::Functor(atom::NIL)
            || matches!(demand.basis, Basis::Test(_) | Basis::Instance(_))
        {
            return false;
        }
        let cells = |ty| self.cells(order.widen_constants(ty));
        [(old, asked), (asked, old)].into_iter().any(|(list, other)| {
            let takes_more =
                cells(other) != Ty::NEVER || order.is_subtype(order.hierarchy.basics.atom, other);
            cells(list) != Ty::NEVER
                && order.is_subtype(list, order.hierarchy.list_of(Ty::UNKNOWN))
                && takes_more
                && order.are_disjoint(cells(list), cells(other), Sense::Values)
        })
    }

    /// The shapes of a type's lists that are not empty.
    fn cells(&self, ty: Ty) -> Ty {
        self.context.order.project(Head::Functor(atom::CONS), 2, ty).shapes
    }
}
