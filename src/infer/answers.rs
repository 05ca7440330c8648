//! What one clause does when it is called in one mode: which variables it makes ground, whether it
//! may fail, and how many answers it has at most. The analysis notes what is known to go wrong; a
//! declaration needs the opposite, a bound that holds however little is known.

use super::modes::{Modes, Outcome};
use crate::declarations::{Authority, Declared, Determinism, Effect, Mode, ModeLine, Need, Run};
use crate::ir::{Arg, Branch, Call, Goal, Kind, Primitive, Site, Standing};
use crate::program::{Callee, ClauseId, PredId};
use crate::syntax::{Term, VarId, atom};
use crate::types::{Has, Head, Ty, Types};
use rustc_hash::FxHashSet;

/// The levels of a written term that its type shows.
const LEVELS: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Binding {
    /// A variable that shares with no other.
    Free,
    Unknown,
    /// A goal has given it a value, which may still have variables.
    Given,
    Ground,
}

/// The most answers that a goal may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Count {
    None,
    One,
    /// It runs a goal that is not understood.
    Unknown,
    Several,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Answers {
    pub may_fail: bool,
    pub count: Count,
}

impl Binding {
    /// That of a term which is one or the other.
    pub fn or(self, other: Binding) -> Binding {
        if self == other { self } else { self.min(other).max(Binding::Unknown) }
    }
}

impl Answers {
    /// Those of a goal that never returns.
    pub const NONE: Answers = Answers { may_fail: false, count: Count::None };
    pub const UNKNOWN: Answers = Answers { may_fail: true, count: Count::Unknown };
    const ONE: Answers = Answers { may_fail: false, count: Count::One };
    const TEST: Answers = Answers { may_fail: true, count: Count::One };

    fn of(determinism: Option<Determinism>) -> Answers {
        match determinism {
            Some(Determinism::Det) => Answers::ONE,
            Some(Determinism::Semidet) => Answers::TEST,
            Some(Determinism::Multi) => Answers { may_fail: false, count: Count::Several },
            Some(Determinism::Nondet) => Answers { may_fail: true, count: Count::Several },
            None => Answers::UNKNOWN,
        }
    }

    pub fn determinism(self) -> Option<Determinism> {
        match (self.count, self.may_fail) {
            (Count::One, false) => Some(Determinism::Det),
            (Count::One, true) => Some(Determinism::Semidet),
            (Count::Several, false) => Some(Determinism::Multi),
            (Count::Several, true) => Some(Determinism::Nondet),
            (Count::None | Count::Unknown, _) => None,
        }
    }

    /// Those of a goal that is one or the other.
    pub fn or(self, other: Answers) -> Answers {
        Answers { may_fail: self.may_fail || other.may_fail, count: self.count.max(other.count) }
    }

    fn then(self, next: Answers) -> Answers {
        match (self.count, next.count) {
            (Count::None, _) => self,
            (_, Count::None) => Answers { count: Count::None, ..self.or(next) },
            _ => self.or(next),
        }
    }

    fn failing_if(self, may_fail: bool) -> Answers {
        Answers { may_fail: self.may_fail || may_fail, ..self }
    }
}

pub(super) struct ClauseOutcome {
    /// `may_fail` leaves out the patterns of the inputs.
    pub outcome: Outcome,
    /// No later clause is tried once it has answered.
    pub commits: bool,
    /// It may fail after a cut, and so keep the later clauses from being tried.
    pub fails_all: bool,
}

#[derive(Clone)]
struct State {
    /// With the type of each that is ground, as far as it is known.
    vars: Vec<(Binding, Ty)>,
    /// The unifications whose sides are not ground yet.
    equations: Vec<[Arg; 2]>,
}

struct Walk<'a, 'm> {
    modes: &'m mut Modes<'a>,
    site: Site<'a>,
    state: State,
    is_misused: bool,
    has_inner_cut: bool,
}

