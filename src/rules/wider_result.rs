//! `wider-result`: what reaches an argument declared `-` is known to go beyond its type. The
//! discipline accepts it, since the two types overlap, but callers rely on the narrower one.

use super::later::{goals_after, occurrence};
use super::observed::Seen;
use crate::analysis::{Marks, Overlap};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Disagreement, Problem};
use crate::ir::{Goal, Kind, Primitive};
use crate::syntax::VarId;

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let clash = seen.clash().filter(|it| it.overlap == Overlap::PartOfResult)?;
    let var = seen.site.terms.var(clash.at).filter(|_| Some(seen.observation.goal) != seen.site.clause.head);
    if var.is_some_and(|var| is_tested_later(seen, var)) {
        return None;
    }
    let mut it =
        Disagreement { swap: None, functor: None, ..seen.disagreement(Code::WiderResult, clash) };
    if clash.marks[0].has(Marks::RESULT) {
        std::mem::swap(&mut it.found, &mut it.wanted);
    }
    Some(it.at(seen.site.place(clash.at)))
}

/// Whether a later goal may let just a part of the variable's type through.
fn is_tested_later(seen: &Seen, var: VarId) -> bool {
    let is_test = |goal: &Goal| match goal.call() {
        Some(call) => {
            matches!(call.primitive, Some(Primitive::NotIdentical | Primitive::NotUnify | Primitive::Dif))
                || seen.context.declaration(&seen.site, call.callee).is_some_and(|it| {
                    seen.context.type_test(&seen.site, it, call).is_some()
                })
        }
        None => matches!(goal.kind, Kind::Not(_)),
    };
    goals_after(seen).into_iter().any(|it| is_test(it) && occurrence(seen, var, it.term).is_some())
}
