//! `other-language`: a file that ends in `.pl` and is not Prolog. It gets this note alone.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::source::Place;
use crate::syntax::Language;

#[derive(Debug)]
struct OtherLanguage {
    name: &'static str,
    /// All of it reads as Prolog.
    reads: bool,
}

impl Finding for OtherLanguage {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message = format!("this file looks like {}, and is not checked", self.name);
        let (former, label) = match self.reads {
            true => (Code::UnknownPredicate, "this asks for one of its packages"),
            false => (Code::Syntax, "Prolog cannot read this"),
        };
        wording
            .draft(Code::OtherLanguage, place, message)
            .formerly(former)
            .label(place, label)
            .help("`exclude` in `poterm.toml` leaves it out")
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let note = |file| {
        let unit = facts.lowered.program.unit(file);
        let Language { name, span } = unit.language?;
        Some(OtherLanguage { name, reads: unit.parsed.errors.is_empty() }.at(Place { file, span }))
    };
    facts.lowered.reported_parts().filter_map(|part| note(part.file)).collect()
}
