//! Numbers the variables of a clause in order of first appearance.

use crate::syntax::VarId;
use crate::syntax::atom::{self, Atom};
use rustc_hash::FxHashMap;

const SLOTS: usize = 256;

pub(super) struct Variables {
    /// Where the clause's names start among those of the file.
    first: usize,
    /// The first variable of the clause whose name falls in each slot. What an earlier clause left
    /// in a slot is told by its name, so nothing needs clearing.
    slots: [VarId; SLOTS],
    /// Those that found their slot taken.
    others: FxHashMap<Atom, VarId>,
}

impl Default for Variables {
    fn default() -> Self {
        Self { first: 0, slots: [0; SLOTS], others: FxHashMap::default() }
    }
}

impl Variables {
    pub fn start_clause(&mut self, names: &[Atom]) {
        self.first = names.len();
        if !self.others.is_empty() {
            self.others.clear();
            // Clearing takes time in the capacity, so one huge clause must not set it for all.
            self.others.shrink_to(SLOTS);
        }
    }

    /// The number of the variable called `name`. A new one's name is added to `names`.
    #[inline]
    pub fn number(&mut self, name: Atom, names: &mut Vec<Atom>) -> VarId {
        let fresh = (names.len() - self.first) as VarId;
        let slot = &mut self.slots[name.index() % SLOTS];
        let var = match names.get(self.first + *slot as usize) {
            _ if name == atom::ANONYMOUS => fresh,
            Some(&holder) if holder == name => *slot,
            Some(holder) if holder.index() % SLOTS == name.index() % SLOTS => {
                *self.others.entry(name).or_insert(fresh)
            }
            _ => {
                *slot = fresh;
                fresh
            }
        };
        if var == fresh {
            names.push(name);
        }
        var
    }
}
