//! What an editor shows of a variable.

use super::analysis::Analysis;
use super::schedule::Checker;
use super::workspace::Workspace;
use crate::flow::Product;
use crate::program::ClauseId;
use crate::syntax::TermId;
use crate::types::Ty;

impl Workspace {
    /// What one occurrence of a variable can hold. Nothing if its clause is not analysed.
    pub(crate) fn type_of_variable(
        &self,
        analysis: &Analysis,
        clause: ClauseId,
        variable: TermId,
    ) -> Option<Ty> {
        let summaries = analysis.check(&self.progress).summaries;
        let checker = Checker::new(analysis, &self.progress);
        Some(checker.evidence(clause, &summaries, Product::TypeOf(variable))?.ty)
    }
}
