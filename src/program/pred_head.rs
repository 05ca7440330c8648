//! The heads that a predicate declaration lists, in each of its notations.

use super::{Declaration, Key, Keyword, indicator, unqualified};
use crate::syntax::{Atom, TermId, Terms, atom};

const DETERMINISMS: [&str; 9] = [
    "det",
    "semidet",
    "nondet",
    "multi",
    "failure",
    "erroneous",
    "undefined",
    "cc_multi",
    "cc_nondet",
];

#[derive(Clone, Copy, Debug)]
pub(crate) struct PredHead {
    pub keyword: Keyword,
    pub sentence: u32,
    pub term: TermId,
    pub module: Option<Atom>,
    /// `None` when it is malformed.
    pub key: Option<Key>,
}

impl PredHead {
    /// The heads that a declaration gives; none if it is not about predicates.
    pub fn all(terms: &Terms, declaration: Declaration) -> impl Iterator<Item = PredHead> {
        use Keyword::{Pred, TrustPred, TypeTest, Typeof, Untyped};
        let has_heads =
            matches!(declaration.keyword, Pred | TrustPred | Typeof | Untyped | TypeTest);
        let all = terms.operands(declaration.body, atom::COMMA);
        all.take_while(move |_| has_heads)
            .filter_map(move |term| Self::of(terms, declaration, term))
    }

    fn of(terms: &Terms, declaration: Declaration, term: TermId) -> Option<PredHead> {
        let Declaration { keyword, sentence, .. } = declaration;
        let suffix = terms
            .binary(term, atom::IS)
            .and_then(|(head, word)| Some((head, terms.atom(word)?.text())));
        let term = match (keyword, suffix) {
            (Keyword::Typeof, Some((head, "pred"))) => head,
            (Keyword::Typeof, _) => return None,
            (_, Some((head, word))) if DETERMINISMS.contains(&word) => head,
            _ => term,
        };
        if let Some((module, key)) = indicator(terms, term) {
            let key = Some(key).filter(|key| keyword == Keyword::Untyped && key.arity <= 1024);
            return Some(PredHead { keyword, sentence, term, module, key });
        }
        let (term, extra) = match terms.callable(term) {
            Some((atom::TWO_SLASHES, &[head])) => (head, 2),
            _ => (term, 0),
        };
        let (module, term) = unqualified(terms, term);
        let key = Key::of(terms, term).map(|key| Key { arity: key.arity + extra, ..key });
        Some(PredHead { keyword, sentence, term, module, key })
    }
}
