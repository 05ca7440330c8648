//! The terms of one file, in an arena. A term is added after its arguments, so a term of any
//! depth can be built, walked and dropped without recursion.

use super::atom::{self, Atom};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct TermId(u32);

/// A variable's number within its clause, from 0. Each `_` has its own.
pub(crate) type VarId = u32;

/// What a quoted literal stands for under the flags in force where it was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

#[derive(Clone, Copy, Debug)]
enum Node {
    Var(VarId),
    Atom(Atom),
    // Split in halves so that a node needs only four-byte alignment.
    Integer([u32; 2]),
    Float([u32; 2]),
    BigInteger(Run),
    Rational(Run),
    Text(TextKind, Run),
    Compound(Atom, Run),
    Dict(Run),
    Access(Run),
    Quotation(Run),
}

/// A run of `Terms::args` or `Terms::texts`.
#[derive(Clone, Copy, Debug)]
struct Run {
    start: u32,
    len: u32,
}

impl Run {
    fn range(self) -> std::ops::Range<usize> {
        self.start as usize..(self.start + self.len) as usize
    }
}

fn halves(bits: u64) -> [u32; 2] {
    [bits as u32, (bits >> 32) as u32]
}

fn whole([low, high]: [u32; 2]) -> u64 {
    u64::from(low) | u64::from(high) << 32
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

impl Mark {
    /// What `id` becomes when its arena is appended at this mark.
    pub fn shift(self, id: TermId) -> TermId {
        TermId(id.0 + self.nodes as u32)
    }

    pub fn plus(self, other: Self) -> Self {
        Self {
            nodes: self.nodes + other.nodes,
            args: self.args + other.args,
            texts: self.texts + other.texts,
        }
    }
}

impl Terms {
    /// Makes room for the terms that dense code of so many bytes has, within reason: the bytes may
    /// be mostly comments.
    pub(super) fn reserve_for(&mut self, bytes: usize) {
        let terms = (bytes / 3).min(1 << 22);
        self.nodes.reserve(terms);
        self.spans.reserve(terms);
        self.args.reserve(terms);
    }

    pub(super) fn append(&mut self, other: &Self) {
        let mark = self.mark();
        let args = |run: Run| Run { start: run.start + mark.args as u32, ..run };
        let text = |run: Run| Run { start: run.start + mark.texts as u32, ..run };
        self.nodes.extend(other.nodes.iter().map(|&node| match node {
            Node::Var(_) | Node::Atom(_) | Node::Integer(_) | Node::Float(_) => node,
            Node::BigInteger(run) => Node::BigInteger(text(run)),
            Node::Rational(run) => Node::Rational(text(run)),
            Node::Text(kind, run) => Node::Text(kind, text(run)),
            Node::Compound(name, run) => Node::Compound(name, args(run)),
            Node::Dict(run) => Node::Dict(args(run)),
            Node::Access(run) => Node::Access(args(run)),
            Node::Quotation(run) => Node::Quotation(args(run)),
        }));
        self.spans.extend_from_slice(&other.spans);
        self.args.extend(other.args.iter().map(|&arg| mark.shift(arg)));
        self.texts.push_str(&other.texts);
    }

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
        match self.nodes[id.0 as usize] {
            Node::Var(var) => Term::Var(var),
            Node::Atom(name) => Term::Atom(name),
            Node::Integer(bits) => Term::Integer(whole(bits) as i64),
            Node::Float(bits) => Term::Float(f64::from_bits(whole(bits))),
            Node::BigInteger(run) => Term::BigInteger(&self.texts[run.range()]),
            Node::Rational(run) => Term::Rational(&self.texts[run.range()]),
            Node::Text(kind, run) => Term::Text(kind, &self.texts[run.range()]),
            Node::Compound(name, run) => Term::Compound(name, &self.args[run.range()]),
            Node::Dict(run) => Term::Dict(&self.args[run.range()]),
            Node::Access(run) => Term::Access(&self.args[run.range()]),
            Node::Quotation(run) => Term::Quotation(&self.args[run.range()]),
        }
    }

    /// Where the term stands, without the parentheses round it.
    pub fn span(&self, id: TermId) -> Span {
        self.spans[id.0 as usize]
    }

    #[inline(always)]
    pub fn add(&mut self, term: Term<'_>, span: Span) -> TermId {
        let node = match term {
            Term::Var(var) => Node::Var(var),
            Term::Atom(name) => Node::Atom(name),
            Term::Integer(value) => Node::Integer(halves(value as u64)),
            Term::Float(value) => Node::Float(halves(value.to_bits())),
            Term::BigInteger(text) => Node::BigInteger(self.add_text(text)),
            Term::Rational(text) => Node::Rational(self.add_text(text)),
            Term::Text(kind, text) => Node::Text(kind, self.add_text(text)),
            Term::Compound(name, args) => Node::Compound(name, self.add_args(args)),
            Term::Dict(args) => Node::Dict(self.add_args(args)),
            Term::Access(args) => Node::Access(self.add_args(args)),
            Term::Quotation(args) => Node::Quotation(self.add_args(args)),
        };
        let id = TermId(self.nodes.len() as u32);
        self.nodes.push(node);
        self.spans.push(span);
        id
    }

    fn add_text(&mut self, text: &str) -> Run {
        let start = self.texts.len() as u32;
        self.texts.push_str(text);
        Run { start, len: text.len() as u32 }
    }

    #[inline(always)]
    fn add_args(&mut self, args: &[TermId]) -> Run {
        let start = self.args.len() as u32;
        // A copy of a known length is a move or two, and one of any length is a call.
        match *args {
            [a] => self.args.push(a),
            [a, b] => self.args.extend_from_slice(&[a, b]),
            [a, b, c] => self.args.extend_from_slice(&[a, b, c]),
            _ => self.args.extend_from_slice(args),
        }
        Run { start, len: args.len() as u32 }
    }

    /// The name and arguments of an atom or compound.
    #[inline]
    pub fn callable(&self, id: TermId) -> Option<(Atom, &[TermId])> {
        match self.nodes[id.0 as usize] {
            Node::Atom(name) => Some((name, &[])),
            Node::Compound(name, run) => Some((name, &self.args[run.range()])),
            _ => None,
        }
    }

    #[inline]
    pub fn atom(&self, id: TermId) -> Option<Atom> {
        match self.nodes[id.0 as usize] {
            Node::Atom(name) => Some(name),
            _ => None,
        }
    }

    #[inline]
    pub fn var(&self, id: TermId) -> Option<VarId> {
        match self.nodes[id.0 as usize] {
            Node::Var(var) => Some(var),
            _ => None,
        }
    }

    /// The arguments of `name(A, B)`.
    #[inline]
    pub fn binary(&self, id: TermId, name: Atom) -> Option<(TermId, TermId)> {
        match self.callable(id)? {
            (found, &[left, right]) if found == name => Some((left, right)),
            _ => None,
        }
    }

    /// The terms directly below this one.
    #[inline]
    pub fn children(&self, id: TermId) -> &[TermId] {
        match self.nodes[id.0 as usize] {
            Node::Compound(_, run) | Node::Dict(run) | Node::Access(run) | Node::Quotation(run) => {
                &self.args[run.range()]
            }
            _ => &[],
        }
    }

    /// The name of every atom and compound in the arena, with repeats.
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

    /// Calls `each` on every occurrence of a variable, in no particular order.
    #[inline]
    pub fn each_var(&self, id: TermId, mut each: impl FnMut(VarId)) {
        let mut pending = smallvec::SmallVec::<[&[TermId]; 8]>::new();
        let mut terms = std::slice::from_ref(&id);
        loop {
            for &term in terms {
                match self.var(term) {
                    Some(var) => each(var),
                    None if self.children(term).is_empty() => {}
                    None => pending.push(self.children(term)),
                }
            }
            let Some(next) = pending.pop() else { return };
            terms = next;
        }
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
