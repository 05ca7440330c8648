//! What brackets hold: arguments, lists, curly terms, dicts and quasi quotations.

use super::precedence::Left;
use super::{COMMA, Next, Resolver, Step};
use crate::source::Span;
use crate::syntax::atom::{self, Atom};
use crate::syntax::fault::{Fault, Problem};
use crate::syntax::operators::{Notation, Roles};
use crate::syntax::scanner::{Bracket, Kind, Token};
use crate::syntax::{Term, TermId, TextKind, spellings};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Clause,
    Parentheses,
    Arguments(Atom),
    List,
    /// A list, after its bar.
    Tail,
    Curly,
    Dict,
    Quotation,
}

/// An open bracket.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub shape: Shape,
    start: u32,
    /// How many waiting operators and finished items belong to the brackets round this one.
    pub pending: usize,
    items: usize,
    /// The brackets are a postfix operator, whose operand and priority are on `Stacks::blocks`.
    block: bool,
}

impl Frame {
    pub const CLAUSE: Self =
        Self { shape: Shape::Clause, start: 0, pending: 0, items: 0, block: false };
}

impl Resolver<'_, '_> {
    fn enter(&mut self, shape: Shape, start: u32) {
        let (pending, items) = (self.stacks.pending.len(), self.stacks.items.len());
        self.stacks.frames.push(self.frame);
        self.frame = Frame { shape, start, pending, items, block: false };
    }

    /// Takes the next token if it closes a bracket, and gives the span from `start` through it.
    fn closed_at_once(&mut self, start: Span) -> Option<Span> {
        let close = self.tokens.get(self.next).filter(|next| matches!(next.kind, Kind::Close))?;
        self.next += 1;
        Some(start.to(close.span))
    }

    /// A bracket where a term must start.
    pub(super) fn open_term(&mut self, bracket: Bracket, token: Token) -> Step {
        let (shape, empty) = match bracket {
            Bracket::Round => (Shape::Parentheses, None),
            Bracket::Square => (Shape::List, Some(atom::NIL)),
            Bracket::Curly => (Shape::Curly, Some(atom::CURLY)),
            Bracket::Quotation => (Shape::Quotation, None),
        };
        if let Some(name) = empty
            && let Some(span) = self.closed_at_once(token.span)
        {
            if self.touching(span) == Some(Kind::Open(Bracket::Round)) {
                return self.open_arguments(name, span);
            }
            return self.finish_leaf(Term::Atom(name), span);
        }
        self.enter(shape, token.span.start);
        Ok(Next::Term)
    }

    /// The next token is the `(` that touches `name`.
    pub(super) fn open_arguments(&mut self, name: Atom, span: Span) -> Step {
        self.next += 1;
        if self.syntax.flags.swi
            && let Some(span) = self.closed_at_once(span)
        {
            return self.finish_leaf(Term::Compound(name, &[]), span);
        }
        let items = self.stacks.items.len();
        // With nothing but plain arguments, a compound needs no frame.
        if let Some(close) = self.plain_items() {
            let span = Span::new(span.start, close.span.end);
            let term = self
                .terms
                .add(Self::compound(self.syntax, name, &self.stacks.items[items..]), span);
            self.stacks.items.truncate(items);
            return self.finish(term, span);
        }
        self.enter(Shape::Arguments(name), span.start);
        self.frame.items = items;
        Ok(Next::Term)
    }

    /// Takes the arguments or elements ahead that are one name or variable each, as most are, and
    /// the commas after them. With no operand beside it, even an operator is an atom. Gives the
    /// closing bracket, if it gets that far.
    fn plain_items(&mut self) -> Option<Token> {
        let mut ahead = self.tokens.get(self.next..)?;
        while let [token, after, rest @ ..] = ahead
            && matches!(after.kind, Kind::Comma | Kind::Close)
        {
            let item = match token.kind {
                Kind::Name => Term::Atom(spellings::atom(self.text, token.span)),
                Kind::Variable if !self.syntax.flags.var_prefix => {
                    let name = spellings::atom(self.text, token.span);
                    Term::Var(self.stacks.variables.number(name, self.var_names))
                }
                _ => break,
            };
            self.stacks.items.push(self.terms.add(item, token.span));
            (self.next, ahead) = (self.next + 2, rest);
            if matches!(after.kind, Kind::Close) {
                return Some(*after);
            }
        }
        None
    }

