//! `determinism`: a predicate has more answers or fewer than `is det`, `is semidet` or `det/1`
//! promises, or a clause lacks its cut before a catch-all that raises. Where the promise is
//! PlDoc's, the code is `doc-mismatch`.

use super::selection::{
    Opening, Promise, Relation, Rivals, Source, Step, Subject, Test, Unifier, Verdict, may_cut,
};
use crate::analysis::ClauseSummary;
use crate::declarations::{Determinism, Mode};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Comparison, Kind};
use crate::program::{Callee, ClauseId, ClauseKind, Key};
use crate::source::{Place, Span};
use crate::syntax::TermId;

/// Where a missing cut goes, and its text.
type Cut = Option<(Place, &'static str)>;

#[derive(Debug)]
struct Broken {
    key: Key,
    promise: Promise,
    breach: Breach,
}

#[derive(Debug)]
enum Breach {
    /// With the head of the later clause.
    Overlap(Place, Cut),
    /// The later clause is left to be tried, whether or not it has an answer.
    ChoicePoint(Place, Cut),
    /// The clauses of a predicate that it calls overlap.
    Callee {
        key: Key,
        call: Place,
        later: Place,
        cut: Cut,
    },
    Repeats,
    Fails,
}

#[derive(Debug)]
struct FallsIntoError {
    key: Key,
    raises: Place,
    cut: Cut,
}

fn with_cut(draft: Draft<'_>, cut: Cut) -> Draft<'_> {
    let draft = draft.help("add a cut once this clause is known to be the right one");
    match cut {
        Some((at, text)) => draft.fix("Add a cut".to_owned(), at, text.to_owned(), false),
        None => draft,
    }
}

impl Finding for Broken {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (code, verb) = match self.promise.source {
            Source::Comment => (Code::DocMismatch, "documented"),
            Source::Declaration(_) | Source::Directive => (Code::Determinism, "declared"),
        };
        let (word, meaning) = match self.promise.determinism {
            Some(Determinism::Semidet) => ("semidet", "at most one answer"),
            Some(Determinism::Multi) => ("multi", "at least one answer"),
            _ => ("det", "exactly one answer"),
        };
        let draft = |but: String| {
            let message = format!("{} is {verb} `{word}`, but {but}", self.key);
            let draft = wording.draft(code, place, message);
            let draft = draft.label(self.promise.place, format!("this promises {meaning}"));
            match self.promise.source {
                Source::Directive => draft.note("such a call raises a determinism error"),
                _ => draft,
            }
        };
        let (no_cut, goal) = ("this clause does not cut", wording.quoted(place));
        match self.breach {
            Breach::Overlap(later, cut) => {
                let draft = draft("this clause and a later one answer the same call".to_owned());
                with_cut(
                    draft.label(place, no_cut).label(later, "so this gives a second answer"),
                    cut,
                )
            }
            Breach::ChoicePoint(later, cut) => {
                let draft = draft("this clause leaves a choice point".to_owned());
                with_cut(
                    draft.label(place, no_cut).label(later, "so this is still to be tried"),
                    cut,
                )
            }
            Breach::Callee { key, call, later, cut } => {
                let draft =
                    draft(format!("this clause of {key} and a later one both answer its call"));
                let draft =
                    draft.label(place, no_cut).label(later, "so this gives a second answer");
                with_cut(draft.label(call, "no cut follows the call"), cut)
            }
            Breach::Repeats => draft(format!("{goal} may have several answers"))
                .label(place, "no cut follows this")
                .help("take its first answer with `once/1` or a cut, or declare it `nondet`"),
            Breach::Fails => draft(format!("{goal} may fail"))
                .label(place, "no other clause or branch takes over")
                .help("deal with its failure, or declare the predicate `semidet`"),
        }
    }
}

impl Finding for FallsIntoError {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message = format!(
            "this clause of {} does not cut, so backtracking into it raises an error",
            self.key
        );
        let draft = wording
            .draft(Code::Determinism, place, message)
            .label(place, "after this has answered");
        with_cut(
            draft.label(self.raises, "the last clause still matches, and raises here"),
            self.cut,
        )
    }
}

pub(super) fn check(subject: &Subject) -> Vec<Problem> {
    if !subject.runs_as_written() || subject.pred.declared.tabled {
        return Vec::new();
    }
    let mut problems = falling_into_error(subject).unwrap_or_default();
    for promise in subject.promises() {
        let mut breaches = Vec::new();
        if promise.forbids_second_answer() {
            breaches.extend(overlaps(subject, &promise));
            breaches.extend(
                subject.pred.clauses.iter().flat_map(|&id| second_answers(subject, &promise, id)),
            );
        }
        if promise.forbids_failure() && matches!(promise.source, Source::Declaration(_)) {
            breaches.extend(failures(subject, &promise));
        }
        let broken = |breach| Broken { key: subject.pred.key, promise: promise.clone(), breach };
        problems.extend(breaches.into_iter().map(|(place, breach)| broken(breach).at(place)));
    }
    problems.sort_by_key(|it| it.place);
    problems.dedup_by_key(|it| it.place);
    problems
}

