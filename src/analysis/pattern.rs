//! A tuple of terms, apart from any clause: what a predicate is called with, or what its arguments
//! are on exit. Its shapes are kept to a bounded depth, and below that are widened into types.

use super::value::{Instantiation, Marks, Value};
use crate::syntax::{Atom, TextKind, atom};
use crate::types::{Has, Head, Order, Ty, Types};
use smallvec::SmallVec;

/// One symbol of a pattern. The arguments of a functor follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Functor(Atom, u32),
    Text(TextKind, Atom),
    /// The term with this position in `Pattern::values`. Two with one position are one term.
    Leaf(u32),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Pattern {
    pub(super) parts: Vec<Part>,
    /// In the order that they first occur.
    pub(super) values: Vec<Value>,
}

impl Pattern {
    /// The pattern that assumes nothing.
    pub(super) fn general(arity: u32) -> Pattern {
        Pattern::of_values(vec![Value::UNKNOWN; arity as usize])
    }

    pub(super) fn of_values(values: Vec<Value>) -> Pattern {
        Pattern { parts: (0..values.len() as u32).map(Part::Leaf).collect(), values }
    }

    pub(super) fn is_general(&self) -> bool {
        self.parts.len() == self.values.len() && self.values.iter().all(|&it| it == Value::UNKNOWN)
    }

    pub(super) fn unmixed(mut self) -> Pattern {
        self.values.iter_mut().for_each(|it| *it = it.unmixed());
        self
    }

    /// Where the term that starts at `at` ends.
    pub(super) fn skip(&self, mut at: usize) -> usize {
        let mut left = 1;
        while left > 0 {
            left += if let Part::Functor(_, arity) = self.parts[at] { arity } else { 0 };
            (left, at) = (left - 1, at + 1);
        }
        at
    }

    /// Where each term of the tuple starts.
    pub(super) fn starts(&self) -> impl Iterator<Item = usize> {
        let next = |&at: &usize| Some(self.skip(at)).filter(|&it| it < self.parts.len());
        std::iter::successors(Some(0).filter(|_| !self.parts.is_empty()), next)
    }

    /// The value of each term of the tuple.
    pub fn columns(&self, order: &Order) -> Vec<Value> {
        self.starts().map(|mut at| self.value_at(order, &mut at)).collect()
    }

    /// The value of the term at `at`, which moves past it.
    fn value_at(&self, order: &Order, at: &mut usize) -> Value {
        *at += 1;
        match self.parts[*at - 1] {
            Part::Leaf(leaf) if self.values[leaf as usize].is_unbound() => Value::UNKNOWN,
            Part::Leaf(leaf) => self.values[leaf as usize],
            Part::Text(TextKind::String, _) => ground(order.hierarchy.basics.string),
            Part::Text(..) => ground(order.hierarchy.list_of(Ty::UNKNOWN)),
            Part::Functor(name, arity) => {
                let (mut whole, mut types) = (ground(Ty::UNKNOWN), Types::new());
                for _ in 0..arity {
                    let part = self.value_at(order, at);
                    types.push(part.ty);
                    whole.marks = whole.marks | part.marks.without(Marks::UNBOUND_WAY);
                    if part.instantiation != Instantiation::Ground {
                        whole.instantiation = Instantiation::Bound;
                    }
                }
                Value { ty: Ty::shape(name, &types), ..whole }
            }
        }
    }

    /// The value of a leaf once it is no longer known where else it stands.
    fn alone(&self, leaf: u32) -> Value {
        let value = self.values[leaf as usize];
        let is_shared = || self.parts.iter().filter(|&&it| it == Part::Leaf(leaf)).nth(1).is_some();
        match () {
            () if value.is_unbound() && is_shared() => Value::UNKNOWN,
            () if value.marks.has(Marks::UNBOUND_WAY) && is_shared() => value.unmixed(),
            () => value,
        }
    }

    /// A pattern that holds both.
    pub(super) fn join(&self, other: &Pattern, order: &Order) -> Pattern {
        if self == other {
            return self.clone();
        }
        let hidden = [self, other].map(|it| SmallVec::from_elem(false, it.values.len()));
        let (out, pairs) = Default::default();
        let mut join = Join { order, sides: [self, other], at: [0; 2], out, pairs, hidden };
        while join.at[0] < self.parts.len() {
            join.term();
        }
        join.finish()
    }

    /// The pattern with less in it, so that a chain of joins ends. Each `round` keeps less.
    pub(super) fn widened(mut self, order: &Order, round: u32) -> Pattern {
        let depth = match round {
            0..=1 => return self,
            2 => 3,
            3 => 2,
            4 => 1,
            _ => 0,
        };
        self.values.iter_mut().for_each(|value| value.ty = widen(order, value.ty, depth));
        self
    }
}

fn ground(ty: Ty) -> Value {
    Value { instantiation: Instantiation::Ground, ..Value::of(ty) }
}

/// Anti-unification: the shapes that two patterns share, with joined values below them.
struct Join<'a> {
    order: &'a Order<'a>,
    sides: [&'a Pattern; 2],
    at: [usize; 2],
    out: Pattern,
    /// For each new leaf, the two that it stands for, if both are leaves.
    pairs: SmallVec<[Option<[u32; 2]>; 8]>,
    /// By side and leaf: it is inside a term that has become a leaf, where its sharing is lost.
    hidden: [SmallVec<[bool; 16]>; 2],
}