    /// A bracket after a term. Once `[]` is a postfix operator, `a[i]` is `[]([i], a)`.
    pub(super) fn open_block_operator(&mut self, bracket: Bracket, token: Token) -> Step {
        let (name, shape) = match bracket {
            Bracket::Square if self.syntax.flags.swi => (atom::NIL, Shape::List),
            Bracket::Curly if self.syntax.flags.swi => (atom::CURLY, Shape::Curly),
            _ => return Err(self.operator_expected(token)),
        };
        let binding = self.roles(name, token).postfix.ok_or(self.operator_expected(token))?;
        let left = self.left_operand(name, token.span, binding)?;
        if let Some(span) = self.closed_at_once(token.span) {
            return Ok(self.postfix(name, span, binding, left));
        }
        self.enter(shape, token.span.start);
        self.frame.block = true;
        self.stacks.blocks.push((left, binding.priority));
        Ok(Next::Term)
    }

    fn apply_block(
        &mut self,
        name: Atom,
        block: TermId,
        span: Span,
        (left, priority): (Left, u16),
    ) -> Step {
        let span = Span::new(left.start, span.end);
        Ok(self.apply(Term::Compound(name, &[block, left.term]), span, priority))
    }

    /// Whether the `{` that touches a name makes it a dict's tag. After a prefix operator, as in
    /// `\+{Goal}`, it does only if a key follows.
    pub(super) fn starts_dict(&self, tag: Token, roles: Roles) -> bool {
        let keyed = matches!(self.peek(1).kind, Kind::Close) || self.spelling(self.peek(2)) == ":";
        self.syntax.flags.swi
            && !matches!(self.spelling(tag), ";" | "!")
            && (roles.prefix.is_none() || keyed)
    }

    /// The next token is the `{` that touches `tag`.
    pub(super) fn open_dict(&mut self, tag: Term, span: Span) -> Step {
        let tag = self.terms.add(tag, span);
        self.next += 1;
        if let Some(span) = self.closed_at_once(span) {
            return self.finish_leaf(Term::Dict(&[tag]), span);
        }
        self.enter(Shape::Dict, span.start);
        self.stacks.items.push(tag);
        self.dict_key()
    }

    /// Takes a key and the colon after it.
    fn dict_key(&mut self) -> Step {
        let token = self.take();
        let next = match (token.kind, self.touching(token.span)) {
            (Kind::Number, _) => self.number(token.span, None)?,
            (Kind::Name, Some(Kind::Number)) => self.name_or_text(token)?,
            (Kind::Open(bracket), Some(Kind::Close)) => self.open_term(bracket, token)?,
            _ => match self.atom(token)? {
                Some(name) => self.finish_leaf(Term::Atom(name), token.span)?,
                None => Next::Term,
            },
        };
        let key = matches!(next, Next::Operator).then(|| self.terms.get(self.last.term));
        if !matches!(key, Some(Term::Atom(_) | Term::Integer(_))) {
            return Err(Fault::new(Problem::KeyExpected, token.span));
        }
        self.stacks.items.push(self.last.term);
        match self.take() {
            colon if self.spelling(colon) == ":" => Ok(Next::Term),
            other => Err(Fault::new(Problem::ColonExpected, other.span)),
        }
    }

    /// Finishes an argument, element or value.
    fn item(&mut self) -> Result<(), Fault> {
        self.reduce(u16::MAX)?;
        if self.last.priority >= COMMA.priority
            && !self.syntax.flags.swi
            && self.notation == Notation::Program
        {
            return Err(Fault::new(Problem::BareArgument(self.last_functor()), self.last.span));
        }
        self.stacks.items.push(self.last.term);
        Ok(())
    }

