//! Unification that never fails. A column is a set of positions whose terms flow together. It has a
//! column for each argument of each functor in it, and a list's tail is in the list's own column.

use crate::limits;
use crate::program::Key;
use crate::syntax::atom;
use smallvec::SmallVec;

pub(super) type Column = u32;

/// Columns, each with the one that stands for it in a call.
pub(super) type Copies = SmallVec<[(Column, Column); 4]>;

/// What is done with the terms of a column.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Uses(u16);

impl Uses {
    pub const NONE: Uses = Uses(0);
    /// A term other than a variable is written there.
    pub const WRITTEN: Uses = Uses(1);
    /// `is/2` puts its result there.
    pub const COMPUTED: Uses = Uses(2);
    pub const EVALUATED: Uses = Uses(4);
    /// A library takes or gives a number, a list, or a term of some other type.
    pub const NUMBER: Uses = Uses(8);
    pub const LIST: Uses = Uses(16);
    pub const OTHER_TYPE: Uses = Uses(32);
    /// A test asks what kind of term it has, so it may be meant to have several.
    pub const TESTED: Uses = Uses(64);
    /// Code that is not understood takes or gives its terms.
    pub const UNKNOWN: Uses = Uses(128);
    /// Nothing is said of it: it is in a test or in a clause that has been reported, or is too large.
    pub const EXCUSED: Uses = Uses(256);
    /// Other files may call the predicate that has it for an argument.
    pub const EXPORTED: Uses = Uses(512);

    pub fn has(self, any: Uses) -> bool {
        self.0 & any.0 != 0
    }
}

impl std::ops::BitOr for Uses {
    type Output = Uses;

    fn bitor(self, other: Uses) -> Uses {
        Uses(self.0 | other.0)
    }
}

/// A list has one field, for its elements.
const ELEMENTS: Key = Key { name: atom::CONS, arity: 1 };

struct Node {
    parent: Column,
    uses: Uses,
    /// The column of each functor's first argument. Those of its others follow.
    fields: SmallVec<[(Key, Column); 1]>,
}

#[derive(Default)]
pub(super) struct Columns {
    nodes: Vec<Node>,
}

impl Columns {
    /// The first of so many new columns.
    pub fn fresh(&mut self, count: u32) -> Column {
        let first = self.nodes.len() as Column;
        let node = |parent| Node { parent, uses: Uses::NONE, fields: SmallVec::new() };
        self.nodes.extend((first..first + count).map(node));
        first
    }

    /// The one number that stands for all the columns which have been unified with this.
    pub fn find(&self, mut column: Column) -> Column {
        while self.nodes[column as usize].parent != column {
            column = self.nodes[column as usize].parent;
        }
        column
    }

    fn root(&mut self, column: Column) -> &mut Node {
        let root = self.find(column);
        let mut next = column;
        while next != root {
            next = std::mem::replace(&mut self.nodes[next as usize].parent, root);
        }
        &mut self.nodes[root as usize]
    }

    pub fn uses(&self, column: Column) -> Uses {
        self.nodes[self.find(column) as usize].uses
    }

    pub fn mark(&mut self, column: Column, uses: Uses) {
        let node = self.root(column);
        node.uses = node.uses | uses;
    }

    /// The column as one call sees it: a new one if it could be of any type, or a list of any type.
    /// `copies` has those that have been made for the call.
    pub fn instance(&mut self, column: Column, copies: &mut Copies) -> Column {
        let column = self.find(column);
        if let Some(known) = copies.iter().find(|it| it.0 == column) {
            return known.1;
        }
        let (node, elements) = (&self.nodes[column as usize], self.known_elements(column));
        let uses = node.uses;
        let is_generic_list = node.fields.len() == 1 && elements.is_some_and(|it| self.is_free(it));
        if !self.is_free(column) && !is_generic_list {
            return column;
        }
        let copy = self.fresh(1);
        copies.push((column, copy));
        if let Some(elements) = elements {
            let own = self.instance(elements, copies);
            let node = self.root(copy);
            node.uses = uses | Uses::LIST;
            node.fields.push((ELEMENTS, own));
        }
        copy
    }

    /// Whether its terms could be anything at all, as those of a polymorphic argument.
    fn is_free(&self, column: Column) -> bool {
        let node = &self.nodes[self.find(column) as usize];
        node.uses == Uses::NONE && node.fields.is_empty()
    }

    /// The column of the first argument of the terms with this functor.
    pub fn fields(&mut self, column: Column, key: Key) -> Column {
        if let Some(known) = self.root(column).fields.iter().find(|it| it.0 == key) {
            return known.1;
        }
        let first = self.fresh(key.arity);
        self.add_fields(column, key, first);
        first
    }

    fn add_fields(&mut self, column: Column, key: Key, first: Column) {
        if self.root(column).fields.len() < limits::COLUMN_FUNCTORS {
            self.root(column).fields.push((key, first));
        } else {
            (first..first + key.arity).for_each(|it| self.mark(it, Uses::EXCUSED));
            self.mark(column, Uses::EXCUSED);
        }
    }

    pub fn elements(&mut self, list: Column) -> Column {
        self.fields(list, ELEMENTS)
    }

    /// The column of its elements, if it has lists.
    pub fn known_elements(&self, list: Column) -> Option<Column> {
        let fields = &self.nodes[self.find(list) as usize].fields;
        fields.iter().find(|it| it.0 == ELEMENTS).map(|it| self.find(it.1))
    }

    pub fn unify(&mut self, one: Column, other: Column) {
        let mut pending = SmallVec::<[(Column, Column); 8]>::from_slice(&[(one, other)]);
        while let Some((one, other)) = pending.pop() {
            let (one, other) = (self.root(one).parent, self.root(other).parent);
            if one == other {
                continue;
            }
            // The older column stays the root, so the columns of heads keep their paths short.
            let (kept, joined) = (one.min(other), &mut self.nodes[one.max(other) as usize]);
            joined.parent = kept;
            let (uses, fields) = (joined.uses, std::mem::take(&mut joined.fields));
            self.mark(kept, uses);
            for (key, first) in fields {
                match self.nodes[kept as usize].fields.iter().find(|it| it.0 == key) {
                    Some(&(_, own)) => {
                        pending.extend((0..key.arity).map(|it| (own + it, first + it)))
                    }
                    None => self.add_fields(kept, key, first),
                }
            }
        }
    }

    /// Ends the unifying. What is not known of a term, or excuses it, then holds of its parts too.
    pub fn settle(&mut self) {
        let all = 0..self.nodes.len() as Column;
        all.clone().for_each(|it| _ = self.root(it));
        for uses in [Uses::UNKNOWN, Uses::EXCUSED, Uses::EXPORTED] {
            let is_marked = |&it: &Column| self.find(it) == it && self.uses(it).has(uses);
            let mut pending: Vec<Column> = all.clone().filter(is_marked).collect();
            while let Some(column) = pending.pop() {
                let fields = self.root(column).fields.clone();
                for part in fields.into_iter().flat_map(|(key, first)| first..first + key.arity) {
                    pending.extend(Some(part).filter(|&it| !self.uses(it).has(uses)));
                    self.mark(part, uses);
                }
            }
        }
    }
}
