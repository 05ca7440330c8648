//! Disjunction: each branch is followed from a copy of the state, and the copies are then joined.

use super::interpreter::Interpreter;
use super::observation::Event;
use super::pattern::join_values;
use super::state::{Answers, Cell, Free, Liveness, Origin, Ref, State, Way, Ways};
use super::summary::Commit;
use super::value::{Marks, Value};
use crate::diagnostics::problem::Basis;
use crate::ir::{Branch, Kind};
use crate::limits;
use crate::syntax::{TermId, VarId};
use crate::types::{Has, Ty};
use smallvec::SmallVec;

/// A branch that has been followed to its end.
struct End {
    state: State,
    term: TermId,
    /// Its body certainly succeeds.
    is_complete: bool,
    changed: Vec<VarId>,
}

/// What picks a branch.
#[derive(Clone, Copy, PartialEq)]
enum Choice {
    /// Each is taken in turn.
    Free,
    /// A comparison of numbers. A caller may know its outcome, and so that no sentinel comes back.
    Compared,
    /// Any other test.
    Sifted,
}

/// What one branch left in a variable.
struct Change {
    var: VarId,
    end: usize,
    cell: Cell,
    way: Way,
}

impl Interpreter<'_> {
    pub(super) fn disjunction(&mut self, branches: &[Branch]) {
        let (mut before, point, trail) = (self.state.clone(), self.point, self.heap.trail.len());
        let is_catch = branches.first().is_some_and(|it| matches!(it.body.kind, Kind::Catch(_)));
        self.point = point.forked();
        self.begin_scope();
        self.new_epoch();
        let (mut start, mut is_reached) = (self.state.clone(), self.point.is_reached);
        let (mut ends, mut excluded) = (Vec::<End>::new(), Vec::new());
        let (mut tally, first_sift) = (Tally::new(branches.is_empty()), self.heap.sifts);
        for (at, branch) in branches.iter().enumerate() {
            (self.state, self.point.is_reached) = (start.clone(), is_reached);
            let (first, commit) = (self.out.summary.observations.len(), self.out.summary.commit);
            let sifts = self.heap.sifts;
            let condition = self.branch(branch, at + 1 < branches.len() && !is_catch);
            self.end_branch(first);
            let has_cut = self.out.summary.commit != commit || has_cut(branch);
            let next = branches.get(at + 1);
            tally.add(&self.state, condition, has_cut || is_catch, next.is_none());
            let changed = self.heap.trail.drain(trail..).chain(excluded.iter().copied()).collect();
            let is_complete = self.state.answers.is_certain;
            let state = std::mem::replace(&mut self.state, start);
            ends.push(End { state, term: branch.body.term, is_complete, changed });
            let Some(next) = next else { break };
            if condition.is_some_and(|it| it.is_certain) && before.is_live() {
                let skipped = next.condition.as_ref().unwrap_or(&next.body).term;
                self.point.goal = branch.condition.as_ref().map_or(point.goal, |it| it.term);
                self.remark(Event::Certain { skipped });
                self.point.goal = point.goal;
                self.fail();
                tally.is_exhaustive = true;
            }
            if self.is_specific()
                && (!self.state.is_live()
                    || self.out.summary.commit == Commit::Always && commit != Commit::Always)
            {
                break;
            }
            is_reached &= !(has_cut || is_catch || condition.is_some_and(|it| it.may_hold));
            self.refute_branch(branch);
            if condition.map_or(has_cut && self.heap.sifts != sifts, |it| it.sifts) {
                self.sift();
            } else if condition.is_some_and(|it| it.may_hold) {
                self.unmix();
            }
            excluded.extend(self.heap.trail.drain(trail..));
            start = self.state.clone();
        }
        self.point = point;
        // The goals before have no second answer if each branch that succeeds cuts.
        let cuts = |it: &Branch| it.body.conjuncts().iter().any(|it| matches!(it.kind, Kind::Cut));
        if branches.iter().zip(&ends).all(|(branch, end)| !end.state.is_live() || cuts(branch)) {
            before.answers.may_repeat = None;
        }
        let is_sifted = is_catch || self.heap.sifts != first_sift;
        let choice = match () {
            () if is_sifted => Choice::Sifted,
            () if branches.iter().any(|it| it.condition.is_some()) => Choice::Compared,
            () => Choice::Free,
        };
        self.join(before, ends, tally.answers(point.goal, branches.len()), choice);
    }

    /// Follows one branch. What its condition came to is given back, if it has one.
    fn branch(&mut self, branch: &Branch, has_next: bool) -> Option<Condition> {
        let Some(condition) = &branch.condition else {
            let outer = self.point.position.is_test;
            // A branch that fails leaves it to the next.
            self.point.position.is_test |= has_next;
            self.sequence(branch.body.conjuncts(), true);
            self.point.position.is_test = outer;
            return None;
        };
        let sifts = self.heap.sifts;
        self.tested(|it| it.goal(condition));
        let sifts = self.heap.sifts != sifts && self.state.is_live();
        let (answers, may_hold) = (self.state.answers, self.state.is_live());
        self.begin_scope();
        self.state.answers.may_repeat = answers.may_repeat.filter(|_| branch.is_soft);
        if may_hold || !self.is_specific() {
            self.sequence(branch.body.conjuncts(), false);
        }
        Some(Condition {
            sifts,
            may_hold,
            is_certain: may_hold && answers.is_certain,
            may_fail: answers.may_fail.is_some(),
        })
    }

    fn join(&mut self, before: State, mut ends: Vec<End>, answers: Answers, choice: Choice) {
        let all_raise =
            !ends.is_empty() && ends.iter().all(|it| it.state.liveness == Liveness::Raised);
        ends.retain(|it| it.state.is_live());
        let (outer, liveness, doubt) = (before.answers, before.liveness, before.doubt);
        let epoch = before.epoch;
        match &mut ends[..] {
            [] => {
                self.state = before;
                self.forget(Ref::Written(self.point.goal));
                if all_raise { self.throw() } else { self.fail() }
            }
            [only] => {
                std::mem::swap(&mut self.state, &mut only.state);
                if self.point.forks > 0 {
                    self.heap.trail.append(&mut only.changed);
                }
                (self.state.answers, self.state.liveness, self.state.epoch) =
                    (outer, liveness, epoch);
                self.count(answers);
            }
            _ => {
                let changes = self.changes(&before, &mut ends);
                self.state = before;
                self.count(answers);
                let doubts = ends.iter().map(|it| it.state.doubt);
                self.state.doubt = doubt.or(doubts.reduce(|all, it| it.and(all)).flatten());
                self.merge(changes, &ends, choice);
            }
        }
    }

    /// What each branch left in the variables that were free before them, by variable. An unbound
    /// variable that one branch has put inside another is no longer known to be unbound.
    fn changes(&mut self, before: &State, ends: &mut [End]) -> (Vec<Change>, Vec<VarId>) {
        let (mut changes, mut shared) = (Vec::new(), Vec::new());
        for (index, end) in ends.iter_mut().enumerate() {
            end.changed.sort_unstable();
            end.changed.dedup();
            std::mem::swap(&mut self.state, &mut end.state);
            for &var in &end.changed {
                let Cell::Free(old) = before.cell(var) else { continue };
                if !before.has(var) || !self.step() {
                    continue;
                }
                let cell = self.state.cell(var);
                if (old.value.is_unbound() || old.value.marks.has(Marks::UNBOUND_WAY))
                    && matches!(cell, Cell::Link { .. })
                {
                    let is_alias = self.is_unbound(Ref::Var(var));
                    self.each_unbound(Ref::Var(var), |inner| shared.push((inner, var, is_alias)));
                }
                let origin = self.heap.origin_of(&self.find(Ref::Var(var)));
                let origin = origin.unwrap_or(Origin {
                    term: end.term,
                    basis: Basis::Unification,
                    asked: Ty::UNKNOWN,
                });
                let way = Way { value: self.value_of(Ref::Var(var)), origin };
                changes.push(Change { var, end: index, cell, way });
            }
            std::mem::swap(&mut self.state, &mut end.state);
        }
        changes.sort_by_key(|it| it.var);
        let stays_linked = |var: VarId| {
            let own = &changes[changes.partition_point(|it| it.var < var)
                ..changes.partition_point(|it| it.var <= var)];
            common_link(before, own, ends.len()).is_some()
        };
        let mut lost: Vec<VarId> = shared
            .into_iter()
            .filter(|it| !stays_linked(it.1))
            .flat_map(|(inner, var, is_alias)| {
                std::iter::once(inner).chain(is_alias.then_some(var))
            })
            .filter(|&it| before.has(it))
            .collect();
        lost.sort_unstable();
        lost.dedup();
        (changes, lost)
    }

    fn merge(&mut self, (changes, lost): (Vec<Change>, Vec<VarId>), ends: &[End], choice: Choice) {
        for own in changes.chunk_by(|a, b| a.var == b.var) {
            let var = own[0].var;
            let Cell::Free(old) = self.state.cell(var) else { continue };
            if let Some(to) = common_link(&self.state, own, ends.len()) {
                self.set(var, Cell::Link { to, narrowed: None });
                continue;
            }
            let unchanged = (own.len() < ends.len()).then_some(old.value);
            let values = own.iter().map(|it| it.way.value).chain(unchanged);
            let joined = values.reduce(|all, it| join_values(self.order(), all, it));
            let mut value = self.storable(joined.unwrap_or(Value::UNKNOWN));

            if choice == Choice::Sifted || self.is_strict() || lost.binary_search(&var).is_ok() {
                value = value.unmixed();
            } else if choice == Choice::Compared {
                value = value.marked(Marks::BOUND_ONLY.when(value.ty.has(Has::UNION)));
            }
            // A declared type says more to the reader than a union of its parts.
            let is_declared = self.is_strict()
                && !old.value.marks.has(Marks::WHOLE | Marks::RESULT)
                && !old.value.ty.has(Has::GRADUAL);
            if !old.value.is_unbound()
                && (unchanged.is_some() || is_declared && value.ty.has(Has::LITERAL))
                || value.ty.is_gradual() && old.value.marks.has(Marks::RESULT)
            {
                value = Value {
                    ty: old.value.ty,
                    marks: old.value.marks.without(Marks::RESULT),
                    ..value
                };
            }
            let origin = if value.ty == old.value.ty {
                old.origin
            } else {
                self.heap.explain(Origin { asked: value.ty, ..own[0].way.origin })
            };
            let is_lost = lost.binary_search(&var).is_ok();
            let ways =
                self.ways(own, ends, (old.value.is_unbound() && !is_lost).then_some(old.value));
            self.set(var, Cell::Free(Free { value, origin, ways }));
        }
        for var in lost {
            if let Cell::Free(free) = self.state.cell(var)
                && (free.value.is_unbound()
                    || free.value.marks.has(Marks::UNBOUND_WAY)
                    || free.ways.is_some()
                        && changes.binary_search_by_key(&var, |it| it.var).is_err())
            {
                self.forget(Ref::Var(var));
            } else if let Cell::Free(free @ Free { ways: Some(ways), .. }) = self.state.cell(var) {
                self.heap.ways[ways as usize].each.retain(|way| !way.value.is_unbound());
                self.set(var, Cell::Free(free));
            }
        }
    }

    /// The different values of a variable at the ends of the branches. With `unbound`, it was
    /// unbound before them, and a branch that certainly succeeds without it leaves it so.
    fn ways(&mut self, own: &[Change], ends: &[End], unbound: Option<Value>) -> Option<u32> {
        let mut each = SmallVec::<[Way; 2]>::new();
        for change in own {
            let inner = match change.cell {
                Cell::Free(Free { ways: Some(at), .. }) => Some(&self.heap.ways[at as usize]),
                _ => None,
            };
            let inner =
                inner.filter(|it| self.is_strict() || it.epoch == ends[change.end].state.epoch);
            for way in inner.map_or(std::slice::from_ref(&change.way), |it| &it.each) {
                let is_telling = way.value.is_unbound() && ends[change.end].is_complete
                    || !way.value.ty.is_gradual() && !way.value.marks.has(Marks::DOUBTS);
                let is_new = each.len() < limits::WAYS_KEPT
                    && each.iter().all(|it| it.value.ty != way.value.ty);
                each.extend((is_telling && is_new).then_some(*way));
            }
        }
        if let Some(value) = unbound.filter(|_| own.len() < ends.len()) {
            let mut changed = own.iter().map(|it| it.end).peekable();
            let mut idle = ends.iter().enumerate().filter(|it| changed.next_if_eq(&it.0).is_none());
            each.extend(idle.find(|it| it.1.is_complete).map(|(_, end)| Way {
                value,
                origin: Origin { term: end.term, basis: Basis::Unification, asked: Ty::UNKNOWN },
            }));
        }
        (!each.is_empty()).then(|| {
            self.heap.ways.push(Ways { each, epoch: self.state.epoch });
            self.heap.ways.len() as u32 - 1
        })
    }
}

