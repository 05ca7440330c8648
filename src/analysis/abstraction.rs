//! From the terms of a clause to values and patterns, and back. Each is cut to a size that keeps
//! the analysis from exploding.

use super::interpreter::Interpreter;
use super::narrow::Demand;
use super::observation::Clash;
use super::pattern::{Part, Pattern, join_types};
use super::state::{Cell, Found, Free, Origin, OriginId, Ref, Refs, View};
use super::value::{Instantiation, Marks, Value};
use crate::declarations::dict_fields;
use crate::diagnostics::problem::{Basis, Evidence};
use crate::limits::{LIST_ELEMENTS, PATTERN_DEPTH, PATTERN_SYMBOLS, TYPE_LEVELS, TYPE_SYMBOLS};
use crate::syntax::{Atom, Term, TermId, VarId, atom};
use crate::types::{Has, Head, Sense, Ty, Types};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

/// A list with more elements is typed by what they have in common.
const SHORT_LIST: usize = 3;

/// The elements of a list that a pattern keeps apart where they may be a format's arguments.
const ARGUMENT_LIST: usize = 12;

/// How much more of a term is looked at, and what has been seen of it so far.
struct Survey {
    symbols: u32,
    /// The longest list whose elements are all typed.
    length: usize,
    is_ground: bool,
    marks: Marks,
}

/// What a pattern keeps.
#[derive(Clone, Copy, Default)]
pub(super) struct Detail {
    /// Strings, and the length of a list of arguments.
    pub texts: bool,
    pub integers: bool,
}

/// A pattern being made. The values of its variables are read last, since a term that is cut off
/// may hold one of them.
struct Draft {
    detail: Detail,
    parts: Vec<Part>,
    leaves: SmallVec<[Result<VarId, Value>; 8]>,
}

