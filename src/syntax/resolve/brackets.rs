//! What brackets hold: arguments, lists, curly terms, dicts and quasi quotations.

use super::precedence::COMMA;
use super::{Clause, Operand, Resolver};
use crate::source::Span;
use crate::syntax::atom::{self, Atom};
use crate::syntax::fault::{Fault, Problem};
use crate::syntax::operators::{Notation, Roles};
use crate::syntax::token::{Bracket, Kind, Token};
use crate::syntax::tree::Tree;
use crate::syntax::{Term, TermId, TextKind};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

type Items = SmallVec<[TermId; 8]>;

/// The name of the empty pair, which is also the functor of `{a}`.
fn pair_name(bracket: Bracket) -> Option<Atom> {
    match bracket {
        Bracket::Square => Some(atom::NIL),
        Bracket::Curly => Some(atom::CURLY),
        Bracket::Unicode(pair) => Some(Atom::new(&String::from_iter(pair.sides()))),
        Bracket::Round | Bracket::Quotation => None,
    }
}

fn is_empty(group: &Tree) -> bool {
    group.inside.len() == 1
}

fn between_commas(trees: &[Tree]) -> impl Iterator<Item = &[Tree]> {
    trees.split_inclusive(|tree| tree.token.kind == Kind::Comma)
}

impl Resolver<'_, '_> {
    /// A bracket where a term must start.
    pub(super) fn bracketed(&mut self, bracket: Bracket, group: &Tree) -> Result<Operand, Fault> {
        match pair_name(bracket).filter(|_| is_empty(group)) {
            Some(name) if self.touches(group.span(), Bracket::Round) => {
                self.arguments(name, group.span())
            }
            Some(name) => Ok(self.clause.add(Term::Atom(name), group.span())),
            None => self.clause.contents(bracket, group),
        }
    }

    /// The compound whose name is at `span`. Its arguments are the next tree.
    pub(super) fn arguments(&mut self, name: Atom, span: Span) -> Result<Operand, Fault> {
        let group = self.take();
        let mut args = Items::new();
        if !(is_empty(group) && self.clause.flags.swi) {
            self.clause.items(&group.inside, &mut args)?;
        }
        Ok(self.clause.compound(name, &args, span.to(group.span())))
    }

    /// A bracket after a term. Once `[]` is a postfix operator, `a[i]` is `[]([i], a)`.
    pub(super) fn block_operator(
        &mut self,
        left: Operand,
        bracket: Bracket,
        group: &Tree,
    ) -> Result<Operand, Fault> {
        let name = pair_name(bracket).filter(|_| self.clause.flags.swi);
        let binding = name.and_then(|name| self.clause.roles(name, Kind::Name).postfix);
        let (name, binding) = name.zip(binding).ok_or(self.operator_expected(group.token))?;
        let left = self.left_operand(left, name, group.token.span, binding)?;
        let args = match is_empty(group) {
            true => vec![left.term],
            false => vec![self.clause.contents(bracket, group)?.term, left.term],
        };
        Ok(self.clause.apply(name, &args, left.span.to(group.span()), binding))
    }

    /// Whether a `{` touches the name and makes it a dict's tag. After a prefix operator, as in
    /// `\+{Goal}`, it does only if a key follows.
    pub(super) fn starts_dict(&self, tag: Token, roles: Roles) -> bool {
        let is_colon = |tree: &Tree| self.clause.spelling(tree.token) == ":";
        self.clause.flags.swi
            && self.touches(tag.span, Bracket::Curly)
            && !matches!(self.clause.spelling(tag), ";" | "!")
            && (roles.prefix.is_none() || self.ahead[0].inside.get(1).is_none_or(is_colon))
    }

