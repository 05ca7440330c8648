//! Calls of an undeclared predicate that have an answer, but only for a part of what they are
//! given: for one of the ways that lead to them, or by clauses that do not look at an argument.

use super::calls::Invocation;
use super::graph::Node;
use super::interpreter::Interpreter;
use super::narrow::Demand;
use super::observation::{Clash, Event, Meeting, Overlap};
use super::pattern::{join_values, widen};
use super::state::{Ref, View};
use super::summary::ClauseSummary;
use super::value::Value;
use crate::diagnostics::problem::Basis;
use crate::index::Lowered;
use crate::limits;
use crate::program::{ClauseId, Meta, PredId};
use crate::types::{Order, Sense};

impl Interpreter<'_> {
    pub(super) fn note_partly_refused(&mut self, call: Invocation, pred: PredId, node: Node) {
        let has_ways = |it: &Self, arg| matches!(it.find(arg).view, View::Free(_, free) if free.ways.is_some());
        if self.is_specific() {
            return;
        }
        let Some(general) = self.oracle.general(pred, node) else { return };
        let is_data = |at: usize| {
            self.context.program.pred(pred).metas.get(at).is_none_or(|&it| it == Meta::Data)
        };
        let mut demands: Vec<(usize, Value, Overlap)> = Vec::new();
        if let Some(exit) =
            general.exit.as_ref().filter(|_| call.args.iter().any(|&it| has_ways(self, it)))
        {
            let columns = exit.columns(self.order()).into_iter().enumerate();
            demands.extend(
                columns
                    .filter(|it| has_ways(self, call.args[it.0]))
                    .map(|(at, value)| (at, value, Overlap::OtherWays)),
            );
        }
        // A caller that writes out another argument may be choosing just the clause that ignores it.
        let is_chosen = |at: usize| {
            call.args.iter().enumerate().any(|(other, &arg)| other != at && self.is_constant(arg))
        };
        demands.extend(
            general
                .examined
                .iter()
                .filter(|it| !is_chosen(it.0))
                .map(|&(at, value)| (at, value, Overlap::Ignored)),
        );
        demands.retain(|it| is_data(it.0));
        for (at, value, overlap) in demands {
            let demand =
                Demand::new(value.ty, Basis::Inferred(call.key, pred, at as u32), Sense::Values);
            let demand = Demand { value, meeting: Meeting::Checked, ..demand };
            let mut clash = None;
            self.apart(|it| clash = it.narrow(call.args[at], it.point.goal, &demand).clash);
            let is_due = |it: &Clash| {
                if overlap == Overlap::Ignored {
                    it.is_certain() && !it.is_of_values
                } else {
                    // A test deep inside a term may well be there to tell the ways apart.
                    let order = self.order();
                    let [found, wanted] = [it.found.ty, it.wanted.ty]
                        .map(|ty| widen(order, order.widen_constants(ty), 1));
                    it.overlap == overlap && order.are_disjoint(found, wanted, Sense::Values)
                }
            };
            if let Some(clash) = clash.filter(|it| is_due(it)) {
                return self.remark(Event::Clash(Box::new(Clash {
                    overlap,
                    meeting: Meeting::Argument,
                    ..*clash
                })));
            }
        }
    }

    fn is_constant(&self, term: Ref) -> bool {
        !matches!(self.find(term).view, View::Free(..))
            && self.heap.parts(self.find(term).view).is_empty()
    }
}

/// The arguments that a predicate's base cases ignore, with what its later clauses allow there. The
/// base cases are those that come first.
pub(super) fn examined<'c>(
    lowered: Lowered,
    order: &Order,
    clauses: impl Iterator<Item = (ClauseId, &'c ClauseSummary)>,
) -> Vec<(usize, Value)> {
    let clauses: Vec<_> = clauses.take(limits::PATTERN_GOALS as usize).collect();
    let [(first, _), _, ..] = clauses[..] else { return Vec::new() };
    let site = lowered.site(first);
    let args = site.clause.head.map_or(&[][..], |head| site.terms.children(head));
    let column = |at: usize| {
        let rest = &clauses
            [clauses.iter().position(|it| !ignores(lowered, it.0, at)).filter(|&it| it > 0)?..];
        let values = rest.iter().filter_map(|it| Some(it.1.exit.as_ref()?.columns(order)[at]));
        Some((
            at,
            values
                .reduce(|all, it| join_values(order, all, it))
                .filter(|it| !it.ty.is_gradual())?,
        ))
    };
    (0..args.len()).filter_map(column).collect()
}

/// Whether a clause has a constant or a structure for some argument, and does not use this one.
fn ignores(lowered: Lowered, id: ClauseId, at: usize) -> bool {
    let site = lowered.site(id);
    let args = site.clause.head.map_or(&[][..], |head| site.terms.children(head));
    let Some(var) = args.get(at).and_then(|&it| site.terms.var(it)) else { return false };
    let mut count = 0;
    for term in site.clause.parts() {
        site.terms.each_var(term, |other| count += usize::from(other == var));
    }
    count == 1 && args.iter().any(|&it| site.terms.var(it).is_none())
}
