//! Goals inside a written term, at the places where its declared type has a goal or a closure.

use super::lower::Lowering;
use super::{Closure, Lowerer, Standing};
use crate::program::Meta;
use crate::syntax::{Term, TermId};
use crate::types::{Head, Ty};
use rustc_hash::FxHashSet;

/// How many types are looked through for a goal.
const TYPES_SEARCHED: usize = 256;

impl Lowering<'_, '_> {
    pub(super) fn goals_inside(
        &mut self,
        arg: usize,
        term: TermId,
        ty: Ty,
        found: &mut Vec<Closure>,
    ) {
        let (terms, order) = (self.site.terms, self.shared.order);
        if terms.children(term).is_empty() || !self.shared.may_hold_goals(ty) {
            return;
        }
        let mut pending = vec![(term, ty)];
        while let Some((term, ty)) = pending.pop() {
            match (Meta::of(order, ty), terms.get(term)) {
                (_, Term::Var(_)) => {}
                (meta @ (Meta::Goal(_) | Meta::Grammar), _) => {
                    found.push(self.closure(arg, Standing::Inside, term, meta));
                }
                (_, Term::Compound(name, args)) if self.shared.may_hold_goals(ty) => {
                    let rows = order.project(Head::Functor(name), args.len(), ty).shapes;
                    if let [row] = rows.members() {
                        pending.extend(args.iter().copied().zip(row.args().iter().copied()).rev());
                    }
                }
                _ => {}
            }
        }
    }
}

impl Lowerer<'_> {
    fn may_hold_goals(&mut self, ty: Ty) -> bool {
        let order = self.order;
        *self.holds_goals.entry(ty).or_insert_with(|| {
            let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
            while let Some(next) = pending.pop().filter(|_| seen.len() < TYPES_SEARCHED) {
                if Meta::of(order, next) != Meta::Data {
                    return true;
                }
                if seen.insert(next) && !order.accepts_all(next) {
                    pending.extend(order.unfold(next).into_iter().chain(order.parts(next)));
                    pending.extend(next.args());
                }
            }
            false
        })
    }
}
