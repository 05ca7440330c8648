//! Builds a term from the tokens of a clause, with the operators in force. It may assume that
//! brackets match and that the last token ends the clause. All nesting is kept on stacks of its
//! own, so nothing here recurses.

mod brackets;
mod precedence;
mod variables;

use super::atom::{self, Atom};
use super::fault::{Fault, Problem};
use super::number::{self, Form};
use super::operators::{self, Binding, Fixity, Notation, Roles};
use super::quoted;
use super::scanner::{Bracket, Kind, Token};
use super::settings::{Quotes, Syntax};
use super::{Parsed, Term, TermId, Terms};
use crate::source::Span;
use brackets::{Frame, Shape};
use precedence::Pending;
use variables::Variables;

/// A finished term.
#[derive(Clone, Copy)]
struct Operand {
    term: TermId,
    priority: u16,
    /// With the parentheses round it.
    span: Span,
}

/// The term that was just finished, or none where one must come next.
type Step = Result<Option<Operand>, Fault>;

/// Working space, reused from clause to clause.
#[derive(Default)]
pub(super) struct Stacks<'a> {
    pending: Vec<Pending>,
    frames: Vec<Frame>,
    /// The finished arguments and elements of every open bracket.
    items: Vec<TermId>,
    variables: Variables<'a>,
    buffer: String,
}

struct Resolver<'r, 'a> {
    text: &'a str,
    tokens: &'r [Token],
    /// The index of the next token.
    next: usize,
    syntax: &'r Syntax,
    notation: Notation,
    /// The index of the token that is a declaration's keyword.
    keyword: Option<usize>,
    terms: &'r mut Terms,
    var_names: &'r mut Vec<Atom>,
    stacks: &'r mut Stacks<'a>,
    /// The innermost open bracket; those round it are on the stack.
    frame: Frame,
}

/// Adds the term that `tokens` spell, and the names of its variables, to `parsed`. After a fault,
/// `parsed` is as it was.
pub(super) fn term<'a>(
    text: &'a str,
    tokens: &[Token],
    notation: Notation,
    stacks: &mut Stacks<'a>,
    parsed: &mut Parsed,
) -> Result<TermId, Fault> {
    stacks.pending.clear();
    stacks.frames.clear();
    stacks.items.clear();
    stacks.variables.clear();
    let declares = matches!(tokens, [neck, keyword, ..]
        if &text[neck.span.range()] == ":-" && operators::is_keyword(&text[keyword.span.range()]));
    let before = (parsed.terms.mark(), parsed.var_names.len());
    let mut resolver = Resolver {
        text,
        tokens,
        next: 0,
        syntax: &parsed.syntax,
        notation: if declares { Notation::Declaration } else { notation },
        keyword: declares.then_some(1),
        terms: &mut parsed.terms,
        var_names: &mut parsed.var_names,
        stacks,
        frame: Frame::CLAUSE,
    };
    resolver.clause().inspect_err(|_| {
        parsed.terms.truncate(before.0);
        parsed.var_names.truncate(before.1);
    })
}

const COMMA: Binding = Binding::new(1000, Fixity::Xfy);