    /// The dict whose pairs are the next tree.
    pub(super) fn dict(&mut self, tag: Operand) -> Result<Operand, Fault> {
        let group = self.take();
        let (mut args, mut keys) = (vec![tag.term], FxHashSet::default());
        for pair in between_commas(&group.inside).filter(|_| !is_empty(group)) {
            let (key, value) = self.clause.key(pair)?;
            let is_new = match self.clause.parsed.terms.get(key.term) {
                Term::Atom(name) => keys.insert((Some(name), 0)),
                Term::Integer(value) => keys.insert((None, value)),
                _ => return Err(Fault::new(Problem::KeyExpected, key.span)),
            };
            if !is_new {
                return Err(Fault::new(Problem::RepeatedKey, key.span));
            }
            args.extend([key.term, self.clause.item(value)?]);
        }
        Ok(self.clause.add(Term::Dict(&args), tag.span.to(group.span())))
    }
}

impl Clause<'_> {
    /// The term that a bracket and all in it stand for.
    fn contents(&mut self, bracket: Bracket, group: &Tree) -> Result<Operand, Fault> {
        let span = group.span();
        if bracket == Bracket::Square {
            return Ok(Operand { term: self.list(&group.inside, span)?, priority: 0, span });
        }
        if let (Bracket::Round, [bar, _]) = (bracket, &group.inside[..])
            && bar.token.kind == Kind::Bar
            && self.flags.bare_bar
        {
            return Ok(Operand { span, ..self.add(Term::Atom(atom::BAR), bar.token.span) });
        }
        let inner = self.term(&group.inside, true)?.term;
        Ok(match (bracket, pair_name(bracket), group.inside.last()) {
            (_, Some(name), _) => self.compound(name, &[inner], span),
            (Bracket::Quotation, _, Some(close)) => {
                let quoted = Span::new(close.token.span.start + 2, span.end - 2);
                let text =
                    self.add(Term::Text(TextKind::String, &self.text[quoted.range()]), quoted);
                self.add(Term::Quotation(&[inner, text.term]), span)
            }
            _ => Operand { term: inner, priority: 0, span },
        })
    }

    /// An argument, an element or a dict's value.
    fn item(&mut self, trees: &[Tree]) -> Result<TermId, Fault> {
        let item = self.term(trees, true)?;
        if item.priority >= COMMA.priority && !self.flags.swi && self.notation == Notation::Program
        {
            return Err(Fault::new(Problem::BareArgument(self.functor(item)), item.span));
        }
        Ok(item.term)
    }

    fn items(&mut self, trees: &[Tree], items: &mut Items) -> Result<(), Fault> {
        for item in between_commas(trees) {
            items.push(self.item(item)?);
        }
        Ok(())
    }

    fn list(&mut self, trees: &[Tree], span: Span) -> Result<TermId, Fault> {
        let bar = trees.iter().position(|tree| tree.token.kind == Kind::Bar);
        let (written, tail) = trees.split_at(bar.map_or(trees.len(), |bar| bar + 1));
        let mut elements = Items::new();
        self.items(written, &mut elements)?;
        let separator = tail.iter().find(|tree| matches!(tree.token.kind, Kind::Comma | Kind::Bar));
        let mut list = match (tail, separator) {
            (_, Some(extra)) => return Err(Fault::new(Problem::AfterTail, extra.token.span)),
            ([], _) => self.add(Term::Atom(atom::NIL), Span::new(span.end - 1, span.end)).term,
            _ => self.item(tail)?,
        };
        for (index, &head) in elements.iter().enumerate().rev() {
            let start = if index == 0 { span.start } else { self.parsed.terms.span(head).start };
            list = self.compound(atom::CONS, &[head, list], Span { start, ..span }).term;
        }
        Ok(list)
    }

    /// The key of a dict's pair, and the trees of its value.
    fn key<'t>(&mut self, pair: &'t [Tree]) -> Result<(Operand, &'t [Tree]), Fault> {
        let [_, second, ..] = pair else {
            return Err(Fault::new(Problem::KeyExpected, pair[0].token.span));
        };
        // A key is one tree, or a sign and a number.
        let colon = (1..pair.len().min(3)).find(|&at| self.spelling(pair[at].token) == ":");
        let colon = colon.ok_or(Fault::new(Problem::ColonExpected, second.token.span))?;
        let (key, value) = pair.split_at(colon + 1);
        Ok((self.term(key, true)?, value))
    }
}
