//! The terms of one file, in an arena. A term is added after its arguments, so a term of any
//! depth can be built, walked and dropped without recursion.

use super::atom::{self, Atom};
use crate::source::Span;
use std::num::NonZeroU32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct TermId(NonZeroU32);

impl TermId {
    pub(super) const FIRST: Self = Self(NonZeroU32::MIN);

    fn index(self) -> usize {
        self.0.get() as usize
    }
}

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
    /// Its start above `Terms::length_bits` of its length or, from `WIDE` on, a position in
    /// `Terms::wide`.
    span: u32,
}

const WIDE: u32 = 1 << 31;

const TAG_BITS: u32 = atom::LOW_BITS;
const TAG: u32 = 0b11;
const ATOM: u32 = 0b00;
/// A compound's word is that of its name.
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

#[derive(Clone, Debug)]
pub(crate) struct Terms {
    /// The first is no term, so that every term has a node before its own.
    nodes: Vec<Node>,
    args: Vec<TermId>,
    rare: Vec<Rare>,
    /// The spans that do not fit a node.
    wide: Vec<Span>,
    length_bits: u32,
}

/// How much an arena held at some point.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    nodes: usize,
    args: usize,
    rare: usize,
    wide: usize,
}

impl Mark {
    /// What `id` becomes when its arena is appended at this mark.
    pub(super) fn shift(self, id: TermId) -> TermId {
        TermId(id.0.saturating_add(self.nodes as u32))
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self {
            nodes: self.nodes + other.nodes,
            args: self.args + other.args,
            rare: self.rare + other.rare,
            wide: self.wide + other.wide,
        }
    }
}

impl Node {
    fn name(self) -> Option<Atom> {
        (self.word & TAG <= COMPOUND).then_some(Atom::in_word(self.word))
    }
}

impl Terms {
    /// An arena whose nodes hold most spans in a text of so many bytes.
    pub(super) fn of_text(bytes: usize) -> Self {
        let (args, rare, wide) = Default::default();
        let length_bits = WIDE.ilog2().saturating_sub(usize::BITS - bytes.leading_zeros());
        Self { nodes: vec![Node { word: VAR, end: 0, span: 0 }], args, rare, wide, length_bits }
    }

    /// Makes room for the terms that dense code of so many bytes has, within reason: the bytes may
    /// be mostly comments.
    pub(super) fn reserve_for(&mut self, bytes: usize) {
        let terms = (bytes / 3).min(1 << 24);
        self.nodes.reserve(terms);
        self.args.reserve(terms);
    }

    /// Moves the terms of `other`, which must be of the same text, to the end of these.
    pub(super) fn append(&mut self, other: &mut Self) {
        let mark = self.mark();
        let (args, rare) = (mark.args as u32, (mark.rare as u32) << LONG_TAG_BITS);
        self.nodes.extend(other.nodes.drain(1..).map(|Node { word, end, span }| Node {
            word: if word & LONG_TAG == RARE { word + rare } else { word },
            end: end + args,
            span: if span >= WIDE { span + mark.wide as u32 } else { span },
        }));
        self.args.extend(other.args.drain(..).map(|arg| mark.shift(arg)));
        self.rare.append(&mut other.rare);
        self.wide.append(&mut other.wide);
    }

    pub fn mark(&self) -> Mark {
        let Self { nodes, args, rare, wide, .. } = self;
        Mark { nodes: nodes.len() - 1, args: args.len(), rare: rare.len(), wide: wide.len() }
    }

    /// Drops the terms added since `mark`.
    pub(super) fn truncate(&mut self, mark: Mark) {
        self.nodes.truncate(1 + mark.nodes);
        self.args.truncate(mark.args);
        self.rare.truncate(mark.rare);
        self.wide.truncate(mark.wide);
    }

    fn word(&self, id: TermId) -> u32 {
        self.nodes[id.index()].word
    }

