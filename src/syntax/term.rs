//! The terms of one file, in an arena. A term is added after its arguments, so a term of any
//! depth can be built, walked and dropped without recursion.

use super::atom::{self, Atom};
use crate::source::Span;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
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

/// Every pass over a program waits for its terms to come from memory, so a node is kept small.
#[derive(Clone, Copy, Debug)]
struct Node {
    /// A tag, and above it the variable, the name, the integer or a position in `Terms::rare`.
    word: u32,
    /// Where its arguments end in `Terms::args`. They start where those of the node before end.
    end: u32,
    span: Span,
}

/// The bytes that a processor fetches at a time.
const LINE: usize = 64;

const TAG_BITS: u32 = 2;
const TAG: u32 = 0b11;
const ATOM: u32 = 0b00;
const COMPOUND: u32 = 0b01;
const VAR: u32 = 0b10;

/// The last tag is split in two by one more bit.
const LONG_TAG_BITS: u32 = 3;
const LONG_TAG: u32 = 0b111;
const SMALL_INTEGER: u32 = 0b011;
const RARE: u32 = 0b111;
const SMALL: std::ops::Range<i64> = -(1 << 28)..1 << 28;

/// What does not fit a node.
#[derive(Clone, Debug)]
enum Rare {
    Integer(i64),
    Float(f64),
    BigInteger(Box<str>),
    Rational(Box<str>),
    Text(TextKind, Box<str>),
    Dict,
    Access,
    Quotation,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Terms {
    nodes: Vec<Node>,
    args: Vec<TermId>,
    rare: Vec<Rare>,
}

/// How much an arena held at some point.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    nodes: usize,
    args: usize,
    rare: usize,
}

impl Mark {
    /// What `id` becomes when its arena is appended at this mark.
    pub(super) fn shift(self, id: TermId) -> TermId {
        TermId(id.0 + self.nodes as u32)
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self {
            nodes: self.nodes + other.nodes,
            args: self.args + other.args,
            rare: self.rare + other.rare,
        }
    }
}

impl Node {
    #[inline(always)]
    fn name(self) -> Option<Atom> {
        (self.word & TAG <= COMPOUND).then_some(Atom::numbered(self.word >> TAG_BITS))
    }
}

impl Terms {
    /// Makes room for the terms that dense code of so many bytes has, within reason: the bytes may
    /// be mostly comments.
    pub(super) fn reserve_for(&mut self, bytes: usize) {
        let terms = (bytes / 3).min(1 << 24);
        self.nodes.reserve(terms);
        self.args.reserve(terms);
    }

    /// Moves the terms of `other` to the end of these.
    pub(super) fn append(&mut self, other: &mut Self) {
        let mark = self.mark();
        let (args, rare) = (mark.args as u32, (mark.rare as u32) << LONG_TAG_BITS);
        self.nodes.extend(other.nodes.drain(..).map(|Node { word, end, span }| Node {
            word: if word & LONG_TAG == RARE { word + rare } else { word },
            end: end + args,
            span,
        }));
        self.args.extend(other.args.drain(..).map(|arg| mark.shift(arg)));
        self.rare.append(&mut other.rare);
    }

    pub fn mark(&self) -> Mark {
        Mark { nodes: self.nodes.len(), args: self.args.len(), rare: self.rare.len() }
    }

    /// Drops the terms added since `mark`.
    pub(super) fn truncate(&mut self, mark: Mark) {
        self.nodes.truncate(mark.nodes);
        self.args.truncate(mark.args);
        self.rare.truncate(mark.rare);
    }

    #[inline(always)]
    fn word(&self, id: TermId) -> u32 {
        self.nodes[id.0 as usize].word
    }

