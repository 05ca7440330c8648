//! The lambdas of library(yall). One is copied before it is called, unless the library has been
//! imported: then it is compiled to a predicate, and shares only the variables that it declares
//! free. Either way its own variables start unbound, and what it binds is not seen outside.

use super::interpreter::Interpreter;
use super::observation::Event;
use super::state::{Answers, Cell, Free, Liveness, Ref, Refs};
use super::value::Value;
use crate::diagnostics::problem::Basis;
use crate::ir::{Goal, Kind};
use crate::limits::LAMBDA_SYMBOLS;
use crate::syntax::{TermId, VarId, atom};
use smallvec::SmallVec;

type Vars = SmallVec<[(VarId, TermId); 8]>;

impl Interpreter<'_> {
    pub(super) fn lambda(&mut self, whole: TermId, free: Option<TermId>, body: &Goal) {
        free.into_iter().for_each(|it| self.forget(Ref::Written(it)));
        let (mut own, outer): (Vars, Vars) =
            self.variables(whole, free).into_iter().partition(|it| self.is_unbound(Ref::Var(it.0)));
        let args = self.arguments(body);
        // One that leaves some of its arguments to its body is not compiled.
        let params = body.conjuncts().iter().filter(|it| matches!(it.kind, Kind::Bind(..))).count();
        let is_compiled = params == args.len() && self.is_compiled();
        if let Some(&(_, at)) =
            outer.iter().find(|it| is_compiled && !self.is_parameter(whole, it.0))
        {
            self.remark(Event::Unshared { at });
        }
        let mut values = SmallVec::<[Value; 6]>::new();
        let end = self.apart(|it| {
            for &(var, _) in outer.iter().filter(|_| is_compiled) {
                it.set(var, Cell::Free(Free::of(Value::UNKNOWN)));
            }
            it.goal(body);
            values.extend(args.iter().map(|&arg| it.value_of(arg)));
            own.retain(|&mut (var, _)| !it.is_unbound(Ref::Var(var)));
        });
        // The name of a parameter is free to be used again.
        own.retain(|it| !self.is_parameter(whole, it.0));
        own.into_iter().for_each(|(_, at)| self.remark(Event::Copied { at }));
        self.forget(Ref::Written(whole));
        for (&arg, value) in args.iter().zip(values) {
            self.forget(arg);
            if end.is_live() {
                self.assume(arg, value, Basis::Call);
            }
        }
        self.state.doubt = end.doubt;
        match end.liveness {
            Liveness::Live => self.count(Answers { is_certain: false, ..end.answers }),
            Liveness::Failed => self.fail(),
            Liveness::Raised => self.throw(),
        }
    }

    fn is_compiled(&self) -> bool {
        let loads = self.site.unit.loads.iter().filter(|it| !it.is_lazy);
        loads.filter_map(|it| it.spec.as_ref()?.library()).any(|it| it == "yall")
    }

    /// The first occurrence of each variable that is not declared free.
    fn variables(&self, lambda: TermId, free: Option<TermId>) -> Vars {
        let (terms, mut seen) = (self.site.terms, SmallVec::<[VarId; 8]>::new());
        free.into_iter().for_each(|it| terms.each_var(it, |var| seen.push(var)));
        let mut found = Vars::new();
        for term in terms.subterms(lambda).take(LAMBDA_SYMBOLS) {
            if let Some(var) = terms.var(term).filter(|it| !seen.contains(it)) {
                seen.push(var);
                found.push((var, term));
            }
        }
        found
    }

    /// Whether a variable is a parameter, or ties parts of the parameters together.
    fn is_parameter(&self, lambda: TermId, var: VarId) -> bool {
        let terms = self.site.terms;
        let Some((params, _)) = terms.binary(lambda, atom::LAMBDA) else { return false };
        let list = terms.binary(params, atom::SLASH).map_or(params, |it| it.1);
        let is_it = |term: &TermId| terms.var(*term) == Some(var);
        terms.list(list).0.iter().any(is_it)
            || terms.subterms(list).take(LAMBDA_SYMBOLS).filter(is_it).count() > 1
    }

    /// What the lambda is called with: first for its parameters, then for its body.
    fn arguments(&self, body: &Goal) -> Refs {
        let mut args = Refs::new();
        for goal in body.conjuncts() {
            match &goal.kind {
                &Kind::Bind(_, arg) => args.push(arg.into()),
                Kind::Call(call) => {
                    let written = self.site.terms.children(goal.term).len();
                    args.extend(call.args.iter().skip(written).map(|&it| Ref::from(it)));
                }
                Kind::CallVar { extra, .. } => args.extend(extra.iter().map(|&it| Ref::from(it))),
                Kind::Local(inner)
                | Kind::Lambda { body: inner, .. }
                | Kind::InModule { body: inner, .. } => args.extend(self.arguments(inner)),
                _ => {}
            }
        }
        args
    }
}
