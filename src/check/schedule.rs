//! The order in which clauses are checked: undeclared predicates by the components of the call
//! graph, callees first, and then everything else. Components at the same height are checked in
//! parallel, and see only the summaries below them, so the result does not depend on the threads.

use super::analysis::Analysis;
use super::summaries::{Summaries, Within};
use super::workspace::Progress;
use crate::constraints::Discipline;
use crate::declarations::{Authority, Role};
use crate::diagnostics::problem::{Basis, Evidence, Kind, Problem};
use crate::flow::{self, Followed, Inferences, Product, Row, Summary, Task};
use crate::index::Index;
use crate::program::walk::Site;
use crate::program::{ClauseId, PredId, Unit};
use crate::syntax::Atom;
use crate::types::Order;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex, PoisonError};

/// Clauses that one thread takes at a time.
const BATCH: usize = 256;

/// A component of this many predicates is shared among the threads.
const LARGE_COMPONENT: usize = 8;

/// What one thread keeps from clause to clause.
struct Worker<'a> {
    order: Order<'a>,
    discipline: Discipline,
    memory: flow::Memory,
}

pub(super) struct Checker<'a> {
    pub analysis: &'a Analysis,
    progress: &'a Progress,
    workers: Vec<Mutex<Worker<'a>>>,
    /// By file: it names a predicate that changes terms in place.
    mutable: Vec<bool>,
}

impl<'a> Checker<'a> {
    pub fn new(analysis: &'a Analysis, progress: &'a Progress) -> Self {
        let Analysis { program, declarations, .. } = analysis;
        let worker = |_| {
            Mutex::new(Worker {
                order: Order::new(&declarations.hierarchy),
                discipline: Discipline::default(),
                memory: Default::default(),
            })
        };
        let changes = |pred: &PredId| {
            declarations.own(*pred).is_some_and(|it| it.role(Role::Changed).is_some())
        };
        let built_ins = program.scope(program.system).preds.iter();
        let changers: FxHashSet<Atom> =
            built_ins.filter(|it| changes(it.1)).map(|it| it.0.name).collect();
        let is_mutable = |unit: &Arc<Unit>| unit.names.iter().any(|name| changers.contains(name));
        Self {
            analysis,
            progress,
            workers: (0..rayon::current_num_threads()).map(worker).collect(),
            mutable: program.units.iter().map(is_mutable).collect(),
        }
    }

