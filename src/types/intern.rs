//! The one copy of each type, in a table that all threads share.

use super::ty::Data;
use super::{Head, Ty};
use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;
use std::hash::BuildHasher;
use std::sync::LazyLock;

/// By their hash, which two types may share.
static TYPES: LazyLock<DashMap<u64, SmallVec<[Ty; 1]>, FxBuildHasher>> =
    LazyLock::new(DashMap::default);

impl Ty {
    /// Unions and meets must come from [`Ty::union`] and [`Ty::meet`], which normalise them.
    pub fn new(head: Head, args: &[Ty]) -> Ty {
        let hash = FxBuildHasher.hash_one((head, args));
        let find =
            |all: &[Ty]| all.iter().copied().find(|it| it.head() == head && it.args() == args);
        if let Some(known) = TYPES.get(&hash).and_then(|all| find(&all)) {
            return known;
        }
        let mut all = TYPES.entry(hash).or_default();
        find(&all).unwrap_or_else(|| {
            let new = Ty(Box::leak(Box::new(Data::new(head, args))));
            all.push(new);
            new
        })
    }

    pub fn var(index: usize) -> Ty {
        static FIRST: LazyLock<[Ty; 64]> =
            LazyLock::new(|| std::array::from_fn(|at| Ty::new(Head::Var(at as u32), &[])));
        FIRST.get(index).copied().unwrap_or_else(|| Ty::new(Head::Var(index as u32), &[]))
    }

    pub fn param(index: usize) -> Ty {
        Ty::new(Head::Param(index as u32), &[])
    }
}
