//! The rule Atom', for the head and each goal of a clause.

use super::environment::Fork;
use super::{Collector, Instances, Origin};
use crate::declarations::{Authority, Declared, Signature, Values};
use crate::diagnostics::problem::Basis;
use crate::program::Meta;
use crate::program::walk::{self, Arg, Args, Call, Site, Walk};
use crate::program::{Callee, Key};
use crate::solver::{Choice, Inequality};
use crate::syntax::{TermId, atom};
use crate::types::{Has, Head, Ty, Types};

impl<'a> Collector<'a> {
    /// Definitional genericity: the head's arguments are below the declared types, in which the
    /// parameters are `constants`.
    pub(super) fn head(&mut self, declared: Option<(&Declared, &Signature)>, mut constants: Types) {
        let Some(head) = self.site.clause.head else { return };
        let (mut args, mut swapped) = (self.site.terms.children(head), Vec::new());
        if let Some((_, one, other)) = self.options.swap.filter(|it| it.0 == head) {
            swapped.extend_from_slice(args);
            swapped.swap(one, other);
            args = &swapped;
        }
        let Some((declared, signature)) = declared else {
            let callee =
                self.context.program.pred_of(self.site.id).map_or(Callee::Unknown, Callee::Pred);
            return self.assumed(
                callee,
                head,
                &args.iter().map(|&it| Arg::Term(it)).collect::<Args>(),
            );
        };
        self.name_head_modules(signature, args, &mut constants);
        for (index, (&term, &ty)) in args.iter().zip(signature.scheme.args()).enumerate() {
            let basis = Basis::Head(declared.key, signature.place_of(index));
            self.term(ty.substitute(&constants), Origin { term, goal: head, parent: None, basis });
        }
    }

    /// Atom': for `p : τ₁ × … × τₖ` and a new instance σ, each argument's type is below `τᵢσ`.
    pub(super) fn atom(
        &mut self,
        declared: &Declared,
        signature: &Signature,
        goal: TermId,
        args: &[Arg],
    ) {
        let shape = self.instantiate(signature, goal, args);
        if declared.runs_goals() || shape.has(Has::MODULE) {
            return self.meta_arguments(declared, signature, shape, goal, args);
        }
        for (index, (&arg, &expected)) in args.iter().zip(shape.args()).enumerate() {
            let basis = Basis::Argument(declared.key, signature.place_of(index));
            let origin = |term| Origin { term, goal, parent: None, basis };
            match arg {
                Arg::Term(term) => self.term(expected, origin(term)),
                _ => self.argument(arg, expected, origin(goal), true),
            }
        }
    }

    /// The same where some arguments are run, or name modules.
    fn meta_arguments(
        &mut self,
        declared: &Declared,
        signature: &Signature,
        shape: Ty,
        goal: TermId,
        args: &[Arg],
    ) {
        let argument = |it: &mut Self, index: usize, apart: bool| {
            let basis = Basis::Argument(declared.key, signature.place_of(index));
            it.argument(
                args[index],
                shape.args()[index],
                Origin { term: goal, goal, parent: None, basis },
                apart,
            );
        };
        if let Some(plan) = &declared.behaviour().plan {
            plan.run(self, &mut |it, index| argument(it, index, false));
        }
        declared.each_unplanned(args.len(), |index| argument(self, index, true));
    }

    fn instantiate(&mut self, signature: &Signature, goal: TermId, args: &[Arg]) -> Ty {
        let greatest =
            self.options.instances == Instances::Principal && !self.context.order.has_islands();
        if let Some(shape) = signature.greatest.filter(|_| greatest) {
            return shape;
        }
        let origin = Origin { term: goal, goal, parent: None, basis: Basis::Call };
        let mut values = self.instance(&signature.scheme, greatest, origin);
        self.choose_modules(signature, args, &mut values);
        signature.scheme.shape.substitute(&values)
    }

    pub(super) fn argument(&mut self, arg: Arg, expected: Ty, origin: Origin, apart: bool) {
        match arg {
            _ if expected.has(Has::MODULE) && self.module_argument(arg, expected, origin) => {}
            Arg::Term(term)
                if !apart && self.as_goal(expected, Origin { term, ..origin }, false) => {}
            Arg::Term(term) => self.term(expected, Origin { term, ..origin }),
            Arg::Slot(slot) => self.require(self.out.slots[slot as usize], expected, origin),
            Arg::Unknown => {}
        }
    }

    /// A call must fit one overload. Those that its literals rule out are not left to the solver.
    pub(super) fn overloaded(&mut self, declared: &Declared, goal: TermId, args: &[Arg]) {
        if let Some(general) = declared.general() {
            return self.atom(declared, general, goal, args);
        }
        self.choice(declared, goal, args);
    }

