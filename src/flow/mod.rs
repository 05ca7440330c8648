//! What each variable can hold, followed left to right through a clause. Every type here is an
//! upper bound: if the goals so far succeed, the term is of that type or is still unbound. So two
//! disjoint types mean a goal that cannot succeed, and what is not known means nothing.
//!
//! The same pass gives an undeclared predicate its [`Summary`], and checks the clauses of
//! undeclared predicates against the declarations that they call.

mod accidents;
mod branches;
mod calls;
mod constrain;
mod elements;
mod format;
mod instances;
mod mixed;
mod old;
mod overloads;
mod partial;
mod report;
mod store;
mod summary;
mod type_of;
mod unify;

pub(crate) use summary::{Row, Summary};

use crate::constraints::Verdict;
use crate::declarations::{Authority, Context, Declared, Mode, Signature, constants};
use crate::diagnostics::problem::{Basis, Evidence, Kind, Limit, Problem};
use crate::limits;
use crate::program::walk::{self, Arg, Site};
use crate::program::{ClauseId, ClauseKind, PredId};
use crate::syntax::TermId;
use crate::types::{Has, Sense, Types};
use branches::Liveness;
use constrain::Demand;
use store::Store;

/// What is known of an undeclared predicate at the time of a call.
pub(crate) enum Knowledge<'a> {
    Inferred(&'a Summary),
    /// It is in the component being inferred, and has no summary yet.
    Pending,
    Nothing,
}

pub(crate) trait Inferences {
    fn of(&self, pred: PredId) -> Knowledge<'_>;
}

/// One clause to follow.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub clause: ClauseId,
    pub declared: Option<&'a Declared>,
    /// The overload that the clause fits, and what the discipline has already reported.
    pub verdict: Option<(usize, &'a Verdict)>,
    pub inferences: &'a dyn Inferences,
    /// The clause's file changes terms in place, so a compound's arguments do not stay as written.
    pub mutable: bool,
    pub wanted: Product,
}

/// What is wanted besides the problems.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Product {
    Nothing,
    Row,
    /// Why this argument of the head has its type.
    Evidence(usize),
    /// The type of this term once its goal has run.
    TypeOf(TermId),
}

#[derive(Default)]
pub(crate) struct Followed {
    pub problems: Vec<Problem>,
    pub row: Option<Row>,
    pub evidence: Option<Evidence>,
    /// It called a predicate whose summary was pending.
    pub is_recursive: bool,
    pub has_branches: bool,
}

/// Working memory, used again for each clause.
#[derive(Default)]
pub(crate) struct Memory {
    store: Store,
    work: Vec<constrain::Part>,
}

struct Flow<'a> {
    context: Context<'a>,
    site: Site<'a>,
    task: Task<'a>,
    store: &'a mut Store,
    work: &'a mut Vec<constrain::Part>,
    /// The clause is of a declared predicate, so types are told apart as declared.
    strict: bool,
    /// The code expects a type error here.
    muted: bool,
    liveness: Liveness,
    /// Some branch has ended by raising an error.
    may_raise: bool,
    calls_itself: bool,
    steps: usize,
    /// Each with whether it is withdrawn if its branch turns out to only raise an error.
    findings: Vec<(Problem, bool)>,
    /// The goal being followed has been reported.
    reported: bool,
    /// A type that was read since this was last cleared rests on a PlDoc comment.
    read_doc: bool,
    out: Followed,
}

pub(crate) fn follow<'a>(context: Context<'a>, task: Task<'a>, memory: &'a mut Memory) -> Followed {
    let site = Site::new(context.program, task.clause);
    memory.store.reset(site.clause.vars);
    let length = site.unit.sentence(site.clause.sentence).span.range().len();
    let mut flow = Flow {
        context,
        site,
        task,
        store: &mut memory.store,
        work: &mut memory.work,
        strict: task.verdict.is_some(),
        muted: site.clause.kind == ClauseKind::Test(true),
        liveness: Liveness::Live,
        may_raise: false,
        calls_itself: false,
        steps: limits::FLOW_STEPS + limits::FLOW_STEPS_EACH * length,
        findings: Vec::new(),
        reported: false,
        read_doc: false,
        out: Followed::default(),
    };
    flow.head();
    walk::body(&mut flow);
    flow.finish()
}

