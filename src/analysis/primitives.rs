//! Unification, comparison and the tests of a term's kind.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::narrow::{Demand, is_one_term};
use super::observation::{Clash, Event, Meeting, Overlap, Unbound, UnboundTest};
use super::state::{Answers, Cell, Free, Ref, View};
use super::value::{Instantiation, Marks, Value};
use crate::declarations::{Authority, Declared, Role};
use crate::diagnostics::problem::{Basis, Evidence, Subject};
use crate::ir::Primitive;
use crate::syntax::atom;
use crate::types::{Head, Sense, Ty};

impl<'a> Interpreter<'a> {
    /// Says whether the call has been dealt with.
    pub(super) fn primitive(&mut self, call: Invocation, declared: &'a Declared) -> bool {
        match (call.primitive, call.args) {
            (Some(Primitive::Unify), &[left, right]) => {
                self.note_unevaluated(left, right);
                self.unification(left, right, self.sense())
            }
            (Some(Primitive::Identical), &[left, right]) => self.identical(left, right),
            (
                Some(it @ (Primitive::NotIdentical | Primitive::NotUnify | Primitive::Dif)),
                &[left, right],
            ) => self.differ(it, left, right),
            (Some(Primitive::Var), &[arg]) => self.var_test(call, arg),
            (Some(Primitive::Nonvar), &[arg]) => self.bound_test(arg, Instantiation::Bound),
            (Some(Primitive::Ground), &[arg]) => self.bound_test(arg, Instantiation::Ground),
            (Some(Primitive::Is), &[result, expression]) => {
                self.is(call, declared, result, expression)
            }
            (Some(Primitive::Compare(comparison)), &[left, right]) => {
                self.compare(call, declared, comparison, [left, right])
            }
            (Some(primitive), args) => return self.structure(primitive, args),
            (None, _) if declared.authority != Authority::Prelude => return false,
            (None, args) => {
                let tested = match call.written {
                    Some(written) => self
                        .context
                        .type_test(&self.site, declared, written)
                        .map(|it| (it.0.into(), it.1)),
                    None => declared.behaviour().test.map(|ty| (args[0], ty)),
                };
                let Some((arg, ty)) = tested else { return false };
                self.type_test(call, declared, arg, ty);
            }
        }
        true
    }

    /// A test of which nothing is known but that it may fail.
    fn test(&mut self) {
        self.count(Answers { may_fail: Some(self.point.goal), ..Answers::UNKNOWN });
    }

    /// Whether a variable is unbound. An argument declared `-` may be given bound all the same.
    fn is_really_unbound(&mut self, arg: Ref) -> bool {
        if self.is_result(arg) {
            self.forget(arg);
        }
        self.is_unbound(arg)
    }

    fn unbound_test(&self, arg: Ref, test: UnboundTest) -> Event {
        Event::TestOfUnbound { at: arg.written().unwrap_or(self.point.goal), test }
    }

    /// Two variables are compared as declared. Any term may be compared with a literal.
    fn comparing(&self, left: Ref, right: Ref) -> Sense {
        let are_free = [left, right].iter().all(|&it| matches!(self.find(it).view, View::Free(..)));
        if are_free { self.sense() } else { Sense::Values }
    }

    /// Whether two terms are certainly one.
    fn are_identical(&mut self, left: Ref, right: Ref) -> bool {
        let [one, other] = [left, right].map(|it| self.outline(it));
        self.find(left).at == self.find(right).at
            || one.is_bound()
                && other.is_bound()
                && one.ty == other.ty
                && is_one_term(one.ty)
                && !(one.marks | other.marks).has(Marks::DOUBTS)
    }

    fn identical(&mut self, left: Ref, right: Ref) {
        if self.are_identical(left, right) {
            return;
        }
        if let Some(unbound) = [left, right].into_iter().find(|&it| self.is_really_unbound(it)) {
            return self.fail_with(self.unbound_test(unbound, UnboundTest::Identity));
        }
        let fit = self.unify(left, right, self.point.goal, self.comparing(left, right));
        self.suffer(fit.clash);
        self.test();
    }

    /// `\=`, `\==` and `dif/2` bind nothing. Between disjoint declared types they cannot fail.
    fn differ(&mut self, primitive: Primitive, left: Ref, right: Ref) {
        if self.are_identical(left, right) {
            return self.fail_with(Event::False);
        }
        if primitive == Primitive::Dif {
            [left, right].into_iter().for_each(|it| self.forget(it));
        }
        if let Some(unbound) = [left, right].into_iter().find(|&it| self.is_really_unbound(it)) {
            return match primitive {
                Primitive::NotUnify => {
                    self.fail_with(self.unbound_test(unbound, UnboundTest::Unifiability))
                }
                _ => self.remark(self.unbound_test(unbound, UnboundTest::Identity)),
            };
        }
        let mut fit = None;
        self.apart(|it| {
            fit = Some(it.unify(left, right, it.point.goal, it.comparing(left, right)))
        });
        match fit.map(|it| (it.clash, it.is_certain)) {
            Some((Some(clash), _)) if self.is_strict() => self
                .remark(Event::Clash(Box::new(Clash { meeting: Meeting::Difference, ..*clash }))),
            Some((Some(clash), _)) if clash.is_certain() => {}
            Some((None, true)) if primitive == Primitive::NotUnify && !self.is_strict() => {
                self.fail_with(Event::False)
            }
            _ => self.test(),
        }
        self.exclude_unequal(primitive, left, right);
    }

