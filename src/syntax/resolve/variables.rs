//! Numbers the variables of a clause in order of first appearance.

use crate::syntax::atom::{self, Atom};
use crate::syntax::{NearbyMap, VarId};

const SLOTS: usize = 256;

#[derive(Clone, Copy)]
struct Slot {
    clause: u32,
    name: Atom,
    var: VarId,
}

pub(super) struct Variables {
    /// Where the clause's names start among those of the file.
    first: usize,
    /// Counts the clauses, so that what an earlier one left in a slot needs no clearing.
    clause: u32,
    /// The first variable of the clause whose name falls in each slot.
    slots: [Slot; SLOTS],
    /// Those that found their slot taken.
    others: NearbyMap<Atom, VarId>,
}

impl Default for Variables {
    fn default() -> Self {
        let unused = Slot { clause: 0, name: atom::ANONYMOUS, var: 0 };
        Self { first: 0, clause: 0, slots: [unused; SLOTS], others: NearbyMap::default() }
    }
}

impl Variables {
    pub fn start_clause(&mut self, names: &[Atom]) {
        self.first = names.len();
        self.clause += 1;
        if !self.others.is_empty() {
            self.others.clear();
            // Clearing takes time in the capacity, so one huge clause must not set it for all.
            self.others.shrink_to(SLOTS);
        }
    }

    /// The number of the variable called `name`. A new one's name is added to `names`.
    pub fn number(&mut self, name: Atom, names: &mut Vec<Atom>) -> VarId {
        let slot = &mut self.slots[name.index() % SLOTS];
        let fresh = (names.len() - self.first) as VarId;
        if slot.clause == self.clause {
            return if slot.name == name { slot.var } else { self.other(name, fresh, names) };
        }
        if name != atom::ANONYMOUS {
            *slot = Slot { clause: self.clause, name, var: fresh };
        }
        names.push(name);
        fresh
    }

    fn other(&mut self, name: Atom, fresh: VarId, names: &mut Vec<Atom>) -> VarId {
        let var = match name {
            atom::ANONYMOUS => fresh,
            _ => *self.others.entry(name).or_insert(fresh),
        };
        if var == fresh {
            names.push(name);
        }
        var
    }
}
