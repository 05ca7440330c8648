//! The errors that code outside the discipline can still have: `type-mismatch` for a literal
//! against a declared type, `conflicting-types` for a variable with two declared uses, and
//! `opaque-type` for a look inside a type that is hidden.

use super::observed::Seen;
use crate::analysis::{Clash, Marks, Meeting, Overlap};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Disagreement, Problem};
use crate::types::{Sense, View};

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let clash = seen.clash().filter(|_| !seen.is_cause)?;
    opaque(seen, clash).or_else(|| Some(seen.report(code(seen, clash)?, clash)))
}

pub(super) fn opaque(seen: &Seen, clash: &Clash) -> Option<Problem> {
    let (order, types) = (seen.context.order, [clash.found.ty, clash.wanted.ty]);
    let fits_inside = || {
        order.seen_from(View::Everything, || !order.are_disjoint(types[0], types[1], Sense::Values))
    };
    let opaque = Some(seen.context.hidden_in(types).filter(|_| fits_inside())?);
    Some(
        Disagreement { opaque, ..seen.disagreement(Code::OpaqueType, clash) }
            .at(seen.site.place(clash.at)),
    )
}

fn code(seen: &Seen, clash: &Clash) -> Option<Code> {
    let is_argument = matches!(clash.meeting, Meeting::Argument | Meeting::Checked);
    match clash.marks.map(|it| it.has(Marks::DECLARED)) {
        _ if seen.is_declared() || !is_argument || clash.overlap != Overlap::None => None,
        [_, true] if clash.is_written => Some(Code::TypeMismatch),
        [true, true] => Some(Code::ConflictingTypes),
        _ => None,
    }
}
