//! Operator precedence. An operator waits on a stack until one that binds less tightly, or the end
//! of the term, shows that its right operand is whole.

use super::{Operand, Resolver, Step};
use crate::source::Span;
use crate::syntax::Term;
use crate::syntax::atom::{self, Atom};
use crate::syntax::fault::{Fault, Problem};
use crate::syntax::operators::{Binding, Notation, Roles};
use crate::syntax::scanner::{Kind, Token};

/// A prefix or infix operator that waits for its right operand.
#[derive(Clone, Copy)]
pub(super) struct Pending {
    name: Atom,
    span: Span,
    binding: Binding,
    left: Option<Operand>,
}

impl Resolver<'_, '_> {
    /// The last operator that waits within the innermost bracket.
    #[inline]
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

    #[inline(always)]
    pub(super) fn infix_or_postfix(
        &mut self,
        name: Atom,
        token: Token,
        roles: Roles,
        left: Operand,
    ) -> Step {
        match (roles.infix, roles.postfix) {
            (Some(binding), _) => self.infix(name, token.span, binding, left),
            (None, Some(binding)) => {
                let left = self.left_operand(name, token.span, binding, left)?;
                let applied = self.postfix(name, token.span, binding, left);
                Ok(Some(applied))
            }
            (None, None) => Err(self.operator_expected(token)),
        }
    }

    #[inline(always)]
    pub(super) fn infix(
        &mut self,
        name: Atom,
        span: Span,
        binding: Binding,
        left: Operand,
    ) -> Step {
        let left = Some(self.left_operand(name, span, binding, left)?);
        self.stacks.pending.push(Pending { name, span, binding, left });
        Ok(None)
    }

    #[cold]
    pub(super) fn postfix(
        &mut self,
        name: Atom,
        span: Span,
        binding: Binding,
        left: Operand,
    ) -> Operand {
        let operand = self.leaf(Term::Compound(name, &[left.term]), left.span.to(span));
        Operand { priority: binding.priority, ..operand }
    }

    /// All that the infix or postfix operator at `span` takes on its left, which ends in `last`.
    #[inline(always)]
    pub(super) fn left_operand(
        &mut self,
        name: Atom,
        span: Span,
        binding: Binding,
        last: Operand,
    ) -> Result<Operand, Fault> {
        let left = self.reduce(last, binding.left)?;
        if left.priority > binding.left {
            return Err(Fault::new(Problem::Clash(self.functor(left), name), span));
        }
        match self.waiting() {
            Some(outer) if binding.priority > outer.binding.right => {
                Err(Fault::new(Problem::Clash(outer.name, name), span))
            }
            _ => Ok(left),
        }
    }

    /// Applies the waiting operators of at most priority `limit`, the last of them to `right`.
    #[inline(always)]
    pub(super) fn reduce(&mut self, mut right: Operand, limit: u16) -> Result<Operand, Fault> {
        while let Some(&Pending { name, span, binding, left }) = self.waiting()
            && binding.priority <= limit
        {
            if right.priority > binding.right {
                return Err(Fault::new(Problem::Clash(name, self.functor(right)), right.span));
            }
            self.stacks.pending.pop();
            let applied = match left {
                Some(left) => {
                    let args = [left.term, right.term];
                    let span = Span::new(left.span.start, right.span.end);
                    self.leaf(Self::compound(self.syntax, name, &args), span)
                }
                None => self.leaf(Term::Compound(name, &[right.term]), span.to(right.span)),
            };
            right = Operand { priority: binding.priority, ..applied };
        }
        Ok(right)
    }

    #[cold]
    pub(super) fn functor(&self, operand: Operand) -> Atom {
        self.terms.callable(operand.term).map_or(atom::FULL_STOP, |(name, _)| name)
    }

    /// Whether the infix or postfix operator `name`, found where a term should start, shows that
    /// the operator before it has no right operand. If not, `name` is that operand, as in `:- =`.
    #[cold]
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
    /// one must also be postfix.
    #[cold]
    pub(super) fn operator_as_operand(&mut self) -> Option<Operand> {
        let &Pending { name, span, left, .. } = self.waiting()?;
        let operand = match left {
            None => self.leaf(Term::Atom(name), span),
            Some(left) => {
                let binding = self.syntax.operators.roles(name, self.notation).postfix?;
                self.postfix(name, span, binding, left)
            }
        };
        self.stacks.pending.pop();
        Some(operand)
    }
}
