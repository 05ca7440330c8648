//! Terms of several clauses, renamed apart, and unification among them. Where a term is not plain
//! data, or the work passes `limits::COMPARED_SYMBOLS`, the unifier is no longer exact and nothing
//! may be concluded from it.

use crate::index::Lowered;
use crate::ir::{Arg, Goal, Site};
use crate::limits;
use crate::program::ClauseId;
use crate::syntax::{Atom, Term, TermId, Terms, TextKind, atom};
use crate::types::{Head, Ty, Types};
use smallvec::{SmallVec, smallvec};
use std::ops::Range;

/// A term. Those that are made later have greater numbers.
pub(in crate::rules) type Node = usize;

/// The outermost part of a term that is no variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::rules) enum Symbol {
    Functor(Atom, usize),
    Integer(i64),
    /// By its bits.
    Float(u64),
    String(Atom),
}

impl Symbol {
    const CELL: Symbol = Symbol::Functor(atom::CONS, 2);
    const NIL: Symbol = Symbol::Functor(atom::NIL, 0);

    /// `None` also for a term whose written form does not show its symbol.
    pub fn of(terms: &Terms, term: TermId) -> Option<Symbol> {
        match terms.get(term) {
            Term::Atom(name) => Some(Symbol::Functor(name, 0)),
            Term::Compound(name, args @ [_, ..]) => Some(Symbol::Functor(name, args.len())),
            Term::Integer(value) => Some(Symbol::Integer(value)),
            Term::Float(value) => Some(Symbol::Float(value.to_bits())),
            Term::Text(TextKind::String, text) => Some(Symbol::String(Atom::new(text))),
            _ => None,
        }
    }

    pub fn arity(self) -> usize {
        if let Symbol::Functor(_, arity) = self { arity } else { 0 }
    }

    /// The type of all the terms that have it, or the least above that.
    pub fn ty(self, order: &crate::types::Order) -> Ty {
        match self {
            Symbol::Functor(name, arity) => Ty::shape(name, &Types::from_elem(Ty::UNKNOWN, arity)),
            Symbol::Integer(value) => Ty::new(Head::integer(value), &[]),
            Symbol::Float(_) => order.hierarchy.basics.float,
            Symbol::String(_) => order.hierarchy.basics.string,
        }
    }
}

/// Where the value of a variable comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::rules) enum Origin {
    /// Nothing has touched it.
    New,
    /// The caller chooses it.
    Input,
    /// A goal has worked it out.
    Result,
}

#[derive(Clone, Copy)]
enum Cell {
    Free(Origin),
    Link(Node),
    /// With its first argument, which the others follow.
    Term(Symbol, Node),
}

/// A copy of a clause with variables of its own.
#[derive(Clone)]
pub(in crate::rules) struct Renamed<'a> {
    pub site: Site<'a>,
    pub head: SmallVec<[Node; 8]>,
    pub goals: &'a [Goal],
    /// Its first variable.
    pub first: Node,
    vars: usize,
}

/// The variables of one clause as they were at some point.
#[derive(Clone)]
pub(super) struct Bindings {
    first: Node,
    cells: Vec<Cell>,
}

#[derive(Clone)]
pub(in crate::rules) struct Unifier {
    cells: Vec<Cell>,
    work_left: std::cell::Cell<usize>,
}

impl Unifier {
    pub fn new() -> Unifier {
        Unifier { cells: Vec::new(), work_left: limits::COMPARED_SYMBOLS.into() }
    }

    pub fn is_exact(&self) -> bool {
        self.work_left.get() > 0
    }

    fn spend(&self, work: usize) -> bool {
        self.work_left.set(self.work_left.get().saturating_sub(work));
        self.is_exact()
    }

    fn fresh(&mut self, count: usize) -> Range<Node> {
        let first = self.cells.len();
        self.cells.resize(first + count, Cell::Free(Origin::New));
        first..self.cells.len()
    }

