//! A call of one signature, at its least instance. The types that the arguments have at each
//! parameter are gathered first; then closures are run on them; then the other arguments are
//! narrowed to what the parameter has turned out to be.

use super::Flow;
use super::branches::Liveness;
use super::constrain::Demand;
use super::store::{Cell, Reason, Value};
use crate::declarations::{Authority, Declared, Mode, ModeLine, Role, Signature};
use crate::diagnostics::problem::Basis;
use crate::program::Meta;
use crate::program::walk::{self, Arg, Args, Call, Walk};
use crate::syntax::{Term, TermId};
use crate::types::{Has, Head, Sense, Ty, Types, Variance};
use smallvec::SmallVec;

/// Past this many, the uses in one argument are joined.
const SEPARATE_USES: usize = 24;

/// Bindings may be cyclic, so past this many a bound variable counts by its type.
const FOLLOWED_BINDINGS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Constant,
    /// A variable whose types on the ways that lead here are uses of their own.
    Ways,
    Other,
}

/// The type that part of an argument has where the signature has a parameter.
#[derive(Clone, Copy)]
pub(super) struct Use {
    pub param: usize,
    pub arg: usize,
    pub ty: Ty,
    pub term: TermId,
    pub source: Source,
    /// The place in a closure argument that it was read from.
    pub closure: Option<usize>,
}

pub(super) type Uses = SmallVec<[Use; 6]>;

