//! Section 4.2 of Fages and Paltrinieri: any system, over regular types. VarLeft keeps for each
//! unknown the greatest lower bound of all the types above it, and whatever is below the unknown
//! must be below that bound. Where two bounds meet at unknowns, `list(α)` and `list(β)`, one new
//! unknown stands for the set `{α, β}`; there are finitely many such sets, so cycles end.

use super::roots::Roots;
use super::{Choice, Clash, Failure, Inequality, Outcome, Rule, Step, System, Wanted};
use crate::limits;
use crate::types::{Has, Head, Order, Sense, Ty};
use rustc_hash::{FxHashMap, FxHashSet};

const NONE: u32 = u32::MAX;

/// `left ≤ right`, with the origins that gave each side.
#[derive(Clone, Copy)]
struct Goal {
    left: Ty,
    right: Ty,
    source: u32,
    bound: u32,
}

/// An entry of a list that runs through `Memory::links`, newest first.
#[derive(Clone, Copy)]
struct Link {
    ty: Ty,
    origin: u32,
    next: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Bounds {
    /// The meet of `uppers`.
    pub upper: Ty,
    uppers: u32,
    /// Types and other unknowns.
    lowers: u32,
}

const UNBOUNDED: Bounds = Bounds { upper: Ty::UNKNOWN, uppers: NONE, lowers: NONE };

enum Change {
    Bounds(u32, Bounds),
    Seen(Ty, Ty),
    Meet(Ty),
}

#[derive(Default)]
pub(super) struct Memory {
    pub bounds: Vec<Bounds>,
    /// The unknown that stands for each unsolved meet.
    pub meets: FxHashMap<Ty, Ty>,
    pub roots: Roots,
    /// The choices still to be made.
    pub choices: Vec<Choice>,
    links: Vec<Link>,
    seen: FxHashSet<(Ty, Ty)>,
    work: Vec<Goal>,
    trail: Vec<Change>,
}

/// A state to go back to.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    trail: usize,
    roots: usize,
    pub choices: usize,
    trace: usize,
}

pub(super) struct General<'a> {
    pub order: &'a Order<'a>,
    pub memory: &'a mut Memory,
    pub outcome: Outcome,
    pub budget: usize,
    tracing: bool,
    /// Roots can disagree, or are wanted for the solution.
    rooting: bool,
}

/// Goes on from `outcome`.
pub(super) fn solve(
    order: &Order,
    system: &System,
    wanted: Wanted,
    memory: &mut Memory,
    outcome: Outcome,
) -> Outcome {
    memory.bounds.clear();
    memory.bounds.resize(system.vars, UNBOUNDED);
    memory.links.clear();
    memory.trail.clear();
    memory.roots.clear();
    memory.choices.clear();
    memory.choices.extend_from_slice(&system.choices);
    // Clearing a table takes as long as it is large, however little is in it.
    if !memory.seen.is_empty() || !memory.meets.is_empty() {
        (memory.seen, memory.meets) = Default::default();
    }
    let all = system.inequalities.iter().chain(system.alternatives());
    let size: usize = all.map(|it| it.left.size().min(1000) as usize).sum();
    let mut solver = General {
        order,
        memory,
        outcome,
        budget: limits::SOLVER_STEPS + limits::SOLVER_STEPS_EACH * size,
        tracing: wanted.trace,
        rooting: wanted.solution || order.has_islands(),
    };
    for &inequality in &system.inequalities {
        solver.memory.trail.clear();
        if let Err(clash) = solver.attempt(&[inequality]) {
            let out_of_work = matches!(clash, Clash::Limit);
            solver.outcome.failures.push(Failure { origin: inequality.origin, clash });
            if out_of_work {
                return solver.outcome;
            }
        }
    }
    solver.choose();
    if wanted.solution && solver.outcome.failures.is_empty() {
        solver.outcome.solution = Some(solver.principal_solution());
    }
    solver.outcome
}

