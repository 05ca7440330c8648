//! Definition 8 of Fages and Paltrinieri: whether a system is left-linear and acyclic, and which of
//! its unknowns keep it from being so.

use super::System;
use crate::types::{Has, Hierarchy, Ty, Variance};

/// Where an unknown stands to the left of `≤`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OnLeft {
    Never,
    /// In the inequality at this position.
    Once(u32),
    /// More than once, in an overload, or where a larger value does not make a larger type.
    Shared,
}

#[derive(Default)]
pub(super) struct Occurrences {
    /// By unknown.
    pub on_left: Vec<OnLeft>,
    /// For each inequality, how many right sides still hold an unknown of its left side.
    blockers: Vec<u32>,
    ready: Vec<u32>,
}

pub(super) fn each_var(ty: Ty, each: &mut impl FnMut(usize)) {
    match ty.as_var() {
        Some(var) => each(var),
        None if ty.has(Has::VAR) => ty.args().iter().for_each(|&arg| each_var(arg, each)),
        None => {}
    }
}

impl Occurrences {
    /// In a system with a cycle, every unknown counts as shared.
    pub fn find(&mut self, hierarchy: &Hierarchy, system: &System) {
        self.on_left.clear();
        self.on_left.resize(system.vars, OnLeft::Never);
        for (inequality, index) in system.inequalities.iter().zip(0..) {
            each_var(inequality.left, &mut |var| {
                let is_first = self.on_left[var] == OnLeft::Never;
                self.on_left[var] = if is_first { OnLeft::Once(index) } else { OnLeft::Shared };
            });
        }
        system.alternatives().for_each(|it| self.share(it.left));
        for inequality in system.inequalities.iter().chain(system.alternatives()) {
            self.share_unless_covariant(hierarchy, inequality.left);
            self.share_unless_covariant(hierarchy, inequality.right);
        }
        if !self.is_acyclic(system) {
            self.on_left.fill(OnLeft::Shared);
        }
    }

    fn share(&mut self, ty: Ty) {
        each_var(ty, &mut |var| self.on_left[var] = OnLeft::Shared);
    }

    fn share_unless_covariant(&mut self, hierarchy: &Hierarchy, ty: Ty) {
        for (index, &arg) in ty.args().iter().enumerate().filter(|it| it.1.has(Has::VAR)) {
            match hierarchy.variance(ty.head(), index) {
                Variance::Co => self.share_unless_covariant(hierarchy, arg),
                _ => self.share(arg),
            }
        }
    }

    /// An inequality leads to those whose left side has an unknown of its right side, and the
    /// system is acyclic when that graph can be sorted. A shared unknown is never substituted, so
    /// it leads nowhere.
    fn is_acyclic(&mut self, system: &System) -> bool {
        let Self { on_left, blockers, ready } = self;
        let each_successor = |index: usize, each: &mut dyn FnMut(u32)| {
            each_var(system.inequalities[index].right, &mut |var| {
                if let OnLeft::Once(successor) = on_left[var] {
                    each(successor);
                }
            });
        };
        let count = system.inequalities.len();
        blockers.clear();
        blockers.resize(count, 0);
        (0..count)
            .for_each(|index| each_successor(index, &mut |next| blockers[next as usize] += 1));
        ready.extend((0..count as u32).filter(|&index| blockers[index as usize] == 0));
        let mut sorted = 0;
        while let Some(index) = ready.pop() {
            sorted += 1;
            each_successor(index as usize, &mut |next| {
                blockers[next as usize] -= 1;
                if blockers[next as usize] == 0 {
                    ready.push(next);
                }
            });
        }
        sorted == count
    }
}