impl Flow<'_> {
    fn sense(&self) -> Sense {
        if self.strict { Sense::Nominal } else { Sense::Values }
    }

    fn head(&mut self) {
        let blamed = self.task.verdict.into_iter().flat_map(|(_, verdict)| &verdict.vars);
        blamed.for_each(|&var| self.store.loosen(var));
        let Some(head) = self.site.clause.head else { return };
        let args = self.site.terms.children(head);
        match (self.task.declared, self.task.verdict) {
            (Some(declared), Some((overload, _))) => self.declared_head(declared, overload, head),
            (Some(declared), None) if declared.authority == Authority::Documented => {
                self.site.testing = true;
                self.documented(
                    declared,
                    head,
                    &args.iter().map(|&it| Arg::Term(it)).collect::<walk::Args>(),
                );
                self.site.testing = false;
            }
            _ => self.touch(Arg::Term(head)),
        }
        self.reported = false;
        self.watch(head);
    }

    /// The head has its declared types. Where it does not fit them, the discipline has said so.
    fn declared_head(&mut self, declared: &Declared, overload: usize, head: TermId) {
        let args = self.site.terms.children(head);
        let signature = &declared.signatures[overload];
        let values = constants(signature);
        for (index, (&term, &ty)) in args.iter().zip(signature.scheme.args()).enumerate() {
            let ty = ty.substitute(&values).erase(Has::MODULE);
            let basis = Basis::Head(declared.key, signature.place_of(index));
            _ = self.constrain_argument(
                Arg::Term(term),
                term,
                Demand::new(ty, basis, Sense::Nominal),
            );
            match signature.mode(index) {
                Mode::In if ty == self.context.order.hierarchy.basics.term => {
                    self.mark_any_input(term, basis)
                }
                Mode::In => self.mark_inputs(term),
                Mode::Out => self.mark_output(term),
                Mode::Any => {}
            }
        }
        if self.site.clause.typing.is_some() {
            self.declared_variables(signature, head, values);
        }
        if !signature.modes.is_empty() {
            self.exclude_earlier_clauses(signature, args);
        }
    }

    fn declared_variables(&mut self, signature: &Signature, head: TermId, values: Types) {
        let named: Vec<_> = signature.scheme.params.iter().map(|it| it.name).zip(values).collect();
        for (var, ty, place) in self.context.typing(&self.site, &named, &mut Vec::new()) {
            _ = self.constrain(
                Arg::Slot(var),
                head,
                Demand::new(ty.erase(Has::MODULE), Basis::Vars(place), Sense::Nominal),
            );
        }
    }

    /// Notes the type of the term that an editor asks about, if it is in this goal.
    fn watch(&mut self, goal: TermId) {
        if let Product::TypeOf(term) = self.task.wanted
            && self.out.evidence.is_none()
            && self.site.terms.span(goal).contains(self.site.terms.span(term))
        {
            self.out.evidence = Some(self.evidence(term)).filter(|it| !it.ty.is_gradual());
        }
    }

    fn finish(mut self) -> Followed {
        self.withdraw_if_defensive(0);
        let head = self.site.clause.head;
        match (self.task.wanted, head) {
            (Product::Row, Some(head)) => self.out.row = Some(self.row(head)),
            (Product::Evidence(arg), Some(head)) if self.liveness != Liveness::Raised => {
                self.out.evidence = Some(self.evidence(self.site.terms.children(head)[arg]));
            }
            (Product::TypeOf(term), _) if self.out.evidence.is_none() => {
                self.out.evidence = Some(self.evidence(term))
            }
            _ => {}
        }
        if !self.findings.is_empty() {
            self.out.problems = self.findings.drain(..).map(|finding| finding.0).collect();
        }
        let exhausted = self.context.order.take_exhausted();
        if let Some(term) = head.or(self.site.clause.body).filter(|_| exhausted || self.steps == 0)
        {
            self.out.problems = vec![
                Kind::Limit(if exhausted { Limit::Order } else { Limit::Flow })
                    .at(self.site.place(term)),
            ];
        }
        self.out
    }

    /// Spends one step; `false` when there is none left.
    fn step(&mut self) -> bool {
        self.steps = self.steps.saturating_sub(1);
        self.steps > 0
    }
}
