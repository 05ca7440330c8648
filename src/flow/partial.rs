//! `partial-call`. An argument declared `+T` is bound and may be any `T`, so for it, and only for
//! it, a test that fails takes something away: in an else-branch, or in an earlier clause that cuts.

use super::Flow;
use super::constrain::Demand;
use super::store::{Cell, Reason, Value};
use crate::declarations::{Mode, Signature, Values};
use crate::diagnostics::problem::Basis;
use crate::program::ClauseKind;
use crate::program::walk::{Arg, Site};
use crate::syntax::{TermId, atom};
use crate::types::{Sense, Ty};

/// How many clauses back a cut is looked for.
const EARLIER_CLAUSES: usize = 256;

impl Flow<'_> {
    pub(super) fn mark_inputs(&mut self, term: TermId) {
        let terms = self.site.terms;
        terms.each_var(term, |var| {
            let root = self.store.root(var);
            self.store.set(root, Cell { input: true, output: false, ..self.store.get(root) });
        });
    }

    /// An argument declared `+term` may be any term, which is more than not being known.
    pub(super) fn mark_any_input(&mut self, term: TermId, basis: Basis) {
        self.mark_inputs(term);
        if let Value::Free(root) = self.value(Arg::Term(term))
            && self.store.get(root).ty.is_gradual()
        {
            let asked = self.context.order.hierarchy.basics.term;
            let why = self.store.explain(Reason { term, basis, asked, is_declared: true });
            self.store.set(root, Cell { any: true, why, ..self.store.get(root) });
        }
    }

    pub(super) fn mark_output(&mut self, term: TermId) {
        let is_once = |var| {
            self.site.clause.head.is_some_and(|head| {
                self.site
                    .terms
                    .subterms(head)
                    .filter(|&it| self.site.terms.var(it) == Some(var))
                    .count()
                    == 1
            })
        };
        if let Some(var) = self.site.terms.var(term).filter(|&var| is_once(var)) {
            self.store.set(var, Cell { output: true, ..self.store.get(var) });
        }
    }

    /// A built-in's range is a matter of values: `+integer` may go where it takes `+nonneg`. And a
    /// built-in checks what it is given, so `+term` may be left to it.
    pub(super) fn is_partial(&self, ty: Ty, asked: Ty, demand: &Demand) -> bool {
        let order = self.context.order;
        let Basis::Argument(_, place) = demand.basis else { return false };
        let is_built_in =
            crate::program::is_prelude_path(&self.context.program.unit(place.file).source.path);
        let integer = order.hierarchy.basics.integer;
        if ty == order.hierarchy.basics.term {
            return !is_built_in;
        }
        !is_built_in
            || !order.is_subtype(ty, Ty::union([asked, integer, order.hierarchy.list_of(integer)]))
            || order.are_disjoint(
                asked,
                Ty::union([integer, order.hierarchy.list_of(integer)]),
                Sense::Nominal,
            )
    }

    /// The argument is not among `removed`.
    pub(super) fn exclude(&mut self, arg: Arg, removed: Values) {
        if let Value::Free(root) = self.value(arg)
            && let cell @ Cell { input: true, .. } = self.store.get(root)
        {
            // Where nothing is left the code cannot be reached, and is there for safety.
            let rest = removed.removed_from(self.context.order, cell.ty);
            self.store.set(
                root,
                if rest == Ty::NEVER {
                    Cell::of(Ty::UNKNOWN)
                } else {
                    Cell { ty: rest, any: false, ..cell }
                },
            );
        }
    }

    pub(super) fn exclude_earlier_clauses(&mut self, signature: &Signature, args: &[TermId]) {
        let program = self.context.program;
        let has_inputs = (0..args.len()).any(|index| signature.mode(index) == Mode::In);
        let Some(pred) =
            program.pred_of(self.site.id).filter(|_| has_inputs && self.site.clause.body.is_some())
        else {
            return;
        };
        let all = &program.pred(pred).clauses;
        let position = all
            .binary_search_by_key(&self.site.id.index, |it| it.index)
            .ok()
            .filter(|&at| all[at] == self.site.id);
        let position =
            position.or_else(|| all.iter().position(|&it| it == self.site.id)).unwrap_or(0);
        for &earlier in &all[position.saturating_sub(EARLIER_CLAUSES)..position] {
            let taken = self.taken_by(&Site::new(program, earlier), signature, args);
            for (term, removed) in taken.into_iter().flatten() {
                self.exclude(Arg::Term(term), removed);
            }
        }
    }

    /// The variables of this clause's head, each with values for which an earlier clause commits.
    fn taken_by(
        &self,
        earlier: &Site,
        signature: &Signature,
        args: &[TermId],
    ) -> Option<Vec<(TermId, Values)>> {
        let (theirs, ours) = (earlier.terms, self.site.terms);
        let guards = guards(earlier)?;
        let inputs = theirs
            .children(earlier.clause.head?)
            .iter()
            .zip(args)
            .enumerate()
            .filter(|(at, _)| signature.mode(*at) == Mode::In);
        let mut pending: Vec<_> = inputs.map(|(_, (&their, &our))| (their, our)).collect();
        let (mut same, mut conditions) = (Vec::new(), Vec::new());
        while let Some((their, our)) = pending.pop() {
            match (theirs.var(their), theirs.callable(their), ours.callable(our)) {
                (Some(var), ..) => same.push((var, our)),
                (_, Some((f, xs)), Some((g, ys))) if f == g && xs.len() == ys.len() => {
                    pending.extend(xs.iter().copied().zip(ys.iter().copied()))
                }
                _ => conditions
                    .push(vec![(our, Values::Within(self.context.pattern(earlier, their)?))]),
            }
        }
        for guard in guards {
            let ours = |(term, values)| {
                Some((same.iter().find(|it| Some(it.0) == theirs.var(term))?.1, values))
            };
            let tests = self.context.refuted(earlier, guard);
            conditions.push(tests.into_iter().filter_map(ours).collect());
        }
        conditions.pop().filter(|_| conditions.is_empty())
    }
}

/// The goals that a clause runs before it commits; `None` if it does not.
fn guards(site: &Site) -> Option<Vec<TermId>> {
    let terms = site.terms;
    let mut goals: Vec<TermId> = if site.clause.kind == ClauseKind::Committing {
        site.clause.guard.into_iter().flat_map(|guard| terms.operands(guard, atom::COMMA)).collect()
    } else {
        let goals: Vec<_> = terms.operands(site.clause.body?, atom::COMMA).take(4).collect();
        goals[..goals.iter().position(|&goal| terms.atom(goal) == Some(atom::CUT))?].to_vec()
    };
    goals.retain(|&goal| !matches!(terms.callable(goal), Some((atom::NONVAR, [_]))));
    Some(goals)
}
