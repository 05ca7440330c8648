//! The clauses that no summary covers. A declared clause gets the discipline, and then the
//! interpreter for what that lets through. A directive, or a clause of an open predicate, gets
//! just the interpreter.

use super::progress::Progress;
use crate::analysis::{Analysis, Observation};
use crate::constraints::Discipline;
use crate::declarations::{Authority, Context};
use crate::diagnostics::problem::{Evidence, Kind, Limit, Problem};
use crate::index::{Index, Lowered};
use crate::program::ClauseId;
use crate::rules::DeclaredClauses;
use crate::syntax::TermId;
use crate::tasks;
use crate::types::Order;
use rustc_hash::FxHashSet;

#[derive(Default)]
pub(super) struct Examined {
    pub problems: Vec<Problem>,
    pub observations: Vec<Observation>,
    pub declared: DeclaredClauses,
    /// The goals of undeclared clauses that the discipline has reported.
    blamed: FxHashSet<(ClauseId, TermId)>,
}

struct Examiner<'a> {
    lowered: Lowered<'a>,
    analysis: &'a Analysis<'a>,
    order: &'a Order<'a>,
    /// The clauses that call a predicate whose types depend on a module.
    with_modules: &'a FxHashSet<ClauseId>,
    discipline: Discipline,
    out: Examined,
}

pub(super) fn examine(
    lowered: Lowered,
    index: &Index,
    analysis: &Analysis,
    progress: &Progress,
) -> Examined {
    let takes_modules = |pred| lowered.declarations.own(pred).is_some_and(|it| it.takes_modules());
    let with_modules =
        &index.calls.edges.iter().filter(|it| takes_modules(it.1)).map(|it| it.0).collect();
    let clauses: Vec<ClauseId> = lowered.reported_clauses().collect();
    progress.start(clauses.len());
    let examine_chunk = |chunk: &[ClauseId]| {
        let order = &Order::new(&lowered.declarations.hierarchy);
        let (discipline, out) = Default::default();
        let mut examiner = Examiner { lowered, analysis, order, with_modules, discipline, out };
        chunk.iter().for_each(|&id| examiner.clause(id));
        progress.advance(chunk.len());
        examiner.out
    };
    let mut all = Examined::default();
    for part in tasks::chunks(&clauses, examine_chunk) {
        all.problems.extend(part.problems);
        all.observations.extend(part.observations);
        all.declared.extend(part.declared);
        all.blamed.extend(part.blamed);
    }
    all.problems.extend(analysis.too_hard().filter_map(|id| too_hard(lowered, id)));
    let is_due = |it: &&Observation| {
        lowered.is_reported(it.clause.part.file) && !all.blamed.contains(&(it.clause, it.goal))
    };
    all.observations.extend(analysis.observations().filter(is_due).cloned());
    all
}

fn too_hard(lowered: Lowered, id: ClauseId) -> Option<Problem> {
    let site = lowered.site(id);
    Some(Kind::Limit(Limit::Analysis).at(site.place(site.clause.head.or(site.clause.body)?)))
}

fn context<'a>(lowered: Lowered<'a>, order: &'a Order<'a>, id: ClauseId) -> Context<'a> {
    let Lowered { program, declarations, ir, .. } = lowered;
    order.look_from(declarations.view(program, id.part.scope));
    Context { program, declarations, ir, order }
}

impl Examiner<'_> {
    fn clause(&mut self, id: ClauseId) {
        let (lowered, analysis, order) = (self.lowered, self.analysis, self.order);
        let pred = lowered.program.pred_of(id);
        let own = pred.and_then(|pred| lowered.declarations.own(pred));
        let Some(declared) = own.filter(|it| it.authority != Authority::Documented) else {
            return self.undeclared(id, pred.is_some_and(|it| analysis.covers(it)));
        };
        if declared.authority != Authority::Checked {
            return;
        }
        let mut verdict = self.discipline.check(context(lowered, order, id), id, Some(declared));
        let is_limited = verdict.problems.iter().any(|it| matches!(it.kind, Kind::Limit(_)));
        self.out.problems.append(&mut verdict.problems);
        if is_limited {
            return;
        }
        let interpreted = |&overload: &usize| {
            Some((
                overload,
                analysis.clause(order, id, Some((declared, overload, &verdict)))?.summary,
            ))
        };
        match verdict
            .overloads
            .iter()
            .filter_map(interpreted)
            .min_by_key(|it| it.1.observations.len())
        {
            Some((overload, mut summary)) => {
                self.out.observations.append(&mut summary.observations);
                self.out.declared.insert(id, (overload, Box::new(summary)));
            }
            None => self.out.problems.extend(too_hard(lowered, id)),
        }
    }

    fn undeclared(&mut self, id: ClauseId, is_covered: bool) {
        let (lowered, order) = (self.lowered, self.order);
        if lowered.program.clause(id).typing.is_some() || self.with_modules.contains(&id) {
            let mut verdict = self.discipline.check(context(lowered, order, id), id, None);
            self.out.blamed.extend(verdict.goals.iter().map(|&goal| (id, goal)));
            self.out.problems.append(&mut verdict.problems);
        } else if !is_covered {
            match self.analysis.clause(order, id, None) {
                Some(mut it) => self.out.observations.append(&mut it.summary.observations),
                None => self.out.problems.extend(too_hard(lowered, id)),
            }
        }
    }
}

/// The type of a term of a clause, declared or not.
pub(super) fn type_at(
    lowered: Lowered,
    analysis: &Analysis,
    id: ClauseId,
    term: TermId,
) -> Option<Evidence> {
    let order = Order::new(&lowered.declarations.hierarchy);
    let own = lowered.program.pred_of(id).and_then(|pred| lowered.declarations.own(pred));
    let Some(declared) = own.filter(|it| it.authority == Authority::Checked) else {
        return analysis.type_at(&order, id, None, term);
    };
    let verdict = Discipline::default().check(context(lowered, &order, id), id, Some(declared));
    let overload = verdict.overloads.first().copied().unwrap_or(0);
    analysis.type_at(&order, id, Some((declared, overload, &verdict)), term)
}