impl<'a> Interpreter<'a> {
    pub(super) fn find(&self, at: Ref) -> Found<'a> {
        self.heap.find(&self.state, at)
    }

    pub(super) fn is_unbound(&self, at: Ref) -> bool {
        matches!(self.find(at).view, View::Free(_, free) if free.value.is_unbound())
    }

    /// A new variable.
    pub(super) fn leaf(&mut self, value: Value, origin: OriginId) -> Ref {
        let var = self.state.fresh();
        let value = self.storable(value);
        self.set(var, Cell::Free(Free { value, origin, ways: None }));
        Ref::Var(var)
    }

    /// Visits the free variables of a term, except inside a binding that holds nothing unbound.
    pub(super) fn each_free(
        &mut self,
        at: Ref,
        mut visit: impl FnMut(&mut Self, VarId, Free) -> bool,
    ) {
        let (mut next, mut pending, mut seen) = (Some(at), Refs::new(), FxHashSet::default());
        while let Some(at) = next.take().or_else(|| pending.pop()).filter(|_| self.step()) {
            let found = self.find(at);
            match found.view {
                View::Free(var, free) if !visit(self, var, free) => return,
                _ if self.is_small(found) => {}
                view if found.holder.is_none_or(|it| !self.is_settled(it) && seen.insert(it)) => {
                    pending.extend(self.heap.parts(view).into_iter().rev())
                }
                _ => {}
            }
        }
    }

    /// Whether a term has no arguments, and so needs no note that it has been seen.
    fn is_small(&self, found: Found) -> bool {
        matches!(found.view, View::Callable(_, args) if args.len() == 0)
    }

    fn is_settled(&self, holder: VarId) -> bool {
        matches!(self.state.cell(holder), Cell::Link { narrowed: Some(_), .. })
    }

    pub(super) fn each_unbound(&mut self, at: Ref, mut visit: impl FnMut(VarId)) {
        self.each_free(at, |_, var, free| {
            if free.value.is_unbound() {
                visit(var);
            }
            true
        });
    }

    /// The term goes where anything may bind its variables.
    pub(super) fn forget(&mut self, at: Ref) {
        let (mut next, mut pending) = (Some(at), Refs::new());
        while let Some(at) = next.take().or_else(|| pending.pop()).filter(|_| self.step()) {
            let found = self.find(at);
            match (found.view, found.holder) {
                (View::Free(var, free), _) => self.forget_free(var, free),
                (_, Some(holder)) if self.is_small(found) || self.is_settled(holder) => {}
                (view, holder) => {
                    if let Some(holder) = holder {
                        self.set(holder, Cell::Link { to: found.at, narrowed: Some(Ty::UNKNOWN) });
                    }
                    pending.extend(self.heap.parts(view));
                }
            }
        }
    }

    pub(super) fn forget_free(&mut self, var: VarId, free: Free) {
        let Value { ty, instantiation, marks } = free.value;
        let is_unbound_way =
            |at: u32| self.heap.ways[at as usize].each.iter().any(|it| it.value.is_unbound());
        let ways = free.ways.filter(|&it| !is_unbound_way(it));
        if free.value.is_unbound()
            || marks.has(Marks::UNBOUND_WAY)
            || ty.has(Has::OPEN)
            || ways != free.ways
        {
            let instantiation = instantiation.max(Instantiation::Unknown);
            let value = Value {
                ty: ty.erase(Has::OPEN),
                instantiation,
                marks: marks.without(Marks::RESULT | Marks::UNBOUND_WAY),
            };
            self.set(var, Cell::Free(Free { value, ways, ..free }));
        }
    }

    /// What a goal at fault makes of a variable would only be reported again.
    pub(super) fn loosen(&mut self, at: Ref) {
        match self.find(at) {
            Found { view: View::Free(var, _), .. } => {
                self.set(var, Cell::Free(Free::of(Value::UNKNOWN)))
            }
            _ => self.forget(at),
        }
    }

    /// A value as a variable may hold it: cut down, so that types built from types cannot double
    /// without end, and without the arguments of what the clause may change in place.
    pub(super) fn storable(&self, value: Value) -> Value {
        let ty = if self.task.mutates && !self.is_strict() { hollow(value.ty) } else { value.ty };
        Value { ty: pruned(ty, TYPE_LEVELS + 2), ..value }
    }

    pub(super) fn value_of(&mut self, at: Ref) -> Value {
        self.value_within(at, TYPE_LEVELS)
    }

    pub(super) fn type_of(&mut self, at: Ref) -> Ty {
        self.value_of(at).ty
    }

    /// The value by the term's outermost symbol alone.
    pub(super) fn outline(&mut self, at: Ref) -> Value {
        self.value_within(at, 1)
    }

    fn value_within(&mut self, at: Ref, levels: u32) -> Value {
        let found = self.find(at);
        if let View::Free(_, free) = found.view {
            return free.value;
        }
        let mut survey = Survey {
            symbols: TYPE_SYMBOLS,
            length: LIST_ELEMENTS,
            is_ground: true,
            marks: Marks::PROMISES,
        };
        let ty = self.type_within(at, levels, &mut survey);
        let instantiation = match found.view {
            View::Literal(Term::Access(_) | Term::Quotation(_)) => Instantiation::Unknown,
            _ if survey.is_ground => Instantiation::Ground,
            _ => Instantiation::Bound,
        };
        Value { ty, instantiation, marks: survey.marks }
    }

    fn type_within(&mut self, at: Ref, levels: u32, survey: &mut Survey) -> Ty {
        let view = self.find(at).view;
        survey.symbols = survey.symbols.saturating_sub(1);
        let ty = match view {
            _ if levels == 0 || survey.symbols == 0 => Ty::UNKNOWN,
            View::Free(_, Free { value, .. }) => {
                survey.is_ground &= value.instantiation == Instantiation::Ground;
                survey.marks =
                    survey.marks.join(value.marks | Marks::WHOLE.when(value.ty == Ty::OPEN));
                survey.symbols = survey.symbols.saturating_sub(value.ty.size().min(8));
                return pruned(value.ty, levels + 1);
            }
            // A qualified term often stands for another, as a prefixed name does in RDF.
            View::Callable(atom::COLON, args) if args.len() == 2 && !self.is_strict() => {
                Ty::UNKNOWN
            }
            View::Callable(atom::CONS, args) if args.len() == 2 && levels > 1 => {
                self.list_type(at, levels, survey)
            }
            View::Callable(name, args) => {
                let levels = if self.is_hollow(name) { 0 } else { levels - 1 };
                let arg = |index| self.type_within(self.heap.arg(args, index), levels, survey);
                Ty::shape(name, &(0..args.len()).map(arg).collect::<Types>())
            }
            View::Literal(Term::Dict(parts)) if self.order().hierarchy.has_top => {
                let levels = if self.task.mutates { 0 } else { levels - 1 };
                let fields: Vec<_> = dict_fields(self.site.terms, parts).collect();
                let field = |(key, value)| {
                    (key, self.type_within(Ref::Written(value), levels, survey).erase(Has::OPEN))
                };
                let ty = Ty::dict(fields.into_iter().map(field), true);
                survey.is_ground = false;
                ty
            }
            View::Literal(literal) => self.context.literal(literal),
        };
        if ty == Ty::UNKNOWN {
            (survey.is_ground, survey.marks) = (false, survey.marks.without(Marks::PROMISES));
        }
        ty
    }

    /// Whether the arguments of a term with this name may be changed in place.
    pub(super) fn is_hollow(&self, name: Atom) -> bool {
        self.task.mutates && !self.is_strict() && name != atom::CONS
    }

    fn list_type(&mut self, list: Ref, levels: u32, survey: &mut Survey) -> Ty {
        let order = self.order();
        let (mut elements, mut tail) = (Types::new(), list);
        let (mut common, mut length) = (Ty::NEVER, 0);
        while let View::Callable(atom::CONS, args) = self.find(tail).view
            && args.len() == 2
        {
            let element = self.heap.arg(args, 0);
            if length < SHORT_LIST {
                elements.push(self.type_within(element, levels - 1, survey));
            } else if length < survey.length && common != Ty::UNKNOWN && self.step() {
                let mut inner = Survey { symbols: 8, length: survey.length / 8, ..*survey };
                let ty = self.type_within(element, levels - 1, &mut inner);
                common = join_types(order, common, super::pattern::widen(order, ty, levels));
                (survey.is_ground, survey.marks) = (inner.is_ground, inner.marks);
            } else {
                (survey.is_ground, survey.marks) = (false, survey.marks.without(Marks::PROMISES));
                return Ty::shape(atom::CONS, &[elements[0], Ty::UNKNOWN]);
            }
            (tail, length) = (self.heap.arg(args, 1), length + 1);
        }
        let mut end = self.type_within(tail, levels, survey);
        if length > SHORT_LIST {
            let all = elements.drain(1..).fold(common, |all, it| join_types(order, all, it));
            let rest = super::pattern::elements(order, end).map(|it| order.join(all, it));
            end = rest.map_or(Ty::UNKNOWN, |it| order.hierarchy.list_of(it));
        }
        elements.iter().rfold(end, |rest, &element| Ty::shape(atom::CONS, &[element, rest]))
    }

    /// A term's type, and the use that gave it. `written` stands for it where there is no other.
    pub(super) fn evidence(&mut self, at: Ref, written: TermId) -> Evidence {
        let ty = self.type_of(at).erase(Has::OPEN);
        let origin = self.heap.origin_of(&self.find(at));
        let (term, basis) = origin.map_or((written, Basis::Unification), |it| (it.term, it.basis));
        Evidence { ty, at: self.site.place(term), basis }
    }

    pub(super) fn pattern_of(&mut self, args: &[Ref], detail: Detail) -> Pattern {
        let mut draft =
            Draft { detail, parts: Vec::with_capacity(args.len() + 4), leaves: SmallVec::new() };
        args.iter().for_each(|&arg| self.draft(arg, PATTERN_DEPTH, &mut draft));
        let order = self.order();
        let value = |leaf: &Result<VarId, Value>| {
            let value = leaf.map_or_else(|it| it, |var| self.value_of(Ref::Var(var)));
            let ty = value.ty.erase(Has::OPEN).erase(Has::RIGID).erase(Has::MODULE);
            let ty = match ty.head() {
                _ if value.is_unbound() && !value.marks.has(Marks::RESULT) => {
                    return Value::UNBOUND;
                }
                Head::Range(..) if !detail.integers => order.hierarchy.basics.integer,
                _ => ty,
            };
            let marks = value
                .marks
                .only(Marks::CARRIED)
                .without(Marks::BOUND_ONLY.when(!ty.has(Has::UNION)));
            let marks = marks.when(!ty.is_gradual()) | value.marks.only(Marks::UNBOUND_WAY);
            let value =
                Value { ty, instantiation: value.instantiation.max(Instantiation::Unknown), marks };
            if self.is_strict() { value.unmixed() } else { value }
        };
        Pattern { values: draft.leaves.iter().map(value).collect(), parts: draft.parts }
    }

    /// What the facts of a table hold today is data, and another may be added tomorrow. So only
    /// the kinds of its constants are kept, and the atoms that some type lists.
    pub(super) fn exit_pattern(&mut self, args: &[Ref]) -> Pattern {
        let texts = self.is_specific();
        let pattern = self.pattern_of(args, Detail { texts, integers: true });
        let is_data = self.site.clause.body.is_none() && self.site.clause.vars == 0;
        if is_data { self.as_data(&pattern) } else { pattern }
    }

    pub(super) fn as_data(&self, pattern: &Pattern) -> Pattern {
        let order = self.order();
        let widened = |value: Value| {
            let is_listed = !order.hierarchy.funcs_named(value.ty.head(), 0).is_empty();
            let ty = if is_listed { value.ty } else { order.widen_constants(value.ty) };
            Value { ty, ..value }
        };
        Pattern::of_values(pattern.columns(order).into_iter().map(widened).collect())
    }

    fn draft(&mut self, mut at: Ref, depth: u32, draft: &mut Draft) {
        let longest = if draft.detail.texts { ARGUMENT_LIST } else { SHORT_LIST };
        for length in 0.. {
            let has_room = depth > 0 && draft.parts.len() < PATTERN_SYMBOLS;
            let leaf = match self.find(at).view {
                View::Free(var, _) => Ok(var),
                View::Callable(name, args) if args.len() == 0 => {
                    return draft.parts.push(Part::Functor(name, 0));
                }
                View::Callable(atom::CONS, args)
                    if args.len() == 2 && has_room && length < longest =>
                {
                    draft.parts.push(Part::Functor(atom::CONS, 2));
                    self.draft(self.heap.arg(args, 0), depth - 1, draft);
                    at = self.heap.arg(args, 1);
                    continue;
                }
                View::Callable(name, args)
                    if has_room
                        && args.len() < PATTERN_SYMBOLS
                        && name != atom::CONS
                        && !self.is_hollow(name) =>
                {
                    draft.parts.push(Part::Functor(name, args.len() as u32));
                    return self
                        .heap
                        .refs(args)
                        .into_iter()
                        .for_each(|it| self.draft(it, depth - 1, draft));
                }
                View::Literal(Term::Text(kind, text)) if draft.detail.texts => {
                    return draft.parts.push(Part::Text(kind, Atom::new(text)));
                }
                _ => {
                    self.forget(at);
                    Err(self.value_within(at, 2))
                }
            };
            let known = draft.leaves.iter().position(|it| it.is_ok() && *it == leaf);
            draft.parts.push(Part::Leaf(known.unwrap_or(draft.leaves.len()) as u32));
            return draft.leaves.extend(known.is_none().then_some(leaf));
        }
    }

    /// New terms that are as a pattern says.
    pub(super) fn build(&mut self, pattern: &Pattern) -> Refs {
        let mut leaves: Leaves = SmallVec::from_elem(None, pattern.values.len());
        let starts: SmallVec<[usize; 8]> = pattern.starts().collect();
        starts
            .into_iter()
            .map(|mut at| self.build_term(pattern, &mut at, &mut leaves, None))
            .collect()
    }

    fn build_term(
        &mut self,
        pattern: &Pattern,
        at: &mut usize,
        leaves: &mut Leaves,
        origin: OriginId,
    ) -> Ref {
        *at += 1;
        match pattern.parts[*at - 1] {
            Part::Text(kind, text) => self.heap.build_text(kind, text),
            Part::Leaf(leaf) => {
                let known = leaves[leaf as usize];
                let term =
                    known.unwrap_or_else(|| self.leaf(pattern.values[leaf as usize], origin));
                *leaves[leaf as usize].insert(term)
            }
            Part::Functor(name, arity) => {
                let args: Refs =
                    (0..arity).map(|_| self.build_term(pattern, at, leaves, origin)).collect();
                self.heap.build(name, &args, origin)
            }
        }
    }

    /// Unifies the arguments of a call with what they are on exit. `basis` explains each.
    pub(super) fn meet_exit(
        &mut self,
        args: &[Ref],
        exit: &Pattern,
        basis: impl Fn(usize) -> Basis,
    ) -> Option<Box<Clash>> {
        let mut leaves: Leaves = SmallVec::from_elem(None, exit.values.len());
        let (mut at, mut clash) = (0, None);
        for (index, &arg) in args.iter().enumerate() {
            let term = arg.written().unwrap_or(self.point.goal);
            let origin = Origin { term, basis: basis(index), asked: Ty::UNKNOWN };
            let found = self.meet_term(arg, exit, &mut at, &mut leaves, origin);
            clash = clash.or(found);
        }
        clash
    }

    fn meet_term(
        &mut self,
        term: Ref,
        exit: &Pattern,
        at: &mut usize,
        leaves: &mut Leaves,
        origin: Origin,
    ) -> Option<Box<Clash>> {
        let found = self.find(term);
        match (exit.parts[*at], found.view) {
            (Part::Leaf(leaf), _) if leaves[leaf as usize].is_none() => {
                *at += 1;
                leaves[leaf as usize] = Some(term);
                let value = exit.values[leaf as usize];
                let demand = Demand {
                    value,
                    narrow: value.ty,
                    ..Demand::new(value.ty, origin.basis, Sense::Values)
                };
                if value.is_unbound() {
                    None
                } else {
                    self.narrow(term, origin.term, &demand).clash
                }
            }
            (Part::Functor(name, arity), View::Callable(other, args))
                if name == other && arity as usize == args.len() =>
            {
                *at += 1;
                let is_written = found.holder.is_none();
                let each = self.heap.refs(args).into_iter().map(|arg| {
                    let term = arg.written().filter(|_| is_written).unwrap_or(origin.term);
                    self.meet_term(arg, exit, at, leaves, Origin { term, ..origin })
                });
                each.fold(None, Option::or)
            }
            _ => {
                let explained = self.heap.explain(origin);
                let built = self.build_term(exit, at, leaves, explained);
                self.unify(built, term, origin.term, Sense::Values).clash
            }
        }
    }
}

/// The term that each leaf of a pattern has come to stand for.
type Leaves = SmallVec<[Option<Ref>; 8]>;

fn pruned(ty: Ty, levels: u32) -> Ty {
    match levels {
        _ if ty.size() <= TYPE_SYMBOLS => ty,
        0 => Ty::UNKNOWN,
        _ => Some(ty.map_args(|arg| pruned(arg, levels - 1)))
            .filter(|it| it.size() <= 8 * TYPE_SYMBOLS)
            .unwrap_or(Ty::UNKNOWN),
    }
}

/// The type with nothing known of the arguments of its shapes and dicts.
pub(super) fn hollow(ty: Ty) -> Ty {
    match ty.head() {
        _ if ty.args().is_empty() || ty.size() > 8 * TYPE_SYMBOLS => pruned(ty, 0),
        Head::Functor(name) if name != atom::CONS => ty.map_args(|_| Ty::UNKNOWN),
        Head::Dict(_) => ty.map_args(|_| Ty::UNKNOWN),
        _ => ty.map_args(hollow),
    }
}
