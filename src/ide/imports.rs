//! What a file could import, and the edit that imports one more predicate into it.

use super::uses::Symbol;
use super::{Snapshot, docs, indicator_text};
use crate::diagnostics::{Fix, Location};
use crate::program::{Callee, Key, Part, PredId, Unit};
use crate::source::{Place, Span};
use crate::syntax::{Atom, Dialect, TermId, atom, write_atom};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy)]
pub(super) enum Exporter {
    Module(Part),
    Library(&'static str),
}

impl Snapshot<'_> {
    /// For the unknown predicate at an offset, an import from each of the project's modules that
    /// exports it. The finding itself has the import of a library.
    pub fn imports_for(&self, offset: u32) -> Vec<Fix> {
        let called = self.uses_at(offset).first().map(|it| it.symbol);
        let Some(Symbol { key, .. }) = called.filter(|it| it.scope == Some(self.scope())) else {
            return Vec::new();
        };
        let fix = |(_, exporter): (Key, Exporter)| {
            let is_nonterminal =
                self.exported(exporter, key).is_some_and(|it| self.is_nonterminal(it));
            let (spec, indicator) = (self.spec(exporter)?, indicator_text(key, is_nonterminal));
            let (location, replacement) = self.import(exporter, &spec, &indicator);
            let title = format!("Import {indicator} from {spec}");
            Some(Fix { title, location, replacement, safe: false })
        };
        let exported = self.importable(&|name| name == key.name).into_iter();
        exported
            .filter(|it| it.0 == key && matches!(it.1, Exporter::Module(_)))
            .filter_map(fix)
            .collect()
    }

    /// What the project's modules and the standard libraries export, and the scope does not have.
    pub(super) fn importable(&self, fits: &dyn Fn(Atom) -> bool) -> Vec<(Key, Exporter)> {
        let (program, scope) = (&self.linked.program, self.scope());
        let modules = self.linked.reported_parts().filter(|part| part.scope != scope);
        let of_modules = modules.flat_map(|part| {
            program.unit(part.file).exports.iter().map(move |it| (it.0, Exporter::Module(part)))
        });
        let has_libraries = matches!(program.dialect, Dialect::Swi | Dialect::Scryer);
        let libraries =
            program.catalogue.filter(|_| has_libraries).into_iter().flat_map(|it| it.libraries());
        // Those under `dialect` stand in for other systems' libraries.
        let mut libraries = Vec::from_iter(libraries.filter(|it| !it.path.starts_with("dialect")));
        // Of several that export a predicate, the one with the shortest name is the usual one.
        libraries.sort_by_key(|library| library.path.len());
        let mut seen = FxHashSet::default();
        let of_libraries = libraries.into_iter().flat_map(|library| {
            library.exports().iter().map(move |&key| (key, Exporter::Library(library.path)))
        });
        let of_libraries = of_libraries.filter(|it| seen.insert(it.0));
        let is_new = |key: Key| fits(key.name) && program.resolve(scope, key) == Callee::Unknown;
        of_modules.chain(of_libraries).filter(|it| is_new(it.0)).collect()
    }

    /// A library that is not imported yet has not been read.
    pub(super) fn exported(&self, exporter: Exporter, key: Key) -> Option<PredId> {
        let Exporter::Module(part) = exporter else { return None };
        self.pred(Symbol { scope: Some(part.scope), key })
    }

    /// How a load directive of this file names the exporter. Nothing if the file is not saved.
    pub(super) fn spec(&self, exporter: Exporter) -> Option<String> {
        let part = match exporter {
            Exporter::Library(path) => return Some(format!("library({path})")),
            Exporter::Module(part) => part,
        };
        let folder = self.unit().source.path.parent().filter(|it| it.is_absolute())?;
        let mut file = self.linked.program.unit(part.file).source.path.clone();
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
                self.linked.program.loaded(self.file, index) == Some(part.file)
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