impl<'a> Resolver<'_, 'a> {
    fn clause(&mut self) -> Result<TermId, Fault> {
        let mut operand = None;
        loop {
            let token = self.take();
            operand = match (token.kind, operand) {
                (Kind::Name | Kind::Quoted, None) => self.name_or_text(token)?,
                (Kind::Variable, None) => self.variable(token)?,
                (Kind::Number(form), None) => self.number(token.span, form, None)?,
                (Kind::Open(bracket), None) => self.open_term(bracket, token),
                (Kind::Comma | Kind::Bar, _) => {
                    let left = self.operand_before(token, operand)?;
                    self.separator(token, left)?
                }
                (Kind::Close(_), _) => {
                    let last = self.operand_before(token, operand)?;
                    self.close(token, last)?
                }
                (_, Some(left)) if !token.ends_clause() => self.operator(token, left)?,
                _ => {
                    let last = self.operand_before(token, operand)?;
                    return Ok(self.reduce(last, u16::MAX)?.term);
                }
            };
        }
    }

    #[inline]
    fn peek(&self, ahead: usize) -> Token {
        let end = Token { kind: Kind::EndOfText, span: Span::default() };
        self.tokens.get(self.next + ahead).copied().unwrap_or(end)
    }

    #[inline]
    fn take(&mut self) -> Token {
        let token = self.peek(0);
        self.next += 1;
        token
    }

    /// The kind of the next token, if no layout parts it from `span`.
    #[inline]
    fn touching(&self, span: Span) -> Option<Kind> {
        let next = self.peek(0);
        (next.span.start == span.end).then_some(next.kind)
    }

    #[inline]
    fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.span.range()]
    }

    #[inline]
    fn leaf(&mut self, term: Term, span: Span) -> Operand {
        Operand { term: self.terms.add(term, span), priority: 0, span }
    }

    /// The atom that a token names, if it names one.
    #[inline]
    fn atom(&mut self, token: Token) -> Result<Option<Atom>, Fault> {
        let flags = &self.syntax.flags;
        match token.kind {
            Kind::Name => Ok(Some(Atom::new(self.spelling(token)))),
            Kind::Quoted if self.spelling(token).starts_with('\'') => {
                let name = quoted::content(self.text, token.span, flags, &mut self.stacks.buffer)?;
                Ok(Some(if name == "[]" && !flags.swi { atom::NIL } else { Atom::new(name) }))
            }
            _ => Ok(None),
        }
    }

    /// In SWI-Prolog, quotes keep a name from being an operator.
    #[inline]
    fn roles(&self, name: Atom, token: Token) -> Roles {
        if token.kind == Kind::Quoted && self.syntax.flags.swi && name != atom::BAR {
            return Roles::default();
        }
        self.syntax.operators.roles(name, self.notation)
    }

    #[inline]
    fn name_or_text(&mut self, token: Token) -> Step {
        match self.atom(token)? {
            Some(name) => self.name(name, token),
            None => self.quoted_text(token),
        }
    }

    /// A name where a term must start.
    #[inline]
    fn name(&mut self, name: Atom, token: Token) -> Step {
        let touching = self.touching(token.span);
        if touching == Some(Kind::Open(Bracket::Round)) {
            return Ok(self.open_arguments(name, token.span));
        }
        if name == atom::MINUS
            && let Kind::Number(form) = self.peek(0).kind
            // The standard lets layout follow the sign of a number.
            && (if self.syntax.flags.swi { touching.is_some() && token.kind == Kind::Name } else { true })
        {
            let digits = self.take().span;
            return self.number(digits, form, Some(token.span));
        }
        let mut roles = self.roles(name, token);
        if self.keyword == Some(self.next - 1) {
            roles.prefix = Some(operators::KEYWORD);
        }
        if touching == Some(Kind::Open(Bracket::Curly)) && self.starts_dict(roles) {
            let tag = self.leaf(Term::Atom(name), token.span);
            return self.open_dict(tag);
        }
        if let Some(binding) = roles.prefix {
            return Ok(self.prefix(name, token.span, binding));
        }
        if let Some(binding) = roles.infix.or(roles.postfix)
            && self.ends_waiting_operator(name, binding)
            && let Some(left) = self.operator_as_operand()
        {
            return self.infix_or_postfix(name, token, roles, left);
        }
        Ok(Some(self.leaf(Term::Atom(name), token.span)))
    }

    fn quoted_text(&mut self, token: Token) -> Step {
        let (flags, span) = (&self.syntax.flags, token.span);
        let content = quoted::content(self.text, span, flags, &mut self.stacks.buffer)?;
        let term = match flags.quotes(self.text.as_bytes()[span.start as usize]) {
            Quotes::Text(kind) => Term::Text(kind, content),
            _ => Term::Atom(Atom::new(content)),
        };
        Ok(Some(Operand { term: self.terms.add(term, span), priority: 0, span }))
    }

    #[inline]
    fn variable(&mut self, token: Token) -> Step {
        let (flags, name) = (&self.syntax.flags, self.spelling(token));
        let touching = self.touching(token.span);
        if (flags.var_prefix && !name.starts_with('_'))
            || (flags.variable_as_functor && touching == Some(Kind::Open(Bracket::Round)))
        {
            return self.name(Atom::new(name), token);
        }
        let var = self.stacks.variables.number(name, self.var_names);
        let operand = self.leaf(Term::Var(var), token.span);
        if touching == Some(Kind::Open(Bracket::Curly)) && flags.swi {
            return self.open_dict(operand);
        }
        Ok(Some(operand))
    }

    fn number(&mut self, digits: Span, form: Form, sign: Option<Span>) -> Step {
        let (flags, buffer) = (&self.syntax.flags, &mut self.stacks.buffer);
        let value = number::value(self.text, digits, form, sign.is_some(), flags, buffer)?;
        let span = sign.unwrap_or(digits).to(digits);
        Ok(Some(Operand { term: self.terms.add(value, span), priority: 0, span }))
    }

    /// The operand that must stand before a comma, a bar, a closing bracket or the end.
    #[inline]
    fn operand_before(&mut self, token: Token, operand: Option<Operand>) -> Result<Operand, Fault> {
        operand
            .or_else(|| self.operator_as_operand())
            .ok_or(Fault::new(Problem::TermExpected, token.span))
    }

    /// A token that follows a finished term.
    fn operator(&mut self, token: Token, left: Operand) -> Step {
        let name = match token.kind {
            Kind::Open(bracket) => return self.open_block_operator(bracket, token, left),
            Kind::Variable if self.syntax.flags.var_prefix => Some(Atom::new(self.spelling(token))),
            _ => self.atom(token)?,
        };
        match name {
            Some(atom::COMMA) => self.infix(atom::COMMA, token.span, COMMA, left),
            Some(name) => self.infix_or_postfix(name, token, self.roles(name, token), left),
            None => Err(self.operator_expected(token)),
        }
    }

    fn operator_expected(&self, token: Token) -> Fault {
        Fault::new(
            Problem::OperatorExpected { nested: self.frame.shape != Shape::Clause },
            token.span,
        )
    }

    /// `'.'/2` is the list cell in the standard, and access to a dict in SWI-Prolog.
    #[inline]
    fn compound<'t>(syntax: &Syntax, name: Atom, args: &'t [TermId]) -> Term<'t> {
        match (name, args.len()) {
            (atom::FULL_STOP, 2) if syntax.flags.swi => Term::Access(args),
            (atom::FULL_STOP, 2) => Term::Compound(atom::CONS, args),
            _ => Term::Compound(name, args),
        }
    }
}
