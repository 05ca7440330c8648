//! Branches: each is followed from the same state and undone, and then what they came to is joined.

use super::Flow;
use super::store::{Cell, Link};
use crate::diagnostics::problem::Evidence;
use crate::program::walk::Arg;
use crate::syntax::TermId;
use crate::types::{Has, Ty};
use smallvec::SmallVec;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Liveness {
    Live,
    Failed,
    Raised,
}

/// What a branch left in a cell: as it was, and as a type alone.
struct End {
    cell: u32,
    raw: Cell,
    found: Evidence,
    doc: bool,
}

pub(super) struct Fork {
    start: usize,
    branch: usize,
    findings: usize,
    liveness: Liveness,
    live: usize,
    all_raise: bool,
    ends: Vec<End>,
}

impl Flow<'_> {
    /// Runs `inner`, and keeps of it only that its variables may have been bound.
    pub(super) fn run_apart(&mut self, inner: impl FnOnce(&mut Self)) {
        let mut fork = self.open_fork();
        self.open_branch(&mut fork);
        inner(self);
        self.withdraw_if_defensive(fork.findings);
        let changed: SmallVec<[u32; 16]> =
            self.store.trail[fork.start..].iter().map(|it| it.0).collect();
        self.store.undo(fork.start);
        self.store.forks -= 1;
        self.liveness = fork.liveness;
        changed.into_iter().for_each(|cell| self.touch_cell(cell));
    }

    pub(super) fn open_fork(&mut self) -> Fork {
        self.store.forks += 1;
        self.out.has_branches = true;
        let (start, findings) = (self.store.trail.len(), self.findings.len());
        Fork {
            start,
            branch: start,
            findings,
            liveness: self.liveness,
            live: 0,
            all_raise: true,
            ends: Vec::new(),
        }
    }

    pub(super) fn open_branch(&mut self, fork: &mut Fork) {
        (fork.branch, fork.findings, self.liveness) =
            (self.store.trail.len(), self.findings.len(), Liveness::Live);
    }

    pub(super) fn close_branch(&mut self, fork: &mut Fork) {
        self.withdraw_if_defensive(fork.findings);
        self.may_raise |= self.liveness == Liveness::Raised;
        fork.all_raise &= self.liveness == Liveness::Raised;
        if self.liveness == Liveness::Live {
            let mut changed: SmallVec<[u32; 16]> =
                self.store.trail[fork.start..].iter().map(|it| it.0).collect();
            changed.sort_unstable();
            changed.dedup();
            for cell in changed {
                self.read_doc = false;
                let found = self.evidence_of(Arg::Slot(cell), None);
                fork.ends.push(End { cell, raw: self.store.get(cell), found, doc: self.read_doc });
            }
            fork.live += 1;
        }
        self.store.undo(fork.branch);
    }

    pub(super) fn close_fork(&mut self, mut fork: Fork) {
        self.store.undo(fork.start);
        self.store.forks -= 1;
        self.liveness = match fork.liveness {
            Liveness::Live if fork.live == 0 => {
                if fork.all_raise {
                    Liveness::Raised
                } else {
                    Liveness::Failed
                }
            }
            liveness => liveness,
        };
        if fork.live == 1 {
            return fork.ends.iter().for_each(|end| self.store.set(end.cell, end.raw));
        }
        fork.ends.sort_by_key(|end| end.cell);
        for ends in fork.ends.chunk_by(|a, b| a.cell == b.cell) {
            let (cell, before) = (ends[0].cell, self.store.get(ends[0].cell));
            let is_joined = before.link == Link::Free && !before.loose;
            let ways = (is_joined && self.strict && before.ty.has(Has::GRADUAL))
                .then(|| self.ways_of(ends))
                .flatten();
            if !is_joined || ends.len() < fork.live {
                self.touch_cell(cell);
                ways.into_iter()
                    .for_each(|_| self.store.set(cell, Cell { ways, ..self.store.get(cell) }));
                continue;
            }
            let ty =
                ends.iter().fold(Ty::NEVER, |all, end| self.context.order.join(all, end.found.ty));
            let doc = ends.iter().any(|end| end.doc);
            // A declared type says more to the reader than a union of its parts.
            let is_declared = self.strict && !before.input && !before.ty.has(Has::GRADUAL);
            let is_new = ty != before.ty && !(is_declared && ty.has(Has::LITERAL));
            let why = ends
                .iter()
                .map(|end| end.raw.why)
                .find(|&why| why != before.why)
                .unwrap_or(before.why);
            let joined = if is_new { Cell { ty, doc, why, ..before } } else { before };
            self.store.set(cell, Cell { output: false, ways, ..joined });
        }
    }

    /// The types that a variable has at the ends of some branches, if they differ.
    fn ways_of(&mut self, ends: &[End]) -> Option<u32> {
        let mut ways = SmallVec::<[Evidence; 2]>::new();
        for end in ends.iter().filter(|end| !end.doc) {
            let inner = end.raw.ways.map(|at| &self.store.ways[at as usize][..]);
            for way in inner.unwrap_or(std::slice::from_ref(&end.found)) {
                let is_new = !way.ty.is_gradual()
                    && way.at != Default::default()
                    && ways.len() < 8
                    && ways.iter().all(|it| it.ty != way.ty);
                ways.extend(is_new.then_some(*way));
            }
        }
        (!ways.is_empty()).then(|| {
            self.store.ways.push(ways);
            self.store.ways.len() as u32 - 1
        })
    }

    /// A test on the variables of a term has told the ways apart, or may have.
    pub(super) fn forget_ways(&mut self, term: TermId) {
        let terms = self.site.terms;
        for var in terms
            .subterms(term)
            .filter_map(|it| terms.var(it))
            .take(if self.store.ways.is_empty() { 0 } else { 64 })
        {
            let root = self.store.root(var);
            if self.store.get(root).ways.is_some() {
                self.store.set(root, Cell { ways: None, ..self.store.get(root) });
            }
        }
    }
}
