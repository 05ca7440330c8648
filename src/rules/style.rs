//! Directives that call a predicate of the program's own, which then turns a warning of the compiler
//! off for the rest of the file.

use crate::diagnostics::problem::Problem;
use crate::index::Lowered;
use crate::program::{Callee, ClauseId, ClauseKind, Key, Part};

/// The clauses, from a directive on, that are searched.
const SEARCHED: usize = 16;

/// Drops the problems after a directive that may silence them. `word` is the warning's name, as in
/// `style_check(-singleton)`, which may also be that of a declaration, as in `discontiguous(p/1)`.
pub(super) fn unless_silenced(
    lowered: Lowered,
    part: Part,
    word: &str,
    mut problems: Vec<Problem>,
) -> Vec<Problem> {
    let program = lowered.program;
    let mut directives = program
        .written_clauses(part)
        .filter(|&id| program.clause(id).kind == ClauseKind::Directive);
    if !problems.is_empty()
        && let Some(id) = directives.find(|&id| leads_to(lowered, id, word))
    {
        let end = program.unit(part.file).sentence(program.clause(id).sentence).span.end;
        problems.retain(|it| it.place.span.start < end);
    }
    problems
}

/// The clauses are read as they are written, since expansion often gets at such code.
fn leads_to(lowered: Lowered, directive: ClauseId, word: &str) -> bool {
    let (program, mut clauses, mut next) = (lowered.program, vec![directive], 0);
    while let Some(site) = clauses.get(next).map(|&id| lowered.site(id)) {
        let terms = site.clause.body.into_iter().flat_map(|it| site.terms.subterms(it));
        for key in terms.filter_map(|it| Key::of(site.terms, it)) {
            if next > 0 && key.name.text() == word {
                return true;
            } else if let Callee::Pred(pred) = program.resolve(site.home, key) {
                let room = SEARCHED.saturating_sub(clauses.len());
                clauses.extend(program.pred(pred).clauses.iter().take(room));
            }
        }
        next += 1;
    }
    false
}
