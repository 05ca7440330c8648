//! Values that differ between the ways that lead to a goal: one clause gives an atom where the
//! others give numbers, or leaves a result unbound. A goal that raises on one of them is wrong on
//! that way, unless a test on the way there has sent it elsewhere. Any test may have, so each one
//! *sifts* the state: what is mixed becomes a mere upper bound.

use super::clash::cells;
use super::interpreter::Interpreter;
use super::observation::Event;
use super::state::{Cell, Free};
use super::value::{Marks, Value};
use crate::syntax::atom;
use crate::types::{Has, Head, Sense, Ty, Types};

impl Interpreter<'_> {
    /// A test has been passed whose outcome is not known.
    pub(super) fn sift(&mut self) {
        self.state.is_sifted = true;
        self.heap.sifts += 1;
        self.unmix();
    }

    /// After a comparison of numbers. It may go with a choice made earlier, but says nothing of kinds.
    pub(super) fn unmix(&mut self) {
        let mut next = self.state.mixed.take();
        while let Some((var, before)) = next.map(|at| self.heap.mixed[at as usize]) {
            next = before;
            if let Cell::Free(free) = self.state.cell(var)
                && free.value.is_mixed()
            {
                self.set(var, Cell::Free(Free { value: free.value.unmixed(), ..free }));
            }
        }
    }

    /// The goal at hand goes wrong on one of the ways that lead to it.
    pub(super) fn on_one_way(&mut self, event: Event) {
        if !(self.is_specific() && self.is_known_fault()) {
            let at = self.observe(event);
            self.out.summary.observations[at as usize].position.is_conditional = false;
        }
    }

    /// What a value is on some way, if a built-in that asks for this type refuses that.
    pub(super) fn refused_member(&self, value: Value, asked: Ty) -> Option<Ty> {
        let is_mixed = !value.marks.has(Marks::CARRIED) && !self.is_strict();
        self.refused_within(Some(value.ty).filter(|_| is_mixed)?, asked)
    }

    fn refused_within(&self, ty: Ty, asked: Ty) -> Option<Ty> {
        let order = self.order();
        if !ty.has(Has::UNION) || order.accepts_all(asked) {
            return None;
        }
        let (symbol, arity) = match ty.head() {
            Head::Union => {
                let refused = |&it: &Ty| {
                    Some(it)
                        .filter(|&it| self.is_refused(it, asked))
                        .or_else(|| self.refused_within(it, asked))
                };
                return ty.args().iter().find_map(refused);
            }
            Head::Con(con) if con == order.hierarchy.basics.list => (Head::Functor(atom::CONS), 2),
            symbol @ Head::Functor(_) => (symbol, ty.args().len()),
            _ => return None,
        };
        let rows = order.project(symbol, arity, asked).shapes;
        ty.args().iter().enumerate().find_map(|(at, &arg)| {
            let column = rows.members().iter().filter_map(|row| row.args().get(at).copied());
            let column = Some(Ty::union(column)).filter(|&it| it != Ty::NEVER)?;
            let mut args = Types::from_slice(ty.args());
            args[at] = self.refused_within(arg, column)?;
            Some(ty.with_args(&args))
        })
    }

    /// Whether a type has sums, but not every compound.
    fn has_expression(&self, ty: Ty) -> bool {
        let (order, sum) = (self.order(), Ty::shape(atom::PLUS, &[Ty::UNKNOWN; 2]));
        !order.are_disjoint(sum, ty, Sense::Values)
            && !order.is_subtype(order.hierarchy.basics.compound, ty)
    }

    /// An atom is hardly just `e` or `pi`, and a list is hardly just `[]`.
    pub(super) fn is_refused(&self, member: Ty, asked: Ty) -> bool {
        let (order, basics) = (self.order(), &self.order().hierarchy.basics);
        let is_qualified = member.head() == Head::Functor(atom::COLON);
        order.are_disjoint(member, asked, Sense::Values) && !is_qualified
            || member == basics.atom
                && order.is_subtype(basics.integer, asked)
                && !order.is_subtype(member, asked)
                && self.has_expression(asked)
            || member.con() == Some(basics.list)
                && (cells(order, asked) == Ty::NEVER
                    || order.are_disjoint(cells(order, member), cells(order, asked), Sense::Values))
                && !order.is_subtype(member, asked)
    }
}
