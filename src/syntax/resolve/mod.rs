//! Builds a term from the token trees of a clause, with the operators in force. It recurses once
//! for each bracket, and never along a list or a chain of operators.
//!
//! The trees of a term are always handed over with the token that ends them: a full stop, a closing
//! bracket, or the comma or bar after an argument.

mod brackets;
mod guess;
mod precedence;

use super::atom::{self, Atom};
use super::fault::{Fault, Problem};
use super::operators::{self, Notation, Roles};
use super::settings::{Flags, Quotes};
use super::token::{Bracket, Kind, Numeral, Token};
use super::tree::Tree;
use super::{Parsed, Sentence, Term, TermId, VarId, number, quoted};
use crate::source::Span;
use precedence::{COMMA, Waiting};
use rustc_hash::FxHashMap;

/// Adds the term that `trees` spell, and the names of its variables, to `parsed`. With `guess`, a
/// name that stands where only an operator can is taken for one. After a fault, `parsed` is as it was.
pub(super) fn sentence(
    text: &str,
    trees: &[Tree],
    span: Span,
    notation: Notation,
    guess: bool,
    parsed: &mut Parsed,
) -> Result<Sentence, Fault> {
    let (flags, before) = (parsed.syntax.flags, parsed.mark());
    let directive = match trees {
        [neck, first, ..] if &text[neck.token.span.range()] == ":-" => Some(first.token),
        _ => None,
    };
    let name = directive.map_or("", |first| &text[first.span.range()]);
    // GNU Prolog's compiler reads the modes in `:- foreign(p(?integer))` in the same way.
    let declares = operators::is_keyword(name) || (name == "foreign" && !flags.swi);
    let mut clause = Clause {
        text,
        span,
        flags,
        notation: if declares { Notation::Declaration } else { notation },
        directive,
        guess,
        variables: FxHashMap::default(),
        first_variable: before.var_names,
        parsed,
    };
    let term = clause.term(trees, false).inspect_err(|_| parsed.truncate(before))?.term;
    Ok(Sentence { term, span, vars: before.var_names as u32..parsed.var_names.len() as u32 })
}

/// What the terms of one clause share.
struct Clause<'a> {
    text: &'a str,
    span: Span,
    flags: Flags,
    notation: Notation,
    /// The token after the `:-` of a directive.
    directive: Option<Token>,
    guess: bool,
    variables: FxHashMap<&'a str, VarId>,
    /// Where the clause's names start in `Parsed::var_names`.
    first_variable: usize,
    parsed: &'a mut Parsed,
}

/// A finished term.
#[derive(Clone, Copy)]
struct Operand {
    term: TermId,
    priority: u16,
    /// With the parentheses round it.
    span: Span,
}

/// The term just finished, or `None` after an operator that waits for its right operand.
type Step = Result<Option<Operand>, Fault>;

/// One term as it is being built, from left to right.
struct Resolver<'r, 'a> {
    clause: &'r mut Clause<'a>,
    /// The trees not yet taken, and the token that ends them.
    ahead: &'r [Tree],
    waiting: Vec<Waiting>,
    /// The term stands in brackets.
    nested: bool,
}

impl<'a> Clause<'a> {
    fn term(&mut self, trees: &[Tree], nested: bool) -> Result<Operand, Fault> {
        let mut resolver = Resolver { clause: self, ahead: trees, waiting: Vec::new(), nested };
        let mut last = None;
        while resolver.ahead.len() > 1 {
            let tree = resolver.take();
            last = match last {
                None => resolver.start_term(tree)?,
                Some(left) => resolver.after_term(left, tree)?,
            };
        }
        let last = last.or_else(|| resolver.operator_as_operand());
        let last = last.ok_or_else(|| Fault::new(Problem::TermExpected, resolver.next().span))?;
        resolver.reduce(last, u16::MAX)
    }

    /// Adds a term that has no operator at its top.
    fn add(&mut self, term: Term, span: Span) -> Operand {
        Operand { term: self.parsed.terms.add(term, span), priority: 0, span }
    }

    /// `'.'/2` is the list cell in the standard, and access to a dict in SWI-Prolog.
    fn compound(&mut self, name: Atom, args: &[TermId], span: Span) -> Operand {
        let term = match (name, args.len()) {
            (atom::FULL_STOP, 2) if self.flags.swi => Term::Access(args),
            (atom::FULL_STOP, 2) => Term::Compound(atom::CONS, args),
            _ => Term::Compound(name, args),
        };
        self.add(term, span)
    }

    fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.span.range()]
    }

    /// The atom that a token names, if it names one.
    fn atom(&self, token: Token) -> Result<Option<Atom>, Fault> {
        match token.kind {
            Kind::Name => Ok(Some(Atom::new(self.spelling(token)))),
            Kind::Quoted if self.spelling(token).starts_with('\'') => {
                let name = quoted::content(self.text, token.span, &self.flags)?;
                Ok(Some(if name == "[]" && !self.flags.swi { atom::NIL } else { Atom::new(&name) }))
            }
            _ => Ok(None),
        }
    }

    /// In SWI-Prolog, quotes keep a name from being an operator.
    fn roles(&self, name: Atom, kind: Kind) -> Roles {
        if kind == Kind::Quoted && self.flags.swi && name != atom::BAR {
            return Roles::default();
        }
        self.parsed.syntax.operators.roles(name, self.notation)
    }

    /// Variables are numbered in order of first appearance.
    fn variable(&mut self, token: Token) -> Operand {
        let name = self.spelling(token);
        let fresh = (self.parsed.var_names.len() - self.first_variable) as VarId;
        let var = if name == "_" { fresh } else { *self.variables.entry(name).or_insert(fresh) };
        if var == fresh {
            self.parsed.var_names.push(Atom::new(name));
        }
        self.add(Term::Var(var), token.span)
    }

    fn number(&mut self, digits: (Numeral, Span), sign: Option<Span>) -> Result<Operand, Fault> {
        let mut buffer = String::new();
        let value = number::value(self.text, digits, sign.is_some(), &self.flags, &mut buffer)?;
        Ok(self.add(value, sign.unwrap_or(digits.1).to(digits.1)))
    }

    /// Quoted text. Quotes outside ASCII are its functor: `«a»` is `'«»'("a")`.
    fn text(&mut self, token: Token) -> Result<Operand, Fault> {
        let content = quoted::content(self.text, token.span, &self.flags)?;
        let mut quotes = self.spelling(token).chars();
        let open = quotes.next().unwrap_or_default();
        let text = match self.flags.quotes(open) {
            Quotes::Text(kind) => self.add(Term::Text(kind, &content), token.span),
            _ => self.add(Term::Atom(Atom::new(&content)), token.span),
        };
        if open.is_ascii() {
            return Ok(text);
        }
        let name: String = std::iter::once(open).chain(quotes.next_back()).collect();
        Ok(self.compound(Atom::new(&name), &[text.term], token.span))
    }
}

impl<'r> Resolver<'r, '_> {
    fn next(&self) -> Token {
        self.ahead[0].token
    }

    /// Takes the next tree, which must not be the token that ends the term.
    fn take(&mut self) -> &'r Tree {
        let tree = &self.ahead[0];
        self.ahead = &self.ahead[1..];
        tree
    }

    /// Whether this bracket opens right after `span`, with no layout between.
    fn touches(&self, span: Span, bracket: Bracket) -> bool {
        self.next().kind == Kind::Open(bracket) && self.next().span.start == span.end
    }

    /// A tree where a term must start.
    fn start_term(&mut self, tree: &Tree) -> Step {
        let token = tree.token;
        if let Some(name) = self.clause.atom(token)? {
            return self.name(name, token);
        }
        match token.kind {
            Kind::Variable => self.variable(token),
            Kind::Number(numeral) => self.clause.number((numeral, token.span), None).map(Some),
            Kind::Quoted => self.clause.text(token).map(Some),
            Kind::Open(bracket) => self.bracketed(bracket, tree).map(Some),
            _ => match self.operator_as_operand() {
                Some(left) => self.after_term(left, tree),
                None => Err(Fault::new(Problem::TermExpected, token.span)),
            },
        }
    }

    fn variable(&mut self, token: Token) -> Step {
        let flags = self.clause.flags;
        if flags.variable_as_functor && self.touches(token.span, Bracket::Round) {
            return self.arguments(Atom::new(self.clause.spelling(token)), token.span).map(Some);
        }
        let variable = self.clause.variable(token);
        if flags.swi && self.touches(token.span, Bracket::Curly) {
            return self.dict(variable).map(Some);
        }
        Ok(Some(variable))
    }

    /// A name where a term must start.
    fn name(&mut self, name: Atom, token: Token) -> Step {
        if self.touches(token.span, Bracket::Round) {
            return self.arguments(name, token.span).map(Some);
        }
        // The standard lets layout follow the sign of a number, and lets the sign be quoted.
        if let (atom::MINUS, Token { kind: Kind::Number(numeral), span }) = (name, self.next())
            && (!self.clause.flags.swi || (token.kind, token.span.end) == (Kind::Name, span.start))
        {
            self.take();
            return self.clause.number((numeral, span), Some(token.span)).map(Some);
        }
        let mut roles = self.clause.roles(name, token.kind);
        if self.clause.directive == Some(token)
            && operators::is_keyword(self.clause.spelling(token))
        {
            roles.prefix = Some(operators::KEYWORD);
        }
        if self.starts_dict(token, roles) {
            let tag = self.clause.add(Term::Atom(name), token.span);
            return self.dict(tag).map(Some);
        }
        if let Some(binding) = roles.prefix {
            self.prefix(name, token.span, binding, self.clause.notation != Notation::Program);
            return Ok(None);
        }
        if let Some(binding) = roles.infix.or(roles.postfix)
            && self.ends_waiting_operator(name, binding)
            && let Some(left) = self.operator_as_operand()
        {
            return self.infix_or_postfix(left, name, token, roles);
        }
        if let Some(binding) = self.guess_prefix(name, token) {
            self.prefix(name, token.span, binding, true);
            return Ok(None);
        }
        Ok(Some(self.clause.add(Term::Atom(name), token.span)))
    }

    /// A tree that follows a finished term.
    fn after_term(&mut self, left: Operand, tree: &Tree) -> Step {
        let token = tree.token;
        let name = match token.kind {
            Kind::Comma => Some(atom::COMMA),
            Kind::Bar => Some(atom::BAR),
            Kind::Open(bracket) => return self.block_operator(left, bracket, tree).map(Some),
            _ => self.clause.atom(token)?,
        };
        // SWI-Prolog overlooks the quotes of a name that touches a bracket.
        let touching =
            [Bracket::Round, Bracket::Curly].iter().any(|&it| self.touches(token.span, it));
        let kind = if touching { Kind::Name } else { token.kind };
        match name {
            Some(atom::COMMA) => self.infix(left, atom::COMMA, token.span, COMMA),
            Some(name) => self.infix_or_postfix(left, name, token, self.clause.roles(name, kind)),
            None => Err(self.operator_expected(token)),
        }
    }

    fn operator_expected(&self, token: Token) -> Fault {
        Fault::new(Problem::OperatorExpected { nested: self.nested }, token.span)
    }
}
