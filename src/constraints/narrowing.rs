//! What a test says of a variable when it succeeds, and when it fails. A test takes any term, so it
//! is never an error itself.

use super::{Collector, Origin};
use crate::diagnostics::problem::Basis;
use crate::ir::{Arg, Call, Goal, Kind, Primitive};
use crate::program::Key;
use crate::syntax::{TermId, VarId};
use crate::types::{Ty, Values};

/// The alternatives of one condition that are looked at.
const ALTERNATIVES: usize = 256;

impl Collector<'_> {
    pub(super) fn narrow_term(&mut self, term: TermId, tested: Ty, goal: TermId, key: Key) {
        if let Some(var) = self.site.terms.var(term) {
            let origin = Origin { term, basis: Basis::Test(key), ..Origin::of_goal(goal) };
            self.narrow(var, tested, origin);
        }
    }

    /// What `=`, `==` and their negations against a constant say of a variable.
    pub(super) fn compare(&mut self, goal: TermId, call: &Call) {
        let terms = self.site.terms;
        let Some((primitive, term, other)) = self.comparison(call) else { return };
        let Some(var) = terms.var(term) else { return };
        let is_declared = self.out.environment.declared(var).is_some();
        let constant = is_declared.then(|| self.context.matched_by(terms, other)).flatten();
        match (primitive, constant) {
            (Primitive::Unify, _) if terms.atom(other).is_some() => {
                self.may_name_module(var, other)
            }
            (Primitive::Identical, Some(ty)) => self.narrow_term(term, ty, goal, call.key),
            (Primitive::NotIdentical | Primitive::NotUnify | Primitive::Dif, Some(ty)) => {
                self.exclude(var, Values::Within(ty))
            }
            _ => {}
        }
    }

    /// A primitive of two arguments, with the one that is a variable first.
    fn comparison(&self, call: &Call) -> Option<(Primitive, TermId, TermId)> {
        let [Arg::Term(left), Arg::Term(right)] = call.args[..] else { return None };
        let is_first = self.site.terms.var(left).is_some();
        Some(if is_first { (call.primitive?, left, right) } else { (call.primitive?, right, left) })
    }

    /// What follows is run only when this condition has failed.
    pub(super) fn refute(&mut self, condition: &Goal) {
        if self.site.clause.typing.is_none() {
            return;
        }
        let alternatives: Vec<&Goal> = match &condition.kind {
            Kind::Or(all) => {
                all.iter().filter(|it| it.condition.is_none()).map(|it| &it.body).collect()
            }
            _ => vec![condition],
        };
        for goal in alternatives.into_iter().take(ALTERNATIVES) {
            self.exact_test(goal).into_iter().for_each(|(var, removed)| self.exclude(var, removed));
        }
    }

    /// A goal that succeeds exactly when a variable, if it is bound, is among some terms.
    fn exact_test(&self, goal: &Goal) -> Option<(VarId, Values)> {
        let terms = self.site.terms;
        let is_nonvar =
            |goal: &Goal| goal.call().is_some_and(|it| it.primitive == Some(Primitive::Nonvar));
        let mut goals = goal.conjuncts().iter().filter(|goal| !is_nonvar(goal));
        let goal = goals.next().filter(|_| goals.next().is_none())?;
        if let Kind::Not(inner) = &goal.kind {
            return self.exact_test(inner).map(|(var, values)| (var, values.complement()));
        }
        let call = goal.call()?;
        if let Some((primitive, var, other)) = self.comparison(call) {
            let (var, ty) = (terms.var(var)?, self.context.matched_by(terms, other)?);
            return match primitive {
                Primitive::Identical | Primitive::Unify => Some((var, Values::Within(ty))),
                Primitive::NotIdentical | Primitive::NotUnify | Primitive::Dif => {
                    Some((var, Values::Outside(ty)))
                }
                _ => None,
            };
        }
        let tested = self.context.declaration(&self.site, call.callee)?.behaviour().test?;
        Some((call.args.first()?.var(terms)?, Values::Within(tested)))
    }
}
