//! Whether a clause of `term_expansion/2` or `goal_expansion/2` may take a term. Its head is
//! matched, and so are the tests and the heads of the helpers that its body hands the term to. Any
//! other goal is taken to succeed: nothing is run.

use super::directives::unqualified;
use super::key::Key;
use super::tables::{Callee, ClauseId, Hook, Program, ScopeId};
use crate::syntax::{Term, TermId, Terms, VarId, atom};
use smallvec::SmallVec;

/// How many goals and helper clauses are tried before a term is taken to match.
const STEPS: u32 = 400;
const DEPTH: u32 = 12;

/// The part of the term that each of a clause's variables is known to stand for.
#[derive(Clone, Default)]
pub(super) struct Bindings(SmallVec<[(VarId, TermId); 8]>);

impl Bindings {
    pub fn get(&self, var: VarId) -> Option<TermId> {
        self.0.iter().find(|it| it.0 == var).map(|it| it.1)
    }

    fn bind(&mut self, var: VarId, part: TermId) {
        if self.0.len() < 64 && self.get(var).is_none() {
            self.0.push((var, part));
        }
    }
}

/// A term, and where it stands.
pub(super) struct Subject<'a> {
    pub program: &'a Program,
    pub scope: ScopeId,
    pub terms: &'a Terms,
    pub term: TermId,
    /// The arguments that it is called with and that are not written, as a nonterminal's two.
    pub extra: usize,
}

impl Subject<'_> {
    /// What the hook's variables stand for, if it may take the term.
    pub fn taken_by(&self, hook: &Hook) -> Option<Bindings> {
        let mut trial = Trial { subject: self, steps: STEPS };
        let mut bindings = Bindings::default();
        let terms = self.program.unit(hook.clause.part.file).terms();
        (trial.unify(terms, hook.pattern, self.term, &mut bindings)
            && trial.body(hook.clause, &mut bindings, 0))
        .then_some(bindings)
    }
}

struct Trial<'a> {
    subject: &'a Subject<'a>,
    steps: u32,
}