impl Join<'_> {
    fn term(&mut self) {
        let parts = [0, 1].map(|side| self.sides[side].parts[self.at[side]]);
        match parts {
            [Part::Leaf(left), Part::Leaf(right)] => {
                self.at = self.at.map(|it| it + 1);
                match self.pairs.iter().position(|&it| it == Some([left, right])) {
                    Some(known) => self.out.parts.push(Part::Leaf(known as u32)),
                    None => {
                        let [one, other] = self.sides;
                        let values = [one.values[left as usize], other.values[right as usize]];
                        let are_unbound = values.iter().all(Value::is_unbound);
                        let values = if are_unbound {
                            values
                        } else {
                            [one.alone(left), other.alone(right)]
                        };
                        self.leaf(values, Some([left, right]));
                    }
                }
            }
            [left, right] if left == right => {
                self.at = self.at.map(|it| it + 1);
                self.out.parts.push(left);
                if let Part::Functor(_, arity) = left {
                    (0..arity).for_each(|_| self.term());
                }
            }
            _ => {
                let values = [0, 1].map(|side| {
                    let (pattern, start) = (self.sides[side], self.at[side]);
                    let mut value = pattern.value_at(self.order, &mut self.at[side]);
                    if let Part::Leaf(leaf) = pattern.parts[start] {
                        value = pattern.alone(leaf);
                    }
                    for part in &pattern.parts[start..self.at[side]] {
                        if let &Part::Leaf(leaf) = part {
                            self.hidden[side][leaf as usize] = true;
                        }
                    }
                    value
                });
                self.leaf(values, None);
            }
        }
    }

    fn leaf(&mut self, [left, right]: [Value; 2], pair: Option<[u32; 2]>) {
        self.out.parts.push(Part::Leaf(self.pairs.len() as u32));
        self.pairs.push(pair);
        self.out.values.push(join_values(self.order, left, right));
    }

    /// A leaf stays unbound only if, on both sides, it shares with just what it does here.
    fn finish(mut self) -> Pattern {
        for (value, &pair) in self.out.values.iter_mut().zip(&self.pairs) {
            let Some(pair) = pair.filter(|_| value.is_unbound()) else { continue };
            let is_split = |other: &[u32; 2]| (other[0] == pair[0]) != (other[1] == pair[1]);
            if [0, 1].iter().any(|&side| self.hidden[side][pair[side] as usize])
                || self.pairs.iter().flatten().any(is_split)
            {
                *value = Value::UNKNOWN;
            }
        }
        self.out
    }
}

pub(super) fn join_values(order: &Order, left: Value, right: Value) -> Value {
    if left == right {
        return left;
    }
    let ty = join_types(order, left.ty, right.ty);
    let instantiation = left.instantiation.min(right.instantiation).max(Instantiation::Unknown);
    let marks = if ty.is_gradual() { Marks::NONE } else { left.marks.join(right.marks) };
    let is_left_unbound = |it: &Value| it.is_unbound() || it.marks.has(Marks::UNBOUND_WAY);
    Value {
        ty,
        instantiation,
        marks: marks | Marks::UNBOUND_WAY.when([left, right].iter().any(is_left_unbound)),
    }
}

/// A join in which lists of different lengths become `list(T)`.
pub(super) fn join_types(order: &Order, left: Ty, right: Ty) -> Ty {
    if left == right || left.is_gradual() || right.is_gradual() || left == Ty::NEVER {
        return order.join(left, right);
    }
    let Some((one, other)) = elements(order, left).zip(elements(order, right)) else {
        return order.join(left, right);
    };
    match (left.args(), right.args()) {
        (&[first, rest], &[second, others]) => {
            let args = [join_types(order, first, second), join_types(order, rest, others)];
            Ty::shape(atom::CONS, &args)
        }
        _ => order.hierarchy.list_of(join_types(order, one, other)),
    }
}

/// All that a type's lists hold, if it has nothing but lists. `Ty::NEVER` for `[]`.
pub(super) fn elements(order: &Order, mut list: Ty) -> Option<Ty> {
    let mut all = Ty::NEVER;
    loop {
        match (list.head(), list.args()) {
            (Head::Functor(atom::NIL), []) => return Some(all),
            (Head::Functor(atom::CONS), &[first, rest]) => {
                (all, list) = (order.join(all, first), rest);
            }
            (Head::Con(con), &[each]) if con == order.hierarchy.basics.list => {
                return Some(order.join(all, each));
            }
            _ => return None,
        }
    }
}

/// The type to so many levels of shapes, with integers for their values and the user's own types
/// for the shapes that they hold.
pub(super) fn widen(order: &Order, ty: Ty, depth: u32) -> Ty {
    match ty.head() {
        Head::Range(..) => order.hierarchy.basics.integer,
        _ if ty.args().is_empty() => ty,
        _ if depth == 0 => Ty::UNKNOWN,
        Head::Union => {
            let members = ty.args().iter().map(|&it| widen(order, it, depth));
            members.fold(Ty::NEVER, |all, it| order.join(all, it))
        }
        _ => declared_type(order, ty)
            .unwrap_or_else(|| ty.map_args(|arg| widen(order, arg, depth - 1))),
    }
}

/// The type with `integer` for each range in it.
pub(super) fn widen_integers(order: &Order, ty: Ty) -> Ty {
    let integer = order.hierarchy.basics.integer;
    ty.replace(Has::LITERAL, &mut |part| matches!(part.head(), Head::Range(..)).then_some(integer))
}

/// The one type of the user's that has this shape among its constructors, if the shape fits it.
fn declared_type(order: &Order, shape: Ty) -> Option<Ty> {
    let &[only] = order.hierarchy.funcs_named(shape.head(), shape.args().len()) else {
        return None;
    };
    let result = order.hierarchy.func(only).result;
    let is_users = result.con().is_some_and(|con| con.owner != atom::SYSTEM);
    (is_users && !result.has(Has::PARAM) && order.is_subtype(order.solid(shape), result))
        .then_some(result)
}
