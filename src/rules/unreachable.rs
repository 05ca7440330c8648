//! `unreachable`: an earlier clause or branch takes every call that would get into this one, or
//! its own tests exclude one another.

use super::Facts;
use super::selection::{Node, Origin, Renamed, Rivals, Step, Subject, Test, Unifier, Verdict};
use super::selection::{is_built_in, may_cut, only_prints};
use crate::analysis::{Event, Observation};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Branch, Goal, Kind, Primitive, Site};
use crate::limits;
use crate::program::{ClauseId, Indicator};
use crate::source::Place;

#[derive(Debug)]
enum Hidden {
    /// With the head of the earlier clause, and its last goal before the cut.
    /// `result` is an argument that the two differ in, and that every caller leaves unbound.
    Clause { key: Indicator, earlier: Place, guard: Option<Place>, result: Option<usize> },
    /// With the tests before the one that cannot succeed.
    Contradiction(Vec<Place>),
    /// With the earlier condition.
    Branch(Place),
    /// With the condition that always succeeds.
    Else(Place),
}

impl Finding for Hidden {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let draft = |message| wording.draft(Code::Unreachable, place, message);
        match *self {
            Hidden::Clause { key, earlier, guard, result } => {
                let draft = match guard {
                    None => draft(format!("no call reaches this clause of {key}"))
                        .label(earlier, "this clause matches the same calls, and commits at once")
                        .help(
                            "put the more specific clause first, or move the cut after the tests",
                        ),
                    Some(guard) => {
                        draft(format!("no call gets past the tests of this clause of {key}"))
                            .label(guard, "this succeeds whenever they do, and its clause commits")
                            .help("put the more specific clause first, or change one of the tests")
                    }
                };
                result.into_iter().fold(draft, |draft, at| {
                    draft.note(format!(
                        "every call in the program leaves argument {} unbound",
                        at + 1
                    ))
                })
            }
            Hidden::Contradiction(ref earlier) => {
                let goal = wording.quoted(place);
                let draft = draft(format!("no call gets past {goal}, given the tests before it"));
                earlier.iter().fold(draft, |draft, &at| draft.label(at, "this has succeeded"))
            }
            Hidden::Branch(earlier) => {
                let message = format!("the branch for {} is never taken", wording.quoted(place));
                draft(message)
                    .label(earlier, "this is tried first, and succeeds whenever that would")
            }
            Hidden::Else(condition) => {
                let goal = wording.quoted(condition);
                draft(format!("{goal} always succeeds, so the else branch is never taken"))
                    .label(place, "this cannot fail")
            }
        }
    }
}

pub(super) fn check(subject: &Subject) -> Vec<Problem> {
    let mut problems = Vec::new();
    if subject.runs_as_written() && !subject.pred.declared.tabled {
        problems.extend(clauses(subject));
    }
    for &id in &subject.pred.clauses {
        subject.context.ir.clause(id).walk(&mut |goal| match &goal.kind {
            Kind::Or(branches) => problems
                .extend((1..branches.len()).filter_map(|at| branch(subject, id, branches, at))),
            Kind::And(goals) => {
                let runs = goals.chunk_by(|a, b| is_comparison(a) && is_comparison(b));
                problems.extend(
                    runs.filter(|it| it.len() > 1).filter_map(|it| contradiction(subject, id, it)),
                )
            }
            _ => {}
        });
    }
    problems
}

fn is_comparison(goal: &Goal) -> bool {
    matches!(
        goal.call().and_then(|it| it.primitive),
        Some(Primitive::Compare(_) | Primitive::Order(_))
    )
}

