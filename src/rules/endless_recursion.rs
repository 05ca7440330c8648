//! `endless-recursion`: from the start of a clause, Prolog's own order of execution leads through
//! pure goals to a call that takes the same way again.
//!
//! The call is an instance of the clause's head, it leaves alone all that the goals on the way looked
//! at, and no earlier clause answers it. By induction, so it is with every call after it.

use super::selection::{Node, Origin, Renamed, Step, Subject, Test, Unifier, Verdict, may_cut};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Branch, Call, Goal, Kind};
use crate::limits;
use crate::program::{Callee, ClauseId, Key, PredId};
use crate::source::Place;

#[derive(Debug)]
struct Endless {
    key: Key,
    head: Place,
    is_grammar: bool,
    /// The calls after the first, with their predicates.
    through: Vec<(Place, Key)>,
    is_first_goal: bool,
}

impl Finding for Endless {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (key, call) = (self.key, wording.quoted(place));
        let how = if self.through.is_empty() { "calls" } else { "leads back to" };
        let when = if self.is_grammar { "before any input is read" } else { "with no progress" };
        let message = format!("{call} {how} {key} {when}, so the recursion never ends");
        let mut draft = wording.draft(Code::EndlessRecursion, place, message);
        draft = draft.label(self.head, "the call comes back to this clause");
        for &(at, key) in &self.through {
            draft = draft.label(at, format!("then {key} is called here"));
        }
        draft.help(match (self.is_grammar, self.is_first_goal) {
            (true, _) => "read something before the recursive call, or table the nonterminal",
            (_, true) => {
                "pass on a smaller argument, put another goal first, or table the predicate"
            }
            _ => "pass on a smaller argument",
        })
    }
}

/// What is known at a point on the way.
#[derive(Clone)]
struct Way {
    unifier: Unifier,
    tests: Vec<Test>,
    /// The goals so far, each as a term, with the variables that it binds if it cannot fail.
    passed: Vec<(Node, Option<Vec<Node>>)>,
    /// Some goal so far may go the other way once its variables are bound further.
    is_fragile: bool,
    /// Some goal so far may have bound what the caller gave.
    has_bound: bool,
    /// The calls that have been entered, with their clauses.
    calls: Vec<(Place, Key, ClauseId)>,
}

struct Search<'a, 's> {
    subject: &'s Subject<'a>,
    start: Renamed<'a>,
    position: usize,
    goals_left: usize,
}

pub(super) fn check(subject: &Subject) -> Vec<Problem> {
    if !is_followed(subject) {
        return Vec::new();
    }
    let endless = |position: usize| {
        let way = cycle(subject, position)?;
        let (id, &(place, ..)) = (subject.pred.clauses[position], way.calls.first()?);
        // A cycle through several clauses is reported from the first of them that shows it.
        let is_earlier = |&&(.., other): &&(Place, Key, ClauseId)| {
            (other.part.first, other.index) < (id.part.first, id.index)
        };
        let shows_it = |&(.., other): &(Place, Key, ClauseId)| {
            let owner = subject.other(subject.context.program.pred_of(other)?);
            cycle(&owner, owner.pred.clauses.iter().position(|&it| it == other)?)
        };
        if way.calls.iter().filter(is_earlier).any(|it| shows_it(it).is_some()) {
            return None;
        }
        let endless = Endless {
            key: subject.pred.key,
            head: subject.head_place(id)?,
            is_grammar: subject.context.program.clause(id).kind.is_grammar(),
            through: way.calls[1..].iter().map(|it| (it.0, it.1)).collect(),
            is_first_goal: way.passed.is_empty(),
        };
        Some(endless.at(place))
    };
    (0..subject.pred.clauses.len()).filter_map(endless).collect()
}

fn is_followed(subject: &Subject) -> bool {
    subject.runs_as_written() && !subject.pred.declared.tabled
}

/// The predicate that a goal calls, if that may lead back to the subject.
fn recursive<'g>(subject: &Subject, goal: &'g Goal) -> Option<(&'g Call, PredId)> {
    let call = goal.call()?;
    let Callee::Pred(pred) = call.callee else { return None };
    subject.effects.are_together(pred, subject.id).then_some((call, pred))
}

fn cycle(subject: &Subject, position: usize) -> Option<Way> {
    let (id, mut is_recursive) = (subject.pred.clauses[position], false);
    let clause = subject.context.ir.clause(id);
    clause.walk(&mut |goal| is_recursive |= recursive(subject, goal).is_some());
    // `spin :- spin.` can only be meant.
    let spins = subject.pred.key.arity == 0
        && matches!(clause.goals(), [only] if recursive(subject, only).is_some_and(|it| it.1 == subject.id));
    if !is_recursive || spins {
        return None;
    }
    let mut unifier = Unifier::new();
    let start = unifier.rename(subject.facts.lowered, id)?;
    for (_, &arg) in start.head.iter().enumerate().filter(|it| !subject.is_result(it.0)) {
        unifier.touch(arg, Origin::Input);
    }
    let (tests, passed, calls) = Default::default();
    let way = Way { unifier, tests, passed, is_fragile: false, has_bound: false, calls };
    let mut search =
        Search { subject, start: start.clone(), position, goals_left: limits::CYCLE_GOALS };
    search.follow(way, &start, start.goals)
}

