//! The terms of one file, in an arena. A term is added after its arguments, so a term of any
//! depth can be built, walked and dropped without recursion.

use super::atom::{self, Atom};
use crate::source::Span;
use std::num::NonZeroU32;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct TermId(NonZeroU32);

impl TermId {
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// A variable's number within its clause, from 0. Each `_` has its own.
pub(crate) type VarId = u32;

/// What a quoted literal stands for under the flags in force where it was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TextKind {
    String,
    Codes,
    Chars,
}

/// A view of one term. A list is `CONS` cells ending in `NIL`, in every dialect.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Term<'a> {
    Var(VarId),
    Atom(Atom),
    Integer(i64),
    /// An integer past 64 bits, as Prolog text.
    BigInteger(&'a str),
    /// A rational that is no integer, as Prolog text.
    Rational(&'a str),
    Float(f64),
    Text(TextKind, &'a str),
    /// `f()` has no arguments.
    Compound(Atom, &'a [TermId]),
    /// The tag, then keys and values in turn.
    Dict(&'a [TermId]),
    /// `Dict.Key`, which is replaced by a value before the goal runs.
    Access(&'a [TermId]),
    /// A quasi quotation, whose value only its parser knows. The arguments are its syntax term,
    /// then its text as a string.
    Quotation(&'a [TermId]),
}

/// A [`Term`] as it is stored.
#[derive(Clone, Copy, Debug)]
enum Node {
    Var(VarId),
    Atom(Atom),
    Integer(i64),
    BigInteger(Slice),
    Rational(Slice),
    Float(f64),
    Text(TextKind, Slice),
    Compound(Atom, Slice),
    Dict(Slice),
    Access(Slice),
    Quotation(Slice),
}

/// A part of `Terms::args` or of `Terms::texts`.
#[derive(Clone, Copy, Debug)]
struct Slice {
    start: u32,
    len: u32,
}

impl Slice {
    fn range(self) -> Range<usize> {
        self.start as usize..(self.start + self.len) as usize
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Terms {
    nodes: Vec<Node>,
    spans: Vec<Span>,
    args: Vec<TermId>,
    texts: String,
}

/// How much an arena held at some point.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    nodes: usize,
    args: usize,
    texts: usize,
}

impl Terms {
    pub(super) fn mark(&self) -> Mark {
        Mark { nodes: self.nodes.len(), args: self.args.len(), texts: self.texts.len() }
    }

    /// Drops the terms added since `mark`.
    pub(super) fn truncate(&mut self, mark: Mark) {
        self.nodes.truncate(mark.nodes);
        self.spans.truncate(mark.nodes);
        self.args.truncate(mark.args);
        self.texts.truncate(mark.texts);
    }

    #[inline]
    pub fn get(&self, id: TermId) -> Term<'_> {
        let args = |slice: Slice| &self.args[slice.range()];
        let text = |slice: Slice| &self.texts[slice.range()];
        match self.nodes[id.index()] {
            Node::Var(var) => Term::Var(var),
            Node::Atom(name) => Term::Atom(name),
            Node::Integer(value) => Term::Integer(value),
            Node::BigInteger(slice) => Term::BigInteger(text(slice)),
            Node::Rational(slice) => Term::Rational(text(slice)),
            Node::Float(value) => Term::Float(value),
            Node::Text(kind, slice) => Term::Text(kind, text(slice)),
            Node::Compound(name, slice) => Term::Compound(name, args(slice)),
            Node::Dict(slice) => Term::Dict(args(slice)),
            Node::Access(slice) => Term::Access(args(slice)),
            Node::Quotation(slice) => Term::Quotation(args(slice)),
        }
    }

    /// Where the term stands, without the parentheses round it.
    pub fn span(&self, id: TermId) -> Span {
        self.spans[id.index()]
    }

    pub fn add(&mut self, term: Term<'_>, span: Span) -> TermId {
        let node = match term {
            Term::Var(var) => Node::Var(var),
            Term::Atom(name) => Node::Atom(name),
            Term::Integer(value) => Node::Integer(value),
            Term::BigInteger(text) => Node::BigInteger(self.add_text(text)),
            Term::Rational(text) => Node::Rational(self.add_text(text)),
            Term::Float(value) => Node::Float(value),
            Term::Text(kind, text) => Node::Text(kind, self.add_text(text)),
            Term::Compound(name, args) => Node::Compound(name, self.add_args(args)),
            Term::Dict(args) => Node::Dict(self.add_args(args)),
            Term::Access(args) => Node::Access(self.add_args(args)),
            Term::Quotation(args) => Node::Quotation(self.add_args(args)),
        };
        let id = TermId(NonZeroU32::MIN.saturating_add(self.nodes.len() as u32));
        self.nodes.push(node);
        self.spans.push(span);
        id
    }

    fn add_args(&mut self, args: &[TermId]) -> Slice {
        let start = self.args.len() as u32;
        self.args.extend_from_slice(args);
        Slice { start, len: args.len() as u32 }
    }

    fn add_text(&mut self, text: &str) -> Slice {
        let start = self.texts.len() as u32;
        self.texts.push_str(text);
        Slice { start, len: text.len() as u32 }
    }

    /// The name and arguments of an atom or compound.
    pub fn callable(&self, id: TermId) -> Option<(Atom, &[TermId])> {
        match self.nodes[id.index()] {
            Node::Atom(name) => Some((name, &[])),
            Node::Compound(name, args) => Some((name, &self.args[args.range()])),
            _ => None,
        }
    }

    pub fn atom(&self, id: TermId) -> Option<Atom> {
        if let Node::Atom(name) = self.nodes[id.index()] { Some(name) } else { None }
    }

    pub fn var(&self, id: TermId) -> Option<VarId> {
        if let Node::Var(var) = self.nodes[id.index()] { Some(var) } else { None }
    }

    /// Whether it is a [`Term::Access`] or a [`Term::Quotation`].
    pub fn is_computed(&self, id: TermId) -> bool {
        matches!(self.nodes[id.index()], Node::Access(_) | Node::Quotation(_))
    }

    /// The arguments of `name(A, B)`.
    pub fn binary(&self, id: TermId, name: Atom) -> Option<(TermId, TermId)> {
        match self.callable(id)? {
            (functor, &[left, right]) if functor == name => Some((left, right)),
            _ => None,
        }
    }

    /// The terms directly below this one.
    pub fn children(&self, id: TermId) -> &[TermId] {
        use Node::{Access, Compound, Dict, Quotation};
        match self.nodes[id.index()] {
            Compound(_, args) | Dict(args) | Access(args) | Quotation(args) => {
                &self.args[args.range()]
            }
            _ => &[],
        }
    }

    /// The name of every atom and compound, with repeats.
    pub fn names(&self) -> impl Iterator<Item = Atom> {
        self.nodes.iter().filter_map(|node| match *node {
            Node::Atom(name) | Node::Compound(name, _) => Some(name),
            _ => None,
        })
    }

    /// The term and all below it, parents first, left to right.
    pub fn subterms(&self, id: TermId) -> impl Iterator<Item = TermId> {
        let mut pending = smallvec::SmallVec::<[TermId; 16]>::from_slice(&[id]);
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(self.children(next).iter().rev().copied());
            Some(next)
        })
    }

    /// Calls `each` on every occurrence of a variable, left to right.
    pub fn each_var(&self, id: TermId, each: impl FnMut(VarId)) {
        self.subterms(id).filter_map(|term| self.var(term)).for_each(each);
    }

    /// The operands of a chain of one infix operator, however it is bracketed, left to right.
    pub fn operands(&self, id: TermId, operator: Atom) -> impl Iterator<Item = TermId> {
        let mut pending = smallvec::SmallVec::<[TermId; 4]>::from_slice(&[id]);
        std::iter::from_fn(move || {
            let mut next = pending.pop()?;
            while let Some((left, right)) = self.binary(next, operator) {
                pending.push(right);
                next = left;
            }
            Some(next)
        })
    }

    /// The elements of a list, and what it ends in.
    pub fn list(&self, mut id: TermId) -> (Vec<TermId>, TermId) {
        let mut items = Vec::new();
        while let Some((head, tail)) = self.binary(id, atom::CONS) {
            items.push(head);
            id = tail;
        }
        (items, id)
    }

    /// The elements of a list that ends in `[]`.
    pub fn proper_list(&self, id: TermId) -> Option<Vec<TermId>> {
        let (items, tail) = self.list(id);
        (self.atom(tail) == Some(atom::NIL)).then_some(items)
    }
}