    pub fn rename<'a>(&mut self, lowered: Lowered<'a>, id: ClauseId) -> Option<Renamed<'a>> {
        let (site, clause) = (lowered.site(id), lowered.ir.clause(id));
        if !self.spend(clause.vars as usize) {
            return None;
        }
        let first = self.fresh(clause.vars as usize).start;
        let (goals, vars) = (clause.goals(), clause.vars as usize);
        let mut copy = Renamed { site, head: SmallVec::new(), goals, first, vars };
        copy.head = clause.head(&site).map(|arg| self.load(&copy, arg)).collect();
        self.is_exact().then_some(copy)
    }

    pub fn variable(&mut self, origin: Origin) -> Node {
        self.cells.push(Cell::Free(origin));
        self.cells.len() - 1
    }

    pub(super) fn bindings(&self, clause: &Renamed) -> Bindings {
        Bindings { first: clause.first, cells: self.cells[clause.first..][..clause.vars].to_vec() }
    }

    pub(super) fn restore(&mut self, Bindings { first, cells }: &Bindings) {
        self.cells[*first..][..cells.len()].copy_from_slice(cells);
    }

    pub fn load(&mut self, clause: &Renamed, arg: Arg) -> Node {
        let (terms, whole) = (clause.site.terms, self.fresh(1).start);
        let mut pending: SmallVec<[(Arg, Node); 16]> = smallvec![(arg, whole)];
        while let Some((arg, at)) = pending.pop().filter(|_| self.spend(1)) {
            self.cells[at] = match (arg.var(terms), arg.written()) {
                (Some(var), _) => Cell::Link(clause.first + var as usize),
                (None, None) => Cell::Term(Symbol::NIL, 0),
                (None, Some(term)) => match (Symbol::of(terms, term), terms.get(term)) {
                    (Some(symbol), _) => {
                        let args = self.fresh(symbol.arity());
                        let written = terms.children(term).iter().map(|&it| Arg::Term(it));
                        pending.extend(written.zip(args.clone()));
                        Cell::Term(symbol, args.start)
                    }
                    (None, Term::Text(kind, text)) => {
                        let end = self.build(Symbol::NIL, &[]);
                        Cell::Link(self.spelt(kind, text, end))
                    }
                    _ => {
                        self.spend(usize::MAX);
                        Cell::Free(Origin::Result)
                    }
                },
            };
        }
        whole
    }

    /// The terminals of a grammar rule, and then `rest`. `None` if they are no proper list.
    pub fn terminals(&mut self, clause: &Renamed, list: TermId, rest: Node) -> Option<Node> {
        if let Term::Text(kind, text) = clause.site.terms.get(list) {
            return Some(self.spelt(kind, text, rest));
        }
        let items = clause.site.terms.proper_list(list)?;
        Some(items.into_iter().rfold(rest, |rest, item| {
            let item = self.load(clause, Arg::Term(item));
            self.build(Symbol::CELL, &[item, rest])
        }))
    }

    fn spelt(&mut self, kind: TextKind, text: &str, rest: Node) -> Node {
        let text = if self.spend(text.len()) { text } else { "" };
        text.chars().rfold(rest, |rest, it| {
            let symbol = match kind {
                TextKind::Chars => Symbol::Functor(Atom::new(it.encode_utf8(&mut [0; 4])), 0),
                TextKind::Codes | TextKind::String => Symbol::Integer(it as i64),
            };
            let item = self.build(symbol, &[]);
            self.build(Symbol::CELL, &[item, rest])
        })
    }

    pub fn build(&mut self, symbol: Symbol, args: &[Node]) -> Node {
        let whole = self.cells.len();
        self.cells.push(Cell::Term(symbol, whole + 1));
        self.cells.extend(args.iter().map(|&it| Cell::Link(it)));
        whole
    }

    /// A term that stays as this one is now when the bindings of a clause are undone.
    pub fn resolved(&mut self, node: Node) -> Node {
        let whole = self.fresh(1).start;
        let mut pending: SmallVec<[(Node, Node); 16]> = smallvec![(node, whole)];
        while let Some((from, at)) = pending.pop().filter(|_| self.spend(1)) {
            self.cells[at] = match self.view(from) {
                Some((symbol, args)) => {
                    let copies = self.fresh(args.len());
                    pending.extend(args.zip(copies.clone()));
                    Cell::Term(symbol, copies.start)
                }
                None => Cell::Link(self.find(from)),
            };
        }
        whole
    }

    /// One term that holds them all.
    pub fn tuple(&mut self, args: &[Node]) -> Node {
        self.build(Symbol::Functor(atom::COMMA, args.len()), args)
    }

    pub fn find(&self, mut node: Node) -> Node {
        while let Cell::Link(to) = self.cells[node] {
            node = to;
        }
        node
    }

    /// The symbol and arguments; `None` for a variable.
    pub fn view(&self, node: Node) -> Option<(Symbol, Range<Node>)> {
        match self.cells[self.find(node)] {
            Cell::Term(symbol, first) => Some((symbol, first..first + symbol.arity())),
            _ => None,
        }
    }

    /// `None` if it is no variable.
    pub fn origin(&self, node: Node) -> Option<Origin> {
        if let Cell::Free(origin) = self.cells[self.find(node)] { Some(origin) } else { None }
    }

    /// Every occurrence of a variable.
    pub fn vars(&self, node: Node) -> SmallVec<[Node; 8]> {
        let (mut vars, mut pending) = (SmallVec::new(), SmallVec::<[Node; 16]>::from_elem(node, 1));
        while let Some(next) = pending.pop().filter(|_| self.spend(1)) {
            match self.view(next) {
                Some((_, args)) => pending.extend(args),
                None => vars.push(self.find(next)),
            }
        }
        vars
    }

    /// Gives an origin to those variables of a term that are new.
    pub fn touch(&mut self, node: Node, origin: Origin) {
        for var in self.vars(node) {
            if self.origin(var) == Some(Origin::New) {
                self.cells[var] = Cell::Free(origin);
            }
        }
    }

    /// Gives the greatest origin among the variables that it asks something of. If the terms do not
    /// unify, it gives `None` and binds nothing.
    pub fn unify(&mut self, left: Node, right: Node) -> Option<Origin> {
        self.unify_binding(left, right, |_| true)
    }

    /// The same, where only some variables may be bound.
    pub fn unify_binding(
        &mut self,
        left: Node,
        right: Node,
        may_bind: impl Fn(Node) -> bool,
    ) -> Option<Origin> {
        let mut pending: SmallVec<[(Node, Node); 16]> = smallvec![(left, right)];
        let mut trail = SmallVec::<[(Node, Origin); 16]>::new();
        while let Some((left, right)) = pending.pop().filter(|_| self.spend(1)) {
            let (left, right) = (self.find(left), self.find(right));
            let bindable = [(left, right), (right, left)].into_iter().filter(|it| may_bind(it.0));
            let binding = bindable
                .filter_map(|(var, to)| Some((self.origin(var)?, std::cmp::Reverse(var), to)))
                .min();
            match (binding, self.view(left), self.view(right)) {
                _ if left == right => {}
                (Some((origin, var, to)), ..) => {
                    trail.push((var.0, origin));
                    self.cells[var.0] = Cell::Link(to);
                }
                (None, Some((f, xs)), Some((g, ys))) if f == g => pending.extend(xs.zip(ys)),
                _ => {
                    trail.into_iter().for_each(|(var, was)| self.cells[var] = Cell::Free(was));
                    return None;
                }
            }
        }
        let mut greatest = Origin::New;
        for (var, origin) in trail.into_iter().filter(|it| it.1 != Origin::New) {
            self.touch(var, origin);
            let inner = self.vars(var).into_iter().filter_map(|it| self.origin(it));
            greatest = inner.fold(greatest.max(origin), Origin::max);
        }
        Some(greatest)
    }

    /// Whether `special` is an instance of `general`, which is then bound to it.
    pub fn subsumes(&mut self, general: Node, special: Node) -> bool {
        let fixed = self.vars(special);
        self.unify_binding(general, special, |var| !fixed.contains(&var)).is_some()
    }

    pub fn are_identical(&mut self, left: Node, right: Node) -> bool {
        self.unify_binding(left, right, |_| false).is_some()
    }
}