impl<'a> Search<'a, '_> {
    fn follow(&mut self, mut way: Way, clause: &Renamed, goals: &[Goal]) -> Option<Way> {
        for goal in goals {
            self.goals_left = self.goals_left.checked_sub(1)?;
            let found = match (&goal.kind, recursive(self.subject, goal)) {
                (_, Some((call, pred))) => self.enter(way.clone(), clause, goal, call, pred),
                (Kind::Or(branches), _) => self.branches(way.clone(), clause, branches),
                (Kind::Not(inner), _) => self.follow(way.clone(), clause, inner.conjuncts()),
                _ => None,
            };
            if found.is_some() {
                return found;
            }
            way.pass(self.subject, clause, goal)?;
        }
        None
    }

    /// A branch is reached without an answer on the way if those before it have conditions.
    fn branches(&mut self, mut way: Way, clause: &Renamed, branches: &[Branch]) -> Option<Way> {
        for branch in branches {
            let Some(condition) = &branch.condition else {
                return self.follow(way, clause, branch.body.conjuncts());
            };
            let mut taken = way.clone();
            let found = self.follow(way.clone(), clause, condition.conjuncts()).or_else(|| {
                condition
                    .conjuncts()
                    .iter()
                    .try_for_each(|it| taken.pass(self.subject, clause, it))?;
                self.follow(taken, clause, branch.body.conjuncts())
            });
            if found.is_some() {
                return found;
            }
            match self.subject.step(&mut way.unifier, clause, condition) {
                Step::Test(test) => way.assume(test.negated()),
                Step::Unify(left, right) => way.assume(
                    Test::new(super::selection::Relation::Unifiable, left, right).negated(),
                ),
                Step::Run { term, is_pure: true, .. } => {
                    way.passed.push((term, None));
                    way.is_fragile = true;
                }
                _ => return None,
            }
        }
        None
    }

    fn enter(
        &mut self,
        mut way: Way,
        from: &Renamed,
        goal: &Goal,
        call: &Call,
        pred: PredId,
    ) -> Option<Way> {
        let callee = self.subject.other(pred);
        let args: Vec<Node> = call.args.iter().map(|&it| way.unifier.load(from, it)).collect();
        let whole = way.unifier.tuple(&args);
        let place = from.site.place(goal.term);
        if pred == self.subject.id {
            way.calls.push((place, call.key, self.start.site.id));
            return self.repeats(&mut way, &args, whole).then_some(way);
        }
        let mut clauses = callee.pred.clauses.iter().take(limits::COMPARED_CLAUSES);
        let &id = clauses.find(|&&id| !way.excludes(&callee, whole, id))?;
        let clause = way.unifier.rename(self.subject.facts.lowered, id)?;
        if !is_followed(&callee)
            || clause.site.clause.kind.commits()
            || way.calls.iter().any(|it| it.2 == id)
        {
            return None;
        }
        let head = way.unifier.tuple(&clause.head);
        way.unify(head, whole)?;
        way.calls.push((place, call.key, id));
        self.follow(way, &clause, clause.goals)
    }

    /// Whether a call of the subject takes the same way as the one that started it.
    fn repeats(&self, way: &mut Way, args: &[Node], whole: Node) -> bool {
        let (subject, order) = (self.subject, self.subject.context.order);
        let earlier = &subject.pred.clauses[..self.position];
        !(way.is_fragile && way.has_bound)
            && earlier.len() <= limits::COMPARED_CLAUSES
            && self.is_instance(way, args, whole)
            && way.unifier.verdict(order, &way.tests) != Verdict::Impossible
            && earlier.iter().all(|&id| {
                way.excludes(subject, whole, id)
                    || self.has_declined(&mut way.clone(), args, id) == Some(true)
            })
            && way.unifier.is_exact()
    }

    /// Whether the call is an instance of the head that keeps the variables which the way rests on.
    /// A new variable that the call has once matches anything.
    fn is_instance(&self, way: &mut Way, args: &[Node], whole: Node) -> bool {
        let (watched, unifier) = (way.watched(), &mut way.unifier);
        let all = unifier.vars(whole);
        let pairs = self.start.head.iter().copied().zip(args.iter().copied()).enumerate();
        let is_matched = self.start.site.clause.kind.commits();
        let mut pending: Vec<(Node, Node)> = pairs.map(|it| it.1).collect();
        let mut values = Vec::<(Node, Node)>::new();
        while let Some((pattern, arg)) = pending.pop().filter(|_| unifier.is_exact()) {
            let (pattern, arg) = (unifier.find(pattern), unifier.find(arg));
            let is_spare = unifier.origin(arg) == Some(Origin::New)
                && all.iter().filter(|&&it| it == arg).count() == 1;
            let is_watched =
                |var: &Node| watched.contains(var) && unifier.origin(*var) == Some(Origin::Input);
            let fits = match (unifier.view(pattern), unifier.view(arg)) {
                _ if is_spare && !is_matched => !unifier.vars(pattern).iter().any(is_watched),
                (Some((f, xs)), Some((g, ys))) => {
                    pending.extend(xs.zip(ys));
                    f == g
                }
                (Some(_), None) => false,
                (None, _) if watched.contains(&pattern) => pattern == arg,
                (None, _) => match values.iter().find(|it| it.0 == pattern) {
                    Some(&(_, value)) => unifier.are_identical(value, arg),
                    None => {
                        values.push((pattern, arg));
                        true
                    }
                },
            };
            if !fits {
                return false;
            }
        }
        true
    }

    /// Whether an earlier clause commits on what the call leaves as it was. That clause has let
    /// the first call by, and so lets this one by too.
    fn has_declined(&self, way: &mut Way, args: &[Node], id: ClauseId) -> Option<bool> {
        let unifier = &mut way.unifier;
        let clause = unifier.rename(self.subject.facts.lowered, id)?;
        let cut = clause.goals.iter().position(may_cut)?;
        let (mut is_selective, mut changed) = (false, Vec::new());
        for ((&own, &arg), &before) in clause.head.iter().zip(args).zip(&self.start.head) {
            if unifier.are_identical(arg, before) {
                is_selective |= unifier.unify(own, arg)? != Origin::New;
            } else if unifier.origin(arg) == Some(Origin::New) {
                changed.extend(unifier.vars(own));
            } else {
                changed.push(Some(own).filter(|&it| unifier.origin(it) == Some(Origin::New))?);
            }
        }
        for goal in &clause.goals[..cut] {
            let Step::Test(test) = self.subject.step(unifier, &clause, goal) else { return None };
            let vars: Vec<Node> = test.sides.into_iter().flat_map(|it| unifier.vars(it)).collect();
            let is_kept = |&var: &Node| unifier.origin(var) == Some(Origin::Input);
            if way.has_bound || !vars.iter().all(is_kept) {
                return None;
            }
            is_selective |=
                unifier.origin(test.sides[0]).or(unifier.origin(test.sides[1])).is_some();
        }
        let are_apart = changed.iter().all(|&it| unifier.origin(it) == Some(Origin::New));
        Some(
            is_selective
                && are_apart
                && matches!(clause.goals[cut].kind, Kind::Cut)
                && unifier.is_exact(),
        )
    }
}

