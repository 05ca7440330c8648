//! From the terms of a clause to its goals: the control constructs.

use super::{Arg, Branch, Clause, Closure, Goal, Kind, Site, Standing};
use crate::declarations::Declarations;
use crate::limits;
use crate::program::{Callee, ClauseId, Key, Meta, Program, ScopeId};
use crate::syntax::{Term, TermId, Terms, VarId, atom};
use crate::types::{Order, Ty};
use rustc_hash::FxHashMap;

/// Lowers clauses, and remembers what it has found out about types.
pub(crate) struct Lowerer<'a> {
    program: &'a Program,
    pub(super) declarations: &'a Declarations,
    pub(super) order: &'a Order<'a>,
    /// Whether a term of the type may have a goal inside it.
    pub(super) holds_goals: FxHashMap<Ty, bool>,
}

/// The lowering of one clause.
pub(super) struct Lowering<'l, 'a> {
    pub shared: &'l mut Lowerer<'a>,
    pub site: Site<'a>,
    /// The module that goals are resolved in; `None` under a qualifier that is not known.
    pub scope: Option<ScopeId>,
    /// A dict or a dict access stands somewhere in the clause.
    pub has_dicts: bool,
    vars: u32,
    depth: u32,
}

impl<'a> Lowerer<'a> {
    pub fn new(program: &'a Program, declarations: &'a Declarations, order: &'a Order<'a>) -> Self {
        Self { program, declarations, order, holds_goals: FxHashMap::default() }
    }

    pub(super) fn clause(&mut self, id: ClauseId) -> Clause {
        let site = Site::new(self.program, id);
        self.order.look_from(self.declarations.view(self.program, site.home));
        let (clause, home) = (site.clause, site.home);
        let scope = clause.body_module.map_or(Some(home), |it| self.program.module(home, it));
        let (mut size, mut has_dicts) = (0, false);
        for term in clause.parts().flat_map(|it| site.terms.subterms(it)) {
            (size, has_dicts) = (size + 1, has_dicts || is_dict(site.terms, term));
        }
        let mut it = Lowering { shared: self, site, scope, has_dicts, vars: clause.vars, depth: 0 };
        let body = clause.body.map(|term| {
            let mut goals = Vec::new();
            clause.guard.into_iter().for_each(|guard| it.sequence(guard, &mut goals));
            if clause.kind.commits() {
                goals.push(Goal { term: clause.head.unwrap_or(term), kind: Kind::Cut });
            }
            match clause.kind.is_grammar() {
                true => it.grammar_rule(term, &mut goals),
                false => it.sequence(term, &mut goals),
            }
            conjunction(term, goals)
        });
        Clause { body, vars: it.vars, size }
    }

    /// Lowers a term that turns out to be run only once types are known. Its variables are
    /// numbered from `vars`, which grows.
    pub fn closure(
        &mut self,
        site: Site<'a>,
        scope: Option<ScopeId>,
        (term, meta): (TermId, Meta),
        vars: &mut u32,
    ) -> Closure {
        let mut it = Lowering { shared: self, site, scope, has_dicts: true, vars: *vars, depth: 0 };
        let closure = it.closure(0, Standing::Argument, term, meta);
        *vars = it.vars;
        closure
    }
}

pub(super) fn is_dict(terms: &Terms, term: TermId) -> bool {
    matches!(terms.get(term), Term::Dict(_) | Term::Access(_))
}

pub(super) fn conjunction(term: TermId, mut goals: Vec<Goal>) -> Goal {
    if goals.len() == 1 { goals.remove(0) } else { Goal { term, kind: Kind::And(goals.into()) } }
}

impl Lowering<'_, '_> {
    pub(super) fn fresh(&mut self, count: usize) -> std::ops::Range<VarId> {
        let first = self.vars;
        self.vars += count as u32;
        first..self.vars
    }

    pub(super) fn resolve(&self, key: Key) -> Callee {
        self.scope.map_or(Callee::Untyped, |scope| self.site.program.resolve(scope, key))
    }

    pub(super) fn nested(&mut self, term: TermId, lower: impl FnOnce(&mut Self) -> Goal) -> Goal {
        if self.depth >= limits::GOAL_DEPTH {
            return Goal { term, kind: Kind::TooDeep };
        }
        self.depth += 1;
        let goal = lower(self);
        self.depth -= 1;
        goal
    }

    /// A goal that is called with `extra` more arguments.
    pub(super) fn goal(&mut self, term: TermId, extra: &[Arg]) -> Goal {
        self.nested(term, |it| {
            if !extra.is_empty() {
                return it.applied(term, extra);
            }
            let mut goals = Vec::new();
            it.sequence(term, &mut goals);
            conjunction(term, goals)
        })
    }

    /// A goal that `call/N` or a meta-predicate runs. There a list is not a list of files.
    pub(super) fn called(&mut self, term: TermId, extra: &[Arg]) -> Goal {
        match self.site.terms.callable(term) {
            Some((atom::CONS | atom::NIL, _)) => self.call_var(term, extra),
            _ => self.goal(term, extra),
        }
    }

    fn sequence(&mut self, term: TermId, goals: &mut Vec<Goal>) {
        let terms = self.site.terms;
        goals.extend(terms.operands(term, atom::COMMA).map(|it| self.control(it)));
    }

