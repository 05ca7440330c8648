//! `other-language`: a file that ends in `.pl` and is not Prolog. It gets this note alone.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::source::Place;
use crate::syntax::{Language, LanguageName};

#[derive(Debug)]
struct OtherLanguage {
    name: LanguageName,
    /// All of it reads as Prolog.
    reads: bool,
}

impl Finding for OtherLanguage {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message = format!("this file looks like {}, and is not checked", self.name.text());
        let (former, label) = match (self.reads, self.name) {
            (false, _) => (Code::Syntax, "Prolog cannot read this"),
            (true, LanguageName::Ciao) => (Code::UnknownPredicate, "this directive is Ciao's"),
            (true, _) => (Code::UnknownPredicate, "most files of its folder are ASP"),
        };
        wording
            .draft(Code::OtherLanguage, place, message)
            .formerly(former)
            .label(place, label)
            .help("`exclude` in `poterm.toml` leaves it out")
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let program = facts.lowered.program;
    let note = |file| {
        let Language { name, span } = program.languages[file as usize]?;
        let reads = program.unit(file).parsed.errors.is_empty();
        Some(OtherLanguage { name, reads }.at(Place { file, span }))
    };
    facts.lowered.reported_parts().filter_map(|part| note(part.file)).collect()
}