/// `types` are those of the arguments.
pub(super) fn clause(
    modes: &mut Modes,
    id: ClauseId,
    call: &[Binding],
    types: &[Ty],
) -> ClauseOutcome {
    let (site, clause) = (Site::new(modes.context.program, id), modes.context.ir.clause(id));
    let vars = vec![(Binding::Free, Ty::UNKNOWN); clause.vars as usize];
    let state = State { vars, equations: Vec::new() };
    let mut walk = Walk { modes, site, state, is_misused: false, has_inner_cut: false };
    let mut answers = walk.head(clause.head(&site), call, types);
    let (mut commits, mut guard_may_fail) = (false, false);
    for goal in clause.goals() {
        if answers.count == Count::None {
            break;
        } else if !matches!(goal.kind, Kind::Cut) {
            answers = answers.then(walk.goal(goal));
            continue;
        }
        if !std::mem::replace(&mut commits, true) {
            guard_may_fail = std::mem::take(&mut answers.may_fail);
        }
        answers.count = Count::One;
    }
    let fails_all = commits && answers.may_fail || walk.has_inner_cut;
    let exit = clause.head(&site).map(|arg| walk.binding(arg)).collect();
    let outcome =
        Outcome { exit, answers: answers.failing_if(guard_may_fail), is_misused: walk.is_misused };
    ClauseOutcome { outcome, commits, fails_all }
}

impl Walk<'_, '_> {
    fn head(&mut self, head: impl Iterator<Item = Arg>, call: &[Binding], types: &[Ty]) -> Answers {
        let (terms, mut seen, mut may_fail) = (self.site.terms, FxHashSet::default(), false);
        for ((arg, &binding), &ty) in head.zip(call).zip(types) {
            let is_pattern = arg.var(terms).is_none();
            if binding == Binding::Free {
                // The head of a `=>` rule binds nothing.
                self.is_misused |= is_pattern && self.site.clause.kind.commits();
                continue;
            }
            arg.each_var(terms, |var| may_fail |= !seen.insert(var));
            may_fail |= is_pattern && binding != Binding::Ground;
            self.bind(arg, binding, ty);
        }
        Answers::ONE.failing_if(may_fail)
    }

    /// The binding of the term's least bound variable.
    fn least_inside(&self, arg: Arg) -> Binding {
        let mut least = Binding::Ground;
        arg.each_var(self.site.terms, |var| least = least.min(self.state.vars[var as usize].0));
        least
    }

    fn binding(&self, arg: Arg) -> Binding {
        let least = self.least_inside(arg);
        if arg.var(self.site.terms).is_some() { least } else { least.max(Binding::Unknown) }
    }

    /// A variable that two arguments have is free in neither.
    fn bindings(&self, args: &[Arg]) -> Vec<Binding> {
        let (terms, mut all) = (self.site.terms, Vec::<VarId>::new());
        args.iter().for_each(|arg| arg.each_var(terms, |var| all.push(var)));
        let is_repeated = |var| all.iter().filter(|&&it| it == var).count() > 1;
        let binding = |&arg: &Arg| match self.binding(arg) {
            Binding::Free if arg.var(terms).is_some_and(is_repeated) => Binding::Unknown,
            binding => binding,
        };
        args.iter().map(binding).collect()
    }

    fn type_of(&self, arg: Arg, levels: u32) -> Ty {
        let terms = self.site.terms;
        match (arg.var(terms), arg.written().map(|it| terms.get(it))) {
            (Some(var), _) => self.state.vars[var as usize].1,
            (_, None) => Ty::shape(atom::NIL, &[]),
            _ if levels == 0 => Ty::UNKNOWN,
            (_, Some(Term::Compound(name, args @ [_, ..]))) => {
                let types = args.iter().map(|&it| self.type_of(Arg::Term(it), levels - 1));
                Ty::shape(name, &types.collect::<Types>())
            }
            (_, Some(literal)) => self.modes.context.literal(literal),
        }
    }

