//! What each kind of goal does to the variables.

use super::branches::{Fork, Liveness};
use super::constrain::Demand;
use super::store::{Cell, Value};
use super::{Flow, Knowledge};
use crate::declarations::{Authority, Declared, Role, Values};
use crate::diagnostics::problem::Basis;
use crate::program::Callee;
use crate::program::walk::{self, Arg, Args, Call, Site, Walk};
use crate::syntax::{TermId, atom};
use crate::types::{Has, Head, Sense, Ty};

impl Flow<'_> {
    /// Whether the discipline has reported the goal.
    fn is_blamed(&self, goal: TermId) -> bool {
        self.task.verdict.is_some_and(|(_, verdict)| verdict.goals.binary_search(&goal).is_ok())
    }

    fn touch_all(&mut self, args: &[Arg]) {
        args.iter().for_each(|&arg| self.touch(arg));
    }

    /// The built-ins whose meaning no type can state. Says whether the call was one.
    fn primitive(&mut self, call: &Call, declared: &Declared) -> bool {
        match (call.key.name, call.args) {
            (atom::UNIFY, &[left, right]) => {
                let result = self.unify(left, right, call.term, self.sense());
                self.report_unification(result);
            }
            (atom::IDENTICAL, &[left, right]) => {
                let result = self.unify(left, right, call.term, self.comparing(left, right));
                self.report_unification(result);
            }
            (atom::NOT_IDENTICAL | atom::NOT_UNIFY | atom::DIF, &[left, right]) => {
                self.differ(call, left, right)
            }
            (atom::VAR, &[arg]) => self.var_test(call, arg),
            (atom::NONVAR, &[_]) => {}
            _ => {
                let Some((arg, ty)) = self.context.tested(&self.site, declared, call) else {
                    return false;
                };
                self.type_test(call, arg, ty, declared.behaviour().test.is_none());
            }
        }
        true
    }

    /// Two variables are compared as declared. Any term may be compared with a literal.
    fn comparing(&self, left: Arg, right: Arg) -> Sense {
        if [left, right].iter().all(|&it| matches!(self.value(it), Value::Free(_))) {
            self.sense()
        } else {
            Sense::Values
        }
    }

    /// A variable that is unbound may yet become anything, unless its type is declared.
    fn var_test(&mut self, call: &Call, arg: Arg) {
        match self.value(arg) {
            Value::Term(term, None) => self.report_never_unbound(call, term),
            Value::Free(cell) if self.strict => {
                self.store.set(cell, Cell { input: false, ..self.store.get(cell) })
            }
            Value::Free(cell) | Value::Term(_, Some(cell)) => {
                self.store.set(cell, Cell::of(Ty::UNKNOWN))
            }
            Value::Unknown => {}
        }
    }

    /// A test that `raises` may be there to reject just what it is given.
    fn type_test(&mut self, call: &Call, arg: Arg, ty: Ty, raises: bool) {
        let order = self.context.order;
        let demand = Demand::new(ty, Basis::Test(call.key), Sense::Values);
        // What the terms of an abstract type look like is not known, so any test may succeed.
        if let Value::Free(root) = self.value(arg)
            && let cell = self.store.get(root)
            && !cell.ty.is_gradual()
            && order.is_abstract(cell.ty)
            && !order.is_subtype(cell.ty, ty)
        {
            self.store.set(root, Cell::of(Ty::UNKNOWN));
        }
        let result = self.constrain(arg, call.term, demand);
        if !raises || matches!(&result, Err(it) if !it.doc && it.literal.is_none() && !self.strict)
        {
            self.report_unification(result);
        }
        self.touch_all(call.args);
    }

    /// `\=`, `\==` and `dif/2` bind nothing. Between disjoint declared types they cannot fail.
    fn differ(&mut self, call: &Call, left: Arg, right: Arg) {
        if self.strict {
            let mut result = Ok(());
            let unbound = [left, right].map(|it| self.is_unbound(it));
            if unbound == [false; 2] {
                self.apart(|it| {
                    result = it.unify(left, right, call.term, it.comparing(left, right))
                });
            }
            if let Err(mismatch) = &mut result {
                mismatch.is_difference = true;
            }
            self.report_unification(result);
        }
        self.forget_ways(call.term);
        for (var, other) in [(left, right), (right, left)] {
            if let Arg::Term(other) = other {
                let removed = self.context.pattern(&self.site, other);
                removed
                    .filter(|it| call.key.name == atom::NOT_UNIFY || it.args().is_empty())
                    .into_iter()
                    .for_each(|ty| self.exclude(var, Values::Within(ty)));
            }
        }
    }

    fn declared_call(&mut self, call: &Call, declared: &Declared) {
        if declared.authority == Authority::Prelude && self.primitive(call, declared) {
            return;
        }
        if declared.is_ordinary() {
            return self.overloaded(call, declared);
        }
        let muted = self.muted;
        self.muted |= declared.catches(self.site.terms, call, &["type_error", "domain_error"]);
        self.overloaded(call, declared);
        self.muted = muted;
        if let Some((term, stored)) =
            self.context.stored(&self.site, declared, call).filter(|it| !self.is_blamed(it.0))
        {
            let args: Args =
                self.site.terms.children(term).iter().map(|&it| Arg::Term(it)).collect();
            self.apart(|it| {
                it.overloaded(
                    &Call { term, key: stored.key, callee: Callee::Untyped, args: &args },
                    stored,
                )
            });
        }
        if let Some(message) = declared.role(Role::Message) {
            self.check_message(call.args[message]);
        }
        if let Some(format) = declared.role(Role::Format) {
            self.check_format(
                call.args[format],
                declared.role(Role::Arguments).map(|at| call.args[at]),
            );
        }
        if let Some(Value::Free(cell) | Value::Term(_, Some(cell))) =
            declared.role(Role::Changed).map(|at| self.value(call.args[at]))
        {
            let ty = self.outline(Arg::Slot(cell));
            let is_shape = matches!(ty.head(), Head::Functor(_));
            self.store.set(
                cell,
                Cell::of(if is_shape { ty.map_args(|_| Ty::UNKNOWN) } else { Ty::UNKNOWN }),
            );
        }
        if declared.behaviour().raises && self.liveness == Liveness::Live {
            self.liveness = Liveness::Raised;
        }
    }

    fn undeclared_call(&mut self, call: &Call, documented: Option<&Declared>) {
        if let Callee::Pred(pred) = call.callee {
            // Its clauses may build what its module keeps opaque.
            let scope = self.context.program.pred(pred).scope;
            self.calls_itself |= self.context.program.pred_of(self.site.id) == Some(pred);
            match self.task.inferences.of(pred) {
                _ if scope != self.site.home && self.context.declarations.is_private(scope) => {}
                Knowledge::Inferred(summary) => self.inferred(call, pred, summary),
                Knowledge::Pending => self.out.is_recursive = true,
                Knowledge::Nothing => {}
            }
        }
        for (goal, meta) in walk::meta_arguments(self.context.program, call) {
            // What the predicate does with a goal that fails or raises is not known.
            let guarded = std::mem::replace(&mut self.site.guarded, true);
            self.apart(|it| walk::run(it, goal, meta));
            self.site.guarded = guarded;
        }
        documented.into_iter().for_each(|declared| self.documented(declared, call.term, call.args));
        self.touch_all(call.args);
    }
}