    /// A goal that is given no more arguments, and is no conjunction.
    fn control(&mut self, term: TermId) -> Goal {
        let kind = match self.site.terms.callable(term) {
            Some((atom::SEMICOLON | atom::BAR | atom::IF_THEN | atom::SOFT_IF, [_, _])) => self
                .disjunction(term, &mut |it, condition, body| {
                    (condition.map(|term| it.goal(term, &[])), it.goal(body, &[]))
                }),
            Some((atom::NOT, &[inner])) => Kind::Not(Box::new(self.goal(inner, &[]))),
            Some((atom::NOT_WORD, &[inner])) if self.is_built_in(Key::new(atom::NOT_WORD, 1)) => {
                Kind::Not(Box::new(self.goal(inner, &[])))
            }
            Some((atom::CUT, [])) => Kind::Cut,
            Some((atom::TRUE | atom::OTHERWISE, [])) => Kind::And(Box::default()),
            Some((atom::FAIL | atom::FALSE, [])) => Kind::Or(Box::default()),
            Some((atom::CONS | atom::NIL, _)) => Kind::Opaque,
            Some((atom::CARET, &[_, inner])) => return self.goal(inner, &[]),

            _ => return self.applied(term, &[]),
        };
        Goal { term, kind }
    }

    fn is_built_in(&self, key: Key) -> bool {
        let program = self.site.program;
        matches!(self.resolve(key), Callee::Pred(it) if program.pred(it).scope == program.system)
    }

    /// The branches of a chain of `;`. `lower` gives each one's condition and body.
    pub(super) fn disjunction(
        &mut self,
        term: TermId,
        lower: &mut impl FnMut(&mut Self, Option<TermId>, TermId) -> (Option<Goal>, Goal),
    ) -> Kind {
        let terms = self.site.terms;
        let (mut branches, mut rest) = (Vec::new(), Some(term));
        while let Some(next) = rest {
            let branch;
            (branch, rest) = match terms.callable(next) {
                Some((atom::SEMICOLON | atom::BAR, &[first, others])) => (first, Some(others)),
                _ => (next, None),
            };
            let ((condition, body), is_soft) = match terms.callable(branch) {
                Some((arrow @ (atom::IF_THEN | atom::SOFT_IF), &[condition, body])) => {
                    (lower(self, Some(condition), body), arrow == atom::SOFT_IF)
                }
                _ => (lower(self, None, branch), false),
            };
            branches.push(Branch { condition, is_soft, body });
        }
        Kind::Or(branches.into())
    }

    /// A goal that may be given more arguments.
    pub(super) fn applied(&mut self, term: TermId, extra: &[Arg]) -> Goal {
        let Site { terms, unit, .. } = self.site;
        let Some((name, written)) = terms.callable(term) else { return self.call_var(term, extra) };
        let all = || written.iter().map(|&it| Arg::Term(it)).chain(extra.iter().copied());
        match (name, written) {
            (atom::CONS | atom::NIL, _) => self.call_var(term, extra),
            (atom::COLON, &[module, inner]) => {
                self.qualified(term, module, |it| it.goal(inner, extra))
            }
            _ if self.scope.is_some_and(|it| {
                self.site.program.may_expand_goal(it, terms, term, extra.len())
            }) =>
            {
                let unknown = || Kind::CallVar { extra: extra.into(), scope: None };
                Goal { term, kind: if extra.is_empty() { Kind::Opaque } else { unknown() } }
            }
            (atom::LAMBDA, &[params, body]) => match self.lambda(params, body, extra) {
                Some(kind) => Goal { term, kind },
                None => self.call(term, name, all().collect()),
            },
            (atom::ANNOTATED | atom::ASSERTED_TYPE, &[inner, signature])
                if unit.uses_type_check =>
            {
                let mut goals = vec![Goal { term: inner, kind: Kind::Annotation(signature) }];
                goals.extend((name == atom::ANNOTATED).then(|| self.goal(inner, extra)));
                conjunction(term, goals)
            }
            (atom::CALL, _) => match &all().collect::<Vec<_>>()[..] {
                [Arg::Term(closure), more @ ..] => {
                    Goal { term, kind: Kind::Local(Box::new(self.called(*closure, more))) }
                }
                [] => self.call(term, name, Box::default()),
                // The goal is an argument that the closure is given.
                args => {
                    let kind = Kind::CallVar { extra: args.into(), scope: None };
                    Goal { term, kind }
                }
            },
            _ => self.call(term, name, all().collect()),
        }
    }

    pub(super) fn call_var(&self, term: TermId, extra: &[Arg]) -> Goal {
        Goal { term, kind: Kind::CallVar { extra: extra.into(), scope: self.scope } }
    }

    pub(super) fn qualified(
        &mut self,
        term: TermId,
        module: TermId,
        lower: impl FnOnce(&mut Self) -> Goal,
    ) -> Goal {
        let Site { program, terms, home, .. } = self.site;
        let name = terms.atom(module);
        let named = name.and_then(|name| program.module(home, name));
        let outer = std::mem::replace(&mut self.scope, named);
        let body = lower(self);
        self.scope = outer;
        match name {
            Some(_) => body,
            None => Goal { term, kind: Kind::InModule { module, body: Box::new(body) } },
        }
    }

    /// `None` if the term before `>>` is no list of parameters.
    fn lambda(&mut self, params: TermId, body: TermId, extra: &[Arg]) -> Option<Kind> {
        let terms = self.site.terms;
        let (free, list) =
            terms.binary(params, atom::SLASH).map_or((None, params), |it| (Some(it.0), it.1));
        let names = terms.proper_list(list)?;
        let bind = |(&name, &arg)| Goal { term: name, kind: Kind::Bind(Arg::Term(name), arg) };
        let mut goals: Vec<Goal> = names.iter().zip(extra).map(bind).collect();
        if names.len() > extra.len() {
            let kind = Kind::TooFewArguments { wanted: names.len(), given: extra.len() };
            goals.push(Goal { term: params, kind });
        }
        goals.push(self.goal(body, extra.get(names.len()..).unwrap_or_default()));
        Some(Kind::Lambda { free, body: Box::new(conjunction(body, goals)) })
    }
}
