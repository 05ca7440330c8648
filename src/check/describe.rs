//! What an editor shows of a variable.

use super::clauses::type_at;
use super::linked::Linked;
use crate::program::ClauseId;
use crate::syntax::TermId;
use crate::types::Ty;

impl Linked {
    /// What one occurrence of a variable can hold. Nothing if its clause is not analysed.
    pub fn type_of_variable(&self, clause: ClauseId, variable: TermId) -> Option<Ty> {
        Some(self.analysed(|it| type_at(self.lowered(), it, clause, variable))?.ty)
    }
}
