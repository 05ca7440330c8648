//! Guesses which names of a bad clause are operators that an import would have brought.
//!
//! A guessed operator binds as loosely as it can, so that it becomes the goal or the head, of which
//! nothing is known. Binding tightly, it would hand a made-up term to a known predicate.

use super::{Operand, Resolver};
use crate::source::Span;
use crate::syntax::operators::{Binding, Fixity, Roles};
use crate::syntax::token::{Bracket, Kind, Token};
use crate::syntax::{Atom, Guess};

/// Of an operator in a goal or an argument: just below the comma.
const IN_GOAL: u16 = 990;
/// Of the first operator of a clause or directive, whose operands may be conjunctions.
const IN_CLAUSE: u16 = 1150;
/// How many trees are looked at to tell a prefix operator from a left operand.
const LOOKAHEAD: usize = 16;

fn opens_arguments(name: Token, next: Token) -> bool {
    next.kind == Kind::Open(Bracket::Round) && name.span.end == next.span.start
}

impl Resolver<'_, '_> {
    /// How `name`, where a term starts, binds if it can only be a prefix operator.
    pub(super) fn guess_prefix(&mut self, name: Atom, token: Token) -> Option<Binding> {
        if !self.clause.guess || token.kind != Kind::Name {
            return None;
        }
        let opens_directive = self.clause.directive == Some(token);
        let operands = self.operands_ahead();
        // Operands and infix operators take turns: in `a b c` it is `b`, and in `a b` it is `a`.
        let may_be_operand =
            operands.is_multiple_of(2) && !self.is_symbolic(token) && self.name_ahead();
        let is_prefix = operands > 0 && !may_be_operand;
        if !is_prefix || !(opens_directive || self.on_one_line(token.span, self.next().span)) {
            return None;
        }
        self.note(name, token);
        Some(Binding::new(if opens_directive { IN_CLAUSE } else { self.priority() }, Fixity::Fy))
    }

    /// The roles of `name`, after the term `left`, if it can only be an infix or postfix operator.
    pub(super) fn guess_after(
        &mut self,
        left: Operand,
        name: Atom,
        token: Token,
        roles: Roles,
    ) -> Option<Roles> {
        let is_known = roles.infix.or(roles.postfix).is_some();
        if !self.clause.guess || token.kind != Kind::Name || is_known {
            return None;
        }
        let (next, is_symbolic) = (self.next(), self.is_symbolic(token));
        let follows = self.on_one_line(left.span, token.span);
        let fixity = if !is_symbolic && opens_arguments(token, next) {
            // A goal, with no comma before it.
            return None;
        } else if self.operands_ahead() > 0 || self.clause.spelling(next) == "-" {
            (follows || self.on_one_line(token.span, next.span)).then_some(Fixity::Xfy)?
        } else {
            (follows && !self.clause.spelling(token).ends_with('.')).then_some(Fixity::Yf)?
        };
        self.note(name, token);
        let priority = if fixity == Fixity::Yf { 100 } else { self.priority() };
        Some(Roles::default().with(priority, fixity))
    }

    fn priority(&self) -> u16 {
        if self.nested || !self.waiting.is_empty() { IN_GOAL } else { IN_CLAUSE }
    }

    /// How many terms stand side by side before the next known infix operator.
    fn operands_ahead(&self) -> usize {
        let (mut count, mut last) = (0, None::<Token>);
        for token in self.ahead.iter().take(LOOKAHEAD).map(|tree| tree.token) {
            if !token.kind.starts_term() || self.clause.may_follow_term(token) {
                break;
            }
            let is_arguments =
                last.is_some_and(|name| opens_arguments(name, token) && !self.is_symbolic(name));
            count += usize::from(!is_arguments);
            last = Some(token);
        }
        count
    }

    /// Whether the next tree is a name with no arguments, or one made of symbols.
    fn name_ahead(&self) -> bool {
        let [name, after, ..] = self.ahead else { return false };
        let is_goal = !self.is_symbolic(name.token) && opens_arguments(name.token, after.token);
        name.token.kind == Kind::Name && !is_goal
    }

    fn is_symbolic(&self, token: Token) -> bool {
        token.kind == Kind::Name && !self.clause.spelling(token).starts_with(char::is_alphabetic)
    }

    fn on_one_line(&self, first: Span, second: Span) -> bool {
        !self.clause.text[first.end as usize..second.start as usize].contains('\n')
    }

    fn note(&mut self, name: Atom, token: Token) {
        self.clause.parsed.guesses.push(Guess { name, span: token.span, clause: self.clause.span });
    }
}
