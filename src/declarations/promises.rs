//! Whether a predicate's new declaration keeps what its old one promised: the calls that it takes,
//! the results that it gives, their modes and their number.

use super::conformance::{OutOfWork, constants, serves};
use super::{Declared, Determinism, Mode, Signature};
use crate::diagnostics::problem::Item;
use crate::source::Place;
use crate::types::{Order, Ty};

/// One way to call one overload.
struct Usage<'d> {
    signature: &'d Signature,
    place: Place,
    modes: Vec<Mode>,
    determinism: Determinism,
}

fn usages(declared: &Declared) -> Vec<Usage<'_>> {
    let mut all = Vec::new();
    for signature in &declared.signatures {
        all.extend(signature.modes.iter().map(|line| Usage {
            signature,
            place: line.place,
            modes: line.args.to_vec(),
            determinism: line.determinism.map_or(Determinism::Nondet, |it| it.0),
        }));
        all.extend(signature.modes.is_empty().then(|| Usage {
            signature,
            place: signature.place,
            modes: vec![Mode::Any; declared.key.arity as usize],
            determinism: Determinism::Nondet,
        }));
    }
    all
}

fn is_as_certain(new: Determinism, old: Determinism) -> bool {
    new == old || new == Determinism::Det || old == Determinism::Nondet
}

/// A promise that is not kept, with the old head that made it and the nearest new one.
pub(super) struct Broken {
    pub promised: Place,
    pub given: Place,
    pub item: Item,
}

/// `renamed` puts an old type in the names of the new release.
pub(super) fn broken(
    order: &Order,
    [old, new]: [&Declared; 2],
    renamed: impl Fn(Ty) -> Ty,
) -> Result<Vec<Broken>, OutOfWork> {
    let (offers, mut found) = (usages(new), Vec::new());
    for promise in usages(old) {
        let shape = promise.signature.scheme.shape;
        let wanted = renamed(shape.substitute(&constants(promise.signature)));
        let mut faults = Vec::new();
        for offer in &offers {
            faults.push((fault(order, &promise, wanted, offer)?, offer.place));
        }
        let nearest = faults.into_iter().max_by_key(|it| it.0);
        let key = old.key;
        let (item, given) = match nearest {
            Some((Fault::Input, given)) => (Item::NarrowPredicate(key), given),
            Some((Fault::Mode(index), given)) => {
                let was_silent = !promise.signature.has_modes();
                (Item::DifferentMode { key, index, was: promise.modes[index], was_silent }, given)
            }
            Some((Fault::Result, given)) => (Item::WiderResult(key), given),
            Some((Fault::Answers, given)) => (Item::LessCertain(key, promise.determinism), given),
            Some((Fault::None, _)) | None => continue,
        };
        found.push(Broken { promised: promise.place, given, item });
    }
    Ok(found)
}

/// Where an offer falls short of a promise. One that comes later here is nearer to keeping it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    Input,
    Mode(usize),
    Result,
    Answers,
    None,
}

fn fault(order: &Order, promise: &Usage, wanted: Ty, offer: &Usage) -> Result<Fault, OutOfWork> {
    let is_result = |index: usize| promise.modes[index] == Mode::Out;
    let mut index = 0..;
    let inputs =
        wanted.map_args(|ty| if index.next().is_some_and(is_result) { Ty::UNKNOWN } else { ty });
    let is_weaker =
        |(&old, &new): (&Mode, &Mode)| old != new && (old == Mode::Out || new == Mode::In);
    Ok(if !serves(order, offer.signature, inputs, |_| false)? {
        Fault::Input
    } else if let Some(index) = promise.modes.iter().zip(&offer.modes).position(is_weaker) {
        Fault::Mode(index)
    } else if !serves(order, offer.signature, wanted, is_result)? {
        Fault::Result
    } else if !is_as_certain(offer.determinism, promise.determinism) {
        Fault::Answers
    } else {
        Fault::None
    })
}
