//! Hover, go to, and quick fixes. They may assume that the open documents have been checked.

use super::convert;
use super::messages::{self, About, At, Within};
use super::session::Session;
use super::uris::{self, Uri};
use crate::check::Described;
use crate::diagnostics::{Fix, Location};
use lsp_types::{
    CodeActionKind, Hover, HoverContents, MarkupContent, MarkupKind, Position, TextEdit,
};
use serde_json::{Value, json};

pub(super) enum Target {
    Definition,
    Declaration,
}

impl Session {
    fn describe(&mut self, uri: &Uri, at: Position) -> Option<Described> {
        let (source, workspace) = self.focus(uri)?;
        workspace.describe(&source.path, convert::offset(&source, at))
    }

    pub fn hover(&mut self, at: &About<At>, markdown: bool) -> Option<Hover> {
        let uri = &at.document.uri;
        let Described { span, text, .. } = self.describe(uri, at.rest.position)?;
        let text = Some(text.trim_end()).filter(|text| !text.is_empty())?;
        let contents = if markdown {
            MarkupContent { kind: MarkupKind::Markdown, value: format!("```prolog\n{text}\n```") }
        } else {
            MarkupContent { kind: MarkupKind::PlainText, value: text.to_owned() }
        };
        let range = convert::range(&self.buffers.get(uri)?.source, span);
        Some(Hover { contents: HoverContents::Markup(contents), range: Some(range) })
    }

    /// Where there is only one of the two, either request goes there.
    pub fn go_to(&mut self, at: &About<At>, target: Target) -> Option<messages::Location> {
        let Described { definition, declaration, .. } =
            self.describe(&at.document.uri, at.rest.position)?;
        let place = match target {
            Target::Definition => definition.or(declaration),
            Target::Declaration => declaration.or(definition),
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
        Some(messages::Location {
            uri: uris::of_path(&copy)?,
            range: convert::range(&at.source, at.span),
        })
    }

    pub fn quick_fixes(&mut self, params: &About<Within>) -> Vec<Value> {
        let (uri, Within { range, context }) = (&params.document.uri, &params.rest);
        if context.only.as_ref().is_some_and(|kinds| !kinds.contains(&CodeActionKind::QUICKFIX)) {
            return Vec::new();
        }
        let insert = self.describe(uri, range.start).and_then(|head| head.insert);
        let Some(buffer) = self.buffers.get(uri) else { return Vec::new() };
        let asked = convert::span(&buffer.source, *range);
        let touched = buffer.fixable.iter().filter(|found| {
            found.location.span.start <= asked.end && asked.start <= found.location.span.end
        });
        let mut actions = Vec::from_iter(touched.filter_map(|found| {
            self.action(found.fix.as_ref()?, Some(self.diagnostic(found, uri)))
        }));
        let insert = insert.and_then(|fix| self.action(&fix, None));
        actions.extend(insert.filter(|new| actions.iter().all(|old| old["edit"] != new["edit"])));
        actions
    }

    fn action(&self, fix: &Fix, mended: Option<Value>) -> Option<Value> {
        let messages::Location { uri, range } = self.location(&fix.location)?;
        Some(json!({
            "title": fix.title,
            "kind": CodeActionKind::QUICKFIX,
            "isPreferred": mended.is_some(),
            "diagnostics": Vec::from_iter(mended),
            "edit": { "changes": { uri: [TextEdit::new(range, fix.replacement.clone())] } },
        }))
    }
}
