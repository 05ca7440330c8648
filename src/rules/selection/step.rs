//! One goal of a conjunction, as far as it bears on which clause answers a call.

use super::{Node, Origin, Relation, Renamed, Subject, Symbol, Test, Unifier};
use crate::declarations::{Authority, Declared, Determinism, Effect};
use crate::declarations::{Mode, ModeLine, Need, Role, Run};
use crate::ir::{Arg, Call, Comparison, Goal, Kind, Primitive, Site};
use crate::program::Callee;
use smallvec::SmallVec;

#[derive(Clone, Copy)]
pub(in crate::rules) enum Step {
    Cut,
    Unify(Node, Node),
    /// It binds nothing.
    Test(Test),
    /// `fail`, or a goal that never returns.
    Stop {
        raises: bool,
    },
    /// Any other goal. `term` holds all its variables.
    Run {
        term: Node,
        is_pure: bool,
        /// How many answers it has, if that is known. `Det` and `Multi` cannot fail.
        answers: Option<Determinism>,
    },
}

/// What a call has for an argument.
#[derive(Clone, Copy, PartialEq)]
enum Given {
    /// A variable that nothing has touched.
    New,
    /// A constant, or any other variable.
    Value,
    Structure,
}

/// Whether the goal only prints, and so always succeeds and changes nothing that is looked at.
pub(in crate::rules) fn only_prints(site: &Site, goal: &Goal) -> bool {
    let prints = |call: &Call| {
        matches!(
            (call.key.name.text(), call.key.arity),
            ("nl", 0)
                | ("format", 1 | 2)
                | ("write" | "writeln" | "writeq" | "print" | "tab" | "put_char", 1)
        )
    };
    goal.call().is_some_and(|call| prints(call) && is_built_in(site, call))
}

/// Whether the call is of a predicate that the prelude declares.
pub(in crate::rules) fn is_built_in(site: &Site, call: &Call) -> bool {
    let program = site.program;
    matches!(call.callee, Callee::Pred(it) if program.scope(program.pred(it).scope).is_prelude)
}

/// Whether running the goal may commit its clause.
pub(in crate::rules) fn may_cut(goal: &Goal) -> bool {
    match &goal.kind {
        Kind::Cut | Kind::Opaque | Kind::TooDeep => true,
        Kind::Call(call) => call.args.is_empty() && call.key.name.text() == "$",
        Kind::And(goals) => goals.iter().any(may_cut),
        Kind::Or(branches) => branches.iter().any(|it| may_cut(&it.body)),
        Kind::InModule { body, .. } => may_cut(body),
        _ => false,
    }
}

