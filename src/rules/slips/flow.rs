//! Sorts the terms of one file into columns. The order of goals, and the control between them, make
//! no difference to that.
//!
//! Two kinds of link are what a slip may have made, and are held back until the others are known:
//! the last of several elements of a written list, and a variable that is a whole argument of a base case.

use super::columns::{Column, Columns, Uses};
use super::shapes::{Shape, Shapes};
use crate::declarations::Authority;
use crate::index::Lowered;
use crate::ir::{Arg, Call, Goal, Kind, Primitive, Site, Standing};
use crate::limits;
use crate::program::{Callee, ClauseId, Key, Part, PredId};
use crate::source::Place;
use crate::syntax::{Term, TermId, Terms, VarId, atom};
use crate::types::Order;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use std::hash::{BuildHasher, Hash};

/// Stands for one place of a table, or of a clause, where alternatives are listed.
pub(super) type Listing = u64;

/// A term other than a variable. A list is one term, however many cells it is written with.
#[derive(Clone, Copy)]
pub(super) struct Written {
    pub term: TermId,
    pub column: Column,
    pub listing: Listing,
    pub clause: ClauseId,
    /// The column of the clause's first variable. Those of its others follow.
    pub vars: Column,
    /// The variable that it is unified or compared with.
    pub holder: Option<VarId>,
    pub is_in_head: bool,
}

/// A variable that stands where the others in its place are of the column `place`.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub term: TermId,
    pub own: Column,
    pub place: Column,
    /// The list that it is the last element of, with its column.
    pub list: Option<(TermId, Column)>,
    pub clause: ClauseId,
}

pub(super) struct Flow<'a> {
    pub lowered: Lowered<'a>,
    pub part: Part,
    pub terms: &'a Terms,
    pub columns: Columns,
    /// By column, and then in the order of the file.
    pub written: Vec<Written>,
    /// The links that alone make a list one of its own elements.
    pub nestings: Vec<Link>,
}

/// Whether nothing but its clauses and calls says what a predicate takes.
pub(super) fn is_plain(lowered: Lowered, pred: PredId) -> bool {
    lowered.declarations.own(pred).is_none_or(|it| it.authority == Authority::Documented)
}

impl<'a> Flow<'a> {
    /// `reported` has the places of other findings, in order.
    pub fn of(
        lowered: Lowered<'a>,
        order: &Order,
        shapes: &mut Shapes,
        part: Part,
        groups: &[Vec<ClauseId>],
        reported: &[Place],
    ) -> Self {
        let terms = lowered.program.unit(part.file).terms();
        let (columns, written, nestings) = Default::default();
        let mut flow = Flow { lowered, part, terms, columns, written, nestings };
        let (mut heads, mut last_elements) = (FxHashMap::default(), Vec::new());
        for group in groups {
            let mut base_cases = Vec::new();
            for &id in group {
                let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
                let (span, file) = (site.unit.sentence(site.clause.sentence).span, site.file);
                let next = reported.partition_point(|it| (it.file, it.span.start) < (file, span.start));
                let is_reported =
                    reported.get(next).is_some_and(|it| it.file == file && span.contains(it.span));
                let mut walk = Walk {
                    vars: flow.columns.fresh(clause.vars),
                    flow: &mut flow,
                    order,
                    shapes,
                    heads: &mut heads,
                    last_elements: &mut last_elements,
                    site,
                    group,
                    uses: if is_reported { Uses::EXCUSED } else { Uses::NONE },
                };
                walk.clause(&mut base_cases);
            }
            flow.add_links(&base_cases);
        }
        flow.add_links(&last_elements);
        flow.columns.settle();
        flow.written.iter_mut().for_each(|it| it.column = flow.columns.find(it.column));
        flow.written.retain(|it| !flow.columns.uses(it.column).has(Uses::EXCUSED));
        flow.written.sort_unstable_by_key(|it| (it.column, it.term));
        flow
    }

