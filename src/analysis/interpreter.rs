//! The abstract interpreter: one clause, from its head to its exit, for one kind of call.

use super::narrow::Demand;
use super::observation::{Event, Observation, Position, Reason};
use super::pattern::{Part, Pattern};
use super::signatures::Application;
use super::state::{Answers, Cell, Free, Heap, Liveness, Ref, Refs, State};
use super::summary::{ClauseSummary, Commit};
use super::value::Value;
use super::{Analysis, Oracle};
use crate::constraints::Verdict;
use crate::declarations::{Authority, Context, Declared, Signature};
use crate::diagnostics::problem::Evidence;
use crate::ir::Site;
use crate::limits;
use crate::program::{ClauseId, ClauseKind, PredId};
use crate::syntax::{Term, TermId, VarId, atom};
use crate::types::{Order, Sense, Ty};

/// What a clause is called with.
#[derive(Clone, Copy)]
pub(super) enum Entry<'a> {
    /// Anything.
    General,
    Pattern(&'a Pattern),
    /// What one overload of its declaration allows. The discipline has judged it already.
    Declared(&'a Declared, &'a Signature, &'a Verdict),
    /// Anything, and its answers are the clauses that it asserts of this predicate.
    Asserts(PredId),
}

#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub clause: ClauseId,
    pub entry: Entry<'a>,
    /// A term whose type is wanted.
    pub probe: Option<TermId>,
    /// The types of all its variables are wanted.
    pub lists_variables: bool,
    /// The clause may change terms in place.
    pub mutates: bool,
    /// An earlier clause may have taken some of the calls, by a test.
    pub is_sifted: bool,
}

impl<'a> Task<'a> {
    pub fn new(clause: ClauseId, entry: Entry<'a>) -> Self {
        Self {
            clause,
            entry,
            probe: None,
            lists_variables: false,
            mutates: false,
            is_sifted: false,
        }
    }
}

pub(crate) struct Interpreted {
    pub summary: ClauseSummary,
    pub probed: Option<Evidence>,
    pub variables: Vec<Ty>,
}

/// Where the interpreter is.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub goal: TermId,
    pub position: Position,
    /// The goals of the scopes around this one, up to here, certainly succeed.
    pub is_reached: bool,
    /// A cut here commits the clause.
    pub is_transparent: bool,
    /// How many disjunctions it is in.
    pub forks: u32,
    /// The head of a `=>` rule is being matched, which binds nothing of the caller's.
    pub is_matching: bool,
    /// All the answers of the goals around it are gone through, as by `findall/3`.
    pub is_collecting: bool,
    /// The call whose plan is being run has a handler for the errors of wrong arguments.
    pub catches_errors: bool,
}

pub(super) struct Interpreter<'a> {
    pub analysis: &'a Analysis<'a>,
    pub oracle: &'a mut dyn Oracle,
    pub context: Context<'a>,
    pub site: Site<'a>,
    pub task: Task<'a>,
    pub heap: Heap<'a>,
    pub state: State,
    pub point: Point,
    /// The calls whose plans are being run.
    pub frames: Vec<Application<'a>>,
    /// The results of a declared head that are held to their types on exit.
    pub postponed: Vec<(Ref, Demand)>,
    pub out: Interpreted,
    steps: usize,
}

/// `None` if the clause takes more work than is allowed.
pub(super) fn interpret(
    analysis: &Analysis,
    order: &Order,
    task: Task,
    oracle: &mut dyn Oracle,
) -> Option<Interpreted> {
    let (lowered, site) = (analysis.lowered, analysis.lowered.site(task.clause));
    let (program, declarations, ir) = (lowered.program, lowered.declarations, lowered.ir);
    let clause = ir.clause(task.clause);
    let mut out = Interpreted { summary: ClauseSummary::NONE, probed: None, variables: Vec::new() };
    if let Entry::Pattern(pattern) = task.entry
        && let unmatched @ Some(_) = unmatched(&site, pattern)
    {
        out.summary.unmatched = unmatched;
        return Some(out);
    }
    let expects_error = site.clause.kind == ClauseKind::Test(true);
    let point = Point {
        goal: site.clause.head.or(site.clause.body)?,
        position: Position { expects_error, ..Position::default() },
        is_reached: true,
        is_transparent: true,
        forks: 0,
        is_matching: false,
        is_collecting: false,
        catches_errors: false,
    };
    let mut interpreter = Interpreter {
        analysis,
        oracle,
        context: Context { program, declarations, ir, order },
        site,
        task: Task { mutates: analysis.graph.mutates(lowered, task.clause), ..task },
        heap: Heap::new(site.terms),
        state: State::new(clause.vars),
        point,
        frames: Vec::new(),
        postponed: Vec::new(),
        out,
        steps: limits::ANALYSIS_STEPS + limits::ANALYSIS_STEPS_EACH * clause.size as usize,
    };
    order.seen_from(declarations.view(program, site.home), || interpreter.run());
    (interpreter.steps > 0 && !order.take_exhausted()).then_some(interpreter.out)
}

