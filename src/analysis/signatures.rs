//! A call of a declared predicate: its arguments are narrowed to the types of one signature, its
//! goals are run, and its roles are played.

use super::calls::Invocation;
use super::instances::Uses;
use super::interpreter::Interpreter;
use super::modes::Calling;
use super::narrow::Demand;
use super::observation::{Clash, Event, Meeting, Unused};
use super::state::{Ref, Refs, View};
use super::value::{Marks, Value};
use crate::declarations::{Authority, Declared, Effect, Mode, Role, Signature};
use crate::diagnostics::problem::Basis;
use crate::ir::{Goal, Standing};
use crate::program::Meta;
use crate::source::Place;
use crate::types::{Has, Sense, Ty, Types};
use smallvec::SmallVec;

/// The signature that a call is held to. Where several may apply, it has the types of all.
#[derive(Clone, Copy)]
pub(super) struct Chosen<'a> {
    pub declared: &'a Declared,
    pub signature: &'a Signature,
    pub erased: Ty,
    pub narrow: Ty,
    /// Its parameters tie the types of some arguments together.
    pub is_generic: bool,
    /// No other overload would accept more.
    pub is_declared: bool,
}

impl<'a> Chosen<'a> {
    pub fn new(declared: &'a Declared, signature: &'a Signature, is_declared: bool) -> Self {
        let is_generic = signature.scheme.params.iter().any(|it| it.occurrences > 1);
        Self {
            declared,
            signature,
            erased: signature.erased,
            narrow: signature.narrow,
            is_generic,
            is_declared,
        }
    }
}

/// A call whose arguments are being dealt with.
pub(super) struct Application<'a> {
    pub chosen: Chosen<'a>,
    pub args: Refs,
    pub calling: Calling,
    pub uses: Uses,
    /// The arguments that are unbound variables, and stand nowhere else in the call.
    pub fresh: SmallVec<[usize; 2]>,
    /// Those that the types of its results come with.
    pub marks: Marks,
    pub clash: Option<Box<Clash>>,
}

impl<'a> Interpreter<'a> {
    pub(super) fn declared_call(&mut self, call: Invocation, declared: &'a Declared) {
        if self.primitive(call, declared) {
            return;
        }
        if declared.is_ordinary() {
            return self.overloaded(call, declared);
        }
        self.read_format(call, declared);
        declared
            .role(Role::Shown)
            .into_iter()
            .for_each(|at| self.note_unbound_result(call.args[at], Unused::Printed));
        self.read_option(call, declared);
        self.read_field(call, declared);
        let thrown = declared.role(Role::Caught).map(|at| {
            let caught = self.type_of(call.args[at]).erase(Has::OPEN);
            self.forget(call.args[at]);
            (at, caught, std::mem::replace(&mut self.out.summary.thrown, Ty::NEVER))
        });
        if let Some(at) = declared.role(Role::Thrown) {
            let ball = Some(self.outline(call.args[at]).ty).filter(|it| !it.is_gradual());
            self.out.summary.thrown =
                self.order().join(self.out.summary.thrown, ball.unwrap_or(Ty::NEVER));
        }
        let errors =
            ["type_error", "domain_error", "instantiation_error", "existence_error", "format"];
        let catches = call.written.is_some_and(|it| it.catches(self.site.terms, &errors));
        let outer = std::mem::replace(&mut self.point.catches_errors, catches);
        self.use_database(call, declared);
        self.overloaded(call, declared);
        self.point.catches_errors = outer;
        if let Some((at, caught, outer)) = thrown {
            self.leave_catch(call.args[at], caught, outer);
        }
        if let Some(at) = declared.role(Role::Changed) {
            self.loosen(call.args[at]);
        }
        if declared.behaviour().raises {
            self.throw();
        }
    }

