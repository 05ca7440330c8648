//! Builds a term from the tokens of a clause, with the operators in force. It may assume that
//! brackets match and that the last token ends the clause. All nesting is kept on stacks of its
//! own, so nothing here recurses.

mod brackets;
mod precedence;
mod variables;

use super::atom::{self, Atom};
use super::fault::{Fault, Problem};
use super::number;
use super::operators::{self, Binding, Fixity, Notation, Roles};
use super::quoted;
use super::scanner::{Bracket, Kind, Token};
use super::settings::{Quotes, Syntax};
use super::spellings;
use super::{Parsed, Term, TermId, Terms};
use crate::source::Span;
use brackets::{Frame, Shape};
use precedence::{Left, Pending};
use variables::Variables;

/// A finished term.
#[derive(Clone, Copy)]
struct Operand {
    term: TermId,
    priority: u16,
    /// With the parentheses round it.
    span: Span,
}

/// What must come after a step.
enum Next {
    Term,
    /// An operator, a separator or an end, since [`Resolver::last`] has been finished.
    Operator,
}

type Step = Result<Next, Fault>;

/// Working space, reused from clause to clause.
#[derive(Default)]
pub(super) struct Stacks {
    pending: Vec<Pending>,
    frames: Vec<Frame>,
    /// The finished arguments and elements of every open bracket.
    items: Vec<TermId>,
    blocks: Vec<(Left, u16)>,
    variables: Variables,
    buffer: String,
}

impl Stacks {
    /// Makes room for the longest likely chain of operators in a clause of so many bytes.
    pub fn reserve_for(&mut self, bytes: usize) {
        self.pending.reserve((bytes / 12).min(1 << 22));
    }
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
    stacks: &'r mut Stacks,
    /// The innermost open bracket; those round it are on the stack.
    frame: Frame,
    /// The term finished last. As a part of each step's result it would be copied at every token.
    last: Operand,
}

/// Adds the term that `tokens` spell, and the names of its variables, to `parsed`. After a fault,
/// `parsed` is as it was.
pub(super) fn term(
    text: &str,
    tokens: &[Token],
    notation: Notation,
    stacks: &mut Stacks,
    parsed: &mut Parsed,
) -> Result<TermId, Fault> {
    stacks.pending.clear();
    stacks.frames.clear();
    stacks.items.clear();
    stacks.blocks.clear();
    stacks.variables.start_clause(&parsed.var_names);
    let directive = match tokens {
        [neck, first, ..] if &text.as_bytes()[neck.span.range()] == b":-" => {
            &text[first.span.range()]
        }
        _ => "",
    };
    let keyword = operators::is_keyword(directive);
    // GNU Prolog's compiler reads the modes in `:- foreign(p(?integer))` in the same way.
    let declares = keyword || (directive == "foreign" && !parsed.syntax.flags.swi);
    let before = (parsed.terms.mark(), parsed.var_names.len());
    let term = Resolver {
        text,
        tokens,
        next: 0,
        syntax: &parsed.syntax,
        notation: if declares { Notation::Declaration } else { notation },
        keyword: keyword.then_some(1),
        terms: &mut parsed.terms,
        var_names: &mut parsed.var_names,
        stacks,
        frame: Frame::CLAUSE,
        last: Operand { term: TermId::FIRST, priority: 0, span: Span::default() },
    }
    .clause();
    term.inspect_err(|_| {
        parsed.terms.truncate(before.0);
        parsed.var_names.truncate(before.1);
    })
}

const COMMA: Binding = Binding::new(1000, Fixity::Xfy);

