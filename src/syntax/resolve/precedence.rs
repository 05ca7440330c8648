//! Operator precedence. An operator waits on a stack until one that binds less tightly, or the end
//! of the term, shows that its right operand is whole.

use super::{Next, Operand, Resolver, Step};
use crate::source::Span;
use crate::syntax::atom::{self, Atom};
use crate::syntax::fault::{Fault, Problem};
use crate::syntax::operators::{Binding, Notation, Roles};
use crate::syntax::scanner::{Kind, Token};
use crate::syntax::{Term, TermId};

/// What an operator keeps of its left operand.
#[derive(Clone, Copy)]
pub(super) struct Left {
    pub start: u32,
    pub term: TermId,
}

/// A prefix or infix operator that waits for its right operand.
#[derive(Clone, Copy)]
pub(super) struct Pending {
    name: Atom,
    span: Span,
    binding: Binding,
    left: Option<Left>,
}

impl Resolver<'_, '_> {
    /// The last operator that waits within the innermost bracket.
    fn waiting(&self) -> Option<&Pending> {
        if self.stacks.pending.len() > self.frame.pending {
            self.stacks.pending.last()
        } else {
            None
        }
    }

    pub(super) fn prefix(&mut self, name: Atom, span: Span, mut binding: Binding) {
        // A mode may stand before any type, whatever operator that type is an operand of.
        if self.notation != Notation::Program
            && let Some(outer) = self.waiting()
        {
            binding.priority = binding.priority.min(outer.binding.right);
            binding.right = binding.right.min(outer.binding.right);
        }
        self.stacks.pending.push(Pending { name, span, binding, left: None });
    }

    pub(super) fn infix_or_postfix(&mut self, name: Atom, token: Token, roles: Roles) -> Step {
        match (roles.infix, roles.postfix) {
            (Some(binding), _) => self.infix(name, token.span, binding),
            (None, Some(binding)) => {
                let left = self.left_operand(name, token.span, binding)?;
                Ok(self.postfix(name, token.span, binding, left))
            }
            (None, None) => Err(self.operator_expected(token)),
        }
    }

    pub(super) fn infix(&mut self, name: Atom, span: Span, binding: Binding) -> Step {
        let left = Some(self.left_operand(name, span, binding)?);
        self.stacks.pending.push(Pending { name, span, binding, left });
        Ok(Next::Term)
    }

    pub(super) fn postfix(&mut self, name: Atom, span: Span, binding: Binding, left: Left) -> Next {
        let span = Span::new(left.start, span.end);
        self.apply(Term::Compound(name, &[left.term]), span, binding.priority)
    }

    /// Finishes a term that has an operator of this priority at its top.
    pub(super) fn apply(&mut self, term: Term, span: Span, priority: u16) -> Next {
        self.last = Operand { term: self.terms.add(term, span), priority, span };
        Next::Operator
    }

    /// All that the infix or postfix operator at `span` takes on its left.
    pub(super) fn left_operand(
        &mut self,
        name: Atom,
        span: Span,
        binding: Binding,
    ) -> Result<Left, Fault> {
        self.reduce(binding.left)?;
        if self.last.priority > binding.left {
            return Err(Fault::new(Problem::Clash(self.last_functor(), name), span));
        }
        match self.waiting() {
            Some(outer) if binding.priority > outer.binding.right => {
                Err(Fault::new(Problem::Clash(outer.name, name), span))
            }
            _ => Ok(Left { start: self.last.span.start, term: self.last.term }),
        }
    }

    /// Applies the waiting operators of at most priority `limit`, the last of them to the last term.
    pub(super) fn reduce(&mut self, limit: u16) -> Result<(), Fault> {
        while let Some(&Pending { name, span, binding, left }) = self.waiting()
            && binding.priority <= limit
        {
            if self.last.priority > binding.right {
                return Err(Fault::new(Problem::Clash(name, self.last_functor()), self.last.span));
            }
            self.stacks.pending.pop();
            let (right, end) = (self.last.term, self.last.span.end);
            let (args, start) = match left {
                Some(left) => (&[left.term, right][..], left.start),
                None => (&[right][..], span.start),
            };
            let term = Self::compound(self.syntax, name, args);
            self.apply(term, Span::new(start, end), binding.priority);
        }
        Ok(())
    }

    pub(super) fn last_functor(&self) -> Atom {
        self.terms.callable(self.last.term).map_or(atom::FULL_STOP, |(name, _)| name)
    }

    /// Whether the infix or postfix operator `name`, found where a term should start, shows that
    /// the operator before it has no right operand. If not, `name` is that operand, as in `:- =`.
    pub(super) fn ends_waiting_operator(&mut self, name: Atom, binding: Binding) -> bool {
        let Some(waiting) = self.waiting() else { return false };
        if binding.left > waiting.binding.priority {
            return true;
        }
        let next = self.peek(0);
        match next.kind {
            // Any name may be a constructor: `t ---> table ; is ; mod`.
            Kind::Name if name != atom::SEMICOLON || self.notation == Notation::Program => {
                let roles = self.roles(Atom::new(self.spelling(next)), next);
                roles.infix.is_none() && roles.postfix.is_none()
            }
            Kind::Name | Kind::Variable | Kind::Number | Kind::Quoted | Kind::Open(_) => true,
            _ => false,
        }
    }

    /// Finishes the last operator with no right operand: a prefix one is then an atom, and an infix
    /// one must also be postfix. Says whether it could.
    pub(super) fn operator_as_operand(&mut self) -> bool {
        let Some(&Pending { name, span, left, .. }) = self.waiting() else { return false };
        match (left, self.syntax.operators.roles(name, self.notation).postfix) {
            (None, _) => self.apply(Term::Atom(name), span, 0),
            (Some(left), Some(binding)) => self.postfix(name, span, binding, left),
            (Some(_), None) => return false,
        };
        self.stacks.pending.pop();
        true
    }
}
