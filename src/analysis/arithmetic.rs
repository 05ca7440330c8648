//! Expressions: their least types, and their values as far as they are written out.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::narrow::{Demand, is_one_term};
use super::observation::{Circle, Clash, Event, Meeting, Overlap};
use super::state::{Ref, View};
use super::value::{Marks, Value};
use crate::declarations::Declared;
use crate::diagnostics::problem::{Basis, Evidence, Subject};
use crate::ir::Comparison;
use crate::program::Key;
use crate::syntax::{Term, TermId, atom};
use crate::types::{Has, Head, Sense, Ty};
use smallvec::SmallVec;

/// How deep an expression is evaluated.
const EVALUATED_DEPTH: u32 = 4;

impl<'a> Interpreter<'a> {
    pub(super) fn is(
        &mut self,
        call: Invocation,
        declared: &'a Declared,
        result: Ref,
        expression: Ref,
    ) {
        let (known, first) =
            (self.integer(expression, EVALUATED_DEPTH), self.out.summary.observations.len());
        let is_circular =
            known.is_none() && !self.is_specific() && self.steps_from(result, expression);
        let is_new = self.is_unbound(result);
        self.overloaded(call, declared);
        if self.out.summary.observations.len() > first {
            return;
        }
        if is_circular {
            self.doubt(Event::Circular {
                at: result.written().unwrap_or(self.point.goal),
                circle: Circle::Arithmetic,
            });
        }
        if let Some(ty) = known
            .map(|it| Ty::new(Head::integer(it), &[]))
            .filter(|&it| is_one_term(it) && !self.is_strict())
        {
            let from = expression.written().filter(|_| !is_new);
            let demand = Demand {
                value: Value::constant(ty),
                from,
                meeting: Meeting::Unification,
                ..Demand::new(ty, Basis::Unification, Sense::Values)
            };
            let fit = self.narrow(result, self.point.goal, &demand);
            self.suffer(fit.clash);
        }
    }

    /// Whether an expression makes a new number of the very variable that is to hold its value. In a
    /// test, only one that adds to it: `N is N * N` may be a question.
    fn steps_from(&self, result: Ref, expression: Ref) -> bool {
        let (View::Free(var, _), Some(term)) = (self.find(result).view, expression.written())
        else {
            return false;
        };
        let (terms, mut pending) = (self.site.terms, vec![(term, 0)]);
        let is_quotient =
            |&it: &TermId| terms.callable(it).is_some_and(|it| it.0.text().starts_with('/'));
        let steps = |name: &str, args: &[TermId]| match name {
            "+" | "-" => true,
            // `N // 2 * 2` may give `N` back.
            "*" if args.iter().any(is_quotient) => false,
            "*" | "/" | "//" | "<<" | ">>" | "\\/" => !self.point.position.is_test,
            _ => false,
        };
        while let Some((term, depth)) = pending.pop() {
            match (terms.callable(term), self.find(Ref::Written(term)).view) {
                (Some((name, args @ [_, _])), _)
                    if steps(name.text(), args) && depth < EVALUATED_DEPTH =>
                {
                    pending.extend(args.iter().map(|&it| (it, depth + 1)))
                }
                (_, View::Free(other, _)) if other == var && depth > 0 => return true,
                _ => {}
            }
        }
        false
    }

    /// `=` does not evaluate. Pairs and indicators are written with `-` and `/`, so those count only
    /// where something is taken from a number.
    pub(super) fn note_unevaluated(&mut self, result: Ref, expression: Ref) {
        let (terms, order) = (self.site.terms, self.order());
        let Some((var, at)) = result.written().zip(expression.written()) else { return };
        let Some((name, &[left, right])) = terms.callable(at) else { return };
        if self.is_specific()
            || self.is_strict()
            || self.point.position.is_test
            || terms.var(var).is_none()
        {
            return;
        }
        let is_number = |term: TermId| match self.find(Ref::Written(term)).view {
            View::Free(_, free) => {
                free.value.is_bound()
                    && order.is_subtype(order.solid(free.value.ty), order.hierarchy.basics.number)
            }
            view => matches!(view, View::Literal(Term::Integer(_) | Term::Float(_))),
        };
        let is_step = terms.var(left).is_some()
            && !self.is_unbound(Ref::Written(left))
            && matches!(terms.get(right), Term::Integer(1..));
        let has_variable = [left, right].iter().any(|&it| terms.var(it).is_some());
        let is_arithmetic = match name.text() {
            "+" | "*" | "mod" => is_step || has_variable && is_number(left) && is_number(right),
            "-" | "/" | "//" => is_step && is_number(left),
            _ => false,
        };
        if is_arithmetic {
            self.observe(Event::Unevaluated { at, var });
        }
    }

