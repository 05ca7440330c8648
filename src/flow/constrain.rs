//! Narrowing a term to a type: the type is passed down to the term's variables, and the first
//! part that cannot have its type is given back.

use super::Flow;
use super::store::{Cell, Reason, Value};
use crate::diagnostics::problem::{Basis, Evidence, Subject};
use crate::program::walk::Arg;
use crate::syntax::{Atom, Term, TermId, TextKind, atom};
use crate::types::{Has, Head, Sense, Ty};

#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub ty: Ty,
    /// The type that a part comes out as if it is unbound.
    pub narrow: Ty,
    pub basis: Basis,
    /// The use that makes the demand, if it is not the term itself.
    pub from: Option<TermId>,
    pub sense: Sense,
    pub doc: bool,
    /// The type is a declaration's own, not an instance, an overload or an inference.
    pub is_declared: bool,
    /// The argument is declared `+`.
    pub input: bool,
}

impl Demand {
    pub fn new(ty: Ty, basis: Basis, sense: Sense) -> Self {
        let (doc, is_declared) = (
            matches!(basis, Basis::Documented(..)),
            matches!(basis, Basis::Head(..) | Basis::Vars(_)),
        );
        Self { ty, narrow: ty, basis, from: None, sense, doc, is_declared, input: false }
    }

    fn reason(&self, part: &Part) -> Reason {
        Reason {
            term: self.from.unwrap_or(part.at),
            basis: self.basis,
            asked: part.ty,
            is_declared: self.is_declared,
        }
    }
}

/// A part of the term that is still to be narrowed.
pub(super) struct Part {
    arg: Arg,
    /// What to point at: the part itself, or the variable that it was reached through.
    at: TermId,
    subject: Subject,
    ty: Ty,
    narrow: Ty,
}

impl Part {
    fn whole(arg: Arg, at: TermId, demand: &Demand) -> Self {
        let (at, subject) = if let Arg::Term(term) = arg {
            (term, Subject::Itself)
        } else {
            (at, Subject::Argument)
        };
        Self { arg, at, subject, ty: demand.ty, narrow: demand.narrow }
    }
}

pub(super) struct Mismatch {
    pub at: TermId,
    pub subject: Subject,
    pub found: Evidence,
    pub wanted: Evidence,
    /// The term that does not fit, if it is no free variable.
    pub literal: Option<TermId>,
    pub doc: bool,
    /// Whether each of `found` and `wanted` is a declaration's own type.
    pub is_declared: [bool; 2],
    /// The types overlap, but an argument declared `+` may be outside `wanted`.
    pub is_partial: bool,
    /// The goal asks that the two differ.
    pub is_difference: bool,
}

