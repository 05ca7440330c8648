//! `determinism`: a predicate has more answers or fewer than `is det`, `is semidet` or `det/1`
//! promises, or a clause lacks its cut before a catch-all that raises. Where the promise is
//! PlDoc's, the code is `doc-mismatch`.

use super::missing_case::{Example, is_missing_case};
use super::selection::{
    NoAnswer, Opening, Outcome, Promise, Rivals, Source, Subject, Unifier, may_cut,
};
use super::unreachable::is_hidden;
use crate::analysis::{ClauseSummary, Observation};
use crate::declarations::{Determinism, Mode, Role};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Arg, Call, Primitive};
use crate::program::{Callee, ClauseId, ClauseKind, Indicator};
use crate::source::{Place, Span};
use crate::syntax::{TermId, atom};
use rustc_hash::FxHashSet;

/// The goals that fail after the one that is reported, as far as they get a label.
const OTHER_GOALS: usize = 3;

/// Where a missing cut goes, and its text.
type Cut = Option<(Place, &'static str)>;

#[derive(Debug)]
struct Broken {
    key: Indicator,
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
        key: Indicator,
        call: Place,
        later: Place,
        cut: Cut,
    },
    /// With a later branch of the same disjunction.
    Branches(Place),
    Repeats,
    /// With a call that it fails for, and the goals that then fail after it.
    Fails(Example, Vec<Place>),
}

#[derive(Debug)]
struct FallsIntoError {
    key: Indicator,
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
            Breach::Branches(later) => {
                let (but, next) = match self.promise.source {
                    Source::Directive => {
                        ("this branch leaves a choice point", "is still to be tried")
                    }
                    _ => (
                        "this branch and a later one answer the same call",
                        "gives a second answer",
                    ),
                };
                draft(but.to_owned())
                    .label(place, "this branch does not commit")
                    .label(later, format!("so this {next}"))
                    .help("choose between them with `( Condition -> Then ; Else )`")
            }
            Breach::Fails(ref example, ref others) => {
                let but = match wording.text(place) {
                    "fail" | "false" => format!("some calls end in {goal}"),
                    _ => format!("{goal} may fail"),
                };
                let draft = draft(but).label(place, "no other clause or branch takes over");
                let draft =
                    others.iter().fold(draft, |draft, &at| draft.label(at, "this fails too"));
                example
                    .noted(draft)
                    .help("deal with its failure, or declare the predicate `semidet`")
            }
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
        if promise.source == Source::Comment {
            // A comment is often just loose, and then one report says so.
            breaches.truncate(1);
        } else if promise.forbids_second_answer() || promise.forbids_failure() {
            let outcomes = subject.outcomes(&with_results(subject, &promise));
            breaches.extend(outcomes.into_iter().filter_map(|it| breach(subject, &promise, it)));
        }
        breaches.retain(|it| !is_in_dead_clause(subject, it.0));
        let broken = |breach| Broken {
            key: subject.context.program.indicator(subject.id),
            promise: promise.clone(),
            breach,
        };
        problems.extend(breaches.into_iter().map(|(place, breach)| broken(breach).at(place)));
    }
    problems
}

fn breach(subject: &Subject, promise: &Promise, outcome: Outcome) -> Option<(Place, Breach)> {
    match outcome {
        Outcome::NoAnswer(it)
            if promise.source == Source::Directive || is_missing_case(subject, &it) =>
        {
            None
        }
        Outcome::NoAnswer(it) => {
            let NoAnswer { args, goals, .. } = *it;
            let (&first, others) = goals.split_first().filter(|_| promise.forbids_failure())?;
            // A goal that is wrong in itself has a report of its own.
            let is_wrong = |it: &Observation| {
                subject.facts.lowered.site(it.clause).place(it.goal) == first && it.is_fault()
            };
            if subject.facts.observations.iter().any(is_wrong) || reads_named_key(subject, first) {
                return None;
            }
            let others = others.iter().copied().take(OTHER_GOALS).collect();
            Some((first, Breach::Fails(Example::new(subject, args), others)))
        }
        _ if !promise.forbids_second_answer() => None,
        Outcome::TwoClauses(id, later) => {
            let cut = missing_cut(subject, id, |at| promise.modes[at] != Mode::Out);
            Some((subject.head_place(id)?, Breach::Overlap(later, cut)))
        }
        Outcome::TwoBranches(one, other) => Some((one, Breach::Branches(other))),
        Outcome::Repeats(goal) => Some((goal, Breach::Repeats)),
    }
}

