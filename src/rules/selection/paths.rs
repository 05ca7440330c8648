//! Runs a predicate's clauses on an input that is not known, and narrows the input down as heads and
//! tests ask about it. A path that ends with no answer, or with two, shows a call that has as many.
//!
//! Called predicates are not entered. `input` says what may be assumed of them, and of the input.

use super::input::{Input, Match};
use super::unifier::Bindings;
use super::{Node, Origin, Promise, Relation, Renamed, Source, Step, Subject, Test, Witness};
use super::{Verdict, may_cut};
use crate::declarations::{Determinism, Mode};
use crate::ir::{Branch, Comparison, Goal, Kind};
use crate::limits;
use crate::program::ClauseId;
use crate::source::Place;

pub(in crate::rules) enum Outcome {
    NoAnswer(Box<NoAnswer>),
    /// A clause that answers, and the head of a later one that does too.
    TwoClauses(ClauseId, Place),
    /// A branch that answers, and a later one that does too or, under `det/1`, is left to be tried.
    TwoBranches(Place, Place),
    /// A goal that has several answers.
    Repeats(Place),
}

pub(in crate::rules) struct NoAnswer {
    pub args: Vec<Witness>,
    /// The goals that fail after the last test that succeeds.
    pub goals: Vec<Place>,
    /// No clause has committed.
    pub is_uncommitted: bool,
    /// Several heads, unifications and type tests turn the input away, and nothing else does.
    pub is_of_shape: bool,
}

#[derive(Clone, Copy)]
enum Task<'a> {
    Clause(usize),
    Goals(&'a [Goal]),
    Branches(&'a [Branch]),
    /// Drops the choices above this height.
    Commit(usize),
    /// The same, and then this negation fails.
    Deny(usize, Failure),
    /// With the goal that asks for it; `None` for a head.
    Unify(Node, Node, Option<Place>),
    Test(Test, Place),
}

#[derive(Clone, Copy)]
struct Failure {
    /// `None` for a head.
    goal: Option<Place>,
    is_of_shape: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Fork {
    Clause,
    /// With the branch that has been taken, and the next.
    Branch(Place, Place),
    Condition,
    Negation,
    Generator(Place),
    /// A goal that may have more answers, though it is not known to.
    MaybeMore,
}

#[derive(Clone)]
struct Choice<'a> {
    fork: Fork,
    tasks: Vec<Task<'a>>,
    bindings: Bindings,
    /// Another path has come back to it on a guess, and a second would add nothing.
    is_guessed: bool,
}

#[derive(Clone)]
struct Path<'a> {
    input: Input,
    clause: Option<Renamed<'a>>,
    /// The next one last.
    tasks: Vec<Task<'a>>,
    choices: Vec<Choice<'a>>,
    failures: Vec<Failure>,
    /// The first of them since a test has succeeded.
    blamed: usize,
    /// A goal has been taken to fail, and nothing shows that it can.
    has_guessed: bool,
    /// The same of a goal that succeeds.
    has_hoped: bool,
    /// The clause of the first answer, and the choice that the path has gone back to since.
    answer: Option<(ClauseId, Fork)>,
}

struct Search<'a, 's> {
    subject: &'s Subject<'a>,
    promise: &'s Promise,
    pending: Vec<Path<'a>>,
    outcomes: Vec<Outcome>,
}

impl Subject<'_> {
    /// The ways in which a call of the promise's modes and types does not have just one answer.
    pub fn outcomes(&self, promise: &Promise) -> Vec<Outcome> {
        let start = Path {
            input: Input::new(promise),
            clause: None,
            tasks: vec![Task::Clause(0)],
            choices: Vec::new(),
            failures: Vec::new(),
            blamed: 0,
            has_guessed: false,
            has_hoped: false,
            answer: None,
        };
        let is_conditional = |&id| self.context.program.clause(id).conditional;
        let pending =
            Vec::from_iter((!self.pred.clauses.iter().any(is_conditional)).then_some(start));
        let mut search = Search { subject: self, promise, pending, outcomes: Vec::new() };
        for _ in 0..limits::PATH_STEPS {
            let Some(path) = search.pending.pop() else { break };
            search.advance(path);
        }
        search.outcomes
    }
}