/// What every one of so many branches has bound a variable to, if that is one variable or term.
fn common_link(before: &State, own: &[Change], branches: usize) -> Option<Ref> {
    let link = |it: &Change| if let Cell::Link { to, .. } = it.cell { Some(to) } else { None };
    let first = link(own.first()?).filter(|&it| match it {
        Ref::Var(var) => before.has(var),
        Ref::Written(_) => true,
        Ref::Built(_) => false,
    })?;
    (own.len() == branches && own.iter().all(|it| link(it) == Some(first))).then_some(first)
}

fn has_cut(branch: &Branch) -> bool {
    let mut found = false;
    let mut look = |goal: &crate::ir::Goal| found |= matches!(goal.kind, Kind::Cut);
    branch.body.conjuncts().iter().for_each(|it| match it.kind {
        Kind::Or(_) | Kind::And(_) => it.walk(&mut look),
        _ => look(it),
    });
    found
}

#[derive(Clone, Copy)]
struct Condition {
    sifts: bool,
    may_hold: bool,
    is_certain: bool,
    may_fail: bool,
}

/// The answers of a disjunction, from those of its branches.
struct Tally {
    /// How many branches certainly give an answer.
    certain: usize,
    /// Each branch so far that may be committed to certainly succeeds.
    is_safe: bool,
    /// No way gets past the last branch.
    is_exhaustive: bool,
    /// The last branch has a condition that is known to fail for some input.
    falls_through: bool,
    /// A goal that may fail where no later branch takes over.
    may_fail: Option<TermId>,
    may_repeat: Option<TermId>,
    has_alternatives: bool,
}

