//! One goal of a conjunction, as far as it bears on which clause answers a call.

use super::{Node, Origin, Relation, Renamed, Subject, Symbol, Test, Unifier};
use crate::declarations::{Authority, Determinism, Effect, Mode, Need, Role};
use crate::ir::{Arg, Call, Comparison, Goal, Kind, Primitive};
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
        is_sure: bool,
    },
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
        Step::Run { term: unifier.tuple(&parts), is_pure, is_sure: false }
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
                    let is_sure = self.is_sure(unifier, clause, call, &args);
                    let term = unifier.build(Symbol::Functor(call.key.name, args.len()), &args);
                    return Step::Run { term, is_pure, is_sure };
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

    /// Whether the call is said to have one answer, and its results go to new variables.
    fn is_sure(&self, unifier: &Unifier, clause: &Renamed, call: &Call, args: &[Node]) -> bool {
        let is_new = |&arg: &Node| unifier.origin(arg) == Some(Origin::New);
        let Callee::Pred(pred) = call.callee else { return false };
        let declared = self.context.declaration(&clause.site, call.callee);
        if let Some(declared) = declared.filter(|it| it.authority == Authority::Prelude) {
            let mut runs = declared.behaviour().runs.iter();
            let met = runs.find(|run| {
                args.iter().zip(&run.args).all(|(arg, it)| it.0 == Need::Nothing || !is_new(arg))
            });
            let is_result =
                |it: &(Need, Effect)| it.0 == Need::Nothing && it.1 != Effect::Untouched;
            // `must_be/2` raises where a test would fail, and tells clauses apart as well.
            return !declared.runs_goals()
                && declared.role(Role::Typed).is_none()
                && met.is_some_and(|run| {
                    run.determinism == Some(Determinism::Det)
                        && args.iter().zip(&run.args).all(|(arg, it)| !is_result(it) || is_new(arg))
                });
        }
        let mut lines = declared.into_iter().flat_map(|it| &it.signatures).flat_map(|it| &it.modes);
        let is_promised = lines.any(|line| {
            line.determinism.is_some_and(|it| it.0 == Determinism::Det)
                && args.iter().zip(&line.args).all(|(arg, &it)| (it == Mode::In) != is_new(arg))
        });
        is_promised
            || self
                .facts
                .analysis
                .summary_of(self.context.order, pred)
                .is_some_and(|it| it.is_certain)
    }
}