    /// The term is now bound at least so far, to a term of this type.
    fn bind(&mut self, arg: Arg, binding: Binding, ty: Ty) {
        let (terms, order) = (self.site.terms, self.modes.context.order);
        let mut pending = vec![(arg, ty)];
        while let Some((arg, ty)) = pending.pop() {
            let parts =
                arg.written().filter(|_| !ty.is_gradual()).and_then(|it| terms.callable(it));
            if let Some((name, args)) = parts {
                let shapes = order.project(Head::Functor(name), args.len(), ty).shapes;
                let field = |at| Ty::union(shapes.members().iter().map(|it| it.args()[at]));
                pending.extend(args.iter().enumerate().map(|(at, &it)| (Arg::Term(it), field(at))));
                continue;
            }
            let ty = if arg.var(terms).is_some() && ty != Ty::NEVER { ty } else { Ty::UNKNOWN };
            let mut changed = Vec::new();
            arg.each_var(terms, |var| {
                let own = &mut self.state.vars[var as usize];
                changed.extend((own.0 <= Binding::Unknown).then_some(var));
                *own = (own.0.max(binding), if own.1.is_gradual() { ty } else { own.1 });
            });
            // Whatever may bind a term may bind the variables that it has been given.
            let is_changed =
                |it: &&[Arg; 2]| it[0].var(terms).is_some_and(|var| changed.contains(&var));
            for &[_, inner] in self.state.equations.iter().filter(is_changed) {
                inner.each_var(terms, |var| {
                    let own = &mut self.state.vars[var as usize].0;
                    *own = Binding::Unknown.max(*own);
                });
            }
        }
    }

    fn bind_all(&mut self, args: impl IntoIterator<Item = Arg>, binding: Binding) {
        args.into_iter().for_each(|arg| self.bind(arg, binding, Ty::UNKNOWN));
    }

    /// Passes values through the equations that have one on either side.
    fn propagate(&mut self) {
        let known = |it: &Self, sides: &[Arg; 2]| {
            sides.iter().position(|&arg| it.binding(arg) >= Binding::Given)
        };
        while let Some((at, side)) = self
            .state
            .equations
            .iter()
            .enumerate()
            .find_map(|(at, it)| Some((at, known(self, it)?)))
        {
            let sides = self.state.equations.remove(at);
            self.bind(
                sides[1 - side],
                self.binding(sides[side]),
                self.type_of(sides[side], LEVELS),
            );
        }
    }

    fn unify(&mut self, mut sides: [Arg; 2]) -> Answers {
        let mut bindings = self.bindings(&sides);
        if bindings[1] == Binding::Free {
            sides.reverse();
            bindings.reverse();
        }
        let builds = bindings[0] == Binding::Free;
        let is_new_term = builds && sides[1].var(self.site.terms).is_none();
        self.bind_all(sides.into_iter().take(if is_new_term { 1 } else { 2 }), Binding::Unknown);
        self.state.equations.push(sides);
        Answers::ONE.failing_if(!builds)
    }

    fn goal(&mut self, goal: &Goal) -> Answers {
        let written = Arg::Term(goal.term);
        let answers = match &goal.kind {
            Kind::And(goals) => goals.iter().fold(Answers::ONE, |all, it| match all.count {
                Count::None => all,
                _ => all.then(self.goal(it)),
            }),
            Kind::Or(branches) => self.branches(branches),
            Kind::Cut => {
                self.has_inner_cut = true;
                Answers::TEST
            }
            Kind::Not(inner) | Kind::Collect(inner) | Kind::Later(inner) => {
                self.apart(|it| it.goal(inner));
                Answers::ONE.failing_if(matches!(goal.kind, Kind::Not(_)))
            }
            Kind::Local(inner)
            | Kind::Catch(inner)
            | Kind::Argument(_, Some(inner))
            | Kind::Lambda { body: inner, .. } => self.goal(inner),
            Kind::Argument(_, None) => Answers::ONE,
            &Kind::Bind(one, other) => self.unify([one, other]),
            &Kind::Terminals { from, to } => {
                self.bind_all([to, written], self.binding(from).max(Binding::Unknown));
                self.bind_all([from], Binding::Unknown);
                Answers::TEST
            }
            Kind::Call(call) => self.call(call),
            Kind::CallVar { extra, .. } => {
                self.is_misused |= self.binding(written) == Binding::Free;
                self.not_understood(extra.iter().copied().chain([written]))
            }
            &Kind::PhraseVar { from, to, .. } => self.not_understood([written, from, to]),
            _ => self.not_understood([written]),
        };
        self.propagate();
        answers
    }

    fn not_understood(&mut self, args: impl IntoIterator<Item = Arg>) -> Answers {
        self.bind_all(args, Binding::Given);
        Answers::UNKNOWN
    }

    /// Runs something whose bindings are undone, and gives the state that it came to.
    fn apart<T>(&mut self, run: impl FnOnce(&mut Self) -> T) -> (T, State) {
        let before = self.state.clone();
        (run(self), std::mem::replace(&mut self.state, before))
    }

