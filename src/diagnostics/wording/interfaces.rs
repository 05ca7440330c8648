//! A promise of a signature or of an old release that is not kept, with both sides shown.

use super::{Draft, Wording, shortened};
use crate::declarations::{Determinism, Mode};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Breach, Item, Promiser};
use crate::source::Place;
use crate::syntax::write_atom;

impl Wording<'_> {
    pub(super) fn breach(&self, breach: &Breach, place: Place) -> Draft<'_> {
        let (promiser, promises) = match breach.promiser {
            Promiser::Signature(name) => {
                (format!("the signature `{}`", write_atom(name)), "the signature asks for this")
            }
            Promiser::OldRelease => ("the old release".to_owned(), "the old release has this"),
        };
        let side = |place| format!("`{}`", shortened(self.text(place), 80));
        let message = match &breach.item {
            Item::MissingType(key) => format!("the type {key} of {promiser} is missing"),
            Item::DifferentType { key, promised, given } => {
                format!("the type {key} is `{given}`, but `{promised}` in {promiser}")
            }
            Item::MissingPredicate(key) => {
                format!("the predicate {key} of {promiser} is not exported")
            }
            Item::MissingConstructor(key, con) => format!(
                "the type `{}` no longer has the constructor {key} at its old type",
                write_atom(con.name)
            ),
            Item::MissingSubtype(sub, sup) => format!("`{sub}` is no longer a subtype of `{sup}`"),
            Item::NoLongerSealed(con) => {
                format!("the type `{}` is no longer sealed", write_atom(con.name))
            }
            Item::NarrowPredicate(key)
                if self.text(breach.given.unwrap_or(place)) == self.text(breach.promised) =>
            {
                format!("{key} does not accept every call that it does in {promiser}")
            }
            Item::NarrowPredicate(_) => {
                format!(
                    "{} is less general than {} in {promiser}",
                    side(breach.given.unwrap_or(place)),
                    side(breach.promised)
                )
            }
            Item::WiderResult(key) => {
                format!("{key} may give a result that it does not in {promiser}")
            }
            Item::DifferentMode { key, index, was: Mode::Out, .. } => {
                format!("{key} no longer promises to bind its argument {}", index + 1)
            }
            Item::DifferentMode { key, index, .. } => {
                format!(
                    "{key} needs its argument {} bound, which it does not in {promiser}",
                    index + 1
                )
            }
            Item::LessCertain(key, was) => {
                let promise = match was {
                    Determinism::Det => "exactly one answer",
                    Determinism::Semidet => "at most one answer",
                    Determinism::Multi | Determinism::Nondet => "at least one answer",
                };
                format!("{key} no longer promises {promise}")
            }
            Item::DroppedDeclaration(key) => {
                format!("{key} is declared in {promiser}, but no longer")
            }
            Item::MissingFile(name) => {
                format!("the module `{}` of {promiser} is missing", name.display())
            }
            Item::WiderField(key, con) => format!(
                "the constructor {key} of `{}` may hold terms that it cannot in {promiser}",
                write_atom(con.name)
            ),
            Item::NewConstructor(key, con) => format!(
                "the type `{}` has a new constructor {key}, which clients have no clause for",
                write_atom(con.name)
            ),
            Item::NowOpaque(con) => format!(
                "the type `{}` is opaque, but clients of {promiser} can see inside it",
                write_atom(con.name)
            ),
            Item::DifferentParameters(con) => format!(
                "a parameter of `{}` has another variance or a tighter bound than in {promiser}",
                write_atom(con.name)
            ),
            Item::DifferentSignature(name) => {
                format!("the signature `{}` is not as it is in {promiser}", write_atom(*name))
            }
            Item::NoLongerImplements(name) => {
                format!("the module no longer matches the signature `{}`", write_atom(*name))
            }
            Item::Hidden(key) => {
                format!("{key} is not in {promiser}, which is all that importers see of its module")
            }
            Item::NotInSignature(key) => format!("{promiser} has no predicate {key}"),
        };
        // Whether these break a client depends on what it took for granted.
        let may_be_harmless = matches!(
            breach.item,
            Item::NewConstructor(..) | Item::DifferentMode { was_silent: true, .. }
        );
        let draft = self.draft(Code::SignatureMismatch, place, message).warning_if(may_be_harmless);
        match (&breach.item, breach.given) {
            (Item::Hidden(_), _) => {
                draft.label(breach.promised, "the module takes on the signature here")
            }
            (Item::NotInSignature(_), _) => {
                draft.label(breach.promised, "the signature starts here")
            }
            (_, Some(given)) => {
                draft.label(breach.promised, promises).label(given, "this is what there is")
            }
            (_, None) => draft.label(breach.promised, promises),
        }
    }
}
