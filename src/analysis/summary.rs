//! What a predicate does for one call pattern, put together from what its clauses do.

use super::observation::{Event, Observation, Outcome, Reason};
use super::pattern::Pattern;
use super::state::Answers;
use super::value::Value;
use crate::source::Place;
use crate::syntax::TermId;
use crate::types::{Order, Ty};

#[derive(Clone, Debug)]
pub(crate) struct Summary {
    /// The arguments after any answer; `None` if there is no answer.
    pub exit: Option<Pattern>,
    /// There is an answer, unless it raises or does not end.
    pub is_certain: bool,
    /// Which clause answers depends on a test, whose outcome a caller may know.
    pub(super) is_sifted: bool,
    /// It is known to have several answers.
    pub repeats: bool,
    /// The terms that its own code throws, as far as they are known.
    pub thrown: Ty,
    /// Some way ends in a goal that never returns, as `throw/1`.
    pub throws: bool,
    /// A clause that is written for these arguments throws, or says `fail`.
    pub means_to_refuse: bool,
    /// The most telling reason that a way ends for.
    pub reason: Reason,
    /// The end of a way that best explains why there is no answer.
    pub cause: Option<Observation>,
    /// No clause gets past its head.
    pub matches_no_head: bool,
    /// A way on which a built-in raises.
    pub hazard: Option<Observation>,

    /// The arguments that its first clauses ignore, with what the others allow there. Only for the
    /// pattern that assumes nothing.
    pub(super) examined: Vec<(usize, Value)>,
    /// Why each answer most likely cannot come about.
    pub doubt: Option<Observation>,
    /// The types in its PlDoc comment that its own clauses contradict. Only for the pattern that
    /// assumes nothing.
    pub(super) misdocumented: Vec<Place>,
}

/// What one clause does for a call pattern.
#[derive(Clone, Debug)]
pub(crate) struct ClauseSummary {
    pub(super) exit: Option<Pattern>,
    pub answers: Answers,
    pub commit: Commit,
    /// Whether it does depends on a test.
    pub(super) sifts: bool,
    /// Whether it answers depends on a test.
    pub(super) is_sifted: bool,
    /// A goal before its cut that is known to fail for some input.
    pub guard_may_fail: Option<TermId>,
    pub(super) thrown: Ty,
    pub(super) throws: bool,
    /// Every way through it ends in a goal that never returns.
    pub only_throws: bool,
    /// It is of a clause whose head has more than variables.
    pub(super) is_selective: bool,
    /// Why its head does not match.
    pub(super) unmatched: Option<Reason>,
    pub observations: Vec<Observation>,
    /// Those that end a way, and the one that the exit is in doubt for.
    pub(super) endings: Vec<u32>,
    pub(super) doubt: Option<u32>,
}

/// Whether a clause reaches its cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Commit {
    Never,
    Maybe,
    Always,
}

impl ClauseSummary {
    pub(super) const NONE: ClauseSummary = ClauseSummary {
        exit: None,
        answers: Answers::ONE,
        commit: Commit::Never,
        sifts: false,
        is_sifted: false,
        guard_may_fail: None,
        thrown: Ty::NEVER,
        throws: false,
        only_throws: false,
        is_selective: false,
        unmatched: None,
        observations: Vec::new(),
        endings: Vec::new(),
        doubt: None,
    };

    /// That of a clause of which nothing is known.
    pub(super) fn top(arity: u32) -> ClauseSummary {
        let (exit, answers) = (Some(Pattern::general(arity)), Answers::UNKNOWN);
        ClauseSummary { exit, answers, commit: Commit::Maybe, sifts: true, ..ClauseSummary::NONE }
    }

    pub fn has_answer(&self) -> bool {
        self.exit.is_some()
    }
}

impl Summary {
    /// Where a fixpoint starts.
    pub(super) const BOTTOM: Summary = Summary {
        exit: None,
        is_certain: false,
        is_sifted: false,
        repeats: false,
        thrown: Ty::NEVER,
        throws: false,
        means_to_refuse: false,
        reason: Reason::Choice,
        cause: None,
        matches_no_head: false,
        hazard: None,

        examined: Vec::new(),
        misdocumented: Vec::new(),
        doubt: None,
    };

