//! What the failure of a condition shows about its variables.

use super::Context;
use crate::program::Key;
use crate::program::walk::{self, Site};
use crate::syntax::{TermId, atom};
use crate::types::{Order, Sense, Ty};
use smallvec::SmallVec;

/// A set of terms: those of a type, or all the others.
#[derive(Clone, Copy)]
pub(crate) enum Values {
    Within(Ty),
    Outside(Ty),
}

impl Values {
    fn complement(self) -> Values {
        match self {
            Values::Within(ty) => Values::Outside(ty),
            Values::Outside(ty) => Values::Within(ty),
        }
    }

    /// What is left of `ty` without these terms.
    pub fn removed_from(self, order: &Order, ty: Ty) -> Ty {
        match self {
            Values::Within(removed) => order.subtract(ty, removed),
            Values::Outside(kept) if order.is_subtype(ty, kept) => ty,
            // What the terms of an abstract type look like is not known.
            Values::Outside(_) if order.is_abstract(ty) => Ty::NEVER,
            Values::Outside(kept) => order.meet(ty, kept, Sense::Values),
        }
    }
}

impl Context<'_> {
    /// What each variable is known not to be once the condition has failed.
    pub fn refuted(&self, site: &Site, condition: TermId) -> SmallVec<[(TermId, Values); 2]> {
        let alternatives = site.terms.operands(condition, atom::SEMICOLON).take(256);
        alternatives.filter_map(|it| self.exact_test(site, it, true)).collect()
    }

    /// A goal that succeeds exactly when a variable, if it is bound, is among some terms.
    fn exact_test(&self, site: &Site, goal: TermId, may_negate: bool) -> Option<(TermId, Values)> {
        let terms = site.terms;
        let is_nonvar = |goal| matches!(terms.callable(goal), Some((atom::NONVAR, [_])));
        let mut goals = terms.operands(goal, atom::COMMA).filter(|&goal| !is_nonvar(goal));
        let goal = goals.next().filter(|_| goals.next().is_none())?;
        if let Some(inner) = walk::negated(site, goal).filter(|_| may_negate) {
            return self.exact_test(site, inner, false).map(|(var, it)| (var, it.complement()));
        }
        let compared = |left, right| {
            let (var, other) =
                if terms.var(left).is_some() { (left, right) } else { (right, left) };
            terms.var(var).and(Some(var).zip(self.pattern(site, other)))
        };
        match terms.callable(goal)? {
            (atom::IDENTICAL | atom::UNIFY, &[left, right]) => {
                compared(left, right).map(|(var, ty)| (var, Values::Within(ty)))
            }
            (atom::NOT_IDENTICAL | atom::NOT_UNIFY | atom::DIF, &[left, right]) => {
                compared(left, right).map(|(var, ty)| (var, Values::Outside(ty)))
            }
            (name, &[var]) if terms.var(var).is_some() => {
                let declared = self.declared(site, site.resolve(Key::new(name, 1)))?;
                Some((var, Values::Within(declared.behaviour().test?)))
            }
            _ => None,
        }
    }
}