impl Trial<'_> {
    /// The number of arguments of a part of the term.
    fn arity(&self, part: TermId) -> usize {
        let Subject { terms, term, extra, .. } = *self.subject;
        terms.children(part).len() + if part == term { extra } else { 0 }
    }

    fn unify(&self, terms: &Terms, pattern: TermId, part: TermId, bindings: &mut Bindings) -> bool {
        let subject = self.subject.terms;
        let mut pending = SmallVec::<[_; 8]>::from_slice(&[(pattern, part)]);
        while let Some((pattern, part)) = pending.pop() {
            match (terms.get(pattern), subject.get(part)) {
                (Term::Var(var), _) => bindings.bind(var, part),
                (_, Term::Var(_) | Term::Access(_) | Term::Quotation(_)) => {}
                (Term::Compound(name, args), Term::Compound(other, _) | Term::Atom(other)) => {
                    if name != other || args.len() != self.arity(part) {
                        return false;
                    }
                    pending
                        .extend(args.iter().copied().zip(subject.children(part).iter().copied()));
                }
                (Term::Dict(_), Term::Dict(_))
                | (Term::Text(..), Term::Text(..) | Term::Compound(atom::CONS, _))
                | (Term::Compound(atom::CONS, _), Term::Text(..)) => {}
                (one, other) if one == other && self.arity(part) == 0 => {}
                _ => return false,
            }
        }
        true
    }

    fn body(&mut self, id: ClauseId, bindings: &mut Bindings, depth: u32) -> bool {
        let clause = self.subject.program.clause(id);
        clause.kind.is_grammar()
            || clause
                .guard
                .into_iter()
                .chain(clause.body)
                .all(|it| self.goal(id, it, bindings, depth))
    }

    /// False if the goal is sure to fail.
    fn goal(&mut self, id: ClauseId, goal: TermId, bindings: &mut Bindings, depth: u32) -> bool {
        let Subject { program, terms: subject, .. } = *self.subject;
        let terms = program.unit(id.part.file).terms();
        let (module, goal) = unqualified(terms, goal);
        let Some((name, args)) = terms.callable(goal) else { return true };
        if self.steps == 0 || depth > DEPTH {
            return true;
        }
        self.steps -= 1;
        let part = |term| bindings.get(terms.var(term)?);
        let is_named = |part, name| match (subject.callable(part), terms.atom(name)) {
            (Some((written, _)), Some(name)) => written == name,
            _ => true,
        };
        match (name.text(), args) {
            ("," | "->" | "*->", [_, _]) => {
                terms.operands(goal, name).all(|it| self.goal(id, it, bindings, depth + 1))
            }
            (";", [_, _]) => terms
                .operands(goal, name)
                .any(|it| self.goal(id, it, &mut bindings.clone(), depth + 1)),
            ("fail" | "false", []) => false,
            ("=" | "==" | "subsumes_term", &[left, right]) => match (part(left), part(right)) {
                (Some(part), None) => self.unify(terms, right, part, bindings),
                (None, Some(part)) => self.unify(terms, left, part, bindings),
                _ => true,
            },
            ("functor" | "compound_name_arity" | "compound_name_arguments", &[term, name, _]) => {
                part(term).is_none_or(|part| is_named(part, name))
            }
            ("=..", &[term, list]) => part(term)
                .zip(terms.binary(list, atom::CONS))
                .is_none_or(|(part, (name, _))| is_named(part, name)),
            ("strip_module", &[term, _, plain]) => {
                let plain = terms.var(plain).zip(part(term));
                plain
                    .into_iter()
                    .for_each(|(var, it)| bindings.bind(var, unqualified(subject, it).1));
                true
            }
            // Only the cross-referencer sets this flag.
            ("current_prolog_flag", &[flag, value]) => {
                terms.atom(flag).is_none_or(|it| it.text() != "xref")
                    || terms.atom(value) != Some(atom::TRUE)
            }
            ("prolog_load_context", &[key, value])
                if terms.atom(key).is_some_and(|it| it.text() == "module") =>
            {
                terms.atom(value).is_none_or(|it| it == program.scope(self.subject.scope).name)
            }
            (test, &[term]) if part(term).is_some_and(|it| self.fails(test, it)) => false,
            _ => {
                let given: SmallVec<[_; 4]> = args.iter().map(|&arg| part(arg)).collect();
                let scope =
                    module.map_or(Some(id.part.scope), |it| program.module(id.part.scope, it));
                given.iter().all(Option::is_none)
                    || scope.is_none_or(|scope| {
                        self.helper(scope, Key::new(name, args.len()), &given, depth)
                    })
            }
        }
    }

    /// Whether a type test fails on a part of the term.
    fn fails(&self, test: &str, part: TermId) -> bool {
        let term = self.subject.terms.get(part);
        let is_compound = self.arity(part) > 0 || matches!(term, Term::Compound(..));
        match (test, term) {
            (_, Term::Text(..) | Term::Access(_) | Term::Quotation(_) | Term::Dict(_)) => false,
            ("var", term) => !matches!(term, Term::Var(_)),
            ("nonvar" | "atom" | "atomic" | "callable" | "ground", Term::Var(_)) => true,
            ("atom" | "atomic", _) => is_compound,
            ("compound", _) => !is_compound,
            (
                "number" | "integer" | "float" | "string",
                Term::Var(_) | Term::Atom(_) | Term::Compound(..),
            ) => true,
            ("is_list", _) => {
                !matches!(term, Term::Atom(atom::NIL) | Term::Compound(atom::CONS, _))
            }
            ("is_dict", _) => true,
            _ => false,
        }
    }

    /// Whether some clause of a predicate may succeed on these parts of the term.
    fn helper(&mut self, scope: ScopeId, key: Key, given: &[Option<TermId>], depth: u32) -> bool {
        let program = self.subject.program;
        let Callee::Pred(pred) = program.resolve(scope, key) else { return true };
        let pred = program.pred(pred);
        let may_succeed = |&id: &ClauseId| {
            let terms = program.unit(id.part.file).terms();
            let params = program.clause(id).head.map_or(&[][..], |head| terms.children(head));
            let mut bindings = Bindings::default();
            let mut pairs =
                params.iter().zip(given).filter_map(|(&param, &part)| Some((param, part?)));
            self.steps == 0
                || pairs.all(|(param, part)| self.unify(terms, param, part, &mut bindings))
                    && self.body(id, &mut bindings, depth + 1)
        };
        pred.open
            || pred.rewritten
            || pred.clauses.is_empty()
            || pred.clauses.len() > STEPS as usize
            || pred.clauses.iter().any(may_succeed)
    }
}
