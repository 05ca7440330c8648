//! Grammar rules as clauses. Every term that the translation adds has the span of the source it
//! stands for. Terminals become `'$terminals'(List, S0, S)` and an unchanged state
//! `'$same_state'(S0, S)`, so that neither is mistaken for a goal that the user wrote.

use super::directives::unqualified;
use crate::limits;
use crate::source::Span;
use crate::syntax::{Atom, Term, TermId, Terms, VarId, atom};
use smallvec::SmallVec;

pub(super) struct Rule {
    pub module: Option<Atom>,
    pub head: TermId,
    pub body: TermId,
}

struct Translation<'a> {
    terms: &'a mut Terms,
    vars: &'a mut u32,
}

/// `vars` is the number of the rule's variables, and grows by the states.
pub(super) fn translate(terms: &mut Terms, head: TermId, body: TermId, vars: &mut u32) -> Rule {
    let (head, pushback) =
        terms.binary(head, atom::COMMA).map_or((head, None), |(h, p)| (h, Some(p)));
    let (module, head) = unqualified(terms, head);
    let mut it = Translation { terms, vars };
    let (first, last) = (it.state(), it.state());
    let rest = if pushback.is_some() { it.state() } else { last };
    let mut body = it.body(body, first, rest, 0);
    if let Some(pushback) = pushback {
        let pushed = it.apply(atom::TERMINALS, &[pushback], pushback, last, rest);
        body = it.join(atom::COMMA, body, pushed);
    }
    let head = match it.terms.callable(head) {
        Some((name, args)) => {
            it.apply(name, &SmallVec::<[_; 8]>::from_slice(args), head, first, last)
        }
        None => head,
    };
    Rule { module, head, body }
}

impl Translation<'_> {
    fn state(&mut self) -> VarId {
        *self.vars += 1;
        *self.vars - 1
    }

    /// `name(Args…, From, To)`, standing where `source` does.
    fn apply(
        &mut self,
        name: Atom,
        args: &[TermId],
        source: TermId,
        from: VarId,
        to: VarId,
    ) -> TermId {
        let span = self.terms.span(source);
        let mut all = SmallVec::<[TermId; 8]>::from_slice(args);
        all.extend([from, to].map(|state| self.terms.add(Term::Var(state), span)));
        self.terms.add(Term::Compound(name, &all), span)
    }

    fn join(&mut self, operator: Atom, left: TermId, right: TermId) -> TermId {
        let span = Span::to(self.terms.span(left), self.terms.span(right));
        self.terms.add(Term::Compound(operator, &[left, right]), span)
    }

    fn chain(&mut self, operator: Atom, mut goals: Vec<TermId>, otherwise: TermId) -> TermId {
        let last = goals.pop().unwrap_or(otherwise);
        goals.into_iter().rfold(last, |rest, goal| self.join(operator, goal, rest))
    }

    /// The goal of an item that takes no input.
    fn without_input(&mut self, item: TermId, from: VarId, depth: u32) -> Option<TermId> {
        match self.terms.callable(item)? {
            (atom::CURLY, &[goal]) => Some(goal),
            (atom::CUT, []) => Some(item),
            (atom::NOT, &[inner]) => {
                let to = self.state();
                let inner = self.body(inner, from, to, depth + 1);
                Some(self.terms.add(Term::Compound(atom::NOT, &[inner]), self.terms.span(item)))
            }
            _ => None,
        }
    }

    fn body(&mut self, body: TermId, from: VarId, to: VarId, depth: u32) -> TermId {
        // The walk stops at the same depth, and reports it.
        if depth > limits::GOAL_DEPTH {
            return body;
        }
        let items: SmallVec<[TermId; 8]> = self.terms.operands(body, atom::COMMA).collect();
        let mut goals = Vec::with_capacity(items.len() + 1);
        let mut at = from;
        for (index, &item) in items.iter().enumerate() {
            goals.push(self.without_input(item, at, depth).unwrap_or_else(|| {
                let next = if index + 1 == items.len() { to } else { self.state() };
                self.item(item, std::mem::replace(&mut at, next), next, depth)
            }));
        }
        if at != to {
            goals.push(self.apply(atom::SAME_STATE, &[], items[items.len() - 1], at, to));
        }
        self.chain(atom::COMMA, goals, body)
    }

    fn item(&mut self, item: TermId, from: VarId, to: VarId, depth: u32) -> TermId {
        match self.terms.get(item) {
            Term::Compound(atom::SEMICOLON | atom::BAR, &[_, _]) => {
                let mut branches = Vec::new();
                let mut rest = item;
                while let Some((atom::SEMICOLON | atom::BAR, &[first, others])) =
                    self.terms.callable(rest)
                {
                    branches.push(self.body(first, from, to, depth + 1));
                    rest = others;
                }
                branches.push(self.body(rest, from, to, depth + 1));
                self.chain(atom::SEMICOLON, branches, item)
            }
            Term::Compound(arrow @ (atom::IF_THEN | atom::SOFT_IF), &[condition, then]) => {
                let middle = self.state();
                let condition = self.body(condition, from, middle, depth + 1);
                let then = self.body(then, middle, to, depth + 1);
                self.join(arrow, condition, then)
            }
            Term::Compound(atom::COLON, &[module, inner]) => {
                let inner = self.body(inner, from, to, depth + 1);
                self.join(atom::COLON, module, inner)
            }
            Term::Atom(atom::NIL | atom::CURLY) => {
                self.apply(atom::SAME_STATE, &[], item, from, to)
            }
            Term::Compound(atom::CONS, _) | Term::Text(..) => {
                self.apply(atom::TERMINALS, &[item], item, from, to)
            }
            Term::Atom(name) => self.apply(name, &[], item, from, to),
            Term::Compound(name, args) => {
                self.apply(name, &SmallVec::<[_; 8]>::from_slice(args), item, from, to)
            }
            _ => self.apply(Atom::new("phrase"), &[item], item, from, to),
        }
    }
}