    #[inline(always)]
    pub fn get(&self, id: TermId) -> Term<'_> {
        let word = self.word(id);
        match word & TAG {
            VAR => Term::Var(word >> TAG_BITS),
            COMPOUND => Term::Compound(Atom::numbered(word >> TAG_BITS), self.children(id)),
            ATOM => Term::Atom(Atom::numbered(word >> TAG_BITS)),
            _ => self.other(id, word),
        }
    }

    #[inline(never)]
    fn other(&self, id: TermId, word: u32) -> Term<'_> {
        if word & LONG_TAG == SMALL_INTEGER {
            return Term::Integer((word as i32 >> LONG_TAG_BITS).into());
        }
        match &self.rare[(word >> LONG_TAG_BITS) as usize] {
            &Rare::Integer(value) => Term::Integer(value),
            &Rare::Float(value) => Term::Float(value),
            Rare::BigInteger(text) => Term::BigInteger(text),
            Rare::Rational(text) => Term::Rational(text),
            Rare::Text(kind, text) => Term::Text(*kind, text),
            Rare::Dict => Term::Dict(self.children(id)),
            Rare::Access => Term::Access(self.children(id)),
            Rare::Quotation => Term::Quotation(self.children(id)),
        }
    }

    /// Where the term stands, without the parentheses round it.
    #[inline]
    pub fn span(&self, id: TermId) -> Span {
        self.nodes[id.0 as usize].span
    }

    #[inline(always)]
    pub fn add(&mut self, term: Term<'_>, span: Span) -> TermId {
        let word = match term {
            Term::Var(var) => var << TAG_BITS | VAR,
            Term::Atom(name) => (name.index() as u32) << TAG_BITS | ATOM,
            Term::Compound(name, args) => {
                self.add_args(args);
                (name.index() as u32) << TAG_BITS | COMPOUND
            }
            Term::Integer(value) if SMALL.contains(&value) => {
                (value as u32) << LONG_TAG_BITS | SMALL_INTEGER
            }
            Term::Integer(value) => self.add_rare(Rare::Integer(value), &[]),
            Term::Float(value) => self.add_rare(Rare::Float(value), &[]),
            Term::BigInteger(text) => self.add_rare(Rare::BigInteger(text.into()), &[]),
            Term::Rational(text) => self.add_rare(Rare::Rational(text.into()), &[]),
            Term::Text(kind, text) => self.add_rare(Rare::Text(kind, text.into()), &[]),
            Term::Dict(args) => self.add_rare(Rare::Dict, args),
            Term::Access(args) => self.add_rare(Rare::Access, args),
            Term::Quotation(args) => self.add_rare(Rare::Quotation, args),
        };
        let id = TermId(self.nodes.len() as u32);
        self.nodes.push(Node { word, end: self.args.len() as u32, span });
        id
    }

    #[inline(never)]
    fn add_rare(&mut self, rare: Rare, args: &[TermId]) -> u32 {
        self.args.extend_from_slice(args);
        self.rare.push(rare);
        (self.rare.len() as u32 - 1) << LONG_TAG_BITS | RARE
    }

    #[inline(always)]
    fn add_args(&mut self, args: &[TermId]) {
        // A copy of a known length is a move or two, and one of any length is a call.
        match *args {
            [a] => self.args.push(a),
            [a, b] => self.args.extend_from_slice(&[a, b]),
            [a, b, c] => self.args.extend_from_slice(&[a, b, c]),
            _ => self.args.extend_from_slice(args),
        }
    }

    /// The name and arguments of an atom or compound.
    #[inline(always)]
    pub fn callable(&self, id: TermId) -> Option<(Atom, &[TermId])> {
        Some((self.nodes[id.0 as usize].name()?, self.children(id)))
    }

    #[inline]
    pub fn atom(&self, id: TermId) -> Option<Atom> {
        let word = self.word(id);
        (word & TAG == ATOM).then_some(Atom::numbered(word >> TAG_BITS))
    }

    #[inline(always)]
    pub fn var(&self, id: TermId) -> Option<VarId> {
        let word = self.word(id);
        (word & TAG == VAR).then_some(word >> TAG_BITS)
    }

    /// Whether it is a [`Term::Access`] or a [`Term::Quotation`].
    #[inline(always)]
    pub fn is_computed(&self, id: TermId) -> bool {
        let word = self.word(id);
        word & LONG_TAG == RARE
            && matches!(self.other(id, word), Term::Access(_) | Term::Quotation(_))
    }

    /// The arguments of `name(A, B)`.
    #[inline(always)]
    pub fn binary(&self, id: TermId, name: Atom) -> Option<(TermId, TermId)> {
        if self.word(id) != (name.index() as u32) << TAG_BITS | COMPOUND {
            return None;
        }
        if let &[left, right] = self.children(id) { Some((left, right)) } else { None }
    }

    /// The terms directly below this one.
    #[inline(always)]
    pub fn children(&self, id: TermId) -> &[TermId] {
        let index = id.0 as usize;
        let end = self.nodes[index].end;
        let start = if index > 0 { self.nodes[index - 1].end } else { 0 };
        &self.args[start as usize..end as usize]
    }

    /// Brings the terms from `first` to `last` into the processor's cache. A walk waits for one
    /// line of memory after another, while these reads all wait at once.
    #[inline]
    pub fn prefetch(&self, first: TermId, last: TermId) {
        let nodes = self.nodes.get(first.0 as usize..=last.0 as usize).unwrap_or_default();
        let (Some(first), Some(last)) = (nodes.first(), nodes.last()) else { return };
        let args = &self.args[first.end as usize..last.end as usize];
        let seen =
            nodes.iter().step_by(LINE / size_of::<Node>()).fold(0, |seen, it| seen ^ it.word)
                ^ args.iter().step_by(LINE / size_of::<TermId>()).fold(0, |seen, it| seen ^ it.0);
        std::hint::black_box(seen);
    }

    /// The name of every atom and compound added since `mark`, with repeats.
    pub fn names_since(&self, mark: Mark) -> impl Iterator<Item = Atom> {
        self.nodes[mark.nodes..].iter().filter_map(|node| node.name())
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
    #[inline]
    pub fn operands(&self, id: TermId, operator: Atom) -> impl Iterator<Item = TermId> {
        // Most chains lean right, and put nothing on the stack.
        let (mut rest, mut outer) = (Some(id), Vec::new());
        std::iter::from_fn(move || {
            let mut next = rest.take().or_else(|| outer.pop())?;
            while let Some((left, right)) = self.binary(next, operator) {
                if let Some(later) = rest.replace(right) {
                    outer.push(later);
                }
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
