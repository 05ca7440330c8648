//! Unification of what is known of two terms.

use super::Flow;
use super::constrain::{Demand, Mismatch};
use super::store::{Cell, Link, Value};
use crate::diagnostics::problem::{Basis, Subject};
use crate::program::walk::Arg;
use crate::syntax::{Term, TermId, TextKind, atom};
use crate::types::{Has, Sense, Ty};
use smallvec::SmallVec;

impl Flow<'_> {
    /// `goal` is pointed at for a side that is not written in the clause.
    pub(super) fn unify(
        &mut self,
        left: Arg,
        right: Arg,
        goal: TermId,
        sense: Sense,
    ) -> Result<(), Box<Mismatch>> {
        let (mut whole, mut pending) = (Some((left, right)), SmallVec::<[(Arg, Arg); 4]>::new());
        let mut result = Ok(());
        while let Some((left, right)) =
            whole.take().or_else(|| pending.pop()).filter(|_| self.step())
        {
            let fits = match (self.value(left), self.value(right)) {
                (Value::Unknown, _) | (_, Value::Unknown) => {
                    [left, right].into_iter().for_each(|it| self.touch(it));
                    Ok(())
                }
                (Value::Free(one), Value::Free(other)) => {
                    self.alias(one, other, right, goal, sense)
                }
                (Value::Free(cell), Value::Term(term, bound)) => {
                    self.bind_to(cell, right, (term, bound), goal, sense)
                }
                (Value::Term(term, bound), Value::Free(cell)) => {
                    self.bind_to(cell, left, (term, bound), goal, sense)
                }
                (Value::Term(one, one_cell), Value::Term(other, other_cell)) => {
                    if let Some((a, b)) = one_cell.zip(other_cell).filter(|(a, b)| a != b) {
                        self.store.set(b, Cell { link: Link::Same(a), ..self.store.get(b) });
                    }
                    match (self.site.terms.callable(one), self.site.terms.callable(other)) {
                        _ if one == other => Ok(()),
                        (Some((f, xs)), Some((g, ys))) if f == g && xs.len() == ys.len() => {
                            pending.extend(
                                xs.iter()
                                    .zip(ys)
                                    .rev()
                                    .map(|(&x, &y)| (Arg::Term(x), Arg::Term(y))),
                            );
                            Ok(())
                        }
                        _ => {
                            let ty = self.type_of(Arg::Term(one));
                            self.touch(left);
                            self.constrain(
                                Arg::Term(other),
                                goal,
                                Demand {
                                    from: Some(one),
                                    ..Demand::new(ty, Basis::Literal, sense)
                                },
                            )
                        }
                    }
                }
            };
            result = result.and(fits);
        }
        // The fault is in this goal, even where it shows in a term that an earlier one bound.
        result.map_err(|mut mismatch| {
            if !self.site.terms.span(goal).contains(self.site.terms.span(mismatch.at)) {
                mismatch.subject = Subject::Part;
                mismatch.at = if let Arg::Term(term) = right { term } else { goal };
            }
            mismatch
        })
    }

    /// What a variable's type asks of a term that it is unified with.
    fn demand_of(&self, cell: &Cell, sense: Sense) -> Demand {
        let reason = self.store.reason(cell);
        // A comparison may well ask whether a term of any type is some particular one.
        let ty = if sense == Sense::Values { cell.ty.erase(Has::RIGID) } else { cell.ty };
        let demand = Demand::new(ty, reason.map_or(Basis::Unification, |it| it.basis), sense);
        Demand {
            from: reason.map(|it| it.term),
            doc: cell.doc,
            is_declared: reason.is_some_and(|it| it.is_declared && it.asked == cell.ty),
            ..demand
        }
    }

    fn alias(
        &mut self,
        one: u32,
        other: u32,
        written: Arg,
        goal: TermId,
        sense: Sense,
    ) -> Result<(), Box<Mismatch>> {
        if one == other {
            return Ok(());
        }
        let (first, second) = (self.store.get(one), self.store.get(other));
        let backwards = match first.ways {
            Some(_) => self.constrain(Arg::Slot(one), goal, self.demand_of(&second, sense)),
            None => Ok(()),
        };
        if let Err(mut mismatch) =
            backwards.and_then(|()| self.constrain(written, goal, self.demand_of(&first, sense)))
        {
            if first.ways.is_some() && mismatch.at == goal {
                mismatch.subject = Subject::Part;
            }
            self.touch(Arg::Slot(one));
            return Err(mismatch);
        }
        // The older cell is the root, so a variable that is unified again and again stays near it.
        let (root, leaf) = (one.min(other), one.max(other));
        let output = first.is_unbound() && second.is_unbound() && (first.output || second.output);
        self.store.set(
            root,
            Cell { input: first.input || second.input, output, ..self.store.get(other) },
        );
        self.store.set(leaf, Cell { link: Link::Same(root), ..first });
        Ok(())
    }

    fn bind_to(
        &mut self,
        cell: u32,
        written: Arg,
        (term, bound): (TermId, Option<u32>),
        goal: TermId,
        sense: Sense,
    ) -> Result<(), Box<Mismatch>> {
        let old = self.store.get(cell);
        self.constrain(written, goal, self.demand_of(&old, sense))
            .inspect_err(|_| self.touch(Arg::Slot(cell)))?;
        let new = match self.site.terms.get(term) {
            Term::Compound(name, _) if self.task.mutable && name != atom::CONS => {
                Cell::of(self.outline(written))
            }
            _ => Cell { link: bound.map_or(Link::Term(term), Link::Same), ..Cell::of(Ty::UNKNOWN) },
        };
        if old.input {
            self.mark_inputs(term);
        }
        self.store.set(cell, new);
        Ok(())
    }

    fn may_hold_text(&self, text: &str, list: Ty) -> bool {
        [TextKind::Codes, TextKind::Chars].into_iter().any(|kind| {
            let spelt = self.context.literal(Term::Text(kind, text));
            !self.context.order.are_disjoint(spelt, list, Sense::Values)
        })
    }

    /// A grammar rule's terminals: `from` is these elements and then `to`.
    pub(super) fn consume(
        &mut self,
        list: TermId,
        from: TermId,
        to: TermId,
    ) -> Result<(), Box<Mismatch>> {
        let (order, sense) = (self.context.order, self.sense());
        let any_list = order.hierarchy.list_of(Ty::UNKNOWN);
        let demand = match self.value(Arg::Term(from)) {
            Value::Free(cell) => Some(self.demand_of(&self.store.get(cell), sense)),
            _ => None,
        };
        let whole = demand.filter(|it| order.expand(it.ty).con() == any_list.con());
        let Some(demand) = whole else {
            [list, to].into_iter().for_each(|it| self.touch(Arg::Term(it)));
            return self.constrain(
                Arg::Term(from),
                list,
                Demand::new(any_list, Basis::Unification, Sense::Values),
            );
        };
        let elements = match self.site.terms.get(list) {
            // In a grammar rule, text is always codes or characters.
            Term::Text(_, text) if !self.strict || self.may_hold_text(text, demand.ty) => Ok(()),
            _ => self.constrain(Arg::Term(list), list, demand),
        };
        elements.and(self.constrain(Arg::Term(to), list, demand))
    }
}
