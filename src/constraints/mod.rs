//! The type discipline: from a clause to its system of inequalities by the rules Func' and Atom',
//! and from the system's failures to problems. The head's parameters are rigid.

mod abstraction;
mod atoms;
mod blame;
mod environment;
mod goals;
mod modules;
mod narrowing;
mod terms;

use crate::declarations::{Context, Declared, Signature, constants};
use crate::diagnostics::problem::{Basis, Kind, Limit, Problem, Subject};
use crate::ir::{Arg, Site};
use crate::program::{ClauseId, PredId, ScopeId};
use crate::solver::{Outcome, Solver, System, Wanted};
use crate::syntax::{TermId, VarId};
use crate::types::{Basics, Ty};
use environment::Environment;
use rustc_hash::FxHashMap;

/// Where an inequality came from.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Origin {
    /// The term whose type is on the left; the goal, for an argument that is not written.
    pub term: TermId,
    subject: Subject,
    /// The goal or head that it is part of.
    pub goal: TermId,
    /// The type of the term's place, as far as the declarations alone tell. Inside a constructor
    /// the inequality itself has an unknown for it.
    wanted: Ty,
    /// The term that it is an argument of, with the type wanted there.
    parent: Option<(TermId, Ty)>,
    pub basis: Basis,
    /// Its failure is only a warning.
    is_advice: bool,
}

impl Origin {
    fn of_goal(goal: TermId) -> Self {
        Self {
            term: goal,
            subject: Subject::Itself,
            goal,
            wanted: Ty::UNKNOWN,
            parent: None,
            basis: Basis::Call,
            is_advice: false,
        }
    }

    fn wanting(self, wanted: Ty) -> Self {
        Self { wanted, ..self }
    }

    /// Whether Func' gave it, rather than Atom'.
    pub fn is_argument_of_term(&self) -> bool {
        self.parent.is_some()
    }
}

/// The system of one clause, or of several.
#[derive(Default)]
pub(crate) struct Collected {
    pub system: System,
    pub origins: Vec<Origin>,
    /// What was wrong before any solving.
    pub problems: Vec<Problem>,
    pub environment: Environment,
    /// The terms still to be typed, each with the type that it must be below.
    pending: Vec<(Ty, Origin)>,
}

impl Collected {
    pub fn clear(&mut self) {
        self.system.clear();
        self.origins.clear();
        self.problems.clear();
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Options<'a> {
    /// Undeclared predicates whose calls are monomorphic at these types, for section 5.
    pub assumed: Option<&'a FxHashMap<PredId, Ty>>,
    /// Two arguments of one goal to take the other way round.
    pub swap: Option<(TermId, usize, usize)>,
}

struct Collector<'a> {
    context: Context<'a>,
    site: Site<'a>,
    options: Options<'a>,
    out: &'a mut Collected,
    /// The module of the goal at hand.
    scope: Option<ScopeId>,
    /// The number of variables, with those of the closures that have been lowered here.
    vars: u32,
    /// How many of those closures are open.
    lowered_depth: u32,
    /// The types of the arguments that closures are called with.
    given: FxHashMap<VarId, Ty>,
    /// The list that the rule reads, if it declares its terminals.
    input: Option<(Ty, Basis)>,
    /// Inside a grammar body that is an argument: the other arguments of that call.
    phrase: Option<Vec<Arg>>,
    /// The module that each variable is known to name.
    modules: FxHashMap<VarId, Ty>,
    /// The atoms that have been unified with a variable, in case it is used as a module.
    candidates: Vec<(VarId, TermId)>,
    /// The module argument that goals are being called through.
    through: Option<Ty>,
}

impl<'a> Collector<'a> {
    fn basics(&self) -> &'a Basics {
        &self.context.order.hierarchy.basics
    }
}

/// Adds a clause's inequalities to `out`, its head typed by `signature` if there is one.
pub(crate) fn collect(
    context: Context,
    id: ClauseId,
    head: Option<(&Declared, &Signature)>,
    options: Options,
    out: &mut Collected,
) {
    let (site, clause) = (Site::new(context.program, id), context.ir.clause(id));
    out.environment.reset(clause.vars);
    let mut collector = Collector {
        context,
        site,
        options,
        out,
        scope: Some(site.home),
        vars: clause.vars,
        lowered_depth: 0,
        given: FxHashMap::default(),
        input: None,
        phrase: None,
        modules: FxHashMap::default(),
        candidates: Vec::new(),
        through: None,
    };
    let values = head.map(|(_, signature)| constants(signature)).unwrap_or_default();
    if site.clause.typing.is_some() {
        let names =
            head.iter().flat_map(|(_, signature)| &signature.scheme.params).map(|param| param.name);
        let named: Vec<_> = names.zip(values.iter().copied()).collect();
        for (var, ty, place) in context.variable_types(&site, &named, &mut collector.out.problems) {
            collector.declare(var, ty, place);
        }
    }
    collector.head(clause, head, values);
    clause.body.iter().for_each(|body| collector.goal(body));
}

/// What the discipline says of one clause.
#[derive(Default)]
pub(crate) struct Verdict {
    pub problems: Vec<Problem>,
    /// The overloads that the clause fits or, if none, the nearest.
    pub overloads: smallvec::SmallVec<[usize; 2]>,
    /// The goals, sorted, and the variables that have been reported, which need no second report.
    pub goals: Vec<TermId>,
    pub vars: Vec<VarId>,
}

#[derive(Default)]
pub(crate) struct Discipline {
    pub collected: Collected,
    solver: Solver,
}

impl Discipline {
    pub fn solve(
        &mut self,
        context: Context,
        id: ClauseId,
        head: Option<(&Declared, &Signature)>,
        swap: Option<(TermId, usize, usize)>,
        wanted: Wanted,
    ) -> Outcome {
        self.collected.clear();
        collect(context, id, head, Options { assumed: None, swap }, &mut self.collected);
        self.solver.solve(context.order, &self.collected.system, wanted)
    }

    /// A clause must fit one of its predicate's overloads.
    pub fn check(
        &mut self,
        context: Context,
        id: ClauseId,
        declared: Option<&Declared>,
    ) -> Verdict {
        let head = |overload: usize| declared.map(|it| (it, &it.signatures[overload]));
        let mut verdict = Verdict::default();
        let mut tried = Vec::new();
        for overload in 0..declared.map_or(1, |it| it.signatures.len()) {
            let outcome = self.solve(context, id, head(overload), None, Wanted::default());
            if outcome.failures.is_empty() {
                verdict.overloads.push(overload);
                verdict.problems = std::mem::take(&mut self.collected.problems);
            } else if verdict.overloads.is_empty() {
                let in_head = |origin: u32| {
                    matches!(self.collected.origins[origin as usize].basis, Basis::Head(..))
                };
                let distance: usize =
                    outcome.failures.iter().map(|it| if in_head(it.origin) { 2 } else { 1 }).sum();
                let mut failed = self.blame(context, id, head(overload), &outcome.failures);
                failed.overloads.push(overload);
                tried.push((distance, failed));
            }
        }
        if verdict.overloads.is_empty() {
            verdict = blame::nearest(declared, tried);
        }
        if context.order.take_exhausted() {
            let site = Site::new(context.program, id);
            let term = site.clause.head.or(site.clause.body);
            verdict.problems = term
                .map(|term| Kind::Limit(Limit::Order).at(site.place(term)))
                .into_iter()
                .collect();
        }
        verdict
    }
}
