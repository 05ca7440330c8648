//! The one copy of each type, in a table that all threads share.

use super::ty::Data;
use super::{Head, Ty};
use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;
use std::sync::LazyLock;

/// By their hash. A type whose hash another has taken stands under the next one that is free.
static TYPES: LazyLock<DashMap<u64, Ty, FxBuildHasher>> = LazyLock::new(DashMap::default);

impl Ty {
    /// Unions and meets must come from [`Ty::union`] and [`Ty::meet`], which normalise them.
    pub fn new(head: Head, args: &[Ty]) -> Ty {
        let mut hash = FxBuildHasher.hash_one((head, args));
        let new = || Ty(Box::leak(Box::new(Data::new(head, args))));
        loop {
            let known = TYPES.get(&hash).map(|it| *it);
            let ty = known.unwrap_or_else(|| *TYPES.entry(hash).or_insert_with(new));
            if ty.head() == head && ty.args() == args {
                return ty;
            }
            hash = hash.wrapping_add(1);
        }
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
