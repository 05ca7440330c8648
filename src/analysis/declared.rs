//! The head of a declared clause. Its arguments have their declared types and modes; where the
//! clause does not fit the types, the discipline has said so.

use super::interpreter::{Entry, Interpreter};
use super::narrow::Demand;
use super::observation::{Event, Overlap};
use super::state::{Cell, Free, Origin, Ref, View};
use super::value::Marks;
use crate::constraints::Verdict;
use crate::declarations::{Declared, Mode, Signature, constants};
use crate::diagnostics::problem::Basis;
use crate::syntax::{TermId, VarId};
use crate::types::{Has, Sense, Ty};
use smallvec::SmallVec;

impl Interpreter<'_> {
    /// Whether the discipline has reported the goal.
    pub(super) fn is_blamed(&self, goal: TermId) -> bool {
        matches!(self.task.entry, Entry::Declared(_, _, verdict) if verdict.goals.binary_search(&goal).is_ok())
    }

    /// Whether the discipline has reported the variable, which then fits everything.
    pub(super) fn is_blamed_var(&self, var: VarId) -> bool {
        matches!(self.task.entry, Entry::Declared(_, _, verdict) if verdict.vars.contains(&var))
    }

    pub(super) fn enter_declared(
        &mut self,
        declared: &Declared,
        signature: &Signature,
        verdict: &Verdict,
        head: &[Ref],
    ) {
        let (values, goal) = (constants(signature), self.point.goal);
        verdict.vars.iter().for_each(|&var| self.forget(Ref::Var(var)));
        let results_last = (0..head.len())
            .filter(|&at| signature.mode(at) != Mode::Out)
            .chain((0..head.len()).filter(|&at| signature.mode(at) == Mode::Out));
        for index in results_last {
            let ty = signature.scheme.args()[index].substitute(&values).erase(Has::MODULE);
            let (arg, basis) = (head[index], Basis::Head(declared.key, signature.place_of(index)));
            let demand = Demand::new(ty, basis, Sense::Nominal);
            match signature.mode(index) {
                Mode::Out => self.enter_result(arg, &demand.marked(Marks::RESULT)),
                Mode::Any => _ = self.narrow(arg, goal, &demand),
                Mode::In => {
                    self.narrow(arg, goal, &demand.marked(Marks::GIVEN));
                    self.mark_input(arg, ty, basis);
                }
            }
            self.forget_if_blamed(arg);
        }
        if self.site.clause.typing.is_some() {
            let named: Vec<_> =
                signature.scheme.params.iter().map(|it| it.name).zip(values).collect();
            for (var, ty, place) in self.context.variable_types(&self.site, &named, &mut Vec::new())
            {
                let demand = Demand::new(ty.erase(Has::MODULE), Basis::Vars(place), Sense::Nominal);
                self.narrow(Ref::Var(var), goal, &demand);
            }
        }
        if signature.has_modes() {
            self.exclude_earlier_clauses(signature, head);
        }
        self.may_fail();
    }

    /// An input that stands in a result keeps its type until the exit, since a test may narrow it.
    fn enter_result(&mut self, arg: Ref, demand: &Demand) {
        let mut inputs = SmallVec::<[(VarId, Free); 4]>::new();
        self.each_free(arg, |_, var, free| {
            inputs.extend(free.value.marks.has(Marks::WHOLE).then_some((var, free)));
            true
        });
        let clash = self.narrow_result(arg, self.point.goal, demand).clash;
        if clash.is_some_and(|it| it.overlap == Overlap::PartOfResult) {
            inputs.into_iter().for_each(|(var, free)| self.set(var, Cell::Free(free)));
            self.postponed.push((arg, *demand));
        }
    }

    fn forget_if_blamed(&mut self, arg: Ref) {
        if self.is_blamed(self.point.goal) {
            self.forget(arg);
        }
    }

    /// An argument declared `+` is bound, and may be any term of its type. One declared `+term` may
    /// be any term at all, which is more than not being known.
    fn mark_input(&mut self, arg: Ref, ty: Ty, basis: Basis) {
        let is_any = ty == self.order().hierarchy.basics.term
            && matches!(self.find(arg).view, View::Free(..));
        let term = arg.written().unwrap_or(self.point.goal);
        self.each_free(arg, |it, var, free| {
            let is_whole = (is_any || !free.value.ty.is_gradual()) && !it.is_blamed_var(var);
            let value = free.value.marked(Marks::GIVEN | Marks::WHOLE.when(is_whole));
            let origin = free.origin.or_else(|| it.heap.explain(Origin { term, basis, asked: ty }));
            it.set(var, Cell::Free(Free { value, origin, ways: None }));
            true
        });
    }

    pub(super) fn leave_declared(
        &mut self,
        declared: &Declared,
        signature: &Signature,
        head: &[Ref],
    ) {
        for (arg, demand) in std::mem::take(&mut self.postponed) {
            let (goal, mut clash) = (self.point.goal, None);
            self.apart(|it| clash = it.narrow_result(arg, goal, &demand).clash);
            let is_due = self.state.is_live() && !self.is_blamed(goal);
            self.suffer(clash.filter(|it| it.overlap == Overlap::PartOfResult && is_due));
        }
        for (index, &arg) in head.iter().enumerate().filter(|it| signature.mode(it.0) == Mode::Out)
        {
            let ty = signature.erased.args()[index];
            // A result of any type may be meant to stay open, as a new variable or a tail is.
            let way = self.unbound_way(arg);
            if self.state.is_live()
                && (self.is_result(arg) || way.is_some())
                && !self.order().accepts_all(self.order().expand(ty))
                || self.state.is_live()
                    && self.is_result(arg)
                    && signature.pattern.args()[index].as_var().is_some()
            {
                let at = arg.written().unwrap_or(self.point.goal);
                self.observe(Event::NoResult {
                    at,
                    key: declared.key,
                    declared: signature.place_of(index),
                    way,
                });
            }
        }
    }
}