    fn add_links(&mut self, links: &[Link]) {
        let columns = &self.columns;
        let holds = |list, element| columns.known_elements(list) == Some(columns.find(element));
        let nests = |it: &&Link| match it.list {
            Some((_, list)) => columns.find(it.own) == columns.find(list) && !holds(list, list),
            None => holds(it.place, it.own) != holds(it.own, it.place),
        };
        self.nestings.extend(links.iter().filter(nests));
        links.iter().for_each(|it| self.columns.unify(it.own, it.place));
    }

    /// The terms of each column that has any.
    pub fn by_column(&self) -> impl Iterator<Item = &[Written]> {
        self.written.chunk_by(|a, b| a.column == b.column)
    }

    pub fn place(&self, term: TermId) -> Place {
        self.lowered.program.place(self.part.file, term)
    }
}

struct Walk<'a, 'w> {
    flow: &'w mut Flow<'a>,
    order: &'w Order<'w>,
    shapes: &'w mut Shapes,
    /// The column of each predicate's first argument.
    heads: &'w mut FxHashMap<PredId, Column>,
    last_elements: &'w mut Vec<Link>,
    site: Site<'a>,
    group: &'w [ClauseId],
    vars: Column,
    /// Those of every column that the clause has a term in.
    uses: Uses,
}

fn listing(of: impl Hash) -> Listing {
    FxBuildHasher.hash_one(of)
}

