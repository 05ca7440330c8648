//! A clause where it stands: its file, its terms and its module.

use crate::program::{Clause, ClauseId, ClauseKind, Program, ScopeId, Unit, items};
use crate::source::{FileId, Place};
use crate::syntax::{Atom, TermId, Terms, VarId, atom};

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

    /// The goals among the options of a plunit test, which run around its body.
    pub fn test_goals(&self) -> Vec<TermId> {
        const NAMES: [&str; 4] = ["setup", "cleanup", "condition", "forall"];
        let ClauseKind::Test(_) = self.clause.kind else { return Vec::new() };
        let terms = self.terms;
        let rule = terms.binary(self.unit.sentence(self.clause.sentence).term, atom::NECK);
        let options = rule.and_then(|(head, _)| terms.children(head).get(1));
        let goal = |(_, option)| match terms.callable(option)? {
            (name, &[goal]) if NAMES.contains(&name.text()) => Some(goal),
            _ => None,
        };
        options.into_iter().flat_map(|&it| items(terms, it)).filter_map(goal).collect()
    }
}
