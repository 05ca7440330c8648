//! What is known of a predicate, for hover, signature help and inlay hints, and where things are defined.

use super::tokens::{arguments, tokens};
use super::uses::{Symbol, Use};
use super::{Cursor, Snapshot, docs};
use crate::declarations::Authority;
use crate::diagnostics::{Fix, Location};
use crate::program::{Callee, Key, Keyword, PredId, ScopeId, Unit};
use crate::source::{FileId, Place, Span};
use crate::syntax::{Atom, atom, write_atom};
use crate::types::{Style, Ty};
use rustc_hash::FxHashSet;

/// The most declarations of one predicate that are shown.
pub(super) const OVERLOADS: usize = 12;

/// What hover shows, and where it leads.
#[derive(Default)]
pub(crate) struct About {
    pub span: Span,
    /// Prolog text.
    pub code: String,
    pub prose: String,
    pub definition: Option<Location>,
    pub declaration: Option<Location>,
}

/// One way to call a predicate, as `name(+type, -type) is det`.
pub(crate) struct Heading {
    pub text: String,
    /// Spans of `text`.
    pub parameters: Vec<Span>,
    pub prose: String,
}

/// The inferred declaration of a predicate.
pub(crate) struct Hint {
    /// The end of the head of its first clause.
    pub offset: u32,
    pub label: String,
    pub insert: Fix,
}