impl<'a> Resolver<'_, 'a> {
    fn clause(mut self) -> Result<TermId, Fault> {
        let mut next = Next::Term;
        loop {
            let Some(token) = self.tokens.get(self.next) else {
                return Err(Fault::new(Problem::TermExpected, self.peek(0).span));
            };
            self.next += 1;
            match (next, token.kind) {
                (Next::Operator, _) => {}
                (Next::Term, Kind::Name) => {
                    let name = spellings::atom(self.text, token.span);
                    next = self.name(name, *token)?;
                    continue;
                }
                (Next::Term, Kind::Variable) => {
                    next = self.variable(*token)?;
                    continue;
                }
                (Next::Term, Kind::Quoted | Kind::Number | Kind::Open(_)) => {
                    next = self.rarer_term(*token)?;
                    continue;
                }
                (Next::Term, _) if self.operator_as_operand() => {}
                (Next::Term, _) => return Err(Fault::new(Problem::TermExpected, token.span)),
            }
            next = match token.kind {
                Kind::Comma | Kind::Bar => self.separator(*token)?,
                Kind::Close => self.close(*token)?,
                _ if token.ends_clause() => return self.reduce(u16::MAX).map(|()| self.last.term),
                _ => self.operator(*token)?,
            };
        }
    }

    /// A number, a bracket or a quote where a term must start.
    fn rarer_term(&mut self, token: Token) -> Step {
        match token.kind {
            Kind::Number => self.number(token.span, None),
            Kind::Open(bracket) => self.open_term(bracket, token),
            _ => self.name_or_text(token),
        }
    }

    fn finish_leaf(&mut self, term: Term, span: Span) -> Step {
        let term = self.terms.add(term, span);
        self.finish(term, span)
    }

    /// Finishes a term that has no operator at its top.
    fn finish(&mut self, term: TermId, span: Span) -> Step {
        self.last = Operand { term, priority: 0, span };
        Ok(Next::Operator)
    }

    fn peek(&self, ahead: usize) -> Token {
        const END: Token = Token { kind: Kind::EndOfText, span: Span { start: 0, end: 0 } };
        *self.tokens.get(self.next + ahead).unwrap_or(&END)
    }

    fn take(&mut self) -> Token {
        let token = self.peek(0);
        self.next += 1;
        token
    }

    /// The kind of the next token, if no layout parts it from `span`.
    fn touching(&self, span: Span) -> Option<Kind> {
        self.tokens.get(self.next).filter(|next| next.span.start == span.end).map(|next| next.kind)
    }

    fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.span.range()]
    }

    /// The atom that a token names, if it names one.
    fn atom(&mut self, token: Token) -> Result<Option<Atom>, Fault> {
        let flags = &self.syntax.flags;
        match token.kind {
            Kind::Name => Ok(Some(spellings::atom(self.text, token.span))),
            Kind::Quoted if self.spelling(token).starts_with('\'') => {
                let name = quoted::content(self.text, token.span, flags, &mut self.stacks.buffer)?;
                Ok(Some(if name == "[]" && !flags.swi { atom::NIL } else { Atom::new(name) }))
            }
            _ => Ok(None),
        }
    }

    /// In SWI-Prolog, quotes keep a name from being an operator.
    fn roles(&self, name: Atom, token: Token) -> Roles {
        if token.kind == Kind::Quoted && self.syntax.flags.swi && name != atom::BAR {
            return Roles::default();
        }
        self.syntax.operators.roles(name, self.notation)
    }

    fn name_or_text(&mut self, token: Token) -> Step {
        match self.atom(token)? {
            Some(name) => self.rare_name(name, token),
            None => self.quoted_text(token),
        }
    }

    fn rare_name(&mut self, name: Atom, token: Token) -> Step {
        self.name(name, token)
    }

    /// A name where a term must start.
    fn name(&mut self, name: Atom, token: Token) -> Step {
        let touching = self.touching(token.span);
        if matches!(touching, Some(Kind::Open(Bracket::Round))) {
            return self.open_arguments(name, token.span);
        }
        // The standard lets layout follow the sign of a number, and lets the sign be quoted.
        if name == atom::MINUS
            && self.peek(0).kind == Kind::Number
            && (!self.syntax.flags.swi || (touching.is_some() && token.kind == Kind::Name))
        {
            let digits = self.take().span;
            return self.number(digits, Some(token.span));
        }
        let mut roles = self.roles(name, token);
        if self.keyword == Some(self.next - 1) {
            roles.prefix = Some(operators::KEYWORD);
        }
        if matches!(touching, Some(Kind::Open(Bracket::Curly))) && self.starts_dict(token, roles) {
            return self.open_dict(Term::Atom(name), token.span);
        }
        if let Some(binding) = roles.prefix {
            self.prefix(name, token.span, binding);
            return Ok(Next::Term);
        }
        if let Some(binding) = roles.infix.or(roles.postfix)
            && self.ends_waiting_operator(name, binding)
            && self.operator_as_operand()
        {
            return self.infix_or_postfix(name, token, roles);
        }
        self.finish_leaf(Term::Atom(name), token.span)
    }

    fn quoted_text(&mut self, token: Token) -> Step {
        let (flags, span) = (&self.syntax.flags, token.span);
        let content = quoted::content(self.text, span, flags, &mut self.stacks.buffer)?;
        let term = match flags.quotes(self.text.as_bytes()[span.start as usize]) {
            Quotes::Text(kind) => Term::Text(kind, content),
            _ => Term::Atom(Atom::new(content)),
        };
        let term = self.terms.add(term, span);
        self.finish(term, span)
    }

    fn variable(&mut self, token: Token) -> Step {
        let (flags, name) = (&self.syntax.flags, spellings::atom(self.text, token.span));
        let touching = self.touching(token.span);
        if (flags.var_prefix && !self.spelling(token).starts_with('_'))
            || (flags.variable_as_functor && touching == Some(Kind::Open(Bracket::Round)))
        {
            return self.rare_name(name, token);
        }
        let var = self.stacks.variables.number(name, self.var_names);
        if matches!(touching, Some(Kind::Open(Bracket::Curly))) && flags.swi {
            return self.open_dict(Term::Var(var), token.span);
        }
        self.finish_leaf(Term::Var(var), token.span)
    }

    fn number(&mut self, digits: Span, sign: Option<Span>) -> Step {
        let (flags, buffer) = (&self.syntax.flags, &mut self.stacks.buffer);
        let value = number::value(self.text, digits, sign.is_some(), flags, buffer)?;
        let span = sign.unwrap_or(digits).to(digits);
        let term = self.terms.add(value, span);
        self.finish(term, span)
    }

    /// A token that follows a finished term.
    fn operator(&mut self, token: Token) -> Step {
        let name = match token.kind {
            Kind::Name => Some(spellings::atom(self.text, token.span)),
            Kind::Open(bracket) => return self.open_block_operator(bracket, token),
            Kind::Variable if self.syntax.flags.var_prefix => Some(Atom::new(self.spelling(token))),
            _ => self.atom(token)?,
        };
        // SWI-Prolog overlooks the quotes of a name that touches a bracket.
        let token = match self.touching(token.span) {
            Some(Kind::Open(Bracket::Round | Bracket::Curly)) => {
                Token { kind: Kind::Name, ..token }
            }
            _ => token,
        };
        match name {
            Some(atom::COMMA) => self.infix(atom::COMMA, token.span, COMMA),
            Some(name) => self.infix_or_postfix(name, token, self.roles(name, token)),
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
    fn compound<'t>(syntax: &Syntax, name: Atom, args: &'t [TermId]) -> Term<'t> {
        match (name, args.len()) {
            (atom::FULL_STOP, 2) if syntax.flags.swi => Term::Access(args),
            (atom::FULL_STOP, 2) => Term::Compound(atom::CONS, args),
            _ => Term::Compound(name, args),
        }
    }
}