    /// That of a predicate of which nothing is known.
    pub(super) fn top(arity: u32) -> Summary {
        Summary { exit: Some(Pattern::general(arity)), ..Summary::BOTTOM }
    }

    /// `clauses` has what each clause does, with whether it is recursive, in order.
    pub(super) fn of<'o>(
        order: &Order,
        clauses: impl Iterator<Item = (&'o ClauseSummary, bool)>,
    ) -> Summary {
        let mut summary = Summary { matches_no_head: true, ..Summary::BOTTOM };
        let (mut cause, mut hazard, mut doubt) = (None, None::<&Observation>, None);
        let (mut may_have_cut, mut all_doubted) = (false, true);
        for (clause, is_recursive) in clauses {
            if let Some(exit) = &clause.exit {
                let is_certain = clause.answers.is_certain && !may_have_cut;
                summary.repeats |= is_certain && summary.is_certain;
                summary.is_certain |= is_certain;
                summary.exit =
                    Some(summary.exit.map_or_else(|| exit.clone(), |it| it.join(exit, order)));
                all_doubted &= clause.doubt.is_some();
                summary.is_sifted |= clause.is_sifted;
                doubt = doubt.or(clause.doubt.map(|at| &clause.observations[at as usize]));
            }
            summary.matches_no_head &= clause.unmatched.is_some();

            summary.thrown = order.join(summary.thrown, clause.thrown);
            summary.throws |= clause.throws;
            let says_fail = !is_recursive
                && clause.unmatched.is_none()
                && clause.exit.is_none()
                && clause.endings.is_empty();
            summary.means_to_refuse |= clause.is_selective && (clause.only_throws || says_fail);
            summary.reason = summary.reason.max(clause.unmatched.unwrap_or_default());
            for ending in clause.endings.iter().map(|&at| &clause.observations[at as usize]) {
                summary.reason = summary.reason.max(ending.reason());
                if cause.is_none_or(|known| weight(ending) > weight(known)) {
                    cause = Some(ending);
                }
            }
            for raising in clause.hazards() {
                if hazard.is_none_or(|known| {
                    known.position.is_conditional && !raising.position.is_conditional
                }) {
                    hazard = Some(raising);
                }
            }
            may_have_cut |= clause.commit != Commit::Never;
        }

        summary.cause = cause.cloned();

        summary.doubt = doubt.filter(|_| all_doubted).cloned();
        summary.hazard = hazard.cloned();
        summary
    }

    /// Whether a caller could tell the two apart.
    pub(super) fn differs_from(&self, other: &Summary) -> bool {
        let outline = |it: &Summary| {
            let hazard = it.hazard.as_ref().map(|it| it.position.is_conditional);
            (it.is_certain, it.repeats, it.thrown, it.throws, it.reason, hazard, it.doubt.is_some())
        };
        self.exit != other.exit || outline(self) != outline(other)
    }
}

/// How much the end of a way explains. A test that turns a call away only chooses another clause.
fn weight(ending: &Observation) -> (bool, Reason) {
    let reason = ending.reason();
    (reason == Reason::Error || !ending.position.is_test, reason)
}

impl ClauseSummary {
    /// The observations of a built-in that raises, here or in a callee.
    fn hazards(&self) -> impl Iterator<Item = &Observation> {
        let is_hazard = |&(at, it): &(usize, &Observation)| {
            let is_passed_up = it.is_of_one_way()
                || it.is_hardly_a_number()
                || matches!(it.event, Event::Format(_) | Event::NoPredicate { .. })
                || matches!(&it.event, Event::Call(call) if call.outcome == Outcome::Hazard);
            let is_ending = self.endings.contains(&(at as u32));
            // The failure of a call that breaks a declaration may be swallowed, as by `findall/3`.
            let is_swallowed = is_ending && self.exit.is_some() && it.breaks_declaration();
            is_passed_up && !it.position.is_guarded
                || is_ending && it.reason() == Reason::Error
                || is_swallowed
        };
        self.observations.iter().enumerate().filter(is_hazard).map(|it| it.1)
    }
}
