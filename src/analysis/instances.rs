//! A call of a polymorphic signature, at its least instance. The types that the arguments have at
//! each parameter are gathered first; then closures are run on them; then the other arguments are
//! narrowed to what the parameter has turned out to be.

use super::interpreter::Interpreter;
use super::narrow::Demand;
use super::observation::{Event, Instance, Meeting, Source, Unused, Use};
use super::pattern::join_types;
use super::signatures::{Application, Chosen};
use super::state::{Cell, Free, Origin, Ref, View};
use super::value::{Marks, Value};
use crate::declarations::{Authority, Mode, ModeLine};
use crate::diagnostics::problem::Basis;
use crate::ir::{Closure, Kind};
use crate::program::Meta;
use crate::syntax::{TermId, VarId};
use crate::types::{Has, Head, Order, Sense, Ty, Types, Variance};
use smallvec::SmallVec;

/// Past this many, the uses in one argument are joined.
const SEPARATE_USES: usize = 24;

/// Bindings may be cyclic, so past this many a bound variable counts by its type.
const FOLLOWED_BINDINGS: usize = 16;

pub(super) type Uses = SmallVec<[Use; 4]>;

impl Interpreter<'_> {
    /// Runs a closure on what the other arguments give its parameters, and notes what comes back.
    pub(super) fn closure(&mut self, it: &mut Application, closure: &Closure) {
        let (order, Chosen { declared, signature, .. }, index) =
            (self.order(), it.chosen, closure.arg);
        let patterns = match declared.meta(index) {
            Meta::Goal(1..) if signature.pattern.args()[index].head() != Head::Union => {
                order.expand(signature.pattern.args()[index]).args()
            }
            _ => &[],
        };
        let (line, term) = (signature.modes.first(), closure.body.term);
        // It may run more than once. Only a lambda's variables are new each time.
        if !matches!(closure.body.kind, Kind::Lambda { .. })
            || it.calling.effect(index) != crate::declarations::Effect::Called
        {
            self.forget(Ref::Written(term));
        }
        let first = self.out.summary.observations.len();
        self.deferred(|this| {
            this.point.position.is_in_closure = !closure.params.is_empty();

            closure.params.clone().for_each(|var| this.forget(Ref::Var(var)));
            for (place, (&pattern, var)) in patterns.iter().zip(closure.params.clone()).enumerate()
            {
                let is_output = line.and_then(|it| it.in_closure(index, place)) == Some(Mode::Out);
                let mut marks = Marks::PROMISES;
                // An accumulator is whatever the closure made it last time round.
                let ty = pattern.replace(Has::VAR, &mut |part| {
                    let param = part.as_var()?;
                    let is_repeated =
                        patterns.iter().filter(|it| mentions(**it, param)).count() > 1;
                    let given = if is_output || is_repeated {
                        Value::UNKNOWN
                    } else {
                        this.given(param, line, &it.uses)
                    };
                    marks = marks.join(given.marks);
                    Some(given.ty)
                });
                let source =
                    it.uses.iter().find(|it| mentions(pattern, it.param) && !it.ty.is_gradual());
                let origin = this.heap.explain(Origin {
                    term: source.map_or(term, |it| it.term),
                    basis: Basis::Instance(declared.key),
                    asked: ty,
                });
                let is_open =
                    ty == Ty::OPEN && !this.is_strict() || ty == order.hierarchy.basics.term;
                let value = if fresh_argument(it, place, pattern).is_some() {
                    Value::UNBOUND
                } else if is_open {
                    Value::UNKNOWN
                } else {
                    Value::of(ty).marked(
                        marks.when(pattern.has(Has::VAR) && !ty.is_gradual())
                            | Marks::BOUND_ONLY.when(pattern.has(Has::UNION)),
                    )
                };
                this.set(var, Cell::Free(Free { value: this.storable(value), origin, ways: None }));
            }
            this.goal(&closure.body);
            let is_sound = this.state.is_live()
                && !this.out.summary.observations[first..].iter().any(|it| it.is_fault());
            for (place, (&pattern, var)) in patterns.iter().zip(closure.params.clone()).enumerate()
            {
                let value = if is_sound { this.value_of(Ref::Var(var)) } else { Value::UNKNOWN };
                let is_wanted = |at: usize| {
                    it.args[at].written().and_then(|it| this.site.terms.var(it)).is_some_and(|it| {
                        this.site.var_name(it).is_some_and(|name| !name.text().starts_with('_'))
                    })
                };
                if is_sound
                    && fresh_argument(it, place, pattern).is_some_and(is_wanted)
                    && this.is_left_alone(var, closure)
                {
                    this.remark(Event::Valueless { at: term, using: Unused::Mapped, way: None });
                }
                extract(order, pattern, value.ty.erase(Has::OPEN), &mut |param, ty| {
                    it.uses.push(Use {
                        param,
                        arg: index,
                        ty,
                        marks: value.marks,
                        term,
                        source: Source::Other,
                        closure: Some(place),
                    })
                });
            }
        });
        self.forget(Ref::Written(term));
    }

    /// Whether a closure has neither bound this argument, nor put it in another.
    fn is_left_alone(&mut self, param: VarId, closure: &Closure) -> bool {
        let (root, mut holders) = (self.find(Ref::Var(param)).at, 0);
        for other in closure.params.clone() {
            self.each_unbound(Ref::Var(other), |var| holders += usize::from(Ref::Var(var) == root));
        }
        holders == 1
    }

    /// All that the data arguments hand to a closure at a parameter.
    fn given(&self, param: usize, line: Option<&ModeLine>, uses: &Uses) -> Value {
        let is_output = |arg: usize| line.is_some_and(|it| it.args[arg] == Mode::Out);
        let given = uses
            .iter()
            .filter(|it| it.param == param && it.closure.is_none() && !is_output(it.arg));
        self.join_uses(given, self.is_strict())
    }

    fn join_uses<'u>(&self, uses: impl Iterator<Item = &'u Use>, open_is_nothing: bool) -> Value {
        let (order, mut marks, mut all) = (self.order(), Marks::PROMISES, Ty::OPEN);
        for it in uses.filter(|it| !(open_is_nothing && it.ty == Ty::OPEN)) {
            marks = marks.join(it.marks);
            all = match open_is_nothing {
                true => order.join_instance(all, it.ty),
                false if all == Ty::OPEN => it.ty.erase(Has::OPEN),
                false => join_types(order, all, it.ty.erase(Has::OPEN)),
            };
        }
        Value::of(all).marked(marks.when(!all.is_gradual()))
    }

    pub(super) fn narrow_to_instance(&mut self, it: &mut Application) {
        let Chosen { declared, signature, .. } = it.chosen;
        if self.is_strict() && differ(&it.uses) {
            let places = (0..it.args.len()).map(|at| signature.place_of(at)).collect();
            self.remark(Event::Instance(Box::new(Instance {
                key: declared.key,
                uses: it.uses.to_vec(),
                declared: places,
            })));
        }
        let lines = signature
            .modes
            .iter()
            .filter(|it| it.has_modes())
            .map(Some)
            .chain((!signature.has_modes()).then_some(None));
        for line in lines {
            let values: SmallVec<[Value; 4]> = (0..signature.scheme.params.len())
                .map(|param| self.value_of_param(param, it, line))
                .collect();
            if values.iter().all(|it| it.ty.is_gradual()) {
                continue;
            }
            let types: Types = values.iter().map(|it| it.ty).collect();
            for (index, &pattern) in signature.pattern.args().iter().enumerate() {
                let is_source = line.is_some_and(|it| it.args[index] == Mode::In);
                if !pattern.has(Has::VAR)
                    || is_source
                    || declared.meta(index) != Meta::Data
                    || declared.plans(index)
                {
                    continue;
                }
                let ty = signature.scheme.args()[index].substitute(&types).erase(Has::MODULE);
                // Which one of a list's elements comes back is not known, but a list may have them all.
                let is_list = pattern.con() == Some(self.order().hierarchy.basics.list);
                let own = values.iter().enumerate().filter(|it| mentions(pattern, it.0));
                let marks = own
                    .fold(
                        Marks::PROMISES
                            | Marks::BOUND_ONLY.when(pattern.has(Has::UNION) || !is_list),
                        |all, it| all.join(it.1.marks),
                    )
                    .without(Marks::WHOLE.when(line.is_none_or(is_filter)));
                let source = it.uses.iter().find(|it| {
                    it.arg != index && mentions(pattern, it.param) && !it.ty.is_gradual()
                });
                let demand = Demand {
                    from: source.map(|it| it.term),
                    meeting: Meeting::Argument,
                    is_untouched: it.calling.effect(index)
                        == crate::declarations::Effect::Untouched,
                    ..Demand::new(ty, Basis::Instance(declared.key), Sense::Values)
                        .marked(marks | it.marks.only(Marks::LOOSE))
                };
                let fit = self.narrow(it.args[index], self.point.goal, &demand);
                it.clash = it.clash.take().or(fit.clash);
            }
        }
        for index in std::mem::take(&mut it.calling.postponed) {
            let demand = self.argument_demand(
                &it.chosen,
                &it.calling,
                index,
                it.chosen.erased.args()[index],
            );
            let fit = self.narrow(it.args[index], self.point.goal, &demand);
            it.clash = it.clash.take().or(fit.clash);
        }
    }

    /// What a parameter comes to under one mode line: what came in at its `+` arguments and what a
    /// closure gave. With no such source it is the least type of all its uses, if types are declared.
    fn value_of_param(&self, param: usize, it: &Application, line: Option<&ModeLine>) -> Value {
        let Chosen { declared, signature, .. } = it.chosen;
        let own = || it.uses.iter().filter(move |it| it.param == param);
        let closure_mode =
            |it: &Use| it.closure.map(|place| line.and_then(|line| line.in_closure(it.arg, place)));
        if let Some(all) = own().find(|it| closure_mode(it) == Some(Some(Mode::Any))) {
            return Value::of(all.ty).marked(all.marks.only(Marks::CARRIED | Marks::PROMISES));
        }
        let is_input = |arg: usize| {
            line.is_some_and(|it| it.args[arg] == Mode::In) && declared.meta(arg) == Meta::Data
        };
        let is_source =
            |it: &&Use| closure_mode(it).map_or(is_input(it.arg), |mode| mode != Some(Mode::In));
        let has_input = signature
            .pattern
            .args()
            .iter()
            .enumerate()
            .any(|(arg, &ty)| is_input(arg) && mentions(ty, param));
        let value = if has_input || own().any(|it| closure_mode(it) == Some(Some(Mode::Out))) {
            self.join_uses(own().filter(is_source), self.is_strict())
        } else if self.is_strict() || declared.authority != Authority::Prelude {
            self.join_uses(own(), true)
        } else {
            Value::UNKNOWN
        };
        if self.is_strict() { value } else { Value { ty: value.ty.erase(Has::OPEN), ..value } }
    }

    /// Notes the type that an argument has at each `Var` of `pattern`.
    pub(super) fn gather(&mut self, arg: Ref, pattern: Ty, index: usize, uses: &mut Uses) {
        let (order, first, mut followed) = (self.order(), uses.len(), 0);
        let mut pending = SmallVec::<[(Ref, Ty, TermId, bool); 4]>::new();
        let mut whole = Some((arg, pattern, arg.written().unwrap_or(self.point.goal), true));
        while let Some((arg, pattern, term, is_written)) = whole.take().or_else(|| pending.pop()) {
            if !pattern.has(Has::VAR) || !self.step() {
                continue;
            }
            let found = self.find(arg);
            if let View::Callable(name, args) = found.view
                && args.len() > 0
                && pattern.as_var().is_none()
                && let &[row] =
                    order.project(Head::Functor(name), args.len(), pattern).shapes.members()
                && (found.holder.is_none() || followed < FOLLOWED_BINDINGS)
            {
                followed += usize::from(found.holder.is_some());
                let is_written = is_written && found.holder.is_none();
                let part = |(at, &ty): (usize, &Ty)| {
                    let arg = self.heap.arg(args, at);
                    (arg, ty, arg.written().filter(|_| is_written).unwrap_or(term), is_written)
                };
                pending.extend(row.args().iter().enumerate().rev().map(part));
                continue;
            }
            let value = self.value_of(arg);
            // A result has the type that it is declared with, but holds nothing yet.
            let marks = value.marks.without(Marks::WHOLE.when(value.is_unbound()));
            let used = Use {
                param: 0,
                arg: index,
                ty: Ty::UNKNOWN,
                marks,
                term,
                source: Source::Other,
                closure: None,
            };
            let ways = if let View::Free(_, free) = found.view {
                free.ways.filter(|_| self.is_strict())
            } else {
                None
            };
            if let Some((param, ways)) = pattern.as_var().zip(ways) {
                let each =
                    self.heap.ways[ways as usize].each.iter().filter(|it| !it.value.is_unbound());
                uses.extend(each.map(|way| Use { param, ty: way.value.ty, ..used }));
            }
            let source = match found.view {
                View::Free(..) if ways.is_some() => Source::Ways,
                View::Free(..) => Source::Other,
                view if self.heap.parts(view).is_empty() => Source::Constant,
                _ => Source::Other,
            };
            extract(
                order,
                pattern,
                super::pattern::widen_integers(order, value.ty),
                &mut |param, ty| {
                    let is_full = uses.len() - first >= SEPARATE_USES;
                    match uses[first..]
                        .iter_mut()
                        .find(|it| it.param == param && (it.ty == ty || is_full))
                    {
                        Some(earlier) if earlier.ty == Ty::OPEN || ty == Ty::OPEN => {
                            earlier.ty = if earlier.ty == ty { ty } else { Ty::UNKNOWN };
                        }
                        Some(earlier) => {
                            (earlier.ty, earlier.marks) =
                                (order.join(earlier.ty, ty), earlier.marks.join(marks))
                        }
                        None => uses.push(Use { param, ty, source, ..used }),
                    }
                },
            );
        }
    }
}