    fn leave_catch(&mut self, ball: Ref, caught: Ty, outer: Ty) {
        let (order, thrown) = (self.order(), self.out.summary.thrown);
        let passes = thrown
            .members()
            .iter()
            .copied()
            .filter(|&it| order.are_disjoint(it, caught, Sense::Values));
        self.out.summary.thrown = passes.fold(outer, |all, it| order.join(all, it));
        if let Some(ball) = ball.written().filter(|_| !caught.is_gradual()) {
            self.remark(Event::Handler { thrown, ball, caught });
        }
    }

    pub(super) fn apply(&mut self, call: Invocation, chosen: Chosen<'a>, calling: Calling) {
        let declared = chosen.declared;
        let marks = self.result_marks(call, &chosen);
        self.note_same_variable(call, &chosen);
        let mut it = Application {
            chosen,
            args: call.args.into(),
            calling,
            uses: Uses::new(),
            fresh: self.fresh_arguments(call),
            marks,
            clash: None,
        };
        if let Some(plan) = call.written.and_then(|it| it.plan.as_ref()) {
            self.frames.push(it);
            self.local(|it| it.goal(plan));
            let Some(own) = self.frames.pop() else { return };
            it = own;
        }
        for index in (0..call.args.len())
            .filter(|&at| declared.meta(at) == Meta::Data && !declared.plans(at))
        {
            self.data_argument(&mut it, index);
        }
        for closure in call.closures() {
            match closure.standing {
                Standing::Argument => self.closure(&mut it, closure),
                Standing::Inside | Standing::Asserted => self.unknown_closure(closure),
            }
        }
        if chosen.is_generic && it.clash.is_none() {
            self.narrow_to_instance(&mut it);
        }
        // What ran apart may still have bound its variables, as the goal of `bagof/3` does.
        for (index, &arg) in call.args.iter().enumerate().filter(|_| declared.runs_goals()) {
            if it.calling.effect(index) != Effect::Untouched
                && (!declared.plans(index) || self.runs_apart(call, index))
            {
                self.forget(arg);
            }
        }
        let clash = it.clash.take().map(|clash| self.with_swap(call.args, chosen.erased, clash));
        let fits = clash.is_none();
        self.suffer(clash);
        if fits {
            self.count(it.calling.answers(self.point.goal));
        }
    }

    fn fresh_arguments(&mut self, call: Invocation) -> SmallVec<[usize; 2]> {
        if call.closures().is_empty() || self.is_strict() {
            return SmallVec::new();
        }
        let mut unbound = SmallVec::<[Ref; 8]>::new();
        call.args.iter().for_each(|&arg| self.each_unbound(arg, |var| unbound.push(Ref::Var(var))));
        let is_fresh = |&at: &usize| {
            unbound.iter().filter(|&&it| it == self.find(call.args[at]).at).count() == 1
        };
        (0..call.args.len()).filter(is_fresh).collect()
    }

    /// Whether the plan undoes the bindings of this argument.
    fn runs_apart(&self, call: Invocation, index: usize) -> bool {
        fn within(goal: &Goal, index: usize, is_apart: bool) -> bool {
            let mut found = false;
            match goal.kind {
                crate::ir::Kind::Argument(own, _) => return own == index && is_apart,
                crate::ir::Kind::Collect(_) | crate::ir::Kind::Not(_) => {
                    goal.each_part(|it| found |= within(it, index, true))
                }
                _ => goal.each_part(|it| found |= within(it, index, is_apart)),
            }
            found
        }
        call.written.and_then(|it| it.plan.as_ref()).is_none_or(|plan| within(plan, index, false))
    }

    /// The point of a plan where an argument is dealt with.
    pub(super) fn planned(&mut self, index: usize, goal: Option<&Goal>) {
        if let Some(goal) = goal {
            return self.local(|it| it.goal(goal));
        }
        if let Some(mut it) = self.frames.pop() {
            if it.calling.effect(index) == Effect::Untouched && self.point.is_collecting {
                self.note_unbound_result(it.args[index], Unused::Collected);
            }
            self.data_argument(&mut it, index);
            self.frames.push(it);
        }
    }

