//! The inferred type of an undeclared predicate: for each clause, what its arguments are once it
//! has succeeded. A call that fits no clause cannot succeed.

use super::Flow;
use super::branches::Liveness;
use super::constrain::Demand;
use super::instances::Uses;
use crate::diagnostics::problem::Basis;
use crate::program::walk::{Arg, Call, Site, Walk};
use crate::program::{Key, PredId};
use crate::syntax::{TermId, Terms, VarId, atom};
use crate::types::{Has, Head, Order, Sense, Ty, Types};
use smallvec::SmallVec;

/// A predicate with more different clauses keeps only what each argument can be.
const ROWS: usize = 16;

/// What one clause allows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row {
    shape: Ty,
    /// The shape with a `Var` wherever two places hold the same term, of any type.
    generic: Ty,
    /// The arguments whose types rest on a PlDoc comment, as bits.
    doc: u64,
    raises: bool,
    /// It raises whatever it is given, so it says nothing of what the predicate is for.
    is_catch_all: bool,
    /// The arguments that it ignores, as bits.
    ignored: u64,
    /// One of its branches raises, and is left out of `shape`.
    may_raise: bool,
    is_recursive: bool,
}

#[derive(Debug)]
pub(crate) struct Summary {
    /// Empty if there would be too many.
    rows: SmallVec<[Row; 2]>,
    /// The join of the rows.
    pub columns: Ty,
    doc: u64,
    raises: bool,
    /// What `columns` leaves out may be there to raise an error, as the caller may want.
    may_raise: bool,
    is_recursive: bool,
}

impl Summary {
    pub fn new(order: &Order, key: Key, rows: impl Iterator<Item = Row>) -> Summary {
        let mut columns = Types::from_elem(Ty::NEVER, key.arity as usize);
        let (mut kept, mut doc, mut raises) = (SmallVec::<[Row; 2]>::new(), 0, true);
        let (mut last, mut may_raise, mut is_recursive) = (None, false, false);
        for row in rows {
            raises &= row.raises;
            is_recursive |= row.is_recursive;
            may_raise |= row.may_raise || row.is_catch_all;
            if row.is_catch_all || last.replace(row.generic) == Some(row.generic) {
                continue;
            }
            doc |= row.doc;
            columns
                .iter_mut()
                .zip(row.shape.args())
                .for_each(|(all, &ty)| *all = order.join(*all, ty));
            kept.extend((kept.len() <= ROWS).then_some(row));
        }
        if kept.is_empty() || raises {
            columns.fill(Ty::UNKNOWN);
        }
        if kept.len() > ROWS || raises {
            kept.clear();
        }
        Summary {
            rows: kept,
            columns: Ty::shape(key.name, &columns),
            doc,
            raises,
            may_raise,
            is_recursive,
        }
    }
}

/// How a clause's argument relates to the same argument of a call of its own predicate.
#[derive(Clone, Copy, PartialEq)]
enum Recursion {
    None,
    /// The call gets what is left after this many list cells.
    After(usize),
}

/// Whether every way through the goal calls `key` with `var` at the argument `index`.
fn always_passes(
    terms: &Terms,
    goal: TermId,
    (key, index, var): (Key, usize, VarId),
    depth: u32,
) -> bool {
    let passes = |goal| depth < 16 && always_passes(terms, goal, (key, index, var), depth + 1);
    terms.operands(goal, atom::COMMA).any(|goal| match terms.callable(goal) {
        Some((atom::SEMICOLON, &[left, right])) => passes(left) && passes(right),
        Some((atom::IF_THEN, &[condition, then])) => passes(condition) || passes(then),
        Some((name, args)) => {
            Key::new(name, args.len()) == key && terms.var(args[index]) == Some(var)
        }
        None => false,
    })
}

