//! Calls: which kind of predicate is called, and what a call of an undeclared one does.

use super::abstraction::Detail;
use super::clash::cells;
use super::graph::Node;
use super::interpreter::Interpreter;
use super::narrow::Demand;
use super::observation::{Clash, Event, FailedCall, Outcome, Reason, Unbound};
use super::pattern::{Part, Pattern};
use super::state::{Answers, Cell, Free, Ref, Refs, View};
use super::summary::Summary;
use super::value::{Instantiation, Marks};
use crate::declarations::{Authority, Role};
use crate::diagnostics::problem::Basis;
use crate::ir::{Call, Closure, Primitive};
use crate::program::{Callee, Key, Meta, PredId, ScopeId};
use crate::syntax::{Atom, atom};
use crate::types::{Has, Head, Sense, Ty, Types};
use smallvec::SmallVec;
use std::sync::Arc;

/// Arguments by position, with their types.
type Lists = SmallVec<[(usize, Ty); 2]>;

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

    fn invoke(&mut self, call: Invocation, callee: Callee) {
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
    fn escape(&mut self, term: Ref) {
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

    pub(super) fn inferred(&mut self, call: Invocation, pred: PredId, node: Node) {
        let traits = self.analysis.graph.component(node).traits;
        let args = self.qualified(pred, call.args);
        let pattern = match node.is_followed() {
            true => self
                .pattern_of(&args, Detail { texts: traits.formats, integers: node.has_integers }),
            false => Pattern::general(call.key.arity),
        };
        let lists = self.possibly_empty_lists(&pattern);
        let (summary, tells) = self.oracle.summary(pred, node, pattern);
        if !self.point.position.is_guarded {
            self.out.summary.throws |= summary.throws;
        }
        self.out.summary.thrown = self.order().join(self.out.summary.thrown, summary.thrown);
        let Some(exit) = &summary.exit else {
            return self.no_answer(call, (pred, node), summary, tells, None);
        };
        let outcome = match () {
            () if !tells => None,
            () if summary.doubt.is_some() => Some(Outcome::Doubtful),
            () => self
                .only_empty_list(&lists, (pred, node), &summary)
                .or(summary.hazard.as_ref().map(|_| Outcome::Hazard)),
        };
        if let Some(outcome) = outcome {
            self.note_call(call, (pred, node), outcome, &summary);
        }
        self.note_partly_refused(call, pred, node);
        if let Some(clash) =
            self.meet_exit(&args, exit, |at| Basis::Inferred(call.key, pred, at as u32))
        {
            match clash.is_certain() {
                true => {
                    return self.no_answer(
                        call,
                        (pred, node),
                        Arc::clone(&summary),
                        true,
                        Some(*clash),
                    );
                }
                false => self.suffer(Some(clash)),
            }
        }
        if self.is_strict() && !summary.is_certain {
            call.args.iter().for_each(|&arg| self.note_tested(arg));
        }
        if traits.is_higher_order {
            call.args.iter().for_each(|&arg| self.escape_if_held(arg));
        }
        let may_repeat = Some(self.point.goal).filter(|_| summary.repeats && tells);
        self.count(Answers { is_certain: summary.is_certain && tells, may_fail: None, may_repeat });
    }

    /// A predicate that may fail may be a test, which lets just a part of its argument's type through.
    fn note_tested(&mut self, arg: Ref) {
        if let View::Free(var, free) = self.find(arg).view
            && free.value.marks.has(Marks::WHOLE)
        {
            let value =
                super::Value { marks: free.value.marks.without(Marks::WHOLE), ..free.value };
            self.set(var, Cell::Free(Free { value, ..free }));
        }
    }

    /// A closure that is handed on may change in place the terms that it is written with.
    fn escape_if_held(&mut self, arg: Ref) {
        if arg.written().is_some_and(|it| !self.site.terms.children(it).is_empty())
            && self.analysis.graph.has_mutation(self.site.home)
        {
            self.escape(arg);
        }
    }

    /// The arguments as a meta-predicate gets them: with their module.
    fn qualified(&mut self, pred: PredId, args: &[Ref]) -> Refs {
        let mut args = Refs::from_slice(args);
        let metas = &self.context.program.pred(pred).metas;
        let markup = self.context.declarations.directed.markup(pred);
        let is_qualified = |at: usize| {
            metas.get(at).is_some_and(|&it| it != Meta::Data)
                || markup.get(at).is_some_and(|it| !it.is_gradual())
        };
        for (_, arg) in args.iter_mut().enumerate().filter(|it| is_qualified(it.0)) {
            *arg = match self.find(*arg).view {
                View::Callable(name, _) if name != atom::COLON => {
                    let name = self.context.program.scope(self.site.home).name;
                    let module = self.heap.build(name, &[], None);
                    self.heap.build(atom::COLON, &[module, *arg], None)
                }
                _ => {
                    self.forget(*arg);
                    self.leaf(super::Value::UNKNOWN, None)
                }
            };
        }
        args
    }

    /// The arguments that are lists of any length, with their types.
    fn possibly_empty_lists(&self, pattern: &Pattern) -> Lists {
        let list = self.order().hierarchy.basics.list;
        let typed = |(index, at): (usize, usize)| match pattern.parts[at] {
            Part::Leaf(leaf) => Some((index, pattern.values[leaf as usize].ty)),
            _ => None,
        };
        pattern
            .starts()
            .enumerate()
            .filter_map(typed)
            .filter(|it| it.1.con() == Some(list))
            .collect()
    }

    /// An argument that only `[]` gets through, though the predicate takes other lists, because of
    /// its elements or of a goal that they reach.
    fn only_empty_list(
        &mut self,
        lists: &Lists,
        (pred, node): (PredId, Node),
        summary: &Summary,
    ) -> Option<Outcome> {
        let exit = summary
            .exit
            .as_ref()
            .filter(|_| !lists.is_empty() && summary.reason >= Reason::Type)?;
        let (order, general) = (self.order(), self.oracle.general(pred, node)?);
        let (own, all) = (exit.columns(order), general.exit.as_ref()?.columns(order));
        let has_cause = summary.cause.as_ref().is_some_and(|it| {
            it.reason() >= Reason::Type && !it.position.is_test || it.reason() == Reason::Error
        });
        let is_only_empty = |&&(at, given): &&(usize, Ty)| {
            let taken = cells(order, all[at].ty);
            own[at].ty.head() == Head::Functor(atom::NIL)
                && taken != Ty::NEVER
                && (has_cause || order.are_disjoint(cells(order, given), taken, Sense::Values))
        };
        lists.iter().find(is_only_empty).map(|it| Outcome::EmptyList(it.0))
    }

    fn note_call(
        &mut self,
        call: Invocation,
        callee: (PredId, Node),
        outcome: Outcome,
        summary: &Arc<Summary>,
    ) {
        let event = self.failed_call(call, callee, outcome, Arc::clone(summary), None);
        if outcome != Outcome::Hazard {
            return self.doubt(event);
        }
        if !(self.is_specific() && self.is_known_fault()) {
            let at = self.observe(event) as usize;
            let is_conditional =
                summary.hazard.as_ref().is_some_and(|it| it.position.is_conditional);
            // A test would have left no single way to speak of.
            let is_specific = self.is_specific()
                && !summary.hazard.iter().flat_map(|it| it.chain()).any(|it| it.is_of_one_way());
            let position = &mut self.out.summary.observations[at].position;
            position.is_conditional = is_conditional || position.is_conditional && is_specific;
        }
    }

    fn no_answer(
        &mut self,
        call: Invocation,
        (pred, node): (PredId, Node),
        summary: Arc<Summary>,
        tells: bool,
        clash: Option<Clash>,
    ) {
        let general = self.oracle.general(pred, node);
        let never_returns = general.as_ref().is_some_and(|it| it.exit.is_none());
        let throws = summary.throws && summary.exit.is_none();
        // Within a recursion it is not yet known whether the predicate is there to raise errors.
        let is_error = throws
            && (summary.reason < Reason::Type
                || general.is_none() && summary.reason < Reason::Error);
        let has_no_reason = summary.reason == Reason::Choice && summary.cause.is_none();
        let is_meant = !tells
            || never_returns
            || summary.exit.is_none() && (summary.means_to_refuse || is_error || has_no_reason);
        if !is_meant {
            let event = self.failed_call(call, (pred, node), Outcome::NoAnswer, summary, clash);
            self.fail_with(event);
        } else if throws {
            self.throw();
        } else {
            self.fail();
        }
        call.args.iter().for_each(|&arg| self.forget(arg));
    }

    fn failed_call(
        &mut self,
        call: Invocation,
        (pred, node): (PredId, Node),
        outcome: Outcome,
        summary: Arc<Summary>,
        clash: Option<Clash>,
    ) -> Event {
        let refused =
            if self.is_specific() { None } else { self.refused_argument(call, pred, node) };
        let mut is_ground = true;
        for term in call.args.iter().filter_map(|it| it.written()) {
            self.site.terms.each_var(term, |var| {
                is_ground &= self.site.var_name(var) == Some(atom::ANONYMOUS)
            });
        }
        let is_unbound = |&term: &_| {
            !self.is_specific()
                && self.is_unbound(Ref::Written(term))
                && self.site.terms.span(term) != self.site.terms.span(self.point.goal)
        };
        let unbound = call.args.iter().filter_map(|it| it.written()).filter(is_unbound).collect();
        Event::Call(Box::new(FailedCall {
            pred,
            outcome,
            summary,
            clash: refused.or(clash),
            is_ground,
            unbound,
        }))
    }

    /// The first argument that the predicate has no answer for, whatever the others are.
    fn refused_argument(&mut self, call: Invocation, pred: PredId, node: Node) -> Option<Clash> {
        let general = self.oracle.general(pred, node)?;
        let columns = general.exit.as_ref()?.columns(self.order());
        let metas = &self.context.program.pred(pred).metas;
        let actual: Types = call.args.iter().map(|&arg| self.type_of(arg)).collect();
        let mut clash = None;
        for (at, (&arg, &value)) in call.args.iter().zip(&columns).enumerate() {
            if clash.is_none() && metas.get(at).is_none_or(|&it| it == Meta::Data) {
                let demand = Demand {
                    value,
                    ..Demand::new(
                        value.ty,
                        Basis::Inferred(call.key, pred, at as u32),
                        Sense::Values,
                    )
                };
                self.apart(|it| clash = it.narrow(arg, it.point.goal, &demand).clash);
            }
        }
        let wanted: Types = columns.iter().map(|it| it.ty).collect();
        clash.map(|it| Clash { swap: self.swap_that_fits(call.args, &actual, &wanted, &it), ..*it })
    }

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