/// Why a head does not match a pattern, if their outermost symbols show it.
fn unmatched(site: &Site, pattern: &Pattern) -> Option<Reason> {
    let args = site.terms.children(site.clause.head?);
    let differs = |(&arg, at): (&TermId, usize)| match (site.terms.get(arg), pattern.parts[at]) {
        (Term::Atom(name), Part::Functor(other, 0)) => (name != other).then_some(Reason::Value),
        (Term::Compound(name, args), Part::Functor(other, arity)) if !args.is_empty() => {
            (name != other || args.len() != arity as usize).then_some(Reason::Type)
        }
        (Term::Atom(_) | Term::Integer(_), Part::Functor(..)) => Some(Reason::Type),
        _ => None,
    };
    args.iter().zip(pattern.starts()).filter_map(differs).max()
}

/// Whether a clause names an atom before its cut, and so may take calls that a later one cannot have.
fn picks_constant(site: &Site) -> bool {
    let terms = site.terms;
    let args = site.clause.head.into_iter().flat_map(|it| terms.children(it)).copied();
    let guard = site.clause.body.into_iter().flat_map(|it| terms.operands(it, atom::COMMA));
    let guard = guard
        .take_while(|&it| terms.atom(it) != Some(atom::CUT))
        .flat_map(|it| terms.children(it))
        .copied();
    let mut parts =
        args.chain(guard).flat_map(|it| terms.subterms(it)).take(limits::PATTERN_SYMBOLS);
    parts.any(|it| terms.atom(it).is_some_and(|it| it != atom::NIL))
}

impl<'a> Interpreter<'a> {
    fn run(&mut self) {
        let clause = self.context.ir.clause(self.site.id);
        let head: Refs = clause.head(&self.site).map(Ref::from).collect();
        let args = self.enter(&head);
        if self.task.is_sifted {
            self.sift();
        }
        self.out.summary.is_selective = head
            .iter()
            .any(|it| it.written().is_some_and(|term| self.site.terms.var(term).is_none()));
        self.sequence(clause.goals(), true);
        self.point.goal = self.site.clause.head.unwrap_or(self.point.goal);
        if let Entry::Declared(declared, signature, _) = self.task.entry {
            self.leave_declared(declared, signature, &head);
        }
        self.end_branch(0);
        if let Some(term) = self.task.probe.filter(|_| self.out.probed.is_none()) {
            self.out.probed = Some(self.evidence(Ref::Written(term), term));
        }
        if self.task.lists_variables && self.state.is_live() {
            self.out.variables = (0..clause.vars).map(|it| self.type_of(Ref::Var(it))).collect();
        }
        self.out.summary.only_throws = self.state.liveness == Liveness::Raised;
        self.out.summary.answers = self.state.answers;
        match self.task.entry {
            _ if !self.state.is_live() => {}
            Entry::Asserts(_) => {}
            Entry::Declared(..) => self.out.summary.exit = Some(Pattern::default()),
            Entry::General | Entry::Pattern(_) => {
                self.out.summary.doubt = self.state.doubt;
                self.out.summary.is_sifted = self.state.is_sifted;
                self.out.summary.exit = Some(self.exit_pattern(&args));
            }
        }
    }

    /// Unifies the head with what the clause is called with, and gives the caller's arguments.
    fn enter(&mut self, head: &[Ref]) -> Refs {
        match self.task.entry {
            Entry::Pattern(pattern) => {
                let args = self.build(pattern);
                self.point.is_matching = self.site.clause.kind.commits();
                self.point.position.is_test = true;
                for (&written, &given) in head.iter().zip(&args) {
                    if self.state.is_live() {
                        self.unification(given, written, Sense::Values);
                    }
                }
                (self.point.is_matching, self.point.position.is_test) = (false, false);
                if !self.state.is_live() {
                    let summary = &mut self.out.summary;
                    let reasons = summary
                        .endings
                        .drain(..)
                        .map(|at| summary.observations[at as usize].reason());
                    summary.unmatched =
                        reasons.chain(summary.unmatched).max().or(Some(Reason::Value));
                }
                return args;
            }
            Entry::Declared(declared, signature, verdict) => {
                self.enter_declared(declared, signature, verdict, head);
            }
            Entry::General | Entry::Asserts(_) => {
                let mut is_plain = true;
                for &arg in head {
                    is_plain &= self.is_unbound(arg);
                    self.forget(arg);
                }
                self.state.answers.is_certain = is_plain;
                self.site.test_goals().into_iter().for_each(|it| self.forget(Ref::Written(it)));
                let own = self.context.program.pred_of(self.site.id);
                let own = own.and_then(|pred| self.context.declarations.own(pred));
                if let Some(documented) = own.filter(|it| it.authority == Authority::Documented) {
                    self.point.position.is_test = true;
                    self.documented(documented, head, &[]);
                    self.point.position.is_test = false;
                }
            }
        }
        head.into()
    }

    /// Whether types are told apart as they are declared.
    pub fn is_strict(&self) -> bool {
        matches!(self.task.entry, Entry::Declared(..))
    }

