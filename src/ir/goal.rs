//! The kinds of goal.

use super::Primitive;
use crate::program::{Callee, Key, ScopeId};
use crate::syntax::{TermId, Terms, VarId};
use std::ops::Range;

/// An argument of a call or a head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arg {
    Term(TermId),
    /// A variable that lowering added: a grammar's state, or what a closure is called with.
    Var(VarId),
    /// The `[]` that `phrase/2` must leave.
    Nil,
}

impl Arg {
    pub fn written(self) -> Option<TermId> {
        if let Arg::Term(term) = self { Some(term) } else { None }
    }

    /// The variable that it is, written or added.
    pub fn var(self, terms: &Terms) -> Option<VarId> {
        match self {
            Arg::Term(term) => terms.var(term),
            Arg::Var(var) => Some(var),
            Arg::Nil => None,
        }
    }

    /// Calls `each` on every occurrence of a variable in it.
    pub fn each_var(self, terms: &Terms, mut each: impl FnMut(VarId)) {
        match self {
            Arg::Term(term) => terms.each_var(term, each),
            Arg::Var(var) => each(var),
            Arg::Nil => {}
        }
    }

    pub fn has_var(self, terms: &Terms, var: VarId) -> bool {
        let mut found = false;
        self.each_var(terms, |it| found |= it == var);
        found
    }
}

#[derive(Debug)]
pub(crate) struct Goal {
    /// What is written for it.
    pub term: TermId,
    pub kind: Kind,
}

#[derive(Debug)]
pub(crate) enum Kind {
    Cut,
    /// With no goals, `true`.
    And(Box<[Goal]>),
    /// A chain of `;`, `->` and `*->`. With no branches, `fail`.
    Or(Box<[Branch]>),
    Not(Box<Goal>),
    Call(Box<Call>),
    /// The term is a variable, or is not callable, and is run with more arguments.
    CallVar {
        extra: Box<[Arg]>,
        /// `None` if it is not known what the term means, as under a qualifier that is a variable.
        scope: Option<ScopeId>,
    },
    /// The term is a variable in a grammar body.
    PhraseVar {
        from: Arg,
        to: Arg,
        scope: Option<ScopeId>,
    },
    /// A lambda's parameter takes an argument, or a grammar's state is passed on.
    Bind(Arg, Arg),
    /// The term is a list or text, and `from` is its elements and then `to`.
    Terminals {
        from: Arg,
        to: Arg,
    },
    /// `call/N`, which keeps a cut inside it from reaching the clause.
    Local(Box<Goal>),
    /// A lambda that is called: its parameters are bound, and then its body runs.
    Lambda {
        /// The `Free` of `Free/Params>>Body`.
        free: Option<TermId>,
        body: Box<Goal>,
    },
    /// `M:Goal` where `M` is no atom. The calls inside are `Callee::Untyped`, and have no scope.
    InModule {
        module: TermId,
        body: Box<Goal>,
    },
    /// `type_check`'s `Goal :: Signature` or `Goal :< Signature`. The term is the goal.
    Annotation(TermId),
    /// In a call's plan: the point where an argument is dealt with, and the goal if it is one.
    Argument(usize, Option<Box<Goal>>),
    /// In a plan: all its answers are gone through, and its bindings undone.
    Collect(Box<Goal>),
    /// In a plan: it runs at some later time, or never.
    Later(Box<Goal>),
    /// In a plan: its errors are caught.
    Catch(Box<Goal>),
    /// A goal that is not run as it is written: expansion rewrites it, or it is a list of files.
    Opaque,
    /// A lambda with so many parameters is called with fewer arguments. The term is their list.
    TooFewArguments {
        wanted: usize,
        given: usize,
    },
    /// It is nested past `limits::GOAL_DEPTH`.
    TooDeep,
}

#[derive(Debug)]
pub(crate) struct Branch {
    /// If it succeeds, the later branches are not tried.
    pub condition: Option<Goal>,
    /// The condition keeps all its answers, as with `*->`.
    pub is_soft: bool,
    pub body: Goal,
}

