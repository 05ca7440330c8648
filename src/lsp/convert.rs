//! Between the protocol's URIs and UTF-16 positions, and paths and spans.

use crate::diagnostics::draw;
use crate::project::folder_of;
use crate::source::{Source, Span};
use lsp_types::{Position, Range, Uri};
use std::path::{Path, PathBuf};

/// The one name that a document has here, however the editor spells it. A document that is not a
/// file, such as `untitled:1`, gets a name that is not absolute.
pub(super) fn path(uri: &Uri) -> PathBuf {
    if !uri.scheme().is_some_and(|scheme| scheme.eq_lowercase("file")) {
        return format!("<{}>", uri.as_str().replace('/', " ")).into();
    }
    canonical(&from_bytes(percent_encoding::percent_decode_str(uri.path().as_str()).collect()))
}

#[cfg(unix)]
fn from_bytes(bytes: Vec<u8>) -> PathBuf {
    <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(bytes).into()
}

#[cfg(not(unix))]
fn from_bytes(bytes: Vec<u8>) -> PathBuf {
    String::from_utf8_lossy(&bytes).trim_start_matches('/').into()
}

/// Also of a file that has yet to be saved.
pub(super) fn canonical(path: &Path) -> PathBuf {
    let unsaved = || Some(folder_of(path).canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(unsaved).unwrap_or_else(|| path.to_owned())
}

pub(super) fn uri(path: &Path) -> Option<Uri> {
    path.is_absolute().then(|| draw::uri(path).parse().ok())?
}

pub(super) fn offset(source: &Source, at: Position) -> u32 {
    source.utf16_offset(at.line as usize, at.character as usize)
}

pub(super) fn span(source: &Source, range: Range) -> Span {
    let (start, end) = (offset(source, range.start), offset(source, range.end));
    Span::new(start.min(end), start.max(end))
}

pub(super) fn range(source: &Source, span: Span) -> Range {
    let position = |offset| {
        let (line, column) = source.utf16_position(offset);
        Position::new(line as u32, column as u32)
    };
    Range::new(position(span.start), position(span.end))
}

/// An editor's text as the checker takes it. The editor has decoded it already, so an
/// `:- encoding` directive has no say, and each line and column stays where it is.
pub(super) fn text(text: String) -> String {
    let text =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text };
    text.strip_prefix('\u{FEFF}').map(|rest| format!(" {rest}")).unwrap_or(text)
}
