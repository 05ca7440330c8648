//! Predicates and imports that are missing, and format strings.

use super::{Draft, Wording, counted};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Definition, Format};
use crate::program::Key;
use crate::source::Place;
use crate::syntax::write_atom;

impl Wording<'_> {
    pub(super) fn definition(&self, definition: &Definition, place: Place) -> Draft<'_> {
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

    pub(super) fn format(&self, format: &Format, place: Place) -> Draft<'_> {
        let draft = |message| self.draft(Code::FormatArguments, place, message);
        match *format {
            Format::Count { wanted, given, format } => {
                let wanted = counted(wanted, "argument");
                draft(format!("the format string takes {wanted}, but is given {given}"))
                    .label(format, format!("takes {wanted}"))
                    .label(place, format!("{given} given"))
            }
            Format::Argument { directive, wanted, found, format } => {
                let wanted = if wanted.con().is_some_and(|it| it.name.text().starts_with("format_"))
                {
                    "a number".to_owned()
                } else {
                    self.noun(wanted)
                };
                let wanted =
                    if "dDIrR".contains(directive) { "an integer".to_owned() } else { wanted };
                draft(format!(
                    "`~{directive}` takes {wanted}, but {} is {}",
                    self.quoted(place),
                    self.noun(found)
                ))
                .label(place, format!("this is {}", self.noun(found)))
                .label(format, "the format string")
            }
            Format::UnknownDirective(letter) => {
                draft(format!("`~{letter}` is not a format directive"))
                    .help("a tilde itself is written `~~`")
            }
            Format::Unfinished => draft("the format string ends inside a directive".to_owned())
                .help("a tilde itself is written `~~`"),
        }
    }
}
