//! When two types that meet do not fit, and what they still have in common.

use super::interpreter::Interpreter;
use super::narrow::{Demand, Part};
use super::observation::{Clash, Event, Meeting, Overlap};
use super::state::{Cell, Found, Free, Origin, Ref, View};
use super::value::{Marks, Value};
use crate::diagnostics::problem::{Basis, Evidence};
use crate::source::Place;
use crate::syntax::{Term, TextKind, atom};
use crate::types::{Has, Head, Order, Sense, Ty, Types};

impl Interpreter<'_> {
    /// What a free variable has in common with what is `asked`, if that is too little, and the
    /// value that is at fault. `met` is the meet of the two.
    pub(super) fn overlap(
        &mut self,
        free: &Free,
        asked: Ty,
        met: Ty,
        demand: &Demand,
    ) -> Option<(Overlap, Free)> {
        let (order, old) = (self.order(), free.value);
        if asked.is_gradual() {
            return None;
        }
        if met == Ty::NEVER {
            return Some((self.disjoint(old, Value { ty: asked, ..demand.value }), *free));
        }
        if let Some(way) = self.refused_way(free, asked, demand) {
            return Some((Overlap::OtherWays, way));
        }
        let raises = demand.meeting == Meeting::Checked
            || demand.meeting == Meeting::Argument
                && demand.value.marks.has(Marks::INPUT)
                && !self.point.position.is_test;
        if raises
            && matches!(demand.basis, Basis::Argument(..))
            && let Some(ty) = self.refused_member(old, asked)
        {
            let origin = self
                .heap
                .origin(free.origin)
                .and_then(|it| self.heap.explain(Origin { asked: ty, ..it }));
            return Some((Overlap::OtherWays, Free { value: Value::of(ty), origin, ways: None }));
        }
        if met != old.ty && met.has(Has::LITERAL) && !old.ty.is_gradual() {
            if leaves_only_nil(order, old.ty, asked, met, demand) {
                return Some((Overlap::EmptyList, *free));
            } else if self.leaves_only_constants(free, asked, met) {
                return Some((Overlap::Constants, *free));
            }
        }
        if !self.is_strict() {
            return None;
        }
        let whole = if old.ty.is_gradual() { order.hierarchy.basics.term } else { old.ty };
        let is_partial = old.marks.has(Marks::WHOLE) && demand.value.marks.has(Marks::INPUT);
        if is_partial && !whole.has(Has::RIGID) && self.is_partial(free, whole, asked, demand) {
            return Some((
                Overlap::PartOfInput,
                Free { value: Value { ty: whole, ..old }, ..*free },
            ));
        }
        let is_wider = |reaching: Value, result: Value| {
            reaching.marks.has(Marks::WHOLE)
                && result.marks.has(Marks::RESULT)
                && goes_beyond(order, reaching.ty, result.ty)
        };
        let demanded = Value { ty: asked, ..demand.value };
        (is_wider(old, demanded) || is_wider(demanded, old))
            .then_some((Overlap::PartOfResult, *free))
    }

    /// What two values with no common subtype have in common.
    fn disjoint(&self, one: Value, other: Value) -> Overlap {
        let order = self.order();
        let [left, right] = [one, other].map(|it| it.ty.erase(Has::RIGID));
        let may_be_text = |ty: Ty| {
            let texts = &self.context.declarations.tolerated;
            let mut found = false;
            ty.walk(&mut |part| {
                found |= texts
                    .iter()
                    .any(|it| !part.is_gradual() && !order.are_disjoint(part, it.0, Sense::Values))
            });
            found
        };
        let evaluates = |text: Ty, number: Value| {
            number.marks.has(Marks::EVALUATED) && text.size() < 256 && may_be_text(text)
        };
        if self.is_strict() && !order.are_disjoint(left, right, Sense::Values) {
            Overlap::Terms
        } else if !self.is_strict() && (evaluates(left, other) || evaluates(right, one)) {
            Overlap::Character
        } else {
            Overlap::None
        }
    }

    /// Each way through a disjunction must fit the goals after it, unless those choose among them.
    fn refused_way(&mut self, free: &Free, asked: Ty, demand: &Demand) -> Option<Free> {
        let ways = &self.heap.ways[free.ways? as usize];
        let is_due = match demand.sense {
            Sense::Nominal => {
                !self.point.position.is_test || matches!(demand.basis, Basis::Argument(..))
            }
            Sense::Values => demand.meeting == Meeting::Checked && ways.epoch == self.state.epoch,
        };
        let refuses = |it: &&super::state::Way| {
            is_due && self.order().are_disjoint(it.value.ty, asked, demand.sense)
        };
        let way = *ways.each.iter().find(refuses)?;
        let origin = self.heap.explain(Origin { asked: way.value.ty, ..way.origin });
        Some(Free { value: Value { marks: Marks::NONE, ..way.value }, origin, ways: None })
    }

    /// A built-in's ranges are a matter of values: `+integer` may go where it takes `+nonneg`, and
    /// `N - 1` where that is declared. And a built-in checks what it is given, so `+term` may be left to it.
    fn is_partial(&self, free: &Free, ty: Ty, asked: Ty, demand: &Demand) -> bool {
        let order = self.order();
        let Basis::Argument(_, place) = demand.basis else { return false };
        let is_built_in = |place: Place| {
            crate::program::is_prelude_path(&self.context.program.unit(place.file).source.path)
        };
        let is_computed = matches!(self.heap.origin(free.origin).map(|it| it.basis), Some(Basis::Argument(_, place)) if is_built_in(place));
        match is_built_in(place) || is_computed {
            _ if order.is_subtype(ty, asked) => false,
            true => ty != order.hierarchy.basics.term && goes_beyond(order, ty, asked),
            false => true,
        }
    }

    /// `e` and `pi` are atoms as well as expressions, but an atom that comes from a predicate is
    /// not meant to be just one of those.
    fn leaves_only_constants(&self, free: &Free, asked: Ty, met: Ty) -> bool {
        let (order, old) = (self.order(), free.value.ty);
        let origin = self.heap.origin(free.origin).map(|it| it.basis);
        let is_inferred =
            self.is_specific() || matches!(origin, Some(Basis::Inferred(..) | Basis::Instance(_)));
        if !is_inferred || old.size().max(asked.size()) > 64 {
            return false;
        }
        let mut has_expression = false;
        asked.walk(&mut |part| has_expression |= self.is_expression(part));
        fn without(ty: Ty, kind: Ty) -> Ty {
            if ty == kind {
                Ty::shape(atom::ANONYMOUS, &[])
            } else {
                ty.map_args(|arg| without(arg, kind))
            }
        }
        has_expression && met != old && {
            let rest = without(old, order.hierarchy.basics.atom);
            let common = order.meet(rest, asked, Sense::Values);
            rest != old
                && (common == Ty::NEVER
                    || common.head() == Head::Functor(atom::NIL)
                        && cells(order, asked) != Ty::NEVER
                        && cells(order, rest) != Ty::NEVER)
        }
    }

    fn clash(
        &self,
        overlap: Overlap,
        found: (Evidence, Marks),
        part: &Part,
        wanted: Ty,
        demand: &Demand,
    ) -> Box<Clash> {
        let order = self.order();
        let types = [found.0.ty, wanted.erase(Has::OPEN)];
        let is_of_values = overlap == Overlap::None
            && types.iter().all(|it| it.has(Has::LITERAL))
            && !order.are_disjoint(
                order.widen_constants(types[0]),
                order.widen_constants(types[1]),
                Sense::Values,
            );
        let at = self.site.place(demand.from.unwrap_or(part.at));
        Box::new(Clash {
            overlap,
            at: part.at,
            subject: part.subject,
            found: found.0,
            wanted: Evidence { ty: types[1], at, basis: demand.basis },
            marks: [found.1, demand.value.marks],
            is_written: false,
            is_of_values,
            meeting: demand.meeting,
            swap: None,
        })
    }

    pub(super) fn free_clash(
        &self,
        overlap: Overlap,
        free: &Free,
        part: &Part,
        asked: Ty,
        demand: &Demand,
    ) -> Box<Clash> {
        let origin = self.heap.origin(free.origin);
        // The type as it was asked for reads better than a meet, if it is at fault by itself.
        let own = origin
            .map(|it| it.asked)
            .filter(|&own| self.order().are_disjoint(own, part.ty, demand.sense));
        let (at, basis) = origin.map_or((part.at, Basis::Unification), |it| (it.term, it.basis));
        let found = Evidence {
            ty: own.unwrap_or(free.value.ty).erase(Has::OPEN),
            at: self.site.place(at),
            basis,
        };
        let marks = free.value.marks.without(Marks::DECLARED.when(own.is_none()));
        self.clash(
            overlap,
            (found, marks),
            part,
            if own.is_some() { part.ty } else { asked },
            demand,
        )
    }

    /// `None` for what the systems accept beyond its type: `[C]` and `"c"` in arithmetic, and a
    /// module before an argument of a predicate that is sensitive to modules.
    pub(super) fn bound_clash(
        &mut self,
        found: Found,
        part: &Part,
        demand: &Demand,
    ) -> Option<Box<Clash>> {
        let order = self.order();
        let value = match found.view {
            View::Callable(atom::COLON, args) if args.len() == 2 && !self.is_strict() => {
                self.forget(found.at);
                Value::of(Ty::shape(atom::COLON, &[Ty::UNKNOWN; 2]))
            }
            _ if self.is_specific()
                && self.point.position.is_test
                && demand.meeting == Meeting::Unification =>
            {
                self.outline(found.at)
            }
            _ => self.value_of(found.at),
        };
        if !demand.is_untouched {
            found
                .holder
                .into_iter()
                .for_each(|it| self.set(it, Cell::Link { to: found.at, narrowed: None }));
            self.forget(found.at);
        }
        let ty = value.ty.erase(Has::OPEN);
        let allows = |&(shape, result): &(Ty, Ty)| {
            order.is_subtype(result, part.ty) && !order.are_disjoint(ty, shape, Sense::Values)
        };
        let is_character = match found.view {
            _ if self.is_strict() => false,
            View::Callable(atom::COLON, args) if args.len() == 2 && demand.takes_modules => {
                return None;
            }
            View::Literal(Term::Text(TextKind::String, text)) if text.chars().count() != 1 => false,
            _ => {
                !order.accepts_all(part.ty)
                    && self.context.declarations.tolerated.iter().any(allows)
            }
        };
        let is_written = found.at == Ref::Written(part.at);
        let overlap = match found.view {
            _ if is_character && (is_written || matches!(found.view, View::Literal(_))) => {
                return None;
            }
            _ if is_character => Overlap::Character,
            View::Literal(Term::Text(..)) if !self.is_strict() => Overlap::None,
            _ => self.disjoint(
                Value::of(ty),
                Value {
                    ty: part.ty,
                    marks: demand
                        .value
                        .marks
                        .without(Marks::EVALUATED.when(self.is_expression(part.ty))),
                    ..demand.value
                },
            ),
        };
        let origin = self.heap.origin_of(&found);
        let (at, basis) = origin.map_or((part.at, Basis::Unification), |it| (it.term, it.basis));
        if let Some(holder) = found.holder.filter(|_| !self.is_specific()) {
            self.set(holder, Cell::Free(Free::of(Value::UNKNOWN)));
        }
        let mut clash = self.clash(
            overlap,
            (Evidence { ty, at: self.site.place(at), basis }, Marks::NONE),
            part,
            part.ty,
            demand,
        );
        clash.is_written = is_written;
        Some(clash)
    }

    /// The goal at hand has a clash, if there is one.
    pub(super) fn suffer(&mut self, clash: Option<Box<Clash>>) {
        match clash {
            None => {}
            Some(clash) if clash.is_certain() => self.fail_with(Event::Clash(clash)),
            Some(clash) if clash.overlap == Overlap::OtherWays => {
                self.on_one_way(Event::Clash(clash))
            }
            Some(clash)
                if matches!(clash.overlap, Overlap::PartOfInput | Overlap::PartOfResult) =>
            {
                self.remark(Event::Clash(clash))
            }
            Some(clash) => self.doubt(Event::Clash(clash)),
        }
    }

    /// The two arguments to exchange, if exactly one exchange makes both fit and says something.
    /// `actual` has their types before the call.
    pub(super) fn swap_that_fits(
        &self,
        args: &[Ref],
        actual: &Types,
        wanted: &[Ty],
        clash: &Clash,
    ) -> Option<[Place; 3]> {
        let (order, goal) = (self.order(), self.point.goal);
        let written: Vec<_> = args.iter().map_while(|it| it.written()).collect();
        let one = written.iter().position(|&it| it == clash.at).filter(|_| written.len() <= 8)?;
        let fits =
            |from: usize, to: usize| !order.are_disjoint(actual[from], wanted[to], Sense::Values);
        let is_telling = |at: usize| !order.accepts_all(wanted[at]) || written.len() == 2;
        let mut mending = (0..written.len()).filter(|&other| {
            other != one && fits(one, other) && fits(other, one) && is_telling(other)
        });
        let other = mending.next().filter(|_| mending.next().is_none())?;
        Some([goal, written[one.min(other)], written[one.max(other)]].map(|it| self.site.place(it)))
    }
}

