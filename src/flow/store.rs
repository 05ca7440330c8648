//! What is known of each variable, and how it is undone and joined at branches. A variable is
//! free with a type, the same as another, or bound to a term of the clause.

use super::Flow;
use crate::diagnostics::problem::{Basis, Evidence};
use crate::program::walk::Arg;
use crate::syntax::{Term, TermId, VarId, atom};
use crate::types::{Has, Ty, Types};
use smallvec::SmallVec;

const NONE: u32 = u32::MAX;

/// A type is kept to this many levels and about this many symbols; the rest is not known.
const DEPTH: u32 = 4;
const SYMBOLS: u32 = 96;
/// A list with more elements is typed by what they have in common.
const SHORT_LIST: usize = 3;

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

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Liveness {
    Live,
    Failed,
    Raised,
}

#[derive(Default)]
pub(super) struct Store {
    /// The clause's variables, then the arguments that closures are given.
    pub cells: Vec<Cell>,
    pub reasons: Vec<Reason>,
    pub ways: Vec<SmallVec<[Evidence; 2]>>,
    trail: Vec<(u32, Cell)>,
    forks: u32,
}

/// What a branch left in a cell: as it was, and as a type alone.
struct End {
    cell: u32,
    raw: Cell,
    found: Evidence,
    doc: bool,
}

pub(super) struct Fork {
    start: usize,
    branch: usize,
    findings: usize,
    liveness: Liveness,
    live: usize,
    all_raise: bool,
    ends: Vec<End>,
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

    #[inline]
    pub fn get(&self, cell: u32) -> Cell {
        self.cells[cell as usize]
    }

    #[inline]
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

    #[inline]
    pub fn root(&self, mut cell: u32) -> u32 {
        while let Link::Same(next) = self.cells[cell as usize].link {
            cell = next;
        }
        cell
    }

    fn undo(&mut self, mark: usize) {
        for (cell, old) in self.trail.drain(mark..).rev() {
            self.cells[cell as usize] = old;
        }
    }
}

/// How [`Flow::type_of`] writes a free variable of which nothing is known.
pub(super) type Naming<'n> = Option<&'n mut SmallVec<[u32; 8]>>;