    /// A task must not start parallel work, since its thread could then take another while it waits.
    fn work<T>(&self, task: impl FnOnce(&mut Worker<'a>) -> T) -> T {
        let own = &self.workers[rayon::current_thread_index().unwrap_or(0) % self.workers.len()];
        task(&mut own.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Runs a task for each predicate of a component, by its position there.
    fn each<T: Send>(
        &self,
        component: &[PredId],
        task: impl Fn(&mut Worker<'a>, usize) -> T + Sync,
    ) -> Vec<T> {
        let (positions, run) = (0..component.len(), |at| self.work(|worker| task(worker, at)));
        if component.len() < LARGE_COMPONENT {
            return positions.map(run).collect();
        }
        positions.into_par_iter().with_max_len(2).map(run).collect()
    }

    pub fn run(&self, index: &Index) -> (Summaries, Vec<Problem>) {
        let program = &self.analysis.program;
        let lowered = self.analysis.lowered();
        let own = |id| program.pred_of(id).filter(|&it| lowered.is_inferred(it));
        let edges = index.calls.edges.iter().filter(|it| lowered.is_inferred(it.1));
        let roots = lowered.reported_clauses().filter_map(own).map(|it| (None, it));
        let calls: Vec<_> = edges.map(|&(id, callee)| (own(id), callee)).chain(roots).collect();
        let summaries = Summaries::order(program.preds.len(), &calls);
        let counts = self.analysis.reported_parts().map(|it| program.unit(it.file).clauses.len());
        self.progress.done.store(0, Ordering::Relaxed);
        self.progress.total.store(counts.sum(), Ordering::Relaxed);
        let mut problems = Vec::new();
        let height = |component: &Vec<PredId>| summaries.heights[component[0] as usize];
        for level in summaries.components.chunk_by(|a, b| height(a) == height(b)) {
            let infer = |batch: &[Vec<PredId>]| {
                batch.iter().flat_map(|it| self.infer(it, &summaries)).collect::<Vec<_>>()
            };
            let batches = level.par_chunks(level.len().div_ceil(64)).with_max_len(1);
            problems.extend(batches.map(infer).collect::<Vec<_>>().into_iter().flatten());
        }
        let takes_modules =
            |pred| lowered.declarations.own(pred).is_some_and(|it| it.takes_modules());
        let with_modules: FxHashSet<ClauseId> =
            index.calls.edges.iter().filter(|it| takes_modules(it.1)).map(|it| it.0).collect();
        let check = |batch: &[ClauseId]| {
            let mut problems = Vec::new();
            self.work(|worker| self.check(worker, batch, &summaries, &with_modules, &mut problems));
            self.progress.done.fetch_add(batch.len(), Ordering::Relaxed);
            problems
        };
        problems.extend(self.analysis.in_batches(BATCH, check).into_iter().flatten());
        self.explain(&mut problems, &summaries);
        (summaries, problems)
    }

    fn follow(
        &self,
        worker: &mut Worker<'a>,
        id: ClauseId,
        pred: Option<PredId>,
        inferences: &dyn Inferences,
        wanted: Product,
    ) -> Followed {
        let declared = pred.and_then(|pred| self.analysis.declarations.own(pred));
        let task = Task {
            clause: id,
            declared,
            verdict: None,
            inferences,
            mutable: self.mutable[id.part.file as usize],
            wanted,
        };
        flow::follow(self.analysis.context(&worker.order, id.part.scope), task, &mut worker.memory)
    }

    /// A first pass takes the calls within the component as not known. The clauses that have such
    /// calls are then followed again, with what the first pass found.
    fn infer(&self, component: &[PredId], summaries: &Summaries) -> Vec<Problem> {
        let program = &self.analysis.program;
        let first = Within { summaries, component, found: &[] };
        let clauses = |at: usize| program.pred(component[at]).clauses.iter();
        let mut all: Vec<Vec<Followed>> = self.each(component, |worker, at| {
            clauses(at)
                .map(|&id| self.follow(worker, id, Some(component[at]), &first, Product::Row))
                .collect()
        });
        let summarise = |order: &Order, pred: PredId, followed: &[Followed]| {
            let (pred, rows) = (program.pred(pred), followed.iter().filter_map(|it| it.row));
            if followed.len() > 32 || !followed.iter().any(|it| it.is_recursive) {
                return Summary::new(order, pred.key, rows);
            }
            let mut rows: Vec<(Site, Row)> =
                pred.clauses.iter().map(|&id| Site::new(program, id)).zip(rows).collect();
            Row::close_recursion(order, pred.key, &mut rows);
            Summary::new(order, pred.key, rows.into_iter().map(|it| it.1))
        };
        if all.iter().flatten().any(|it| it.is_recursive) {
            let found = self
                .each(component, |worker, at| summarise(&worker.order, component[at], &all[at]));
            let second = Within { found: &found, ..first };
            let again: Vec<Vec<Followed>> = self.each(component, |worker, at| {
                let recursive = clauses(at).zip(&all[at]).filter(|(_, it)| it.is_recursive);
                recursive
                    .map(|(&id, _)| {
                        self.follow(worker, id, Some(component[at]), &second, Product::Row)
                    })
                    .collect()
            });
            let recursive = all.iter_mut().flatten().filter(|it| it.is_recursive);
            for (it, new) in recursive.zip(again.into_iter().flatten()) {
                *it = Followed { is_recursive: true, ..new };
            }
        }
        if let (&[pred], [followed]) = (component, &mut all[..]) {
            self.work(|worker| self.check_base_cases(worker, pred, followed, first));
        }
        self.each(component, |worker, at| {
            let pred = component[at];
            summaries.all[pred as usize]
                .get_or_init(|| Box::new(summarise(&worker.order, pred, &all[at])));
        });
        all.into_iter().flatten().flat_map(|it| it.problems).collect()
    }

    /// The first answer of a recursive clause is made from an answer of a base case. If the only such
    /// clause cannot use what the base cases give, it never succeeds.
    fn check_base_cases(
        &self,
        worker: &mut Worker<'a>,
        id: PredId,
        followed: &mut [Followed],
        within: Within,
    ) {
        let pred = self.analysis.program.pred(id);
        let mut recursive =
            followed.iter().enumerate().filter(|(_, it)| it.is_recursive).map(|(at, _)| at);
        let (Some(only), None) = (recursive.next(), recursive.next()) else { return };
        if followed[only].has_branches || !followed[only].problems.is_empty() || followed.len() < 2
        {
            return;
        }
        let base = [Summary::new(
            &worker.order,
            pred.key,
            followed.iter().filter(|it| !it.is_recursive).filter_map(|it| it.row),
        )];
        let mut problems = self
            .follow(
                worker,
                pred.clauses[only],
                Some(id),
                &Within { found: &base, ..within },
                Product::Nothing,
            )
            .problems;
        problems.retain(|problem| match &problem.kind {
            Kind::Disagreement(it) => matches!((it.found.basis, it.wanted.basis), (Basis::Inferred(_, from, _), Basis::Argument(..)) if from == id),
            _ => false,
        });
        followed[only].problems = problems;
    }

    /// A declared clause gets the discipline, and then the flow for what that lets through. It is
    /// also added to `survey`, if there is one.
    fn check(
        &self,
        worker: &mut Worker<'a>,
        clauses: &[ClauseId],
        summaries: &Summaries,
        with_modules: &FxHashSet<ClauseId>,
        problems: &mut Vec<Problem>,
    ) {
        let Analysis { program, declarations, .. } = self.analysis;
        let mut judged = Vec::with_capacity(clauses.len());
        for &id in clauses {
            let (pred, clause) = (program.pred_of(id), program.clause(id));
            let own = pred.and_then(|pred| declarations.own(pred));
            let declared = own.filter(|it| it.authority == Authority::Checked);
            if own.is_some_and(|it| matches!(it.authority, Authority::Trusted | Authority::Prelude))
            {
                continue;
            }
            if declared.is_some() || clause.typing.is_some() || with_modules.contains(&id) {
                let context = self.analysis.context(&worker.order, id.part.scope);
                let mut verdict = worker.discipline.check(context, id, declared);
                // In a fact there is nothing for a value to flow through.
                match declared.filter(|_| clause.body.is_some()) {
                    Some(declared) => judged.push((id, declared, verdict)),
                    None => problems.append(&mut verdict.problems),
                }
            } else if !pred.is_some_and(|pred| self.analysis.lowered().is_inferred(pred)) {
                let mut followed = self.follow(worker, id, pred, summaries, Product::Nothing);
                problems.append(&mut followed.problems);
            }
        }
        for (id, declared, verdict) in &mut judged {
            let context = self.analysis.context(&worker.order, id.part.scope);
            let warnings = verdict.overloads.iter().map(|&overload| {
                let task = Task {
                    clause: *id,
                    declared: Some(declared),
                    verdict: Some((overload, verdict)),
                    inferences: summaries,
                    mutable: self.mutable[id.part.file as usize],
                    wanted: Product::Nothing,
                };
                flow::follow(context, task, &mut worker.memory).problems
            });
            let is_limited = verdict.problems.iter().any(|it| matches!(it.kind, Kind::Limit(_)));
            if !is_limited && let Some(mut fewest) = warnings.min_by_key(Vec::len) {
                problems.append(&mut fewest);
            }
            problems.append(&mut verdict.problems);
        }
    }

    /// What a clause says of a term, with every summary at hand.
    pub fn evidence(
        &self,
        id: ClauseId,
        summaries: &Summaries,
        wanted: Product,
    ) -> Option<Evidence> {
        let (pred, declared) =
            (self.analysis.program.pred_of(id), self.analysis.checked_declaration(id));
        self.work(|worker| {
            let Some(declared) = declared else {
                return self.follow(worker, id, pred, summaries, wanted).evidence;
            };
            let context = self.analysis.context(&worker.order, id.part.scope);
            let verdict = worker.discipline.check(context, id, Some(declared));
            let overload = verdict.overloads.first().copied().unwrap_or(0);
            let task = Task {
                clause: id,
                declared: Some(declared),
                verdict: Some((overload, &verdict)),
                inferences: summaries,
                mutable: false,
                wanted,
            };
            flow::follow(context, task, &mut worker.memory).evidence
        })
    }
}
