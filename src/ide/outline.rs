//! The modules, types, predicates and tests that files define.

use super::tokens::name_span;
use super::{Snapshot, Sort, indicator_text};
use crate::diagnostics::Location;
use crate::program::{Clause, ClauseKind, Key, Keyword, Unit};
use crate::source::{FileId, Place, Span};
use crate::syntax::{TermId, atom, write_atom};

pub(crate) struct Item {
    pub name: String,
    pub sort: Sort,
    /// The module of its file, if that has one.
    pub module: Option<&'static str>,
    pub whole: Location,
    pub name_span: Span,
}

/// An item as its name, its sort, all of it, and the term that names it.
type Found = (String, Sort, Span, TermId);

impl Snapshot<'_> {
    /// Of the file that is asked about, in order.
    pub fn outline(&self) -> Vec<Item> {
        self.items(self.file)
    }

    /// Of all the snapshot's files: those whose names have the letters of `query`, in order.
    pub fn search(&self, query: &str) -> Vec<Item> {
        let files =
            (0..self.linked.sources.len() as FileId).filter(|&it| self.linked.is_reported(it));
        let mut items = Vec::from_iter(files.flat_map(|file| self.items(file)));
        items.retain(|item| super::complete::has_in_order(&item.name, query));
        items
    }

    fn items(&self, file: FileId) -> Vec<Item> {
        let unit = self.linked.program.unit(file);
        let mut found =
            Vec::from_iter(module(unit).into_iter().chain(declared(unit)).chain(defined(unit)));
        found.sort_by_key(|it| it.2);
        let item = |(name, sort, span, term): Found| Item {
            name,
            sort,
            module: unit.module.map(|it| it.text()),
            whole: self.location(Place { file, span }),
            name_span: name_span(unit, term).unwrap_or(span),
        };
        found.into_iter().map(item).collect()
    }
}

fn module(unit: &Unit) -> Option<Found> {
    let (name, terms) = (unit.module?, unit.terms());
    unit.parsed.sentences.iter().find_map(|sentence| {
        let (atom::NECK, &[goal]) = terms.callable(sentence.term)? else { return None };
        let (directive, &[first, ..]) = terms.callable(goal)? else { return None };
        (directive.text() == "module")
            .then(|| (write_atom(name), Sort::Module, sentence.span, first))
    })
}

/// Types, and the predicates that have no clause in this file.
fn declared(unit: &Unit) -> Vec<Found> {
    let terms = unit.terms();
    let types =
        unit.declarations.iter().filter(|it| matches!(it.keyword, Keyword::Type | Keyword::Record));
    let types = types.filter_map(|it| {
        let head = match terms.callable(it.body)? {
            (name, &[head, _]) if ["--->", "==", "is", "/"].contains(&name.text()) => head,
            _ => it.body,
        };
        let name = match it.keyword {
            Keyword::Record => write_atom(terms.callable(head)?.0),
            _ => unit.source.slice(terms.span(head)).to_owned(),
        };
        Some((name, Sort::Type, unit.sentence(it.sentence).span, head))
    });
    let mut seen: rustc_hash::FxHashSet<Key> =
        unit.clauses.iter().filter_map(|it| it.key).collect();
    let preds = unit.pred_heads.iter().filter_map(|it| {
        let key = it.key.filter(|&key| seen.insert(key))?;
        Some((key.to_string(), Sort::Predicate, unit.sentence(it.sentence).span, it.term))
    });
    types.chain(preds).collect()
}

/// Each run of clauses of one predicate, and each test.
fn defined(unit: &Unit) -> Vec<Found> {
    let clauses = Vec::from_iter(unit.clauses.iter().filter(|it| it.kind != ClauseKind::Directive));
    let same = |a: &&Clause, b: &&Clause| a.key.is_some() && (a.key, a.module) == (b.key, b.module);
    let run = |run: &[&Clause]| {
        let (first, terms) = (run.first()?, unit.terms());
        let sentence = unit.sentence(first.sentence);
        let span = sentence.span.to(unit.sentence(run.last()?.sentence).span);
        if let ClauseKind::Test(_) = first.kind {
            let head = terms.binary(sentence.term, atom::NECK).map_or(sentence.term, |it| it.0);
            let name = unit.source.slice(terms.span(*terms.children(head).first()?));
            return Some((format!("test({name})"), Sort::Test, span, head));
        }
        let module = first.module.map(|it| write_atom(it) + ":").unwrap_or_default();
        let name = module + &indicator_text(first.key?, first.kind == ClauseKind::Grammar);
        Some((name, Sort::Predicate, span, first.head?))
    };
    clauses.chunk_by(same).filter_map(run).collect()
}
