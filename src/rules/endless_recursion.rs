//! `endless-recursion`: from the start of a clause, Prolog's own order of execution leads through
//! pure goals to a call that takes the same way again.
//!
//! The call is an instance of the clause's head, it leaves alone all that the goals on the way looked
//! at, and no earlier clause answers it. By induction, so it is with every call after it.
//!
//! A predicate that has a case to stop at is not meant to go on for ever. There the way may also
//! print, and pass a base case that looks only at what the call leaves as it was.

use super::selection::{Node, Origin, Renamed, Step, Subject, Test, Unifier, Verdict};
use super::selection::{Relation, Way, may_cut, only_prints};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::ir::{Branch, Call, Goal, Kind};
use crate::limits;
use crate::program::{Callee, ClauseId, Indicator, Key, Meta, PredId};
use crate::source::Place;

#[derive(Debug)]
struct Endless {
    key: Indicator,
    head: Place,
    is_grammar: bool,
    /// The calls after the first, with their predicates.
    through: Vec<(Place, Key)>,
    is_first_goal: bool,
    /// Some calls end, though not by making progress.
    may_end: bool,
    /// A goal that takes a counter further from where its tests would fail.
    drift: Option<Place>,
    /// An earlier clause that takes some calls, but never one that it has let by before.
    base: Option<Place>,
}

impl Finding for Endless {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let (key, call) = (self.key, wording.quoted(place));
        let how = if self.through.is_empty() { "calls" } else { "leads back to" };
        let when = match self.drift {
            Some(_) => "with a number that moves away from its bound",
            None if self.is_grammar => "before any input is read",
            None => "with no progress",
        };
        let ending = match self.may_end {
            true => "so it gets no nearer to a case that stops it",
            false => "so the recursion never ends",
        };
        let message = format!("{call} {how} {key} {when}, {ending}");
        let mut draft = wording.draft(Code::EndlessRecursion, place, message);
        draft = draft.label(self.head, "the call comes back to this clause");
        if let Some(drift) = self.drift {
            return draft.label(drift, "this counts the wrong way");
        }
        if let Some(base) = self.base {
            draft =
                draft.label(base, "if this does not take the first call, it takes no later one");
        }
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
            key: subject.context.program.indicator(subject.id),
            head: subject.head_place(id)?,
            is_grammar: subject.context.program.clause(id).kind.is_grammar(),
            through: way.calls[1..].iter().map(|it| (it.0, it.1)).collect(),
            is_first_goal: way.is_at_start(),
            may_end: way.base.is_some() || way.may_run_out,
            drift: way.drift,
            base: way.base.and_then(|it| subject.head_place(it)),
        };
        Some(endless.at(place))
    };
    (0..subject.pred.clauses.len()).filter_map(endless).collect()
}

fn is_followed(subject: &Subject) -> bool {
    // A meta-predicate gets such arguments with a module before them, and not as they are written.
    let has_module = |&id: &ClauseId| {
        let site = subject.facts.lowered.site(id);
        let mut args = subject.context.ir.clause(id).head(&site).zip(&subject.pred.metas);
        args.any(|(arg, &meta)| meta != Meta::Data && arg.var(site.terms).is_none())
    };
    subject.runs_as_written()
        && !subject.pred.declared.tabled
        && (subject.pred.metas.is_empty() || !subject.pred.clauses.iter().any(has_module))
}

/// The predicate that a goal calls, if that may lead back to the subject.
fn recursive<'g>(subject: &Subject, goal: &'g Goal) -> Option<(&'g Call, PredId)> {
    let call = goal.call()?;
    let Callee::Pred(pred) = call.callee else { return None };
    subject.effects.are_together(pred, subject.id).then_some((call, pred))
}

