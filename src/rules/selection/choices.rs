//! What inference asks about a predicate's clauses. The rules report only what is certainly wrong;
//! these answers are `true` only where something certainly holds.

use super::effects::Effects;
use super::{Rivals, Subject, Unifier, uncovered};
use crate::declarations::Context;
use crate::program::{ClauseId, PredId};
use crate::rules::Facts;
use crate::syntax::{Term, TermId};
use crate::types::Ty;

/// The clauses, and the symbols of one head, within which the search for a missing case ends.
const ROWS: usize = 64;
const SYMBOLS: usize = 64;

pub(crate) struct Choices<'a> {
    facts: &'a Facts<'a>,
    context: Context<'a>,
    effects: Effects,
}

impl<'a> Choices<'a> {
    pub fn new(facts: &'a Facts<'a>, context: Context<'a>) -> Self {
        Self { facts, context, effects: Effects::of(facts) }
    }

    fn subject(&self, id: PredId) -> Subject<'_> {
        let Self { facts, context, ref effects } = *self;
        Subject { facts, context, effects, id, pred: context.program.pred(id) }
    }

    /// Whether a call runs the clauses that are written, in their order, and no others.
    pub fn runs_as_written(&self, pred: PredId) -> bool {
        self.subject(pred).runs_as_written()
    }

    /// Whether no later clause answers a call that one of the clauses at `uncut` has answered, if
    /// the inputs are ground.
    pub fn are_exclusive(&self, pred: PredId, inputs: &[bool], uncut: &[usize]) -> bool {
        let (subject, is_input) = (self.subject(pred), |at: usize| inputs[at]);
        let (clauses, rivals) = (&subject.pred.clauses, Rivals::of(&subject, is_input));
        uncut.iter().all(|&at| {
            let (mut later, is_whole) = rivals.near(at);
            later.retain(|&it| it > at);
            if later.is_empty() || !is_whole {
                return is_whole;
            }
            let unifier = &mut Unifier::new();
            subject.open(unifier, clauses[at], is_input, None).is_some_and(|own| {
                let excludes = |&it: &usize| {
                    subject.excludes(unifier, (own.inputs, &own.tests), clauses[it], is_input)
                };
                later.iter().all(excludes)
            })
        })
    }

    /// Whether every input of these types matches one of the heads. No head may repeat a variable
    /// among its inputs.
    pub fn cover(&self, heads: &[ClauseId], inputs: &[bool], types: &[Ty]) -> bool {
        let lowered = self.facts.lowered;
        let row = |&id: &ClauseId| {
            let site = lowered.site(id);
            let args = lowered.ir.clause(id).head(&site).zip(inputs);
            let row: Vec<_> =
                args.map(|(arg, &is_input)| arg.written().filter(|_| is_input)).collect();
            let parts = row.iter().flatten().flat_map(|&it| site.terms.subterms(it));
            let is_plain = |(count, term): (usize, TermId)| {
                let term = site.terms.get(term);
                count < SYMBOLS
                    && matches!(
                        term,
                        Term::Var(_)
                            | Term::Atom(_)
                            | Term::Integer(_)
                            | Term::Compound(_, [_, ..])
                    )
            };
            parts.enumerate().all(is_plain).then(|| (site.terms, row.clone()))
        };
        let rows = heads.iter().rev().take(ROWS).filter_map(row);
        uncovered(self.context.order, types, rows).is_none()
    }
}
