//! The edit that imports one more predicate into a file.

use super::{Snapshot, docs};
use crate::diagnostics::Location;
use crate::program::{Part, Unit};
use crate::source::{Place, Span};
use crate::syntax::{Atom, TermId, atom, write_atom};

#[derive(Clone, Copy)]
pub(super) enum Exporter {
    Module(Part),
    Library(&'static str),
}

impl Snapshot<'_> {
    /// How a load directive of this file names the exporter. Nothing if the file is not saved.
    pub(super) fn spec(&self, exporter: Exporter) -> Option<String> {
        let part = match exporter {
            Exporter::Library(path) => return Some(format!("library({path})")),
            Exporter::Module(part) => part,
        };
        let folder = self.unit().source.path.parent().filter(|it| it.is_absolute())?;
        let mut file = self.analysis.program.unit(part.file).source.path.clone();
        if file.extension().is_some_and(|it| it == "pl") {
            file.set_extension("");
        }
        let shared = folder.iter().zip(&file).take_while(|(a, b)| a == b).count();
        let up = folder.iter().skip(shared).map(|_| Some(".."));
        let steps: Option<Vec<_>> =
            up.chain(file.iter().skip(shared).map(|it| it.to_str())).collect();
        Some(write_atom(Atom::new(&steps?.join("/"))))
    }

    /// Adds `indicator` to the file's import list for the exporter, or else adds a directive.
    pub(super) fn import(
        &self,
        exporter: Exporter,
        spec: &str,
        indicator: &str,
    ) -> (Location, String) {
        let (unit, terms) = (self.unit(), self.unit().terms());
        let is_exporter = |(index, term): (usize, TermId)| match exporter {
            Exporter::Module(part) => {
                self.analysis.program.loaded(self.file, index) == Some(part.file)
            }
            Exporter::Library(_) => unit.source.slice(terms.span(term)) == spec,
        };
        let mut loads = unit.loads.iter().map(|load| load.term).enumerate();
        let listed = loads.find(|&it| is_exporter(it)).and_then(|(_, term)| {
            directives(unit).find_map(|(_, name, args)| match (name, args) {
                ("use_module" | "autoload", &[file, list]) if file == term => {
                    terms.proper_list(list)?.pop()
                }
                _ => None,
            })
        });
        let (offset, text) = match listed {
            Some(last) => (terms.span(last).end, format!(", {indicator}")),
            None => new_line(unit, &format!(":- use_module({spec}, [{indicator}]).")),
        };
        (self.location(Place { file: self.file, span: Span::new(offset, offset) }), text)
    }
}

/// The directives that a file starts with: the span, name and arguments of each.
fn directives(unit: &Unit) -> impl Iterator<Item = (Span, &'static str, &[TermId])> {
    unit.parsed.sentences.iter().map_while(|sentence| {
        let (atom::NECK, &[goal]) = unit.terms().callable(sentence.term)? else { return None };
        let (name, args) = unit.terms().callable(goal)?;
        (name.text() != "if").then_some((sentence.span, name.text(), args))
    })
}

/// After the file's header and its imports, or else before its first clause and that one's comment.
fn new_line(unit: &Unit, line: &str) -> (u32, String) {
    let source = &unit.source;
    let header = directives(unit).filter(|it| {
        matches!(it.1, "module" | "encoding" | "use_module" | "autoload" | "ensure_loaded")
    });
    let line_at = |offset| source.line_span(source.line(offset)).unwrap_or_default();
    if let Some((last, ..)) = header.last() {
        let rest = source.slice(Span::new(last.end, line_at(last.end).end)).trim_start();
        let is_alone = rest.is_empty() || rest.starts_with('%');
        return (if is_alone { line_at(last.end).end } else { last.end }, format!("\n{line}"));
    }
    let first = unit.parsed.sentences.first().map_or(0, |it| it.span.start);
    (docs::above(unit, first).map_or(first, |it| it.start), format!("{line}\n\n"))
}
