//! The requests that look: hover, go to, references, symbols, signature help and inlay hints.

use super::client::Client;
use super::convert;
use super::messages::{self, About, At, Query, Within};
use super::numbers::{TYPE_HINT, highlight_kind, symbol_kind};
use super::session::{Reach, Session};
use crate::diagnostics::draw::file_uri;
use crate::diagnostics::{Fix, Location};
use crate::ide::{Cursor, Heading, Item, Role, Snapshot};
use crate::source::Span;
use serde_json::{Value, json};
use std::sync::Arc;

/// The editor asks again as the query grows.
const MOST_SYMBOLS: usize = 1000;

pub(super) enum Target {
    Definition,
    Declaration,
}

impl Session {
    pub fn hover(&mut self, at: &About<At>, client: &Client) -> Option<Value> {
        let (mut snapshot, offset) = self.snapshot_at(at, Reach::File)?;
        let about = snapshot.about(offset, true)?;
        let code = about.code.trim_end();
        let (kind, code) = match client.reads_markdown {
            true if !code.is_empty() => ("markdown", format!("```prolog\n{code}\n```")),
            _ => ("plaintext", code.to_owned()),
        };
        let value = format!("{code}\n\n{}", about.prose);
        let contents =
            json!({ "kind": kind, "value": Some(value.trim()).filter(|it| !it.is_empty())? });
        Some(
            json!({ "contents": contents, "range": convert::range(&snapshot.source(), about.span) }),
        )
    }

    /// Where there is only one of the two, either request goes there.
    pub fn go_to(&mut self, at: &About<At>, target: Target) -> Option<messages::Location> {
        let about =
            self.snapshot_at(at, Reach::File).and_then(|(mut it, at)| it.about(at, false))?;
        let place = match target {
            Target::Definition => about.definition.or(about.declaration),
            Target::Declaration => about.declaration.or(about.definition),
        }?;
        self.location(&place).or_else(|| self.copy_of_prelude(&place))
    }

    /// The prelude is in the binary, so the editor is sent to a copy that lasts as the server does.
    fn copy_of_prelude(&mut self, at: &Location) -> Option<messages::Location> {
        let name = at.path().strip_prefix("<prelude>").ok()?;
        if self.prelude.is_none() {
            self.prelude = tempfile::TempDir::with_prefix("poterm-prelude-").ok();
        }
        let copy = self.prelude.as_ref()?.path().join(name);
        if !copy.exists() {
            std::fs::create_dir_all(copy.parent()?).ok()?;
            std::fs::write(&copy, &at.source.text).ok()?;
        }
        let range = convert::range(&at.source, at.span);
        Some(messages::Location { uri: file_uri(&copy)?, range })
    }

    pub fn references(&mut self, at: &About<At>) -> Option<Vec<messages::Location>> {
        let mut found = self.snapshot_at(at, Reach::Project).map(|(it, at)| it.references(at))?;
        found.retain(|it| {
            it.1 == Role::Refers || at.rest.context.include_declaration != Some(false)
        });
        Some(found.iter().filter_map(|(place, _)| self.location(place)).collect())
    }

    pub fn highlights(&mut self, at: &About<At>) -> Option<Vec<Value>> {
        let (snapshot, offset) = self.snapshot_at(at, Reach::File)?;
        let (source, found) = (snapshot.source(), snapshot.references(offset));
        let highlight = |(place, role): &(Location, Role)| json!({ "range": convert::range(&source, place.span), "kind": highlight_kind(*role) });
        Some(found.iter().filter(|it| it.0.path() == source.path).map(highlight).collect())
    }

    pub fn document_symbols(&mut self, about: &About, client: &Client) -> Option<Vec<Value>> {
        let items = self.snapshot(&about.document.uri, Reach::File)?.outline();
        let nested = |item: &Item| {
            let range = |span| convert::range(&item.whole.source, span);
            json!({
                "name": item.name,
                "kind": symbol_kind(item.sort),
                "range": range(item.whole.span),
                "selectionRange": range(item.name_span),
            })
        };
        Some(match client.nests_symbols {
            true => items.iter().map(nested).collect(),
            false => items.iter().filter_map(|item| self.symbol(item, item.whole.span)).collect(),
        })
    }

    pub fn workspace_symbols(&mut self, Query { query }: &Query) -> Vec<Value> {
        self.survey_workspace();
        let open = self.open_sources();
        let mut items = Vec::new();
        for project in self.projects.values_mut() {
            let snapshot = Snapshot::new(&mut project.workspace, &project.files, &open);
            items.extend(snapshot.iter().flat_map(|it| it.search(query)));
        }
        items.sort_by_key(|item| (!item.name.starts_with(query), item.name.len()));
        let symbols = items.iter().filter_map(|item| self.symbol(item, item.name_span));
        symbols.take(MOST_SYMBOLS).collect()
    }

    fn symbol(&self, item: &Item, span: Span) -> Option<Value> {
        let location = self.location(&Location { source: Arc::clone(&item.whole.source), span })?;
        let mut symbol =
            json!({ "name": item.name, "kind": symbol_kind(item.sort), "location": location });
        item.module.inspect(|&module| symbol["containerName"] = module.into());
        Some(symbol)
    }

    pub fn signature_help(&mut self, at: &About<At>, client: &Client) -> Option<Value> {
        let source = Arc::clone(&self.buffers.get(&at.document.uri)?.source);
        let mut snapshot = self.snapshot(&at.document.uri, Reach::File)?;
        let cursor = Cursor::new(&snapshot, &source, convert::offset(&source, at.rest.position));
        let (headings, argument) = snapshot.headings(&cursor)?;
        let signature = |Heading { text, parameters, prose }: &Heading| {
            let column = |offset: u32| text[..offset as usize].encode_utf16().count();
            let parameter = |span: &Span| match client.counts_parameters {
                true => json!({ "label": [column(span.start), column(span.end)] }),
                false => json!({ "label": text[span.range()] }),
            };
            let mut signature = json!({ "label": text, "parameters": Value::from_iter(parameters.iter().map(parameter)) });
            if !prose.is_empty() {
                signature["documentation"] = prose.as_str().into();
            }
            signature
        };
        let is_long_enough =
            |it: &Heading| it.parameters.len() >= cursor.arguments().max(argument + 1);
        Some(json!({
            "signatures": Value::from_iter(headings.iter().map(signature)),
            "activeSignature": headings.iter().position(is_long_enough).unwrap_or(headings.len() - 1),
            "activeParameter": argument,
        }))
    }

    /// They are kept until the next check, since the editor asks again whenever it scrolls.
    pub fn inlay_hints(&mut self, within: &About<Within>) -> Option<Vec<Value>> {
        let (uri, range) = (&within.document.uri, within.rest.range);
        if self.buffers.get(uri)?.hints.is_none() {
            let hints = self.snapshot(uri, Reach::File)?.hints();
            self.buffers.get_mut(uri)?.hints = Some(hints);
        }
        let hints = self.buffers.get(uri)?.hints.iter().flatten().filter_map(|hint| {
            let Fix { location, replacement, .. } = &hint.insert;
            let position = convert::position(&location.source, hint.offset);
            (range.start <= position && position <= range.end).then(|| {
                json!({
                    "position": position,
                    "label": hint.label,
                    "kind": TYPE_HINT,
                    "paddingLeft": true,
                    "textEdits": [convert::edit(location, replacement)],
                })
            })
        });
        Some(hints.collect())
    }
}
