//! Dict types. The keys are part of the head and the arguments are the types of their values, so
//! code that goes through a type's arguments needs to know nothing of dicts.

use super::{Head, Order, Ty, Types};
use crate::syntax::{Atom, atom};

/// The keys of a dict type, in the order of their text. An integer key is the atom of its digits.
/// They are kept as the type of a term, which makes them one interned word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Keys(pub(super) Ty);

impl Keys {
    const CLOSED: Atom = atom::NIL;
    const OPEN: Atom = atom::BAR;

    /// Whether the dict has no keys but these.
    pub fn is_closed(self) -> bool {
        self.0.head() == Head::Functor(Self::CLOSED)
    }

    pub fn is_empty(self) -> bool {
        self.0.args().is_empty()
    }

    pub fn iter(self) -> impl Iterator<Item = Atom> {
        self.0.args().iter().map(|&key| name_of(key))
    }

    pub fn has(self, key: Atom) -> bool {
        self.position(key).is_some()
    }

    fn position(self, key: Atom) -> Option<usize> {
        self.0.args().binary_search_by_key(&key.text(), |&it| name_of(it).text()).ok()
    }
}

fn name_of(key: Ty) -> Atom {
    if let Head::Functor(name) = key.head() { name } else { atom::NIL }
}

impl Ty {
    /// The dicts that have these keys and, if `closed`, no others. Of two fields with one key,
    /// the first counts.
    pub fn dict(fields: impl IntoIterator<Item = (Atom, Ty)>, closed: bool) -> Ty {
        let mut fields: Vec<_> = fields.into_iter().collect();
        fields.sort_by_key(|field| field.0.text());
        fields.dedup_by_key(|field| field.0);
        let (keys, values): (Types, Types) =
            fields.into_iter().map(|(key, value)| (Ty::shape(key, &[]), value)).unzip();
        let keys = Keys(Ty::shape(if closed { Keys::CLOSED } else { Keys::OPEN }, &keys));
        Ty::new(Head::Dict(keys), &values)
    }

    pub fn keys(self) -> Option<Keys> {
        if let Head::Dict(keys) = self.head() { Some(keys) } else { None }
    }

    /// The keys of a dict type, each with the type of its value; none for another type.
    pub fn fields(self) -> impl Iterator<Item = (Atom, Ty)> {
        self.keys().into_iter().flat_map(Keys::iter).zip(self.args().iter().copied())
    }

    /// The value at a key of a dict type: `NEVER` if it cannot have the key, and `UNKNOWN` if it
    /// does not say.
    pub fn field(self, key: Atom) -> Ty {
        let Some(keys) = self.keys() else { return Ty::UNKNOWN };
        let absent = if keys.is_closed() { Ty::NEVER } else { Ty::UNKNOWN };
        keys.position(key).map_or(absent, |at| self.args()[at])
    }

    /// The values that must be subtypes for one dict type to be below another, if the keys allow it.
    pub fn dict_premises(self, sup: Ty) -> Option<Vec<(Ty, Ty)>> {
        let (given, wanted) = (self.keys()?, sup.keys()?);
        if wanted.is_closed() && given != wanted {
            return None;
        }
        sup.fields().map(|(key, value)| Some((self.args()[given.position(key)?], value))).collect()
    }

    /// The meet of two dict types, given the meet of their values.
    pub(super) fn dict_meet(self, other: Ty, mut meet: impl FnMut(Ty, Ty) -> Ty) -> Ty {
        let only_in_other =
            other.fields().filter(|&(key, _)| !self.keys().is_some_and(|it| it.has(key)));
        let keys = self.fields().chain(only_in_other).map(|field| field.0);
        let fields: Vec<_> =
            keys.map(|key| (key, meet(self.field(key), other.field(key)))).collect();
        if fields.iter().any(|field| field.1 == Ty::NEVER) {
            return Ty::NEVER;
        }
        Ty::dict(fields, [self, other].iter().any(|it| it.keys().is_some_and(Keys::is_closed)))
    }
}

impl Order<'_> {
    /// The value at a key of any type's dicts, through aliases and unions, as [`Ty::field`] gives it.
    pub fn field(&self, ty: Ty, key: Atom) -> Ty {
        Ty::union(self.alternatives(ty).into_iter().map(|member| member.field(key)))
    }
}