    pub(super) fn compare(
        &mut self,
        call: Invocation,
        declared: &'a Declared,
        comparison: Comparison,
        sides: [Ref; 2],
    ) {
        let outcome = match sides.map(|it| self.integer(it, EVALUATED_DEPTH)) {
            [Some(left), Some(right)] if !self.is_strict() => Some(match left.cmp(&right) {
                std::cmp::Ordering::Less => Comparison::LESS,
                std::cmp::Ordering::Equal => Comparison::EQUAL,
                std::cmp::Ordering::Greater => Comparison::GREATER,
            }),
            _ => None,
        };
        let is_strict_order = [Comparison::LESS, Comparison::GREATER].contains(&comparison);
        let is_reflexive = matches!(sides.map(|it| self.find(it).view), [View::Free(a, free), View::Free(b, _)] if a == b && self.order().is_subtype(self.order().solid(free.value.ty), self.order().hierarchy.basics.number));
        match outcome {
            Some(outcome) if outcome.and(comparison) != Comparison::NONE => {}
            Some(_) => self.fail_with(Event::False),
            None if is_strict_order && is_reflexive => self.fail_with(Event::False),
            None => {
                self.overloaded(call, declared);
                let within = declared.signatures[0].erased.args()[0];
                sides
                    .into_iter()
                    .filter(|it| it.written().is_some())
                    .for_each(|side| _ = self.least_type(side, within));
            }
        }
    }

    /// The value of an expression over integers that are known.
    pub(super) fn integer(&self, expression: Ref, depth: u32) -> Option<i64> {
        match self.find(expression).view {
            View::Literal(Term::Integer(value)) => Some(value),
            View::Free(_, free)
                if free.value.is_bound()
                    && is_one_term(free.value.ty)
                    && !free.value.marks.has(Marks::DOUBTS) =>
            {
                if let Head::Range(value, _) = free.value.ty.head() {
                    Some(value.into())
                } else {
                    None
                }
            }
            View::Callable(name @ (atom::PLUS | atom::MINUS), args)
                if args.len() == 2 && depth > 0 =>
            {
                let operand = |at| self.integer(self.heap.arg(args, at), depth - 1);
                let (left, right) = (operand(0)?, operand(1)?);
                if name == atom::PLUS { left.checked_add(right) } else { left.checked_sub(right) }
            }
            _ => None,
        }
    }

    /// Whether the type is a language of expressions: one with subtypes that share its constructors.
    pub(super) fn is_expression(&self, ty: Ty) -> bool {
        let hierarchy = self.order().hierarchy;
        let has_funcs = |ty: Ty| {
            ty.args().is_empty()
                && ty.con().and_then(|con| hierarchy.get(con)).is_some_and(|it| it.funcs.len() > 1)
        };
        has_funcs(ty)
            && ty.con().is_some_and(|con| hierarchy.subtypes(con).any(|edge| has_funcs(edge.sub)))
    }

    /// The least subtype of `within` that a term has, found from its leaves upwards.
    pub(super) fn least_type(&mut self, term: Ref, within: Ty) -> Ty {
        let (order, terms) = (self.order(), self.site.terms);
        let mut pending = SmallVec::<[(Ref, bool); 16]>::from_slice(&[(term, false)]);
        let mut types = SmallVec::<[Ty; 16]>::new();
        while let Some((next, is_ready)) = pending.pop() {
            match next.written().and_then(|term| terms.callable(term)) {
                Some((name, args)) if is_ready || args.is_empty() => {
                    let shape = Ty::shape(name, &types[types.len() - args.len()..]);
                    types.truncate(types.len() - args.len());
                    self.check_operands(shape, args);
                    types.push(order.least_result(shape, within));
                }
                Some((_, args)) => {
                    pending.push((next, true));
                    pending.extend(args.iter().rev().map(|&it| (Ref::Written(it), false)));
                }
                None => {
                    let value = self.value_of(next);
                    let is_known = !value.ty.has(Has::GRADUAL)
                        && !value.marks.has(Marks::DOCUMENTED | Marks::LOOSE);
                    types.push(match value.ty.head() {
                        _ if !is_known => within,
                        // Only its sign matters, and each value would be a question of its own.
                        Head::Range(0.., _) => Ty::new(Head::Range(0, i32::MAX), &[]),
                        Head::Range(..) => order.hierarchy.basics.integer,
                        _ => value.ty,
                    });
                }
            }
        }
        types.pop().unwrap_or(within)
    }

    /// Notes an operand that is surely of a type that its operator refuses.
    fn check_operands(&mut self, shape: Ty, operands: &[TermId]) {
        let order = self.order();
        let Head::Functor(name) = shape.head() else { return };
        let refuses = |it: &&(Ty, Ty)| it.0.is_alike(shape) && order.is_subtype(shape, it.0);
        let Some(&(rejected, wanted)) = self.context.declarations.rejected.iter().find(refuses)
        else {
            return;
        };
        let Some(index) = rejected.args().iter().position(|&it| !order.accepts_all(it)) else {
            return;
        };
        let at = operands[index];
        let own = self.evidence(Ref::Written(at), at);
        let basis = if self.site.terms.var(at).is_some() { own.basis } else { Basis::Unification };
        self.fail_with(Event::Clash(Box::new(Clash {
            overlap: Overlap::None,
            at,
            subject: Subject::Itself,
            found: Evidence { ty: order.hierarchy.basics.float, basis, ..own },
            wanted: Evidence {
                ty: wanted,
                at: self.site.place(at),
                basis: Basis::Instance(Key::new(name, operands.len())),
            },
            marks: [Marks::NONE; 2],
            is_written: false,
            is_of_values: false,
            meeting: Meeting::Checked,
            swap: None,
        })));
    }
}