    fn choice(&mut self, declared: &Declared, goal: TermId, args: &[Arg]) {
        let may_fit = |signature: &&Signature| {
            let fits = |(&arg, &ty): (&Arg, &Ty)| {
                if let Arg::Term(term) = arg { self.may_fit(term, ty) } else { true }
            };
            args.iter().zip(signature.erased.args()).all(fits)
        };
        let mut candidates: Vec<&Signature> = declared.signatures.iter().filter(may_fit).collect();
        match candidates[..] {
            [only] => return self.atom(declared, only, goal, args),
            [] => candidates.extend(&declared.signatures),
            _ => {}
        }
        let whole = Origin { term: goal, goal, parent: None, basis: Basis::Call };
        let base = self.out.pending.len();
        let actual: Types = (0..args.len())
            .map(|index| self.type_of(args[index], declared.meta(index), whole))
            .collect();
        self.finish_pending(base);
        let mut alternatives = Vec::new();
        for signature in candidates {
            let shape = self.instantiate(signature, goal, args);
            let inequality = |(index, (&left, &right)): (usize, (&Ty, &Ty))| {
                let basis = Basis::Argument(declared.key, signature.place_of(index));
                let term = if let Arg::Term(term) = args[index] { term } else { goal };
                Inequality { left, right, origin: self.origin(Origin { term, basis, ..whole }) }
            };
            alternatives
                .push(actual.iter().zip(shape.args()).enumerate().map(inequality).collect());
        }
        let origin = self.origin(whole);
        self.out.system.choices.push(Choice { alternatives, origin });
    }

    fn type_of(&mut self, arg: Arg, meta: Meta, origin: Origin) -> Ty {
        let basics = &self.context.order.hierarchy.basics;
        let expected = match (arg, meta) {
            (Arg::Unknown, _) => return Ty::UNKNOWN,
            (Arg::Slot(slot), _) => return self.out.slots[slot as usize],
            (Arg::Term(term), Meta::Data | Meta::Qualified) => {
                return self.shape(Origin { term, ..origin }, 0);
            }
            (_, Meta::Grammar) => basics.nonterminal,
            (_, Meta::Goal(arity)) => self.closure(arity),
        };
        self.argument(arg, expected, origin, true);
        expected
    }

    /// A goal that lacks arguments of types still to be found.
    fn closure(&mut self, arity: usize) -> Ty {
        let args: Types = (0..arity).map(|_| self.out.system.fresh()).collect();
        if arity == 0 {
            self.context.order.hierarchy.basics.goal
        } else {
            Ty::new(Head::Closure, &args)
        }
    }

    /// A call of a predicate whose type is being inferred.
    fn assumed(&mut self, callee: Callee, goal: TermId, args: &[Arg]) {
        let Callee::Pred(pred) = callee else { return };
        let Some(shape) = self.options.assumed.and_then(|all| all.get(&pred)) else { return };
        let fresh: Types = (0..shape.size())
            .take_while(|_| shape.has(Has::PARAM))
            .map(|_| self.out.system.fresh())
            .collect();
        for (&arg, &ty) in args.iter().zip(shape.substitute(&fresh).args()) {
            self.argument(
                arg,
                ty,
                Origin { term: goal, goal, parent: None, basis: Basis::Call },
                true,
            );
        }
    }

    fn narrow_term(&mut self, term: TermId, tested: Ty, goal: TermId, key: Key) {
        if let Some(var) = self.site.terms.var(term) {
            self.narrow(var, tested, Origin { term, goal, parent: None, basis: Basis::Test(key) });
        }
    }

    /// What `==` and `\==` against a constant say of a declared variable.
    fn compare(&mut self, call: &Call) {
        let &[Arg::Term(left), Arg::Term(right)] = call.args else { return };
        for (term, other) in [(left, right), (right, left)] {
            let Some(var) = self.site.terms.var(term) else { continue };
            let constant = || {
                self.context
                    .pattern(&self.site, other)
                    .filter(|_| self.out.environment.declared(var).is_some())
            };
            match call.key.name {
                atom::UNIFY if self.site.terms.atom(other).is_some() => {
                    self.may_name_module(var, other)
                }
                atom::IDENTICAL => constant()
                    .into_iter()
                    .for_each(|ty| self.narrow_term(term, ty, call.term, call.key)),
                atom::NOT_IDENTICAL | atom::NOT_UNIFY | atom::DIF => {
                    constant().into_iter().for_each(|ty| self.exclude(var, Values::Within(ty)))
                }
                _ => {}
            }
        }
    }
}

