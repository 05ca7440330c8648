//! The rules of library(chr) as clauses. A rule fires when its heads are in the store and its guard
//! holds, so it is checked as a clause without a head that calls those, and then the rule's body.

use crate::syntax::{Term, TermId, Terms, atom};

/// The two sides of an operator of CHR's.
fn sides(terms: &Terms, term: TermId, operator: &str) -> Option<(TermId, TermId)> {
    match terms.callable(term)? {
        (name, &[left, right]) if name.text() == operator => Some((left, right)),
        _ => None,
    }
}

/// A head or a constraint's declaration, without the `# Label` that may follow it.
pub(crate) fn unlabelled(terms: &Terms, head: TermId) -> TermId {
    sides(terms, head, "#").map_or(head, |(head, _)| head)
}

/// What stands before and after the arrow of `Name @ Heads <=> Rest pragma Pragmas`.
pub(crate) fn rule(terms: &Terms, term: TermId) -> Option<(TermId, TermId)> {
    let term = sides(terms, term, "@").map_or(term, |(_, named)| named);
    let term = sides(terms, term, "pragma").map_or(term, |(plain, _)| plain);
    sides(terms, term, "<=>").or_else(|| sides(terms, term, "==>"))
}

/// The guard and the body of the clause for a rule. The guard starts with the rule's heads.
pub(super) fn clause_of(terms: &mut Terms, term: TermId) -> Option<(TermId, TermId)> {
    let (heads, rest) = rule(terms, term)?;
    let (kept, removed) = sides(terms, heads, "\\").map_or((None, heads), |it| (Some(it.0), it.1));
    let (guard, body) = terms.binary(rest, atom::BAR).map_or((None, rest), |it| (Some(it.0), it.1));
    let heads = kept.into_iter().chain([removed]).flat_map(|it| terms.operands(it, atom::COMMA));
    let tests: Vec<TermId> = heads.map(|it| unlabelled(terms, it)).chain(guard).collect();
    let guard = tests.into_iter().rev().reduce(|rest, test| {
        let span = terms.span(test).to(terms.span(rest));
        terms.add(Term::Compound(atom::COMMA, &[test, rest]), span)
    });
    Some((guard?, body))
}