/// Whether a type holds more than another, the ranges of integers aside.
fn goes_beyond(order: &Order, ty: Ty, within: Ty) -> bool {
    fn unranged(order: &Order, ty: Ty, depth: u32) -> Ty {
        match order.expand(ty) {
            ty if matches!(ty.head(), Head::Range(..)) => order.hierarchy.basics.integer,
            ty if depth > 0 => ty.map_args(|arg| unranged(order, arg, depth - 1)),
            _ => ty,
        }
    }
    !order.is_subtype(ty, within) && !order.is_subtype(ty, unranged(order, within, 3))
}

/// `[]` is in every list type, and is atomic. But a list is not meant to be always empty, so one
/// that is given for an atomic term, or for a list of another kind of term, is a mistake.
pub(super) fn leaves_only_nil(order: &Order, old: Ty, asked: Ty, met: Ty, demand: &Demand) -> bool {
    if met.head() != Head::Functor(atom::NIL)
        || matches!(demand.basis, Basis::Test(_) | Basis::Instance(_))
    {
        return false;
    }
    // Which atoms a list holds is a matter of data, unless a declaration refuses them.
    let is_declared = demand.value.marks.has(Marks::DECLARED) && !asked.has(Has::LITERAL);
    let cells = |ty| cells(order, if is_declared { ty } else { order.widen_constants(ty) });
    [(old, asked), (asked, old)].into_iter().any(|(list, other)| {
        let takes_more =
            cells(other) != Ty::NEVER || order.is_subtype(order.hierarchy.basics.atom, other);
        cells(list) != Ty::NEVER
            && order.is_subtype(list, order.hierarchy.list_of(Ty::UNKNOWN))
            && takes_more
            && order.are_disjoint(cells(list), cells(other), Sense::Values)
    })
}

/// The shapes of a type's lists that are not empty.
pub(super) fn cells(order: &Order, ty: Ty) -> Ty {
    order.project(Head::Functor(atom::CONS), 2, ty).shapes
}
