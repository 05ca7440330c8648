//! What a test tells apart.

use super::{Order, Sense, Ty};

/// A set of terms: those of a type, or all the others.
#[derive(Clone, Copy)]
pub(crate) enum Values {
    Within(Ty),
    Outside(Ty),
}

impl Values {
    pub fn complement(self) -> Values {
        match self {
            Values::Within(ty) => Values::Outside(ty),
            Values::Outside(ty) => Values::Within(ty),
        }
    }

    /// What is left of `ty` without these terms.
    pub fn removed_from(self, order: &Order, ty: Ty) -> Ty {
        match self {
            Values::Within(removed) => order.subtract(ty, removed),
            Values::Outside(kept) if order.is_subtype(ty, kept) => ty,
            // What the terms of an abstract type look like is not known.
            Values::Outside(_) if order.is_abstract(ty) => Ty::NEVER,
            Values::Outside(kept) => order.meet(ty, kept, Sense::Values),
        }
    }
}