impl Flow<'_> {
    /// `is_declared`: no other overload would accept more.
    pub(super) fn apply(
        &mut self,
        call: &Call,
        declared: &Declared,
        signature: &Signature,
        is_declared: bool,
    ) {
        let is_generic = signature.scheme.params.iter().any(|it| it.occurrences > 1);
        if !is_generic && !declared.runs_goals() {
            let indices = 0..call.args.len();
            return indices.for_each(|index| {
                self.data_argument(call, declared, signature, index, is_declared)
            });
        }
        self.apply_instance(call, declared, signature, is_declared, is_generic);
    }

    fn apply_instance(
        &mut self,
        call: &Call,
        declared: &Declared,
        signature: &Signature,
        is_declared: bool,
        is_generic: bool,
    ) {
        let mut uses = Uses::new();
        let mut from_doc = false;
        let mut visit = |it: &mut Self, index: usize, is_planned: bool| {
            if declared.meta(index) == Meta::Data {
                if is_generic {
                    it.read_doc = false;
                    it.gather(
                        call.args[index],
                        signature.pattern.args()[index],
                        index,
                        call.term,
                        &mut uses,
                    );
                    from_doc |= it.read_doc;
                }
                it.data_argument(call, declared, signature, index, is_declared);
            } else if is_planned {
                it.run(call, declared, index, &[]);
            } else {
                it.closure(call, declared, signature, index, &mut uses);
            }
        };
        if let Some(plan) = &declared.behaviour().plan {
            plan.run(self, &mut |it, index| {
                visit(
                    it,
                    index,
                    declared.meta(index) == Meta::Grammar || declared.meta(index) == Meta::Goal(0),
                )
            });
        }
        declared.each_unplanned(call.args.len(), |index| visit(self, index, false));
        if is_generic
            && !self.reported
            && !(self.strict && self.report_mixed(call, signature, &uses, from_doc))
        {
            self.narrow_to_instance(call, declared, signature, &uses, from_doc);
        }
    }

    pub(super) fn data_argument(
        &mut self,
        call: &Call,
        declared: &Declared,
        signature: &Signature,
        index: usize,
        is_declared: bool,
    ) {
        if !self.is_settled(self.value(call.args[index]), signature.erased.args()[index]) {
            self.narrow_argument(call, declared, signature, index, is_declared);
        }
    }

    fn narrow_argument(
        &mut self,
        call: &Call,
        declared: &Declared,
        signature: &Signature,
        index: usize,
        is_declared: bool,
    ) {
        let ty = signature.erased.args()[index];
        if self.lies_within(call.args[index], ty) {
            return;
        }
        let basis = Basis::Argument(declared.key, signature.place_of(index));
        let narrow = match signature.narrow.args()[index] {
            same if same == ty => ty,
            // Only an unbound variable can take a container with nothing in it yet.
            same if same == signature.scheme.args()[index]
                && !(self.strict && self.is_unbound(call.args[index])) =>
            {
                ty
            }
            narrow => {
                let unbound = if self.strict { Ty::OPEN } else { Ty::UNKNOWN };
                let values: Types =
                    signature.scheme.params.iter().map(|it| it.bound.unwrap_or(unbound)).collect();
                narrow.substitute(&values).erase(Has::MODULE)
            }
        };
        let demand = Demand {
            narrow,
            is_declared,
            input: signature.mode(index) == Mode::In,
            ..Demand::new(ty, basis, self.sense())
        };
        let result = self.constrain_argument(call.args[index], call.term, demand);
        self.report(result, Some((call, signature.erased)));
    }

    /// Runs a goal argument with more arguments.
    fn run(&mut self, call: &Call, declared: &Declared, index: usize, extra: &[Arg]) {
        let Arg::Term(goal) = call.args[index] else { return self.touch(call.args[index]) };
        let called = std::mem::replace(&mut self.site.called, true);
        if declared.meta(index) == Meta::Grammar {
            let state = |role| declared.role(role).map_or(Arg::Unknown, |at| call.args[at]);
            walk::grammar_body(self, goal, [state(Role::Input), state(Role::Rest)]);
        } else {
            walk::goal(self, goal, extra);
        }
        self.site.called = called;
    }

    /// Runs a closure on what the other arguments give its parameters, and notes what comes back.
    fn closure(
        &mut self,
        call: &Call,
        declared: &Declared,
        signature: &Signature,
        index: usize,
        uses: &mut Uses,
    ) {
        let order = self.context.order;
        let patterns = match declared.meta(index) {
            Meta::Goal(1..) => order.expand(signature.pattern.args()[index]).args(),
            _ => &[],
        };
        let line = signature.modes.first();
        let mut extra = Args::new();
        for (place, &pattern) in patterns.iter().enumerate() {
            let is_output = line.and_then(|it| it.in_closure(index, place)) == Some(Mode::Out);
            // An accumulator is whatever the closure made it last time round.
            let ty = pattern.replace(Has::VAR, &mut |part| {
                let param = part.as_var()?;
                let is_repeated = patterns.iter().filter(|it| mentions(**it, param)).count() > 1;
                Some(if is_output || is_repeated {
                    Ty::UNKNOWN
                } else {
                    self.given(param, line, uses)
                })
            });
            let source = uses
                .iter()
                .find(|it| mentions(pattern, it.param) && !it.ty.is_gradual())
                .map_or(call.term, |it| it.term);
            let why = self.store.explain(Reason {
                term: source,
                basis: Basis::Instance(declared.key),
                asked: ty,
                is_declared: false,
            });
            let ty = if ty == Ty::OPEN && !self.strict || ty == order.hierarchy.basics.term {
                Ty::UNKNOWN
            } else {
                ty
            };
            extra.push(Arg::Slot(self.store.add(Cell { why, doc: self.read_doc, ..Cell::of(ty) })));
        }
        let term = if let Arg::Term(term) = call.args[index] { term } else { call.term };
        let findings = self.findings.len();
        self.apart(|it| {
            it.run(call, declared, index, &extra);
            let is_sound = it.liveness == Liveness::Live && it.findings.len() == findings;
            for (place, (&pattern, &slot)) in patterns.iter().zip(&extra).enumerate() {
                let ty = if is_sound { it.type_of(slot).erase(Has::OPEN) } else { Ty::UNKNOWN };
                it.extract(pattern, ty, &mut |param, ty| {
                    uses.push(Use {
                        param,
                        arg: index,
                        ty,
                        term,
                        source: Source::Other,
                        closure: Some(place),
                    })
                });
            }
        });
        self.reported |= self.findings.len() > findings && !patterns.is_empty();
        self.touch(call.args[index]);
    }

    /// All that the data arguments hand to a closure at a parameter.
    fn given(&self, param: usize, line: Option<&ModeLine>, uses: &Uses) -> Ty {
        let is_output = |arg: usize| line.is_some_and(|it| it.args[arg] == Mode::Out);
        let given = uses
            .iter()
            .filter(|it| it.param == param && it.closure.is_none() && !is_output(it.arg));
        self.join_uses(given, self.strict)
    }

    fn join_uses<'u>(&self, uses: impl Iterator<Item = &'u Use>, open_is_nothing: bool) -> Ty {
        let types = uses.map(|it| if open_is_nothing { it.ty } else { it.ty.erase(Has::OPEN) });
        types.reduce(|all, ty| self.context.order.join_instance(all, ty)).unwrap_or(Ty::OPEN)
    }

    fn narrow_to_instance(
        &mut self,
        call: &Call,
        declared: &Declared,
        signature: &Signature,
        uses: &Uses,
        doc: bool,
    ) {
        let lines =
            signature.modes.iter().map(Some).chain(signature.modes.is_empty().then_some(None));
        for line in lines {
            let value = |param| self.value_of(param, declared, signature, line, uses);
            let values: Types = (0..signature.scheme.params.len()).map(value).collect();
            if values.iter().all(|it| it.is_gradual()) {
                continue;
            }
            for (index, &pattern) in signature.narrow.args().iter().enumerate() {
                let is_source = line.is_some_and(|it| it.args[index] == Mode::In);
                if !pattern.has(Has::PARAM)
                    || is_source
                    || declared.meta(index) != Meta::Data
                    || declared.plans(index)
                {
                    continue;
                }
                let ty = signature.scheme.args()[index].substitute(&values).erase(Has::MODULE);
                if self.is_settled(self.value(call.args[index]), ty) {
                    continue;
                }
                let source = uses.iter().find(|it| {
                    it.arg != index
                        && mentions(signature.pattern.args()[index], it.param)
                        && !it.ty.is_gradual()
                });
                let demand = Demand {
                    from: source.map(|it| it.term),
                    doc,
                    ..Demand::new(ty, Basis::Instance(declared.key), Sense::Values)
                };
                let result = self.constrain(call.args[index], call.term, demand);
                self.report(result, None);
            }
        }
    }

    /// What a parameter comes to under one mode line: what came in at its `+` arguments and what a
    /// closure gave. With no such source it is the least type of all its uses, if types are declared.
    fn value_of(
        &self,
        param: usize,
        declared: &Declared,
        signature: &Signature,
        line: Option<&ModeLine>,
        uses: &Uses,
    ) -> Ty {
        let own = || uses.iter().filter(move |it| it.param == param);
        let closure_mode =
            |it: &Use| it.closure.map(|place| line.and_then(|line| line.in_closure(it.arg, place)));
        if let Some(all) = own().find(|it| closure_mode(it) == Some(Some(Mode::Any))) {
            return all.ty;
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
            self.join_uses(own().filter(is_source), self.strict)
        } else if self.strict || declared.authority != Authority::Prelude {
            self.join_uses(own(), true)
        } else {
            Ty::UNKNOWN
        };
        if self.strict { value } else { value.erase(Has::OPEN) }
    }

    /// Notes the type that an argument has at each `Var` of `pattern`.
    pub(super) fn gather(
        &mut self,
        arg: Arg,
        pattern: Ty,
        index: usize,
        goal: TermId,
        uses: &mut Uses,
    ) {
        let order = self.context.order;
        let (first, mut followed) = (uses.len(), 0);
        let at = if let Arg::Term(term) = arg { term } else { goal };
        let mut pending = SmallVec::<[(Arg, Ty, TermId, bool); 4]>::new();
        let mut whole = Some((arg, pattern, at, true));
        while let Some((arg, pattern, term, is_written)) = whole.take().or_else(|| pending.pop()) {
            if !pattern.has(Has::VAR) || !self.step() {
                continue;
            }
            let value = self.value(arg);
            if let Value::Term(compound, cell) = value
                && let Term::Compound(name, args @ [_, ..]) = self.site.terms.get(compound)
                && pattern.as_var().is_none()
                && let &[row] =
                    order.project(Head::Functor(name), args.len(), pattern).shapes.members()
                && (cell.is_none() || followed < FOLLOWED_BINDINGS)
            {
                followed += usize::from(cell.is_some());
                let is_written = is_written && cell.is_none();
                let each = args.iter().zip(row.args()).rev();
                pending.extend(each.map(|(&arg, &ty)| {
                    (Arg::Term(arg), ty, if is_written { arg } else { term }, is_written)
                }));
                continue;
            }
            let ways = if let Value::Free(cell) = value { self.store.get(cell).ways } else { None };
            if let Some((param, ways)) = pattern.as_var().zip(ways) {
                let each = self.store.ways[ways as usize].iter();
                uses.extend(each.map(|way| Use {
                    param,
                    arg: index,
                    ty: way.ty,
                    term,
                    source: Source::Other,
                    closure: None,
                }));
            }
            let ty = self.type_of(arg);
            let source = match value {
                Value::Term(it, _) if self.site.terms.children(it).is_empty() => Source::Constant,
                _ if ways.is_some() => Source::Ways,
                _ => Source::Other,
            };
            self.extract(pattern, ty, &mut |param, ty| {
                let is_full = uses.len() - first >= SEPARATE_USES;
                let merges = |it: &&mut Use| it.param == param && (it.ty == ty || is_full);
                match uses[first..].iter_mut().find(merges) {
                    Some(earlier) => earlier.ty = order.join_instance(earlier.ty, ty),
                    None => uses.push(Use { param, arg: index, ty, term, source, closure: None }),
                }
            });
        }
    }

    /// Matches a type against a pattern, and gives what stands at each of its `Var`s.
    pub(super) fn extract(&self, pattern: Ty, actual: Ty, each: &mut dyn FnMut(usize, Ty)) {
        self.extract_within(pattern, actual, 8, each);
    }

    fn extract_within(&self, pattern: Ty, actual: Ty, depth: u32, each: &mut dyn FnMut(usize, Ty)) {
        let order = self.context.order;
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
            return self.extract_arguments(pattern, actual, depth, each);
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
            let Some(own) = own else {
                if !order.are_disjoint(member, pattern.erase(Has::VAR), Sense::Values) {
                    self.extract_within(pattern, Ty::UNKNOWN, 0, each);
                }
                continue;
            };
            for &row in rows.members() {
                self.extract_arguments(row, own, depth, each);
            }
        }
    }

    fn extract_arguments(&self, row: Ty, own: Ty, depth: u32, each: &mut dyn FnMut(usize, Ty)) {
        for (index, (&inner, &ty)) in row.args().iter().zip(own.args()).enumerate() {
            let variance = self.context.order.hierarchy.variance(row.head(), index);
            let ty = if variance == Variance::Contra { Ty::UNKNOWN } else { ty };
            match inner.as_var() {
                Some(param) => each(param, ty),
                None => self.extract_within(inner, ty, depth - 1, each),
            }
        }
    }
}

fn mentions(pattern: Ty, param: usize) -> bool {
    pattern.as_var() == Some(param)
        || pattern.has(Has::VAR) && pattern.args().iter().any(|&arg| mentions(arg, param))
}
