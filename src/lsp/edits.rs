//! The requests that answer with edits: completion, rename and quick fixes.

use super::client::Client;
use super::convert;
use super::messages::{About, At, Range, TextEdit, Within};
use super::numbers::{SNIPPET_FORMAT, completion_kind};
use super::session::{Reach, Session};
use super::uris::Uri;
use crate::diagnostics::{Code, Diagnostic, Fix, Location};
use crate::ide::{Completion, Cursor};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::sync::Arc;

pub(super) const QUICK_FIX: &str = "quickfix";
const NOT_OPEN: &str = "the document is not open";

impl Session {
    pub fn complete(&mut self, at: &About<At>, client: &Client) -> Option<Value> {
        let source = Arc::clone(&self.buffers.get(&at.document.uri)?.source);
        let snapshot = self.snapshot(&at.document.uri, Reach::Project)?;
        let cursor = Cursor::new(&snapshot, &source, convert::offset(&source, at.rest.position));
        let (found, word) = (snapshot.complete(&cursor), convert::range(&source, cursor.word));
        let items = found.items.into_iter().enumerate();
        let items: Value = items.map(|(rank, item)| completion(item, rank, word, client)).collect();
        Some(json!({ "isIncomplete": found.is_incomplete, "items": items }))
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
        let is_wanted = |kind: &String| ["", QUICK_FIX].contains(&kind.as_str());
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
            "kind": QUICK_FIX,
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
            changes.entry(self.uri_of(place.path())?).or_default().push(convert::edit(place, text));
        }
        Some(json!({ "changes": changes }))
    }
}

fn completion(item: Completion, rank: usize, word: Range, client: &Client) -> Value {
    let is_snippet = client.fills_snippets && item.arguments > 0;
    let text = if is_snippet {
        let name = item.text.replace('\\', "\\\\").replace('$', "\\$");
        let stops = Vec::from_iter((1..=item.arguments).map(|number| format!("${{{number}:_}}")));
        format!("{name}({})", stops.join(", "))
    } else {
        item.text.clone()
    };
    let mut entry = json!({
        "label": item.label,
        "kind": completion_kind(item.sort),
        "sortText": format!("{rank:04}"),
        "filterText": item.text,
        "textEdit": TextEdit { range: word, new_text: &text },
    });
    if !item.detail.is_empty() {
        entry["detail"] = item.detail.into();
    }
    if is_snippet {
        entry["insertTextFormat"] = SNIPPET_FORMAT.into();
    }
    if let Some((place, text)) = &item.import {
        entry["additionalTextEdits"] = json!([convert::edit(place, text)]);
    }
    entry
}