impl<'a> Walk<'a> for Flow<'a> {
    type Fork = Fork;

    fn site(&mut self) -> &mut Site<'a> {
        &mut self.site
    }

    fn call(&mut self, call: &Call) {
        let outer = std::mem::replace(&mut self.reported, false);
        match self.context.declared(&self.site, call.callee) {
            _ if self.is_blamed(call.term) => self.touch_all(call.args),
            Some(declared) if declared.authority != Authority::Documented => {
                self.declared_call(call, declared)
            }
            documented => self.undeclared_call(call, documented),
        }
        // What a goal at fault makes of its variables would only be reported again.
        for &arg in call.args.iter().take(if self.reported { usize::MAX } else { 0 }) {
            if let Value::Free(cell) = self.value(arg) {
                self.store.set(cell, Cell::of(Ty::UNKNOWN));
            }
        }
        self.reported = outer;
        self.watch(call.term);
    }

    fn call_term(&mut self, goal: TermId, extra: &[Arg]) {
        let order = self.context.order;
        if let Value::Term(bound, Some(cell)) = self.value(Arg::Term(goal))
            && matches!(self.site.terms.callable(bound), Some((name, _)) if !matches!(name, atom::CONS | atom::NIL))
        {
            // The term is run once, however it is shared or cyclic.
            let kind = order.kind_of(self.outline(Arg::Slot(cell)));
            self.store.set(cell, Cell::of(kind));
            self.apart(|it| walk::goal(it, bound, extra));
            return self.touch_all(extra);
        }
        let closure = order.expand(self.outline(Arg::Term(goal)));
        let is_files =
            extra.is_empty() && !self.site.called && self.site.terms.callable(goal).is_some();
        if closure.head() == Head::Closure && closure.args().len() == extra.len() {
            for (&arg, &ty) in extra.iter().zip(closure.args()) {
                let result = self.constrain(
                    arg,
                    goal,
                    Demand::new(ty.erase(Has::MODULE), Basis::Call, self.sense()),
                );
                self.report(if self.is_blamed(goal) { Ok(()) } else { result }, None);
            }
        } else if !self.strict && !is_files && self.site.scope.is_some() && order.hierarchy.has_top
        {
            let basics = &order.hierarchy.basics;
            let ty =
                if self.site.terms.var(goal).is_some() { basics.callable } else { basics.goal };
            let demand =
                Demand { is_declared: true, ..Demand::new(ty, Basis::Call, Sense::Values) };
            let result = self.constrain(Arg::Term(goal), goal, demand);
            self.report(result, None);
        }
        self.reported = false;
        self.touch(Arg::Term(goal));
        self.touch_all(extra);
    }

    fn call_in_module(&mut self, module: TermId, _goal: TermId, _extra: &[Arg]) -> bool {
        self.touch(Arg::Term(module));
        false
    }

    fn annotation(&mut self, goal: TermId, _signature: TermId) {
        self.touch(Arg::Term(goal));
    }

    fn bind(&mut self, term: TermId, arg: Arg) {
        let result = self.unify(arg, Arg::Term(term), term, self.sense());
        self.report_unification(result);
        self.reported = false;
    }

    fn terminals(&mut self, list: TermId, from: TermId, to: TermId) {
        let result = self.consume(list, from, to);
        self.report_unification(result);
        self.reported = false;
        self.check_message_lines(list);
    }

    fn fail(&mut self) {
        if self.liveness == Liveness::Live {
            self.liveness = Liveness::Failed;
        }
    }

    fn too_deep(&mut self, term: TermId) {
        self.touch(Arg::Term(term));
    }

    fn fork(&mut self) -> Fork {
        self.open_fork()
    }

    fn begin_branch(&mut self, fork: &mut Fork) {
        self.open_branch(fork);
    }

    fn end_branch(&mut self, fork: &mut Fork) {
        self.close_branch(fork);
    }

    fn refute(&mut self, condition: TermId) {
        if self.strict {
            self.forget_ways(condition);
            for (term, removed) in self.context.refuted(&self.site, condition) {
                self.exclude(Arg::Term(term), removed);
            }
        }
    }

    fn join(&mut self, fork: Fork) {
        self.close_fork(fork);
    }

    fn apart(&mut self, inner: impl FnOnce(&mut Self)) {
        self.run_apart(inner);
    }
}
