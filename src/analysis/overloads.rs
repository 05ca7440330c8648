//! A call takes the most specific overload that its inputs lie within, so that its results have
//! their least types. Where none surely applies, it takes what all that it overlaps allow.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::modes::Calling;
use super::signatures::Chosen;
use super::state::View;
use crate::declarations::{Declared, Mode, Signature};
use crate::program::Meta;
use crate::syntax::atom;
use crate::types::{Has, Order, Sense, Ty, Types};
use smallvec::SmallVec;

type Candidates<'s> = SmallVec<[&'s Signature; 4]>;

pub(super) fn overlaps(order: &Order, actual: &[Ty], signature: &Signature) -> bool {
    misfits(order, actual, signature) == 0
}

fn misfits(order: &Order, actual: &[Ty], signature: &Signature) -> usize {
    let pairs = actual.iter().zip(signature.erased.args());
    pairs.filter(|&(&own, &ty)| order.are_disjoint(own, ty, Sense::Values)).count()
}

impl<'a> Interpreter<'a> {
    pub(super) fn overloaded(&mut self, call: Invocation, declared: &'a Declared) {
        let Some(calling) = self.calling(call, declared) else {
            return call.args.iter().for_each(|&arg| self.forget(arg));
        };
        let chosen = match &declared.signatures[..] {
            [only] => Chosen::new(declared, only, true),
            _ => match self.dispatch(call, declared, &calling) {
                Some(chosen) => chosen,
                None => return call.args.iter().for_each(|&arg| self.forget(arg)),
            },
        };
        self.apply(call, chosen, calling);
    }

    /// `None` if an expression among the arguments is at fault.
    fn dispatch(
        &mut self,
        call: Invocation,
        declared: &'a Declared,
        calling: &Calling,
    ) -> Option<Chosen<'a>> {
        let order = self.order();
        let unbound: SmallVec<[bool; 8]> =
            call.args.iter().map(|&arg| self.is_unbound(arg)).collect();
        let actual: Types = (0..call.args.len())
            .map(|index| self.dispatch_type(call, declared, calling, index))
            .collect::<Option<_>>()?;
        let fits = |it: &&Signature| overlaps(order, &actual, it);
        let most_specific = most_specific(order, declared, &actual, &unbound);
        let mut candidates: Candidates = most_specific.iter().copied().filter(fits).collect();
        if most_specific.is_empty() {
            candidates = declared.signatures.iter().filter(fits).collect();
        }
        let is_general =
            |it: &Signature| declared.general().is_some_and(|general| std::ptr::eq(general, it));
        Some(match (&candidates[..], declared.general()) {
            (&[only], _) => Chosen::new(declared, only, is_general(only)),
            // If the most general fails too, that is the plainer fault.
            ([], Some(general)) if most_specific.is_empty() || !fits(&general) => {
                Chosen::new(declared, general, true)
            }
            ([], _) => {
                let nearest =
                    declared.signatures.iter().min_by_key(|it| misfits(order, &actual, it));
                Chosen::new(
                    declared,
                    most_specific.first().copied().or(nearest)?,
                    most_specific.is_empty(),
                )
            }
            (_, Some(general)) if most_specific.is_empty() => Chosen::new(declared, general, true),
            (&[first, ..], _) => {
                let joined = |shape: fn(&Signature) -> Ty| {
                    candidates.iter().fold(Ty::NEVER, |all, it| order.join(all, shape(it)))
                };
                let (erased, narrow) = (
                    joined(|it| it.erased),
                    joined(|it| it.narrow.erase(Has::PARAM).erase(Has::MODULE)),
                );
                Chosen { erased, narrow, is_generic: false, ..Chosen::new(declared, first, false) }
            }
        })
    }

    /// The type that an argument is dispatched on. An expression first has to be one.
    fn dispatch_type(
        &mut self,
        call: Invocation,
        declared: &'a Declared,
        calling: &Calling,
        index: usize,
    ) -> Option<Ty> {
        let arg = call.args[index];
        let general = declared.general().filter(|it| it.mode(index) == Mode::In);
        match general
            .map(|it| (it, it.erased.args()[index]))
            .filter(|&(_, ty)| self.is_expression(ty))
        {
            _ if declared.meta(index) != Meta::Data => Some(Ty::UNKNOWN),
            Some((general, within)) => {
                let demand = self.argument_demand(
                    &Chosen::new(declared, general, true),
                    calling,
                    index,
                    within,
                );
                let clash = self.narrow(arg, self.point.goal, &demand).clash;
                let fits = clash.is_none();
                self.suffer(clash);
                fits.then(|| self.least_type(arg, within))
            }
            None => {
                if let View::Callable(atom::COLON, parts) = self.find(arg).view
                    && parts.len() == 2
                {
                    let parts: Types =
                        self.heap.refs(parts).into_iter().map(|it| self.type_of(it)).collect();
                    let qualified = Ty::shape(atom::COLON, &parts);
                    if declared
                        .signatures
                        .iter()
                        .any(|it| it.erased.args()[index].members().contains(&qualified))
                    {
                        return Some(qualified);
                    }
                }
                // An overload that rests on a doubtful type must not be taken for certain.
                let value = self.value_of(arg);
                Some(if value.marks.has(super::Marks::DOCUMENTED) { Ty::UNKNOWN } else { value.ty })
            }
        }
    }
}

/// The overloads that the inputs surely lie within, without those that ask strictly less of them.
fn most_specific<'s>(
    order: &Order,
    declared: &'s Declared,
    actual: &[Ty],
    unbound: &[bool],
) -> Candidates<'s> {
    let inputs = |it: &'s Signature| {
        let is_input = move |&index: &usize| match it.mode(index) {
            _ if declared.meta(index) != Meta::Data => false,
            mode if !it.has_modes() => mode == Mode::Any && !unbound[index],
            mode => mode == Mode::In,
        };
        (0..actual.len()).filter(is_input)
    };
    let within = |types: &[Ty], it: &'s Signature| {
        inputs(it).all(|at| order.is_subtype(order.solid(types[at]), it.erased.args()[at]))
    };
    let mut applicable =
        declared.signatures.iter().filter(|it| within(actual, it) && inputs(it).next().is_some());
    let Some(first) = applicable.next() else { return Candidates::new() };
    let is_wider =
        |it: &'s Signature| within(first.erased.args(), it) && !within(it.erased.args(), first);
    std::iter::once(first).chain(applicable.filter(|it| !is_wider(it))).collect()
}