    /// Whether the clause is followed for what one caller passes, and so only where that leads.
    pub fn is_specific(&self) -> bool {
        matches!(self.task.entry, Entry::Pattern(_))
    }

    pub fn sense(&self) -> Sense {
        if self.is_strict() { Sense::Nominal } else { Sense::Values }
    }

    pub fn order(&self) -> &'a Order<'a> {
        self.context.order
    }

    pub fn demand(&self, ty: Ty, basis: crate::diagnostics::problem::Basis) -> Demand {
        Demand::new(ty, basis, self.sense())
    }

    /// Spends one step; `false` when there is none left.
    pub fn step(&mut self) -> bool {
        self.steps = self.steps.saturating_sub(1);
        self.steps > 0
    }

    pub fn set(&mut self, var: VarId, cell: Cell) {
        // A variable that the discipline has reported fits everything.
        let cell =
            if self.is_blamed_var(var) { Cell::Free(Free::of(Value::UNKNOWN)) } else { cell };
        self.state.set(var, cell);
        if matches!(cell, Cell::Free(free) if free.value.is_mixed()) {
            let before = self.state.mixed.replace(self.heap.mixed.len() as u32);
            self.heap.mixed.push((var, before));
        }
        if self.point.forks > 0 {
            self.heap.trail.push(var);
        }
    }

    /// Notes something about the goal at hand.
    pub fn observe(&mut self, event: Event) -> u32 {
        let mut position = self.point.position;
        position.is_conditional = self.state.is_sifted;
        let observations = &mut self.out.summary.observations;
        observations.push(Observation {
            clause: self.site.id,
            goal: self.point.goal,
            position,
            event,
        });
        observations.len() as u32 - 1
    }

    /// Whether the goal at hand is wrong whatever is passed in, and has been noted for that.
    pub fn is_known_fault(&self) -> bool {
        self.oracle.is_faulty(self.site.id, self.point.goal)
    }

    /// The goal at hand has no answer, for this reason. Past a fault that does not depend on the
    /// call, the way goes on with less known, so that one mistake is found once.
    pub fn fail_with(&mut self, event: Event) {
        if self.is_known_fault() {
            if !self.is_specific() {
                self.observe(event);
            }
            return self.may_fail();
        }
        let observed = self.observe(event);
        if self.state.is_live() {
            self.out.summary.endings.push(observed);
        }
        self.fail();
    }

    /// The goal at hand most likely has no answer.
    pub fn doubt(&mut self, event: Event) {
        if !self.is_known_fault() {
            let observed = self.observe(event);
            self.state.doubt.get_or_insert(observed);
        } else if !self.is_specific() {
            self.observe(event);
        }
        self.may_fail();
    }

    /// Notes something that does not depend on the call.
    pub fn remark(&mut self, event: Event) {
        if !self.is_specific() {
            self.observe(event);
        }
    }

    pub fn fail(&mut self) {
        self.state.answers.is_certain = false;
        if self.state.is_live() {
            self.state.liveness = Liveness::Failed;
        }
    }

    /// The goal at hand never returns.
    pub fn throw(&mut self) {
        if self.state.is_live() {
            self.state.liveness = Liveness::Raised;
            self.out.summary.throws |= !self.point.position.is_guarded;
        }
    }

    /// Nothing is known of how many answers the goal at hand has.
    pub fn may_fail(&mut self) {
        self.count(Answers::UNKNOWN);
    }

    /// The goal at hand has so many answers.
    pub fn count(&mut self, answers: Answers) {
        self.state.answers = self.state.answers.then(answers);
        if !answers.is_certain {
            self.new_epoch();
        }
    }

    pub fn new_epoch(&mut self) {
        self.heap.epochs += 1;
        self.state.epoch = self.heap.epochs;
    }

    pub fn cut(&mut self) {
        self.state.answers.may_repeat = None;
        if self.point.is_transparent && self.state.is_live() {
            let is_certain = self.point.is_reached && self.state.answers.is_certain;
            let summary = &mut self.out.summary;
            summary.sifts |= self.state.is_sifted || !is_certain && picks_constant(&self.site);
            if summary.commit == Commit::Never && self.point.forks == 0 {
                summary.guard_may_fail = self.state.answers.may_fail.take();
            }
            summary.commit =
                summary.commit.max(if is_certain { Commit::Always } else { Commit::Maybe });
        }
    }

    /// A clause or branch that ends by raising an error is there for the cases that should not be.
    pub fn end_branch(&mut self, first_observation: usize) {
        if self.state.liveness == Liveness::Raised {
            let own = self.out.summary.observations[first_observation..].iter_mut();
            own.for_each(|it| it.position.is_defensive = true);
        }
    }

    /// Notes the type of the term that is asked about, if it is in this goal.
    pub fn watch(&mut self, goal: TermId) {
        if let Some(term) = self.task.probe.filter(|_| self.out.probed.is_none())
            && self.site.terms.span(goal).contains(self.site.terms.span(term))
        {
            let evidence = self.evidence(Ref::Written(term), term);
            self.out.probed = Some(evidence).filter(|it| !it.ty.is_gradual());
        }
    }
}