impl Subject<'_> {
    pub fn step(&self, unifier: &mut Unifier, clause: &Renamed, goal: &Goal) -> Step {
        match &goal.kind {
            Kind::Cut => return Step::Cut,
            Kind::Or(branches) if branches.is_empty() => return Step::Stop { raises: false },
            Kind::And(goals) if goals.is_empty() => {
                let nothing = unifier.tuple(&[]);
                return Step::Unify(nothing, nothing);
            }
            &Kind::Bind(left, right) => {
                return Step::Unify(unifier.load(clause, left), unifier.load(clause, right));
            }
            &Kind::Terminals { from, to } => {
                let rest = unifier.load(clause, to);
                if let Some(list) = unifier.terminals(clause, goal.term, rest) {
                    return Step::Unify(unifier.load(clause, from), list);
                }
            }
            Kind::Not(inner) if inner.call().is_some() => match self.step(unifier, clause, inner) {
                Step::Test(test) => return Step::Test(test.negated()),
                Step::Unify(left, right) => {
                    return Step::Test(Test::new(Relation::Unifiable, left, right).negated());
                }
                _ => {}
            },
            Kind::Call(call) => return self.call_step(unifier, clause, goal, call),
            _ => {}
        }
        // A grammar rule's states are not written, so any of its goals may touch those of the head.
        let is_grammar = clause.site.clause.kind.is_grammar();
        let mut parts = SmallVec::<[Node; 4]>::new();
        parts.push(unifier.load(clause, Arg::Term(goal.term)));
        if is_grammar {
            goal.walk(&mut |part| {
                let args = match &part.kind {
                    Kind::Call(call) => &call.args[..],
                    &Kind::Bind(from, to)
                    | &Kind::Terminals { from, to }
                    | &Kind::PhraseVar { from, to, .. } => &[from, to],
                    _ => &[],
                };
                parts.extend(args.iter().map(|&it| unifier.load(clause, it)));
            });
        }
        let is_pure =
            !may_cut(goal) && self.effects.is_pure(self.facts.lowered, &clause.site, goal);
        Step::Run { term: unifier.tuple(&parts), is_pure, answers: None }
    }

    fn call_step(&self, unifier: &mut Unifier, clause: &Renamed, goal: &Goal, call: &Call) -> Step {
        let args: SmallVec<[Node; 8]> =
            call.args.iter().map(|&arg| unifier.load(clause, arg)).collect();
        let is_pure = self.effects.is_pure(self.facts.lowered, &clause.site, goal);
        let declared = self.context.declaration(&clause.site, call.callee);
        let identical = Relation::Order(Comparison::EQUAL);
        let test = match (call.primitive, &args[..]) {
            (Some(Primitive::Unify), &[left, right]) => return Step::Unify(left, right),
            (Some(Primitive::NotUnify), &[l, r]) => Test::new(Relation::Unifiable, l, r).negated(),
            (Some(Primitive::Identical), &[l, r]) => Test::new(identical, l, r),
            (Some(Primitive::NotIdentical), &[l, r]) => Test::new(identical, l, r).negated(),
            (Some(Primitive::Order(it)), &[l, r]) => Test::new(Relation::Order(it), l, r),
            (Some(Primitive::Compare(it)), &[l, r]) if is_pure => {
                Test::new(Relation::Compare(it), l, r)
            }
            (Some(Primitive::Var), &[it]) => Test::new(Relation::Var, it, it),
            (Some(Primitive::Nonvar), &[it]) => Test::new(Relation::Var, it, it).negated(),
            _ => match (declared.and_then(|it| it.behaviour().test), &args[..]) {
                (Some(ty), &[it]) if !ty.is_gradual() => Test::new(Relation::Is(ty), it, it),
                _ if self.never_returns(clause, call) => return Step::Stop { raises: true },
                _ => {
                    let answers = self.answers(unifier, clause, call, &args);
                    let term = unifier.build(Symbol::Functor(call.key.name, args.len()), &args);
                    return Step::Run { term, is_pure, answers };
                }
            },
        };
        Step::Test(test)
    }

    pub fn never_returns(&self, clause: &Renamed, call: &Call) -> bool {
        let Callee::Pred(pred) = call.callee else { return false };
        let summary = || self.facts.analysis.summary_of(self.context.order, pred);
        self.context.declaration(&clause.site, call.callee).is_some_and(|it| it.behaviour().raises)
            || summary().is_some_and(|it| it.exit.is_none() && it.throws)
    }

    /// Whether the goal calls an undeclared predicate that has no answer at all.
    pub fn always_fails(&self, goal: &Goal) -> bool {
        let Some(&Call { callee: Callee::Pred(pred), .. }) = goal.call() else { return false };
        self.facts.analysis.summary_of(self.context.order, pred).is_some_and(|it| it.exit.is_none())
    }

    fn answers(
        &self,
        unifier: &Unifier,
        clause: &Renamed,
        call: &Call,
        args: &[Node],
    ) -> Option<Determinism> {
        let state = |&arg: &Node| match (unifier.origin(arg), unifier.view(arg)) {
            (Some(Origin::New), _) => Given::New,
            (_, Some((_, parts))) if !parts.is_empty() => Given::Structure,
            _ => Given::Value,
        };
        let given: SmallVec<[Given; 8]> = args.iter().map(state).collect();
        let Callee::Pred(pred) = call.callee else { return None };
        let declared = self.context.declaration(&clause.site, call.callee);
        let promised = match declared {
            Some(it) if it.authority == Authority::Prelude && it.runs_goals() => {
                return self.of_meta_call(clause, call, it, &given);
            }
            Some(it) if it.authority == Authority::Prelude => return of_built_in(it, &given),
            Some(it) => of_declared(it, &given),
            None => None,
        };
        let summary = || self.facts.analysis.summary_of(self.context.order, pred);
        promised.or_else(|| summary()?.is_certain.then_some(Determinism::Det))
    }

    /// The prelude counts the answers of such a call as if each of its goals had one.
    fn of_meta_call(
        &self,
        clause: &Renamed,
        call: &Call,
        declared: &Declared,
        given: &[Given],
    ) -> Option<Determinism> {
        let own = of_built_in(declared, given)?;
        match (call.key.name.text(), &call.closures[..]) {
            ("findall", _) => Some(own),
            ("bagof" | "setof", _) => Some(Determinism::Semidet),
            ("maplist" | "foldl", [closure]) if own == Determinism::Det => {
                let each = self.context.declaration(&clause.site, closure.body.call()?.callee)?;
                let [line] = &each.general()?.modes[..] else { return None };
                let is_promise = each.authority == Authority::Checked;
                line.determinism
                    .map(|it| it.0)
                    .filter(|&it| is_promise && it == Determinism::Semidet)
            }
            _ => None,
        }
    }
}

