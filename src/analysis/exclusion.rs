//! What the failure of a test shows. It takes something away only from a term that is bound and
//! may be any of its type: in an else-branch, or after an earlier clause that cuts.

use super::interpreter::Interpreter;
use super::state::{Cell, Free, Ref, View};
use super::value::{Marks, Value};
use crate::declarations::{Mode, Signature};
use crate::ir::{Arg, Branch, Goal, Kind, Primitive, Site};
use crate::limits;
use crate::types::{Sense, Ty, Values};
use smallvec::SmallVec;

/// Variables, each with values for which some goals certainly succeed.
type Tests = SmallVec<[(Arg, Values); 2]>;

impl Interpreter<'_> {
    /// What follows is run only when this branch has not been taken.
    pub(super) fn refute_branch(&mut self, branch: &Branch) {
        let goals = branch.body.conjuncts();
        match (&branch.condition, goals.iter().position(|it| matches!(it.kind, Kind::Cut))) {
            (Some(condition), _) => self.refute(condition),
            (None, Some(cut)) => self.refute_all(&goals[..cut]),
            (None, None) => {}
        }
    }

    pub(super) fn refute(&mut self, condition: &Goal) {
        self.refute_all(condition.conjuncts());
    }

    fn refute_all(&mut self, goals: &[Goal]) {
        if self.is_strict() {
            goals.iter().for_each(|it| self.forget_ways(it));
            for (arg, removed) in self.exact_tests(&self.site, goals) {
                self.exclude(arg.into(), removed);
            }
        }
    }

    /// A test on the variables of a goal has told the ways apart, or may have.
    fn forget_ways(&mut self, goal: &Goal) {
        if !self.heap.ways.is_empty() {
            self.each_free(Ref::Written(goal.term), |it, var, free| {
                if free.ways.is_some() {
                    it.set(var, Cell::Free(Free { ways: None, ..free }));
                }
                true
            });
        }
    }

    /// `\=`, `\==` or `dif/2` has succeeded.
    pub(super) fn exclude_unequal(&mut self, primitive: Primitive, left: Ref, right: Ref) {
        for (var, other) in [(left, right), (right, left)] {
            if let View::Free(var, free @ Free { ways: Some(_), .. }) = self.find(var).view {
                self.set(var, Cell::Free(Free { ways: None, ..free }));
            }
            let removed =
                other.written().and_then(|it| self.context.matched_by(self.site.terms, it));
            if let Some(ty) =
                removed.filter(|it| primitive == Primitive::NotUnify || it.args().is_empty())
            {
                self.exclude(var, Values::Within(ty));
            }
        }
    }

    fn exclude(&mut self, arg: Ref, removed: Values) {
        if let View::Free(var, free) = self.find(arg).view
            && free.value.marks.has(Marks::WHOLE)
            && self.is_strict()
        {
            // Where nothing is left the code cannot be reached, and is there for safety.
            let new = match removed.removed_from(self.order(), free.value.ty) {
                rest if rest == Ty::NEVER || rest.is_gradual() => {
                    Free::of(Value::UNKNOWN.marked(Marks::GIVEN))
                }
                ty => Free { value: Value { ty, ..free.value }, ..free },
            };
            self.set(var, Cell::Free(new));
        }
    }

    /// For goals that all test one variable, or one disjunction of such.
    fn exact_tests(&self, site: &Site, goals: &[Goal]) -> Tests {
        let is_implied = |goal: &&Goal| {
            matches!(
                goal.call().and_then(|it| it.primitive),
                Some(Primitive::Nonvar | Primitive::Ground)
            )
        };
        let goals: SmallVec<[&Goal; 4]> = goals.iter().filter(|it| !is_implied(it)).collect();
        if let [Goal { kind: Kind::Or(branches), .. }] = goals[..] {
            let plain =
                branches.iter().filter(|it| it.condition.is_none()).take(limits::EARLIER_CLAUSES);
            return plain.flat_map(|it| self.exact_tests(site, it.body.conjuncts())).collect();
        }
        let both = |one: Option<(Arg, Values)>, other: Option<(Arg, Values)>| match (one?, other?) {
            ((a, _), (b, _)) if a.var(site.terms) != b.var(site.terms) => None,
            ((arg, Values::Within(a)), (_, Values::Within(b))) => {
                Some((arg, Values::Within(self.order().meet(a, b, Sense::Values))))
            }
            ((arg, Values::Outside(a)), (_, Values::Outside(b))) => {
                Some((arg, Values::Outside(Ty::union([a, b]))))
            }
            _ => None,
        };
        goals
            .into_iter()
            .map(|it| self.exact_test(site, it))
            .reduce(both)
            .flatten()
            .into_iter()
            .collect()
    }

    /// A goal that succeeds exactly when a variable, if it is bound, is among some terms.
    fn exact_test(&self, site: &Site, goal: &Goal) -> Option<(Arg, Values)> {
        if let Kind::Not(inner) = &goal.kind {
            let &[(arg, values)] = &self.exact_tests(site, inner.conjuncts())[..] else {
                return None;
            };
            return (!matches!(inner.kind, Kind::Or(_))).then_some((arg, values.complement()));
        }
        let (call, terms) = (goal.call()?, site.terms);
        let compared = |left: Arg, right: Arg| {
            let (var, other) =
                if left.var(terms).is_some() { (left, right) } else { (right, left) };
            var.var(terms).and(Some(var).zip(self.context.matched_by(terms, other.written()?)))
        };
        match (call.primitive, &call.args[..]) {
            (Some(Primitive::Identical | Primitive::Unify), &[left, right]) => {
                compared(left, right).map(|(var, ty)| (var, Values::Within(ty)))
            }
            (
                Some(Primitive::NotIdentical | Primitive::NotUnify | Primitive::Dif),
                &[left, right],
            ) => compared(left, right).map(|(var, ty)| (var, Values::Outside(ty))),
            (_, &[var]) if var.var(terms).is_some() => Some((
                var,
                Values::Within(self.context.declaration(site, call.callee)?.behaviour().test?),
            )),
            _ => None,
        }
    }

    pub(super) fn exclude_earlier_clauses(&mut self, signature: &Signature, head: &[Ref]) {
        let program = self.context.program;
        let Some(pred) = program.pred_of(self.site.id) else { return };
        let all = &program.pred(pred).clauses;
        let position = all
            .binary_search_by_key(&self.site.id.index, |it| it.index)
            .ok()
            .filter(|&at| all[at] == self.site.id);
        let position =
            position.or_else(|| all.iter().position(|&it| it == self.site.id)).unwrap_or(0);
        for &earlier in &all[position.saturating_sub(limits::EARLIER_CLAUSES)..position] {
            for (term, removed) in
                self.taken_by(&Site::new(program, earlier), signature, head).into_iter().flatten()
            {
                self.exclude(term, removed);
            }
        }
    }

    /// The variables of this clause's head, each with values for which an earlier clause commits.
    fn taken_by(
        &self,
        earlier: &Site,
        signature: &Signature,
        head: &[Ref],
    ) -> Option<Vec<(Ref, Values)>> {
        let (theirs, ours) = (earlier.terms, self.site.terms);
        let goals = self.context.ir.clause(earlier.id).goals();
        let guard = &goals[..goals.iter().position(|it| matches!(it.kind, Kind::Cut))?];
        let inputs = theirs
            .children(earlier.clause.head?)
            .iter()
            .zip(head)
            .enumerate()
            .filter(|it| signature.mode(it.0) == Mode::In);
        let mut pending: Vec<_> =
            inputs.filter_map(|(_, (&their, our))| Some((their, our.written()?))).collect();
        let (mut same, mut conditions) = (Vec::new(), Vec::new());
        while let Some((their, our)) = pending.pop() {
            match (theirs.var(their), theirs.callable(their), ours.callable(our)) {
                (Some(var), ..) => same.push((var, our)),
                (_, Some((f, xs)), Some((g, ys))) if f == g && xs.len() == ys.len() => {
                    pending.extend(xs.iter().copied().zip(ys.iter().copied()))
                }
                _ => conditions.push(vec![(
                    Ref::Written(our),
                    Values::Within(self.context.matched_by(theirs, their)?),
                )]),
            }
        }
        if guard.iter().any(|it| it.call().and_then(|it| it.primitive) != Some(Primitive::Nonvar)) {
            let ours = |(arg, values): (Arg, Values)| {
                Some((
                    Ref::Written(same.iter().find(|it| Some(it.0) == arg.var(theirs))?.1),
                    values,
                ))
            };
            conditions
                .push(self.exact_tests(earlier, guard).into_iter().filter_map(ours).collect());
        }
        conditions.pop().filter(|_| conditions.is_empty())
    }
}
