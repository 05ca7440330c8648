//! Numbers the variables of a clause in order of first appearance.

use crate::syntax::VarId;
use crate::syntax::atom::{self, Atom};
use rustc_hash::FxHashMap;

#[derive(Default)]
pub(super) struct Variables<'a> {
    named: FxHashMap<&'a str, VarId>,
    count: VarId,
}

impl<'a> Variables<'a> {
    pub fn clear(&mut self) {
        self.named.clear();
        // Clearing takes time in the capacity, so one huge clause must not set it for all.
        self.named.shrink_to(64);
        self.count = 0;
    }

    /// The number of the variable called `name`. A new one's name is added to `names`.
    #[inline]
    pub fn number(&mut self, name: &'a str, names: &mut Vec<Atom>) -> VarId {
        let mut fresh = |name| {
            names.push(name);
            self.count += 1;
            self.count - 1
        };
        if name == "_" {
            return fresh(atom::ANONYMOUS);
        }
        *self.named.entry(name).or_insert_with(|| fresh(Atom::new(name)))
    }
}