/// Whether the goal is `get_dict/3` or its like on a key that is written out. The analysis reports a
/// dict whose type lacks the key.
fn reads_named_key(subject: &Subject, place: Place) -> bool {
    subject.pred.clauses.iter().any(|&id| {
        let site = subject.facts.lowered.site(id);
        subject.context.ir.clause(id).has_goal(|goal| {
            let key = goal.call().filter(|_| site.place(goal.term) == place).and_then(|call| {
                call.args[subject.context.declaration(&site, call.callee)?.role(Role::Key)?]
                    .written()
            });
            key.is_some_and(|it| site.terms.atom(it).is_some())
        })
    })
}

fn is_in_dead_clause(subject: &Subject, place: Place) -> bool {
    let holds_it = |&id: &ClauseId| {
        let site = subject.facts.lowered.site(id);
        site.file == place.file
            && site.unit.sentence(site.clause.sentence).span.contains(place.span)
    };
    subject.pred.clauses.iter().position(holds_it).is_some_and(|at| is_hidden(subject, at))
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
        Some(
            FallsIntoError { key: subject.context.program.indicator(subject.id), raises, cut }
                .at(subject.head_place(id)?),
        )
    };
    let (uncut, cutting): (Vec<_>, Vec<_>) = earlier
        .iter()
        .filter(|&&id| has_answer(subject, id))
        .partition(|&&id| never_cuts(subject, id));
    let has_call = |id| subject.context.ir.clause(id).goals().iter().any(|it| it.call().is_some());
    // A table that ends in a complaint is often meant to be asked just once.
    let is_odd_one = matches!(uncut[..], [&id] if has_call(id)) && !cutting.is_empty();
    let due = uncut.into_iter().find(|_| is_odd_one || subject.is_exhausted());
    Some(due.and_then(falls).into_iter().collect())
}

