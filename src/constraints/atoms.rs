//! The rule Atom', for the head and each call of a clause.

use super::{Collector, Origin};
use crate::declarations::{Authority, Declared, Signature};
use crate::diagnostics::problem::{Basis, Subject};
use crate::ir::{Arg, Call, Clause, Closure, Goal, Standing};
use crate::program::{Callee, Meta};
use crate::solver::{Choice, Inequality};
use crate::syntax::{TermId, atom};
use crate::types::{Has, Ty, Types};
use smallvec::SmallVec;

type Args = SmallVec<[Arg; 8]>;

/// `p(t₁, …, tₖ)`, with the goals among its arguments.
#[derive(Clone, Copy)]
pub(super) struct Atom<'c> {
    pub term: TermId,
    pub args: &'c [Arg],
    pub plan: Option<&'c Goal>,
    pub closures: &'c [Closure],
}

/// An atom with the types `τᵢσ` of its arguments.
pub(super) struct Instance<'c> {
    atom: Atom<'c>,
    declared: &'c Declared,
    signature: &'c Signature,
    types: &'c [Ty],
}

impl Instance<'_> {
    fn origin(&self, index: usize) -> Origin {
        let basis = Basis::Argument(self.declared.key, self.signature.place_of(index));
        Origin { basis, ..Origin::of_goal(self.atom.term) }.wanting(self.types[index])
    }
}

impl<'a> Collector<'a> {
    /// Definitional genericity: the head's arguments are below the declared types, in which the
    /// parameters are `constants`.
    pub(super) fn head(
        &mut self,
        clause: &Clause,
        declared: Option<(&Declared, &Signature)>,
        mut constants: Types,
    ) {
        let Some(head) = self.site.clause.head else { return };
        let args = self.swapped(head, clause.head(&self.site).collect());
        let Some((declared, signature)) = declared else {
            let pred = self.context.program.pred_of(self.site.id);
            return self.assumed(pred.map_or(Callee::Unknown, Callee::Pred), head, &args);
        };
        self.name_head_modules(signature, &args, &mut constants);
        for (index, (&arg, &ty)) in args.iter().zip(signature.scheme.args()).enumerate() {
            let basis = Basis::Head(declared.key, signature.place_of(index));
            let ty = ty.substitute(&constants);
            self.data(arg, Origin { basis, ..Origin::of_goal(head) }.wanting(ty));
            self.input = signature.has_terminals.then_some((ty, basis));
        }
    }

    fn swapped(&self, goal: TermId, mut args: Args) -> Args {
        if let Some((_, one, other)) = self.options.swap.filter(|swap| swap.0 == goal) {
            args.swap(one, other);
        }
        args
    }

    pub(super) fn call(&mut self, term: TermId, call: &Call) {
        let args = self.swapped(term, Args::from_slice(&call.args));
        let atom = Atom { term, args: &args, plan: call.plan.as_ref(), closures: &call.closures };
        let scope = self.scope_of(call.scope);
        let outer = std::mem::replace(&mut self.scope, scope);
        match (call.scope, scope) {
            (Some(_), _) => self.resolved_call(call, call.callee, atom),
            (None, Some(scope)) => {
                self.resolved_call(call, self.context.program.resolve(scope, call.key), atom)
            }
            (None, None) => self.call_through(call.key, atom),
        }
        self.scope = outer;
    }

    fn resolved_call(&mut self, call: &Call, callee: Callee, atom: Atom) {
        let declared = self.context.declaration(&self.site, callee);
        let Some(declared) = declared.filter(|it| it.authority != Authority::Documented) else {
            self.undeclared_closures(callee, atom);
            return self.assumed(callee, atom.term, atom.args);
        };
        if let Some((Arg::Term(term), ty)) = self.context.type_test(&self.site, declared, call) {
            return self.narrow_term(term, ty, atom.term, call.key);
        }
        self.keep_abstract(atom.term, call);
        self.overloaded(declared, atom);
        if let Some((term, stored)) = self.context.stored_head(&self.site, declared, call) {
            let args: Args =
                self.site.terms.children(term).iter().map(|&it| Arg::Term(it)).collect();
            self.overloaded(stored, Atom { term, args: &args, plan: None, closures: &[] });
        }
        self.compare(atom.term, call);
        self.out.environment.dead |= declared.behaviour().raises;
    }

