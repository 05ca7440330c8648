//! Poterms and their order. Nothing here reads Prolog: a [`Hierarchy`] is filled in by
//! `declarations`, and an [`Order`] answers questions about it.

mod constructors;
mod dict;
mod display;
mod hierarchy;
mod intern;
mod join;
mod meet;
mod order;
mod scheme;
mod subtype;
mod traverse;
mod ty;
mod values;

pub(crate) use dict::Keys;
pub(crate) use display::{Style, letter};
pub(crate) use hierarchy::{
    Basics, Definition, Edge, Func, FuncId, Hierarchy, Interface, Variance,
};
pub(crate) use meet::Sense;
pub(crate) use order::{Order, Path, View};
pub(crate) use scheme::{Parameter, Scheme};
pub(crate) use ty::{Con, Has, Head, Ty, Types};
pub(crate) use values::Values;
