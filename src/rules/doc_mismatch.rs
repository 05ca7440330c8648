//! `doc-mismatch`: a disagreement that rests on a PlDoc comment, however far it has travelled.
//! Either the code or the comment is wrong, and nothing says which.

use super::observed::Seen;
use crate::diagnostics::Code;
use crate::diagnostics::problem::Problem;

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    Some(seen.report(Code::DocMismatch, seen.clash().filter(|it| it.is_documented())?))
}