    /// The goals that a `meta_predicate` declaration marks. A list there may be one of files.
    fn undeclared_closures(&mut self, callee: Callee, atom: Atom) {
        let Callee::Pred(pred) = callee else { return };
        for closure in atom.closures {
            let name = self.site.terms.callable(closure.body.term).map(|it| it.0);
            let meta = self.context.program.pred(pred).metas.get(closure.arg);
            if let Some(&meta) = meta.filter(|_| closure.standing == Standing::Argument)
                && !matches!(name, Some(atom::CONS | atom::NIL))
            {
                self.closure(closure, meta, &[]);
            }
        }
    }

    /// Atom': for `p : τ₁ × … × τₖ` and a new instance σ, each argument's type is below `τᵢσ`.
    fn atom(&mut self, declared: &Declared, signature: &Signature, atom: Atom) {
        let types = &self.instantiate(signature, atom)[..];
        let instance = Instance { atom, declared, signature, types };
        let plan = atom.plan.zip(declared.behaviour().plan.as_ref());
        plan.into_iter().for_each(|(plan, _)| self.part(plan, Some(&instance)));
        let others = (0..types.len()).filter(|&at| !plan.is_some_and(|it| it.1.mentions(at)));
        // Data comes first, so that a closure is blamed for the types that the data gives it.
        for index in others.clone().filter(|&at| declared.meta(at) == Meta::Data) {
            if signature.has_terminals || !self.is_input_of_phrase(atom.args[index]) {
                self.argument(atom.args[index], instance.origin(index));
            }
        }
        for index in others.filter(|&at| declared.meta(at) != Meta::Data) {
            self.goal_argument(atom, index, instance.origin(index));
        }
    }

    fn instantiate(&mut self, signature: &Signature, atom: Atom) -> Types {
        let mut values = self.instance(&signature.scheme, Origin::of_goal(atom.term));
        self.choose_modules(signature, atom.args, &mut values);
        signature.scheme.args_at(&values)
    }

    /// An argument at the point where the callee's plan deals with it. `body` is `written` as a goal.
    pub(super) fn planned(
        &mut self,
        call: &Instance,
        index: usize,
        written: TermId,
        body: Option<&Goal>,
    ) {
        let (arg, origin) = (call.atom.args[index], call.origin(index));
        let meta = self.runs_as(written, origin.wanted).filter(|_| arg == Arg::Term(written));
        match body.zip(meta) {
            Some((body, Meta::Goal(0))) => self.goal(body),
            Some((body, Meta::Grammar)) => self.phrase(body, call.atom.args),
            _ => self.argument(arg, origin),
        }
    }

    fn goal_argument(&mut self, atom: Atom, index: usize, origin: Origin) {
        let arg = atom.args[index];
        let is_it = |it: &&Closure| {
            (it.arg, it.standing, Arg::Term(it.body.term)) == (index, Standing::Argument, arg)
        };
        let closure = atom.closures.iter().find(is_it);
        match closure.and_then(|it| Some((it, self.runs_as(it.body.term, origin.wanted)?))) {
            Some((closure, meta)) => {
                self.closure(closure, meta, self.context.order.expand(origin.wanted).args())
            }
            None => self.argument(arg, origin),
        }
    }

    /// Collects what it takes for an argument to have a type below `origin.wanted`.
    pub(super) fn argument(&mut self, arg: Arg, origin: Origin) {
        if !(origin.wanted.has(Has::MODULE) && self.module_argument(arg, origin)) {
            self.data(arg, origin);
        }
    }

    fn data(&mut self, arg: Arg, origin: Origin) {
        match (arg, self.given(arg)) {
            (Arg::Term(term), _) => self.term(Origin { term, ..origin }),
            _ if origin.wanted.is_gradual() => {}
            (_, Some(given)) => {
                self.require(given, origin.wanted, Origin { subject: Subject::Argument, ..origin })
            }
            (Arg::Var(state), None) => {
                self.variable(state, origin.wanted, Origin { subject: Subject::Input, ..origin })
            }
            (Arg::Nil, None) => {}
        }
    }

