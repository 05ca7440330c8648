//! What is not compiled: the branches of `:- if` that the dialect alone rules out, and the queries
//! and answers that Scryer Prolog lets a file hold as examples.

use super::directives::indicator;
use super::key::Key;
use crate::source::Span;
use crate::syntax::{Dialect, TermId, Terms, atom};

/// The state of one `:- if`.
struct Branch {
    /// Whether the present branch is taken, and whether an earlier one was; `None` if not known.
    taken: Option<bool>,
    earlier: Option<bool>,
    start: u32,
}

pub(super) struct Conditions {
    dialect: Dialect,
    branches: Vec<Branch>,
    /// The last sentence was a query, or an answer to one.
    in_example: bool,
    /// The text that is never compiled, in order.
    pub skipped: Vec<Span>,
    /// The outermost branches that may not be, in order.
    pub doubtful: Vec<Span>,
}

impl Conditions {
    pub fn new(dialect: Dialect) -> Self {
        let (branches, skipped, doubtful) = Default::default();
        Self { dialect, branches, in_example: false, skipped, doubtful }
    }

    /// Follows a sentence, and says whether it is a query or an answer that Scryer passes over.
    pub fn is_example(&mut self, terms: &Terms, term: TermId, span: Span) -> bool {
        let is_query = matches!(terms.callable(term), Some((atom::QUERY, [_])));
        self.in_example = self.dialect == Dialect::Scryer
            && self.is_active()
            && (is_query || self.in_example && is_answer(terms, term));
        self.skipped.extend(self.in_example.then_some(span));
        self.in_example
    }

    pub fn is_active(&self) -> bool {
        self.branches.iter().all(|branch| branch.taken != Some(false))
    }

    pub fn is_doubtful(&self) -> bool {
        self.branches.iter().any(|branch| branch.taken.is_none())
    }

    /// Follows a directive, and says whether it is one of conditional compilation.
    pub fn follow(&mut self, terms: &Terms, goal: TermId, span: Span) -> bool {
        let Some((name, args)) = terms.callable(goal) else { return false };
        let value = |&condition| value(terms, condition, self.dialect);
        let value = match (name.text(), args) {
            ("if", [condition]) if self.branches.len() < crate::limits::GOAL_DEPTH as usize => {
                let taken = value(condition);
                self.branches.push(Branch { taken, earlier: Some(false), start: span.end });
                return true;
            }
            ("elif", [condition]) => Some(value(condition)),
            ("else", []) => Some(Some(true)),
            ("endif", []) => None,
            _ => return false,
        };
        let Some(ended) = self.branches.pop() else { return true };
        let text = Span::new(ended.start, span.start);
        match ended.taken {
            Some(false) if self.is_active() => self.skipped.push(text),
            None if !self.is_doubtful() => self.doubtful.push(text),
            _ => {}
        }
        let earlier = match (ended.earlier, ended.taken) {
            (Some(true), _) | (_, Some(true)) => Some(true),
            (earlier, taken) => earlier.and(taken),
        };
        self.branches.extend(value.map(|value| {
            let taken = if earlier == Some(true) || value == Some(false) {
                Some(false)
            } else {
                earlier.and(value)
            };
            Branch { taken, earlier, start: span.end }
        }));
        true
    }
}

/// The `P` of `:- if(current_predicate(P))`, if it names no module.
pub(super) fn probed(terms: &Terms, directive: TermId) -> Option<(Key, TermId)> {
    let inside = |term, names: &[&str]| match terms.callable(term)? {
        (name, &[inner]) if names.contains(&name.text()) => Some(inner),
        _ => None,
    };
    let term = inside(inside(directive, &["if", "elif"])?, &["current_predicate"])?;
    indicator(terms, term).filter(|it| it.0.is_none()).map(|it| (it.1, term))
}

/// Whether one of these spans, which are in order, holds `inner`.
pub(super) fn covers(spans: &[Span], inner: Span) -> bool {
    let next = spans.partition_point(|span| span.end <= inner.start);
    spans.get(next).is_some_and(|span| span.contains(inner))
}

fn is_answer(terms: &Terms, term: TermId) -> bool {
    let Some((name, args)) = terms.callable(term) else { return false };
    matches!(
        (name.text(), args.len()),
        ("true" | "false" | "..." | "loops" | "instantiation_error", 0)
            | ("throw" | "syntax_error" | "resource_error", 1)
            | ("representation_error" | "uninstantiation_error", 1)
            | ("=" | "," | ";" | "|" | "error" | "type_error" | "domain_error", 2)
    )
}

fn value(terms: &Terms, goal: TermId, dialect: Dialect) -> Option<bool> {
    let single = |mut goal| {
        let mut negated = false;
        while let Some((atom::NOT, &[inner])) = terms.callable(goal) {
            (negated, goal) = (!negated, inner);
        }
        let (name, args) = terms.callable(goal)?;
        let value = match (name.text(), args, dialect) {
            ("true", [], _) => true,
            ("fail" | "false", [], _) => false,
            ("current_prolog_flag", &[flag, value], Dialect::Swi | Dialect::Gnu)
                if terms.atom(flag)?.text() == "dialect" =>
            {
                terms.atom(value)?.text() == if dialect == Dialect::Swi { "swi" } else { "gprolog" }
            }
            _ => return None,
        };
        Some(value != negated)
    };
    let values: Vec<_> = terms.operands(goal, atom::COMMA).map(single).collect();
    if values.contains(&Some(false)) {
        Some(false)
    } else {
        values.iter().all(Option::is_some).then_some(true)
    }
}
