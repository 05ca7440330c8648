//! Predicates and imports that are missing.

use super::{Draft, Finding, Wording, counted};
use crate::diagnostics::Code;
use crate::program::Key;
use crate::source::Place;
use crate::syntax::write_atom;

/// A predicate or import that is missing, or should not be there.
#[derive(Clone, Debug)]
pub(crate) enum Definition {
    /// `in_grammar`: it is a nonterminal, and the last two arguments are not written.
    UnknownPredicate {
        key: Key,
        known: Vec<Key>,
        library: Option<&'static str>,
        in_grammar: bool,
    },
    StrayClause {
        key: Key,
        neighbour: Key,
        at: Place,
    },
    NoClauses {
        key: Key,
        other: Option<(Key, Place)>,
    },
    /// A clause of a control construct or of a standard built-in, which Prolog refuses.
    NotAClause(Key),
    LambdaArity {
        wanted: usize,
        given: usize,
    },
    UnresolvedImport,
    Undeclared(Key),
}

impl Finding for Definition {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        wording.definition(self, place)
    }
}

impl Wording<'_> {
    fn definition(&self, definition: &Definition, place: Place) -> Draft<'_> {
        match definition {
            Definition::UnknownPredicate { key, known, in_grammar: true, .. } => {
                let written = Key { arity: key.arity - 2, ..*key };
                let draft = self.draft(
                    Code::UnknownPredicate,
                    place,
                    format!("there is no nonterminal {}//{}", write_atom(key.name), written.arity),
                );
                let draft = if known.contains(&written) {
                    draft.help(format!(
                        "{written} is a predicate; in a grammar rule it goes inside `{{ }}`"
                    ))
                } else {
                    draft
                };
                draft.suggest(place, *key, known)
            }
            Definition::NotAClause(key) => self
                .draft(
                    Code::StrayClause,
                    place,
                    format!("this reads as a clause of the built-in {key}"),
                )
                .help("the clause before it may end in a full stop where a comma was meant"),
            Definition::LambdaArity { wanted, given } => self.draft(
                Code::TypeMismatch,
                place,
                format!(
                    "this lambda has {}, but is called with {}",
                    counted(*wanted, "parameter"),
                    counted(*given, "argument")
                ),
            ),
            Definition::UnknownPredicate { key, known, library, .. } => {
                let draft = self
                    .draft(Code::UnknownPredicate, place, format!("there is no predicate {key}"))
                    .suggest(place, *key, known);
                match library {
                    Some(library) => draft.help(format!("library({library}) exports it")),
                    None => draft,
                }
            }
            Definition::StrayClause { key, neighbour, at } => self
                .draft(
                    Code::StrayClause,
                    place,
                    format!("this is the only clause of {key}, and nothing calls it"),
                )
                .label(place, counted(key.arity as usize, "argument"))
                .label(*at, format!("the clauses beside it are of {neighbour}")),
            Definition::NoClauses { key, other } => {
                let draft = self.draft(
                    Code::NoClauses,
                    place,
                    format!("{key} is declared, but has no clauses"),
                );
                match other {
                    Some((other, at)) => draft.label(*at, format!("the clauses are of {other}")),
                    None => {
                        draft.help("`:- trust_pred` declares a predicate that is defined elsewhere")
                    }
                }
            }
            Definition::UnresolvedImport => self
                .draft(Code::UnresolvedImport, place, format!("cannot find {}", self.quoted(place)))
                .note("calls to what it may define are not checked")
                .help("give its folder with `--library`, or in `poterm.toml`"),
            Definition::Undeclared(key) => self
                .draft(Code::UndeclaredPredicate, place, format!("{key} has no declaration"))
                .help("`poterm infer` prints one"),
        }
    }
}