    /// The type of an argument that a closure is called with.
    pub(super) fn given(&self, arg: Arg) -> Option<Ty> {
        if let Arg::Var(var) = arg { self.given.get(&var).copied() } else { None }
    }

    /// Whether it is the list that a grammar body is run on by `phrase/2` or its like. Only a rule
    /// that declares its terminals is held to that.
    pub(super) fn is_input_of_phrase(&self, arg: Arg) -> bool {
        let is_state = arg.written().is_none() && self.given(arg).is_none();
        self.phrase.as_ref().is_some_and(|args| is_state || args.contains(&arg))
    }

    /// A call must fit one overload. Those that its literals rule out are not left to the solver.
    pub(super) fn overloaded(&mut self, declared: &Declared, atom: Atom) {
        if let Some(general) = declared.general() {
            return self.atom(declared, general, atom);
        }
        let may_fit = |signature: &&Signature| {
            let fits =
                |(arg, &ty): (&Arg, &Ty)| arg.written().is_none_or(|it| self.may_fit(it, ty));
            atom.args.iter().zip(signature.erased.args()).all(fits)
        };
        let fitting: Vec<&Signature> = declared.signatures.iter().filter(may_fit).collect();
        match fitting[..] {
            [only] => self.atom(declared, only, atom),
            [] => self.choice(declared, declared.signatures.iter().collect(), atom),
            _ => self.choice(declared, fitting, atom),
        }
    }

    fn choice(&mut self, declared: &Declared, overloads: Vec<&Signature>, atom: Atom) {
        let whole = Origin::of_goal(atom.term);
        let base = self.out.pending.len();
        let actual: Types =
            (0..atom.args.len()).map(|index| self.type_of(declared, atom, index)).collect();
        self.finish_pending(base);
        let mut alternatives = Vec::new();
        for signature in overloads {
            let types = &self.instantiate(signature, atom)[..];
            let instance = Instance { atom, declared, signature, types };
            let inequality = |(index, (&left, &right)): (usize, (&Ty, &Ty))| {
                let origin = match atom.args[index] {
                    Arg::Term(term) => Origin { term, ..instance.origin(index) },
                    _ => Origin { subject: Subject::Argument, ..instance.origin(index) },
                };
                Inequality::new(left, right, self.origin(origin))
            };
            alternatives.push(actual.iter().zip(types).enumerate().map(inequality).collect());
        }
        let origin = self.origin(whole);
        self.out.system.choices.push(Choice { alternatives, origin });
    }

    /// The type of an argument, when it is not yet known what is expected of it.
    fn type_of(&mut self, declared: &Declared, atom: Atom, index: usize) -> Ty {
        let (arg, origin) = (atom.args[index], Origin::of_goal(atom.term));
        let expected = match (arg, declared.meta(index)) {
            _ if self.is_input_of_phrase(arg) => return Ty::UNKNOWN,
            (Arg::Term(term), Meta::Data | Meta::Qualified) => {
                return self.shape(Origin { term, ..origin }, 0);
            }
            (Arg::Term(_), Meta::Grammar) => self.basics().nonterminal,
            (Arg::Term(_), Meta::Goal(arity)) => self.fresh_closure(arity),
            _ => match self.given(arg) {
                Some(given) => return given,
                None => self.out.system.fresh(),
            },
        };
        self.goal_argument(atom, index, origin.wanting(expected));
        expected
    }

    /// A call of a predicate whose type is being inferred.
    fn assumed(&mut self, callee: Callee, goal: TermId, args: &[Arg]) {
        let Callee::Pred(pred) = callee else { return };
        let Some(shape) = self.options.assumed.and_then(|all| all.get(&pred)) else { return };
        let mut params = 0;
        shape.each_param(&mut |index| params = params.max(index + 1));
        let fresh: Types = (0..params).map(|_| self.out.system.fresh()).collect();
        for (&arg, &ty) in args.iter().zip(shape.substitute(&fresh).args()) {
            self.argument(arg, Origin::of_goal(goal).wanting(ty));
        }
    }
}
