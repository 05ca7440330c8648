//! What is known along one way through some clauses, on which each goal has succeeded and none has
//! changed anything.

use super::{Node, Origin, Relation, Renamed, Step, Subject, Symbol, Test, Unifier, only_prints};
use crate::declarations::Determinism;
use crate::ir::{Call, Comparison, Goal, Primitive};
use crate::program::{Callee, ClauseId, Key};
use crate::source::Place;

/// `to is from + N`, where `N` is written out.
#[derive(Clone, Copy)]
struct Count {
    from: Node,
    to: Node,
    /// How `to` compares with `from`.
    direction: Comparison,
    goal: Place,
}

#[derive(Clone)]
pub(in crate::rules) struct Way {
    pub unifier: Unifier,
    pub tests: Vec<Test>,
    /// The other goals so far, each as a term, with the variables that it binds if it cannot fail.
    passed: Vec<(Node, Option<Vec<Node>>)>,
    counts: Vec<Count>,
    /// Some goal so far may go the other way once its variables are bound further.
    pub is_fragile: bool,
    /// Some goal so far may have bound what the caller gave.
    pub has_bound: bool,
    pub has_printed: bool,
    /// It is in a branch or under a negation, so its failure need not be the clause's.
    pub has_alternative: bool,
    /// The calls that have been entered, with their clauses.
    pub calls: Vec<(Place, Key, ClauseId)>,
    /// An earlier clause that has let the call by.
    pub base: Option<ClauseId>,
    /// The recursion ends, with no answer, if the caller has bound what the way builds.
    pub may_run_out: bool,
    /// The goal of a count that the tests never stop.
    pub drift: Option<Place>,
}

impl Way {
    pub fn new(unifier: Unifier) -> Way {
        Way {
            unifier,
            tests: Vec::new(),
            passed: Vec::new(),
            counts: Vec::new(),
            is_fragile: false,
            has_bound: false,
            has_printed: false,
            has_alternative: false,
            calls: Vec::new(),
            base: None,
            may_run_out: false,
            drift: None,
        }
    }

    pub fn with_alternative(&self) -> Way {
        Way { has_alternative: true, ..self.clone() }
    }

    pub fn is_at_start(&self) -> bool {
        self.passed.is_empty() && self.tests.is_empty() && !self.has_printed
    }

    /// Goes on as if the goal had succeeded. `None` if it cannot, or has an effect.
    pub fn pass(&mut self, subject: &Subject, clause: &Renamed, goal: &Goal) -> Option<()> {
        match subject.step(&mut self.unifier, clause, goal) {
            Step::Cut => {}
            Step::Unify(left, right) => _ = self.unify(left, right)?,
            Step::Test(test) => self.assume(test),
            Step::Run { .. } if only_prints(&clause.site, goal) => self.has_printed = true,
            Step::Run { .. } if may_throw(subject, goal) => return None,
            Step::Run { term, is_pure: true, answers } => {
                let is_sure = answers == Some(Determinism::Det);
                if is_sure && goal.call().is_some_and(|it| it.primitive == Some(Primitive::Is)) {
                    self.counts.extend(self.count(term, clause.site.place(goal.term)));
                }
                let mut vars = self.unifier.vars(term).into_vec();
                vars.retain(|&it| self.unifier.origin(it) == Some(Origin::New));
                self.has_bound |= !is_sure;
                self.is_fragile |= goal.call().is_none();
                self.passed.push((term, is_sure.then_some(vars)));
                self.unifier.touch(term, Origin::Result);
            }
            Step::Run { .. } | Step::Stop { .. } => return None,
        }
        Some(())
    }

    /// Goes on as if a pure goal had failed.
    pub fn refuse(&mut self, goal: Node) {
        self.passed.push((goal, None));
        self.is_fragile = true;
    }

