//! Format strings.

use super::{Draft, Wording, counted};
use crate::diagnostics::Code;
use crate::diagnostics::problem::Format;
use crate::source::Place;

impl Wording<'_> {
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