/// A result that is not new may keep a call from its answers, unless it picks among elements.
fn of_built_in(declared: &Declared, given: &[Given]) -> Option<Determinism> {
    let is_met = |run: &&Run| {
        run.args.iter().zip(given).all(|(it, &given)| it.0 == Need::Nothing || given != Given::New)
    };
    let results = |run: &Run| -> SmallVec<[(Effect, Given); 4]> {
        let args = run.args.iter().zip(given).filter(|it| it.0.0 == Need::Nothing);
        args.map(|(it, &given)| (it.1, given))
            .filter(|it| !matches!(it.0, Effect::Untouched | Effect::Called))
            .collect()
    };
    let is_free = |run: &Run| results(run).iter().all(|it| it.1 == Given::New);
    let picks = || declared.signatures[0].pattern.args().iter().any(|it| it.as_var().is_some());
    // `must_be/2` raises where a test would fail, and tells clauses apart as well.
    let runs = Some(&declared.behaviour().runs).filter(|_| declared.role(Role::Typed).is_none())?;
    let first = runs.iter().find(is_met)?;
    match first.determinism? {
        Determinism::Det => {
            let mut sure =
                runs.iter().filter(is_met).filter(|it| it.determinism == first.determinism);
            let is_compared = results(first).contains(&(Effect::Ground, Given::Value));
            sure.find(|it| is_free(it))
                .map(|_| Determinism::Det)
                .or(is_compared.then_some(Determinism::Semidet))
        }
        Determinism::Multi => is_free(first).then_some(Determinism::Multi),
        Determinism::Nondet if is_free(first) && !results(first).is_empty() || picks() => {
            Some(Determinism::Nondet)
        }
        Determinism::Semidet | Determinism::Nondet => Some(Determinism::Semidet),
    }
}

/// The analysis counts the further answers of a declared predicate. A comment is trusted only to
/// say that a call succeeds.
fn of_declared(declared: &Declared, given: &[Given]) -> Option<Determinism> {
    let args = |line: &ModeLine| -> SmallVec<[(Mode, Given); 8]> {
        line.args.iter().copied().zip(given.iter().copied()).collect()
    };
    let promise = |it: &ModeLine| it.determinism.map(|it| it.0);
    let is_sure = |it: &ModeLine| {
        promise(it) == Some(Determinism::Det)
            && args(it).iter().all(|it| (it.0 == Mode::In) != (it.1 == Given::New))
    };
    let may_fail = |it: &ModeLine| match promise(it) {
        Some(Determinism::Semidet | Determinism::Nondet) => true,
        Some(Determinism::Det) => args(it).contains(&(Mode::Out, Given::Value)),
        Some(Determinism::Multi) | None => false,
    };
    // Which overload a call takes is not known here.
    if declared.signatures.iter().all(|it| it.modes.iter().any(is_sure)) {
        return Some(Determinism::Det);
    }
    let lines = declared.signatures.iter().flat_map(|it| &it.modes);
    let mut met = lines.filter(|it| !args(it).contains(&(Mode::In, Given::New))).peekable();
    (declared.authority != Authority::Documented && met.peek().is_some() && met.all(may_fail))
        .then_some(Determinism::Semidet)
}
