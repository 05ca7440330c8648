//! Section 4.1 of Fages and Paltrinieri: Dec, VarLeft and VarRight. They solve an acyclic
//! left-linear system. In any other they remove the unknowns that stand on the left at most once,
//! and the inequalities about the rest are left for the general solver.
//!
//! A substitution is never applied to the system while the rules run: an unknown is bound in
//! place, and an inequality that cannot move yet waits on the unknown that holds it up. Each step
//! uses up a symbol of a left side (Lemma 12), so the time is linear.

use super::occurrences::{Occurrences, OnLeft, each_var};
use super::{Clash, Failure, Inequality, Outcome, Rule, Step, System, Wanted};
use crate::types::{Has, Head, Order, Ty, Types, Variance};

const NONE: u32 = u32::MAX;

/// A value that is nested deeper, or has more symbols, is not substituted into what is left of the
/// system: it stays as the bound of its unknown.
const SUBSTITUTED_DEPTH: u32 = 16;
const SUBSTITUTED_SIZE: u32 = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    /// No left side has it.
    Free,
    /// Its one occurrence on a left side is still in the system.
    OnLeft,
    /// Only the general solver can give it a value.
    Shared,
    /// With the [`Inequality::bound`] that gave the value.
    Bound(Ty, Option<u32>),
}

#[derive(Clone, Copy)]
struct Unknown {
    state: State,
    /// The inequalities that wait on it, as the ends of a list through `Memory::waiting`.
    first: u32,
    last: u32,
}

#[derive(Default)]
pub(super) struct Memory {
    occurrences: Occurrences,
    unknowns: Vec<Unknown>,
    work: Vec<Inequality>,
    waiting: Vec<(Inequality, u32)>,
    /// What the three rules could not solve, with the values that they found substituted.
    pub rest: System,
}

impl Memory {
    /// What the rules made of each unknown.
    pub fn values(&self) -> impl Iterator<Item = Option<Ty>> {
        let value = |it: &Unknown| if let State::Bound(ty, _) = it.state { Some(ty) } else { None };
        self.unknowns.iter().map(value)
    }
}

/// Applies the rules until none applies. The outcome is `linear` if that solves the system.
pub(super) fn solve(
    order: &Order,
    system: &System,
    wanted: Wanted,
    memory: &mut Memory,
) -> Outcome {
    memory.occurrences.find(order.hierarchy, system);
    let state = |on_left: &OnLeft| match on_left {
        OnLeft::Never => State::Free,
        OnLeft::Once(_) => State::OnLeft,
        OnLeft::Shared => State::Shared,
    };
    let states = memory.occurrences.on_left.iter().map(state);
    memory.unknowns.clear();
    memory.unknowns.extend(states.map(|state| Unknown { state, first: NONE, last: NONE }));
    memory.waiting.clear();
    memory.rest.clear();
    let mut solver = Linear { order, memory, outcome: Outcome::default(), wanted };
    for &inequality in &system.inequalities {
        solver.simplify(inequality);
        while let Some(next) = solver.memory.work.pop() {
            solver.simplify(next);
        }
    }
    solver.outcome.linear = solver.memory.rest.inequalities.is_empty() && system.choices.is_empty();
    if !solver.outcome.linear {
        solver.prepare_rest(system);
    }
    solver.outcome
}

/// A union, a variance or a condition has an unknown in it, which the three rules do not cover.
struct NotPlain;

struct Linear<'a> {
    order: &'a Order<'a>,
    memory: &'a mut Memory,
    outcome: Outcome,
    wanted: Wanted,
}