impl Walk<'_, '_> {
    fn clause(&mut self, base_cases: &mut Vec<Link>) {
        let (site, program) = (self.site, self.site.program);
        let (clause, own) = (self.flow.lowered.ir.clause(site.id), program.pred_of(site.id));
        let is_large = clause.size > limits::COLUMN_SYMBOLS
            || own.is_some_and(|it| program.pred(it).clauses.len() > limits::COLUMN_CLAUSES);
        if let Some(pred) = own {
            let first = self.head(pred);
            let is_base_case = program.pred(pred).clauses.last() != Some(&site.id)
                && clause.goals().iter().all(|it| matches!(it.kind, Kind::Cut));
            for (column, arg) in (first..).zip(clause.head(&site)) {
                if program.pred(pred).declared.multifile || site.clause.module.is_some() {
                    self.flow.columns.mark(column, Uses::UNKNOWN);
                }
                match arg.written().zip(arg.var(site.terms)) {
                    _ if is_large => self.flow.columns.mark(column, Uses::EXCUSED),
                    Some((term, var)) if is_base_case && self.uses == Uses::NONE => {
                        let is_later = |it: &Link| it.clause == site.id && it.own == self.vars + var;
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

    fn link(&self, term: TermId, var: VarId, place: Column, list: Option<(TermId, Column)>) -> Link {
        Link { term, own: self.vars + var, place, list, clause: self.site.id }
    }

    fn head(&mut self, pred: PredId) -> Column {
        let (columns, arity) = (&mut self.flow.columns, self.site.program.pred(pred).key.arity);
        *self.heads.entry(pred).or_insert_with(|| columns.fresh(arity))
    }

    /// The argument is among the terms of the column.
    fn place(&mut self, whole: Arg, column: Column, listed: Listing, holder: Option<VarId>) {
        let terms = self.site.terms;
        let mut pending = SmallVec::<[(Arg, Column, Listing); 8]>::new();
        pending.push((whole, column, listed));
        while let Some((arg, column, listed)) = pending.pop() {
            self.flow.columns.mark(column, self.uses);
            if let Some(var) = arg.var(terms) {
                self.flow.columns.unify(column, self.vars + var);
                continue;
            }
            let Arg::Term(term) = arg else { continue };
            let is_in_head = self.site.clause.head.is_some_and(|it| terms.span(it).contains(terms.span(term)));
            let (clause, vars, holder) = (self.site.id, self.vars, holder.filter(|_| arg == whole));
            self.flow.written.push(Written { term, column, listing: listed, clause, vars, holder, is_in_head });
            self.flow.columns.mark(column, Uses::WRITTEN);
            match terms.get(term) {
                Term::Compound(atom::CONS, [_, _]) => {
                    let (mut items, tail) = terms.list(term);
                    let element = self.flow.columns.elements(column);
                    if terms.atom(tail) != Some(atom::NIL) {
                        pending.push((Arg::Term(tail), column, listed));
                    } else if let Some(&last) = items.last().filter(|_| self.uses == Uses::NONE && items.len() > 1)
                        && let Some(var) = terms.var(last)
                    {
                        self.last_elements.push(self.link(last, var, element, Some((term, column))));
                        items.pop();
                    }
                    let listed = listing((listed, atom::CONS));
                    pending.extend(items.into_iter().map(|it| (Arg::Term(it), element, listed)));
                }
                Term::Compound(name, args) => {
                    let first = self.flow.columns.fields(column, Key::new(name, args.len()));
                    let part = |(&it, at)| (Arg::Term(it), first + at, listing((listed, name, at)));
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
    fn mark(&mut self, arg: Arg, uses: Uses) {
        let (columns, vars, uses) = (&mut self.flow.columns, self.vars, uses | self.uses);
        arg.each_var(self.site.terms, |var| columns.mark(vars + var, uses));
    }

    fn bind(&mut self, one: Arg, other: Arg) {
        let (terms, listed) = (self.site.terms, listing(self.site.id));
        let column = self.flow.columns.fresh(1);
        self.place(one, column, listed, other.var(terms));
        self.place(other, column, listed, one.var(terms));
    }

    fn goal(&mut self, goal: &Goal) {
        match &goal.kind {
            Kind::Call(call) => self.call(goal, call),
            &Kind::Bind(one, other) => self.bind(one, other),
            &Kind::Terminals { from, to } => {
                self.bind(from, to);
                let (terms, list) = (self.site.terms, self.flow.columns.fresh(1));
                self.place(from, list, 0, None);
                let element = self.flow.columns.elements(list);
                let listed = listing(self.site.program.pred_of(self.site.id));
                for item in terms.list(goal.term).0 {
                    self.place(Arg::Term(item), element, listed, None);
                }
            }
            Kind::CallVar { extra, .. } => {
                let args = extra.iter().copied().chain([Arg::Term(goal.term)]);
                args.for_each(|it| self.mark(it, Uses::UNKNOWN));
            }
            &Kind::PhraseVar { from, to, .. } => {
                [Arg::Term(goal.term), from, to].into_iter().for_each(|it| self.mark(it, Uses::UNKNOWN));
            }
            Kind::Opaque | Kind::TooDeep => self.mark(Arg::Term(goal.term), Uses::UNKNOWN),
            _ => {}
        }
    }

    fn call(&mut self, goal: &Goal, call: &Call) {
        let (lowered, site) = (self.flow.lowered, self.site);
        if let Some((_, at)) = lowered.change(&site, call)
            && let Some(clause) = call.args[at].written()
            && let Some((head, Callee::Pred(pred))) = lowered.stored_head(&site, call, clause)
        {
            let args = site.terms.children(head).iter().map(|&it| Arg::Term(it));
            return self.own_call(pred, args.map(Some));
        }
        match (call.primitive, call.callee, &call.args[..]) {
            (Some(Primitive::Unify | Primitive::Identical), _, &[one, other]) => {
                self.bind(one, other)
            }
            (Some(Primitive::NotUnify | Primitive::NotIdentical | Primitive::Dif), _, &[one, other]) => {
                self.bind(one, other);
                let is_pattern = |it: Arg| it.written().is_some_and(|it| !site.terms.children(it).is_empty());
                if is_pattern(one) || is_pattern(other) {
                    [one, other].into_iter().for_each(|it| self.mark(it, Uses::TESTED));
                }
            }
            (Some(Primitive::Is), _, &[result, expression]) => {
                self.mark(result, Uses::COMPUTED);
                self.mark(expression, Uses::EVALUATED);
            }
            (Some(Primitive::Compare(_)), _, sides) => {
                sides.iter().for_each(|&it| self.mark(it, Uses::EVALUATED))
            }
            (Some(Primitive::Var | Primitive::Nonvar | Primitive::Order(_)), ..) => {}
            (Some(_), _, args) => args.iter().for_each(|&it| self.mark(it, Uses::UNKNOWN)),
            (None, Callee::Pred(pred), args) => match lowered.declarations.own(pred) {
                Some(declared) if !is_plain(lowered, pred) => {
                    let signature = self.shapes.of(self.order, pred, declared);
                    let params = self.flow.columns.fresh(signature.params);
                    for (at, shape) in signature.args.iter().enumerate() {
                        self.argument(call, at, shape, params, listing((site.id, goal.term)));
                    }
                }
                _ if self.is_own(pred) => {
                    let data = |(at, &arg)| Some(arg).filter(|_| !call.runs_argument(at));
                    self.own_call(pred, args.iter().enumerate().map(data));
                }
                _ => args.iter().for_each(|&it| self.mark(it, Uses::UNKNOWN)),
            },
            (None, _, args) => args.iter().for_each(|&it| self.mark(it, Uses::UNKNOWN)),
        }
    }

    /// Whether the file has all the clauses of a predicate.
    fn is_own(&self, pred: PredId) -> bool {
        let (pred, part) = (self.site.program.pred(pred), self.site.id.part);
        let mut ends = pred.clauses.first().into_iter().chain(pred.clauses.last());
        pred.scope == part.scope && !pred.declared.multifile && ends.all(|it| it.part == part)
    }

    /// An argument that a finished predicate does nothing with is not one column for all its calls.
    fn own_call(&mut self, pred: PredId, args: impl Iterator<Item = Option<Arg>>) {
        let (program, lowered) = (self.site.program, self.flow.lowered);
        let is_finished = lowered.is_inferred(pred)
            && self.heads.contains_key(&pred)
            && program.pred(pred).clauses.first().is_some_and(|first| {
                !self.group.iter().take(limits::COLUMN_CLAUSES).any(|it| it == first)
            });
        let mut copies = SmallVec::<[(Column, Column); 4]>::new();
        for (own, arg) in (self.head(pred)..).zip(args) {
            let Some(arg) = arg else { continue };
            let mut column = self.flow.columns.find(own);
            if is_finished && self.flow.columns.is_free(column) {
                let known = copies.iter().find(|it| it.0 == column).map(|it| it.1);
                let copy = known.unwrap_or_else(|| self.flow.columns.fresh(1));
                copies.push((column, copy));
                column = copy;
            }
            self.place(arg, column, listing((self.site.id, own)), None);
        }
    }

    /// An argument of a declared predicate. `params` is the column of its first parameter.
    fn argument(&mut self, call: &Call, at: usize, shape: &Shape, params: Column, listed: Listing) {
        let arg = call.args[at];
        match shape {
            Shape::Closure(parts) => {
                let own = call.closures.iter().filter(|it| it.arg == at && it.standing == Standing::Argument);
                for (var, part) in own.flat_map(|it| it.params.clone()).zip(parts) {
                    let column = self.column(part, params);
                    self.place(Arg::Var(var), column, listed, None);
                }
            }
            _ if call.runs_argument(at) => {}
            &Shape::Leaf(uses) if arg.var(self.site.terms).is_some() => self.mark(arg, uses),
            Shape::Leaf(Uses::NONE) => self.mark(arg, Uses::NONE),
            Shape::Leaf(_) => self.mark(arg, Uses::UNKNOWN),
            _ => {
                let column = self.column(shape, params);
                self.place(arg, column, listed, None);
            }
        }
    }

    fn column(&mut self, shape: &Shape, params: Column) -> Column {
        if let Shape::Param(index) = shape {
            return params + index;
        }
        let column = self.flow.columns.fresh(1);
        let (uses, first, parts) = match shape {
            Shape::List(element) => {
                (Uses::LIST, self.flow.columns.elements(column), std::slice::from_ref(&**element))
            }
            Shape::Compound(key, uses, parts) => {
                (*uses, self.flow.columns.fields(column, *key), &parts[..])
            }
            Shape::Leaf(uses) => (*uses, column, &[][..]),
            Shape::Param(_) | Shape::Closure(_) => (Uses::UNKNOWN, column, &[][..]),
        };
        self.flow.columns.mark(column, uses);
        for (field, part) in (first..).zip(parts) {
            let own = self.column(part, params);
            self.flow.columns.unify(field, own);
        }
        column
    }
}
