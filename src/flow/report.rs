//! Which mismatches are worth a report, and under what code.

use super::Flow;
use super::branches::Liveness;
use super::constrain::Mismatch;
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Basis, Disagreement, Evidence, Problem, Subject};
use crate::program::walk::{Arg, Call};
use crate::source::Place;
use crate::syntax::TermId;
use crate::types::{Has, Sense, Ty, Types, View};

type Fit = Result<(), Box<Mismatch>>;

impl Flow<'_> {
    /// One goal, and one term, gets one report. `is_test`: it is withdrawn if its branch only raises an error.
    pub(super) fn note(&mut self, problem: Problem, is_test: bool) {
        if !self.muted && !std::mem::replace(&mut self.reported, true) {
            // A call's own arguments are looked at after the goals that it runs, and say more.
            self.findings.pop_if(|last| last.0.place == problem.place);
            self.findings.push((problem, is_test || self.site.testing));
        }
    }

    /// A clause or branch that ends by raising an error is there for the cases that should not be.
    pub(super) fn withdraw_if_defensive(&mut self, since: usize) {
        if self.liveness == Liveness::Raised {
            let mut index = 0..;
            self.findings
                .retain(|&(_, is_test)| index.next().is_some_and(|at| at < since) || !is_test);
        }
    }

    /// Reports an argument that does not fit. `call` has the shape that all its arguments must fit.
    pub(super) fn report(&mut self, fit: Fit, call: Option<(&Call, Ty)>) {
        if let Some(mismatch) = fit.err().filter(|it| !self.reported && self.matters(it, true)) {
            self.report_argument(*mismatch, call);
        }
    }

    fn report_argument(&mut self, mismatch: Mismatch, call: Option<(&Call, Ty)>) {
        let is_written = mismatch.literal == Some(mismatch.at);
        let code = match mismatch.is_declared {
            _ if mismatch.is_partial => Code::PartialCall,
            [_, true] if is_written && !self.strict => Code::TypeMismatch,
            [true, true] if !self.strict => Code::ConflictingTypes,
            _ => self.warning_code(&mismatch),
        };
        let swap = call
            .filter(|_| !mismatch.is_partial)
            .and_then(|(call, shape)| self.swap_that_fits(call, shape, &mismatch));
        self.note_mismatch(&mismatch, code, swap, false);
    }

    pub(super) fn report_unification(&mut self, fit: Fit) {
        if let Some(mismatch) = fit.err().filter(|it| self.matters(it, false)) {
            self.note_mismatch(&mismatch, self.warning_code(&mismatch), None, true);
        }
    }

    pub(super) fn report_never_unbound(&mut self, call: &Call, term: TermId) {
        let found = self.evidence(term);
        let wanted = Evidence { ty: Ty::OPEN, basis: Basis::Test(call.key), ..found };
        if !self.site.negated || self.site.clause.head.is_some() {
            self.note(
                Disagreement::new(Code::NeverSucceeds, Subject::Itself, found, wanted).at(found.at),
                false,
            );
        }
    }

    /// Types that are apart only as declared share some term, such as `[]`, so the goal can succeed.
    fn warning_code(&self, it: &Mismatch) -> Code {
        let [found, wanted] = [it.found.ty, it.wanted.ty].map(|ty| ty.erase(Has::RIGID));
        let may_succeed =
            self.strict && !self.context.order.are_disjoint(found, wanted, Sense::Values);
        if may_succeed { Code::MixedTypes } else { Code::NeverSucceeds }
    }

    /// Whether a mismatch is one of types. Which atoms a program happens to use today is a matter of
    /// its data, and a literal that is meant to be refused is a test.
    fn matters(&self, it: &Mismatch, is_call: bool) -> bool {
        let order = self.context.order;
        let is_written = it.literal == Some(it.at);
        let rests_on_declaration = it.is_declared[1] && !it.doc;
        if is_written
            && !self.strict
            && (self.site.guarded || self.site.negated)
            && !rests_on_declaration
            && is_call
        {
            return false;
        }
        if !self.strict && self.site.negated && matches!(it.wanted.basis, Basis::Test(_)) {
            return false;
        }
        let [found, wanted] = [it.found.ty, it.wanted.ty];
        let is_of_values = it.is_declared == [false; 2]
            && !it.doc
            && found.has(Has::LITERAL)
            && wanted.has(Has::LITERAL)
            && order.are_disjoint(found, wanted, Sense::Values)
            && !order.are_disjoint(
                order.widen_constants(found),
                order.widen_constants(wanted),
                Sense::Values,
            );
        let selects_a_clause = is_written
            && !self.site.testing
            && matches!(it.wanted.basis, Basis::Inferred(..))
            && is_call;
        let is_option = matches!(it.wanted.basis, Basis::Argument(..));
        let tests_a_result =
            !is_call && is_written && matches!(it.wanted.basis, Basis::Inferred(..));
        !is_of_values
            || (selects_a_clause || tests_a_result) && !self.is_listed(wanted)
            || is_option
    }

    /// Whether the type is just atoms that declared types list, which even a table of facts keeps.
    fn is_listed(&self, ty: Ty) -> bool {
        let hierarchy = self.context.order.hierarchy;
        ty.members()
            .iter()
            .all(|it| it.args().is_empty() && !hierarchy.funcs_named(it.head(), 0).is_empty())
    }

    fn note_mismatch(
        &mut self,
        it: &Mismatch,
        code: Code,
        swap: Option<[Place; 3]>,
        is_test: bool,
    ) {
        let order = self.context.order;
        let types = [it.found.ty, it.wanted.ty];
        let mut disagreement = Disagreement::new(
            if it.doc { Code::DocMismatch } else { code },
            it.subject,
            it.found,
            it.wanted,
        );
        (disagreement.swap, disagreement.is_difference) = (swap, it.is_difference);
        disagreement.functor = it
            .literal
            .filter(|&term| term == it.at)
            .and_then(|term| self.context.near_functors(&self.site, term, it.wanted.ty));
        let fits_inside = || {
            order.seen_from(View::Everything, || {
                !order.are_disjoint(types[0], types[1], Sense::Values)
            })
        };
        disagreement.opaque =
            self.context.hidden_in(types).filter(|_| !it.doc && !it.is_partial && fits_inside());
        if disagreement.opaque.is_some() {
            disagreement.code = Code::OpaqueType;
        }
        self.note(disagreement.at(self.site.place(it.at)), is_test || it.is_partial);
    }

    /// The two arguments to exchange, if exactly one exchange makes both fit and says something.
    fn swap_that_fits(
        &mut self,
        call: &Call,
        shape: Ty,
        mismatch: &Mismatch,
    ) -> Option<[Place; 3]> {
        let order = self.context.order;
        let written = self.site.terms.children(call.term);
        let one =
            written.iter().position(|&it| it == mismatch.at).filter(|_| written.len() <= 8)?;
        let mut actual: Types = written.iter().map(|&it| self.type_of(Arg::Term(it))).collect();
        // What this call has itself made of an argument says nothing.
        for (ty, &term) in actual.iter_mut().zip(written) {
            if self.site.terms.var(term).is_some()
                && self.site.terms.span(call.term).contains(self.evidence(term).at.span)
            {
                *ty = Ty::UNKNOWN;
            }
        }
        actual[one] = mismatch.found.ty;
        let fits = |from: usize, to: usize| {
            !order.are_disjoint(actual[from], shape.args()[to], Sense::Values)
        };
        let is_telling = |at: usize| !order.accepts_all(shape.args()[at]) || written.len() == 2;
        let is_written =
            |at: usize| self.site.terms.span(written[at]) != self.site.terms.span(call.term);
        let mut mending = (0..written.len()).filter(|&other| {
            other != one
                && is_written(other)
                && fits(one, other)
                && fits(other, one)
                && is_telling(other)
        });
        let other = mending.next().filter(|_| mending.next().is_none() && is_written(one))?;
        Some(
            [call.term, written[one.min(other)], written[one.max(other)]]
                .map(|it| self.site.place(it)),
        )
    }
}
