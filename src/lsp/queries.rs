//! Hover, go to, and quick fixes. They may assume that the open documents have been checked.

use super::convert;
use super::session::Session;
use crate::check::Described;
use crate::diagnostics::{Diagnostic, Fix, Location};
use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, Hover, HoverContents, MarkupContent, MarkupKind,
    Position, TextDocumentPositionParams, TextEdit, Uri, WorkspaceEdit,
};

pub(super) enum Target {
    Definition,
    Declaration,
}

impl Session {
    fn describe(&mut self, uri: &Uri, at: Position) -> Option<Described> {
        self.survey();
        let path = self.path_of(uri)?;
        let document = self.documents.get(&path)?;
        let offset = convert::offset(&document.source, at);
        self.projects.get_mut(&document.home)?.workspace.describe(&path, offset)
    }

    pub fn hover(&mut self, at: &TextDocumentPositionParams, markdown: bool) -> Option<Hover> {
        let uri = &at.text_document.uri;
        let Described { span, text, .. } = self.describe(uri, at.position)?;
        let text = Some(text.trim_end()).filter(|text| !text.is_empty())?;
        let contents = if markdown {
            MarkupContent { kind: MarkupKind::Markdown, value: format!("```prolog\n{text}\n```") }
        } else {
            MarkupContent { kind: MarkupKind::PlainText, value: text.to_owned() }
        };
        let range = convert::range(&self.documents.get(&self.path_of(uri)?)?.source, span);
        Some(Hover { contents: HoverContents::Markup(contents), range: Some(range) })
    }

    /// Where there is only one of the two, either request goes there.
    pub fn go_to(
        &mut self,
        at: &TextDocumentPositionParams,
        target: Target,
    ) -> Option<lsp_types::Location> {
        let Described { definition, declaration, .. } =
            self.describe(&at.text_document.uri, at.position)?;
        let place = match target {
            Target::Definition => definition.or(declaration),
            Target::Declaration => declaration.or(definition),
        }?;
        self.location(&place).or_else(|| self.copy_of_prelude(&place))
    }

    /// The prelude is in the binary, so the editor is sent to a copy that lasts as the server does.
    fn copy_of_prelude(&mut self, at: &Location) -> Option<lsp_types::Location> {
        let name = at.path().strip_prefix("<prelude>").ok()?;
        if self.prelude.is_none() {
            self.prelude = tempfile::TempDir::with_prefix("poterm-prelude-").ok();
        }
        let copy = self.prelude.as_ref()?.path().join(name);
        if !copy.exists() {
            std::fs::create_dir_all(copy.parent()?).ok()?;
            std::fs::write(&copy, &at.source.text).ok()?;
        }
        Some(lsp_types::Location::new(convert::uri(&copy)?, convert::range(&at.source, at.span)))
    }

    pub fn quick_fixes(&mut self, params: &CodeActionParams) -> Vec<CodeAction> {
        let (uri, only) = (&params.text_document.uri, params.context.only.as_ref());
        if only.is_some_and(|kinds| !kinds.contains(&CodeActionKind::QUICKFIX)) {
            return Vec::new();
        }
        let insert = self.describe(uri, params.range.start).and_then(|head| head.insert);
        let document = self.path_of(uri).and_then(|path| self.documents.get(&path));
        let Some(document) = document else { return Vec::new() };
        let asked = convert::span(&document.source, params.range);
        let touched = document.fixable.iter().filter(|found| {
            found.location.span.start <= asked.end && asked.start <= found.location.span.end
        });
        let mut actions: Vec<_> =
            touched.filter_map(|found| self.action(found.fix.as_ref()?, Some(found))).collect();
        let insert = insert.and_then(|fix| self.action(&fix, None));
        if let Some(insert) = insert.filter(|new| actions.iter().all(|old| old.edit != new.edit)) {
            actions.push(insert);
        }
        actions
    }

    fn action(&self, fix: &Fix, mended: Option<&Diagnostic>) -> Option<CodeAction> {
        let lsp_types::Location { uri, range } = self.location(&fix.location)?;
        let edit = TextEdit::new(range, fix.replacement.clone());
        Some(CodeAction {
            title: fix.title.clone(),
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: mended.map(|found| vec![self.diagnostic(found)]),
            edit: Some(WorkspaceEdit::new([(uri, vec![edit])].into())),
            is_preferred: Some(mended.is_some()),
            ..CodeAction::default()
        })
    }
}