impl Way {
    /// Goes on as if the goal had succeeded. `None` if it cannot, or has an effect.
    fn pass(&mut self, subject: &Subject, clause: &Renamed, goal: &Goal) -> Option<()> {
        match subject.step(&mut self.unifier, clause, goal) {
            Step::Cut => {}
            Step::Unify(left, right) => self.unify(left, right)?,
            Step::Test(test) => self.assume(test),
            Step::Run { term, is_pure: true, is_sure } => {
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

    fn unify(&mut self, left: Node, right: Node) -> Option<()> {
        let before = [left, right].map(|it| self.unifier.vars(it)).concat();
        let asked = self.unifier.unify(left, right)?;
        self.has_bound |= asked != Origin::New;
        if asked == Origin::Result {
            // What was worked out must come out the same again.
            self.passed.iter_mut().for_each(|it| it.1 = None);
            self.passed.push((self.unifier.tuple(&before), None));
        }
        Some(())
    }

    fn assume(&mut self, test: Test) {
        self.is_fragile |= !test.is_lasting();
        self.tests.push(test);
        self.passed.push((self.unifier.tuple(&test.sides), None));
    }

    fn excludes(&self, callee: &Subject, call: Node, id: ClauseId) -> bool {
        callee.excludes(&self.unifier, (call, &self.tests), id, |_| true)
    }

    /// The variables that decide whether the goals so far succeed.
    fn watched(&self) -> Vec<Node> {
        let mut watched = Vec::new();
        for (term, results) in self.passed.iter().rev() {
            if results.as_ref().is_none_or(|all| all.iter().any(|it| watched.contains(it))) {
                watched.extend(self.unifier.vars(*term));
            }
        }
        watched
    }
}