/// The first of some comparisons that cannot succeed after the others. One that cannot by itself is
/// left to `never-succeeds`.
fn contradiction(subject: &Subject, id: ClauseId, goals: &[Goal]) -> Option<Problem> {
    let (order, unifier) = (subject.context.order, &mut Unifier::new());
    let clause = unifier.rename(subject.facts.lowered, id)?;
    let test = |goal| match subject.step(unifier, &clause, goal) {
        Step::Test(test) => Some(test),
        _ => None,
    };
    let tests: Vec<Test> = goals.iter().take(limits::COMPARED_TESTS).map_while(test).collect();
    let is_impossible = |tests: &[Test]| unifier.verdict(order, tests) == Verdict::Impossible;
    let last = (0..tests.len()).find(|&at| is_impossible(&tests[..=at]))?;
    let place = |goal: &Goal| clause.site.place(goal.term);
    (!is_impossible(&tests[last..=last])).then(|| {
        Hidden::Contradiction(goals[..last].iter().map(place).collect()).at(place(&goals[last]))
    })
}

/// The goals before a clause's cut, if they are pure.
fn guard<'a>(subject: &Subject<'a>, id: ClauseId) -> Option<&'a [Goal]> {
    let (lowered, goals) = (subject.facts.lowered, subject.context.ir.clause(id).goals());
    let cut = goals.iter().position(may_cut).filter(|&at| matches!(goals[at].kind, Kind::Cut))?;
    (!lowered.program.clause(id).conditional).then_some(&goals[..cut])
}

fn clauses(subject: &Subject) -> Vec<Problem> {
    let all = &subject.pred.clauses;
    if all[..all.len() - 1].iter().all(|&id| guard(subject, id).is_none()) {
        return Vec::new();
    }
    let declared: Vec<bool> =
        (0..subject.pred.key.arity as usize).map(|at| subject.is_result(at)).collect();
    let mut problems = hidden_clauses(subject, &declared);
    let results = subject.results();
    // The head of a `=>` rule does not match an unbound argument.
    let are_matched = all.iter().any(|&id| subject.context.program.clause(id).kind.commits());
    if problems.is_empty() && results != declared && !are_matched {
        problems = hidden_clauses(subject, &results);
        problems.retain(|_| subject.are_results_certain(&results));
    }
    problems
}

/// Whether an earlier clause takes every call of the one at this position.
pub(super) fn is_hidden(subject: &Subject, at: usize) -> bool {
    let results: Vec<bool> =
        (0..subject.pred.key.arity as usize).map(|at| subject.is_result(at)).collect();
    let all = &subject.pred.clauses;
    let mut earlier = all[at.saturating_sub(limits::COMPARED_CLAUSES)..at].iter();
    earlier.any(|&it| hides(subject, [it, all[at]], &results) == Some(true))
}

/// `results` says which arguments are unbound at every call.
fn hidden_clauses(subject: &Subject, results: &[bool]) -> Vec<Problem> {
    let (all, rivals) = (&subject.pred.clauses, Rivals::of(subject, |at| !results[at]));
    let hidden = |at: usize| {
        let mut earlier = rivals.near(at).0.into_iter().take_while(|&it| it < at).map(|it| all[it]);
        let earlier = earlier.find(|&it| {
            it.part == all[at].part && hides(subject, [it, all[at]], results) == Some(true)
        })?;
        // A clause that only raises is there for safety.
        if subject.summary(all[at]).is_some_and(|it| it.only_throws) {
            return None;
        }
        let site = subject.facts.lowered.site(earlier);
        let guard = guard(subject, earlier)?.iter().rfind(|it| !only_prints(&site, it));
        let hidden = Hidden::Clause {
            key: subject.context.program.indicator(subject.id),
            earlier: subject.head_place(earlier)?,
            guard: guard.map(|it| site.place(it.term)),
            result: (0..results.len()).rfind(|&at| results[at] && !subject.is_result(at)),
        };
        Some(hidden.at(subject.head_place(all[at])?))
    };
    // One cut often hides several clauses.
    let mut problems: Vec<(usize, Problem)> =
        (1..all.len()).filter_map(|at| Some((at, hidden(at)?))).collect();
    problems.dedup_by(|next, last| {
        next.0 == last.0 + 1 && {
            last.0 += 1;
            true
        }
    });
    problems.into_iter().map(|it| it.1).collect()
}