impl Flow<'_> {
    /// The same as [`Flow::constrain`], for the places that mostly meet a variable.
    pub(super) fn constrain_argument(
        &mut self,
        arg: Arg,
        at: TermId,
        demand: Demand,
    ) -> Result<(), Box<Mismatch>> {
        match self.value(arg) {
            Value::Free(_) => self.constrain_part(&Part::whole(arg, at, &demand), &demand),
            _ => self.constrain(arg, at, demand),
        }
    }

    /// `at` stands for the argument where that is not written in the clause.
    pub(super) fn constrain(
        &mut self,
        arg: Arg,
        at: TermId,
        demand: Demand,
    ) -> Result<(), Box<Mismatch>> {
        let (base, mut result) = (self.work.len(), Ok(()));
        let mut part = Part::whole(arg, at, &demand);
        loop {
            if let Err(mismatch) = self.constrain_part(&part, &demand) {
                result = result.and(Err(mismatch));
            }
            match (self.work.len() > base).then(|| self.work.pop()).flatten() {
                Some(next) => part = next,
                None => return result,
            }
        }
    }

    fn constrain_part(&mut self, part: &Part, demand: &Demand) -> Result<(), Box<Mismatch>> {
        match self.value(part.arg) {
            value if self.is_settled(value, part.ty) => Ok(()),
            Value::Free(root) if self.takes_first_type(root, part, demand) => Ok(()),
            Value::Free(root) => self.constrain_cell(root, part, demand),
            Value::Term(term, cell) if !self.context.order.accepts_all(part.ty) && self.step() => {
                self.constrain_term(term, cell, part, demand)
            }
            _ => {
                self.touch(part.arg);
                Ok(())
            }
        }
    }

    /// Gives a variable of which nothing is known yet the type that is asked, if that is plain.
    fn takes_first_type(&mut self, root: u32, part: &Part, demand: &Demand) -> bool {
        let (old, ty) = (self.store.get(root), part.narrow);
        let is_first = old.ty == Ty::OPEN
            && old.ways.is_none()
            && !old.input
            && !(ty.is_gradual()
                || ty == self.context.order.hierarchy.basics.term
                || ty == Ty::NEVER);
        if is_first {
            let why = self.store.explain(demand.reason(part));
            self.store.set(
                root,
                Cell { ty: self.pruned(ty, 6), why, doc: demand.doc, output: false, ..old },
            );
        }
        is_first
    }

    fn constrain_cell(
        &mut self,
        root: u32,
        part: &Part,
        demand: &Demand,
    ) -> Result<(), Box<Mismatch>> {
        let order = self.context.order;
        let mut old = self.store.get(root);
        let asked = if old.is_unbound() { part.narrow } else { part.ty };
        let asked = if asked == order.hierarchy.basics.term { Ty::UNKNOWN } else { asked };
        if let Some(ways) = old.ways.filter(|_| !asked.is_gradual()) {
            old.ways = None;
            self.store.set(root, old);
            // Each way through a disjunction is a clause of its own, and must fit.
            let mut ways = self.store.ways[ways as usize]
                .iter()
                .filter(|_| demand.sense == Sense::Nominal && !self.is_choosing(demand));
            if let Some(&found) = ways.find(|it| order.are_disjoint(it.ty, asked, Sense::Nominal)) {
                return Err(Box::new(Mismatch {
                    found,
                    is_declared: [false, demand.is_declared],
                    ..*self.cell_mismatch(&old, part, asked, demand)
                }));
            }
        }
        let ty = order.meet(old.ty, asked, demand.sense);
        let is_cut_down = || {
            self.leaves_only_nil(old.ty, asked, ty, demand)
                || self.leaves_only_constants(&old, asked, ty)
        };
        if ty == Ty::NEVER || ty.has(Has::LITERAL) && !old.ty.is_gradual() && is_cut_down() {
            self.store.set(root, Cell::of(Ty::UNKNOWN));
            return Err(self.cell_mismatch(&old, part, asked, demand));
        }
        let doc = match () {
            () if ty == asked => demand.doc && (old.doc || ty != old.ty),
            () if ty == old.ty => old.doc,
            () => old.doc || demand.doc,
        };
        if ty != old.ty || doc != old.doc {
            let why =
                if asked.is_gradual() { old.why } else { self.store.explain(demand.reason(part)) };
            self.store.set(root, Cell { ty: self.pruned(ty, 6), why, doc, output: false, ..old });
        } else if old.output {
            self.store.set(root, Cell { output: false, ..old });
        }
        if old.any && old.ty.is_gradual() && !asked.is_gradual() {
            old.ty = order.hierarchy.basics.term;
        }
        if old.input
            && demand.input
            && !old.ty.has(Has::RIGID)
            && !order.is_subtype(old.ty, asked)
            && self.is_partial(old.ty, asked, demand)
        {
            let mut mismatch = self.cell_mismatch(&old, part, asked, demand);
            mismatch.is_partial = true;
            return Err(mismatch);
        }
        Ok(())
    }

    /// Whether the goal is a unification that picks out some of the ways, and may fail on the others.
    fn is_choosing(&self, demand: &Demand) -> bool {
        self.site.testing && !matches!(demand.basis, Basis::Argument(..))
    }

    fn wanted(&self, part: &Part, ty: Ty, demand: &Demand) -> Evidence {
        Evidence {
            ty: ty.erase(Has::OPEN),
            at: self.site.place(demand.from.unwrap_or(part.at)),
            basis: demand.basis,
        }
    }

    fn cell_mismatch(&self, cell: &Cell, part: &Part, asked: Ty, demand: &Demand) -> Box<Mismatch> {
        let order = self.context.order;
        let reason = self.store.reason(cell);
        // The type as it was asked for reads better than a meet, if it is at fault by itself.
        let own =
            reason.map(|it| it.asked).filter(|&own| order.are_disjoint(own, part.ty, demand.sense));
        let (at, basis) = reason.map_or((part.at, Basis::Unification), |it| (it.term, it.basis));
        Box::new(Mismatch {
            at: part.at,
            subject: part.subject,
            found: Evidence {
                ty: own.unwrap_or(cell.ty).erase(Has::OPEN),
                at: self.site.place(at),
                basis,
            },
            wanted: self.wanted(part, if own.is_some() { part.ty } else { asked }, demand),
            literal: None,
            doc: cell.doc || demand.doc,
            is_declared: [
                own.is_some() && reason.is_some_and(|it| it.is_declared),
                demand.is_declared,
            ],
            is_partial: false,
            is_difference: false,
        })
    }

    fn constrain_term(
        &mut self,
        term: TermId,
        cell: Option<u32>,
        part: &Part,
        demand: &Demand,
    ) -> Result<(), Box<Mismatch>> {
        let order = self.context.order;
        // A term that is shared, or cyclic, is checked against a type once.
        if let Some((root, old)) = cell.map(|root| (root, self.store.get(root))) {
            if old.ty == part.ty {
                return Ok(());
            }
            self.store.set(root, Cell { ty: part.ty, ..old });
        }
        let found = match self.site.terms.get(term) {
            Term::Compound(name, args) if !args.is_empty() => {
                let Some(row) = self.row_for(term, name, args, part.ty, demand.sense) else {
                    return self.term_mismatch(term, cell, part, demand);
                };
                let narrow = Some(part.narrow).filter(|&it| it != part.ty);
                let narrow = narrow
                    .and_then(|ty| self.row_for(term, name, args, ty, demand.sense))
                    .unwrap_or(row);
                let subject = if part.subject == Subject::Itself && cell.is_some() {
                    Subject::Part
                } else {
                    part.subject
                };
                let each = args.iter().zip(row.args().iter().zip(narrow.args()));
                let mut parts = each.map(|(&arg, (&ty, &narrow))| {
                    let at = if subject == Subject::Itself { arg } else { part.at };
                    Part { arg: Arg::Term(arg), at, subject, ty, narrow }
                });
                // Variables at the front mostly need no more than this; the rest waits its turn.
                while let Some(first) = parts.next() {
                    match self.value(first.arg) {
                        value if self.is_settled(value, first.ty) => {}
                        Value::Free(root) if self.takes_first_type(root, &first, demand) => {}
                        _ => {
                            parts.rev().for_each(|later| self.work.push(later));
                            self.work.push(first);
                            break;
                        }
                    }
                }
                return Ok(());
            }
            Term::Integer(_) if order.is_subtype(order.hierarchy.basics.integer, part.ty) => {
                return Ok(());
            }
            literal => self.context.literal(literal),
        };
        self.touch(Arg::Term(term));
        if order.are_disjoint(found, part.ty, demand.sense) {
            self.term_mismatch(term, cell, part, demand)
        } else {
            Ok(())
        }
    }

    /// The types that a compound's arguments have if it is of type `ty`.
    fn row_for(
        &mut self,
        term: TermId,
        name: Atom,
        args: &[TermId],
        ty: Ty,
        sense: Sense,
    ) -> Option<Ty> {
        let (order, symbol) = (self.context.order, Head::Functor(name));
        if ty.head() == symbol && ty.args().len() == args.len() {
            return Some(ty);
        }
        let rows = order.project(symbol, args.len(), ty).shapes;
        let [first, _, ..] = *rows.members() else { return rows.members().first().copied() };
        Some(self.fitting_rows(term, rows, sense).filter(|it| it.head() == symbol).unwrap_or(first))
    }

    fn fitting_rows(&mut self, term: TermId, rows: Ty, sense: Sense) -> Option<Ty> {
        let order = self.context.order;
        let own = self.type_of(Arg::Term(term));
        let fitting =
            rows.members().iter().copied().filter(|&row| !order.are_disjoint(own, row, sense));
        fitting.reduce(|all, row| order.join(all, row))
    }

    fn term_mismatch(
        &mut self,
        term: TermId,
        cell: Option<u32>,
        part: &Part,
        demand: &Demand,
    ) -> Result<(), Box<Mismatch>> {
        self.touch(Arg::Term(term));
        let found = match self.site.terms.get(term) {
            literal @ Term::Integer(_) => self.context.literal(literal),
            _ => self.type_of(Arg::Term(term)).erase(Has::OPEN),
        };
        if self.is_tolerated(term, found, part.ty) {
            return Ok(());
        }
        cell.into_iter().for_each(|root| self.store.set(root, Cell::of(Ty::UNKNOWN)));
        Err(Box::new(Mismatch {
            at: part.at,
            subject: part.subject,
            found: Evidence { ty: found, at: self.site.place(term), basis: Basis::Literal },
            wanted: self.wanted(part, part.ty, demand),
            literal: Some(term),
            doc: demand.doc,
            is_declared: [false, demand.is_declared],
            is_partial: false,
            is_difference: false,
        }))
    }

    /// Literals that the systems accept beyond their types: `[C]` and `"c"` in arithmetic, and a
    /// module before any argument of a predicate that is sensitive to modules.
    fn is_tolerated(&self, term: TermId, found: Ty, wanted: Ty) -> bool {
        let order = self.context.order;
        let allows = |&(shape, result): &(Ty, Ty)| {
            order.is_subtype(result, wanted) && !order.are_disjoint(found, shape, Sense::Values)
        };
        !self.strict
            && match self.site.terms.get(term) {
                Term::Compound(atom::COLON, [_, _]) => true,
                Term::Text(TextKind::String, text) if text.chars().count() != 1 => false,
                _ => self.context.declarations.tolerated.iter().any(allows),
            }
    }
}