fn never_cuts(subject: &Subject, id: ClauseId) -> bool {
    !subject.context.ir.clause(id).goals().iter().any(may_cut)
}

fn has_answer(subject: &Subject, id: ClauseId) -> bool {
    subject.summary(id).is_some_and(|it| it.has_answer())
}

/// After the last goal that may fail, where that is certain.
fn missing_cut(subject: &Subject, id: ClauseId, is_input: impl Fn(usize) -> bool) -> Cut {
    let Opening { clause, is_understood, last_test, .. } =
        subject.open(&mut Unifier::new(), id, is_input, None)?;
    let (site, written) = (clause.site, clause.site.clause);
    let at = |offset| Place { file: site.file, span: Span::new(offset, offset) };
    match (last_test, written.body) {
        _ if !is_understood || written.kind != ClauseKind::Plain => None,
        (Some(test), _) => Some((at(site.terms.span(test).end), ", !")),
        (None, Some(body)) => Some((at(site.terms.span(body).start), "!, ")),
        (None, None) => Some((at(site.terms.span(written.head?).end), " :- !")),
    }
}

fn falling_into_error(subject: &Subject) -> Option<Vec<Problem>> {
    let (&last, earlier) = subject.pred.clauses.split_last()?;
    let raising = subject.context.ir.clause(last).goals().last()?;
    let call = raising.call().filter(|it| it.key.name.text() != "halt")?;
    if !earlier.iter().any(|&id| never_cuts(subject, id)) {
        return None;
    }
    let unifier = &mut Unifier::new();
    let clause = unifier.rename(subject.facts.lowered, last)?;
    if clause.head.is_empty()
        || clause.site.clause.conditional
        || !subject.never_returns(&clause, call)
    {
        return None;
    }
    let opening = subject.open(unifier, last, |_| true, Some(raising.term))?;
    let mut vars = unifier.vars(opening.inputs);
    vars.sort_unstable();
    vars.dedup();
    let is_plain = opening.clause.head.iter().all(|&it| unifier.origin(it).is_some());
    if opening.last_test.is_some() || !is_plain || vars.len() < clause.head.len() {
        return None;
    }
    let falls = |&id: &ClauseId| {
        let cut = missing_cut(subject, id, |at| !subject.is_result(at));
        let raises = clause.site.place(raising.term);
        Some(FallsIntoError { key: subject.pred.key, raises, cut }.at(subject.head_place(id)?))
    };
    let mut uncut =
        earlier.iter().filter(|&&id| never_cuts(subject, id) && has_answer(subject, id));
    Some(uncut.next().and_then(falls).into_iter().collect())
}

/// For each clause that does not cut, the first later one that is tried after it has answered.
fn overlaps(subject: &Subject, promise: &Promise) -> Vec<(Place, Breach)> {
    let all = &subject.pred.clauses;
    if !all[..all.len() - 1].iter().any(|&id| never_cuts(subject, id)) {
        return Vec::new();
    }
    let promise = &with_guessed_result(subject, promise);
    let is_input = |at| promise.modes[at] != Mode::Out;
    let rivals = Rivals::of(subject, is_input);
    let is_conditional = |id| subject.context.program.clause(id).conditional;
    let breach = |at: usize| {
        let (id, mut committing) = (all[at], Vec::new());
        for other in rivals.near(at).0 {
            let later = all[other];
            // Of two branches of `:- if`, only one is compiled.
            if other > at && !(is_conditional(id) && is_conditional(later)) {
                let kind: Option<fn(Place, Cut) -> Breach> = match () {
                    () if subject.overlap(promise, [id, later], &committing)
                        && has_answer(subject, later) =>
                    {
                        Some(Breach::Overlap)
                    }
                    () if promise.source == Source::Directive
                        && stays_open(subject, promise, [id, later]) == Some(true) =>
                    {
                        Some(Breach::ChoicePoint)
                    }
                    () => None,
                };
                if let Some(kind) = kind {
                    let breach =
                        kind(subject.head_place(later)?, missing_cut(subject, id, is_input));
                    return subject
                        .head_place(id)
                        .filter(|_| has_answer(subject, id))
                        .zip(Some(breach));
                } else if !never_cuts(subject, later) && !has_answer(subject, later) {
                    return None;
                }
            }
            committing.extend(Some(later).filter(|&it| !never_cuts(subject, it)));
        }
        None
    };
    (0..all.len() - 1).filter(|&at| never_cuts(subject, all[at])).filter_map(breach).collect()
}

