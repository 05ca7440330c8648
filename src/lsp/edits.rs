//! The requests that answer with edits: completion, rename and quick fixes.

use super::client::Client;
use super::convert;
use super::messages::{self, About, At, Within};
use super::session::{Reach, Session};
use super::uris::Uri;
use crate::diagnostics::{Code, Diagnostic, Fix, Location};
use crate::ide::{Completion, Cursor, Sort};
use lsp_types::{
    CodeActionKind, CompletionItem, CompletionItemKind, CompletionList, InsertTextFormat, Range,
    TextEdit,
};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::sync::Arc;

const NOT_OPEN: &str = "the document is not open";

impl Session {
    pub fn complete(&mut self, at: &About<At>, client: &Client) -> Option<CompletionList> {
        let source = Arc::clone(&self.buffers.get(&at.document.uri)?.source);
        let snapshot = self.snapshot(&at.document.uri, Reach::Project)?;
        let cursor = Cursor::new(&snapshot, &source, convert::offset(&source, at.rest.position));
        let (found, word) = (snapshot.complete(&cursor), convert::range(&source, cursor.word));
        let items = found.items.into_iter().enumerate();
        let items = items.map(|(rank, item)| completion(item, rank, word, client)).collect();
        Some(CompletionList { is_incomplete: found.is_incomplete, items })
    }

    pub fn prepare_rename(&mut self, at: &About<At>) -> Result<Range, String> {
        let own = self.paths(&at.document.uri, Reach::Project).ok_or(NOT_OPEN)?;
        let (snapshot, offset) = self.snapshot_at(at, Reach::File).ok_or(NOT_OPEN)?;
        Ok(convert::range(&snapshot.source(), snapshot.renamable(offset, &own)?))
    }

    pub fn rename(&mut self, at: &About<At>) -> Result<Value, String> {
        // An edit made from an old text would damage the file.
        self.disk_changed();
        self.survey();
        self.forget_stale();
        let own = self.paths(&at.document.uri, Reach::Project).ok_or(NOT_OPEN)?;
        let snapshot = self.snapshot_at(at, Reach::Project).ok_or(NOT_OPEN);
        let (places, text) =
            snapshot.map(|(it, offset)| it.rename(offset, &at.rest.new_name, &own))??;
        let edit = self.workspace_edit(places.iter().map(|place| (place, text.as_str())));
        edit.ok_or_else(|| "a file that names it cannot be opened".to_owned())
    }

    pub fn quick_fixes(&mut self, params: &About<Within>) -> Option<Vec<Value>> {
        let (uri, Within { range, context }) = (&params.document.uri, &params.rest);
        let is_wanted = |kind: &CodeActionKind| ["", "quickfix"].contains(&kind.as_str());
        if context.only.as_ref().is_some_and(|kinds| !kinds.iter().any(is_wanted)) {
            return Some(Vec::new());
        }
        let buffer = self.buffers.get(uri)?;
        let asked = convert::span(&buffer.source, *range);
        let touched = buffer.findings.iter().filter(|found| {
            found.location.span.start <= asked.end && asked.start <= found.location.span.end
        });
        let touched = Vec::from_iter(touched.cloned());
        let mut actions = Vec::new();
        for (found, fixes) in touched.iter().zip(self.fixes(uri, &touched)) {
            let mended = Some((self.diagnostic(found, uri), fixes.len() == 1));
            actions.extend(fixes.iter().filter_map(|fix| self.action(fix, mended.clone())));
        }
        let insert = self.snapshot(uri, Reach::File).and_then(|mut snapshot| {
            snapshot.declaration_to_insert(convert::offset(&snapshot.source(), range.start))
        });
        let insert = insert.and_then(|fix| self.action(&fix, None));
        actions.extend(insert.filter(|new| actions.iter().all(|old| old["edit"] != new["edit"])));
        Some(actions)
    }

    /// Those of each finding. Only the whole project tells which modules export an unknown predicate.
    fn fixes(&mut self, uri: &Uri, findings: &[Diagnostic]) -> Vec<Vec<Fix>> {
        let is_unknown = |found: &Diagnostic| found.code == Code::UnknownPredicate;
        let project = findings.iter().any(is_unknown).then(|| self.snapshot(uri, Reach::Project));
        let project = project.flatten();
        let fixes = |found: &Diagnostic| {
            let start = convert::position(&found.location.source, found.location.span.start);
            let project = project.iter().filter(|_| is_unknown(found));
            let imports =
                project.flat_map(|it| it.imports_for(convert::offset(&it.source(), start)));
            imports.chain(found.fix.clone()).collect()
        };
        findings.iter().map(fixes).collect()
    }

    /// `mended` is the finding, and whether it has no other fix.
    fn action(&self, fix: &Fix, mended: Option<(Value, bool)>) -> Option<Value> {
        Some(json!({
            "title": fix.title,
            "kind": CodeActionKind::QUICKFIX,
            "isPreferred": mended.as_ref().is_some_and(|it| it.1),
            "diagnostics": Vec::from_iter(mended.map(|it| it.0)),
            "edit": self.workspace_edit([(&fix.location, fix.replacement.as_str())])?,
        }))
    }

    fn workspace_edit<'a>(
        &self,
        edits: impl IntoIterator<Item = (&'a Location, &'a str)>,
    ) -> Option<Value> {
        let mut changes = BTreeMap::<Uri, Vec<TextEdit>>::new();
        for (place, text) in edits {
            let messages::Location { uri, range } = self.location(place)?;
            changes.entry(uri).or_default().push(TextEdit::new(range, text.to_owned()));
        }
        Some(json!({ "changes": changes }))
    }
}

fn completion(item: Completion, rank: usize, word: Range, client: &Client) -> CompletionItem {
    let is_snippet = client.fills_snippets && item.arguments > 0;
    let text = if is_snippet {
        let name = item.text.replace('\\', "\\\\").replace('$', "\\$");
        let stops = Vec::from_iter((1..=item.arguments).map(|number| format!("${{{number}:_}}")));
        format!("{name}({})", stops.join(", "))
    } else {
        item.text.clone()
    };
    let import = |(place, text): (Location, String)| {
        vec![TextEdit::new(convert::range(&place.source, place.span), text)]
    };
    CompletionItem {
        label: item.label,
        kind: Some(match item.sort {
            Sort::Variable => CompletionItemKind::VARIABLE,
            Sort::Predicate | Sort::Test => CompletionItemKind::FUNCTION,
            Sort::Constructor => CompletionItemKind::ENUM_MEMBER,
            Sort::Type => CompletionItemKind::ENUM,
            Sort::Module => CompletionItemKind::MODULE,
        }),
        detail: Some(item.detail).filter(|detail| !detail.is_empty()),
        sort_text: Some(format!("{rank:04}")),
        filter_text: Some(item.text),
        insert_text_format: is_snippet.then_some(InsertTextFormat::SNIPPET),
        text_edit: Some(TextEdit::new(word, text).into()),
        additional_text_edits: item.import.map(import),
        ..CompletionItem::default()
    }
}
