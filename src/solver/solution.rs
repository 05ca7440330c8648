//! Principal solutions. A value may mention other unknowns, and so may be infinite or, written
//! out, exponentially large; [`Solution::resolved`] substitutes as far as is readable.

use super::general::General;
use crate::types::{Has, Head, Ty};

/// A value with more symbols is referred to by its unknown's name.
const INLINED: u32 = 64;

#[derive(Debug, Default)]
pub(crate) struct Solution {
    values: Vec<Option<Ty>>,
}

/// A solution with its values substituted into one another.
pub(crate) struct Resolved {
    /// An unknown that is left free is its own value.
    pub values: Vec<Ty>,
    /// The unknowns whose values are infinite regular types.
    pub recursive: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    New,
    Entered,
    Done,
}

impl Solution {
    /// Takes the values that are given, from the first unknown on.
    pub(super) fn set(&mut self, values: impl Iterator<Item = Option<Ty>>) {
        for (var, value) in values.enumerate() {
            match self.values.get_mut(var) {
                Some(known) => *known = value.or(*known),
                None => self.values.push(value),
            }
        }
    }

    pub fn resolved(&self) -> Resolved {
        let count = self.values.len();
        let mut states = vec![State::New; count];
        let mut resolved =
            Resolved { values: vec![Ty::UNKNOWN; count], recursive: vec![false; count] };
        let mut pending = Vec::new();
        for start in 0..count {
            pending.push((start, false));
            while let Some((var, leaving)) = pending.pop() {
                if leaving {
                    self.finish(var, &states, &mut resolved);
                    states[var] = State::Done;
                } else if states[var] == State::New {
                    states[var] = State::Entered;
                    pending.push((var, true));
                    self.values[var].unwrap_or(Ty::UNKNOWN).replace(Has::VAR, &mut |part| {
                        pending.extend(part.as_var().map(|inner| (inner, false)));
                        part.as_var().map(|_| part)
                    });
                }
            }
        }
        resolved
    }

    fn finish(&self, var: usize, states: &[State], resolved: &mut Resolved) {
        let Some(value) = self.values[var] else {
            resolved.values[var] = Ty::var(var);
            return;
        };
        let mut recursive = false;
        let value = value.replace(Has::VAR, &mut |part| {
            let inner = part.as_var()?;
            let cyclic = states[inner] != State::Done;
            recursive |= cyclic || resolved.recursive[inner];
            let known = resolved.values[inner];
            Some(if cyclic || known.size() > INLINED { part } else { known })
        });
        (resolved.values[var], resolved.recursive[var]) = (value, recursive);
    }
}

impl General<'_> {
    /// Each unknown takes its upper bound or, having none, its root.
    pub(super) fn principal_solution(&self) -> Solution {
        let memory = &*self.memory;
        let mut values: Vec<Option<Ty>> = Vec::with_capacity(memory.bounds.len());
        // Each class of roots gets an unknown of its own for its greatest type.
        let count = memory.bounds.len();
        let class = |var: usize| Ty::var(count + memory.roots.find(var));
        for (var, bounds) in memory.bounds.iter().enumerate() {
            let solved =
                |part: Ty| memory.meets.get(&part).copied().filter(|_| part.head() == Head::Meet);
            values.push(Some(match bounds.upper {
                none if none == Ty::UNKNOWN => class(var),
                upper => upper.replace(Has::VAR, &mut |part| solved(part)),
            }));
        }
        for var in 0..count {
            let root = memory.roots.root(var).filter(|_| memory.roots.find(var) == var);
            values.push(root.map(|root| self.class_root(root, count)));
        }
        // A class goes by the name of its first member that has just the class's type.
        let mut named = vec![false; count];
        for var in (0..count).filter(|&var| memory.bounds[var].upper == Ty::UNKNOWN) {
            let class = memory.roots.find(var);
            if !std::mem::replace(&mut named[class], true) {
                values[var] = values[count + class].replace(Ty::var(var));
            }
        }
        Solution { values }
    }

    fn class_root(&self, root: Ty, count: usize) -> Ty {
        self.memory.roots.greatest(self.order, root, &|class| Ty::var(count + class))
    }
}