impl Row {
    /// Closes the recursion of a predicate on itself, which no number of passes would: an argument
    /// that is handed on is what the other clauses make it, and one that is handed on a list cell
    /// at a time, down to `[]`, is a list.
    pub fn close_recursion(order: &Order, key: Key, rows: &mut [(Site, Row)]) {
        for index in 0..key.arity as usize {
            let recursion = |site: &Site| {
                let (cells, tail) = site.terms.list(site.terms.children(site.clause.head?)[index]);
                always_passes(site.terms, site.clause.body?, (key, index, site.terms.var(tail)?), 0)
                    .then_some(Recursion::After(cells.len()))
            };
            let kind = |(site, row): &(Site, Row)| {
                row.is_recursive.then(|| recursion(site)).flatten().unwrap_or(Recursion::None)
            };
            let kinds: SmallVec<[Recursion; 4]> = rows.iter().map(kind).collect();
            let (mut base, mut elements) = (Ty::NEVER, Ty::NEVER);
            for ((_, row), kind) in
                rows.iter().zip(&kinds).filter(|((_, row), _)| !row.is_catch_all)
            {
                let mut ty = row.shape.args()[index];
                let &Recursion::After(cells) = kind else {
                    base = order.join(base, ty);
                    continue;
                };
                for _ in 0..cells {
                    let &[element, rest] = (if ty.head() == Head::Functor(atom::CONS) {
                        ty.args()
                    } else {
                        &[Ty::UNKNOWN; 2]
                    }) else {
                        break;
                    };
                    (elements, ty) = (order.join(elements, element), rest);
                }
            }
            let whole = match base {
                _ if base == Ty::NEVER || base.is_gradual() => continue,
                _ if elements == Ty::NEVER => base,
                _ if base.head() == Head::Functor(atom::NIL) => order.hierarchy.list_of(elements),
                _ if order.is_subtype(order.solid(base), order.hierarchy.list_of(Ty::UNKNOWN)) => {
                    order.hierarchy.list_of(Ty::UNKNOWN)
                }
                _ => continue,
            };
            for ((_, row), _) in
                rows.iter_mut().zip(&kinds).filter(|(_, kind)| **kind != Recursion::None)
            {
                let mut args = Types::from_slice(row.shape.args());
                args[index] = Some(order.meet(args[index], whole, Sense::Values))
                    .filter(|&it| it != Ty::NEVER)
                    .unwrap_or(args[index]);
                row.shape = row.shape.with_args(&args);
                row.generic = row.shape;
            }
        }
    }
}

