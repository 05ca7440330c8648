//! `wider-result`: what reaches an argument declared `-` is known to go beyond its type. The
//! discipline accepts it, since the two types overlap, but callers rely on the narrower one.

use super::observed::Seen;
use crate::analysis::{Marks, Overlap};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Disagreement, Problem};

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let clash = seen.clash().filter(|it| it.overlap == Overlap::PartOfResult)?;
    let mut it =
        Disagreement { swap: None, functor: None, ..seen.disagreement(Code::WiderResult, clash) };
    if clash.marks[0].has(Marks::RESULT) {
        std::mem::swap(&mut it.found, &mut it.wanted);
    }
    Some(it.at(seen.site.place(clash.at)))
}