impl<'a> Walk<'a> for Collector<'a> {
    type Fork = Fork;

    fn site(&mut self) -> &mut Site<'a> {
        &mut self.site
    }

    fn call(&mut self, call: &Call) {
        if self.through.is_some() && self.site.scope.is_none() {
            return self.call_through(call);
        }
        let declared = self.context.declared(&self.site, call.callee);
        let declared = declared.filter(|it| it.authority != Authority::Documented);
        let so_far =
            self.out.ordinary_goals.filter(|_| declared.is_some_and(Declared::is_ordinary));
        self.out.ordinary_goals = so_far.map(|count| count + 1);
        let Some(declared) = declared else {
            walk::meta_arguments(self.context.program, call)
                .for_each(|(goal, meta)| self.apart(|it| walk::run(it, goal, meta)));
            return self.assumed(call.callee, call.term, call.args);
        };
        if let Some((Arg::Term(term), tested)) = self.context.tested(&self.site, declared, call) {
            return self.narrow_term(term, tested, call.term, call.key);
        }
        match self.options.swap.filter(|swap| swap.0 == call.term) {
            None => self.overloaded(declared, call.term, call.args),
            Some((_, one, other)) => {
                let mut args = Args::from_slice(call.args);
                args.swap(one, other);
                self.overloaded(declared, call.term, &args);
            }
        }
        if let Some((head, stored)) = self.context.stored(&self.site, declared, call) {
            let args: Args =
                self.site.terms.children(head).iter().map(|&it| Arg::Term(it)).collect();
            self.overloaded(stored, head, &args);
        }
        if call.key.name.is_known() {
            self.compare(call);
        }
        self.out.environment.dead |= declared.behaviour().raises;
    }

    fn call_term(&mut self, goal: TermId, extra: &[Arg]) {
        let terms = self.site.terms;
        // A list of files, as a goal of its own, loads them.
        let loads = extra.is_empty() && terms.callable(goal).is_some() && !self.site.called;
        if loads || self.site.scope.is_none() {
            return;
        }
        let origin = Origin { term: goal, goal, parent: None, basis: Basis::Call };
        let wanted = self.closure(extra.len());
        let known = terms.var(goal).and_then(|var| self.known_closure(var, wanted));
        let closure = known.map_or(wanted, |known| self.apply_to_modules(known, extra));
        if known.is_none() {
            self.term(wanted, origin);
        }
        for (&arg, &ty) in extra.iter().zip(closure.args()) {
            self.argument(arg, ty, origin, true);
        }
    }

    fn call_in_module(&mut self, module: TermId, goal: TermId, extra: &[Arg]) -> bool {
        self.out.ordinary_goals = None;
        self.call_module_argument(module, goal, extra)
    }

    fn too_few(&mut self, _params: TermId, _wanted: usize, _given: usize) {
        self.out.ordinary_goals = None;
    }

    fn too_deep(&mut self, _term: TermId) {
        self.out.ordinary_goals = None;
    }

    fn annotation(&mut self, goal: TermId, signature: TermId) {
        let terms = self.site.terms;
        let mut reader =
            self.context.elaborator(&crate::ir::Site::new(self.site.program, self.site.id));
        let types = reader.types(terms.children(signature));
        let scheme = reader.scheme(Head::Closure, &types);
        self.out.problems.append(&mut reader.findings.problems);
        let Some(key) = Key::of(terms, goal) else { return };
        let whole = Origin { term: goal, goal, parent: None, basis: Basis::Call };
        let shape = scheme.shape.substitute(&self.instance(&scheme, false, whole));
        for ((&term, &ty), &written) in
            terms.children(goal).iter().zip(shape.args()).zip(terms.children(signature))
        {
            self.term(
                ty,
                Origin { term, basis: Basis::Argument(key, self.site.place(written)), ..whole },
            );
        }
    }

    /// A lambda's parameter is of at least the type that it is given.
    fn bind(&mut self, term: TermId, arg: Arg) {
        let origin = Origin { term, goal: term, parent: None, basis: Basis::Call };
        match (arg, self.site.terms.var(term)) {
            (Arg::Slot(slot), Some(var)) => {
                self.receive(var, self.out.slots[slot as usize], origin)
            }
            (Arg::Slot(slot), None) => self.term(self.out.slots[slot as usize], origin),
            _ => {}
        }
    }

    fn fail(&mut self) {
        self.out.environment.dead = true;
    }

    fn fork(&mut self) -> Fork {
        self.out.environment.fork()
    }

    fn begin_branch(&mut self, fork: &mut Fork) {
        self.out.environment.begin_branch(fork);
    }

    fn end_branch(&mut self, fork: &mut Fork) {
        self.out.environment.end_branch(fork);
    }

    fn refute(&mut self, condition: TermId) {
        if self.site.clause.typing.is_some() {
            for (term, removed) in self.context.refuted(&self.site, condition) {
                self.site.terms.var(term).into_iter().for_each(|var| self.exclude(var, removed));
            }
        }
    }

    fn join(&mut self, fork: Fork) {
        self.out.environment.join(fork, true);
    }

    fn apart(&mut self, inner: impl FnOnce(&mut Self)) {
        let mut fork = self.fork();
        self.begin_branch(&mut fork);
        inner(self);
        self.out.environment.join(fork, false);
    }
}
