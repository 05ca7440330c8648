//! The way through a clause's goals. Each way through a disjunction is typed as a clause of its
//! own, and so is a goal whose bindings are undone.

use super::atoms::Instance;
use super::{Collector, Origin};
use crate::declarations::Context;
use crate::diagnostics::problem::{Basis, Subject};
use crate::ir::{Arg, Branch, Closure, Goal, Kind, Lowerer};
use crate::limits;
use crate::program::{Key, Meta, ScopeId};
use crate::syntax::{Term, TermId, TextKind, atom};
use crate::types::{Head, Ty, Types};

impl Collector<'_> {
    pub(super) fn goal(&mut self, goal: &Goal) {
        self.part(goal, None);
    }

    /// `call` is the call whose plan the goal is a part of.
    pub(super) fn part(&mut self, goal: &Goal, call: Option<&Instance>) {
        let term = goal.term;
        match &goal.kind {
            Kind::And(goals) => goals.iter().for_each(|goal| self.part(goal, call)),
            Kind::Or(branches) => self.disjunction(branches, call),
            Kind::Not(inner) => {
                self.apart(|it| it.part(inner, call));
                self.refute(inner);
            }
            Kind::Collect(inner) | Kind::Later(inner) => self.apart(|it| it.part(inner, call)),
            Kind::Catch(inner) => self.part(inner, call),
            Kind::Local(inner) | Kind::Lambda { body: inner, .. } => self.goal(inner),
            Kind::Call(call) => self.call(term, call),
            Kind::Argument(index, body) => {
                call.into_iter().for_each(|call| self.planned(call, *index, term, body.as_deref()))
            }
            Kind::CallVar { extra, scope } if self.scope_of(*scope).is_some() => {
                self.call_variable(term, extra)
            }
            Kind::PhraseVar { scope: Some(_), .. } if self.phrase.is_none() => {
                self.term(Origin::of_goal(term).wanting(self.basics().nonterminal));
            }
            &Kind::Bind(Arg::Term(param), arg) => self.bind(param, arg),
            &Kind::Terminals { from, to } => self.terminals(term, [from, to]),
            Kind::InModule { module, body } => self.in_module(*module, body),
            &Kind::Annotation(signature) => self.annotation(term, signature),
            Kind::CallVar { .. }
            | Kind::PhraseVar { .. }
            | Kind::Bind(..)
            | Kind::Cut
            | Kind::Opaque
            | Kind::TooFewArguments { .. }
            | Kind::TooDeep => {}
        }
    }

    fn disjunction(&mut self, branches: &[Branch], call: Option<&Instance>) {
        let run = |it: &mut Self, branch: &Branch| {
            branch.condition.iter().chain([&branch.body]).for_each(|goal| it.part(goal, call));
        };
        if let [only] = branches {
            return run(self, only);
        }
        let mut fork = self.out.environment.fork();
        for branch in branches {
            self.out.environment.begin_branch(&mut fork);
            run(self, branch);
            self.out.environment.end_branch(&mut fork);
            let before_cut = match branch.body.conjuncts() {
                [test, Goal { kind: Kind::Cut, .. }, ..] => Some(test),
                _ => None,
            };
            branch.condition.as_ref().or(before_cut).into_iter().for_each(|it| self.refute(it));
        }
        self.out.environment.join(fork, true);
    }

    /// Runs `inner`, and forgets what it says of the variables.
    pub(super) fn apart(&mut self, inner: impl FnOnce(&mut Self)) {
        let mut fork = self.out.environment.fork();
        self.out.environment.begin_branch(&mut fork);
        inner(self);
        self.out.environment.join(fork, false);
    }

    /// How a term is run where `expected` is its type; `None` if it is only data, or a variable.
    pub(super) fn runs_as(&self, term: TermId, expected: Ty) -> Option<Meta> {
        let (name, _) = self.site.terms.callable(term)?;
        match Meta::of(self.context.order, expected) {
            Meta::Goal(_) if matches!(name, atom::CONS | atom::NIL) => None,
            meta => Some(meta).filter(|&it| it != Meta::Data),
        }
    }

    /// A goal that is called with arguments of the `given` types, or of types that are not known.
    pub(super) fn closure(&mut self, closure: &Closure, meta: Meta, given: &[Ty]) {
        if meta == Meta::Grammar {
            return self.apart(|it| it.phrase(&closure.body, &[]));
        }
        let types = given.iter().copied().chain(std::iter::repeat(Ty::UNKNOWN));
        self.given.extend(closure.params.clone().zip(types));
        self.apart(|it| it.goal(&closure.body));
    }

    /// The same for a term that only its type shows to be a goal, and so has not been lowered.
    pub(super) fn lower_closure(&mut self, term: TermId, meta: Meta, expected: Ty) {
        if self.lowered_depth >= limits::GOAL_DEPTH.isqrt() {
            return;
        }
        let Context { program, declarations, order, .. } = self.context;
        let mut lowerer = Lowerer::new(program, declarations, order);
        let closure = lowerer.closure(self.site, self.scope, (term, meta), &mut self.vars);
        self.out.environment.add_vars(self.vars);
        self.lowered_depth += 1;
        self.closure(&closure, meta, order.expand(expected).args());
        self.lowered_depth -= 1;
    }

    /// A grammar body that is run on some of `args`, and not on the rule's own input.
    pub(super) fn phrase(&mut self, body: &Goal, args: &[Arg]) {
        let outer = self.phrase.replace(args.to_vec());
        self.goal(body);
        self.phrase = outer;
    }

    /// A variable, or a term that is not callable, is run with more arguments.
    fn call_variable(&mut self, goal: TermId, extra: &[Arg]) {
        let origin = Origin::of_goal(goal);
        let wanted = self.fresh_closure(extra.len());
        let known = self.site.terms.var(goal).and_then(|var| self.known_closure(var, wanted));
        let closure = known.map_or(wanted, |known| self.apply_to_modules(known, extra));
        if known.is_none() {
            self.term(origin.wanting(wanted));
        }
        for (&arg, &ty) in extra.iter().zip(closure.args()) {
            if !self.is_input_of_phrase(arg) {
                self.argument(arg, origin.wanting(ty));
            }
        }
    }

    /// A goal that lacks arguments of types still to be found.
    pub(super) fn fresh_closure(&mut self, arity: usize) -> Ty {
        let args: Types = (0..arity).map(|_| self.out.system.fresh()).collect();
        if arity == 0 { self.basics().goal } else { Ty::new(Head::Closure, &args) }
    }

    /// A lambda's parameter is of at least the type that it is given.
    fn bind(&mut self, param: TermId, arg: Arg) {
        let Some(given) = self.given(arg).filter(|&it| it != Ty::UNKNOWN) else { return };
        let origin = Origin::of_goal(param).wanting(given);
        match self.site.terms.var(param) {
            Some(var) => self.receive(var, origin),
            None => self.term(origin),
        }
    }

    /// The terminals of a rule that declares their type.
    fn terminals(&mut self, list: TermId, states: [Arg; 2]) {
        let Some((input, basis)) = self.input.filter(|_| self.phrase.is_none()) else { return };
        let origin = Origin { basis, ..Origin::of_goal(list) }.wanting(input);
        match self.site.terms.get(list) {
            // A string stands for its codes in a grammar rule.
            Term::Text(TextKind::String, text) => {
                let codes = self.context.literal(Term::Text(TextKind::Codes, text));
                self.require(codes, input, origin);
            }
            _ => self.term(origin),
        }
        for var in states.iter().filter_map(|state| state.var(self.site.terms)) {
            self.variable(var, input, Origin { subject: Subject::Input, ..origin });
        }
    }

    /// `Goal :: Signature`, from `type_check`.
    fn annotation(&mut self, goal: TermId, signature: TermId) {
        let terms = self.site.terms;
        let mut reader = self.context.elaborator(&self.site);
        let written = terms.children(signature);
        let types = reader.types(written);
        let scheme = reader.scheme(Head::Closure, &types);
        self.out.problems.append(&mut reader.findings.problems);
        let Some(key) = Key::of(terms, goal) else { return };
        let whole = Origin::of_goal(goal);
        let shape = scheme.shape.substitute(&self.instance(&scheme, whole));
        for ((&term, &ty), &written) in terms.children(goal).iter().zip(shape.args()).zip(written) {
            let basis = Basis::Argument(key, self.site.place(written));
            self.term(Origin { term, basis, ..whole }.wanting(ty));
        }
    }

    /// The module that a goal is resolved in, now that `M:Goal` may be known to name one.
    pub(super) fn scope_of(&self, lowered: Option<ScopeId>) -> Option<ScopeId> {
        lowered.or_else(|| {
            let Head::Named(owner) = self.through?.head() else { return None };
            let position = self.context.program.scopes.iter().position(|it| it.owner == owner);
            position.map(|it| it as ScopeId)
        })
    }
}
