//! `other-language`: a file that ends in `.pl` and is not Prolog. It gets this note alone.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::source::Place;

#[derive(Debug)]
struct OtherLanguage(&'static str);

impl Finding for OtherLanguage {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message = format!("this file looks like {}, and is not checked", self.0);
        let draft = wording.draft(Code::OtherLanguage, place, message).formerly(Code::Syntax);
        draft
            .label(place, "Prolog cannot read this")
            .help("`exclude` in `poterm.toml` leaves it out")
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let note = |file| {
        let unit = facts.lowered.program.unit(file);
        Some(
            OtherLanguage(unit.language?)
                .at(Place { file, span: unit.parsed.errors.first()?.span }),
        )
    };
    facts.lowered.reported_parts().filter_map(|part| note(part.file)).collect()
}