impl<'a> Path<'a> {
    /// Backtracking will come to `first`, and then to what is left to do now.
    fn choose(&mut self, fork: Fork, first: Option<Task<'a>>) {
        let Some(clause) = &self.clause else { return };
        let tasks = self.tasks.iter().copied().chain(first).collect();
        let bindings = self.input.unifier.bindings(clause);
        self.choices.push(Choice { fork, tasks, bindings, is_guessed: false });
    }

    /// What is pushed next is run under `\+`.
    fn negate(&mut self, goal: Place, is_of_shape: bool) {
        let height = self.choices.len();
        self.choose(Fork::Negation, None);
        self.tasks.push(Task::Deny(height, Failure { goal: Some(goal), is_of_shape }));
    }

    /// Inputs are ground, so `==` asks of them what `=` does.
    fn reading(&mut self, test: Test, goal: Place) -> Task<'a> {
        let [left, right] = test.sides;
        let differs = match test.relation {
            _ if test
                .sides
                .iter()
                .any(|&it| self.input.unifier.origin(it) == Some(Origin::New)) =>
            {
                None
            }
            Relation::Unifiable => Some(test.is_negated),
            Relation::Order(Comparison::EQUAL) => Some(false),
            Relation::Order(it) if it == Comparison::EQUAL.negated() => Some(true),
            _ => None,
        };
        if differs == Some(true) {
            self.negate(goal, true);
        }
        if differs.is_some() {
            Task::Unify(left, right, Some(goal))
        } else {
            Task::Test(test, goal)
        }
    }

    fn passed(mut self) -> Self {
        self.blamed = self.failures.len();
        self
    }
}

