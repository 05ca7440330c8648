//! The rules that read the analysis's observations. Each is asked in turn about an observation
//! that `quiet` lets through, and one goal gets at most one problem.

use super::{
    Facts, call_trace, doc_mismatch, format_arguments, handler, mixed_types, mode_mismatch,
    never_succeeds,
};
use super::{partial_call, quiet, suspicious, type_errors, unbound, unmatched_rule, wider_result};
use crate::analysis::{Clash, Event, Meeting, Observation, Overlap};
use crate::declarations::Context;
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Accident, Basis, Disagreement, Evidence, Problem};
use crate::index::Lowered;
use crate::ir::Site;
use crate::program::{Key, PredId};
use crate::source::Place;
use crate::tasks;
use crate::types::Order;
use rustc_hash::FxHashSet;

const RULES: &[fn(&Seen) -> Option<Problem>] = &[
    call_trace::check,
    doc_mismatch::check,
    partial_call::check,
    wider_result::check,
    type_errors::check,
    mixed_types::check,
    mode_mismatch::check,
    unbound::check,
    format_arguments::check,
    unmatched_rule::check,
    handler::check,
    suspicious::check,
    never_succeeds::check,
];

/// The clauses of one predicate, and the clauses in all, that explain an inferred type.
const CHAIN_WIDTH: usize = 3;
const CHAIN_LENGTH: usize = 6;

/// An observation where it stands.
#[derive(Clone, Copy)]
pub(super) struct Seen<'a> {
    pub facts: &'a Facts<'a>,
    pub context: Context<'a>,
    pub site: Site<'a>,
    pub observation: &'a Observation,
    /// It holds only for some call, and is the cause of what is reported there.
    pub is_cause: bool,
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let of_clause = |order: &Order, observations: &[Observation]| {
        let (mut problems, mut goals) = (Vec::<Problem>::new(), FxHashSet::default());
        let last_fault = observations.iter().rposition(Observation::is_fault);
        for (at, observation) in observations.iter().enumerate() {
            // What goes wrong with the term later says more.
            if matches!(observation.event, Event::Unevaluated { .. }) && last_fault > Some(at) {
                continue;
            }
            let seen = Seen::new(facts, order, observation, false);
            if !goals.contains(&observation.goal)
                && !quiet::is_quiet(&seen)
                && let Some(problem) = seen.problem()
            {
                goals.insert(observation.goal);
                // A call's own arguments are looked at after the goals that it runs, and say more.
                problems.pop_if(|last| last.place == problem.place);
                problems.push(problem);
            }
        }
        problems
    };
    let clauses = Vec::from_iter(facts.observations.chunk_by(|a, b| a.clause == b.clause));
    let of_chunk = |chunk: &[&[Observation]]| {
        let order = Order::new(&facts.lowered.declarations.hierarchy);
        Vec::from_iter(chunk.iter().flat_map(|it| of_clause(&order, it)))
    };
    tasks::chunks(&clauses, of_chunk).flatten().collect()
}

impl<'a> Seen<'a> {
    pub fn new(
        facts: &'a Facts<'a>,
        order: &'a Order<'a>,
        observation: &'a Observation,
        is_cause: bool,
    ) -> Self {
        let (Lowered { program, declarations, ir, .. }, site) =
            (facts.lowered, facts.lowered.site(observation.clause));
        order.look_from(declarations.view(program, site.home));
        Self {
            facts,
            context: Context { program, declarations, ir, order },
            site,
            observation,
            is_cause,
        }
    }

    pub fn problem(&self) -> Option<Problem> {
        RULES.iter().find_map(|rule| rule(self))
    }

    pub fn goal(&self) -> Place {
        self.site.place(self.observation.goal)
    }

    pub fn clash(&self) -> Option<&'a Clash> {
        if let Event::Clash(clash) = &self.observation.event { Some(clash) } else { None }
    }

    /// Whether the goal is a closure, which an empty list keeps from being called at all.
    pub fn is_in_closure(&self) -> bool {
        self.observation.position.is_in_closure && !self.is_cause
    }

    /// Whether the clause is checked against a declaration.
    pub fn is_declared(&self) -> bool {
        self.facts.declared.contains_key(&self.observation.clause)
    }

    pub fn disagreement(&self, code: Code, clash: &Clash) -> Disagreement {
        let mut it = Disagreement::new(code, clash.subject, clash.found, clash.wanted);
        it.swap = clash.swap;
        it.is_difference = clash.meeting == Meeting::Difference;
        it.accident = match clash.overlap {
            Overlap::OtherWays => Accident::OtherWay,
            Overlap::Ignored => Accident::Ignored,
            Overlap::None if self.is_in_closure() => Accident::Closure,
            _ => Accident::Value,
        };
        it.wanted_keys = self.context.order.expand(clash.wanted.ty).keys();
        if clash.is_written {
            it.functor = self.context.functors_near(self.site.terms, clash.at, clash.wanted.ty);
        }
        for basis in [clash.wanted.basis, clash.found.basis].into_iter().filter(|_| !self.is_cause)
        {
            if let Basis::Inferred(_, pred, arg) = basis {
                it.chain.extend(self.chain(pred, arg));
            }
        }
        it
    }

    /// The problem of a clash, under a code.
    pub fn report(&self, code: Code, clash: &Clash) -> Problem {
        self.disagreement(code, clash).at(self.site.place(clash.at))
    }

    /// Where the inferred type of an argument comes from. Nothing is recorded while inferring, so
    /// the few clauses that a report needs are interpreted again.
    fn chain(&self, pred: PredId, arg: u32) -> Vec<(Key, Evidence)> {
        let (lowered, mut chain, mut pending) = (self.facts.lowered, Vec::new(), vec![(pred, arg)]);
        for next in 0..CHAIN_LENGTH {
            let Some(&(pred, arg)) = pending.get(next).filter(|_| chain.len() < CHAIN_LENGTH)
            else {
                break;
            };
            let pred = lowered.program.pred(pred);
            let evidence = |&id| {
                let term =
                    lowered.ir.clause(id).head(&lowered.site(id)).nth(arg as usize)?.written()?;
                self.facts.analysis.type_at(self.context.order, id, None, term)
            };
            for evidence in pred.clauses.iter().take(CHAIN_WIDTH).filter_map(evidence) {
                if let Basis::Inferred(_, callee, arg) = evidence.basis {
                    pending.extend(Some((callee, arg)).filter(|it| !pending.contains(it)));
                }
                chain.extend((!evidence.ty.is_gradual()).then_some((pred.key, evidence)));
            }
        }
        chain
    }
}
