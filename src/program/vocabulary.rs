//! What one file gives another to be read with.

use super::directives::FileSpec;
use crate::syntax::{Atom, Operator, Syntax};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// No program comes near this many operators, and the bound keeps a chain of loads linear.
const MOST_OPERATORS: usize = 2048;

/// Cheap to clone.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Vocabulary {
    /// In the order that they are declared.
    pub operators: Arc<[Operator]>,
    /// Predicates that have the name of a declaration's keyword, as a library's own `pred/1` has.
    pub keywords: Vec<Atom>,
    /// A file that was not found may add operators.
    pub is_incomplete: bool,
}

impl Vocabulary {
    pub fn of(operators: impl IntoIterator<Item = Operator>) -> Self {
        Self { operators: operators.into_iter().collect(), ..Self::default() }
    }

    pub fn unknown() -> Self {
        Self { is_incomplete: true, ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.operators.is_empty() && self.keywords.is_empty() && !self.is_incomplete
    }

    /// Adds what is declared later.
    pub fn extend(&mut self, later: &Self) {
        self.is_incomplete |= later.is_incomplete;
        for &keyword in &later.keywords {
            if !self.keywords.contains(&keyword) {
                self.keywords.push(keyword);
            }
        }
        if self.operators.is_empty() {
            self.operators = Arc::clone(&later.operators);
        } else if !later.operators.is_empty() && self.operators != later.operators {
            let mut seen = FxHashSet::default();
            let newest_first = self.operators.iter().chain(&*later.operators).rev().copied();
            let distinct = newest_first.filter(|it| seen.insert((it.name, it.fixity)));
            let mut all: Vec<Operator> = distinct.take(MOST_OPERATORS).collect();
            all.reverse();
            self.operators = all.into();
        }
    }

    pub fn apply(&self, syntax: &mut Syntax) {
        self.operators.iter().for_each(|&operator| syntax.define(operator));
        if self.is_incomplete {
            syntax.guess_operators();
        }
    }
}

/// All that other files decide of how one file reads.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Context {
    /// What is in force when it is loaded.
    pub inherited: Vocabulary,
    /// Nothing is seen to load it, and `inherited` is from the programs that may.
    pub is_assumed: bool,
    /// A file that is no module starts with the flags of the one that loads it.
    pub flags: Option<Syntax>,
    /// What its loads give it, where the index does not say so.
    pub imported: FxHashMap<FileSpec, Vocabulary>,
}

impl Context {
    pub fn vocabularies(&self) -> impl Iterator<Item = &Vocabulary> {
        self.imported.values().chain([&self.inherited])
    }
}