/// For each clause that does not cut, the first later one that is tried after it has answered.
fn overlaps(subject: &Subject, promise: &Promise) -> Vec<(Place, Breach)> {
    let all = &subject.pred.clauses;
    if !all[..all.len() - 1].iter().any(|&id| never_cuts(subject, id)) {
        return Vec::new();
    }
    let promise = &with_results(subject, promise);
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
                if let Some(kind) = kind.filter(|_| !is_hidden(subject, other)) {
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

/// `det/1` gives no modes, so the results are those that the callers show. A last clause such as
/// `grade(_, fail)` is a default, and shows that the last argument is one.
fn with_results(subject: &Subject, promise: &Promise) -> Promise {
    let (lowered, mut promise) = (subject.facts.lowered, promise.clone());
    let is_default = |&id: &ClauseId| {
        let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
        let is_ignored = |arg: Arg| {
            let name = arg.var(site.terms).and_then(|it| site.var_name(it));
            name.is_some_and(|it| it.text().starts_with('_'))
        };
        clause.body.is_none() && clause.head(&site).take(promise.modes.len() - 1).all(is_ignored)
    };
    if promise.source == Source::Directive && promise.modes.iter().all(|&it| it == Mode::Any) {
        let mut results = subject.results();
        if let [_, .., last] = &mut results[..] {
            *last |= subject.pred.clauses.last().is_some_and(is_default);
        }
        promise.modes =
            results.into_iter().map(|it| if it { Mode::Out } else { Mode::Any }).collect();
    }
    promise
}

/// Whether indexing cannot tell the later clause from the earlier. It does not look at tests.
fn stays_open(subject: &Subject, promise: &Promise, pair: [ClauseId; 2]) -> Option<bool> {
    let (unifier, is_input) = (&mut Unifier::new(), |at| promise.modes[at] != Mode::Out);
    let earlier = subject.open(unifier, pair[0], is_input, None)?;
    let goals = subject.context.ir.clause(pair[1]).goals().iter();
    let mut others =
        goals.filter(|it| it.call().and_then(|it| it.primitive) != Some(Primitive::Unify));
    let later = subject.open(unifier, pair[1], is_input, others.next().map(|it| it.term))?;
    let is_plain = unifier.view(later.inputs)?.1.all(|it| unifier.origin(it).is_some());
    Some((is_plain || unifier.subsumes(later.inputs, earlier.inputs)) && unifier.is_exact())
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
    match repeating
        .filter(|&goal| !collects_once(subject, id, goal) && !is_retract(subject, id, goal))
    {
        Some(goal) => vec![(subject.facts.lowered.site(id).place(goal), Breach::Repeats)],
        None => in_callees(subject, promise, id).unwrap_or_default(),
    }
}

/// A program that takes a clause out usually keeps just one that matches.
fn is_retract(subject: &Subject, id: ClauseId, goal: TermId) -> bool {
    subject.facts.lowered.site(id).terms.callable(goal).is_some_and(|it| it.0.text() == "retract")
}

/// Whether the goal is a `bagof/3` or `setof/3` with no variable of its own to backtrack over.
fn collects_once(subject: &Subject, id: ClauseId, goal: TermId) -> bool {
    let site = subject.facts.lowered.site(id);
    let (terms, call) = (site.terms, site.terms.callable(goal));
    let Some((_, &[_, mut inner, _])) = call.filter(|it| ["bagof", "setof"].contains(&it.0.text()))
    else {
        return false;
    };
    while let Some((_, body)) = terms.binary(inner, atom::CARET) {
        inner = body;
    }
    let whole =
        site.clause.head.into_iter().chain(site.clause.body).flat_map(|it| terms.subterms(it));
    let before = whole.filter(|&it| terms.span(it).end <= terms.span(inner).start);
    let known: FxHashSet<_> = before.filter_map(|it| terms.var(it)).collect();
    terms.subterms(inner).filter_map(|it| terms.var(it)).all(|it| known.contains(&it))
}

/// The overlaps of the predicates that a clause calls after its last cut, where they promise nothing
/// themselves and end in a default.
fn in_callees(subject: &Subject, promise: &Promise, id: ClauseId) -> Option<Vec<(Place, Breach)>> {
    let (lowered, goals) = (subject.facts.lowered, subject.context.ir.clause(id).goals());
    let start = goals.iter().rposition(may_cut).map_or(0, |at| at + 1);
    let mut found = Vec::new();
    for goal in &goals[start..] {
        let Some(call @ &Call { callee: Callee::Pred(pred), .. }) = goal.call() else {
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
                found.push((
                    place,
                    Breach::Callee { key: lowered.program.indicator(pred), call, later, cut },
                ));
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
    call: &Call,
) -> Option<Vec<Mode>> {
    let (site, clause) = (subject.facts.lowered.site(id), subject.context.ir.clause(id));
    let mut seen = FxHashSet::default();
    for (arg, _) in clause.head(&site).zip(&promise.modes).filter(|it| *it.1 != Mode::Out) {
        arg.each_var(site.terms, |var| _ = seen.insert(var));
    }
    for earlier in clause.goals().iter().take_while(|it| it.term != goal) {
        site.terms.each_var(earlier.term, |var| _ = seen.insert(var));
    }
    let mode = |arg: &Arg| match arg.written().and_then(|it| site.terms.var(it)) {
        Some(var) if seen.insert(var) => Mode::Out,
        _ => Mode::In,
    };
    (!call.in_grammar).then(|| call.args.iter().map(mode).collect())
}