    /// A type is loose if the call need not look at any of the arguments that it rests on. It is
    /// whole if a declaration of the user's gives it, or an expression over whole operands does.
    fn result_marks(&mut self, call: Invocation, chosen: &Chosen) -> Marks {
        let (order, declared) = (self.order(), chosen.declared);
        let mut loose =
            declared.behaviour().roles.iter().filter(|it| it.0 == Role::Loose).peekable();
        let is_loose = loose.peek().is_some()
            && !self.is_strict()
            && !loose.any(|&(_, at)| {
                let (value, ty) = (self.value_of(call.args[at]), chosen.erased.args()[at]);
                !value.marks.has(Marks::LOOSE) && order.is_subtype(order.solid(value.ty), ty)
            });
        let is_whole = self.is_strict()
            && match call.primitive {
                Some(crate::ir::Primitive::Is) => {
                    self.value_of(call.args[1]).marks.has(Marks::WHOLE)
                }
                _ if declared.authority != Authority::Prelude => true,
                _ => self.counts_whole(call, chosen),
            };
        Marks::LOOSE.when(is_loose) | Marks::WHOLE.when(is_whole)
    }

    /// Whether a built-in makes integers of arguments that may be any of their types, or numbers
    /// where it has an overload for integers.
    fn counts_whole(&mut self, call: Invocation, chosen: &Chosen) -> bool {
        let (order, mut args) = (self.order(), call.args.iter().zip(chosen.narrow.args()));
        args.all(|(&arg, &ty)| match self.is_unbound(arg) {
            true => {
                let basics = &order.hierarchy.basics;
                order.is_subtype(ty.erase(Has::PARAM), basics.integer) && !ty.has(Has::PARAM)
                    || ty == basics.number && chosen.declared.signatures.len() > 1
            }
            false => self.value_of(arg).marks.has(Marks::WHOLE),
        })
    }

    pub(super) fn data_argument(&mut self, it: &mut Application, index: usize) {
        let (Chosen { signature, is_generic, .. }, arg) = (it.chosen, it.args[index]);
        if is_generic {
            self.gather(arg, signature.pattern.args()[index], index, &mut it.uses);
        }
        let ty = it.chosen.erased.args()[index];
        let is_unbound = self.is_unbound(arg);
        let narrow = match it.chosen.narrow.args()[index] {
            same if same == ty || !same.has(Has::PARAM) && !same.has(Has::MODULE) => same,
            // Only an unbound variable can take a container with nothing in it yet.
            same if same == signature.scheme.args()[index] && !(self.is_strict() && is_unbound) => {
                ty
            }
            narrow => {
                let unbound = if self.is_strict() { Ty::OPEN } else { Ty::UNKNOWN };
                let values: Types =
                    signature.scheme.params.iter().map(|it| it.bound.unwrap_or(unbound)).collect();
                narrow.substitute(&values).erase(Has::MODULE)
            }
        };
        let mut demand =
            Demand { narrow, ..self.argument_demand(&it.chosen, &it.calling, index, ty) };
        let is_loose = it.marks.has(Marks::LOOSE)
            && it.chosen.declared.behaviour().roles.contains(&(Role::Loose, index));
        let is_result = (signature.mode(index) == Mode::Out
            || is_unbound && it.chosen.declared.authority == Authority::Prelude)
            && !signature.pattern.args()[index].has(Has::VAR);
        demand = demand.marked(
            Marks::LOOSE.when(is_loose)
                | it.marks.only(Marks::WHOLE).when(
                    is_result && !ty.is_gradual() && ty != self.order().hierarchy.basics.term,
                ),
        );
        // The parameters of a result are filled in later, and until then it is still a result.
        if is_generic
            && self.is_strict()
            && is_unbound
            && signature.pattern.args()[index].has(Has::VAR)
        {
            it.calling.postponed.extend(self.is_result(arg).then_some(index));
            if self.is_result(arg) {
                return;
            }
        }
        let fit = self.narrow(arg, self.point.goal, &demand);
        it.clash = it.clash.take().or(fit.clash);
    }

