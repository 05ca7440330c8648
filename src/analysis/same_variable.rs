//! A library's predicate is given one variable for two arguments that can hardly be one term.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::observation::{Circle, Event};
use super::signatures::Chosen;
use super::state::{Ref, View};
use crate::declarations::{Authority, Mode};
use crate::syntax::atom;
use crate::types::{Has, Sense, Ty};

impl Interpreter<'_> {
    pub(super) fn note_same_variable(&mut self, call: Invocation, chosen: &Chosen) {
        if self.is_specific() || chosen.declared.authority == Authority::Checked {
            return;
        }
        let (terms, arity) = (self.site.terms, call.args.len());
        let var = |at: usize| terms.var(call.args[at].written()?);
        let pairs = (0..arity).flat_map(|one| (0..arity).map(move |other| (one, other)));
        let circle = |(one, other): (usize, usize)| {
            var(one).filter(|&it| one != other && Some(it) == var(other))?;
            call.args[other].written().zip(self.circle(call, chosen, one, other))
        };
        if let Some((at, circle)) = pairs.into_iter().find_map(circle) {
            self.doubt(Event::Circular { at, circle });
        }
    }

    /// `member(L, L)` looks for a list in itself, and `append(L, [X], L)` and `put_assoc(K, A, V, A)`
    /// do not assign. With any other list, with just two arguments or in a test, it may be a question.
    fn circle(
        &self,
        call: Invocation,
        chosen: &Chosen,
        one: usize,
        other: usize,
    ) -> Option<Circle> {
        let (signature, key) = (chosen.signature, chosen.declared.key);
        let (types, hierarchy) = (signature.pattern.args(), self.order().hierarchy);
        if types[other].as_var().is_some()
            && types[one] == hierarchy.list_of(types[other])
            && !chosen.declared.runs_goals()
        {
            return Some(Circle::Element(key));
        }
        let is_cell = |&it: &Ref| matches!(self.find(it).view, View::Callable(atom::CONS, _));
        if (key.name.text(), key.arity, other) == ("append", 3, 2) && is_cell(&call.args[1 - one]) {
            return Some(Circle::Update(key));
        }
        let is_update = (signature.mode(one), signature.mode(other)) == (Mode::In, Mode::Out)
            && types[one].head() == types[other].head()
            && types.len() > 2
            && !self.point.position.is_test;
        (is_update && self.is_state(chosen, types[other])).then_some(Circle::Update(key))
    }

    /// Whether a type is that of a container other than a list, or of a fold's accumulator.
    fn is_state(&self, chosen: &Chosen, ty: Ty) -> bool {
        let (order, basics) = (self.order(), &self.order().hierarchy.basics);
        match order.expand(ty).con() {
            _ if ty.as_var().is_some() => chosen.declared.runs_goals(),
            Some(con) if con == basics.list => false,
            _ => {
                ty.con().is_some()
                    && order.are_disjoint(ty.erase(Has::VAR), basics.number, Sense::Values)
            }
        }
    }
}