fn hides(subject: &Subject, [earlier, later]: [ClauseId; 2], results: &[bool]) -> Option<bool> {
    let (guard, unifier) = (guard(subject, earlier)?, &mut Unifier::new());
    let later = unifier.rename(subject.facts.lowered, later)?;
    let earlier = unifier.rename(subject.facts.lowered, earlier)?;
    let [general, special] = [&earlier, &later].map(|clause| {
        let args = clause.head.iter().enumerate().filter(|it| !results[it.0]);
        unifier.tuple(&args.map(|it| *it.1).collect::<Vec<_>>())
    });
    let mut given = unifier.vars(general);
    let steps = steps(subject, unifier, &earlier, guard);
    let asked: Vec<Node> = steps.iter().flat_map(|&it| asked_about(unifier, it)).collect();
    given.retain(|it| asked.contains(it));
    given.sort_unstable();
    given.dedup();
    unifier.touch(special, Origin::Input);
    if !unifier.subsumes(general, special) {
        return None;
    }
    // A test that fails on an unbound argument leaves it to a head that binds it.
    let is_as_given = |(at, &var): (usize, &Node)| {
        unifier.origin(var).is_some()
            && given[..at].iter().all(|&it| unifier.find(it) != unifier.find(var))
    };
    let are_as_given = given.iter().enumerate().all(is_as_given);
    Some(
        are_as_given
            && succeeds_first(subject, unifier, (&steps, earlier.first), (&later, later.goals)),
    )
}

fn steps(subject: &Subject, unifier: &mut Unifier, clause: &Renamed, goals: &[Goal]) -> Vec<Step> {
    let deciding = goals.iter().filter(|it| !only_prints(&clause.site, it));
    deciding.map(|goal| subject.step(unifier, clause, goal)).collect()
}

fn asked_about(unifier: &Unifier, step: Step) -> Vec<Node> {
    match step {
        Step::Test(test) => test.sides.into_iter().flat_map(|it| unifier.vars(it)).collect(),
        Step::Run { term, .. } => unifier.vars(term).into_vec(),
        Step::Cut | Step::Unify(..) | Step::Stop { .. } => Vec::new(),
    }
}

/// Whether the `earlier` steps succeed wherever the `later` goals get past their pure beginning.
/// The variables from `own` on belong to the earlier steps alone.
fn succeeds_first(
    subject: &Subject,
    unifier: &mut Unifier,
    (earlier, own): (&[Step], Node),
    (clause, later): (&Renamed, &[Goal]),
) -> bool {
    let (mut later, mut known) = (later.iter(), Vec::<Test>::new());
    // The first of the later goals that is no test, and has not been matched.
    let mut next = None;
    let mut is_bound_anew = false;
    for &step in earlier {
        while next.is_none()
            && let Some(goal) = later.next()
        {
            match subject.step(unifier, clause, goal) {
                Step::Test(test) => known.push(test),
                // A clause that comes to its cut has had its effect, whatever fails after that.
                other => next = Some(other),
            }
        }
        let pair = match (step, next) {
            (Step::Test(test), _)
                if !is_bound_anew && unifier.implies(subject.context.order, &known, test) =>
            {
                continue;
            }
            (Step::Unify(left, right), _)
                if unifier.unify_binding(left, right, |it| it >= own).is_some() =>
            {
                is_bound_anew = true;
                continue;
            }
            (Step::Unify(a, b), Some(Step::Unify(c, d))) => {
                [[a, b], [c, d]].map(|it| unifier.tuple(&it))
            }
            (Step::Run { term, is_pure: true, .. }, Some(Step::Run { term: other, .. })) => {
                [term, other]
            }
            _ => return false,
        };
        // A pure goal may have an answer for a term, and none for a variable in its place.
        let before = unifier.vars(pair[0]);
        let stays_new =
            |unifier: &Unifier, var: Node| var < own || unifier.origin(var) == Some(Origin::New);
        if unifier.unify_binding(pair[0], pair[1], |it| it >= own).is_none()
            || matches!(step, Step::Run { .. })
                && !before.into_iter().all(|it| stays_new(unifier, it))
        {
            return false;
        }
        unifier.touch(pair[0], Origin::Result);
        known.retain(|it| it.is_lasting());
        next = None;
    }
    unifier.is_exact()
}