    /// A variable that is unbound may yet become anything, unless its type is declared.
    fn var_test(&mut self, call: Invocation, arg: Ref) {
        if self.is_really_unbound(arg) {
            return;
        }
        match self.find(arg).view {
            View::Free(var, free) if self.is_strict() => {
                let value = Value {
                    instantiation: Instantiation::Unknown,
                    marks: free.value.marks.without(Marks::PROMISES),
                    ..free.value
                };
                self.set(var, Cell::Free(Free { value, ways: None, ..free }));
            }
            View::Free(var, free) if !free.value.is_bound() => {
                self.set(var, Cell::Free(Free::of(Value::UNKNOWN)))
            }
            _ if !self.outline(arg).is_bound() => {}
            _ => {
                let at = arg.written().unwrap_or(self.point.goal);
                let found = self.evidence(arg, at);
                let wanted = Evidence {
                    ty: Ty::OPEN,
                    at: self.site.place(at),
                    basis: Basis::Test(call.key),
                };
                let is_written = self.find(arg).at == arg;
                return self.fail_with(Event::Clash(Box::new(Clash {
                    overlap: Overlap::None,
                    at,
                    subject: Subject::Itself,
                    found,
                    wanted,
                    marks: [Marks::NONE; 2],
                    is_written,
                    is_of_values: !is_written,
                    meeting: Meeting::Unification,
                    swap: None,
                })));
            }
        }
        self.may_fail();
    }

    fn bound_test(&mut self, arg: Ref, instantiation: Instantiation) {
        if self.is_really_unbound(arg) {
            return self.fail_with(self.unbound_test(arg, UnboundTest::Kind));
        }
        let mut has_unbound = false;
        if instantiation == Instantiation::Ground && !self.is_strict() {
            self.each_unbound(arg, |_| has_unbound = true);
        }
        if has_unbound {
            return self.fail_with(Event::False);
        }
        if self.value_of(arg).instantiation < instantiation {
            self.assume(arg, Value { instantiation, ..Value::UNKNOWN }, Basis::Call);
            self.may_fail();
        }
    }

    fn type_test(&mut self, call: Invocation, declared: &Declared, arg: Ref, ty: Ty) {
        let order = self.order();
        let is_named = declared.role(Role::Typed).is_some();
        let raises = declared
            .behaviour()
            .runs
            .first()
            .is_some_and(|it| it.determinism == Some(crate::declarations::Determinism::Det));
        // Of the types that are named, some admit variables, and some lists with an open end.
        let is_open = is_named
            && (order.accepts_all(order.expand(ty))
                || ty.con().is_some_and(|it| it.name.text().contains("partial")));
        if self.is_really_unbound(arg) && !is_open {
            let at = arg.written().unwrap_or(self.point.goal);
            let unbound = Unbound {
                at,
                key: Some(call.key),
                has_alternatives: false,
                way: None,
                declared: None,
            };
            return self.fail_with(if raises {
                Event::Unbound(Box::new(unbound))
            } else {
                self.unbound_test(arg, UnboundTest::Kind)
            });
        }
        let value = self.value_of(arg);
        // What the terms of an abstract type look like is not known, so any test may succeed.
        if !value.ty.is_gradual() && order.is_abstract(value.ty) && !order.is_subtype(value.ty, ty)
        {
            self.loosen(arg);
            return self.may_fail();
        }
        let is_flat = order.alternatives(ty).iter().all(|it| it.args().is_empty());
        let is_known =
            if is_flat { value.is_bound() } else { value.instantiation == Instantiation::Ground };
        let holds = !value.marks.has(Marks::DOUBTS)
            && order.is_subtype(order.solid(value.ty), ty)
            && !(is_named && is_open);
        let instantiation = match () {
            () if is_open => Instantiation::Unknown,
            () if order.hierarchy.has_top
                && order.are_disjoint(ty, order.hierarchy.basics.compound, Sense::Values) =>
            {
                Instantiation::Ground
            }
            () => Instantiation::Bound,
        };
        let demand = Demand {
            value: Value { instantiation, ..Value::of(ty) },
            meeting: if raises { Meeting::Assertion } else { Meeting::Unification },
            is_untouched: is_flat && instantiation != Instantiation::Ground || is_open,
            takes_modules: is_named,
            ..Demand::new(ty, Basis::Test(call.key), Sense::Values)
        };
        let fit = self.narrow(arg, self.point.goal, &demand);
        self.suffer(fit.clash);
        // What a library's predicate was meant to give is no reason to take `[]` for the atom.
        if value.marks.has(Marks::LOOSE)
            && self.outline(arg).ty == Ty::shape(atom::NIL, &[])
            && value.ty.head() != Head::Functor(atom::NIL)
        {
            self.loosen(arg);
        }
        if !(raises || holds && is_known) {
            self.sift();
        }
        match (holds, raises) {
            // As an else branch, it is there to raise the error.
            (false, true) if self.point.forks > 0 => self.may_fail(),
            (_, true) => {}
            (true, _) if is_known && !is_named => {}
            (false, _) if value.marks.has(Marks::WHOLE) => self.test(),
            _ => self.may_fail(),
        }
    }
}
