//! Goals inside a written term, at the places where its declared type has a goal or a closure.

use super::lower::Lowering;
use super::{Arg, Closure, Lowerer, Standing};
use crate::program::{Meta, PredId, ScopeId};
use crate::syntax::{Atom, TermId, atom};
use crate::types::{Head, Order, Ty, Types};
use rustc_hash::FxHashSet;

/// How many types are looked through for a goal.
const TYPES_SEARCHED: usize = 256;

/// What a type makes of a term with a given functor.
enum Reading {
    Goal(Meta),
    /// A constructor, with the types of its arguments.
    Data(Types),
    /// An element of a markup type, whose last argument is its content.
    Element(Ty),
    Plain,
}

impl Lowering<'_, '_> {
    pub(super) fn goals_inside(
        &mut self,
        arg: usize,
        term: TermId,
        ty: Ty,
        found: &mut Vec<Closure>,
    ) {
        let (terms, outer) = (self.site.terms, self.scope);
        if terms.children(term).is_empty() || !self.shared.may_hold_goals(ty) {
            return;
        }
        let mut pending = vec![(term, ty, outer)];
        while let Some((term, ty, scope)) = pending.pop() {
            let Some((name, args)) = terms.callable(term) else { continue };
            if !self.shared.may_hold_goals(ty) {
                continue;
            }
            match reading(self.shared.order, name, args.len(), ty) {
                Reading::Goal(meta) => {
                    self.scope = scope;
                    found.push(self.closure(arg, Standing::Inside, term, meta));
                    self.scope = outer;
                }
                Reading::Data(types) => {
                    let scope = self.scope_under(term, scope);
                    let parts = args.iter().zip(&types).rev();
                    pending.extend(parts.map(|(&part, &ty)| (part, ty, scope)));
                }
                Reading::Element(ty) => pending.extend(args.last().map(|&it| (it, ty, scope))),
                Reading::Plain => {}
            }
        }
    }

    /// The goals in the arguments that `html_meta/1` says are HTML.
    pub(super) fn goals_in_markup(&mut self, pred: PredId, args: &[Arg], found: &mut Vec<Closure>) {
        let types = self.shared.declarations.directed.markup(pred);
        for (index, (arg, &ty)) in args.iter().zip(types).enumerate() {
            arg.written().into_iter().for_each(|term| self.goals_inside(index, term, ty, found));
        }
    }

    /// The module that the goals inside a term belong to: another one if the term is `M:Term`.
    fn scope_under(&self, term: TermId, scope: Option<ScopeId>) -> Option<ScopeId> {
        let Some((module, _)) = self.site.terms.binary(term, atom::COLON) else { return scope };
        self.site.program.module(self.site.home, self.site.terms.atom(module)?)
    }
}

/// A term is a goal only if no other alternative of the type has its functor.
fn reading(order: &Order, name: Atom, arity: usize, ty: Ty) -> Reading {
    let symbol = Head::Functor(name);
    let (goals, data): (Vec<Ty>, Vec<Ty>) =
        alternatives(order, ty).into_iter().partition(|&it| Meta::of(order, it) != Meta::Data);
    let (open, listed): (Vec<Ty>, Vec<Ty>) =
        data.into_iter().partition(|&it| order.holds_every(symbol, arity, it));
    let rows = Ty::union(listed.iter().map(|&it| order.project(symbol, arity, it).shapes));
    let column = |at| Ty::union(rows.members().iter().filter_map(|it| it.args().get(at).copied()));
    match (rows.members(), &open[..], &goals[..]) {
        ([_, ..], ..) => Reading::Data((0..arity).map(column).collect()),
        ([], [], &[goal]) => Reading::Goal(Meta::of(order, goal)),
        ([], &[markup], []) => content(order, markup).map_or(Reading::Plain, Reading::Element),
        _ => Reading::Plain,
    }
}

/// An extensible type that recurs in its own constructors is markup, as `html` is: a term that it
/// does not list is an element. This is the type at which it recurs.
fn content(order: &Order, markup: Ty) -> Option<Ty> {
    let constructors = order.parts(markup).into_iter().filter(|_| order.is_extensible(markup));
    let mut arguments = constructors.flat_map(|shape| shape.args().iter().copied());
    arguments.find(|&it| alternatives(order, it).contains(&markup))
}

/// The members of a union, through aliases. An alias of `term` with a parameter, such as
/// `markup(T)`, asks nothing of a term, but has its goals where the parameter has them.
fn alternatives(order: &Order, ty: Ty) -> Vec<Ty> {
    let (mut pending, mut seen, mut found) = (vec![ty], FxHashSet::default(), Vec::new());
    while let Some(next) = pending.pop().filter(|_| seen.len() < TYPES_SEARCHED) {
        if !seen.insert(next) {
            continue;
        }
        match order.unfold(next).filter(|_| Meta::of(order, next) == Meta::Data) {
            Some(body) if order.accepts_all(body) && !next.args().is_empty() => {
                pending.extend(next.args())
            }
            Some(body) => pending.push(body),
            None if next.head() == Head::Union => pending.extend(next.members()),
            None => found.push(next),
        }
    }
    found
}

impl Lowerer<'_> {
    fn may_hold_goals(&mut self, ty: Ty) -> bool {
        let order = self.order;
        *self.holds_goals.entry(ty).or_insert_with(|| {
            let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
            while let Some(next) = pending.pop().filter(|_| seen.len() < TYPES_SEARCHED) {
                if Meta::of(order, next) != Meta::Data {
                    return true;
                }
                if seen.insert(next) && !order.accepts_all(next) {
                    pending.extend(order.unfold(next).into_iter().chain(order.parts(next)));
                    pending.extend(next.args());
                }
            }
            false
        })
    }
}
