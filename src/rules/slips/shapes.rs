//! What a declared predicate does with the columns of its arguments: its signature, cut down to
//! which of them flow together and what kind of term each is.

use super::columns::Uses;
use crate::declarations::{Declared, Mode, Role};
use crate::program::{Key, PredId};
use crate::syntax::atom;
use crate::types::{Has, Head, Order, Sense, Ty};
use std::sync::OnceLock;

/// The levels of a type that are followed.
const DEPTH: u32 = 3;

pub(super) enum Shape {
    Param(u32),
    List(Box<Shape>),
    /// A pair, or a container whose type stands for a functor.
    Compound(Key, Uses, Vec<Shape>),
    Closure(Vec<Shape>),
    /// No other argument has anything to do with it.
    Leaf(Uses),
}

impl Shape {
    /// Those of a leaf.
    pub fn uses(&self) -> Option<Uses> {
        if let Shape::Leaf(uses) = *self { Some(uses) } else { None }
    }
}

pub(super) struct Signature {
    pub params: u32,
    pub args: Vec<Shape>,
}

/// By predicate, each made when it is first asked for.
pub(super) struct Shapes(Vec<OnceLock<Box<Signature>>>);

impl Shapes {
    pub fn new(preds: usize) -> Self {
        Self((0..preds).map(|_| OnceLock::new()).collect())
    }

    pub fn of(&self, order: &Order, pred: PredId, declared: &Declared) -> &Signature {
        self.0[pred as usize].get_or_init(|| Box::new(signature(order, declared)))
    }
}

fn signature(order: &Order, declared: &Declared) -> Signature {
    let Some(general) = declared.general() else {
        let args = (0..declared.key.arity).map(|_| Shape::Leaf(Uses::UNKNOWN)).collect();
        return Signature { params: 0, args };
    };
    let only_looks = |at: usize| {
        general.mode(at) == Mode::In && declared.role(Role::Asserted) != Some(at)
            || [Role::Shown, Role::Arguments].iter().any(|&it| declared.role(it) == Some(at))
    };
    let arg = |(at, &ty): (usize, &Ty)| match shape(order, ty, DEPTH) {
        _ if declared.behaviour().test.is_some() || declared.role(Role::Typed) == Some(at) => {
            Shape::Leaf(Uses::TESTED)
        }
        Shape::Leaf(Uses::UNKNOWN) if only_looks(at) => Shape::Leaf(Uses::NONE),
        shape => shape,
    };
    let args = general.scheme.args().iter().enumerate().map(arg).collect();
    Signature { params: general.scheme.params.len() as u32, args }
}

fn shape(order: &Order, declared: Ty, depth: u32) -> Shape {
    let (basics, ty) = (&order.hierarchy.basics, order.expand(declared));
    let parts = || ty.args().iter().map(|&it| shape(order, it, depth - 1)).collect();
    match (ty.head(), ty.args()) {
        (Head::Param(index), _) => Shape::Param(index),
        _ if depth == 0 || order.accepts_all(ty) => Shape::Leaf(Uses::UNKNOWN),
        (Head::Closure, _) => Shape::Closure(parts()),
        (Head::Con(con), &[element]) if con == basics.list => {
            Shape::List(Box::new(shape(order, element, depth - 1)))
        }
        (Head::Con(con), [_, _]) if con.owner == atom::SYSTEM && con.name.text() == "pair" => {
            Shape::Compound(Key::new(atom::MINUS, 2), Uses::NONE, parts())
        }
        (Head::Con(con), args @ [_, ..]) if ty.has(Has::PARAM) => {
            Shape::Compound(Key::new(con.name, args.len()), Uses::OTHER_TYPE, parts())
        }
        _ if order.is_subtype(ty, basics.number) => Shape::Leaf(Uses::NUMBER),
        _ if order.is_subtype(ty, order.hierarchy.list_of(Ty::UNKNOWN)) => Shape::Leaf(Uses::LIST),
        _ => {
            let cell = Ty::shape(atom::CONS, &[Ty::UNKNOWN; 2]);
            let sum = Ty::shape(atom::PLUS, &[Ty::UNKNOWN; 2]);
            let has = |part: Ty| !order.are_disjoint(part, ty.erase(Has::PARAM), Sense::Values);
            Shape::Leaf(if has(cell) || has(sum) { Uses::UNKNOWN } else { Uses::OTHER_TYPE })
        }
    }
}