/// The argument for which a closure of the prelude's is called with a new variable at this place: a
/// list that is yet to be made, or the last value of an accumulator.
fn fresh_argument(it: &Application, place: usize, pattern: Ty) -> Option<usize> {
    let Chosen { declared, signature, .. } = it.chosen;
    let (Some(param), Authority::Prelude, Some(line)) =
        (pattern.as_var(), declared.authority, signature.modes.first())
    else {
        return None;
    };
    let is_output = (0..it.args.len()).any(|at| line.in_closure(at, place) == Some(Mode::Out));
    let has_it = |&at: &usize| {
        declared.meta(at) == Meta::Data
            && mentions(signature.pattern.args()[at], param)
            && !(is_output && line.args[at] == Mode::In)
    };
    let mut sources = (0..it.args.len()).filter(has_it);
    sources.next().filter(|&at| {
        it.fresh.contains(&at) && line.args[at] != Mode::In && sources.next().is_none()
    })
}

/// Whether a predicate hands values to a closure and takes none back, so that the closure is a test.
fn is_filter(line: &ModeLine) -> bool {
    !line.closures.is_empty() && line.closures.iter().all(|it| it.2 == Mode::In)
}

/// Whether some parameter is used at two types.
fn differ(uses: &[Use]) -> bool {
    let is_other = |one: &Use, other: &Use| {
        one.param == other.param
            && one.ty != other.ty
            && !one.ty.is_gradual()
            && !other.ty.is_gradual()
    };
    uses.iter().enumerate().any(|(at, other)| uses[..at].iter().any(|one| is_other(one, other)))
}