    pub(super) fn is_result(&self, arg: Ref) -> bool {
        matches!(self.find(arg).view, View::Free(_, free) if free.value.marks.has(Marks::RESULT))
    }

    pub(super) fn argument_demand(
        &self,
        chosen: &Chosen,
        calling: &Calling,
        index: usize,
        ty: Ty,
    ) -> Demand {
        let Chosen { declared, signature, is_declared, .. } = *chosen;
        let (order, effect) = (self.order(), calling.effect(index));
        let is_prelude = declared.authority == Authority::Prelude;
        let evaluates = |ty: Ty| {
            ty.args().is_empty()
                && !order.accepts_all(ty)
                && self
                    .context
                    .declarations
                    .tolerated
                    .first()
                    .is_some_and(|it| order.is_subtype(it.1, ty))
        };
        let marks = Marks::BOUND_ONLY
            | Marks::DECLARED.when(is_declared)
            | Marks::INPUT.when(signature.mode(index) == Mode::In)
            | Marks::GIVEN.when(
                self.is_strict()
                    && (!is_prelude && signature.mode(index) == Mode::Out
                        || effect == Effect::Bound),
            )
            | Marks::EVALUATED.when(
                is_prelude
                    && !self.is_strict()
                    && (evaluates(ty) || matches!(ty.args(), &[it] if evaluates(it))),
            );
        // A built-in unifies its results, and so fails where one is of another type.
        let is_built_in =
            is_prelude && calling.raises_on_types && signature.mode(index) != Mode::Out;
        Demand {
            value: Value { ty, instantiation: calling.instantiation(index), marks },
            meeting: if is_built_in { Meeting::Checked } else { Meeting::Argument },
            is_untouched: effect == Effect::Untouched,
            takes_modules: !(is_prelude && declared.behaviour().pure && calling.raises_on_types),
            ..self.demand(ty, Basis::Argument(declared.key, signature.place_of(index)))
        }
    }

    fn with_swap(&mut self, args: &[Ref], shape: Ty, clash: Box<Clash>) -> Box<Clash> {
        if self.is_specific() || !matches!(clash.wanted.basis, Basis::Argument(..)) {
            return clash;
        }
        let goal = self.site.terms.span(self.point.goal);
        // What this call has itself made of an argument says nothing.
        let before = |&arg: &Ref| match self.find(arg).view {
            _ if arg == Ref::Written(clash.at) => clash.found.ty,
            View::Free(_, free)
                if self
                    .heap
                    .origin(free.origin)
                    .is_some_and(|it| goal.contains(self.site.terms.span(it.term))) =>
            {
                Ty::UNKNOWN
            }
            _ => self.type_of(arg),
        };
        let actual: Types = args.iter().map(before).collect();
        Box::new(Clash { swap: self.swap_that_fits(args, &actual, shape.args(), &clash), ..*clash })
    }

    /// What the mode lines of a PlDoc comment allow between them, but for the types that are known
    /// to be `wrong`.
    pub(super) fn documented(&mut self, declared: &Declared, args: &[Ref], wrong: &[Place]) {
        let order = self.order();
        let mut candidates: Vec<&Signature> = declared.signatures.iter().collect();
        if candidates.len() > 1 {
            let actual: Types = args.iter().map(|&arg| self.outline(arg).ty).collect();
            let overlaps = |it: &Signature| super::overloads::overlaps(order, &actual, it);
            if candidates.iter().any(|it| overlaps(it)) {
                candidates.retain(|it| overlaps(it));
            }
        }
        let shape = candidates.iter().fold(Ty::NEVER, |all, it| order.join(all, it.erased));
        for (index, (&arg, &ty)) in
            args.iter().zip(shape.args()).enumerate().filter(|it| !it.1.1.is_gradual())
        {
            let place = candidates[0].place_of(index);
            if wrong.contains(&place) {
                continue;
            }
            let basis = Basis::Documented(declared.key, place);
            let fit = self.narrow(arg, self.point.goal, &Demand::new(ty, basis, Sense::Values));
            self.suffer(fit.clash);
        }
    }
}
