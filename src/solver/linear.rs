//! Section 4.1 of Fages and Paltrinieri: Dec, VarLeft and VarRight, for acyclic left-linear
//! systems. A substitution is never applied to the rest of the system: an unknown is bound in
//! place, and an inequality that cannot move yet waits on the unknown that holds it up. Each step
//! uses up a symbol of a left side (Lemma 12), so the time is linear.

use super::{Clash, Failure, Inequality, Outcome, Solution, Step, System, Wanted};
use crate::types::{Has, Head, Order, Path, Ty, Types, Variance};

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Unknown {
    value: Option<Ty>,
    /// The origin of the inequality that gave `value`.
    origin: u32,
    /// Its one occurrence on a left side is still in the system.
    on_left: bool,
    /// The inequalities that wait on it, as the ends of a list through `Memory::waiting`.
    first: u32,
    last: u32,
}

#[derive(Default)]
pub(super) struct Memory {
    unknowns: Vec<Unknown>,
    work: Vec<Inequality>,
    waiting: Vec<(Inequality, u32)>,
    /// For each unknown, the inequality that has it on the left.
    owner: Vec<u32>,
    /// For each inequality, how many right sides still hold an unknown of its left side.
    blockers: Vec<u32>,
    ready: Vec<u32>,
}

fn each_var(ty: Ty, each: &mut impl FnMut(usize)) {
    fn inside(ty: Ty, each: &mut dyn FnMut(usize)) {
        ty.args().iter().for_each(|&arg| each_var(arg, &mut &mut *each));
    }
    match ty.as_var() {
        Some(var) => each(var),
        None if ty.has(Has::VAR) => inside(ty, each),
        None => {}
    }
}

/// Definition 8. An inequality leads to those whose left side has an unknown of its right side,
/// and the system is acyclic when that graph can be sorted.
fn is_acyclic_and_left_linear(system: &System, memory: &mut Memory) -> bool {
    let Memory { owner, blockers, ready, .. } = memory;
    owner.clear();
    owner.resize(system.vars, NONE);
    let (mut linear, mut has_edges) = (true, false);
    for (index, inequality) in system.inequalities.iter().enumerate() {
        each_var(inequality.left, &mut |var| {
            linear &= std::mem::replace(&mut owner[var], index as u32) == NONE;
        });
        if !linear {
            return false;
        }
        has_edges |= inequality.right.has(Has::VAR);
    }
    if !has_edges {
        return true;
    }
    blockers.clear();
    blockers.resize(system.inequalities.len(), 0);
    for inequality in &system.inequalities {
        each_var(inequality.right, &mut |var| {
            if let Some(count) = blockers.get_mut(owner[var] as usize) {
                *count += 1;
            }
        });
    }
    ready.clear();
    ready.extend((0..blockers.len() as u32).filter(|&index| blockers[index as usize] == 0));
    let mut sorted = 0;
    while let Some(index) = ready.pop() {
        sorted += 1;
        each_var(system.inequalities[index as usize].right, &mut |var| {
            if let Some(count) = blockers.get_mut(owner[var] as usize) {
                *count -= 1;
                ready.extend((*count == 0).then_some(owner[var]));
            }
        });
    }
    sorted == system.inequalities.len()
}

