//! Puts the terms of one clause into their columns. `goals` says which column each goal has for them.

use super::columns::{Column, Uses};
use super::flow::{Flow, Link, Listing, Written};
use super::shapes::Shapes;
use crate::ir::{Arg, Kind, Site};
use crate::limits;
use crate::program::{ClauseId, Key, PredId};
use crate::syntax::{Term, TermId, VarId, atom};
use crate::types::Order;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use std::hash::{BuildHasher, Hash};

pub(super) struct Walk<'a, 'w> {
    pub flow: &'w mut Flow<'a>,
    pub order: &'w Order<'w>,
    pub shapes: &'w Shapes,
    /// The column of each predicate's first argument.
    pub heads: &'w mut FxHashMap<PredId, Column>,
    pub last_elements: &'w mut Vec<Link>,
    pub site: Site<'a>,
    pub group: &'w [ClauseId],
    pub vars: Column,
    /// Those of every column that the clause has a term in.
    pub uses: Uses,
}

pub(super) fn listing(of: impl Hash) -> Listing {
    FxBuildHasher.hash_one(of)
}

impl Walk<'_, '_> {
    pub fn clause(&mut self, base_cases: &mut Vec<Link>) {
        let (site, program) = (self.site, self.site.program);
        let (clause, own) = (self.flow.lowered.ir.clause(site.id), program.pred_of(site.id));
        let is_large = clause.size > limits::COLUMN_SYMBOLS
            || own.is_some_and(|it| program.pred(it).clauses.len() > limits::COLUMN_CLAUSES);
        if let Some(pred) = own {
            let (first, exports) = (self.head(pred), &program.scope(site.home).exports);
            let is_exported =
                exports.as_ref().is_some_and(|it| it.contains(&program.pred(pred).key));

            let is_base_case = program.pred(pred).clauses.last() != Some(&site.id)
                && clause.goals().iter().all(|it| matches!(it.kind, Kind::Cut));
            for (column, arg) in (first..).zip(clause.head(&site)) {
                if program.pred(pred).declared.multifile || site.clause.module.is_some() {
                    self.flow.columns.mark(column, Uses::UNKNOWN);
                }
                self.flow
                    .columns
                    .mark(column, if is_exported { Uses::EXPORTED } else { Uses::NONE });
                match arg.written().zip(arg.var(site.terms)) {
                    _ if is_large => self.flow.columns.mark(column, Uses::EXCUSED),
                    Some((term, var)) if is_base_case && self.uses == Uses::NONE => {
                        let is_later =
                            |it: &Link| it.clause == site.id && it.own == self.vars + var;
                        let link = self.link(term, var, column, None);
                        // One occurrence gives the variable a column to compare the others with.
                        let mut count = 0;
                        site.clause.parts().for_each(|it| {
                            site.terms.each_var(it, |other| count += usize::from(other == var));
                        });
                        match count > 1 && !base_cases.last().is_some_and(is_later) {
                            true => base_cases.push(link),
                            false => self.flow.columns.unify(link.own, column),
                        }
                    }
                    _ => self.place(arg, column, listing((pred, column)), None),
                }
            }
        }
        if !is_large {
            clause.walk(&mut |goal| self.goal(goal));
        }
    }

    fn link(
        &self,
        term: TermId,
        var: VarId,
        place: Column,
        list: Option<(TermId, Column)>,
    ) -> Link {
        Link { term, own: self.vars + var, place, list, clause: self.site.id }
    }

    pub fn head(&mut self, pred: PredId) -> Column {
        let (columns, arity) = (&mut self.flow.columns, self.site.program.pred(pred).key.arity);
        *self.heads.entry(pred).or_insert_with(|| columns.fresh(arity))
    }

    /// The argument is among the terms of the column.
    pub fn place(&mut self, whole: Arg, column: Column, listed: Listing, holder: Option<VarId>) {
        let terms = self.site.terms;
        let mut pending = SmallVec::<[(Arg, Column, Listing, bool); 8]>::new();
        pending.push((whole, column, listed, false));
        while let Some((arg, column, listed, is_in_list)) = pending.pop() {
            self.flow.columns.mark(column, self.uses);
            if let Some(var) = arg.var(terms) {
                self.flow.columns.unify(column, self.vars + var);
                continue;
            }
            let Arg::Term(term) = arg else { continue };
            let is_in_head =
                self.site.clause.head.is_some_and(|it| terms.span(it).contains(terms.span(term)));
            let (clause, vars, holder) = (self.site.id, self.vars, holder.filter(|_| arg == whole));
            self.flow.written.push(Written {
                term,
                column,
                listing: listed,
                clause,
                vars,
                holder,
                is_in_head,
                is_in_list,
            });
            self.flow.columns.mark(column, Uses::WRITTEN);
            match terms.get(term) {
                Term::Compound(atom::CONS, [_, _]) => {
                    let (mut items, tail) = terms.list(term);
                    let element = self.flow.columns.elements(column);

                    if terms.atom(tail) != Some(atom::NIL) {
                        pending.push((Arg::Term(tail), column, listed, false));
                    } else if let Some(&last) =
                        items.last().filter(|_| self.uses == Uses::NONE && items.len() > 1)
                        && let Some(var) = terms.var(last)
                    {
                        self.last_elements.push(self.link(
                            last,
                            var,
                            element,
                            Some((term, column)),
                        ));
                        items.pop();
                    }
                    let listed = listing((listed, atom::CONS));
                    pending
                        .extend(items.into_iter().map(|it| (Arg::Term(it), element, listed, true)));
                }
                Term::Compound(name, args) => {
                    let first = self.flow.columns.fields(column, Key::new(name, args.len()));
                    let part =
                        |(&it, at)| (Arg::Term(it), first + at, listing((listed, name, at)), false);
                    pending.extend(args.iter().zip(0..).map(part));
                }
                Term::Dict(_) | Term::Access(_) | Term::Quotation(_) => {
                    self.flow.columns.mark(column, Uses::UNKNOWN);
                    self.mark(arg, Uses::UNKNOWN);
                }
                _ => {}
            }
        }
    }

    /// Says what is done with each variable of an argument.
    pub fn mark(&mut self, arg: Arg, uses: Uses) {
        let (columns, vars, uses) = (&mut self.flow.columns, self.vars, uses | self.uses);
        arg.each_var(self.site.terms, |var| columns.mark(vars + var, uses));
    }

    pub fn bind(&mut self, one: Arg, other: Arg) {
        let (terms, listed) = (self.site.terms, listing(self.site.id));
        let column = self.flow.columns.fresh(1);
        self.place(one, column, listed, other.var(terms));
        self.place(other, column, listed, one.var(terms));
    }
}
