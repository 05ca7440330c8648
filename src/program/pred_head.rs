//! The heads that a predicate declaration lists, in each of its notations.

use super::directives::{Declaration, Keyword, indicator, unqualified};
use super::key::Key;
use crate::diagnostics::may_be_near;
use crate::syntax::{Atom, TermId, Terms, atom};

#[derive(Clone, Copy, Debug)]
pub(crate) struct PredHead {
    pub keyword: Keyword,
    pub sentence: u32,
    pub term: TermId,
    pub module: Option<Atom>,
    /// `None` when it is malformed.
    pub key: Option<Key>,
    /// The word after `is`, which may be misspelt.
    pub determinism: Option<TermId>,
    /// The `Type` of a grammar rule's `Head//Type`.
    pub terminals: Option<TermId>,
}

impl PredHead {
    /// The words that may follow `is`.
    pub const DETERMINISMS: [&'static str; 9] = [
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
        let (term, determinism) = match (keyword, terms.binary(term, atom::IS)) {
            (Keyword::Typeof, Some((head, word))) if terms.atom(word)?.text() == "pred" => {
                (head, None)
            }
            (Keyword::Typeof, _) => return None,
            (_, Some((head, word))) if is_determinism(terms, term, head, word) => {
                (head, Some(word))
            }
            _ => (term, None),
        };
        if let Some((module, key)) = indicator(terms, term) {
            let key = Some(key).filter(|key| keyword == Keyword::Untyped && key.arity <= 1024);
            return Some(PredHead {
                keyword,
                sentence,
                term,
                module,
                key,
                determinism,
                terminals: None,
            });
        }
        let (term, extra, terminals) = match terms.callable(term) {
            Some((atom::TWO_SLASHES, &[head])) => (head, 2, None),
            Some((atom::TWO_SLASHES, &[head, ty])) if is_infix(terms, term) => (head, 2, Some(ty)),
            _ => (term, 0, None),
        };
        let (module, term) = unqualified(terms, term);
        let key = Key::of(terms, term).map(|key| Key { arity: key.arity + extra, ..key });
        Some(PredHead { keyword, sentence, term, module, key, determinism, terminals })
    }
}

/// Whether `Head is Word` is meant to give a determinism, and not to declare `is/2` itself as
/// `is(number, evaluable)` and `-number is evaluable` do.
fn is_determinism(terms: &Terms, whole: TermId, head: TermId, word: TermId) -> bool {
    let Some(word) = terms.atom(word) else { return false };
    let has_arguments = terms.callable(head).is_some_and(|(name, args)| {
        !args.is_empty() && !matches!(name, atom::PLUS | atom::MINUS | atom::QUESTION_MARK)
    });
    word.text().contains("det")
        || PredHead::DETERMINISMS.iter().any(|known| may_be_near(word, Atom::new(known)))
        || is_infix(terms, whole) && has_arguments
}

fn is_infix(terms: &Terms, term: TermId) -> bool {
    terms.children(term).first().is_some_and(|&it| terms.span(it).start == terms.span(term).start)
}