impl<'a> Search<'a, '_> {
    fn advance(&mut self, mut path: Path<'a>) {
        match path.tasks.pop() {
            _ if !path.input.unifier.is_exact() => {}
            None => self.answer(path),
            Some(Task::Clause(position)) => _ = self.enter(path, position),
            Some(Task::Goals([])) => self.pending.push(path),
            Some(Task::Goals([goal, rest @ ..])) => {
                path.tasks.push(Task::Goals(rest));
                self.goal(path, goal);
            }
            Some(Task::Branches(branches)) => _ = self.branch(path, branches),
            Some(Task::Commit(height)) => {
                path.choices.truncate(height);
                path.has_guessed &= path.answer.is_some();
                self.pending.push(path.passed());
            }
            Some(Task::Deny(height, failure)) => {
                path.choices.truncate(height);
                path.has_guessed |= path.has_hoped;
                self.fail(path, failure);
            }
            Some(task @ Task::Unify(left, right, goal)) => {
                let matched = path.input.unify(self.subject.context.order, left, right);
                self.follow(path, task, matched, Failure { goal, is_of_shape: true });
            }
            Some(task @ Task::Test(test, goal)) => {
                let matched = path.input.test(self.subject.context.order, test);
                let is_of_shape = matches!(test.relation, Relation::Is(_));
                self.follow(path, task, matched, Failure { goal: Some(goal), is_of_shape });
            }
        }
    }

    fn enter(&mut self, mut path: Path<'a>, position: usize) -> Option<()> {
        let Some(&id) = self.subject.pred.clauses.get(position) else {
            self.no_answer(&path, true);
            return None;
        };
        let clause = path.input.unifier.rename(self.subject.facts.lowered, id)?;
        path.clause = Some(clause.clone());
        path.choose(Fork::Clause, Some(Task::Clause(position + 1)));
        path.tasks.push(Task::Goals(clause.goals));
        let mut is_matched = true;
        for (at, &arg) in clause.head.iter().enumerate().rev() {
            let is_pattern = path.input.unifier.view(arg).is_some();
            match self.promise.modes[at] {
                Mode::In => path.tasks.push(Task::Unify(arg, path.input.args[at], None)),
                // The head of a `=>` rule binds nothing of the caller's.
                Mode::Out => is_matched &= !(is_pattern && clause.site.clause.kind.commits()),
                Mode::Any => {
                    path.has_hoped |=
                        is_pattern || path.input.unifier.origin(arg) != Some(Origin::New);
                    path.tasks.push(Task::Unify(arg, path.input.args[at], None));
                }
            }
        }
        match is_matched {
            true => self.pending.push(path),
            false => self.fail(path, Failure { goal: None, is_of_shape: true }),
        }
        Some(())
    }

    fn branch(&mut self, mut path: Path<'a>, branches: &'a [Branch]) -> Option<()> {
        let ((branch, rest), site) = (branches.split_first()?, path.clause.as_ref()?.site);
        let height = path.choices.len();
        if let Some(next) = rest.first() {
            let fork = match branch.condition {
                Some(_) => Fork::Condition,
                None => Fork::Branch(site.place(branch.body.term), site.place(next.body.term)),
            };
            path.choose(fork, Some(Task::Branches(rest)));
        }
        path.tasks.push(Task::Goals(branch.body.conjuncts()));
        if let Some(condition) = &branch.condition {
            let tasks = [Task::Commit(height), Task::Goals(condition.conjuncts())];
            path.tasks.extend(Some(tasks).filter(|_| !branch.is_soft && !may_cut(condition))?);
        }
        self.pending.push(path);
        Some(())
    }

    fn goal(&mut self, mut path: Path<'a>, goal: &'a Goal) {
        let Some(clause) = path.clause.clone() else { return };
        let place = clause.site.place(goal.term);
        let task = match &goal.kind {
            Kind::And(goals) => Task::Goals(goals),
            Kind::Or(branches) if !branches.is_empty() => Task::Branches(branches),
            Kind::Not(inner) if !may_cut(inner) => {
                path.negate(place, false);
                Task::Goals(inner.conjuncts())
            }
            _ => match self.subject.step(&mut path.input.unifier, &clause, goal) {
                Step::Cut => Task::Commit(0),
                Step::Unify(left, right) => Task::Unify(left, right, Some(place)),
                Step::Test(test) => path.reading(test, place),
                Step::Stop { raises: true } => return,
                Step::Stop { raises: false } => {
                    return self.fail(path, Failure { goal: Some(place), is_of_shape: false });
                }
                Step::Run { .. } if may_cut(goal) || self.subject.always_fails(goal) => return,
                Step::Run { term, answers, .. } => {
                    let answers = answers.or(self.suspected(&clause, goal));
                    return self.run(path, (goal, place), term, answers);
                }
            },
        };
        path.tasks.push(task);
        self.pending.push(path);
    }

    /// The analysis has looked into the goals that a call is handed.
    fn suspected(&self, clause: &Renamed, goal: &Goal) -> Option<Determinism> {
        let (summary, terms) =
            (&self.subject.facts.declared.get(&clause.site.id)?.1, clause.site.terms);
        let mut failing = [summary.guard_may_fail, summary.answers.may_fail].into_iter().flatten();
        goal.call()?.plan.as_ref()?;
        failing
            .any(|it| terms.span(goal.term).contains(terms.span(it)))
            .then_some(Determinism::Semidet)
    }

    fn run(
        &mut self,
        mut path: Path<'a>,
        (goal, place): (&Goal, Place),
        term: Node,
        answers: Option<Determinism>,
    ) {
        use Determinism::{Det, Multi, Nondet, Semidet};
        let Some(clause) = &path.clause else { return };
        let is_free = path.input.is_free_in(self.subject, clause, goal, term);
        let values = if is_free {
            path.input.values_from(self.subject, clause, goal, term)
        } else {
            Vec::new()
        };
        let is_sure = matches!(answers, Some(Det | Multi));
        if !is_sure {
            let failure = Failure { goal: Some(place), is_of_shape: false };
            let is_known = is_free && matches!(answers, Some(Semidet | Nondet));
            self.either_way(&mut path, term, is_known, failure);
        }
        path.input.bind_results(term, &values);
        if matches!(answers, Some(Multi | Nondet)) {
            let is_known = is_free || self.promise.source == Source::Directive;
            path.choose(if is_known { Fork::Generator(place) } else { Fork::MaybeMore }, None);
        }
        self.pending.push(if is_sure { path } else { path.passed() });
    }

    /// Starts a path on which a goal fails, and readies this one to go on as if it had succeeded.
    /// With `is_known`, there are inputs for both.
    fn either_way(&mut self, path: &mut Path<'a>, term: Node, is_known: bool, failure: Failure) {
        path.input.examine(term);
        let is_first = |it: &mut Choice| !std::mem::replace(&mut it.is_guessed, true);
        if is_known || path.choices.last_mut().is_some_and(is_first) {
            self.fail(Path { has_guessed: path.has_guessed || !is_known, ..path.clone() }, failure);
        }
        path.has_hoped |= !is_known;
    }

    fn follow(&mut self, mut path: Path<'a>, task: Task<'a>, matched: Match, failure: Failure) {
        let go_on = |path: Path<'a>| if failure.goal.is_some() { path.passed() } else { path };
        match matched {
            Match::Holds => self.pending.push(if failure.is_of_shape { path } else { go_on(path) }),
            Match::Fails => self.fail(path, failure),
            Match::Parts(pairs) => {
                let each = pairs.into_iter().rev();
                path.tasks.extend(each.map(|(left, right)| Task::Unify(left, right, failure.goal)));
                self.pending.push(path);
            }
            Match::Cases(inputs) => {
                path.tasks.push(task);
                self.pending
                    .extend(inputs.into_iter().rev().map(|input| Path { input, ..path.clone() }));
            }
            Match::Either { holds, fails } => {
                self.pending
                    .extend(holds.map(|input| go_on(Path { input: *input, ..path.clone() })));
                if let Some(input) = fails {
                    self.fail(Path { input: *input, ..path }, failure);
                }
            }
            Match::Open { term, is_known } => {
                self.either_way(
                    &mut path,
                    term,
                    is_known,
                    Failure { is_of_shape: false, ..failure },
                );
                path.input.bind_results(term, &[]);
                self.pending.push(go_on(path));
            }
        }
    }

    fn fail(&mut self, mut path: Path<'a>, failure: Failure) {
        path.failures.push(failure);
        match path.choices.pop() {
            None => self.no_answer(&path, false),
            Some(choice) => self.resume(path, choice),
        }
    }

    fn resume(&mut self, mut path: Path<'a>, choice: Choice<'a>) {
        match (choice.fork, choice.tasks.last()) {
            // Whether some other answer of the goal gets further is not known.
            (Fork::Generator(_) | Fork::MaybeMore, _) => return,
            (Fork::Negation, _) => path = path.passed(),
            // An else branch is there because its conditions can fail.
            (Fork::Condition, Some(Task::Branches([Branch { condition: None, .. }])))
                if path.answer.is_none() =>
            {
                path.has_guessed = false;
                path = path.passed();
            }
            _ => {}
        }
        path.input.unifier.restore(&choice.bindings);
        self.pending.push(Path { tasks: choice.tasks, ..path });
    }

    fn no_answer(&mut self, path: &Path, is_uncommitted: bool) {
        let order = self.subject.context.order;
        if path.answer.is_some()
            || path.has_guessed
            || path.input.verdict(order) != Verdict::Possible
        {
            return;
        }
        let failures = &path.failures;
        self.outcomes.push(Outcome::NoAnswer(Box::new(NoAnswer {
            args: path.input.witnesses(order),
            goals: failures[path.blamed..].iter().filter_map(|it| it.goal).collect(),
            is_uncommitted,
            is_of_shape: failures.iter().all(|it| it.is_of_shape)
                && (failures.len() > 1 || failures.iter().all(|it| it.goal.is_none())),
        })));
    }

    fn answer(&mut self, mut path: Path<'a>) {
        let Some(id) = path.clause.as_ref().map(|it| it.site.id) else { return };
        path.choices.retain(|it| it.fork != Fork::MaybeMore);
        let is_possible = || path.input.verdict(self.subject.context.order) == Verdict::Possible;
        let is_directive = self.promise.source == Source::Directive;
        let outcome = match (path.answer, path.choices.last().map(|it| it.fork)) {
            (Some(_), _) if path.has_guessed || path.has_hoped || !is_possible() => None,
            (Some((first, _)), _) if first != id => {
                self.subject.head_place(id).map(|it| Outcome::TwoClauses(first, it))
            }
            (Some((_, Fork::Branch(one, other))), _) => Some(Outcome::TwoBranches(one, other)),
            (Some(_), _) | (None, None) => None,
            (None, Some(Fork::Generator(goal))) => Some(Outcome::Repeats(goal)),
            (None, Some(Fork::Branch(one, other))) if is_directive => {
                Some(Outcome::TwoBranches(one, other))
            }
            (None, Some(fork)) => {
                if let Some(choice) = path.choices.pop().filter(|_| !is_directive) {
                    let answer = Some((id, fork));
                    self.resume(
                        Path { answer, has_guessed: false, has_hoped: false, ..path },
                        choice,
                    );
                }
                return;
            }
        };
        self.outcomes.extend(outcome);
    }
}