/// `det/1` gives no modes. A last clause such as `grade(_, fail)` is a default, and shows that the
/// last argument is the result.
fn with_guessed_result(subject: &Subject, promise: &Promise) -> Promise {
    let (lowered, mut promise) = (subject.facts.lowered, promise.clone());
    let is_default = |&id: &ClauseId| {
        let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
        let is_ignored = |arg: crate::ir::Arg| {
            let name = arg.var(site.terms).and_then(|it| site.var_name(it));
            name.is_some_and(|it| it.text().starts_with('_'))
        };
        clause.body.is_none() && clause.head(&site).take(promise.modes.len() - 1).all(is_ignored)
    };
    if promise.source == Source::Directive
        && promise.modes.len() > 1
        && promise.modes.iter().all(|&it| it == Mode::Any)
        && subject.pred.clauses.last().is_some_and(is_default)
        && let Some(last) = promise.modes.last_mut()
    {
        *last = Mode::Out;
    }
    promise
}

/// Whether indexing cannot tell the later clause from the earlier. It does not look at tests.
fn stays_open(subject: &Subject, promise: &Promise, pair: [ClauseId; 2]) -> Option<bool> {
    let (unifier, is_input) = (&mut Unifier::new(), |at| promise.modes[at] != Mode::Out);
    let earlier = subject.open(unifier, pair[0], is_input, None)?;
    let goals = subject.context.ir.clause(pair[1]).goals().iter();
    let mut others = goals
        .filter(|it| it.call().and_then(|it| it.primitive) != Some(crate::ir::Primitive::Unify));
    let later = subject.open(unifier, pair[1], is_input, others.next().map(|it| it.term))?;
    Some(unifier.subsumes(later.inputs, earlier.inputs) && unifier.is_exact())
}

/// The summary of a clause, if it was made for just the calls that the promise is about.
fn summary_for<'a>(
    subject: &Subject<'a>,
    promise: &Promise,
    id: ClauseId,
) -> Option<&'a ClauseSummary> {
    let (overload, summary) = subject.facts.declared.get(&id)?;
    let signature = &subject.context.declarations.own(subject.id)?.signatures[*overload];
    let has_modes = promise.modes.iter().enumerate().all(|(at, &it)| signature.mode(at) == it);
    (promise.source == Source::Declaration(*overload) && has_modes && summary.has_answer())
        .then_some(summary)
}

fn second_answers(subject: &Subject, promise: &Promise, id: ClauseId) -> Vec<(Place, Breach)> {
    let repeating = match promise.source {
        Source::Declaration(_) => {
            summary_for(subject, promise, id).and_then(|it| it.answers.may_repeat)
        }
        Source::Directive => {
            subject.summary(id).filter(|it| it.has_answer()).and_then(|it| it.answers.may_repeat)
        }
        Source::Comment => None,
    };
    match repeating {
        Some(goal) => vec![(subject.facts.lowered.site(id).place(goal), Breach::Repeats)],
        None => in_callees(subject, promise, id).unwrap_or_default(),
    }
}

/// The overlaps of the predicates that a clause calls after its last cut, where they promise nothing
/// themselves and end in a default.
fn in_callees(subject: &Subject, promise: &Promise, id: ClauseId) -> Option<Vec<(Place, Breach)>> {
    let (lowered, goals) = (subject.facts.lowered, subject.context.ir.clause(id).goals());
    let start = goals.iter().rposition(may_cut).map_or(0, |at| at + 1);
    let mut found = Vec::new();
    for goal in &goals[start..] {
        let Some(call @ &crate::ir::Call { callee: Callee::Pred(pred), .. }) = goal.call() else {
            continue;
        };
        let callee = subject.other(pred);
        let [earlier @ .., last] = &callee.pred.clauses[..] else { continue };
        let site = lowered.site(*last);
        let is_default = site.clause.body.is_none()
            && lowered.ir.clause(*last).head(&site).all(|it| it.var(site.terms).is_some());
        if !is_default
            || !callee.runs_as_written()
            || callee.pred.declared.tabled
            || !earlier.iter().any(|&it| never_cuts(subject, it))
            || callee.promises().iter().any(|it| it.determinism.is_some())
        {
            continue;
        }
        let modes = modes_at(subject, promise, id, goal.term, call)?;
        for (place, breach) in
            overlaps(&callee, &Promise { modes, types: Vec::new(), ..promise.clone() })
        {
            if let Breach::Overlap(later, cut) = breach {
                let call = lowered.site(id).place(goal.term);
                found.push((place, Breach::Callee { key: callee.pred.key, call, later, cut }));
            }
        }
    }
    found.retain(|_| has_answer(subject, id));
    Some(found)
}

