//! What is known of each variable: it is free with a type, the same as another, or bound to a term
//! of the clause. Inside a branch every change goes on a trail, so that it can be undone.

use super::Flow;
use crate::diagnostics::problem::{Basis, Evidence};
use crate::program::walk::Arg;
use crate::syntax::{TermId, VarId};
use crate::types::{Has, Ty};
use smallvec::SmallVec;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Link {
    Free,
    Same(u32),
    Term(TermId),
}

#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub link: Link,
    /// For a bound cell, the last type that its term was checked against.
    pub ty: Ty,
    /// A position in `Store::reasons`.
    pub why: u32,
    /// A position in `Store::ways`, if branches of a declared clause gave it different types and
    /// nothing has told them apart since.
    pub ways: Option<u32>,
    /// The type rests on a PlDoc comment.
    pub doc: bool,
    /// It is, or is part of, an argument declared `+`, so it is bound and may be any of its type.
    pub input: bool,
    /// It is an argument declared `+term` that nothing has tested or used yet.
    pub any: bool,
    /// It is an argument declared `-` that nothing has bound yet.
    pub output: bool,
    /// It has been reported, and fits everything from now on.
    pub loose: bool,
}

impl Cell {
    pub fn of(ty: Ty) -> Self {
        Self {
            link: Link::Free,
            ty,
            why: NONE,
            ways: None,
            doc: false,
            input: false,
            any: false,
            output: false,
            loose: false,
        }
    }

    pub fn is_unbound(&self) -> bool {
        self.link == Link::Free && (self.ty == Ty::OPEN || self.output)
    }
}

/// The use that last narrowed a variable.
#[derive(Clone, Copy)]
pub(super) struct Reason {
    pub term: TermId,
    pub basis: Basis,
    /// The type that the use asked for.
    pub asked: Ty,
    /// That type is a declaration's own, not an instance, an overload or an inference.
    pub is_declared: bool,
}

#[derive(Default)]
pub(super) struct Store {
    /// The clause's variables, then the arguments that closures are given.
    pub cells: Vec<Cell>,
    pub reasons: Vec<Reason>,
    pub ways: Vec<SmallVec<[Evidence; 2]>>,
    pub trail: Vec<(u32, Cell)>,
    pub forks: u32,
}

/// An argument with its variables followed.
#[derive(Clone, Copy)]
pub(super) enum Value {
    Free(u32),
    /// A term that is no variable, and the cell that is bound to it, if any.
    Term(TermId, Option<u32>),
    Unknown,
}

impl Store {
    pub fn reset(&mut self, vars: u32) {
        self.cells.clear();
        self.cells.resize(vars as usize, Cell::of(Ty::OPEN));
        self.reasons.clear();
        self.ways.clear();
        self.trail.clear();
    }

    pub fn loosen(&mut self, var: VarId) {
        self.set(var, Cell { loose: true, ..Cell::of(Ty::UNKNOWN) });
    }

    pub fn add(&mut self, cell: Cell) -> u32 {
        self.cells.push(cell);
        self.cells.len() as u32 - 1
    }

    pub fn get(&self, cell: u32) -> Cell {
        self.cells[cell as usize]
    }

    pub fn set(&mut self, cell: u32, new: Cell) {
        let old = std::mem::replace(&mut self.cells[cell as usize], new);
        if self.forks > 0 {
            self.trail.push((cell, old));
        }
    }

    pub fn explain(&mut self, reason: Reason) -> u32 {
        self.reasons.push(reason);
        self.reasons.len() as u32 - 1
    }

    pub fn reason(&self, cell: &Cell) -> Option<Reason> {
        self.reasons.get(cell.why as usize).copied()
    }

    pub fn root(&self, mut cell: u32) -> u32 {
        while let Link::Same(next) = self.cells[cell as usize].link {
            cell = next;
        }
        cell
    }

    pub fn undo(&mut self, mark: usize) {
        for (cell, old) in self.trail.drain(mark..).rev() {
            self.cells[cell as usize] = old;
        }
    }
}

impl Flow<'_> {
    pub(super) fn value(&self, arg: Arg) -> Value {
        let cell = match arg {
            Arg::Slot(cell) => cell,
            Arg::Term(term) => match self.site.terms.var(term) {
                Some(var) => var,
                None if self.site.terms.is_computed(term) => return Value::Unknown,
                None => return Value::Term(term, None),
            },
            Arg::Unknown => return Value::Unknown,
        };
        let root = self.store.root(cell);
        match self.store.cells[root as usize] {
            Cell { loose: true, .. } => Value::Unknown,
            Cell { link: Link::Term(term), .. } => Value::Term(term, Some(root)),
            _ => Value::Free(root),
        }
    }

    /// Whether narrowing the argument to `ty` would change nothing, as is most often so.
    pub(super) fn is_settled(&self, value: Value, ty: Ty) -> bool {
        let Value::Free(root) = value else { return false };
        let cell = &self.store.cells[root as usize];
        cell.ty == ty && !(cell.doc || cell.output) && cell.ways.is_none()
    }

    /// Whether narrowing would change nothing because a variable has a declared type within `ty`.
    pub(super) fn lies_within(&self, arg: Arg, ty: Ty) -> bool {
        let Value::Free(root) = self.value(arg) else { return false };
        let cell = &self.store.cells[root as usize];
        !(cell.ty.has(Has::GRADUAL) || cell.ty.has(Has::LITERAL) || cell.input)
            && cell.ty != Ty::NEVER
            && self.is_settled(Value::Free(root), cell.ty)
            && self.context.order.meet(cell.ty, ty, self.sense()) == cell.ty
    }

    pub(super) fn is_unbound(&self, arg: Arg) -> bool {
        matches!(self.value(arg), Value::Free(cell) if self.store.get(cell).is_unbound())
    }

    /// The argument goes where anything may bind its variables.
    pub(super) fn touch(&mut self, arg: Arg) {
        match arg {
            Arg::Slot(cell) => self.touch_cell(cell),
            Arg::Term(term) => {
                let terms = self.site.terms;
                match terms.var(term) {
                    Some(var) => self.touch_cell(var),
                    None if terms.children(term).is_empty() => {}
                    None => terms.each_var(term, |var| self.touch_cell(var)),
                }
            }
            Arg::Unknown => {}
        }
    }

    pub(super) fn touch_cell(&mut self, cell: u32) {
        let root = self.store.root(cell);
        let old = self.store.get(root);
        if old.output || old.any || old.ty.has(Has::OPEN) {
            self.store
                .set(root, Cell { ty: old.ty.erase(Has::OPEN), output: false, any: false, ..old });
        }
    }
}