impl Tally {
    fn new(is_fail: bool) -> Tally {
        let (may_fail, may_repeat) = (None, None);
        Tally {
            certain: 0,
            is_safe: true,
            is_exhaustive: false,
            falls_through: is_fail,
            may_fail,
            may_repeat,
            has_alternatives: false,
        }
    }

    fn add(&mut self, end: &State, condition: Option<Condition>, commits: bool, is_last: bool) {
        let is_certain =
            end.is_live() && end.answers.is_certain || end.liveness == Liveness::Raised;
        if end.is_live() {
            self.may_repeat = self.may_repeat.or(end.answers.may_repeat);
        }
        match condition {
            _ if self.is_exhaustive => {}
            Some(condition) => {
                self.is_safe &= is_certain || !condition.may_hold;
                self.is_exhaustive = condition.is_certain;
                self.certain += usize::from(condition.is_certain && self.is_safe);
                self.may_fail = self
                    .may_fail
                    .or(end.answers.may_fail.filter(|_| end.is_live() && !self.has_alternatives));
                self.falls_through = is_last && condition.may_fail;
            }
            None => {
                self.certain += usize::from(is_certain && self.is_safe && (!commits || is_last));
                self.is_safe &= is_certain || !commits;
                let decides = is_last && !self.has_alternatives && end.is_live();
                self.may_fail = self.may_fail.or(end.answers.may_fail.filter(|_| decides));
                self.has_alternatives = true;
            }
        }
    }

    /// Conditions may cover one another, so only a lone one is known to fall through.
    fn answers(&self, goal: TermId, branches: usize) -> Answers {
        Answers {
            is_certain: self.certain > 0,
            may_fail: self.may_fail.or(Some(goal).filter(|_| self.falls_through && branches <= 1)),
            may_repeat: self.may_repeat.or(Some(goal).filter(|_| self.certain > 1)),
        }
    }
}