    fn branches(&mut self, branches: &[Branch]) -> Answers {
        let (mut rest, mut joined) =
            (Answers { may_fail: true, count: Count::None }, None::<State>);
        for Branch { condition, is_soft, body } in branches.iter().rev() {
            let ((test, own), state) = self.apart(|it| {
                let test = condition.as_ref().map_or(Answers::ONE, |goal| it.goal(goal));
                let most = if *is_soft { test.count } else { test.count.min(Count::One) };
                let own = Answers { may_fail: false, count: most }.then(it.goal(body));
                // The equations end with the branch.
                let inner: Vec<Arg> = it.state.equations.iter().map(|it| it[1]).collect();
                it.bind_all(inner, Binding::Unknown);
                (test, own)
            });
            rest = match condition {
                Some(_) => own.or(Answers { may_fail: rest.may_fail && test.may_fail, ..rest }),
                // The other branch runs only in place of an error.
                None if matches!(body.kind, Kind::Catch(_)) => own.or(rest),
                None => Answers {
                    may_fail: own.may_fail && rest.may_fail,
                    count: if own.count.min(rest.count) == Count::None {
                        own.count.max(rest.count)
                    } else {
                        Count::Several
                    },
                },
            };
            if own.count != Count::None {
                let (order, all) = (
                    self.modes.context.order,
                    &mut joined.get_or_insert_with(|| state.clone()).vars,
                );
                all.iter_mut()
                    .zip(state.vars)
                    .for_each(|(all, it)| *all = (all.0.or(it.0), order.join(all.1, it.1)));
            }
        }
        joined.into_iter().for_each(|it| self.state.vars = it.vars);
        rest
    }

    fn call(&mut self, call: &Call) -> Answers {
        let declared = self.modes.context.declaration(&self.site, call.callee);
        match (
            call.primitive,
            &call.args[..],
            call.callee,
            declared.filter(|it| it.authority != Authority::Documented),
        ) {
            _ if !call.dicts.is_empty() => self.not_understood(call.args.iter().copied()),
            (Some(Primitive::Unify), &[one, other], ..) => self.unify([one, other]),
            (.., Some(declared)) if declared.behaviour().raises => Answers::NONE,
            (.., Some(declared)) => self.declared_call(call, declared),
            (_, _, Callee::Pred(pred), None) => self.undeclared_call(call, pred),
            _ => self.not_understood(call.args.iter().copied()),
        }
    }

    fn undeclared_call(&mut self, call: &Call, pred: PredId) -> Answers {
        let (bindings, types) = (self.bindings(&call.args), self.modes.types_of(pred));
        let Outcome { exit, answers, is_misused } = self.modes.outcome(pred, &bindings);
        let may_be_refused = self.may_be_refused(call, &bindings, &types);
        for ((&arg, binding), ty) in call.args.iter().zip(exit).zip(types) {
            self.bind(arg, binding.max(Binding::Unknown), ty);
        }
        self.is_misused |= is_misused;
        answers.failing_if(may_be_refused)
    }

    /// A predicate that has a clause for each constructor of a type fails for a term of another.
    fn may_be_refused(&self, call: &Call, bindings: &[Binding], types: &[Ty]) -> bool {
        let order = self.modes.context.order;
        call.args.iter().zip(bindings).zip(types).any(|((&arg, &binding), &ty)| {
            let has_constructors =
                |it: &Ty| !it.args().is_empty() || super::readable::is_users(order, *it);
            binding != Binding::Free
                && !ty.has(Has::CLOSURE)
                && ty.members().iter().any(has_constructors)
                && !order.is_subtype(order.solid(self.type_of(arg, LEVELS)), ty)
        })
    }

