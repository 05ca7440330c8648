//! `option/2` and its like: the value of an option comes from the list's type, or from the default.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::narrow::Demand;
use super::observation::Event;
use super::pattern::{elements, join_values};
use super::state::{Ref, View};
use super::value::{Instantiation, Marks, Value};
use crate::declarations::{Declared, Role};
use crate::diagnostics::problem::Basis;
use crate::syntax::{Atom, atom};
use crate::types::{Has, Head, Sense, Ty};

impl Interpreter<'_> {
    pub(super) fn read_option(&mut self, call: Invocation, declared: &Declared) {
        let role = |role| declared.role(role).map(|at| call.args[at]);
        let Some((option, list)) = role(Role::Option).zip(role(Role::Options)) else { return };
        let View::Callable(name, args) = self.find(option).view else { return };
        let (order, options) = (self.order(), self.value_of(list));
        let Some(each) = elements(order, order.expand(options.ty))
            .filter(|it| args.len() == 1 && !it.is_gradual())
        else {
            return;
        };
        if order.project(Head::Functor(atom::UNIFY), 2, each).shapes != Ty::NEVER {
            return;
        }
        let rows = order.project(Head::Functor(name), 1, each).shapes;
        let ty = rows
            .members()
            .iter()
            .fold(Ty::NEVER, |all, row| order.join(all, row.args()[0]))
            .erase(Has::OPEN);
        if ty == Ty::NEVER && self.is_strict() && each.con().is_some() {
            let at = option.written().unwrap_or(self.point.goal);
            let (known, holder) = (
                order.functors(each).into_iter().map(|it| it.0).collect(),
                self.evidence(list, at),
            );
            return self.remark(Event::NoOption { at, key: name, known, holder });
        }
        let listed = Value {
            ty,
            instantiation: options.instantiation.of_parts(),
            marks: options.marks.only(Marks::CARRIED | Marks::WHOLE),
        };
        let default =
            role(Role::Default).filter(|_| !self.is_listed(list, name)).map(|it| self.value_of(it));
        let value = match default {
            Some(default) if ty == Ty::NEVER => default,
            Some(default) => join_values(order, listed, default),
            None if ty == Ty::NEVER => return self.fail_with(Event::False),
            None => listed,
        };
        let value = Value {
            ty: value.ty.erase(Has::OPEN),
            instantiation: value.instantiation.max(Instantiation::Unknown),
            ..value
        };
        let demand = Demand {
            value,
            from: list.written(),
            ..Demand::new(value.ty, Basis::Instance(call.key), Sense::Values)
        };
        let fit = self.narrow(self.heap.arg(args, 0), self.point.goal, &demand);
        self.suffer(fit.clash);
    }

    /// Whether a list certainly has an option of this name.
    fn is_listed(&self, list: Ref, name: Atom) -> bool {
        let is_it = |&item: &Ref| matches!(self.find(item).view, View::Callable(own, args) if own == name && args.len() == 1);
        self.items(list, 32).is_some_and(|it| it.0.iter().any(is_it))
    }
}
