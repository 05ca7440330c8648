//! The parts of messages that the server reads, and the places and edits that it sends.
//!
//! The crate `lsp-types` refuses URIs that real editors send, and a whole message for one odd field.

use super::uris::Uri;
use serde::{Deserialize, Serialize};

/// A document or a workspace folder.
#[derive(Deserialize)]
pub(super) struct Named {
    pub uri: Uri,
}

/// A message about one document, with whatever else it says.
#[derive(Deserialize)]
pub(super) struct About<T = Nothing, D = Named> {
    #[serde(rename = "textDocument")]
    pub document: D,
    #[serde(flatten)]
    pub rest: T,
}

#[derive(Deserialize)]
pub(super) struct Nothing {}

#[derive(Deserialize)]
pub(super) struct Opened {
    pub uri: Uri,
    pub version: Option<i32>,
    pub text: String,
}

#[derive(Deserialize)]
pub(super) struct Versioned {
    pub uri: Uri,
    pub version: Option<i32>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Changes {
    pub content_changes: Vec<Change>,
}

#[derive(Deserialize)]
pub(super) struct Change {
    /// `None` for the whole text.
    pub range: Option<Range>,
    pub text: String,
}

#[derive(Deserialize)]
pub(super) struct FolderChanges {
    pub added: Vec<Named>,
    pub removed: Vec<Named>,
}

/// A request about one place. The other fields are those of single methods.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct At {
    pub position: Position,
    #[serde(default)]
    pub context: Context,
    #[serde(default)]
    pub new_name: String,
}

/// A request about a stretch of a document.
#[derive(Deserialize)]
pub(super) struct Within {
    pub range: Range,
    #[serde(default)]
    pub context: Context,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Context {
    pub only: Option<Vec<String>>,
    pub include_declaration: Option<bool>,
}

#[derive(Deserialize)]
pub(super) struct Query {
    pub query: String,
}

#[derive(Clone, PartialEq, Serialize)]
pub(super) struct Location {
    pub uri: Uri,
    pub range: Range,
}

/// Both count from 0, `character` in UTF-16 units.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub(super) struct Position {
    pub line: u32,
    pub character: u32,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Serialize)]
pub(super) struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct TextEdit<'a> {
    pub range: Range,
    pub new_text: &'a str,
}
