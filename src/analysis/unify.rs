//! Unification of what is known of two terms.

use super::interpreter::Interpreter;
use super::narrow::{Demand, Fit};
use super::observation::{Circle, Event, Meeting};
use super::pattern::elements;
use super::state::{Answers, Cell, Found, Free, Ref, View};
use super::value::{Marks, Value};
use crate::diagnostics::problem::{Basis, Subject};
use crate::limits;
use crate::syntax::{Term, TermId, VarId, atom};
use crate::types::{Has, Head, Sense, Ty};
use smallvec::SmallVec;

/// Whether a variable is inside a term.
#[derive(Clone, Copy, PartialEq)]
enum Occurs {
    No,
    Yes,
    /// Under a module qualifier, which may be stripped, or past `limits::OCCURS_CHECK`.
    Maybe,
}

impl Interpreter<'_> {
    /// The goal at hand is a unification.
    pub(super) fn unification(&mut self, left: Ref, right: Ref, sense: Sense) {
        let fit = self.unify(left, right, self.point.goal, sense);
        let may_fail = Some(self.point.goal).filter(|_| fit.may_fail && fit.clash.is_none());
        self.suffer(fit.clash);
        self.count(Answers { is_certain: fit.is_certain, may_fail, may_repeat: None });
    }

    /// `goal` is pointed at for a side that is not written in the clause.
    pub(super) fn unify(&mut self, left: Ref, right: Ref, goal: TermId, sense: Sense) -> Fit {
        let (mut whole, mut pending) = (Some((left, right)), SmallVec::<[(Ref, Ref); 8]>::new());
        let mut fit = Fit::CERTAIN;
        while let Some((left, right)) =
            whole.take().or_else(|| pending.pop()).filter(|_| self.step())
        {
            let (one, other) = (self.find(left), self.find(right));
            match (one.view, other.view) {
                _ if one.at == other.at => {}
                (View::Free(var, free), View::Free(second, _)) => {
                    fit.and(self.alias((var, free), second, right, goal, sense))
                }
                (View::Free(var, free), _) => {
                    fit.and(self.bind((var, free), right, other, goal, sense))
                }
                (_, View::Free(var, free)) => {
                    fit.and(self.bind((var, free), left, one, goal, sense))
                }
                (View::Callable(f, xs), View::Callable(g, ys))
                    if f == g && xs.len() == ys.len() =>
                {
                    // Terms that are shared are compared once.
                    if let Some((a, b)) = one.holder.zip(other.holder).filter(|_| xs.len() > 0)
                        && self.occurs(b, one.at) == Occurs::No
                    {
                        self.set(b, Cell::Link { to: Ref::Var(a), narrowed: None });
                    }
                    pending.extend(
                        (0..xs.len())
                            .rev()
                            .map(|at| (self.heap.arg(xs, at), self.heap.arg(ys, at))),
                    );
                }
                (View::Literal(a @ (Term::Integer(_) | Term::Text(..))), View::Literal(b))
                    if a == b => {}
                _ => {
                    let value = self.value_of(left);
                    let origin = self.heap.origin_of(&one);
                    let demand = Demand {
                        value,
                        from: origin.map(|it| it.term),
                        ..self.unifying(
                            value.ty,
                            origin.map_or(Basis::Unification, |it| it.basis),
                            sense,
                        )
                    };
                    self.forget(left);
                    fit.and(self.narrow(right, goal, &demand));
                    fit.is_certain = false;
                    if fit.clash.is_none() && are_different_texts(one.view, other.view) {
                        self.fail();
                    }
                }
            }
        }
        // The fault is in this goal, even where it shows in a term that an earlier one bound.
        let terms = self.site.terms;
        if let Some(clash) =
            fit.clash.as_mut().filter(|it| !terms.span(goal).contains(terms.span(it.at)))
        {
            (clash.subject, clash.is_written) = (Subject::Part, false);
            clash.at = right.written().or(left.written()).unwrap_or(goal);
        }
        fit
    }

    fn unifying(&self, ty: Ty, basis: Basis, sense: Sense) -> Demand {
        Demand { meeting: Meeting::Unification, ..Demand::new(ty, basis, sense) }
    }

    /// What a variable asks of a term that it is unified with.
    fn demand_of(&self, free: &Free, sense: Sense) -> Demand {
        let origin = self.heap.origin(free.origin);
        // A comparison may well ask whether a term of any type is some particular one.
        let ty =
            if sense == Sense::Values { free.value.ty.erase(Has::RIGID) } else { free.value.ty };
        let is_own = origin.is_some_and(|it| it.asked == free.value.ty);
        let value = Value {
            ty,
            marks: free.value.marks.without(Marks::DECLARED.when(!is_own)),
            ..free.value
        };
        Demand {
            value,
            from: origin.map(|it| it.term),
            is_untouched: free.value.is_unbound() && !free.value.marks.has(Marks::RESULT),
            ..self.unifying(ty, origin.map_or(Basis::Unification, |it| it.basis), sense)
        }
    }

    fn alias(
        &mut self,
        (one, first): (VarId, Free),
        other: VarId,
        written: Ref,
        goal: TermId,
        sense: Sense,
    ) -> Fit {
        let Cell::Free(second) = self.state.cell(other) else { return Fit::CERTAIN };
        let is_new = |free: &Free| free.value == Value::UNBOUND;
        let mut fit = Fit::CERTAIN;
        fit.is_certain =
            !self.point.is_matching || !self.is_callers(one) || !self.is_callers(other);
        // Of two unbound variables the caller's is kept, so that a `=>` rule can tell it.
        if is_new(&second) && (!is_new(&first) || !self.is_callers(other)) {
            self.set(other, Cell::Link { to: Ref::Var(one), narrowed: None });
            return fit;
        } else if !is_new(&first) {
            if first.ways.is_some() {
                fit.and(self.narrow(Ref::Var(one), goal, &self.demand_of(&second, sense)));
                fit.clash
                    .iter_mut()
                    .filter(|it| it.at == goal)
                    .for_each(|it| it.subject = Subject::Part);
            }
            fit.and(self.narrow(written, goal, &self.demand_of(&first, sense)));
            fit.is_certain |= fit.clash.is_none() && first.value.is_unbound();
            if !first.value.is_unbound() && !second.value.is_unbound() {
                self.sift();
            }
            if fit.clash.as_ref().is_some_and(|it| it.is_certain()) {
                self.forget(Ref::Var(one));
                return fit;
            }
            if first.value.is_unbound() && second.value.is_unbound() {
                self.set(other, Cell::Free(second));
            }
        }
        self.set(one, Cell::Link { to: Ref::Var(other), narrowed: None });
        fit
    }

    /// Whether a variable came in with the call pattern.
    fn is_callers(&self, var: VarId) -> bool {
        var >= self.context.ir.clause(self.site.id).vars
    }

    fn bind(
        &mut self,
        (var, free): (VarId, Free),
        written: Ref,
        found: Found,
        goal: TermId,
        sense: Sense,
    ) -> Fit {
        let mut fit = Fit::CERTAIN;
        if self.point.is_matching && self.is_callers(var) {
            fit.is_certain = false;
            if free.value.is_unbound() {
                self.out.summary.unmatched = Some(super::observation::Reason::Type);
                self.fail();
            }
        }
        if free.value != Value::UNBOUND {
            let demand = self.demand_of(&free, sense);
            let is_fresh =
                |it: &mut Self| it.heap.parts(found.view).into_iter().all(|arg| it.is_unbound(arg));
            let may_fail = free.value.marks.has(Marks::WHOLE)
                && !(is_fresh(self) && self.covers(found.at, free.value.ty));
            let was_unbound = free.value.is_unbound();
            // What a test takes out of a term has been sifted with it only if it is tested too.
            let is_test = !was_unbound && self.tells_apart(found, free.value.ty);
            let is_opened = is_test && is_fresh(self);
            if is_opened {
                self.sift();
            }
            if was_unbound && self.is_strict() {
                fit.and(self.narrow_result(written, goal, &demand));
            } else {
                fit.and(self.narrow(written, goal, &demand));
            }
            if is_test && !is_opened {
                self.sift();
            }
            fit.is_certain |= was_unbound && fit.clash.is_none();
            fit.may_fail |= may_fail;
            if fit.clash.as_ref().is_some_and(|it| it.is_certain()) {
                self.forget(Ref::Var(var));
                return fit;
            }
        }
        let occurs = self.occurs(var, found.at);
        // A new variable has no old value to be mistaken for, so its cycle is meant.
        if occurs == Occurs::Yes && !free.value.is_unbound() {
            let at = written.written().unwrap_or(goal);
            self.remark(Event::Circular { at, circle: Circle::Unification });
        }
        let is_opaque = match found.view {
            _ if occurs != Occurs::No => true,
            View::Callable(name, args) => args.len() > 0 && self.is_hollow(name),
            View::Literal(Term::Dict(_)) => self.task.mutates,
            View::Literal(Term::Access(_) | Term::Quotation(_)) => true,
            View::Literal(_) | View::Free(..) => false,
        };
        if is_opaque {
            self.forget(written);
            let value = if occurs == Occurs::Maybe {
                self.value_of(written)
            } else {
                self.outline(written)
            };
            self.assume(Ref::Var(var), Value { marks: Marks::NONE, ..value }, Basis::Unification);
        } else {
            self.set(
                var,
                Cell::Link { to: found.holder.map_or(found.at, Ref::Var), narrowed: None },
            );
        }
        fit
    }

    /// Narrows a term that an argument declared `-` is bound to. What is unbound in it is a result
    /// in its turn, of its part of the type.
    pub(super) fn narrow_result(&mut self, term: Ref, goal: TermId, demand: &Demand) -> Fit {
        let mut unbound = SmallVec::<[VarId; 8]>::new();
        self.each_unbound(term, |var| unbound.push(var));
        let fit = self.narrow(term, goal, demand);
        for var in unbound.into_iter().filter(|_| fit.clash.is_none()) {
            if let Cell::Free(free) = self.state.cell(var) {
                let value = Value { ty: free.value.ty, ..Value::UNBOUND }
                    .marked(free.value.marks | Marks::RESULT);
                self.set(var, Cell::Free(Free { value, ..free }));
            }
        }
        fit
    }

    /// Whether unifying a term with one of this type chooses among kinds of term. Going along a list
    /// or counting down does not.
    fn tells_apart(&self, found: Found, ty: Ty) -> bool {
        let order = self.order();
        match found.view {
            View::Callable(atom::CONS | atom::NIL, _) => {
                !ty.is_gradual() && elements(order, order.expand(ty)).is_none()
            }
            View::Callable(name, args) => {
                ty.head() != Head::Functor(name) || ty.args().len() != args.len()
            }
            View::Literal(Term::Integer(_)) => {
                !order.is_subtype(order.solid(ty), order.hierarchy.basics.number)
            }
            View::Literal(_) | View::Free(..) => true,
        }
    }

    /// Whether every term of a type has this term's outermost symbol.
    fn covers(&mut self, term: Ref, ty: Ty) -> bool {
        let outline = self.outline(term).ty;
        self.order().subtract(ty, outline) == Ty::NEVER
    }

    fn occurs(&self, var: VarId, term: Ref) -> Occurs {
        let (mut pending, mut seen) =
            (SmallVec::<[(Ref, Occurs); 16]>::new(), SmallVec::<[VarId; 16]>::new());
        let mut next = Some((term, Occurs::Yes));
        for _ in 0..limits::OCCURS_CHECK {
            let Some((term, answer)) = next.take().or_else(|| pending.pop()) else {
                return Occurs::No;
            };
            let found = self.find(term);
            let answer = match found.view {
                View::Free(other, _) if other == var => return answer,
                _ if found.holder == Some(var) => return answer,
                _ if found.holder.is_some_and(|it| seen.contains(&it)) => continue,
                View::Callable(atom::COLON, _) => Occurs::Maybe,
                _ => answer,
            };
            seen.extend(found.holder);
            pending.extend(self.heap.parts(found.view).into_iter().map(|it| (it, answer)));
        }
        Occurs::Maybe
    }
}

/// Two strings have one type, and may still differ.
fn are_different_texts(one: View, other: View) -> bool {
    matches!((one, other), (View::Literal(Term::Text(a, left)), View::Literal(Term::Text(b, right))) if a == b && left != right)
}
