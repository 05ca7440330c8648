//! The control constructs, other than disjunction.

use super::interpreter::{Interpreter, Point};
use super::observation::{Event, UnboundTest};
use super::state::{Answers, Liveness, Ref, State, View};
use super::value::{Instantiation, Value};
use crate::declarations::Authority;
use crate::diagnostics::problem::Basis;
use crate::ir::{Call, Goal, Kind};
use crate::syntax::{Term, TermId, TextKind, atom};
use crate::types::{Sense, Ty};
use smallvec::SmallVec;

impl Interpreter<'_> {
    /// With `has_guard`, the goals before a cut choose whether this clause or branch is taken.
    pub(super) fn sequence(&mut self, goals: &[Goal], has_guard: bool) {
        let is_cut = |goal: &Goal| matches!(goal.kind, Kind::Cut);
        let guard = goals.iter().position(is_cut).filter(|_| has_guard).unwrap_or(0);
        let is_test = self.point.position.is_test;
        for (at, goal) in goals.iter().enumerate() {
            // Code that is not reached is still checked, but no caller is to blame for it.
            if self.is_specific() && !self.state.is_live() {
                break;
            }
            self.point.position.is_test = is_test || at < guard;
            self.goal(goal);
        }
        self.point.position.is_test = is_test;
    }

    pub(super) fn goal(&mut self, goal: &Goal) {
        let outer = std::mem::replace(&mut self.point.goal, goal.term);
        match &goal.kind {
            _ if !self.step() => {}
            Kind::Cut => self.cut(),
            Kind::And(goals) => self.sequence(goals, false),
            Kind::Or(branches) => self.disjunction(branches),
            Kind::Not(inner) => self.negation(inner),
            Kind::Call(call) => self.call(call),
            Kind::CallVar { extra, scope } => {
                let extra: SmallVec<[Ref; 6]> = extra.iter().map(|&it| it.into()).collect();
                self.call_term(Ref::Written(goal.term), &extra, *scope);
            }
            &Kind::PhraseVar { from, to, scope } => {
                self.phrase_term(Ref::Written(goal.term), [from.into(), to.into()], scope);
            }
            &Kind::Bind(left, right) => self.unification(right.into(), left.into(), self.sense()),
            &Kind::Terminals { from, to } => self.terminals(goal.term, from.into(), to.into()),
            Kind::Local(inner) => self.local(|it| it.goal(inner)),
            Kind::Lambda { free, body } => self.lambda(goal.term, *free, body),
            Kind::InModule { module, body } => {
                self.forget(Ref::Written(*module));
                self.local(|it| it.goal(body));
            }
            Kind::Argument(index, inner) => self.planned(*index, inner.as_deref()),
            Kind::Collect(inner) => {
                self.apart(|it| {
                    it.point.is_collecting = true;
                    it.goal(inner)
                });
            }
            Kind::Later(inner) => {
                inner.walk(&mut |part| {
                    if let Kind::Argument(..) = part.kind {
                        self.forget(Ref::Written(part.term));
                    }
                });
                self.deferred(|it| it.goal(inner));
            }
            Kind::Catch(inner) => self.guarded(inner),
            Kind::Annotation(_) | Kind::Opaque | Kind::TooDeep | Kind::TooFewArguments { .. } => {
                self.forget(Ref::Written(goal.term));
                self.may_fail();
            }
        }
        self.point.goal = outer;
    }

    /// Runs goals whose cuts stay among them.
    pub(super) fn local(&mut self, run: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.point.is_transparent, false);
        let repeats = self.state.answers.may_repeat.take();
        run(self);
        self.state.answers.may_repeat = self.state.answers.may_repeat.or(repeats);
        self.point.is_transparent = outer;
    }

    pub(super) fn tested(&mut self, run: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.point.position.is_test, true);
        self.local(run);
        self.point.position.is_test = outer;
    }

    /// Starts to count answers anew, as a branch or a condition does.
    pub(super) fn begin_scope(&mut self) {
        self.point.is_reached &= self.state.answers.is_certain;
        self.state.answers = Answers::ONE;
    }

    /// Runs goals whose bindings are undone, and gives the state that they came to.
    pub(super) fn apart(&mut self, run: impl FnOnce(&mut Self)) -> State {
        let (before, point, trail) = (self.state.clone(), self.point, self.heap.trail.len());
        let first = self.out.summary.observations.len();
        self.begin_scope();
        self.local(run);
        self.end_branch(first);
        self.point = point;
        self.heap.trail.truncate(trail);
        std::mem::replace(&mut self.state, before)
    }

    /// Runs goals that may be run at any time, or not at all.
    pub(super) fn deferred(&mut self, run: impl FnOnce(&mut Self)) -> State {
        self.apart(|it| {
            it.point.is_reached = false;
            it.new_epoch();
            run(it);
        })
    }

    fn negation(&mut self, inner: &Goal) {
        let unbound = self.unbound_in_test(inner);
        unbound.iter().for_each(|it| self.remark(it.clone()));
        let end = self.apart(|it| {
            it.point.position.is_negated = !it.point.position.is_negated;
            it.tested(|it| it.goal(inner));
        });
        let may_fail =
            self.is_strict().then_some(self.point.goal).filter(|_| end.answers.may_fail.is_some());
        match end.liveness {
            _ if !self.state.is_live() => {}
            Liveness::Failed => {}
            Liveness::Live if end.answers.is_certain => match unbound.into_iter().next() {
                Some(event) if self.is_specific() => self.fail_with(event),
                _ => self.fail(),
            },
            _ => {
                self.count(Answers { may_fail, ..Answers::UNKNOWN });
                self.sift();
            }
        }
        self.refute(inner);
    }

    /// `\+ p(X)` binds nothing, which may be a surprise if `X` is unbound.
    fn unbound_in_test(&self, goal: &Goal) -> Vec<Event> {
        let call = goal.call().filter(|it| it.plan.is_none());
        let args = call.into_iter().flat_map(|it| &it.args).filter_map(|it| it.written());
        args.filter(|&at| self.is_unbound(Ref::Written(at)) && !self.is_result(Ref::Written(at)))
            .map(|at| Event::TestOfUnbound { at, test: UnboundTest::Negation })
            .collect()
    }

    fn guarded(&mut self, inner: &Goal) {
        let outer = self.point.position;
        self.point.position.is_guarded = true;
        self.point.position.expects_error |= self.point.catches_errors || self.is_trial(inner);
        self.local(|it| it.goal(inner));
        self.point.position = outer;
    }

    /// Whether a goal is one call of a built-in on terms that are written out. What that raises is
    /// what its `catch/3` is there to show.
    fn is_trial(&self, goal: &Goal) -> bool {
        let (site, mut is_written) = (self.site, true);
        let Kind::Argument(_, Some(inner)) = &goal.kind else { return false };
        let is_built_in = |call: &Call| {
            let declared = self.context.declaration(&site, call.callee);
            call.plan.is_none() && declared.is_some_and(|it| it.authority == Authority::Prelude)
        };
        inner.call().is_some_and(is_built_in) && {
            site.terms.each_var(inner.term, |var| {
                is_written &= site.var_name(var) == Some(atom::ANONYMOUS)
            });
            is_written
        }
    }

    /// A grammar rule's terminals: `from` is these elements and then `to`.
    fn terminals(&mut self, list: TermId, from: Ref, to: Ref) {
        self.check_message_lines(list);
        let terms = self.site.terms;
        let (items, tail) = terms.list(list);
        if terms.atom(tail) == Some(atom::NIL) {
            let items: SmallVec<[Ref; 8]> = items.into_iter().map(Ref::Written).collect();
            let whole = self.heap.build_list(&items, to);
            if !self.is_blamed(list) {
                return self.unification(from, whole, self.sense());
            }
        } else if let Term::Text(kind, text) = terms.get(list) {
            // In a grammar rule, a string stands for its codes.
            let kind = if kind == TextKind::Chars { kind } else { TextKind::Codes };
            return self.spelt(self.context.literal(Term::Text(kind, text)), text, from, to);
        }
        [Ref::Written(list), from, to].into_iter().for_each(|it| self.forget(it));
        self.may_fail();
    }

    /// `from` is the characters of a text, of type `spelt`, and then `to`.
    fn spelt(&mut self, spelt: Ty, text: &str, from: Ref, to: Ref) {
        let &[element, _] = spelt.args() else { return self.unification(from, to, self.sense()) };
        // Whether text is codes or characters depends on a flag that any file may set.
        let chars = self.context.literal(Term::Text(TextKind::Chars, text)).args()[0];
        let element = Value::constant(self.order().join(element, chars));
        let first = self.leaf(Value { marks: Default::default(), ..element }.unmixed(), None);
        let rest = match text.chars().nth(1) {
            None => to,
            Some(_) => {
                let before = self.value_of(from);
                let rest = super::pattern::elements(self.order(), self.order().expand(before.ty));
                let ty = rest.map_or(Ty::UNKNOWN, |it| self.order().hierarchy.list_of(it));
                let instantiation = before.instantiation.of_parts();
                self.forget(to);
                self.assume(to, Value { ty, instantiation, ..before }, Basis::Unification);
                self.leaf(Value { instantiation: Instantiation::Bound, ..Value::UNKNOWN }, None)
            }
        };
        let whole = self.heap.build(atom::CONS, &[first, rest], None);
        if !self.is_blamed(self.point.goal) {
            self.unification(from, whole, Sense::Values);
        }
        self.forget(whole);
    }

    /// A variable in a grammar body.
    fn phrase_term(&mut self, body: Ref, states: [Ref; 2], scope: Option<crate::program::ScopeId>) {
        let is_nonterminal = match self.find(body).view {
            View::Callable(name, args) => !super::calls::is_control(name, args.len()),
            View::Free(_, free) => free.value.is_unbound(),
            View::Literal(_) => false,
        };
        if is_nonterminal {
            return self.call_term(body, &states, scope);
        }
        states.into_iter().chain([body]).for_each(|it| self.forget(it));
        self.may_fail();
    }
}

impl Point {
    /// The same place, inside one more disjunction.
    pub(super) fn forked(self) -> Point {
        Point { forks: self.forks + 1, ..self }
    }
}