fn cycle(subject: &Subject, position: usize) -> Option<Way> {
    let id = subject.pred.clauses[position];
    let clause = subject.context.ir.clause(id);
    let is_recursive = clause.has_goal(|goal| recursive(subject, goal).is_some());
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
    let way = Way::new(unifier);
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
                (Kind::Not(inner), _) => {
                    self.follow(way.with_alternative(), clause, inner.conjuncts())
                }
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
                way.has_alternative |= !branches.last().is_some_and(|it| std::ptr::eq(it, branch));
                return self.follow(way, clause, branch.body.conjuncts());
            };
            let mut taken = way.clone();
            let found =
                self.follow(way.with_alternative(), clause, condition.conjuncts()).or_else(|| {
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
                Step::Unify(left, right) => {
                    way.assume(Test::new(Relation::Unifiable, left, right).negated())
                }
                Step::Run { term, is_pure: true, .. } => way.refuse(term),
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
        let clauses = callee.pred.clauses.iter().take(limits::COMPARED_CLAUSES);
        let mut matching = clauses.filter(|&&id| !way.excludes(&callee, whole, id));
        let (&id, has_rival) = (matching.next()?, matching.next().is_some());
        let clause = way.unifier.rename(self.subject.facts.lowered, id)?;
        if !is_followed(&callee)
            || clause.site.clause.kind.commits()
            || way.calls.iter().any(|it| it.2 == id)
        {
            return None;
        }
        let head = way.unifier.tuple(&clause.head);
        // One clause of several may be for inputs that this caller never has.
        if way.unify(head, whole)? == Origin::Input && has_rival {
            return None;
        }
        way.has_alternative |= has_rival;
        way.calls.push((place, call.key, id));
        self.follow(way, &clause, clause.goals)
    }

    /// Whether a call of the subject takes the same way as the one that started it.
    fn repeats(&self, way: &mut Way, args: &[Node], whole: Node) -> bool {
        let (subject, order) = (self.subject, self.subject.context.order);
        let (earlier, later) = subject.pred.clauses.split_at(self.position);
        if way.is_fragile && way.has_bound
            || earlier.len() > limits::COMPARED_CLAUSES
            || way.unifier.verdict(order, &way.tests) == Verdict::Impossible
        {
            return false;
        }
        let is_only_way = !way.tests.is_empty()
            && !way.has_alternative
            && earlier
                .iter()
                .chain(&later[1..])
                .take(limits::COMPARED_CLAUSES)
                .all(|&id| way.excludes(subject, whole, id));
        if !self.is_instance(way, args, whole, is_only_way) {
            return false;
        }
        for &id in earlier {
            if way.excludes(subject, whole, id)
                || self.has_declined(&mut way.clone(), args, id) == Some(true)
            {
                continue;
            } else if self.is_base_case(&mut way.clone(), args, id) != Some(true) {
                return false;
            }
            way.base.get_or_insert(id);
        }
        let may_stop = !earlier.is_empty() || !way.tests.is_empty();
        way.unifier.is_exact() && (!way.has_printed || may_stop && !args.is_empty())
    }

    /// Whether an earlier clause is chosen by inputs that the call leaves as they were, and by nothing
    /// that it changes. Left recursion after a base case is a way to enumerate, and is let by.
    fn is_base_case(&self, way: &mut Way, args: &[Node], id: ClauseId) -> Option<bool> {
        let (subject, head) = (self.subject, &self.start.head);
        let is_left = way.is_at_start() && head.iter().all(|&it| way.unifier.origin(it).is_some());
        if is_left
            || way.has_alternative
            || way.drift.is_some()
            || self.start.site.clause.kind.is_grammar()
        {
            return None;
        }
        let (used, unifier) = (way.used(), &mut way.unifier);
        let clause = unifier.rename(subject.facts.lowered, id)?;
        let (mut is_selective, mut is_same_call, mut changed) = (false, true, Vec::new());
        for ((&own, &arg), &before) in clause.head.iter().zip(args).zip(head) {
            let is_kept = unifier.are_identical(arg, before);
            // An argument that the way has no use for may be a result.
            let is_input = unifier.view(arg).is_some() || used.contains(&unifier.find(arg));
            is_same_call &= is_kept;
            if is_kept && is_input {
                is_selective |= unifier.unify(own, arg)? == Origin::Input;
            } else if !is_kept && unifier.origin(arg) != Some(Origin::New) {
                changed.push(own);
            }
        }
        for goal in clause.goals.iter().take_while(|it| !may_cut(it)) {
            match subject.step(unifier, &clause, goal) {
                Step::Test(test) if test.is_lasting() => {
                    let sides = unifier.tuple(&test.sides);
                    let is_kept = |&it: &Node| unifier.origin(it) == Some(Origin::Input);
                    is_selective =
                        Some(true).filter(|_| unifier.vars(sides).iter().all(is_kept))?;
                }
                Step::Unify(..) | Step::Run { is_pure: true, .. }
                    if is_selective || is_same_call => {}
                _ if only_prints(&clause.site, goal) => {}
                _ => return None,
            }
        }
        let ignores = changed.iter().all(|&it| unifier.origin(it) == Some(Origin::New));
        Some((is_selective || is_same_call) && ignores && unifier.is_exact())
    }

    /// Whether the call is an instance of the head that keeps the variables which the way rests on.
    /// A new variable that the call has once matches anything. With `is_only_way`, so does one of the
    /// caller's: if that is bound, the way fails and no other answers.
    fn is_instance(&self, way: &mut Way, args: &[Node], whole: Node, is_only_way: bool) -> bool {
        let (watched, all) = (way.watched(), way.unifier.vars(whole));
        let pairs = self.start.head.iter().copied().zip(args.iter().copied()).enumerate();
        let is_matched = self.start.site.clause.kind.commits();
        let mut pending: Vec<(Node, Node)> = pairs.map(|it| it.1).collect();
        let mut values = Vec::<(Node, Node)>::new();
        let kept: Vec<Node> =
            (pending.iter().map(|it| [it.0, it.1].map(|it| way.unifier.find(it))))
                .filter_map(|[pattern, arg]| (pattern == arg).then_some(arg))
                .collect();
        while let Some((pattern, arg)) = pending.pop().filter(|_| way.unifier.is_exact()) {
            let unifier = &mut way.unifier;
            let (pattern, arg) = (unifier.find(pattern), unifier.find(arg));
            let is_once = all.iter().filter(|&&it| it == arg).count() == 1;
            let is_watched =
                |var: &Node| watched.contains(var) && unifier.origin(*var) == Some(Origin::Input);
            let is_built =
                is_only_way && unifier.view(pattern).is_some() && !watched.contains(&arg);
            let fits = match (unifier.view(pattern), unifier.view(arg)) {
                _ if is_once && !is_matched && unifier.origin(arg) == Some(Origin::New) => {
                    !unifier.vars(pattern).iter().any(is_watched)
                }
                _ if is_once && is_built && unifier.origin(arg) == Some(Origin::Input) => {
                    way.may_run_out = true;
                    unifier.vars(pattern).iter().all(|it| !is_watched(it) || kept.contains(it))
                }
                (Some((f, xs)), Some((g, ys))) => {
                    pending.extend(xs.zip(ys));
                    f == g
                }
                (Some(_), None) => false,
                (None, _) if watched.contains(&pattern) => {
                    pattern == arg || way.drifts(pattern, arg)
                }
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