    fn declared_call(&mut self, call: &Call, declared: &Declared) -> Answers {
        let (behaviour, bindings) = (declared.behaviour(), self.bindings(&call.args));
        let compares = matches!(
            call.primitive,
            Some(
                Primitive::NotUnify
                    | Primitive::Identical
                    | Primitive::NotIdentical
                    | Primitive::Order(_)
            )
        );
        self.is_misused |=
            (compares || behaviour.test.is_some()) && bindings.contains(&Binding::Free);
        let lines = declared.signatures.iter().flat_map(|it| &it.modes).map(run_of);
        let is_users = declared.authority != Authority::Prelude && behaviour.runs.is_empty();
        let runs: Vec<Run> = if is_users { lines.collect() } else { behaviour.runs.clone() };
        let mut answers = call.plan.as_ref().map_or(Answers::ONE, |plan| self.goal(plan));
        for closure in call.closures.iter().filter(|it| it.standing == Standing::Argument) {
            let (own, _) = self.apart(|it| {
                it.bind_all(closure.params.clone().map(Arg::Var), Binding::Given);
                it.goal(&closure.body)
            });
            answers = answers.then(Answers { count: own.count.max(Count::One), ..own });
        }
        let types = declared.general().map_or(&[][..], |it| it.erased.args());
        let may_be_refused = call.plan.is_none() && self.may_be_refused(call, &bindings, types);
        answers.then(self.run(call, &runs, &bindings, types)).failing_if(may_be_refused)
    }

    /// The call by the lines that say how it runs. It has the answers of the first whose needs are
    /// met, or of an earlier one whose needs may be.
    fn run(&mut self, call: &Call, runs: &[Run], bindings: &[Binding], types: &[Ty]) -> Answers {
        let deepest: Vec<Binding> = call.args.iter().map(|&it| self.least_inside(it)).collect();
        let least = |run: &Run| {
            let met = |(at, &(need, _)): (usize, &(Need, Effect))| match need {
                Need::Nothing => Binding::Ground,
                Need::Bound | Need::List => bindings[at],
                Need::Ground => deepest[at],
            };
            run.args.iter().enumerate().map(met).min().unwrap_or(Binding::Ground)
        };
        let possible: Vec<&Run> = runs.iter().filter(|it| least(it) != Binding::Free).collect();
        if possible.is_empty() {
            self.is_misused |= !runs.is_empty();
            return self.not_understood(call.args.iter().copied());
        }
        let is_met = |it: &&Run| least(it) >= Binding::Given;
        let chosen =
            &possible[..possible.iter().position(is_met).map_or(possible.len(), |at| at + 1)];
        let is_data = |at: &usize| call.plan.is_none() || !call.runs_argument(*at);
        let data: Vec<usize> = (0..call.args.len()).filter(is_data).collect();
        let of_line = |run: &&Run| {
            let is_tested = |&at: &usize| self.is_tested(call.args[at], bindings[at], run.args[at]);
            Answers::of(run.determinism).failing_if(data.iter().any(is_tested))
        };
        let mut answers = chosen.iter().map(of_line).fold(Answers::NONE, Answers::or);
        answers.may_fail &= possible.iter().copied().filter(is_met).all(|it| of_line(&it).may_fail);
        for at in data {
            let has = |effect: Effect| move |it: &&Run| it.args[at].1 == effect;
            let is_ground = chosen.iter().all(has(Effect::Ground))
                || possible
                    .iter()
                    .copied()
                    .filter(has(Effect::Ground))
                    .any(|it| least(it) == Binding::Ground);
            if !chosen.iter().all(has(Effect::Untouched)) {
                let ty = types.get(at).copied().unwrap_or(Ty::UNKNOWN);
                self.bind(
                    call.args[at],
                    if is_ground { Binding::Ground } else { Binding::Given },
                    ty,
                );
            }
        }
        answers
    }

    /// Whether a result is matched against something. It may be inside an argument, as `format/3`'s.
    fn is_tested(&self, arg: Arg, binding: Binding, (need, effect): (Need, Effect)) -> bool {
        let (terms, mut has_value) = (self.site.terms, false);
        arg.each_var(terms, |var| has_value |= self.state.vars[var as usize].0 != Binding::Free);
        match need {
            _ if matches!(effect, Effect::Untouched | Effect::Called) => false,
            Need::Nothing => binding != Binding::Free,
            Need::Bound => arg.var(terms).is_none() && has_value,
            Need::List | Need::Ground => false,
        }
    }
}

fn run_of(line: &ModeLine) -> Run {
    let arg = |mode: &Mode| match mode {
        Mode::In => (Need::List, Effect::Unknown),
        Mode::Out => (Need::Nothing, Effect::Bound),
        Mode::Any => (Need::Nothing, Effect::Unknown),
    };
    Run { args: line.args.iter().map(arg).collect(), determinism: line.determinism.map(|it| it.0) }
}