/// Matches a type against a pattern, and gives what stands at each of its `Var`s.
pub(crate) fn extract(order: &Order, pattern: Ty, actual: Ty, each: &mut dyn FnMut(usize, Ty)) {
    extract_within(order, pattern, actual, 8, each);
}

fn extract_within(
    order: &Order,
    pattern: Ty,
    actual: Ty,
    depth: u32,
    each: &mut dyn FnMut(usize, Ty),
) {
    if let Some(param) = pattern.as_var() {
        return each(param, actual);
    } else if !pattern.has(Has::VAR) {
        return;
    } else if actual.is_gradual() || depth == 0 {
        let ty = if actual == Ty::OPEN { actual } else { Ty::UNKNOWN };
        return pattern
            .walk(&mut |part| part.as_var().into_iter().for_each(|param| each(param, ty)));
    }
    let pattern = order.expand(pattern);
    if pattern.con().is_some() && pattern.con() == actual.con() {
        return extract_arguments(order, pattern, actual, depth, each);
    }
    let single = [actual];
    let several = (actual.head() != pattern.head() || actual.head() == Head::Union)
        .then(|| order.alternatives(actual));
    for &member in several.as_deref().unwrap_or(&single) {
        let (own, rows) = match (member.head(), pattern.con()) {
            _ if pattern.members().iter().any(|it| it.as_var().is_some()) => (None, pattern),
            (symbol @ Head::Functor(_), _) => {
                (Some(member), order.project(symbol, member.args().len(), pattern).shapes)
            }
            (_, Some(con)) => (order.upcast(member, con), pattern),
            _ => (order.as_tuple(member).filter(|it| it.head() == pattern.head()), pattern),
        };
        match own {
            Some(own) => rows
                .members()
                .iter()
                .for_each(|&row| extract_arguments(order, row, own, depth, each)),
            None if order.are_disjoint(member, pattern.erase(Has::VAR), Sense::Values) => {}
            None => extract_within(order, pattern, Ty::UNKNOWN, 0, each),
        }
    }
}

fn extract_arguments(order: &Order, row: Ty, own: Ty, depth: u32, each: &mut dyn FnMut(usize, Ty)) {
    for (index, (&inner, &ty)) in row.args().iter().zip(own.args()).enumerate() {
        let is_contra = order.hierarchy.variance(row.head(), index) == Variance::Contra;
        extract_within(order, inner, if is_contra { Ty::UNKNOWN } else { ty }, depth - 1, each);
    }
}

fn mentions(pattern: Ty, param: usize) -> bool {
    pattern.as_var() == Some(param)
        || pattern.has(Has::VAR) && pattern.args().iter().any(|&arg| mentions(arg, param))
}
