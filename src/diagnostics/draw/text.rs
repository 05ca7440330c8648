//! Text from a source file or a file name, made fit to print.

use crate::diagnostics::Location;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::Path;
use url::Url;

/// The most characters of one message that are shown to people.
const LONGEST_SENTENCE: usize = 500;

/// Characters that command a terminal, break a line, or reorder the text around them.
pub(super) fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Prolog's own escape, so that quoted text still reads back as it was.
pub(super) fn push_escape(text: &mut String, character: char) {
    text.push_str(&format!("\\x{:x}\\", u32::from(character)));
}

fn escape(text: &str, hidden: impl Fn(char) -> bool) -> Cow<'_, str> {
    if !text.contains(&hidden) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if hidden(character) { push_escape(&mut shown, character) } else { shown.push(character) }
    }
    Cow::Owned(shown)
}

/// `text` on one line, with no control character.
pub(crate) fn visible(text: &str) -> Cow<'_, str> {
    escape(text, is_control)
}

/// `text` with no control character but its newlines and tabs.
pub(crate) fn visible_lines(text: &str) -> Cow<'_, str> {
    escape(text, |character| !matches!(character, '\n' | '\t') && is_control(character))
}

/// A message on one line of bounded length.
pub(super) fn sentence(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(LONGEST_SENTENCE) {
        Some((end, _)) => Cow::Owned(format!("{}…", visible(&text[..end]))),
        None => visible(text),
    }
}

/// `FILE:LINE:COLUMN`.
pub(super) fn place(location: &Location) -> String {
    let path = location.path().to_string_lossy();
    format!("{}:{}:{}", visible(&path), location.line(), location.column())
}

/// Of an absolute path. `Url` drops the `\\?\` of a canonical path on Windows, but leaves some
/// characters unescaped that strict readers refuse.
pub(crate) fn file_uri(path: &Path) -> Option<String> {
    let url = String::from(Url::from_file_path(path).ok()?);
    let escape = |url: String, raw: char| url.replace(raw, &format!("%{:02X}", u32::from(raw)));
    Some(['[', ']', '|', '^'].into_iter().fold(url, escape))
}

/// A `file:` URI for an absolute path, and a relative reference for any other.
pub(super) fn uri(path: &Path) -> String {
    const RESERVED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    let step = |name: &OsStr| percent_encode(name.as_encoded_bytes(), RESERVED).to_string();
    file_uri(path).unwrap_or_else(|| Vec::from_iter(path.iter().map(step)).join("/"))
}
