//! A clause where it stands: its file, its terms and its module.

use crate::program::{Clause, ClauseId, Program, ScopeId, Unit};
use crate::source::{FileId, Place};
use crate::syntax::{Atom, TermId, Terms, VarId};

#[derive(Clone, Copy)]
pub(crate) struct Site<'p> {
    pub program: &'p Program,
    pub id: ClauseId,
    pub file: FileId,
    pub unit: &'p Unit,
    pub terms: &'p Terms,
    pub clause: &'p Clause,
    /// The module or script that the file is loaded into.
    pub home: ScopeId,
}

impl<'p> Site<'p> {
    pub fn new(program: &'p Program, id: ClauseId) -> Self {
        let (file, home) = (id.part.file, id.part.scope);
        let (unit, clause) = (program.unit(file), program.clause(id));
        Self { program, id, file, unit, terms: unit.terms(), clause, home }
    }

    pub fn place(&self, term: TermId) -> Place {
        Place { file: self.file, span: self.terms.span(term) }
    }

    /// `None` for a variable that lowering added.
    pub fn var_name(&self, var: VarId) -> Option<Atom> {
        self.unit.var_name(self.clause.sentence, var)
    }
}
