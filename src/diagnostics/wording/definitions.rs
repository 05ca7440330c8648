//! Clauses, declarations and arguments that are missing.

use super::{Draft, Finding, Wording, counted};
use crate::diagnostics::Code;
use crate::program::Key;
use crate::source::Place;

#[derive(Clone, Debug)]
pub(crate) enum Definition {
    NoClauses { key: Key, other: Option<(Key, Place)> },
    LambdaArity { wanted: usize, given: usize },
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
            Definition::LambdaArity { wanted, given } => self.draft(
                Code::TypeMismatch,
                place,
                format!(
                    "this lambda has {}, but is called with {}",
                    counted(*wanted, "parameter"),
                    counted(*given, "argument")
                ),
            ),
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
            Definition::Undeclared(key) => self
                .draft(Code::UndeclaredPredicate, place, format!("{key} has no declaration"))
                .help("`poterm infer` prints one"),
        }
    }
}