impl Flow<'_> {
    pub(super) fn row(&mut self, head: TermId) -> Row {
        let (order, terms) = (self.context.order, self.site.terms);
        let (name, args) = terms.callable(head).unwrap_or((atom::NIL, &[]));
        // What the facts of a table hold today is data, and another may be added tomorrow.
        // An atom that a type lists, such as `inf`, may be there for that type.
        let is_data = self.site.clause.body.is_none() && self.site.clause.vars == 0;
        let mut names = SmallVec::new();
        let mut doc = 0;
        let mut types = Types::new();
        for (index, &arg) in args.iter().enumerate() {
            self.read_doc = false;
            types.push(match terms.atom(arg) {
                Some(name)
                    if is_data
                        && order.hierarchy.funcs_named(Head::Functor(name), 0).is_empty() =>
                {
                    order.hierarchy.basics.atom
                }

                _ => self.generic_type_of(Arg::Term(arg), &mut names).erase(Has::OPEN),
            });
            doc |= u64::from(self.read_doc) << index.min(63);
        }
        let generic = Ty::shape(name, &types);
        let widened = |ty: Ty| if ty.args().is_empty() { ty } else { order.widen_constants(ty) };
        let generic = if is_data { generic.map_args(widened) } else { generic };
        let shape = generic.erase(Has::VAR);
        let mut counts = [0; 8];
        if generic != shape {
            generic.walk(&mut |part| part.as_var().into_iter().for_each(|var| counts[var] += 1));
        }
        let name_of = |arg| self.site.unit.var_name(self.site.clause.sentence, terms.var(arg)?);
        let is_ignored = |&(at, &arg): &(usize, &TermId)| {
            shape.args()[at].is_gradual()
                && name_of(arg)
                    .is_some_and(|it| it == atom::ANONYMOUS || it.text().starts_with('_'))
        };
        let ignored =
            args.iter().enumerate().take(64).filter(is_ignored).map(|(at, _)| 1 << at).sum();
        let raises = self.liveness == Liveness::Raised;
        let is_catch_all = raises && args.iter().all(|&arg| terms.var(arg).is_some());
        Row {
            shape,
            generic: if counts.iter().any(|&it| it > 1) { generic } else { shape },
            doc,
            raises,
            is_catch_all,
            ignored,
            may_raise: self.may_raise,
            is_recursive: self.calls_itself,
        }
    }

    pub(super) fn inferred(&mut self, call: &Call, pred: PredId, summary: &Summary) {
        let order = self.context.order;
        let handed = summary.is_recursive.then(|| self.handed_elements(call, pred));
        let mut fitting: SmallVec<[&Row; 4]> = summary.rows.iter().collect();
        let args = call.args.iter().take(if fitting.len() > 1 { usize::MAX } else { 0 });
        let own: Types = args.map(|&arg| self.outline(arg).erase(Has::RIGID)).collect();
        for (index, &ty) in own.iter().enumerate().filter(|(_, ty)| !ty.is_gradual()) {
            let fits = |row: &Row| !order.are_disjoint(ty, row.shape.args()[index], Sense::Values);
            // An argument that fits no clause is reported against those that fit so far. So is a
            // list that fits only the clauses for `[]`.
            let is_nil = |row: &Row| row.shape.args()[index].head() == Head::Functor(atom::NIL);
            let is_list = || ty.con() == Some(order.hierarchy.basics.list);
            if fitting.iter().any(|row| fits(row) && !(is_nil(row) && is_list())) {
                fitting.retain(|row| fits(row));
            }
        }
        let shape = match fitting[..] {
            _ if fitting.len() == summary.rows.len() && fitting.len() != 1 => summary.columns,
            [only] if only.generic != only.shape => self.instance_of(only, call),
            _ => fitting.iter().fold(Ty::NEVER, |all, row| order.join(all, row.shape)),
        };
        for (index, (&arg, &ty)) in
            call.args.iter().zip(shape.args()).enumerate().filter(|(_, (_, ty))| !ty.is_gradual())
        {
            let doc = summary.doc >> index.min(63) & 1 == 1;
            let result = self.constrain(
                arg,
                call.term,
                Demand {
                    doc,
                    ..Demand::new(ty, Basis::Inferred(call.key, pred, index as u32), Sense::Values)
                },
            );
            let is_tag = matches!(&result, Err(it) if it.literal.is_some_and(|it| self.site.terms.atom(it).is_some()));
            if !(is_tag && summary.may_raise) {
                self.report(result, Some((call, summary.columns)));
            }
        }
        handed.into_iter().flatten().for_each(|it| self.receive_elements(call, it));
        self.check_examined(call, pred, summary, &own, &fitting);
        let raises = summary.raises || !fitting.is_empty() && fitting.iter().all(|row| row.raises);
        if raises && self.liveness == Liveness::Live {
            self.liveness = Liveness::Raised;
        }
    }

    /// A base case such as `nth(_, [], none)` accepts anything where it ignores an argument, but
    /// does not make it right. Reports an argument that no clause which looks at it accepts, unless
    /// the last clause is a default for just that.
    fn check_examined(
        &mut self,
        call: &Call,
        pred: PredId,
        summary: &Summary,
        own: &[Ty],
        fitting: &[&Row],
    ) {
        let order = self.context.order;
        let ignored = fitting.iter().fold(u64::MAX, |all, row| all & row.ignored);
        for index in
            (0..own.len().min(64)).filter(|&at| ignored >> at & 1 == 1 && !own[at].is_gradual())
        {
            let fits_others = |row: &&Row| {
                (0..own.len()).all(|at| {
                    at == index || !order.are_disjoint(own[at], row.shape.args()[at], Sense::Values)
                })
            };
            let rows = || summary.rows.iter().filter(fits_others);
            let ignores = |row: &Row| row.ignored >> index & 1 == 1;
            if rows().next_back().is_some_and(|last| !ignores(last)) {
                let ty = rows()
                    .filter(|row| !ignores(row))
                    .fold(Ty::NEVER, |all, row| order.join(all, row.shape.args()[index]));
                let demand = Demand {
                    doc: summary.doc >> index & 1 == 1,
                    ..Demand::new(
                        order.widen_constants(ty),
                        Basis::Examined(call.key, pred, index as u32),
                        Sense::Values,
                    )
                };
                let mut result = Ok(());
                self.apart(|it| result = it.constrain(call.args[index], call.term, demand));
                self.report(result, None);
            }
        }
    }

    /// The row with each shared place at the type that the call has there.
    fn instance_of(&mut self, row: &Row, call: &Call) -> Ty {
        let mut uses = Uses::new();
        self.read_doc = false;
        for (index, (&arg, &pattern)) in call.args.iter().zip(row.generic.args()).enumerate() {
            self.gather(arg, pattern, index, call.term, &mut uses);
        }
        let (order, is_trusted) = (self.context.order, !self.read_doc);
        row.generic.replace(Has::VAR, &mut |part| {
            let own = || uses.iter().filter(|it| Some(it.param) == part.as_var());
            let of_argument = |arg| {
                own()
                    .filter(|it| it.arg == arg)
                    .fold(Ty::NEVER, |all, it| order.join(all, it.ty.erase(Has::OPEN)))
            };
            let known =
                own().map(|it| of_argument(it.arg)).find(|it| !it.is_gradual() && is_trusted);
            part.as_var().map(|_| known.map_or(Ty::UNKNOWN, |it| order.widen_constants(it)))
        })
    }
}
