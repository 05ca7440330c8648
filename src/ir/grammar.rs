//! Grammar bodies: each part takes the list before it, and leaves the list after it.

use super::lower::{Lowering, conjunction};
use super::{Arg, Goal, Kind};
use crate::syntax::{Term, TermId, atom};

impl Lowering<'_, '_> {
    pub(super) fn state(&mut self) -> Arg {
        Arg::Var(self.fresh(1).start)
    }

    /// The body of the clause, which is a grammar rule.
    pub(super) fn grammar_rule(&mut self, body: TermId, goals: &mut Vec<Goal>) {
        let clause = self.site.clause;
        let [from, to] = [clause.vars - 2, clause.vars - 1].map(Arg::Var);
        let rest = if clause.pushback.is_some() { self.state() } else { to };
        self.grammar_sequence(body, from, rest, goals);
        goals.extend(
            clause.pushback.map(|term| Goal { term, kind: Kind::Terminals { from: to, to: rest } }),
        );
    }

    pub(super) fn grammar(&mut self, body: TermId, from: Arg, to: Arg) -> Goal {
        self.nested(body, |it| {
            let mut goals = Vec::new();
            it.grammar_sequence(body, from, to, &mut goals);
            conjunction(body, goals)
        })
    }

    fn grammar_sequence(&mut self, body: TermId, from: Arg, to: Arg, goals: &mut Vec<Goal>) {
        let terms = self.site.terms;
        let mut items = terms.operands(body, atom::COMMA).peekable();
        let mut at = from;
        while let Some(term) = items.next() {
            let is_last = items.peek().is_none();
            match terms.callable(term) {
                Some((atom::CURLY, &[inner])) => match self.goal(inner, &[]) {
                    Goal { kind: Kind::And(inner), .. } => goals.extend(inner),
                    goal => goals.push(goal),
                },
                Some((atom::CURLY | atom::NIL, [])) => {}
                Some((atom::CUT, [])) => goals.push(Goal { term, kind: Kind::Cut }),
                Some((atom::NOT, &[inner])) => {
                    let left = self.state();
                    let kind = Kind::Not(Box::new(self.grammar(inner, at, left)));
                    goals.push(Goal { term, kind });
                }
                _ => {
                    let next = if is_last { to } else { self.state() };
                    goals.push(self.grammar_item(term, at, next));
                    at = next;
                    continue;
                }
            }
            goals.extend(is_last.then_some(Goal { term, kind: Kind::Bind(at, to) }));
        }
    }

    /// A part that may take some of the list.
    fn grammar_item(&mut self, term: TermId, from: Arg, to: Arg) -> Goal {
        let kind = match self.site.terms.get(term) {
            Term::Compound(atom::SEMICOLON | atom::BAR | atom::IF_THEN | atom::SOFT_IF, [_, _]) => {
                self.disjunction(term, &mut |it, condition, body| {
                    let middle = if condition.is_some() { it.state() } else { from };
                    (
                        condition.map(|term| it.grammar(term, from, middle)),
                        it.grammar(body, middle, to),
                    )
                })
            }
            Term::Compound(atom::COLON, &[module, inner]) => {
                return self.qualified(term, module, |it| it.grammar(inner, from, to));
            }
            Term::Compound(atom::CONS, _) | Term::Text(..) => Kind::Terminals { from, to },
            Term::Var(_) => Kind::PhraseVar { from, to, scope: self.scope },
            _ => {
                let mut goal = self.applied(term, &[from, to]);
                if let Kind::Call(call) = &mut goal.kind {
                    call.in_grammar = true;
                }
                return goal;
            }
        };
        Goal { term, kind }
    }
}