/// `None` when the system is not of this solver's kind.
pub(super) fn solve(
    order: &Order,
    system: &System,
    wanted: Wanted,
    memory: &mut Memory,
) -> Option<Outcome> {
    if !system.choices.is_empty() || !is_acyclic_and_left_linear(system, memory) {
        return None;
    }
    let is_solved = |it: &Inequality| it.left.as_var().is_some() && !it.right.has(Has::VAR);
    // VarLeft alone applies, and it cannot fail.
    if !(wanted.solution || wanted.trace) && system.inequalities.iter().all(is_solved) {
        let steps = system.inequalities.iter().filter(|it| !it.right.is_gradual()).count();
        return Some(Outcome { linear: true, steps, ..Outcome::default() });
    }
    let unknown = |&owner| Unknown {
        value: None,
        origin: 0,
        on_left: owner != NONE,
        first: NONE,
        last: NONE,
    };
    memory.unknowns.clear();
    memory.unknowns.extend(memory.owner.iter().map(unknown));
    memory.waiting.clear();
    memory.work.clear();
    let outcome = Outcome { linear: true, ..Outcome::default() };
    let mut solver = Linear { order, memory, outcome, wanted };
    for &inequality in &system.inequalities {
        let mut next = Some(inequality);
        while let Some(inequality) = next {
            solver.simplify(inequality).ok()?;
            next = solver.memory.work.pop();
        }
    }
    let mut outcome = solver.outcome;
    if wanted.solution && outcome.failures.is_empty() {
        outcome.solution = Some(Solution::new(memory.unknowns.iter().map(|it| it.value).collect()));
    }
    Some(outcome)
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
    fn simplify(&mut self, inequality: Inequality) -> Result<(), NotPlain> {
        let Inequality { left, right, origin } = inequality;
        let bound = right.as_var().map_or(origin, |var| self.origin_of(var, origin));
        let right = self.resolve(right);
        match (left.as_var(), right.as_var()) {
            _ if right.is_gradual() || left.is_gradual() => self.release(left),
            (Some(var), _) => self.var_left(var, right, bound),
            (None, Some(var)) if self.memory.unknowns[var].on_left => self.wait(var, inequality),
            (None, Some(var)) => self.var_right(left, var, origin)?,
            (None, None) => self.dec(left, right, origin, bound)?,
        }
        Ok(())
    }

    /// Dec: `f(τ₁…τₘ) ≤ g(τ'₁…τ'ₙ)` becomes `τ_ι(i) ≤ τ'ᵢ` for each `i`, if `f ≤ g`.
    fn dec(&mut self, left: Ty, right: Ty, origin: u32, bound: u32) -> Result<(), NotPlain> {
        let order = self.order;
        self.record("Dec", left, right, None);
        let is_ground = !left.has(Has::VAR) && !right.has(Has::VAR);
        let holds = if is_ground && !self.takes_apart(left, right) {
            order.is_subtype(left, right)
        } else {
            self.decompose(left, right, origin)?
        };
        if !holds {
            let clash = Clash::NotBelow { left, right, source: origin, bound };
            self.outcome.failures.push(Failure { origin, clash });
        }
        Ok(())
    }

    /// Puts the premises of Dec to work, and says whether `f ≤ g`.
    fn decompose(&mut self, left: Ty, right: Ty, origin: u32) -> Result<bool, NotPlain> {
        let order = self.order;
        if right == order.hierarchy.basics.term && order.is_below_top(left) {
            self.release(left);
            return Ok(true);
        }
        let target = self.plain(order.expand(right))?;
        let (sub, sup) = self.plain(left)?.con().zip(target.con()).ok_or(NotPlain)?;
        let image = self.through_injection(left, (sub != sup).then(|| order.paths(sub, sup)))?;
        let premises = image.map_or(&[][..], Ty::args);
        let pairs = premises.iter().zip(target.args()).rev();
        self.memory.work.extend(pairs.map(|(&left, &right)| Inequality { left, right, origin }));
        self.release_dropped(left, premises);
        Ok(image.is_some())
    }

    /// VarLeft: `α ≤ τ` becomes `α = τ`. No other left side has `α`.
    fn var_left(&mut self, var: usize, right: Ty, origin: u32) {
        self.record("VarLeft", Ty::var(var), right, Some(right));
        let unknown = &mut self.memory.unknowns[var];
        (unknown.value, unknown.origin, unknown.on_left) = (Some(right), origin, false);
        match right.as_var().filter(|&next| self.memory.unknowns[next].on_left) {
            Some(next) => self.hand_over(var, next),
            None => self.wake(var),
        }
    }

    /// VarRight: `τ ≤ α` becomes `α = τ̄`, once no left side has `α`.
    fn var_right(&mut self, left: Ty, var: usize, origin: u32) -> Result<(), NotPlain> {
        let root = self.root(left)?;
        self.record("VarRight", left, Ty::var(var), Some(root));
        let unknown = &mut self.memory.unknowns[var];
        (unknown.value, unknown.origin) = (Some(root), origin);
        self.release(left);
        Ok(())
    }

    /// τ̄, the greatest supertype.
    fn root(&self, ty: Ty) -> Result<Ty, NotPlain> {
        if ty.as_var().is_some() {
            return Ok(ty);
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

    /// `left` under the constructor that `paths` lead to; `None` for `paths` means its own.
    fn through_injection(
        &self,
        left: Ty,
        paths: Option<impl AsRef<[Path]>>,
    ) -> Result<Option<Ty>, NotPlain> {
        match paths.as_ref().map(AsRef::as_ref) {
            None => Ok(Some(left)),
            Some([]) => Ok(None),
            Some([path]) if path.is_injection() => Ok(Some(path.sup.substitute(left.args()))),
            Some(_) => Err(NotPlain),
        }
    }

    /// Whether to take two ground types apart by Dec. The order decides them at once, so that is
    /// done only where the steps are shown or counted.
    fn takes_apart(&self, left: Ty, right: Ty) -> bool {
        let is_injection = |(sub, sup)| self.order.paths(sub, sup).iter().all(Path::is_injection);
        (self.wanted.trace || self.wanted.solution)
            && !right.args().is_empty()
            && self.plain(left).and(self.plain(right)).is_ok()
            && left.con().zip(right.con()).is_some_and(is_injection)
    }

    fn resolve(&mut self, ty: Ty) -> Ty {
        let unknowns = &mut self.memory.unknowns;
        let mut end = ty;
        while let Some(value) = end.as_var().and_then(|var| unknowns[var].value) {
            end = value;
        }
        let mut at = ty;
        while let Some(value) = at.as_var().and_then(|var| unknowns[var].value.as_mut()) {
            at = std::mem::replace(value, end);
        }
        end
    }

    fn origin_of(&self, var: usize, otherwise: u32) -> u32 {
        let unknown = &self.memory.unknowns[var];
        unknown.value.map_or(otherwise, |_| unknown.origin)
    }

    /// The unknowns of `left` have gone from the left of the system.
    fn release(&mut self, left: Ty) {
        each_var(left, &mut |var| {
            self.memory.unknowns[var].on_left = false;
            self.wake(var);
        });
    }

    fn release_dropped(&mut self, left: Ty, kept: &[Ty]) {
        if left.has(Has::VAR) && left.args() != kept {
            left.args().iter().filter(|arg| !kept.contains(arg)).for_each(|&arg| self.release(arg));
        }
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
        let Unknown { first, last, .. } = self.memory.unknowns[from];
        if first != NONE {
            self.append(to, first, last);
        }
    }

    fn wake(&mut self, var: usize) {
        let mut next = std::mem::replace(&mut self.memory.unknowns[var].first, NONE);
        while let Some(&(inequality, after)) = self.memory.waiting.get(next as usize) {
            self.memory.work.push(inequality);
            next = after;
        }
    }

    fn record(&mut self, rule: &'static str, left: Ty, right: Ty, result: Option<Ty>) {
        self.outcome.steps += 1;
        if self.wanted.trace {
            self.outcome.trace.push(Step { rule, left, right, result });
        }
    }
}
