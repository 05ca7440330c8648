//! `missing-case` at a call: on one of the ways that lead to it, no `=>` rule matches what it is
//! given. A call that no rule can match at all is traced like any other.

use super::observed::Seen;
use crate::analysis::Overlap;
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Basis, Problem};

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let (clash, program) =
        (seen.clash().filter(|it| it.overlap == Overlap::OtherWays)?, seen.context.program);
    let Basis::Inferred(_, pred, _) = clash.wanted.basis else { return None };
    let commits = program.pred(pred).clauses.iter().all(|&id| program.clause(id).kind.commits());
    commits.then(|| seen.report(Code::MissingCase, clash))
}