    pub fn get(&self, id: TermId) -> Term<'_> {
        let word = self.word(id);
        match word & TAG {
            VAR => Term::Var(word >> TAG_BITS),
            COMPOUND => Term::Compound(Atom::in_word(word), self.children(id)),
            ATOM => Term::Atom(Atom::in_word(word)),
            _ => self.other(id, word),
        }
    }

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
    pub fn span(&self, id: TermId) -> Span {
        let packed = self.nodes[id.index()].span;
        if packed >= WIDE {
            return self.wide[(packed - WIDE) as usize];
        }
        let start = packed >> self.length_bits;
        Span::new(start, start + (packed - (start << self.length_bits)))
    }

    fn pack(&mut self, span: Span) -> u32 {
        let length = span.end.wrapping_sub(span.start);
        let start = u64::from(span.start) << self.length_bits;
        if length >> self.length_bits == 0 && start < WIDE.into() {
            start as u32 | length
        } else {
            self.add_wide(span)
        }
    }

    fn add_wide(&mut self, span: Span) -> u32 {
        self.wide.push(span);
        WIDE | (self.wide.len() as u32 - 1)
    }

    pub fn add(&mut self, term: Term<'_>, span: Span) -> TermId {
        let word = match term {
            Term::Var(var) => var << TAG_BITS | VAR,
            Term::Atom(name) => name.word() - COMPOUND,
            Term::Compound(name, args) => {
                self.add_args(args);
                name.word()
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
        let id = NonZeroU32::new(self.nodes.len() as u32).map_or(TermId::FIRST, TermId);
        let span = self.pack(span);
        self.nodes.push(Node { word, end: self.args.len() as u32, span });
        id
    }

    fn add_rare(&mut self, rare: Rare, args: &[TermId]) -> u32 {
        self.args.extend_from_slice(args);
        self.rare.push(rare);
        (self.rare.len() as u32 - 1) << LONG_TAG_BITS | RARE
    }

    fn add_args(&mut self, args: &[TermId]) {
        // A copy of a known length is a move or two, and one of any length is a call.
        match *args {
            [a] => self.args.push(a),
            [a, b] => self.args.extend([a, b]),
            [a, b, c] => self.args.extend([a, b, c]),
            _ => self.args.extend_from_slice(args),
        }
    }

    /// The name and arguments of an atom or compound.
    pub fn callable(&self, id: TermId) -> Option<(Atom, &[TermId])> {
        Some((self.nodes[id.index()].name()?, self.children(id)))
    }

    pub fn atom(&self, id: TermId) -> Option<Atom> {
        let word = self.word(id);
        (word & TAG == ATOM).then_some(Atom::in_word(word))
    }

    pub fn var(&self, id: TermId) -> Option<VarId> {
        let word = self.word(id);
        (word & TAG == VAR).then_some(word >> TAG_BITS)
    }

    /// Whether it is a [`Term::Access`] or a [`Term::Quotation`].
    pub fn is_computed(&self, id: TermId) -> bool {
        let word = self.word(id);
        word & LONG_TAG == RARE
            && matches!(self.other(id, word), Term::Access(_) | Term::Quotation(_))
    }

    /// The arguments of `name(A, B)`.
    pub fn binary(&self, id: TermId, name: Atom) -> Option<(TermId, TermId)> {
        if self.word(id) != name.word() {
            return None;
        }
        if let &[left, right] = self.children(id) { Some((left, right)) } else { None }
    }

    /// The terms directly below this one.
    pub fn children(&self, id: TermId) -> &[TermId] {
        let (end, start) = (self.nodes[id.index()].end, self.nodes[id.index() - 1].end);
        &self.args[start as usize..end as usize]
    }

    /// The name of every atom and compound added since `mark`, with repeats.
    pub fn names_since(&self, mark: Mark) -> impl Iterator<Item = Atom> {
        self.nodes[1 + mark.nodes..].iter().filter_map(|node| node.name())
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