    /// A comma or a bar, which parts items in some brackets and is an operator elsewhere.
    pub(super) fn separator(&mut self, token: Token) -> Step {
        match (token.kind, self.frame.shape) {
            (Kind::Comma, Shape::Arguments(_) | Shape::List) => {
                self.item()?;
                self.plain_items().map_or(Ok(Next::Term), |close| self.close_items(close))
            }
            (Kind::Comma, Shape::Dict) => self.item().and_then(|()| self.dict_key()),
            (_, Shape::Tail) => Err(Fault::new(Problem::AfterTail, token.span)),
            (Kind::Comma, _) => self.infix(atom::COMMA, token.span, COMMA),
            (_, Shape::List) => {
                self.frame.shape = Shape::Tail;
                self.item().map(|()| Next::Term)
            }
            _ => self.infix_or_postfix(atom::BAR, token, self.roles(atom::BAR, token)),
        }
    }

    pub(super) fn close(&mut self, token: Token) -> Step {
        match self.frame.shape {
            Shape::Arguments(_) | Shape::List | Shape::Tail | Shape::Dict => self.item()?,
            Shape::Clause | Shape::Parentheses | Shape::Curly | Shape::Quotation => {
                self.reduce(u16::MAX)?;
                self.stacks.items.push(self.last.term);
            }
        }
        self.close_items(token)
    }

    /// Closes the innermost bracket, all of whose items are finished. It has at least one.
    fn close_items(&mut self, token: Token) -> Step {
        let Frame { shape, start, items, block, .. } = self.frame;
        let span = Span::new(start, token.span.end);
        let term = match shape {
            Shape::Clause | Shape::Parentheses => self.stacks.items[items],
            Shape::Arguments(name) => {
                self.terms.add(Self::compound(self.syntax, name, &self.stacks.items[items..]), span)
            }
            Shape::List | Shape::Tail => {
                let tail = if shape == Shape::Tail { self.stacks.items.pop() } else { None };
                let mut list =
                    tail.unwrap_or_else(|| self.terms.add(Term::Atom(atom::NIL), token.span));
                for (index, &head) in self.stacks.items[items..].iter().enumerate().rev() {
                    let start = if index == 0 { start } else { self.terms.span(head).start };
                    let args = [head, list];
                    list =
                        self.terms.add(Term::Compound(atom::CONS, &args), Span { start, ..span });
                }
                list
            }
            Shape::Curly => {
                let inner = self.stacks.items[items];
                self.terms.add(Term::Compound(atom::CURLY, &[inner]), span)
            }
            Shape::Dict => {
                self.check_keys(items)?;
                self.terms.add(Term::Dict(&self.stacks.items[items..]), span)
            }
            Shape::Quotation => {
                let syntax = self.stacks.items[items];
                let quoted = Span::new(token.span.start + 2, token.span.end - 2);
                let text = self
                    .terms
                    .add(Term::Text(TextKind::String, &self.text[quoted.range()]), quoted);
                self.terms.add(Term::Quotation(&[syntax, text]), span)
            }
        };
        self.stacks.items.truncate(items);
        self.frame = self.stacks.frames.pop().unwrap_or(Frame::CLAUSE);
        match block.then(|| self.stacks.blocks.pop()).flatten() {
            Some(left) if shape == Shape::Curly => self.apply_block(atom::CURLY, term, span, left),
            Some(left) => self.apply_block(atom::NIL, term, span, left),
            None => self.finish(term, span),
        }
    }

    /// No key may stand twice in the dict whose tag is the item at `tag`.
    fn check_keys(&self, tag: usize) -> Result<(), Fault> {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut keys = self.stacks.items[tag + 1..].iter().step_by(2);
        let repeated = keys.find(|&&key| match self.terms.get(key) {
            Term::Atom(name) => !seen.insert((Some(name), 0)),
            Term::Integer(value) => !seen.insert((None, value)),
            _ => false,
        });
        repeated.map_or(Ok(()), |&key| Err(Fault::new(Problem::RepeatedKey, self.terms.span(key))))
    }
}
