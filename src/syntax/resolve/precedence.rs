//! Operator precedence. An operator waits on a stack until one that binds less tightly, or the end
//! of the term, shows that its right operand is whole.

use super::{Clause, Operand, Resolver, Step};
use crate::source::Span;
use crate::syntax::atom::{self, Atom};
use crate::syntax::fault::{Fault, Problem};
use crate::syntax::operators::{Binding, Fixity, Notation, Roles};
use crate::syntax::token::{Kind, Token};
use crate::syntax::{Term, TermId};

pub(super) const COMMA: Binding = Binding::new(1000, Fixity::Xfy);

/// A prefix or infix operator that waits for its right operand.
#[derive(Clone, Copy)]
pub(super) struct Waiting {
    name: Atom,
    span: Span,
    binding: Binding,
    left: Option<Operand>,
}

impl Clause<'_> {
    /// Adds a term that has an operator at its top.
    pub(super) fn apply(
        &mut self,
        name: Atom,
        args: &[TermId],
        span: Span,
        binding: Binding,
    ) -> Operand {
        Operand { priority: binding.priority, ..self.compound(name, args, span) }
    }

    pub(super) fn functor(&self, operand: Operand) -> Atom {
        self.parsed.terms.callable(operand.term).map_or(atom::FULL_STOP, |(name, _)| name)
    }
}

impl Resolver<'_, '_> {
    /// With `anywhere`, the operator binds as tightly as its place needs: a mode may stand before
    /// any type, whatever operator that type is an operand of.
    pub(super) fn prefix(&mut self, name: Atom, span: Span, mut binding: Binding, anywhere: bool) {
        if anywhere && let Some(outer) = self.waiting.last() {
            binding.priority = binding.priority.min(outer.binding.right);
            binding.right = binding.right.min(outer.binding.right);
        }
        self.waiting.push(Waiting { name, span, binding, left: None });
    }

    pub(super) fn infix_or_postfix(
        &mut self,
        left: Operand,
        name: Atom,
        token: Token,
        roles: Roles,
    ) -> Step {
        let roles = self.guess_after(left, name, token, roles).unwrap_or(roles);
        match (roles.infix, roles.postfix) {
            (Some(binding), _) => self.infix(left, name, token.span, binding),
            (None, Some(binding)) => {
                let left = self.left_operand(left, name, token.span, binding)?;
                Ok(Some(self.clause.apply(name, &[left.term], left.span.to(token.span), binding)))
            }
            (None, None) => Err(self.operator_expected(token)),
        }
    }

    pub(super) fn infix(
        &mut self,
        left: Operand,
        name: Atom,
        span: Span,
        binding: Binding,
    ) -> Step {
        let left = Some(self.left_operand(left, name, span, binding)?);
        self.waiting.push(Waiting { name, span, binding, left });
        Ok(None)
    }

    /// All that the infix or postfix operator at `span` takes on its left, which ends in `last`.
    pub(super) fn left_operand(
        &mut self,
        last: Operand,
        name: Atom,
        span: Span,
        binding: Binding,
    ) -> Result<Operand, Fault> {
        let left = self.reduce(last, binding.left)?;
        if left.priority > binding.left {
            return Err(Fault::new(Problem::Clash(self.clause.functor(left), name), span));
        }
        match self.waiting.last() {
            Some(outer) if binding.priority > outer.binding.right => {
                Err(Fault::new(Problem::Clash(outer.name, name), span))
            }
            _ => Ok(left),
        }
    }

    /// Applies the waiting operators of at most priority `limit`, the last of them to `right`.
    pub(super) fn reduce(&mut self, mut right: Operand, limit: u16) -> Result<Operand, Fault> {
        while let Some(Waiting { name, span, binding, left }) =
            self.waiting.pop_if(|operator| operator.binding.priority <= limit)
        {
            if right.priority > binding.right {
                return Err(Fault::new(
                    Problem::Clash(name, self.clause.functor(right)),
                    right.span,
                ));
            }
            let (args, start) = match left {
                Some(left) => (&[left.term, right.term][..], left.span),
                None => (&[right.term][..], span),
            };
            right = self.clause.apply(name, args, start.to(right.span), binding);
        }
        Ok(right)
    }

    /// Whether the infix or postfix operator `name`, found where a term should start, shows that
    /// the operator before it has no right operand. If not, `name` is that operand, as in `:- =`.
    pub(super) fn ends_waiting_operator(&self, name: Atom, binding: Binding) -> bool {
        let Some(waiting) = self.waiting.last() else { return false };
        match self.next().kind {
            _ if binding.left > waiting.binding.priority => true,
            // Any name may be a constructor: `t ---> table ; is ; mod`.
            Kind::Name if name != atom::SEMICOLON || self.clause.notation == Notation::Program => {
                !self.clause.may_follow_term(self.next())
            }
            kind => kind.starts_term(),
        }
    }

    /// Finishes the last operator with no right operand, if it can: a prefix one is then an atom,
    /// and an infix one must also be postfix.
    pub(super) fn operator_as_operand(&mut self) -> Option<Operand> {
        let Waiting { name, span, left, .. } = *self.waiting.last()?;
        let operand = match left {
            None => self.clause.add(Term::Atom(name), span),
            Some(left) => {
                let binding = self.clause.roles(name, Kind::Name).postfix?;
                self.clause.apply(name, &[left.term], left.span.to(span), binding)
            }
        };
        self.waiting.pop();
        Some(operand)
    }
}

impl Clause<'_> {
    /// Whether the token is the name of an infix or postfix operator.
    pub(super) fn may_follow_term(&self, token: Token) -> bool {
        token.kind == Kind::Name && {
            let roles = self.roles(Atom::new(self.spelling(token)), token.kind);
            roles.infix.is_some() || roles.postfix.is_some()
        }
    }
}
