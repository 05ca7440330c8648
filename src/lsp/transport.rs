//! Messages over standard input and output.
//!
//! `lsp_server`'s own reader ends at the first malformed message. This one finds the next header.

use super::numbers::{ERROR, WARNING};
use lsp_server::{Message, Notification};
use serde_json::{Value, json};
use std::io::{BufRead, Read, Write};
use std::sync::mpsc::{Receiver, channel};

/// A greater length is taken for a damaged header, which would swallow all that follows.
const LONGEST_MESSAGE: u64 = 1 << 28;
const LENGTH_HEADER: &str = "content-length:";

/// The bodies of the client's messages, read on a thread so that they can be polled for.
pub(super) fn incoming() -> Receiver<String> {
    let (sender, receiver) = channel();
    std::thread::spawn(move || {
        let mut input = std::io::stdin().lock();
        std::iter::from_fn(|| body(&mut input)).try_for_each(|body| sender.send(well_formed(&body)))
    });
    receiver
}

fn body(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        // What a damaged message leaves unread comes before the next header, on the same line.
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, number)) = line.rsplit_once(LENGTH_HEADER) {
            length = number.trim().parse().ok().filter(|&length| length <= LONGEST_MESSAGE);
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            return input.take(length).read_to_end(&mut body).ok().map(|_| body);
        }
    }
}

/// JSON with U+FFFD for each lone surrogate, raw or escaped, and for each byte that is not UTF-8.
/// Editors send these, and count each as one column.
fn well_formed(mut body: &[u8]) -> String {
    let mut text = String::with_capacity(body.len());
    loop {
        let valid = std::str::from_utf8(body).map_or_else(|error| error.valid_up_to(), str::len);
        text.push_str(&String::from_utf8_lossy(&body[..valid]));
        body = match &body[valid..] {
            [] => return without_lone_escapes(text),
            [0xED, 0xA0..=0xBF, 0x80..=0xBF, rest @ ..] | [_, rest @ ..] => rest,
        };
        text.push(char::REPLACEMENT_CHARACTER);
    }
}

fn without_lone_escapes(mut json: String) -> String {
    let unit = |json: &str, at: usize| {
        u16::from_str_radix(json.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok()
    };
    let mut next = 0;
    while let Some(found) = json.as_bytes().get(next..).and_then(|it| memchr::memchr(b'\\', it)) {
        let at = next + found;
        next = at + 2;
        match (unit(&json, at), unit(&json, at + 6)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => next = at + 12,
            (Some(0xD800..=0xDFFF), _) => json.replace_range(at..at + 6, "\\ufffd"),
            _ => {}
        }
    }
    json
}

// A write fails only when the client has gone, and then the end of the input ends the server.
pub(super) fn send(message: impl Into<Message>) {
    let _ = message.into().write(&mut std::io::stdout().lock());
}

/// An error response that `lsp_server` cannot express, since its `id` may be null.
pub(super) fn refuse(id: &Value, code: lsp_server::ErrorCode, message: &str) {
    let error = json!({ "code": code as i32, "message": message });
    let body = json!({ "jsonrpc": "2.0", "id": id, "error": error }).to_string();
    let mut out = std::io::stdout().lock();
    let _ = write!(out, "Content-Length: {}\r\n\r\n{body}", body.len()).and_then(|()| out.flush());
}

pub(super) fn notify(method: &str, params: Value) {
    send(Notification { method: method.to_owned(), params });
}

/// A warning for the editor's log.
pub(super) fn log(message: String) {
    notify("window/logMessage", json!({ "type": WARNING, "message": message }));
}

/// An error for the user's eyes.
pub(super) fn complain(message: &str) {
    notify("window/showMessage", json!({ "type": ERROR, "message": format!("poterm: {message}") }));
}
