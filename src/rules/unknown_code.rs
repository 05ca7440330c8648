//! `unknown-code`: an ignore comment names a code that does not exist, and so silences nothing.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::source::Place;

#[derive(Debug)]
struct UnknownCode;

impl Finding for UnknownCode {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let message =
            format!("there is no code {}, so this silences nothing", wording.quoted(place));
        let draft = wording.draft(Code::UnknownCode, place, message);
        let written: String = wording.text(place).chars().take(64).collect();
        let likeness = |code: &Code| (strsim::jaro_winkler(&written, code.name()), code.name());
        match Code::ALL.iter().map(likeness).max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((likeness, name)) if likeness > 0.85 => draft
                .help(format!("did you mean `{name}`?"))
                .fix(format!("Change to `{name}`"), place, name.to_owned(), true),
            _ => draft.help("`poterm explain` lists the codes"),
        }
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let mut problems = Vec::new();
    for file in facts.lowered.reported_parts().map(|part| part.file) {
        let unit = facts.lowered.program.unit(file);
        let named = unit.parsed.ignores.iter().flat_map(|&comment| unit.ignored_codes(comment));
        let unknown = named.filter(|&span| Code::named(unit.source.slice(span)).is_none());
        problems.extend(unknown.map(|span| UnknownCode.at(Place { file, span })));
    }
    problems
}
