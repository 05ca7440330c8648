//! The level of what rests on CHR. SWI-Prolog holds a program to its CHR types only while it is
//! being debugged, so one that breaks them may well work, and the finding is a warning.

use crate::diagnostics::{Code, Diagnostic, Location, Severity};
use crate::program::{Keyword, Program, Unit, chr};
use std::sync::Arc;

/// Whether the place is in a rule, or in the declaration of a constraint or of its types.
fn is_in_chr(unit: &Unit, place: &Location) -> bool {
    let (sentences, declarations) = (&unit.parsed.sentences, &unit.declarations);
    let index = sentences.partition_point(|it| it.span.end <= place.span.start);
    let declaration =
        declarations.get(declarations.partition_point(|it| (it.sentence as usize) < index));
    let declares = declaration.is_some_and(|it| {
        it.sentence as usize == index
            && matches!(it.keyword, Keyword::ChrType | Keyword::ChrConstraint)
    });
    Arc::ptr_eq(&unit.source, &place.source)
        && sentences.get(index).is_some_and(|it| {
            it.span.contains(place.span) && (declares || chr::rule(unit.terms(), it.term).is_some())
        })
}

/// Makes a warning of each error that is in, or points at, a CHR rule or declaration.
pub(super) fn soften(program: &Program, diagnostics: &mut [Diagnostic]) {
    let units: Vec<_> = program.units.iter().filter(|unit| unit.uses_chr).collect();
    for it in diagnostics.iter_mut().filter(|it| !matches!(it.code, Code::Syntax | Code::Limit)) {
        let mut places = it.labels.iter().map(|label| &label.location).chain([&it.location]);
        if places.any(|place| units.iter().any(|unit| is_in_chr(unit, place))) {
            it.severity = Severity::Warning;
        }
    }
}