impl General<'_> {
    pub fn mark(&self) -> Mark {
        Mark {
            trail: self.memory.trail.len(),
            roots: self.memory.roots.mark(),
            choices: self.memory.choices.len(),
            trace: self.outcome.trace.len(),
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        let memory = &mut *self.memory;
        for change in memory.trail.drain(mark.trail..).rev() {
            match change {
                Change::Bounds(var, before) => memory.bounds[var as usize] = before,
                Change::Seen(left, right) => drop(memory.seen.remove(&(left, right))),
                Change::Meet(meet) => drop(memory.meets.remove(&meet)),
            }
        }
        memory.roots.undo(mark.roots);
        memory.choices.truncate(mark.choices);
    }

    /// Undoes a trial that is not to be shown.
    pub fn retract(&mut self, mark: Mark) {
        self.undo(mark);
        self.outcome.trace.truncate(mark.trace);
    }

    /// Adds the inequalities and all that follows from them, or changes nothing.
    pub fn attempt(&mut self, inequalities: &[Inequality]) -> Result<(), Clash> {
        let mark = self.mark();
        for it in inequalities {
            let Inequality { left, right, origin, .. } = *it;
            let mut next = Some(Goal { left, right, source: origin, bound: it.blamed_bound() });
            while let Some(goal) = next {
                if let Err(clash) = self.simplify(goal) {
                    self.memory.work.clear();
                    self.undo(mark);
                    return Err(clash);
                }
                next = self.memory.work.pop();
            }
        }
        Ok(())
    }

    fn simplify(&mut self, goal: Goal) -> Result<(), Clash> {
        let Goal { left, right, .. } = goal;
        self.budget = self.budget.checked_sub(1).ok_or(Clash::Limit)?;
        if left == right || left.is_gradual() || right.is_gradual() {
            return Ok(());
        }
        if !left.has(Has::VAR) && !right.has(Has::VAR) {
            self.record(Rule::Dec, left, right, None);
            return if self.order.is_subtype(left, right) { Ok(()) } else { Err(not_below(goal)) };
        }
        match (left.head(), right.head()) {
            (Head::Union, _) => {
                left.args().iter().for_each(|&left| self.push(Goal { left, ..goal }))
            }
            (_, Head::Meet) if right.has(Has::VAR) => {
                right.args().iter().for_each(|&right| self.push(Goal { right, ..goal }));
            }
            (_, Head::Var(var)) => self.var_right(goal, var as usize)?,
            (Head::Var(var), _) => self.var_left(var as usize, goal)?,
            _ if self.is_new(left, right) => self.dec(goal)?,
            _ => {}
        }
        Ok(())
    }

    /// VarLeft: `α ≤ τ ∧ α ≤ τ'` becomes `α ≤ glb(τ, τ')`, and fails if there is none.
    fn var_left(&mut self, var: usize, goal: Goal) -> Result<(), Clash> {
        let before = self.memory.bounds[var];
        let upper = self.order.meet(before.upper, goal.right, Sense::Nominal);
        self.record(
            Rule::VarLeft,
            goal.left,
            goal.right,
            Some(upper).filter(|&it| it != Ty::NEVER),
        );
        if upper == Ty::NEVER {
            return Err(self.no_meet(var, goal));
        }
        self.same_root(goal)?;
        if upper.has(Has::VAR) || goal.right.has(Has::VAR) {
            let mut equal = Vec::new();
            self.order.invariant_pairs(before.upper, goal.right, &mut |a, b| equal.push((a, b)));
            for (left, right) in equal.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]) {
                self.push(Goal { left, right, ..goal });
            }
        }
        if upper == before.upper {
            return Ok(());
        }
        let uppers = self.link(goal.right, goal.bound, before.uppers);
        self.set(var, Bounds { upper, uppers, ..before });
        self.inhabit(upper, goal);
        let mut next = before.lowers;
        while let Some(&lower) = self.memory.links.get(next as usize) {
            self.push(Goal { left: lower.ty, source: lower.origin, ..goal });
            next = lower.next;
        }
        Ok(())
    }

    /// VarRight: what is below `α` is below all that `α` is below, now and later.
    fn var_right(&mut self, goal: Goal, var: usize) -> Result<(), Clash> {
        let before = self.memory.bounds[var];
        if !self.is_new(goal.left, goal.right) {
            return Ok(());
        }
        self.record(Rule::VarRight, goal.left, goal.right, None);
        self.same_root(goal)?;
        let lowers = self.link(goal.left, goal.source, before.lowers);
        self.set(var, Bounds { lowers, ..before });
        let mut next = before.uppers;
        while let Some(&upper) = self.memory.links.get(next as usize) {
            self.push(Goal { right: upper.ty, bound: upper.origin, ..goal });
            next = upper.next;
        }
        Ok(())
    }

    /// Dec, and its extensions to aliases, literals, unions and intersections.
    fn dec(&mut self, goal: Goal) -> Result<(), Clash> {
        let Goal { left, right, .. } = goal;
        let order = self.order;
        self.record(Rule::Dec, left, right, None);
        let (l, r) = (order.unfold(left), order.unfold(right));
        if l.is_some() || r.is_some() {
            self.push(Goal { left: l.unwrap_or(left), right: r.unwrap_or(right), ..goal });
            return Ok(());
        }
        if right == order.hierarchy.basics.term && order.is_below_top(left) {
            return Ok(());
        }
        let mut ways = self.ways_below(left, right);
        match &mut ways[..] {
            [] => return Err(not_below(goal)),
            [only] => {
                only.iter()
                    .rev()
                    .for_each(|&(left, right)| self.push(Goal { left, right, ..goal }));
            }
            _ => {
                let origin = goal.source;
                let inequality = |(left, right)| Inequality::new(left, right, origin);
                let alternatives =
                    ways.into_iter().map(|it| it.into_iter().map(inequality).collect());
                self.memory.choices.push(Choice { alternatives: alternatives.collect(), origin });
            }
        }
        Ok(())
    }

    /// The sets of premises from each of which `left ≤ right` follows.
    fn ways_below(&mut self, left: Ty, right: Ty) -> Vec<Vec<(Ty, Ty)>> {
        let order = self.order;
        let premises = |path, right| {
            let mut premises = Vec::new();
            order.premises(left, path, right, |left, right| premises.push((left, right)));
            premises
        };
        let mut ways: Vec<Vec<(Ty, Ty)>> = match (left.head(), right.head()) {
            (_, Head::Meet) => vec![right.args().iter().map(|&it| (left, it)).collect()],
            (Head::Meet, _) => left.args().iter().map(|&member| vec![(member, right)]).collect(),
            (_, Head::Union) => {
                let outline = left.erase(Has::VAR);
                let mut members = order.factored(order.alternatives(right));
                members.retain(|member| order.is_subtype(outline, member.erase(Has::VAR)));
                // An unknown takes anything, so it is the last resort.
                members.sort_by_key(|member| member.as_var().is_some());
                members.iter().map(|&member| vec![(left, member)]).collect()
            }
            (Head::Module(_) | Head::Named(_), Head::Module(_)) => {
                let fits = order.module_below(left.erase(Has::VAR), right.erase(Has::VAR));
                fits.then(Vec::new).into_iter().collect()
            }
            _ if left.is_alike(right) => {
                vec![premises(None, right)]
            }
            (Head::Dict(_), Head::Dict(_)) => {
                return left.dict_premises(right).into_iter().collect();
            }
            (Head::Con(sub), Head::Con(sup)) => {
                order.paths(sub, sup).into_iter().map(|it| premises(Some(it), right)).collect()
            }
            (symbol @ (Head::Functor(_) | Head::Range(..)), _) => {
                let arity = left.args().len();
                let projection = order.project(symbol, arity, right);
                if projection.exact {
                    projection.shapes.members().iter().map(|&row| premises(None, row)).collect()
                } else {
                    let instance = |func: &crate::types::Func| {
                        let fresh: Vec<Ty> =
                            func.scheme.params.iter().map(|_| self.fresh()).collect();
                        let mut all = premises(None, func.scheme.shape.substitute(&fresh));
                        all.push((func.result.substitute(&fresh), right));
                        all
                    };
                    order.constructors(symbol, arity, right).map(instance).collect()
                }
            }
            (Head::Con(_), Head::Functor(_)) => {
                order.as_tuple(left).map(|tuple| vec![(tuple, right)]).into_iter().collect()
            }
            _ => Vec::new(),
        };
        if ways.is_empty() {
            ways.extend(order.widened(left).map(|wider| vec![(wider, right)]));
        }
        ways
    }

    /// Gives each unsolved meet in a bound an unknown of its own, below all its members.
    fn inhabit(&mut self, ty: Ty, goal: Goal) {
        match ty.head() {
            _ if !ty.has(Has::VAR) => {}
            // Another member of a union may do instead, so none is insisted on.
            Head::Union | Head::Closure => {}
            Head::Meet if !self.memory.meets.contains_key(&ty) => {
                let left = self.fresh();
                self.memory.meets.insert(ty, left);
                self.memory.trail.push(Change::Meet(ty));
                self.push(Goal { left, right: ty, ..goal });
            }
            Head::Meet => {}
            _ => ty.args().iter().for_each(|&arg| self.inhabit(arg, goal)),
        }
    }

    /// Both sides of an inequality have one root (Hypothesis 2).
    fn same_root(&mut self, goal: Goal) -> Result<(), Clash> {
        if !self.rooting {
            return Ok(());
        }
        let unified = self.memory.roots.unify(self.order, goal.left, goal.right);
        unified.map_err(|(one, other)| Clash::NoRoot(one, other))
    }

    /// Finds the earlier bound to blame: the first that is disjoint from the new one alone.
    fn no_meet(&self, var: usize, goal: Goal) -> Clash {
        let bounds = self.memory.bounds[var];
        let (mut earlier, mut earlier_origin) = (bounds.upper, NONE);
        let mut next = bounds.uppers;
        while let Some(link) = self.memory.links.get(next as usize) {
            if self.order.are_disjoint(link.ty, goal.right, Sense::Nominal) {
                (earlier, earlier_origin) = (link.ty, link.origin);
            } else if earlier_origin == NONE {
                earlier_origin = link.origin;
            }
            next = link.next;
        }
        let earlier_origin = if earlier_origin == NONE { goal.bound } else { earlier_origin };
        Clash::NoMeet {
            source: goal.source,
            earlier,
            earlier_origin,
            later: goal.right,
            later_origin: goal.bound,
        }
    }

    fn fresh(&mut self) -> Ty {
        self.memory.bounds.push(UNBOUNDED);
        Ty::var(self.memory.bounds.len() - 1)
    }

    fn is_new(&mut self, left: Ty, right: Ty) -> bool {
        let new = self.memory.seen.insert((left, right));
        self.memory.trail.extend(new.then_some(Change::Seen(left, right)));
        new
    }

    fn link(&mut self, ty: Ty, origin: u32, next: u32) -> u32 {
        self.memory.links.push(Link { ty, origin, next });
        self.memory.links.len() as u32 - 1
    }

    fn set(&mut self, var: usize, bounds: Bounds) {
        let before = std::mem::replace(&mut self.memory.bounds[var], bounds);
        self.memory.trail.push(Change::Bounds(var as u32, before));
    }

    fn push(&mut self, goal: Goal) {
        self.memory.work.push(goal);
    }

    fn record(&mut self, rule: Rule, left: Ty, right: Ty, result: Option<Ty>) {
        self.outcome.steps += 1;
        if self.tracing {
            self.outcome.trace.push(Step { rule, linear: false, left, right, result });
        }
    }
}

fn not_below(goal: Goal) -> Clash {
    Clash::NotBelow { left: goal.left, right: goal.right, source: goal.source, bound: goal.bound }
}
