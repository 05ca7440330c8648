//! A call of an undeclared predicate: its summary for the call's pattern is applied, and why it has
//! no answer, or most likely none, is noted.

use super::abstraction::Detail;
use super::calls::Invocation;
use super::clash::cells;
use super::graph::Node;
use super::interpreter::Interpreter;
use super::narrow::Demand;
use super::observation::{Clash, Event, FailedCall, Outcome, Reason};
use super::pattern::{Part, Pattern};
use super::state::{Answers, Cell, Free, Ref, Refs, View};
use super::summary::Summary;
use super::value::Marks;
use crate::diagnostics::problem::Basis;
use crate::program::{Meta, PredId};
use crate::syntax::atom;
use crate::types::{Head, Sense, Ty, Types};
use smallvec::SmallVec;
use std::sync::Arc;

/// Arguments by position, with their types.
type Lists = SmallVec<[(usize, Ty); 2]>;

impl Interpreter<'_> {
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
            .filter(|_| !lists.is_empty() && (summary.reason >= Reason::Type || node.size == 1))?;
        let (order, general) = (self.order(), self.oracle.general(pred, node)?);
        let (own, all) = (exit.columns(order), general.exit.as_ref()?.columns(order));
        let has_cause = summary.cause.as_ref().is_some_and(|it| {
            it.reason() >= Reason::Type && !it.position.is_test || it.reason() == Reason::Error
        });
        // A recursion that has only its base case.
        let has_result = all.iter().any(|it| it.ty.head() != Head::Functor(atom::NIL));
        let lacks_step = node.size == 1 && has_result && !self.point.position.is_test;
        let is_only_empty = |&&(at, given): &&(usize, Ty)| {
            let taken = cells(order, all[at].ty);
            own[at].ty.head() == Head::Functor(atom::NIL)
                && (taken != Ty::NEVER || lacks_step)
                && (has_cause
                    || lacks_step
                    || order.are_disjoint(cells(order, given), taken, Sense::Values))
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
}
