//! `poterm explain` for a type or a predicate: its declarations, as they are written.

use super::inference::Infer;
use super::linked::Linked;
use super::workspace::{Failure, Workspace};
use crate::declarations::{Authority, Declared};
use crate::diagnostics::{listed, nearest};
use crate::program::library::PRELUDE;
use crate::program::{Key, PredId, is_prelude_path};
use crate::source::Place;
use crate::syntax::{Atom, Dialect, write_atom};
use crate::types::{Con, Definition, Style, Ty};
use std::path::PathBuf;

/// The words of declarations that no declaration defines.
const NOTATIONS: [(&str, &str); 11] = [
    ("det", "`is det` promises exactly one answer."),
    ("semidet", "`is semidet` promises at most one answer."),
    ("multi", "`is multi` promises at least one answer."),
    ("nondet", "`is nondet` allows any number of answers."),
    (">>", NARROWING),
    ("unknown", "`unknown` is a type that is not known. It fits everything, and causes no report."),
    ("pred", "`pred(A, B)` is a goal that lacks two arguments, of the types `A` and `B`."),
    ("oneof", "`oneof([a, b])` holds just the atoms or integers of its list."),
    ("between", "`between(0, 9)` holds the integers from 0 to 9. An end may be `inf` or `-inf`."),
    ("dict", "`dict([name:atom])` is a dict with just these keys. With `|_` it may have more."),
    ("module", "`module(Signature, M)` is the name of a module that matches the signature."),
];

const NARROWING: &str = "`Wide>>Narrow` takes a `Wide`, and gives a `Narrow` if it is unbound.";

/// `name`, `name/2`, `name//0` or `name(A, B)`, after any `module:`.
struct Asked {
    name: Atom,
    arity: Option<u32>,
}

impl Asked {
    fn read(text: &str) -> Self {
        let is_word = |it: &str| {
            it.starts_with(char::is_lowercase)
                && it.chars().all(|it| it.is_alphanumeric() || it == '_')
        };
        let text = text.split_once(':').filter(|it| is_word(it.0)).map_or(text, |it| it.1);
        if let Some((name, _)) = text.split_once('(').filter(|it| is_word(it.0)) {
            return Self { name: Atom::new(name), arity: None };
        }
        let indicator = text.rsplit_once('/').and_then(|(name, arity)| {
            let arity: u32 = arity.parse().ok()?;
            let rule = name.strip_suffix('/').filter(|it| it.ends_with(char::is_alphanumeric));
            Some(rule.map_or((name, arity), |name| (name, arity.saturating_add(2))))
        });
        let name = indicator.map_or(text, |it| it.0);
        let bare = [('(', ')'), ('\'', '\'')]
            .iter()
            .find_map(|it| name.strip_prefix(it.0)?.strip_suffix(it.1));
        Self { name: Atom::new(bare.unwrap_or(name)), arity: indicator.map(|it| it.1) }
    }

    fn is(&self, key: Key) -> bool {
        key.name == self.name && self.arity.is_none_or(|arity| arity == key.arity)
    }
}

pub(crate) enum Explained {
    Text(String),
    /// With the name that may have been meant.
    Nothing(Option<String>),
}

impl Workspace {
    /// The prelude's files for the dialect's libraries.
    pub(super) fn library_files(&self) -> impl Iterator<Item = PathBuf> + use<> {
        let settings = &self.loader.settings;
        let folder = match settings.dialect {
            _ if settings.no_prelude => None,
            Dialect::Scryer => Some("scryer_library/"),
            _ => Some("library/"),
        };
        let names = PRELUDE.iter().map(|file| file.0);
        let names = names.filter(move |name| folder.is_some_and(|it| name.starts_with(it)));
        names.map(|name| format!("<prelude>/{name}").into())
    }

    /// Every type and predicate of this name, in `paths`, the prelude or a library.
    pub fn explain(&mut self, name: &str, paths: &[PathBuf]) -> Result<Explained, Failure> {
        let asked = Asked::read(name);
        let files: Vec<PathBuf> = paths.iter().cloned().chain(self.library_files()).collect();
        let linked = self.analyse(&files)?;
        let Linked { program, declarations, .. } = &linked;
        let types = declarations.hierarchy.definitions();
        let types = types.filter(|it| asked.is(Key::new(it.con.name, it.con.arity)));
        let mut parts: Vec<String> = types.map(|it| linked.explain_type(it)).collect();
        let notation =
            NOTATIONS.iter().find(|it| it.0 == asked.name.text() && asked.arity.is_none());
        parts.extend(notation.map(|it| format!("{}\n", it.1)));
        let preds = (0..program.preds.len() as PredId).filter(|&it| asked.is(program.pred(it).key));
        let mut declared: Vec<&Declared> =
            preds.clone().filter_map(|it| declarations.own(it)).collect();
        declared.sort_by_key(|it| it.key.arity);
        declared.dedup_by_key(|it| (it.key, it.signatures[0].place));
        parts.extend(declared.iter().map(|it| linked.explain_predicate(it)));
        for pred in preds.filter(|&it| declarations.own(it).is_none()) {
            parts.extend(self.explain_undeclared(&linked, pred)?);
        }
        if !parts.is_empty() {
            return Ok(Explained::Text(parts.join("\n")));
        }
        let types = declarations.hierarchy.definitions().map(|it| it.con.name);
        let names = types.chain(program.preds.iter().map(|it| it.key.name));
        let known: Vec<Key> = names.map(|it| Key::new(it, 0)).collect();
        Ok(Explained::Nothing(nearest(Key::new(asked.name, 0), &known).map(write_atom)))
    }

