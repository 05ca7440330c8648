//! `format-arguments`: a format string and its arguments disagree, so the call raises.

use super::observed::Seen;
use crate::analysis::{Event, FormatKind};
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, counted};
use crate::source::Place;

#[derive(Debug)]
struct Fault {
    kind: FormatKind,
    /// The format string, if it is written in the clause.
    format: Option<Place>,
}

pub(super) fn check(seen: &Seen) -> Option<Problem> {
    let Event::Format(fault) = &seen.observation.event else { return None };
    if matches!(fault.kind, FormatKind::UnknownDirective(_))
        && seen.facts.index.mentions.defines_formats
    {
        return None;
    }
    let format = fault.format.map(|it| seen.site.place(it));
    Some(Fault { kind: fault.kind, format }.at(seen.site.place(fault.at)))
}

impl Finding for Fault {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let draft = |message| wording.draft(Code::FormatArguments, place, message);
        let format = self.format.unwrap_or(place);
        match self.kind {
            FormatKind::Count { wanted, given } => {
                let wanted = counted(wanted, "argument");
                draft(format!("the format string takes {wanted}, but is given {given}"))
                    .label(format, format!("takes {wanted}"))
                    .label(place, format!("{given} given"))
            }
            FormatKind::Argument { directive, wanted, found } => {
                let wanted = match wanted.con() {
                    _ if "dDIrR".contains(directive) => "an integer".to_owned(),
                    Some(con) if con.name.text().starts_with("format_") => "a number".to_owned(),
                    _ => wording.noun(wanted),
                };
                let (term, found) = (wording.quoted(place), wording.noun(found));
                let instead = if found.ends_with(&term) {
                    format!("not {found}")
                } else {
                    format!("but {term} is {found}")
                };
                draft(format!("`~{directive}` takes {wanted}, {instead}"))
                    .label(place, format!("this is {found}"))
                    .label(format, "the format string")
            }
            FormatKind::List => draft(format!(
                "{} is taken for the list of all arguments, but the format string takes one",
                wording.quoted(place)
            ))
            .label(place, "this raises unless it has exactly one element")
            .help(format!("to print the list itself, write `[{}]`", wording.text(place))),
            FormatKind::Missing => draft(format!(
                "{} looks like the arguments, but stands where the format string does",
                wording.quoted(place)
            ))
            .label(place, "this raises unless it is a list of characters"),
            FormatKind::UnknownDirective(letter) => {
                draft(format!("`~{letter}` is not a format directive"))
                    .help("a tilde itself is written `~~`")
            }
            FormatKind::Unfinished => draft("the format string ends inside a directive".to_owned())
                .help("a tilde itself is written `~~`"),
        }
    }
}