    pub fn unify(&mut self, left: Node, right: Node) -> Option<Origin> {
        let before = [left, right].map(|it| self.unifier.vars(it)).concat();
        let asked = self.unifier.unify(left, right)?;
        self.has_bound |= asked != Origin::New;
        if asked == Origin::Result {
            // What was worked out must come out the same again.
            self.passed.iter_mut().for_each(|it| it.1 = None);
            self.passed.push((self.unifier.tuple(&before), None));
        }
        Some(asked)
    }

    pub fn assume(&mut self, test: Test) {
        self.is_fragile |= !test.is_lasting();
        self.tests.push(test);
    }

    pub fn excludes(&self, callee: &Subject, call: Node, id: ClauseId) -> bool {
        callee.excludes(&self.unifier, (call, &self.tests), id, |_| true)
    }

    /// The variables that decide whether the goals so far succeed.
    pub fn watched(&self) -> Vec<Node> {
        let tested = self.tests.iter().flat_map(|it| it.sides);
        let mut watched: Vec<Node> = tested.flat_map(|it| self.unifier.vars(it)).collect();
        for (term, results) in self.passed.iter().rev() {
            if results.as_ref().is_none_or(|all| all.iter().any(|it| watched.contains(it))) {
                watched.extend(self.unifier.vars(*term));
            }
        }
        watched
    }

    /// The variables of the goals so far.
    pub fn used(&self) -> Vec<Node> {
        let terms =
            self.tests.iter().flat_map(|it| it.sides).chain(self.passed.iter().map(|it| it.0));
        terms.flat_map(|it| self.unifier.vars(it)).collect()
    }

    fn count(&self, is: Node, goal: Place) -> Option<Count> {
        let pair = |node| {
            let (symbol, args) = self.unifier.view(node).filter(|it| it.1.len() == 2)?;
            Some((symbol, self.unifier.find(args.start), self.unifier.find(args.start + 1)))
        };
        let (_, to, sum) = pair(is)?;
        let (Symbol::Functor(operator, _), from, step) = pair(sum)? else { return None };
        let direction = match (operator.text(), self.unifier.view(step)?.0) {
            ("+", Symbol::Integer(1..)) => Comparison::GREATER,
            ("-", Symbol::Integer(1..)) => Comparison::LESS,
            _ => return None,
        };
        Some(Count { from, to, direction, goal })
    }

    /// Whether `to` is counted from `from`, away from every bound that the tests set, and nothing
    /// else rests on it. The tests then hold of `to` too.
    pub fn drifts(&mut self, from: Node, to: Node) -> bool {
        let Some(&count) = self.counts.iter().find(|it| (it.from, it.to) == (from, to)) else {
            return false;
        };
        let has_it = |node| self.unifier.vars(node).contains(&from);
        let moved = |test: &Test| {
            let test = if has_it(test.sides[0]) { *test } else { test.reversed() };
            let is_away = matches!(test.relation, Relation::Compare(it)
                if it.and(Comparison::EQUAL.negated()) == count.direction);
            (is_away && self.unifier.find(test.sides[0]) == from && !has_it(test.sides[1]))
                .then_some(Test { sides: [to, test.sides[1]], ..test })
        };
        let (own, watched) =
            (self.tests.iter().filter(|it| it.sides.into_iter().any(has_it)), self.watched());
        let is_idle = |(term, results): &(Node, Option<Vec<Node>>)| {
            !has_it(*term)
                || results.as_ref().is_some_and(|all| all.iter().all(|it| !watched.contains(it)))
        };
        let moved: Option<Vec<Test>> = own.map(moved).collect();
        let Some(moved) = moved.filter(|_| self.passed.iter().all(is_idle)) else { return false };
        self.tests.extend(moved);
        self.drift = Some(count.goal);
        true
    }
}

/// Whether the goal calls a predicate of the program's that throws on some way.
fn may_throw(subject: &Subject, goal: &Goal) -> bool {
    let Some(&Call { callee: Callee::Pred(pred), .. }) = goal.call() else { return false };
    subject.facts.analysis.summary_of(subject.context.order, pred).is_some_and(|it| it.throws)
}