/// An argument is a result if it is a variable that no input and no earlier goal has.
fn modes_at(
    subject: &Subject,
    promise: &Promise,
    id: ClauseId,
    goal: TermId,
    call: &crate::ir::Call,
) -> Option<Vec<Mode>> {
    let (site, clause) = (subject.facts.lowered.site(id), subject.context.ir.clause(id));
    let mut seen = rustc_hash::FxHashSet::default();
    for (arg, _) in clause.head(&site).zip(&promise.modes).filter(|it| *it.1 != Mode::Out) {
        arg.each_var(site.terms, |var| _ = seen.insert(var));
    }
    for earlier in clause.goals().iter().take_while(|it| it.term != goal) {
        site.terms.each_var(earlier.term, |var| _ = seen.insert(var));
    }
    let mode = |arg: &crate::ir::Arg| match arg.written().and_then(|it| site.terms.var(it)) {
        Some(var) if seen.insert(var) => Mode::Out,
        _ => Mode::In,
    };
    (!call.in_grammar).then(|| call.args.iter().map(mode).collect())
}

fn failures(subject: &Subject, promise: &Promise) -> Vec<(Place, Breach)> {
    let rivals =
        std::cell::LazyCell::new(|| Rivals::of(subject, |at| promise.modes[at] == Mode::In));
    let failing = |(at, &id): (usize, &ClauseId)| {
        let summary = summary_for(subject, promise, id)?;
        let goals = [summary.guard_may_fail, summary.answers.may_fail].into_iter().flatten();
        let mut fatal =
            goals.filter(|&goal| is_fatal(subject, promise, (at, goal), &rivals) == Some(true));
        Some((subject.facts.lowered.site(id).place(fatal.next()?), Breach::Fails))
    };
    let mut found: Vec<_> = subject.pred.clauses.iter().enumerate().filter_map(failing).collect();
    // Clauses whose tests leave a gap between them have one cause.
    let is_gap = |place: Place| {
        let mut clauses = subject.pred.clauses.iter().enumerate();
        let owner = clauses.rfind(|it| subject.head_place(*it.1).is_some_and(|head| head <= place));
        owner.is_some_and(|(at, &id)| never_cuts(subject, id) && !rivals.near(at).0.is_empty())
    };
    found.dedup_by(|next, last| is_gap(next.0) && is_gap(last.0));
    found
}

/// Whether the goal fails for some input that no other clause then takes.
fn is_fatal(
    subject: &Subject,
    promise: &Promise,
    (at, goal): (usize, TermId),
    rivals: &Rivals,
) -> Option<bool> {
    let (id, is_input) = (subject.pred.clauses[at], |at| promise.modes[at] == Mode::In);
    let (terms, goals) =
        (subject.facts.lowered.site(id).terms, subject.context.ir.clause(id).goals());
    let holds_it = |it: &crate::ir::Goal| {
        !matches!(it.kind, Kind::Cut) && terms.span(it.term).contains(terms.span(goal))
    };
    let position =
        goals.iter().position(|it| it.term == goal).or_else(|| goals.iter().position(holds_it))?;
    let is_committed = goals[..position].iter().any(|it| matches!(it.kind, Kind::Cut));
    let (mut others, is_whole) = rivals.near(at);
    // An earlier clause may have taken the inputs that the goal would fail for.
    others.retain(|&it| it < at || !is_committed);
    let unifier = &mut Unifier::new();
    let opening = subject.open(unifier, id, is_input, Some(goals[position].term))?;
    let known = [subject.typing(unifier, promise, &opening), opening.tests.clone()].concat();
    let is_left = |unifier: &Unifier, tests: &[Test]| {
        let excluded = |&it: &usize| {
            subject.excludes(unifier, (opening.inputs, tests), subject.pred.clauses[it], is_input)
        };
        is_whole && others.iter().all(excluded)
    };
    let Step::Test(test) = subject.step(unifier, &opening.clause, &goals[position]) else {
        let is_match = goals[position].call().is_some_and(|it| it.primitive.is_some());
        return Some(is_committed && !is_match || is_left(unifier, &known));
    };
    Some(ways_to_fail(test).into_iter().any(|failed| {
        let tests = [&known[..], &[failed]].concat();
        unifier.verdict(subject.context.order, &tests) == Verdict::Possible
            && is_left(unifier, &tests)
    }))
}

/// A comparison fails for each of its other outcomes.
fn ways_to_fail(test: Test) -> Vec<Test> {
    let failed = test.negated();
    let (all, relation): (_, fn(Comparison) -> Relation) = match failed.relation {
        Relation::Compare(all) => (all, Relation::Compare),
        Relation::Order(all) if all != Comparison::EQUAL.negated() => (all, Relation::Order),
        _ => return vec![failed],
    };
    let outcomes = [Comparison::LESS, Comparison::EQUAL, Comparison::GREATER].into_iter();
    outcomes
        .filter(|&it| all.and(it) == it)
        .map(|it| Test { relation: relation(it), ..failed })
        .collect()
}
