//! The places where a clause names a predicate, and from them the call graph.

use super::Lowered;
use crate::declarations::{Authority, Role};
use crate::ir::{Call, Goal, Site};
use crate::program::{Callee, ClauseId, Key, PredId, unqualified};
use crate::syntax::{TermId, atom};
use rustc_hash::FxHashMap;

/// What a built-in does with the clause or head that it is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Asserted,
    LookedUp,
    Removed,
    Emptied,
}

/// A term that stands for a predicate: a goal, a closure, or a head that the database is given.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Naming {
    /// It starts with the predicate's name, and may lack its last arguments.
    pub term: TermId,
    pub pred: PredId,
    /// `None` for a call.
    pub change: Option<Change>,
}

impl Lowered<'_> {
    /// What a call does to the database, and the argument that it does it with.
    pub fn change(&self, site: &Site, call: &Call) -> Option<(Change, usize)> {
        let Callee::Pred(pred) = call.callee else { return None };
        let roles = &self.declarations.seen_from(self.program, site.home, pred)?.behaviour().roles;
        roles.iter().find_map(|&(role, at)| match role {
            Role::Asserted => Some((Change::Asserted, at)),
            Role::Stored => Some((Change::LookedUp, at)),
            Role::Removed => Some((Change::Removed, at)),
            Role::Emptied => Some((Change::Emptied, at)),
            _ => None,
        })
    }

    /// The head of a clause that is written out, and its predicate.
    pub fn stored_head(
        &self,
        site: &Site,
        call: &Call,
        clause: TermId,
    ) -> Option<(TermId, Callee)> {
        let terms = site.terms;
        let rule = unqualified(terms, clause).1;
        let qualified = terms.binary(rule, atom::NECK).map_or(rule, |it| it.0);
        let head = unqualified(terms, qualified).1;
        let mut scope = call.scope;
        for term in [clause, qualified] {
            if let Some((module, _)) = terms.binary(term, atom::COLON) {
                scope = terms.atom(module).and_then(|it| self.program.module(site.home, it));
            }
        }
        let key = Key::of(terms, head)?;
        Some((head, scope.map_or(Callee::Untyped, |scope| self.program.resolve(scope, key))))
    }

    /// Whether a predicate's type is what its clauses say.
    pub fn is_inferred(&self, pred: PredId) -> bool {
        let it = self.program.pred(pred);
        !(it.clauses.is_empty() || it.open || it.rewritten)
            && self.declarations.own(pred).is_none_or(|it| it.authority == Authority::Documented)
    }
}

/// Visits each place in a clause's body that names a predicate, with the goal that it is in.
pub(crate) fn each_naming(lowered: Lowered, id: ClauseId, mut visit: impl FnMut(Naming, &Goal)) {
    let site = lowered.site(id);
    lowered.ir.clause(id).walk(&mut |goal| {
        let Some(call) = goal.call() else { return };
        if let Callee::Pred(pred) = call.callee {
            visit(Naming { term: goal.term, pred, change: None }, goal);
        }
        if let Some((change, at)) = lowered.change(&site, call)
            && let Some(clause) = call.args[at].written()
            && let Some((term, Callee::Pred(pred))) = lowered.stored_head(&site, call, clause)
        {
            visit(Naming { term, pred, change: Some(change) }, goal);
        }
    });
}

#[derive(Default)]
pub(crate) struct Calls {
    /// Each clause with each predicate that it calls and that is not the prelude's, in order.
    pub edges: Vec<(ClauseId, PredId)>,
    /// The clauses that assert each predicate.
    pub asserts: FxHashMap<PredId, Vec<ClauseId>>,
}

impl Calls {
    pub(super) fn of(lowered: Lowered) -> Calls {
        let (program, mut calls) = (lowered.program, Calls::default());
        for id in lowered.clauses() {
            each_naming(lowered, id, |Naming { pred, change, .. }, _| match change {
                None if !program.scope(program.pred(pred).scope).is_prelude => {
                    calls.edges.push((id, pred))
                }
                Some(Change::Asserted) => calls.asserts.entry(pred).or_default().push(id),
                _ => {}
            });
        }
        calls.edges.dedup();
        calls
    }
}
