//! A goal that is a variable: it is followed if its value is known, and otherwise must be callable.

use super::calls::{Invocation, is_control};
use super::interpreter::Interpreter;
use super::observation::{Event, Unbound};
use super::state::{Ref, View};
use super::value::{Instantiation, Marks};
use crate::declarations::{Authority, Role};
use crate::diagnostics::problem::Basis;
use crate::ir::Primitive;
use crate::program::{Callee, Key, ScopeId};
use crate::syntax::atom;
use crate::types::{Has, Head};

impl Interpreter<'_> {
    /// A term that is run as a goal with more arguments, in a module if that is known.
    pub(super) fn call_term(&mut self, mut goal: Ref, extra: &[Ref], mut scope: Option<ScopeId>) {
        let (whole, program) = (goal, self.context.program);
        if let View::Callable(atom::COLON, args) = self.find(goal).view
            && args.len() == 2
        {
            scope = match self.find(self.heap.arg(args, 0)).view {
                View::Callable(name, _) if name == program.scope(self.site.home).name => {
                    Some(self.site.home)
                }
                View::Callable(name, _) if name != atom::USER => {
                    program.module(self.site.home, name)
                }
                _ => None,
            };
            goal = self.heap.arg(args, 1);
        }
        let is_variable = whole.written().is_some_and(|it| self.site.terms.var(it).is_some());
        match (self.find(goal).view, scope) {
            (View::Callable(name, args), Some(scope))
                if is_variable && !is_control(name, args.len()) && name != atom::COLON =>
            {
                let mut args = self.heap.refs(args);
                args.extend_from_slice(extra);
                return self.call_closure(Key::new(name, args.len()), &args, scope);
            }
            (View::Free(_, free), _) if free.value.is_unbound() && is_variable => {
                let unbound = Unbound {
                    at: self.point.goal,
                    key: None,
                    has_alternatives: false,
                    way: None,
                    declared: None,
                };
                self.fail_with(Event::Unbound(Box::new(unbound)));
            }
            (_, Some(_)) => self.check_callable(whole, extra, is_variable),
            _ => {}
        }
        self.forget(whole);
        self.unknown_call(extra);
    }

    /// What a term that is not known to name a predicate must be.
    fn check_callable(&mut self, goal: Ref, extra: &[Ref], is_variable: bool) {
        let (order, at) = (self.order(), self.point.goal);
        let closure = order.expand(self.outline(goal).ty);
        if closure.head() == Head::Closure && closure.args().len() == extra.len() {
            for (&arg, &ty) in extra.iter().zip(closure.args()) {
                let fit = self.narrow(arg, at, &self.demand(ty.erase(Has::MODULE), Basis::Call));
                self.suffer(fit.clash.filter(|_| !self.is_blamed(at)));
            }
        } else if !self.is_strict() && order.hierarchy.has_top {
            let basics = &order.hierarchy.basics;
            let mut demand = self
                .demand(if is_variable { basics.callable } else { basics.goal }, Basis::Call)
                .marked(Marks::DECLARED);
            (demand.value.instantiation, demand.meeting) =
                (Instantiation::Bound, super::Meeting::Checked);
            let fit = self.narrow(goal, at, &demand);
            self.suffer(fit.clash);
        }
    }

    /// The call graph has no edge for such a call, so it is followed only into a predicate that
    /// can never lead back here: one that runs no closure itself.
    fn call_closure(&mut self, key: Key, args: &[Ref], scope: ScopeId) {
        let callee = self.context.program.resolve(scope, key);
        let declared = self
            .context
            .declaration(&self.site, callee)
            .filter(|it| it.authority != Authority::Documented);
        let is_followed = match (callee, declared) {
            (_, Some(declared)) => !declared.runs_goals() && declared.role(Role::Changed).is_none(),
            (Callee::Pred(pred), None) => self.node(pred).is_some_and(|node| {
                let component = self.analysis.graph.component(node);
                component.is_light()
                    && !component.traits.is_higher_order
                    && !component.traits.mutates
                    && !node.is_table
            }),
            (Callee::Unknown, _) => {
                self.doubt(Event::NoPredicate { key, scope });
                false
            }
            (Callee::Untyped, _) => false,
        };
        if !is_followed {
            return self.unknown_call(args);
        }
        let primitive = declared
            .filter(|it| it.authority == Authority::Prelude)
            .and_then(|it| Primitive::of(it.key));
        self.invoke(Invocation { key, args, primitive, written: None }, callee);
    }
}
