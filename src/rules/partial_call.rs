//! `partial-call`: an argument declared `+` takes only a part of what may reach it.

use super::observed::Seen;
use crate::analysis::Overlap;
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Disagreement, Problem};

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let clash = seen.clash().filter(|it| it.overlap == Overlap::PartOfInput)?;
    let it = Disagreement { swap: None, ..seen.disagreement(Code::PartialCall, clash) };
    Some(it.at(seen.site.place(clash.at)))
}
