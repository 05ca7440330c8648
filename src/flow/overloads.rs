//! A call takes the most specific overload that its inputs lie within, so that its results have
//! their least types. Where none surely applies, it takes what all that it overlaps allow.

use super::Flow;
use super::constrain::Demand;
use super::store::Value;
use crate::declarations::{Declared, Mode, Signature};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Basis, Disagreement, Evidence, Subject};
use crate::program::Key;
use crate::program::Meta;
use crate::program::walk::{Arg, Call};
use crate::syntax::{Term, TermId};
use crate::types::{Has, Head, Sense, Ty, Types};
use smallvec::SmallVec;

type Candidates<'s> = SmallVec<[&'s Signature; 4]>;

impl Flow<'_> {
    pub(super) fn overloaded(&mut self, call: &Call, declared: &Declared) {
        if let [only] = &declared.signatures[..] {
            self.apply(call, declared, only, true);
            for (&arg, &ty) in call.args.iter().zip(only.erased.args()) {
                if matches!(arg, Arg::Term(term) if !self.site.terms.children(term).is_empty())
                    && self.is_expression(ty)
                {
                    self.least_type(arg, ty);
                }
            }
        } else {
            self.dispatch(call, declared);
        }
    }

    fn dispatch(&mut self, call: &Call, declared: &Declared) {
        let unbound: SmallVec<[bool; 8]> =
            call.args.iter().map(|&arg| self.is_unbound(arg)).collect();
        let actual: Types =
            (0..call.args.len()).map(|index| self.dispatch_type(call, declared, index)).collect();
        let order = self.context.order;
        let overlaps = |it: &&Signature| {
            actual
                .iter()
                .zip(it.erased.args())
                .all(|(&own, &ty)| !order.are_disjoint(own, ty, Sense::Values))
        };
        let most_specific = self.most_specific(declared, &actual, &unbound);
        let mut candidates: Candidates = most_specific.iter().copied().filter(overlaps).collect();
        if most_specific.is_empty() {
            candidates = declared.signatures.iter().filter(overlaps).collect();
        }
        let is_general =
            |it: &Signature| declared.general().is_some_and(|general| std::ptr::eq(general, it));
        match (&candidates[..], declared.general()) {
            ([only], _) => self.apply(call, declared, only, is_general(only)),
            // If the most general fails too, that is the plainer fault.
            ([], Some(general)) if most_specific.is_empty() || !overlaps(&general) => {
                self.apply(call, declared, general, true)
            }
            ([], _) => {
                let misfits = |it: &&Signature| {
                    actual
                        .iter()
                        .zip(it.erased.args())
                        .filter(|&(&own, &ty)| order.are_disjoint(own, ty, Sense::Values))
                        .count()
                };
                let nearest = most_specific
                    .first()
                    .copied()
                    .or(declared.signatures.iter().min_by_key(misfits));
                nearest
                    .into_iter()
                    .for_each(|it| self.apply(call, declared, it, most_specific.is_empty()));
            }
            (_, Some(general)) if most_specific.is_empty() => {
                self.apply(call, declared, general, true)
            }
            ([first, ..], _) => {
                let mut joined = Signature::clone(first);
                joined.erased = self.joined(&candidates, |it| it.erased);
                joined.narrow =
                    self.joined(&candidates, |it| it.narrow.erase(Has::PARAM).erase(Has::MODULE));
                (joined.pattern, joined.scheme.params) = (joined.erased, Box::default());
                self.apply(call, declared, &joined, false);
            }
        }
    }

    fn joined(&self, signatures: &[&Signature], shape: impl Fn(&Signature) -> Ty) -> Ty {
        let shapes = signatures.iter().map(|it| shape(it));
        shapes.reduce(|all, it| self.context.order.join(all, it)).unwrap_or(Ty::UNKNOWN)
    }

    /// The overloads that the inputs surely lie within, without those that ask strictly less of them.
    fn most_specific<'s>(
        &self,
        declared: &'s Declared,
        actual: &[Ty],
        unbound: &[bool],
    ) -> Candidates<'s> {
        let order = self.context.order;
        let inputs = |it: &'s Signature| {
            let is_input = move |&index: &usize| match it.mode(index) {
                _ if declared.meta(index) != Meta::Data => false,
                mode if it.modes.is_empty() => mode == Mode::Any && !unbound[index],
                mode => mode == Mode::In,
            };
            (0..actual.len()).filter(is_input)
        };
        let within = |types: &[Ty], it: &'s Signature| {
            inputs(it).all(|at| order.is_subtype(order.solid(types[at]), it.erased.args()[at]))
        };
        let mut applicable = declared
            .signatures
            .iter()
            .filter(|it| within(actual, it) && inputs(it).next().is_some());
        let Some(first) = applicable.next() else { return Candidates::new() };
        let is_wider =
            |it: &'s Signature| within(first.erased.args(), it) && !within(it.erased.args(), first);
        std::iter::once(first).chain(applicable.filter(|it| !is_wider(it))).collect()
    }

    /// Whether the type is a language of expressions: one with subtypes that share its constructors.
    pub(super) fn is_expression(&self, ty: Ty) -> bool {
        let hierarchy = self.context.order.hierarchy;
        let has_funcs = |ty: Ty| {
            ty.args().is_empty()
                && ty.con().and_then(|con| hierarchy.get(con)).is_some_and(|it| it.funcs.len() > 1)
        };
        has_funcs(ty)
            && ty.con().is_some_and(|con| hierarchy.subtypes(con).any(|edge| has_funcs(edge.sub)))
    }

    /// Reports an operand that is surely of a type that its operator refuses.
    fn check_operands(&mut self, shape: Ty, operands: &[TermId]) {
        let order = self.context.order;
        let Head::Functor(name) = shape.head() else { return };
        let refuses = |it: &&(Ty, Ty)| it.0.is_alike(shape) && order.is_subtype(shape, it.0);
        let Some(&(rejected, wanted)) = self.context.declarations.rejected.iter().find(refuses)
        else {
            return;
        };
        let Some(index) = rejected.args().iter().position(|&it| !order.accepts_all(it)) else {
            return;
        };
        let own = self.evidence(operands[index]);
        let found = Evidence {
            ty: order.hierarchy.basics.float,
            basis: if self.site.terms.var(operands[index]).is_some() {
                own.basis
            } else {
                Basis::Unification
            },
            ..own
        };
        let wanted = Evidence {
            ty: wanted,
            at: self.site.place(operands[index]),
            basis: Basis::Instance(Key::new(name, operands.len())),
        };
        self.note(
            Disagreement::new(Code::NeverSucceeds, Subject::Itself, found, wanted).at(wanted.at),
            false,
        );
    }

    /// The type that an argument is dispatched on. An expression first has to be one.
    fn dispatch_type(&mut self, call: &Call, declared: &Declared, index: usize) -> Ty {
        let arg = call.args[index];
        let general = declared.general().filter(|it| it.mode(index) == Mode::In);
        match general
            .map(|it| (it, it.erased.args()[index]))
            .filter(|&(_, ty)| self.is_expression(ty))
        {
            _ if declared.meta(index) != Meta::Data => Ty::UNKNOWN,
            Some((general, within)) => {
                self.data_argument(call, declared, general, index, true);
                self.least_type(arg, within)
            }
            None => match arg {
                Arg::Term(term) if matches!(self.site.terms.get(term), Term::Integer(_)) => {
                    self.context.literal(self.site.terms.get(term))
                }
                _ => self.type_of(arg),
            },
        }
    }

    /// The least subtype of `within` that a term has, found from its leaves upwards.
    fn least_type(&mut self, arg: Arg, within: Ty) -> Ty {
        let order = self.context.order;
        let mut pending = SmallVec::<[(Arg, bool); 16]>::from_slice(&[(arg, false)]);
        let mut types = SmallVec::<[Ty; 16]>::new();
        while let Some((next, is_ready)) = pending.pop() {
            let written: Option<TermId> =
                if let Value::Term(term, None) = self.value(next) { Some(term) } else { None };
            match written.and_then(|term| self.site.terms.callable(term)) {
                Some((name, args)) if is_ready || args.is_empty() => {
                    let shape = Ty::new(Head::Functor(name), &types[types.len() - args.len()..]);
                    types.truncate(types.len() - args.len());
                    self.check_operands(shape, args);
                    types.push(order.least_result(shape, within));
                }
                Some((_, args)) => {
                    pending.push((next, true));
                    pending.extend(args.iter().rev().map(|&it| (Arg::Term(it), false)));
                }
                None => {
                    let ty = self.type_of(next);
                    types.push(if ty.has(Has::GRADUAL) { within } else { ty });
                }
            }
        }
        types.pop().unwrap_or(within)
    }

    /// What the mode lines of a PlDoc comment allow between them.
    pub(super) fn documented(&mut self, declared: &Declared, goal: TermId, args: &[Arg]) {
        let order = self.context.order;
        let mut candidates: Candidates = declared.signatures.iter().collect();
        if candidates.len() > 1 {
            let actual: Types = args.iter().map(|&arg| self.outline(arg)).collect();
            let overlaps = |it: &Signature| {
                actual
                    .iter()
                    .zip(it.erased.args())
                    .all(|(&own, &ty)| !order.are_disjoint(own, ty, Sense::Values))
            };
            if candidates.iter().any(|it| overlaps(it)) {
                candidates.retain(|it| overlaps(it));
            }
        }
        let shape = self.joined(&candidates, |it| it.erased);
        for (index, (&arg, &ty)) in args.iter().zip(shape.args()).enumerate() {
            let place = candidates[0].place_of(index);
            let result = self.constrain(
                arg,
                goal,
                Demand::new(ty, Basis::Documented(declared.key, place), Sense::Values),
            );
            self.report(result, None);
        }
    }
}
