//! Overloads among themselves: which is more specific, and where the choice is ambiguous
//! (section 7 of Leontiev, Özsu and Szafron).

use super::Builder;
use super::signature::{Authority, Declared, Mode, Signature};
use crate::diagnostics::problem::{Fault, Problem};
use crate::program::{Key, Meta};
use crate::source::Place;
use crate::types::{Has, Head, Order, Sense, Ty, Types};
use rustc_hash::FxHashMap;

/// More overloads of one symbol are not compared in pairs.
const COMPARED: usize = 256;

/// Whether every call that fits the first shape fits the second.
fn is_as_specific(order: &Order, specific: Ty, general: Ty) -> bool {
    let within = |(&narrow, &wide): (&Ty, &Ty)| {
        narrow == wide || order.is_subtype(order.solid(narrow), wide)
    };
    specific.args().iter().zip(general.args()).all(within)
}

impl Declared {
    /// Puts the overloads in order, and notes which arguments are goals in all of them.
    pub(super) fn settle(&mut self, order: &Order) {
        if (2..=COMPARED).contains(&self.signatures.len()) {
            let shapes: Types = self.signatures.iter().map(|it| it.erased).collect();
            let covered =
                |shape| shapes.iter().filter(|&&other| is_as_specific(order, other, shape)).count();
            self.signatures.sort_by_cached_key(|it| covered(it.erased));
            // A parameter that is used twice asks more than its erased shape shows, unless it can be `term`.
            self.has_general = self.signatures.last().is_some_and(|last| {
                let params = &last.scheme.params;
                let may_be_top = order.hierarchy.has_top
                    && !last.scheme.shape.has(Has::MODULE)
                    && params.iter().all(|it| it.covariant);
                covered(last.erased) == shapes.len() && (may_be_top || params.is_empty())
            });
        } else {
            self.has_general = self.signatures.len() == 1;
        }
        let meta = |arg: usize| {
            let mut metas = self.signatures.iter().map(|it| Meta::of(order, it.scheme.args()[arg]));
            metas.next().filter(|&first| metas.all(|meta| meta == first)).unwrap_or(Meta::Data)
        };
        let arity = 0..self.key.arity as usize;
        let has_goals = self.authority != Authority::Documented
            && arity.clone().any(|arg| meta(arg) != Meta::Data);
        self.behaviour.metas = if has_goals { arity.map(meta).collect() } else { Vec::new() };
    }
}

/// The shape that a call is dispatched on: outputs have no part in the choice.
fn dispatched(declared: &Declared, signature: &Signature) -> (Ty, Place) {
    let is_output = |at| declared.signatures.iter().all(|it| it.mode(at) == Mode::Out);
    let args = signature.erased.args().iter().enumerate();
    let inputs: Types =
        args.map(|(at, &ty)| if is_output(at) { Ty::UNKNOWN } else { ty }).collect();
    (signature.erased.with_args(&inputs), signature.place)
}

fn ambiguities(order: &Order, key: Key, overloads: &[(Ty, Place)], problems: &mut Vec<Problem>) {
    for (index, &(one, place)) in overloads.iter().enumerate().take(COMPARED) {
        let ambiguous = |&(other, earlier): &(Ty, Place)| {
            let overlap = order.meet(one, other, Sense::Nominal);
            if overlap == Ty::NEVER
                || is_as_specific(order, one, other)
                || is_as_specific(order, other, one)
            {
                return None;
            }
            let settles = |third: &Ty| {
                is_as_specific(order, *third, one) && is_as_specific(order, *third, other)
            };
            let thirds = Ty::union(overloads.iter().map(|it| it.0).filter(settles));
            let (place, other) = (place.max(earlier), place.min(earlier));
            (!order.is_subtype(overlap, thirds))
                .then(|| Fault::AmbiguousOverload { key, overlap, other }.at(place))
        };
        problems.extend(overloads[..index].iter().find_map(ambiguous));
    }
}

impl Builder<'_> {
    pub(super) fn ambiguous_overloads(&self, order: &Order) -> Vec<Problem> {
        let mut problems = Vec::new();
        let is_reported = |place: Place| self.reported[place.file as usize];
        let all = self.out.declared.iter().filter_map(Option::as_deref);
        for declared in all.filter(|it| it.signatures.len() > 1) {
            if declared.authority != Authority::Documented
                && is_reported(declared.signatures[0].place)
            {
                let overloads: Vec<_> =
                    declared.signatures.iter().map(|it| dispatched(declared, it)).collect();
                ambiguities(order, declared.key, &overloads, &mut problems);
            }
        }
        // A constructor of unrelated types is a literal that fits each, and needs no choice.
        let hierarchy = order.hierarchy;
        let funcs = self.func_declarations.iter().map(|&id| hierarchy.func(id));
        let mut groups = FxHashMap::<_, Vec<(Ty, Place)>>::default();
        for func in funcs.filter(|it| is_reported(it.place) && !it.scheme.args().is_empty()) {
            if let Head::Functor(name) = func.scheme.shape.head() {
                let key = Key::new(name, func.scheme.args().len());
                groups
                    .entry((key, func.place.file))
                    .or_default()
                    .push((func.scheme.erased(), func.place));
            }
        }
        groups
            .iter()
            .for_each(|(&(key, _), overloads)| ambiguities(order, key, overloads, &mut problems));
        problems
    }
}