fn branch(subject: &Subject, id: ClauseId, branches: &[Branch], at: usize) -> Option<Problem> {
    let (site, condition) = (subject.facts.lowered.site(id), branches[at].condition.as_ref()?);
    let start = &mut Unifier::new();
    let clause = start.rename(subject.facts.lowered, id)?;
    let is_first = |earlier: &&Goal| {
        let unifier = &mut start.clone();
        let steps = steps(subject, unifier, &clause, earlier.conjuncts());
        succeeds_first(subject, unifier, (&steps, Node::MAX), (&clause, condition.conjuncts()))
    };
    let earlier = branches[at.saturating_sub(limits::COMPARED_CLAUSES)..at].iter();
    let earlier = earlier.filter_map(|it| it.condition.as_ref()).find(is_first)?;
    (!is_switch(earlier))
        .then(|| Hidden::Branch(site.place(earlier.term)).at(site.place(condition.term)))
}

/// Whether a condition is `true`, which turns a branch on by hand.
fn is_switch(condition: &Goal) -> bool {
    condition.conjuncts().is_empty()
}

/// The else branches of conditions that the analysis has found to succeed always.
pub(super) fn check_conditions(facts: &Facts) -> Vec<Problem> {
    facts.observations.iter().filter_map(|it| after_certain(facts, it)).collect()
}

fn after_certain(facts: &Facts, observation: &Observation) -> Option<Problem> {
    let Event::Certain { skipped } = observation.event else { return None };
    let (site, mut found) = (facts.lowered.site(observation.clause), None);
    facts.lowered.ir.clause(observation.clause).walk(&mut |goal| {
        let Kind::Or(branches) = &goal.kind else { return };
        let is_it = |pair: &&[Branch]| {
            pair[0].condition.as_ref().is_some_and(|it| it.term == observation.goal)
                && pair[1].condition.as_ref().unwrap_or(&pair[1].body).term == skipped
        };
        found = found.or(branches.windows(2).find(is_it));
    });
    let [taken, other] = found? else { return None };
    let condition = site.place(observation.goal);
    (is_certain_by_nature(&site, taken.condition.as_ref()?)
        && !is_precaution(facts, &site, taken, other))
    .then(|| Hidden::Else(condition).at(condition))
}

/// Whether a condition that always succeeds does so by what its built-ins are. A comparison, or a
/// call of the program's own, may rest on a setting or a table that is there to be edited.
fn is_certain_by_nature(site: &Site, condition: &Goal) -> bool {
    let is_plain = |goal: &Goal| {
        goal.call().is_some_and(|it| {
            is_built_in(site, it)
                && it.primitive.is_none_or(|it| matches!(it, Primitive::Unify | Primitive::Is))
        })
    };
    !is_switch(condition) && condition.conjuncts().iter().all(is_plain)
}

/// Whether the else branch is only there in case the condition should fail: it does nothing, gives
/// up or complains, or the other branch does nothing.
fn is_precaution(facts: &Facts, site: &Site, taken: &Branch, other: &Branch) -> bool {
    let gives_up = |goal: &Goal| match &goal.kind {
        Kind::Or(branches) => branches.is_empty(),
        Kind::Call(call) => {
            let crate::program::Callee::Pred(pred) = call.callee else { return false };
            let lowered = facts.lowered;
            let declared = lowered.declarations.seen_from(lowered.program, site.home, pred);
            declared.is_some_and(|it| it.behaviour().raises)
        }
        _ => false,
    };
    taken.body.conjuncts().is_empty() || other.body.conjuncts().last().is_none_or(gives_up)
}