impl Flow<'_> {
    #[inline]
    pub(super) fn value(&self, arg: Arg) -> Value {
        let cell = match arg {
            Arg::Slot(cell) => cell,
            Arg::Term(term) => match self.site.terms.get(term) {
                Term::Var(var) => var,
                Term::Access(_) | Term::Quotation(_) => return Value::Unknown,
                _ => return Value::Term(term, None),
            },
            Arg::Unknown => return Value::Unknown,
        };
        let root = self.store.root(cell);
        match self.store.get(root) {
            Cell { loose: true, .. } => Value::Unknown,
            Cell { link: Link::Term(term), .. } => Value::Term(term, Some(root)),
            _ => Value::Free(root),
        }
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

    fn touch_cell(&mut self, cell: u32) {
        let root = self.store.root(cell);
        let old = self.store.get(root);
        if old.output || old.ty.has(Has::OPEN) {
            self.store.set(root, Cell { ty: old.ty.erase(Has::OPEN), output: false, ..old });
        }
    }

    pub(super) fn type_of(&mut self, arg: Arg) -> Ty {
        self.type_within(arg, DEPTH, &mut { SYMBOLS }, &mut None)
    }

    /// The type, with `Var(n)` for the `n`th cell of `names` where nothing else is known.
    pub(super) fn generic_type_of(&mut self, arg: Arg, names: &mut SmallVec<[u32; 8]>) -> Ty {
        self.type_within(arg, DEPTH, &mut { SYMBOLS }, &mut Some(names))
    }

    /// The type by the term's outermost symbol alone.
    pub(super) fn outline(&mut self, arg: Arg) -> Ty {
        self.type_within(arg, 1, &mut { SYMBOLS }, &mut None)
    }

    fn type_within(&mut self, arg: Arg, depth: u32, symbols: &mut u32, names: &mut Naming) -> Ty {
        let term = match self.value(arg) {
            Value::Term(term, _) if depth > 0 && *symbols > 0 => term,
            Value::Free(root) if depth > 0 => {
                let cell = self.store.get(root);
                self.read_doc |= cell.doc;
                *symbols = symbols.saturating_sub(cell.ty.size().min(8));
                return match names.as_mut().filter(|names| cell.ty.is_gradual() && names.len() < 8)
                {
                    Some(names) => {
                        Ty::var(names.iter().position(|&it| it == root).unwrap_or_else(|| {
                            names.push(root);
                            names.len() - 1
                        }))
                    }
                    None => self.pruned(cell.ty, depth + 1),
                };
            }
            _ => return Ty::UNKNOWN,
        };
        *symbols -= 1;
        match self.site.terms.get(term) {
            // A qualified term often stands for another, as a prefixed name does in RDF.
            Term::Compound(atom::COLON, [_, _]) if !self.strict => Ty::UNKNOWN,
            Term::Compound(atom::CONS, &[_, _]) if depth > 1 => {
                self.list_type(term, depth, symbols, names)
            }
            Term::Compound(name, args) if !args.is_empty() => {
                let depth = if self.task.mutable && name != atom::CONS { 0 } else { depth - 1 };
                let args: Types = args
                    .iter()
                    .map(|&arg| self.type_within(Arg::Term(arg), depth, symbols, names))
                    .collect();
                Ty::shape(name, &args)
            }
            Term::Integer(_) => self.context.order.hierarchy.basics.integer,
            literal => self.context.literal(literal),
        }
    }

    fn list_type(&mut self, list: TermId, depth: u32, symbols: &mut u32, names: &mut Naming) -> Ty {
        let order = self.context.order;
        let (mut elements, mut tail) = (Types::new(), Arg::Term(list));
        let (mut common, mut length) = (Ty::NEVER, 0);
        while let Value::Term(cell, _) = self.value(tail)
            && let Some((element, rest)) = self.site.terms.binary(cell, atom::CONS)
        {
            if length < SHORT_LIST {
                elements.push(self.type_within(Arg::Term(element), depth - 1, symbols, names));
            } else if length < 256 && common != Ty::UNKNOWN {
                common = order.join(
                    common,
                    self.type_within(Arg::Term(element), depth - 1, &mut 8, &mut None),
                );
            } else {
                return Ty::shape(atom::CONS, &[elements[0], Ty::UNKNOWN]);
            }
            (tail, length) = (Arg::Term(rest), length + 1);
        }
        let mut end = self.type_within(tail, depth - 1, symbols, names);
        if length > SHORT_LIST {
            let all =
                elements.drain(1..).fold(common, |all, it| order.join(all, it.erase(Has::VAR)));
            end = if end == Ty::shape(atom::NIL, &[]) {
                order.hierarchy.list_of(all)
            } else {
                Ty::UNKNOWN
            };
        }
        elements.iter().rfold(end, |rest, &element| Ty::shape(atom::CONS, &[element, rest]))
    }

    /// Cuts a large type down, so that types built from types cannot double without end.
    pub(super) fn pruned(&self, ty: Ty, depth: u32) -> Ty {
        match depth {
            _ if ty.size() <= SYMBOLS => ty,
            0 => Ty::UNKNOWN,
            _ => Some(ty.map_args(|arg| self.pruned(arg, depth - 1)))
                .filter(|it| it.size() <= 8 * SYMBOLS)
                .unwrap_or(Ty::UNKNOWN),
        }
    }

    /// A term's type, and the use that gave it.
    pub(super) fn evidence(&mut self, term: TermId) -> Evidence {
        self.evidence_of(Arg::Term(term), Some(term))
    }

    fn evidence_of(&mut self, arg: Arg, written: Option<TermId>) -> Evidence {
        let ty = self.type_of(arg).erase(Has::OPEN);
        let (at, basis) = match self.value(arg) {
            Value::Free(cell) => self
                .store
                .reason(&self.store.get(cell))
                .map_or((written, Basis::Unification), |it| (Some(it.term), it.basis)),
            Value::Term(bound, _) => (Some(bound), Basis::Literal),
            Value::Unknown => (written, Basis::Unification),
        };
        Evidence { ty, at: at.map(|it| self.site.place(it)).unwrap_or_default(), basis }
    }

    /// The types that a variable has at the ends of some branches, if they differ.
    fn ways_of(&mut self, ends: &[End]) -> Option<u32> {
        let mut ways = SmallVec::<[Evidence; 2]>::new();
        for end in ends.iter().filter(|end| !end.doc) {
            let inner = end.raw.ways.map(|at| &self.store.ways[at as usize][..]);
            for way in inner.unwrap_or(std::slice::from_ref(&end.found)) {
                let is_new = !way.ty.is_gradual()
                    && way.at != Default::default()
                    && ways.len() < 8
                    && ways.iter().all(|it| it.ty != way.ty);
                ways.extend(is_new.then_some(*way));
            }
        }
        (!ways.is_empty()).then(|| {
            self.store.ways.push(ways);
            self.store.ways.len() as u32 - 1
        })
    }

    /// A test on the variables of a term has told the ways apart, or may have.
    pub(super) fn forget_ways(&mut self, term: TermId) {
        let terms = self.site.terms;
        for var in terms
            .subterms(term)
            .filter_map(|it| terms.var(it))
            .take(if self.store.ways.is_empty() { 0 } else { 64 })
        {
            let root = self.store.root(var);
            if self.store.get(root).ways.is_some() {
                self.store.set(root, Cell { ways: None, ..self.store.get(root) });
            }
        }
    }

    pub(super) fn open_fork(&mut self) -> Fork {
        self.store.forks += 1;
        self.out.has_branches = true;
        let (start, findings) = (self.store.trail.len(), self.findings.len());
        Fork {
            start,
            branch: start,
            findings,
            liveness: self.liveness,
            live: 0,
            all_raise: true,
            ends: Vec::new(),
        }
    }

    pub(super) fn open_branch(&mut self, fork: &mut Fork) {
        (fork.branch, fork.findings, self.liveness) =
            (self.store.trail.len(), self.findings.len(), Liveness::Live);
    }

    pub(super) fn close_branch(&mut self, fork: &mut Fork) {
        self.withdraw_if_defensive(fork.findings);
        self.may_raise |= self.liveness == Liveness::Raised;
        fork.all_raise &= self.liveness == Liveness::Raised;
        if self.liveness == Liveness::Live {
            let mut changed: SmallVec<[u32; 16]> =
                self.store.trail[fork.start..].iter().map(|it| it.0).collect();
            changed.sort_unstable();
            changed.dedup();
            for cell in changed {
                self.read_doc = false;
                let found = self.evidence_of(Arg::Slot(cell), None);
                fork.ends.push(End { cell, raw: self.store.get(cell), found, doc: self.read_doc });
            }
            fork.live += 1;
        }
        self.store.undo(fork.branch);
    }

    pub(super) fn close_fork(&mut self, mut fork: Fork, keep: bool) {
        self.store.undo(fork.start);
        self.store.forks -= 1;
        self.liveness = match fork.liveness {
            Liveness::Live if keep && fork.live == 0 => {
                if fork.all_raise {
                    Liveness::Raised
                } else {
                    Liveness::Failed
                }
            }
            liveness => liveness,
        };
        if keep && fork.live == 1 {
            return fork.ends.iter().for_each(|end| self.store.set(end.cell, end.raw));
        }
        fork.ends.sort_by_key(|end| end.cell);
        for ends in fork.ends.chunk_by(|a, b| a.cell == b.cell) {
            let (cell, before) = (ends[0].cell, self.store.get(ends[0].cell));
            let is_joined = keep && before.link == Link::Free && !before.loose;
            let ways = (is_joined && self.strict && before.ty.has(Has::GRADUAL))
                .then(|| self.ways_of(ends))
                .flatten();
            if !is_joined || ends.len() < fork.live {
                self.touch_cell(cell);
                ways.into_iter()
                    .for_each(|_| self.store.set(cell, Cell { ways, ..self.store.get(cell) }));
                continue;
            }
            let ty =
                ends.iter().fold(Ty::NEVER, |all, end| self.context.order.join(all, end.found.ty));
            let doc = ends.iter().any(|end| end.doc);
            // A declared type says more to the reader than a union of its parts.
            let is_new = ty != before.ty
                && !(self.strict
                    && !before.input
                    && !before.ty.has(Has::GRADUAL)
                    && ty.has(Has::LITERAL));
            let why = ends
                .iter()
                .map(|end| end.raw.why)
                .find(|&why| why != before.why)
                .unwrap_or(before.why);
            let joined = if is_new { Cell { ty, doc, why, ..before } } else { before };
            self.store.set(cell, Cell { output: false, ways, ..joined });
        }
    }
}