impl Snapshot<'_> {
    /// Unless `with_code`, no type is inferred, and only the places are of use.
    pub fn about(&mut self, offset: u32, with_code: bool) -> Option<About> {
        if let Some(import) = self.import_at(offset) {
            return Some(import);
        }
        if let Some(&found) = self.uses_at(offset).first() {
            return match self.pred(found.symbol).or_else(|| self.namesake(found.symbol)) {
                Some(id) => Some(self.predicate(id, found.place.span, with_code)),
                None => self.untyped(found),
            };
        }
        let under = self.term_at(offset)?;
        let about = self.variable(under, with_code).or_else(|| self.named_type(under));
        about.or_else(|| self.constructor(under)).or_else(|| {
            // It may be a closure for a predicate of which nothing is known.
            let terms = self.unit().terms();
            let (key, span) = (Key::of(terms, under.term)?, terms.span(under.term));
            let id = self.namesake(Symbol { scope: Some(self.scope()), key })?;
            Some(self.predicate(id, span, with_code))
        })
    }

    fn predicate(&mut self, id: PredId, span: Span, with_code: bool) -> About {
        let mut lines = Vec::from_iter(self.declared(id).iter().map(|it| format!(":- pred {it}.")));
        if lines.is_empty() && with_code {
            lines.extend(self.inferred_line(id).map(|line| format!("{line}  % inferred")));
        }
        lines.extend(self.runs(id));
        let (modes, prose) = self.documented(id);
        lines.extend(modes.iter().map(|line| format!("%! {line}.")));
        if lines.is_empty() {
            lines.push(self.linked.program.pred(id).key.to_string());
        }
        let declared = self.linked.declarations.own(id).and_then(|it| it.signatures.first());
        About {
            span,
            code: lines.join("\n"),
            prose,
            definition: self.first_head(id).map(|it| self.location(it)),
            declaration: declared.map(|it| self.location(it.place)),
        }
    }

    /// A standard predicate that the prelude does not declare.
    fn untyped(&self, Use { symbol: Symbol { key, scope }, place, .. }: Use) -> Option<About> {
        let program = &self.linked.program;
        let catalogue = program.catalogue.filter(|_| scope == Some(program.system))?;
        let prose = match catalogue.autoloads(key).or_else(|| catalogue.exporting(key)) {
            _ if catalogue.is_built_in(key) => "Built in.".to_owned(),
            library => format!("From library({}).", library?.path),
        };
        Some(About { span: place.span, code: key.to_string(), prose, ..About::default() })
    }

    /// A call that is half typed has too few arguments yet.
    fn namesake(&self, symbol: Symbol) -> Option<PredId> {
        self.named(symbol.scope?, symbol.key.name)
            .into_iter()
            .find(|&id| self.linked.program.pred(id).key.arity >= symbol.key.arity)
    }

    /// The predicates of one name that a scope sees, by arity.
    fn named(&self, scope: ScopeId, name: Atom) -> Vec<PredId> {
        let program = &self.linked.program;
        let arities = program.preds.iter().map(|it| it.key.arity);
        let keys = std::collections::BTreeSet::from_iter(arities)
            .into_iter()
            .map(|arity| Key { name, arity });
        keys.filter_map(|key| match program.resolve(scope, key) {
            Callee::Pred(id) => Some(id),
            _ => None,
        })
        .collect()
    }

    fn import_at(&self, offset: u32) -> Option<About> {
        let (program, unit) = (&self.linked.program, self.unit());
        let mut spans = unit.loads.iter().map(|load| unit.terms().span(load.term)).enumerate();
        let (load, span) = spans.find(|(_, span)| span.start <= offset && offset <= span.end)?;
        let start =
            self.location(Place { file: program.loaded(self.file, load)?, span: Span::default() });
        let prose = start.path().display().to_string();
        Some(About { span, prose, definition: Some(start), ..About::default() })
    }

    /// The ways to call the innermost predicate round the cursor, and the argument that it is in.
    pub fn headings(&mut self, cursor: &Cursor) -> Option<(Vec<Heading>, usize)> {
        cursor.enclosing().into_iter().flatten().find_map(|call| {
            let module = call.module.and_then(|it| self.linked.program.module(self.scope(), it));
            let mut preds = self.named(module.unwrap_or(self.scope()), call.name);
            preds.retain(|&id| !self.is_being_typed(id, cursor));
            let all = Vec::from_iter(preds.into_iter().flat_map(|id| self.headings_of(id)));
            (!all.is_empty()).then_some((all, call.argument))
        })
    }

    fn headings_of(&mut self, id: PredId) -> Vec<Heading> {
        let (modes, prose) = self.documented(id);
        let mut texts = Some(self.declared(id)).filter(|all| !all.is_empty()).unwrap_or(modes);
        if texts.is_empty() {
            let key = self.linked.program.pred(id).key;
            let blank = || {
                format!("{}({})", write_atom(key.name), vec!["_"; key.arity as usize].join(", "))
            };
            texts.push(self.inferred_line(id).map_or_else(blank, |line| head_of(&line).to_owned()));
        }
        let heading = |text: String| {
            let parameters =
                arguments(&tokens(self.unit(), &text, Span::new(0, text.len() as u32))).0;
            Heading { text, parameters, prose: prose.clone() }
        };
        texts.into_iter().map(heading).filter(|it| !it.parameters.is_empty()).collect()
    }

    /// Whether all there is of a predicate is the head that is being typed.
    pub(super) fn is_being_typed(&self, id: PredId, cursor: &Cursor) -> bool {
        let program = &self.linked.program;
        let [only] = program.pred(id).clauses[..] else { return false };
        let start = self.first_head(id).filter(|it| it.file == self.file);
        start.is_some_and(|it| self.unit().source.line(it.span.start) == cursor.first_line())
            && program.clause(only).body.is_none()
            && self.linked.declarations.own(id).is_none()
    }

    /// One for each undeclared predicate that starts in this file.
    pub fn hints(&mut self) -> Vec<Hint> {
        let parts = self.linked.part_of(self.file).into_iter();
        let program = &self.linked.program;
        let clauses = parts.flat_map(|part| program.clauses_of(part));
        let mut seen = FxHashSet::default();
        let preds: Vec<PredId> =
            clauses.filter_map(|id| program.pred_of(id)).filter(|&it| seen.insert(it)).collect();
        preds.into_iter().filter_map(|id| self.hint(id)).collect()
    }

    /// At the head of a clause of an undeclared predicate, its declaration.
    pub fn declaration_to_insert(&mut self, offset: u32) -> Option<Fix> {
        let id = self.linked.clause_at(self.file, Span::new(offset, offset))?;
        let head = self.unit().terms().span(self.linked.program.clause(id).head?);
        let pred =
            self.linked.program.pred_of(id).filter(|_| head.contains(Span::new(offset, offset)))?;
        self.hint(pred).map(|hint| hint.insert)
    }

    fn hint(&mut self, id: PredId) -> Option<Hint> {
        let head = self
            .first_head(id)
            .filter(|it| it.file == self.file && self.declared(id).is_empty())?;
        let line = self.inferred_line(id)?;
        let (program, unit) = (&self.linked.program, self.unit());
        let clause = program.clause(*program.pred(id).clauses.first()?);
        // A `:- vars` line belongs to the clause after it.
        let first =
            clause.typing.map_or(clause.sentence, |it| unit.declarations[it as usize].sentence);
        let start = unit.sentence(first).span.start;
        let insert = Fix {
            title: format!("Insert `{line}`"),
            location: self.location(Place { span: Span::new(start, start), ..head }),
            replacement: format!("{line}\n"),
            safe: false,
        };
        Some(Hint { offset: head.span.end, label: head_of(&line).to_owned(), insert })
    }

    fn first_head(&self, id: PredId) -> Option<Place> {
        let program = &self.linked.program;
        let &first = program.pred(id).clauses.first()?;
        Some(program.place(first.part.file, program.clause(first).head?))
    }

    fn inferred_line(&mut self, id: PredId) -> Option<String> {
        let (file, key) = (self.first_head(id)?.file, self.linked.program.pred(id).key);
        self.inferred(file).get(&key).cloned()
    }

    /// The heads of its declarations as they are written, with their modes and determinism.
    pub(super) fn declared(&self, id: PredId) -> Vec<String> {
        let program = &self.linked.program;
        let declared =
            self.linked.declarations.own(id).filter(|it| it.authority != Authority::Documented);
        let Some(place) = declared.and_then(|it| Some(it.signatures.first()?.place)) else {
            return Vec::new();
        };
        let (unit, key) = (program.unit(place.file), program.pred(id).key);
        let heads = unit.pred_heads.iter().filter(|it| it.key == Some(key)).take(OVERLOADS);
        let spans =
            heads.filter_map(|it| whole_head(unit, it.sentence, unit.terms().span(it.term)));
        let written = Vec::from_iter(spans.map(|span| one_line(unit.source.slice(span))));
        if !written.is_empty() {
            return written;
        }
        // A directive such as `record` has made it.
        let shapes = declared.iter().flat_map(|it| &it.signatures).map(|it| it.scheme.shape);
        let text = |shape: Ty| {
            let args = Vec::from_iter(shape.args().iter().map(|&it| Style::default().show(it)));
            format!("{}({})", write_atom(key.name), args.join(", "))
        };
        shapes.take(OVERLOADS).map(text).collect()
    }

    /// The `:- runs` lines beside its declaration, which give a built-in's modes and determinism.
    fn runs(&self, id: PredId) -> Vec<String> {
        let declared = self.linked.declarations.own(id).and_then(|it| it.signatures.first());
        let Some(unit) = declared.map(|it| self.linked.program.unit(it.place.file)) else {
            return Vec::new();
        };
        let (terms, key) = (unit.terms(), self.linked.program.pred(id).key);
        let lines = unit.declarations.iter().filter(|it| {
            let head = terms.binary(it.body, atom::IS).map_or(it.body, |it| it.0);
            it.keyword == Keyword::Runs && Key::of(terms, head) == Some(key)
        });
        lines
            .take(OVERLOADS)
            .map(|it| one_line(unit.source.slice(unit.sentence(it.sentence).span)))
            .collect()
    }

    /// Its PlDoc mode lines and their text, or else the comment above it.
    pub(super) fn documented(&self, id: PredId) -> (Vec<String>, String) {
        let (program, pred) = (&self.linked.program, self.linked.program.pred(id));
        let scope = program.scope(pred.scope);
        let files: &[FileId] = if scope.is_prelude { &[] } else { &scope.files };
        for unit in files.iter().map(|&file| program.unit(file)) {
            let lines = Vec::from_iter(docs::of(unit).into_iter().filter(|it| it.key == pred.key));
            if let Some(first) = lines.first() {
                let text =
                    |it: &docs::ModeLine| one_line(&unit.source.slice(it.line).replace("%!", ""));
                return (
                    lines.iter().map(text).collect(),
                    docs::prose(unit.source.slice(first.prose)),
                );
            }
        }
        let declared =
            self.linked.declarations.own(id).and_then(|it| Some(it.signatures.first()?.place));
        let mut places =
            declared.into_iter().chain(self.first_head(id)).filter(|_| !scope.is_prelude);
        let above = places.find_map(|Place { file, span }| {
            let unit = program.unit(file);
            Some(docs::prose(unit.source.slice(docs::above(unit, span.start)?)))
        });
        (Vec::new(), above.unwrap_or_default())
    }

    pub(super) fn is_nonterminal(&self, id: PredId) -> bool {
        let program = &self.linked.program;
        match program.pred(id).clauses.first() {
            Some(&first) => program.clause(first).kind.is_grammar(),
            None => {
                self.declared(id).first().is_some_and(|it| it.contains(")//") || it.ends_with("//"))
            }
        }
    }
}

/// The item of a declaration that holds `head`.
fn whole_head(unit: &Unit, sentence: u32, head: Span) -> Option<Span> {
    let first = unit.declarations.partition_point(|it| it.sentence < sentence);
    let own = unit.declarations[first..].iter().take_while(|it| it.sentence == sentence);
    let items = own.flat_map(|it| unit.terms().operands(it.body, atom::COMMA));
    items.map(|item| unit.terms().span(item)).find(|item| item.contains(head))
}

/// `name(type)`, of `:- pred name(type).`
fn head_of(declaration: &str) -> &str {
    declaration.splitn(3, ' ').last().unwrap_or_default().trim_end_matches('.').trim_end()
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