impl Linear<'_> {
    fn simplify(&mut self, inequality: Inequality) {
        let it = self.resolved(inequality);
        let state = |ty: Ty| ty.as_var().map(|var| (var, self.memory.unknowns[var].state));
        let mut applied = Ok(());
        match (state(it.left), state(it.right)) {
            _ if it.right.is_gradual() || it.left.is_gradual() => self.release(it.left),
            (Some((var, State::OnLeft)), _) => self.var_left(var, it),
            (None, Some((var, State::OnLeft))) => self.wait(var, it),
            (None, Some((var, State::Free))) => applied = self.var_right(var, it),
            (None, None) => applied = self.dec(it),
            _ => applied = Err(NotPlain),
        }
        if applied.is_err() {
            self.memory.rest.inequalities.push(it);
        }
    }

    /// Dec: `f(τ₁…τₘ) ≤ g(τ'₁…τ'ₙ)` becomes `τ_ι(i) ≤ τ'ᵢ` for each `i`, if `f ≤ g`.
    fn dec(&mut self, it: Inequality) -> Result<(), NotPlain> {
        let Inequality { left, right, origin, .. } = it;
        let holds = match self.through_injection(left, right) {
            Ok(Some((image, target))) => {
                let premises = image.args().iter().zip(target.args()).rev();
                let premise = |(&left, &right)| Inequality { left, right, ..it };
                self.memory.work.extend(premises.map(premise));
                let dropped = left.args().iter().filter(|arg| !image.args().contains(arg));
                dropped.for_each(|&arg| self.release(arg));
                true
            }
            Ok(None) => {
                self.release(left);
                false
            }
            // Unions, literals and variances are the order's own to compare.
            Err(NotPlain) if !left.has(Has::VAR) && !right.has(Has::VAR) => {
                self.order.is_subtype(left, right)
            }
            Err(NotPlain) => return Err(NotPlain),
        };
        self.record(Rule::Dec, it, None);
        if !holds {
            let clash = Clash::NotBelow { left, right, source: origin, bound: it.blamed_bound() };
            self.outcome.failures.push(Failure { origin, clash });
        }
        Ok(())
    }

    /// VarLeft: `α ≤ τ` becomes `α = τ`. No other left side has `α`.
    fn var_left(&mut self, var: usize, it: Inequality) {
        self.record(Rule::VarLeft, it, Some(it.right));
        self.memory.unknowns[var].state = State::Bound(it.right, it.bound);
        match it.right.as_var().filter(|&next| self.memory.unknowns[next].state == State::OnLeft) {
            Some(next) => self.hand_over(var, next),
            None => self.wake(var),
        }
    }

    /// VarRight: `τ ≤ α` becomes `α = τ̄`, once no left side has `α`.
    fn var_right(&mut self, var: usize, it: Inequality) -> Result<(), NotPlain> {
        let root = self.root(it.left)?;
        self.record(Rule::VarRight, it, Some(root));
        self.memory.unknowns[var].state = State::Bound(root, Some(it.origin));
        self.release(it.left);
        Ok(())
    }

    /// τ̄, the greatest supertype.
    fn root(&self, ty: Ty) -> Result<Ty, NotPlain> {
        if let Some(var) = ty.as_var() {
            let is_shared = self.memory.unknowns[var].state == State::Shared;
            return if is_shared { Err(NotPlain) } else { Ok(ty) };
        }
        let lifted = self.order.lift(ty);
        if matches!(lifted.head(), Head::Rigid(..)) && lifted.args().is_empty() {
            return Ok(lifted);
        }
        if matches!(ty.head(), Head::Functor(_)) && self.order.has_islands() {
            return Err(NotPlain);
        }
        let args = self.plain(lifted)?.args().iter().map(|&arg| self.root(arg));
        Ok(lifted.with_args(&args.collect::<Result<Types, _>>()?))
    }

    /// The type itself, if its head is a covariant constructor with nothing more to it.
    fn plain(&self, ty: Ty) -> Result<Ty, NotPlain> {
        let definition = ty.con().and_then(|con| self.order.hierarchy.get(con)).ok_or(NotPlain)?;
        let plain = definition.alias.is_none()
            && definition.unwraps.is_none()
            && definition.variances.iter().all(|&it| it == Variance::Co);
        if plain { Ok(ty) } else { Err(NotPlain) }
    }

    /// Both sides under the constructor of the right one; `None` if the left one's is not below it.
    fn through_injection(&self, left: Ty, right: Ty) -> Result<Option<(Ty, Ty)>, NotPlain> {
        let order = self.order;
        if right == order.hierarchy.basics.term && order.is_below_top(left) {
            return Ok(Some((right, right)));
        }
        let sub = self.plain(left)?.con().ok_or(NotPlain)?;
        let target = self.plain(order.expand(right))?;
        let Some(sup) = target.con().filter(|&sup| sup != sub) else {
            return Ok(Some((left, target)));
        };
        match &order.paths(sub, sup)[..] {
            // A type may be below another for a reason of its own, as a goal is below a compound.
            [] if !left.has(Has::VAR) && !right.has(Has::VAR) => Err(NotPlain),
            [] => Ok(None),
            [path] if path.is_injection() => Ok(Some((path.sup.substitute(left.args()), target))),
            _ => Err(NotPlain),
        }
    }

    /// The inequality with the value of the unknown on its right, and the cause of that value.
    fn resolved(&mut self, it: Inequality) -> Inequality {
        let unknowns = &mut self.memory.unknowns;
        let (mut right, mut bound, mut steps, mut steps_to_bound) = (it.right, None, 0, 0);
        while let Some(State::Bound(value, cause)) = right.as_var().map(|var| unknowns[var].state) {
            (right, steps) = (value, steps + 1);
            if cause.is_some() {
                (bound, steps_to_bound) = (cause, steps);
            }
        }
        // The chain is shortened, so that it is walked once.
        let mut at = it.right;
        for step in 0..steps {
            let Some(state) = at.as_var().map(|var| &mut unknowns[var].state) else { break };
            let shortened = State::Bound(right, bound.filter(|_| step < steps_to_bound));
            if let State::Bound(next, _) = std::mem::replace(state, shortened) {
                at = next;
            }
        }
        Inequality { right, bound: bound.or(it.bound), ..it }
    }

    /// The unknowns of `left` have gone from the left of the system.
    fn release(&mut self, left: Ty) {
        each_var(left, &mut |var| {
            if self.memory.unknowns[var].state == State::OnLeft {
                self.memory.unknowns[var].state = State::Free;
                self.wake(var);
            }
        });
    }

    fn wait(&mut self, var: usize, inequality: Inequality) {
        let index = self.memory.waiting.len() as u32;
        self.memory.waiting.push((inequality, NONE));
        self.append(var, index, index);
    }

    fn append(&mut self, var: usize, first: u32, last: u32) {
        let unknown = &mut self.memory.unknowns[var];
        match self.memory.waiting.get_mut(unknown.last as usize) {
            Some(tail) => tail.1 = first,
            None => unknown.first = first,
        }
        unknown.last = last;
    }

    /// Passes a whole waiting list on at once; waking each to wait again would be quadratic.
    fn hand_over(&mut self, from: usize, to: usize) {
        let first = std::mem::replace(&mut self.memory.unknowns[from].first, NONE);
        if first != NONE {
            self.append(to, first, self.memory.unknowns[from].last);
        }
    }

    fn wake(&mut self, var: usize) {
        let mut next = std::mem::replace(&mut self.memory.unknowns[var].first, NONE);
        while let Some(&(inequality, after)) = self.memory.waiting.get(next as usize) {
            self.memory.work.push(inequality);
            next = after;
        }
    }

    fn record(&mut self, rule: Rule, it: Inequality, result: Option<Ty>) {
        self.outcome.steps += 1;
        if self.wanted.trace {
            let Inequality { left, right, .. } = it;
            self.outcome.trace.push(Step { rule, linear: true, left, right, result });
        }
    }

    /// Makes a system of what is left: the inequalities that no rule took, those that still wait,
    /// and the overloads.
    fn prepare_rest(&mut self, system: &System) {
        (0..system.vars).for_each(|var| self.wake(var));
        let mut rest = std::mem::take(&mut self.memory.rest);
        rest.vars = system.vars;
        rest.choices.clone_from(&system.choices);
        for it in rest.choices.iter_mut().flat_map(|it| it.alternatives.iter_mut().flatten()) {
            it.right = self.substituted(it.right, 0);
        }
        let mut done = 0;
        while done < rest.inequalities.len() || !self.memory.work.is_empty() {
            rest.inequalities.append(&mut self.memory.work);
            let it = self.resolved(rest.inequalities[done]);
            rest.inequalities[done] = Inequality { right: self.substituted(it.right, 0), ..it };
            done += 1;
        }
        // Of two inequalities that disagree, the later is blamed.
        rest.inequalities.sort_by_key(|it| it.origin);
        self.memory.rest = rest;
    }

    fn substituted(&mut self, ty: Ty, depth: u32) -> Ty {
        ty.replace(Has::VAR, &mut |part| Some(self.value_of(part.as_var()?, depth)))
    }

    fn value_of(&mut self, var: usize, depth: u32) -> Ty {
        let (unknown, top) = (Ty::var(var), self.order.hierarchy.basics.term);
        match self.memory.unknowns[var].state {
            // Whatever the general solver puts below it has `term` for its root.
            State::Free if !self.wanted.parametric && !self.order.has_islands() => {
                self.record(Rule::VarRight, Inequality::new(Ty::UNKNOWN, unknown, 0), Some(top));
                self.memory.unknowns[var].state = State::Bound(top, None);
                top
            }
            State::Free | State::OnLeft | State::Shared => unknown,
            State::Bound(value, bound) => {
                let whole = (depth < SUBSTITUTED_DEPTH).then(|| self.substituted(value, depth + 1));
                match whole.filter(|it| it.size() <= SUBSTITUTED_SIZE || !value.has(Has::VAR)) {
                    Some(whole) => {
                        self.memory.unknowns[var].state = State::Bound(whole, bound);
                        whole
                    }
                    None => {
                        self.memory.unknowns[var].state = State::Shared;
                        self.memory.work.push(Inequality::new(unknown, value, bound.unwrap_or(0)));
                        unknown
                    }
                }
            }
        }
    }
}
