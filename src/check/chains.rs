//! Where an inferred type came from. Nothing is recorded while inferring: the few clauses that a
//! report needs are followed again.

use super::schedule::Checker;
use super::summaries::Summaries;
use crate::diagnostics::problem::{Basis, Evidence, Kind, Problem};
use crate::flow::Product;
use crate::program::{Key, PredId};
use rustc_hash::FxHashMap;

/// The clauses of one predicate, and the predicates in turn, that explain an inferred type.
const CHAIN_WIDTH: usize = 3;
const CHAIN_LENGTH: usize = 6;

impl Checker<'_> {
    /// Gives each report that rests on inference the clauses that its type came from.
    pub fn explain(&self, problems: &mut [Problem], summaries: &Summaries) {
        let mut known: FxHashMap<(PredId, u32), Vec<(Key, Evidence)>> = FxHashMap::default();
        for problem in problems.iter_mut().filter(|it| self.analysis.is_reported(it.place.file)) {
            let Kind::Disagreement(it) = &mut problem.kind else { continue };
            for basis in [it.wanted.basis, it.found.basis] {
                if let Basis::Inferred(_, pred, arg) | Basis::Examined(_, pred, arg) = basis {
                    it.chain.extend_from_slice(
                        known
                            .entry((pred, arg))
                            .or_insert_with(|| self.chain(pred, arg, summaries)),
                    );
                }
            }
        }
    }

    fn chain(&self, pred: PredId, arg: u32, summaries: &Summaries) -> Vec<(Key, Evidence)> {
        let mut chain = Vec::new();
        let mut pending = vec![(pred, arg)];
        let mut next = 0;
        while let Some(&(pred, arg)) = pending.get(next).filter(|_| chain.len() < CHAIN_LENGTH) {
            let pred = self.analysis.program.pred(pred);
            for evidence in pred
                .clauses
                .iter()
                .take(CHAIN_WIDTH)
                .filter_map(|&id| self.evidence(id, summaries, Product::Evidence(arg as usize)))
            {
                if let Basis::Inferred(_, callee, arg) = evidence.basis {
                    pending.extend(Some((callee, arg)).filter(|it| !pending.contains(it)));
                }
                chain.extend((!evidence.ty.is_gradual()).then_some((pred.key, evidence)));
            }
            next += 1;
        }
        chain
    }
}