    /// What `infer` makes of a predicate of the named files.
    fn explain_undeclared(
        &mut self,
        linked: &Linked,
        id: PredId,
    ) -> Result<Option<String>, Failure> {
        let pred = linked.program.pred(id);
        let first = pred.clauses.first().filter(|it| linked.is_reported(it.part.file));
        let Some(site) = first.map(|&it| linked.lowered().site(it)) else { return Ok(None) };
        let how = Infer { modes: true, ..Infer::default() };
        let mut lines = self.declarations(&site.unit.source.path, how)?;
        lines.retain(|it| it.0 == pred.key);
        Ok(site.clause.head.filter(|_| !lines.is_empty()).map(|head| {
            let (whence, lines) =
                (linked.whence(site.place(head)), lines.into_iter().map(|it| it.1));
            format!(
                "The predicate {}, {whence}, has no declaration. This is inferred:\n\n{}",
                pred.key,
                indented(lines)
            )
        }))
    }
}

fn indented(lines: impl IntoIterator<Item = String>) -> String {
    let each = |text: String| text.lines().map(|line| format!("    {line}\n")).collect::<String>();
    lines.into_iter().map(each).collect()
}

impl Linked {
    fn written(&self, place: Place) -> &str {
        self.sources[place.file as usize].slice(place.span)
    }

    /// "built in", "of library(lists)" or "at shop.pl:3".
    fn whence(&self, place: Place) -> String {
        let source = &self.sources[place.file as usize];
        if !is_prelude_path(&source.path) {
            return format!("at {}:{}", source.path.display(), source.line(place.span.start));
        }
        let path = source.path.to_string_lossy();
        let library = path.split_once("library/").and_then(|it| it.1.strip_suffix(".types.pl"));
        library.map_or("built in".to_owned(), |name| format!("of library({name})"))
    }

    /// The whole directive that a place is in.
    fn directive(&self, place: Place) -> String {
        let sentences = &self.program.unit(place.file).parsed.sentences;
        let found = sentences.iter().find(|it| it.span.contains(place.span));
        self.written(Place { span: found.map_or(place.span, |it| it.span), ..place }).to_owned()
    }

    fn explain_type(&self, definition: &Definition) -> String {
        let (hierarchy, con) = (&self.declarations.hierarchy, definition.con);
        let funcs = definition.funcs.iter().map(|&id| hierarchy.func(id));
        let edges = || hierarchy.supertypes(con).chain(hierarchy.subtypes(con));
        let mut places: Vec<Place> = funcs.clone().map(|it| it.place).collect();
        places.extend(edges().filter(|it| !it.implied).map(|it| it.place));
        places.sort();
        let mut seen = rustc_hash::FxHashSet::default();
        let directives = [definition.place].into_iter().chain(places).map(|it| self.directive(it));
        let mut text = format!(
            "The type `{}`, {}:\n\n{}",
            Style { params: &definition.params, ..Style::default() }.show(con.generic()),
            self.whence(definition.place),
            indented(directives.filter(|it| seen.insert(it.clone()))),
        );
        if definition.extensible {
            text += "\nA term with a name that it does not list fits too.\n";
        }
        let used = definition.alias.into_iter().chain(funcs.map(|it| it.scheme.shape));
        text + &self.further(used, Some(con))
    }

    fn explain_predicate(&self, declared: &Declared) -> String {
        let keyword = if declared.authority == Authority::Documented { "%!" } else { ":- pred" };
        let mut places = Vec::new();
        for signature in &declared.signatures {
            places.push(signature.place);
            places.extend(signature.modes.iter().map(|line| line.place));
        }
        places.sort();
        places.dedup();
        // The rest of a declaration that has one head gives its determinism, or its `//`.
        let line = |&place: &Place| match self.directive(place) {
            whole if whole.starts_with(":-") => whole,
            _ => format!("{keyword} {}.", self.written(place)),
        };
        let mut lines: Vec<String> = places.iter().map(line).collect();
        lines.dedup();
        let shapes = declared.signatures.iter().map(|it| it.scheme.shape);
        let narrows = declared.signatures.iter().any(|it| it.narrow != it.scheme.shape);
        let note = if narrows { format!("\n{NARROWING}\n") } else { String::new() };
        format!(
            "The predicate {}, {}:\n\n{}{note}{}",
            declared.key,
            self.whence(declared.signatures[0].place),
            indented(lines),
            self.further(shapes, None)
        )
    }

    /// A line that names the types in these which a reader may not know.
    fn further(&self, types: impl Iterator<Item = Ty>, own: Option<Con>) -> String {
        let mut names = std::collections::BTreeSet::new();
        for ty in types {
            ty.walk(&mut |part| {
                let con = part
                    .con()
                    .filter(|&con| own.is_none_or(|it| it.name != con.name) && !con.is_familiar());
                names.extend(con.map(|con| format!("`{}`", write_atom(con.name))));
            });
        }
        match names.is_empty() {
            true => String::new(),
            false => format!("\n`poterm explain` also knows {}.\n", listed(names, "and")),
        }
    }
}