#[derive(Debug)]
pub(crate) struct Call {
    pub key: Key,
    pub callee: Callee,
    /// The module that it is resolved in; `None` under a qualifier that is not known.
    pub scope: Option<ScopeId>,
    pub args: Box<[Arg]>,
    pub primitive: Option<Primitive>,
    /// It is a nonterminal, whose last two arguments are not written.
    pub in_grammar: bool,
    /// How the callee runs its goal arguments, if its declaration says.
    pub plan: Option<Goal>,
    /// The goals among its arguments that the plan leaves out.
    pub closures: Box<[Closure]>,
    /// The dicts and dict accesses in its data, innermost first. They are evaluated before it.
    pub dicts: Box<[TermId]>,
}

/// A goal that is handed to a predicate, called with variables of its own.
#[derive(Debug)]
pub(crate) struct Closure {
    /// The argument that it is, or stands in.
    pub arg: usize,
    pub standing: Standing,
    pub params: Range<VarId>,
    /// Its term is the closure as written.
    pub body: Goal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Argument,
    /// Inside a term, where the argument's declared type has a goal.
    Inside,
    /// The body of a rule that is asserted.
    Asserted,
}

impl Call {
    /// Whether the argument is a goal or a closure.
    pub fn runs_argument(&self, arg: usize) -> bool {
        self.plan.as_ref().is_some_and(|plan| plan.runs_argument(arg))
            || self.closures.iter().any(|it| it.arg == arg && it.standing == Standing::Argument)
    }

    /// Whether it has a plan, and names one of these errors beside its goals, as `catch/3` may.
    pub fn catches(&self, terms: &Terms, errors: &[&str]) -> bool {
        let Some(plan) = &self.plan else { return false };
        let names_one = |(index, arg): (usize, &Arg)| {
            let parts = arg.written().into_iter().flat_map(|term| terms.subterms(term).take(8));
            let mut names = parts.filter_map(|it| terms.callable(it));
            names.any(|(name, _)| errors.contains(&name.text())) && !plan.runs_argument(index)
        };
        self.args.iter().enumerate().any(names_one)
    }
}

impl Goal {
    /// The goals of a conjunction, or the goal alone.
    pub fn conjuncts(&self) -> &[Goal] {
        if let Kind::And(goals) = &self.kind { goals } else { std::slice::from_ref(self) }
    }

    pub fn call(&self) -> Option<&Call> {
        if let Kind::Call(call) = &self.kind { Some(call) } else { None }
    }

    /// Visits the goals directly inside this one, in the order that they run.
    pub fn each_part<'g>(&'g self, mut visit: impl FnMut(&'g Goal)) {
        match &self.kind {
            Kind::And(goals) => goals.iter().for_each(visit),
            Kind::Or(branches) => {
                for branch in branches {
                    branch.condition.iter().for_each(&mut visit);
                    visit(&branch.body);
                }
            }
            Kind::Call(call) => {
                call.plan.iter().for_each(&mut visit);
                call.closures.iter().for_each(|it| visit(&it.body));
            }
            Kind::Not(inner)
            | Kind::Local(inner)
            | Kind::Collect(inner)
            | Kind::Later(inner)
            | Kind::Catch(inner)
            | Kind::Argument(_, Some(inner))
            | Kind::Lambda { body: inner, .. }
            | Kind::InModule { body: inner, .. } => visit(inner),
            Kind::Cut
            | Kind::CallVar { .. }
            | Kind::PhraseVar { .. }
            | Kind::Bind(..)
            | Kind::Terminals { .. }
            | Kind::Annotation(_)
            | Kind::Argument(_, None)
            | Kind::Opaque
            | Kind::TooFewArguments { .. }
            | Kind::TooDeep => {}
        }
    }

    /// Visits the goal and all inside it, parents first.
    pub fn walk<'g>(&'g self, visit: &mut impl FnMut(&'g Goal)) {
        visit(self);
        self.each_part(|part| part.walk(visit));
    }

    /// Whether this plan runs the argument as a goal.
    fn runs_argument(&self, arg: usize) -> bool {
        if let Kind::Argument(index, goal) = &self.kind {
            return *index == arg && goal.is_some();
        }
        let mut runs = false;
        self.each_part(|part| runs |= part.runs_argument(arg));
        runs
    }
}
