//! Calls: which kind of predicate is called, and what a call that is not understood does.

use super::graph::Node;
use super::interpreter::Interpreter;
use super::observation::{Event, Outcome};
use super::state::{Cell, Free, Ref, Refs, View};
use crate::declarations::Authority;
use crate::ir::{Call, Closure, Primitive};
use crate::program::{Callee, Key, PredId};
use crate::syntax::{Atom, atom};
use crate::types::Has;

/// A call as it is made: written in the clause, or put together from a closure.
#[derive(Clone, Copy)]
pub(super) struct Invocation<'c> {
    pub key: Key,
    pub args: &'c [Ref],
    pub primitive: Option<Primitive>,
    pub written: Option<&'c Call>,
}

impl<'c> Invocation<'c> {
    pub fn closures(&self) -> &'c [Closure] {
        self.written.map_or(&[], |it| &it.closures)
    }
}

/// Whether a goal of this name has a meaning that lowering gives it.
pub(super) fn is_control(name: Atom, arity: usize) -> bool {
    use atom::{
        BAR, CALL, CARET, COMMA, CONS, CURLY, CUT, IF_THEN, LAMBDA, NIL, NOT, SEMICOLON, SOFT_IF,
    };
    matches!(
        name,
        COMMA
            | SEMICOLON
            | BAR
            | IF_THEN
            | SOFT_IF
            | NOT
            | CUT
            | CARET
            | CALL
            | LAMBDA
            | CONS
            | NIL
            | CURLY
    ) || arity == 0 && matches!(name, atom::TRUE | atom::FAIL | atom::FALSE | atom::OTHERWISE)
}

impl Interpreter<'_> {
    pub(super) fn call(&mut self, call: &Call) {
        let args: Refs = call.args.iter().map(|&it| it.into()).collect();
        let is_declared = self.context.declaration(&self.site, call.callee).is_some();
        call.dicts.iter().for_each(|&term| self.evaluate_dict(term, is_declared));
        let invocation = Invocation {
            key: call.key,
            args: &args,
            primitive: call.primitive,
            written: Some(call),
        };
        let epoch = self.state.epoch;
        self.invoke(invocation, call.callee);
        let may_fail = self.state.answers.may_fail == Some(self.point.goal);
        match call.primitive {
            _ if epoch == self.state.epoch => {}
            Some(Primitive::Unify | Primitive::Is) => {}
            Some(Primitive::Compare(_)) => self.unmix(),
            None if !(self.point.position.is_test || may_fail) => {}
            _ => self.sift(),
        }
        self.watch(self.point.goal);
    }

    pub(super) fn invoke(&mut self, call: Invocation, callee: Callee) {
        let (goal, first) = (self.point.goal, self.out.summary.observations.len());
        match self.context.declaration(&self.site, callee) {
            _ if self.is_blamed(goal) => self.unknown_call(call.args),
            Some(declared) if declared.authority != Authority::Documented => {
                self.declared_call(call, declared);
                if self.out.summary.observations.len() == first
                    && declared.authority == Authority::Checked
                {
                    self.terminals_of(call, callee);
                }
            }
            documented => {
                self.undeclared_call(call, callee);
                if let (Some(documented), Callee::Pred(pred)) = (documented, callee) {
                    let general = self.node(pred).and_then(|node| self.oracle.general(pred, node));
                    self.documented(
                        documented,
                        call.args,
                        general.as_ref().map_or(&[], |it| &it.misdocumented),
                    );
                }
            }
        }
        let is_hazard =
            |event: &Event| matches!(event, Event::Call(it) if it.outcome == Outcome::Hazard);
        let is_fault =
            |it: &super::Observation| it.goal == goal && it.is_fault() && !is_hazard(&it.event);
        if self.out.summary.observations[first..].iter().any(is_fault) && !self.is_specific() {
            call.args.iter().for_each(|&arg| self.loosen(arg));
        }
    }

    /// What a declared grammar rule reads is inferred, unless it declares that too.
    fn terminals_of(&mut self, call: Invocation, callee: Callee) {
        let Callee::Pred(pred) = callee else { return };
        let (Some(node), answers) = (self.node(pred), self.state.answers) else { return };
        let own = call.args.len() - 2;
        let args: Refs = (0..call.args.len())
            .map(|at| if at < own { self.leaf(super::Value::UNKNOWN, None) } else { call.args[at] })
            .collect();
        self.inferred(Invocation { args: &args, ..call }, pred, node);
        self.state.answers = answers;
    }

    pub(super) fn unknown_call(&mut self, args: &[Ref]) {
        args.iter().for_each(|&arg| self.escape(arg));
        self.may_fail();
    }

    /// The term goes to code that is not known, which may even change it in place.
    pub(super) fn escape(&mut self, term: Ref) {
        let mut pending =
            Refs::from_elem(term, usize::from(self.analysis.graph.has_mutation(self.site.home)));
        while let Some(next) = pending.pop().filter(|_| self.step()) {
            let found = self.find(next);
            match (found.view, found.holder) {
                (View::Free(var, free), _)
                    if free.value.ty.has(Has::LITERAL) && !self.is_strict() =>
                {
                    let value = super::Value {
                        ty: super::abstraction::hollow(free.value.ty),
                        ..free.value
                    };
                    self.set(var, Cell::Free(Free { value, ..free }));
                }
                (View::Callable(name, args), Some(holder))
                    if args.len() > 0 && name != atom::CONS =>
                {
                    self.forget(next);
                    let value = self.outline(next);
                    self.set(holder, Cell::Free(Free::of(value)));
                }
                (view, None) => pending.extend(self.heap.parts(view)),
                _ => {}
            }
        }
        self.forget(term);
    }

    fn undeclared_call(&mut self, call: Invocation, callee: Callee) {
        let first = self.out.summary.observations.len();
        for closure in call.closures() {
            // What the predicate does with a goal that fails or raises is not known.
            let guarded = std::mem::replace(&mut self.point.position.is_guarded, true);
            self.forget(call.args[closure.arg]);
            self.unknown_closure(closure);
            self.point.position.is_guarded = guarded;
        }
        let has_fault = self.out.summary.observations[first..].iter().any(|it| it.is_fault());
        match callee {
            Callee::Pred(pred) if !has_fault => match self.node(pred) {
                Some(node) => self.inferred(call, pred, node),
                None => self.unknown_call(call.args),
            },
            _ => self.unknown_call(call.args),
        }
    }

    /// Runs a closure with arguments of which nothing is known.
    pub(super) fn unknown_closure(&mut self, closure: &Closure) {
        self.deferred(|it| {
            it.point.position.is_in_closure = !closure.params.is_empty();

            it.forget(Ref::Written(closure.body.term));
            closure.params.clone().for_each(|var| it.forget(Ref::Var(var)));
            it.goal(&closure.body);
        });
    }

    /// `None` also for a predicate whose clauses may build what its module keeps opaque.
    pub(super) fn node(&self, pred: PredId) -> Option<Node> {
        let scope = self.context.program.pred(pred).scope;
        let is_visible = scope == self.site.home || !self.context.declarations.is_private(scope);
        self.analysis.graph.node(pred).filter(|_| is_visible)
    }
}
