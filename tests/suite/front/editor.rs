//! A client of the language server, as small as the tests allow.

use super::sandbox::{PATIENCE, Running, Sandbox};
use lsp_server::Message;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};
use std::io::{BufReader, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};

pub struct Editor {
    pub sandbox: Sandbox,
    server: Running,
    incoming: Receiver<Value>,
    requests: i32,
    /// Whether its URIs are escaped as they should be.
    pub escapes: bool,
}

impl Editor {
    pub fn start(files: &[(&str, &str)]) -> Self {
        let mut editor = Editor::launch(Sandbox::new(files), "lsp");
        editor.initialize(json!({ "capabilities": {}, "rootUri": editor.uri("") }));
        editor
    }

    /// With a client that can do all that the server asks about.
    pub fn capable(files: &[(&str, &str)]) -> Self {
        let mut editor = Editor::launch(Sandbox::new(files), "lsp");
        let documents = json!({
            "hover": { "contentFormat": ["markdown"] },
            "completion": { "completionItem": { "snippetSupport": true } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "signatureHelp": {
                "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } },
            },
        });
        let capabilities = json!({ "textDocument": documents });
        editor.initialize(json!({ "capabilities": capabilities, "rootUri": editor.uri("") }));
        editor
    }

    pub fn launch(sandbox: Sandbox, words: &str) -> Self {
        let mut command = sandbox.command(words);
        // What the server copies to the temporary folder goes when the sandbox does.
        sandbox.write(".tmp/keep", "");
        let mut server = Running(command.env("TMPDIR", sandbox.path(".tmp")).spawn().unwrap());
        let mut output = BufReader::new(server.0.stdout.take().unwrap());
        let (sender, incoming) = channel();
        std::thread::spawn(move || {
            loop {
                match Message::read(&mut output) {
                    Ok(None) => break,
                    Ok(Some(message)) => drop(sender.send(json!(message))),
                    // An error response with a null id, which `Message` cannot hold.
                    Err(error) => drop(sender.send(json!({ "unread": error.to_string() }))),
                }
            }
        });
        Editor { sandbox, server, incoming, requests: 0, escapes: true }
    }

    pub fn initialize(&mut self, params: Value) {
        self.request("initialize", params);
        self.notify("initialized", json!({}));
    }

    pub fn uri(&self, name: &str) -> String {
        let root = self.sandbox.path("");
        if !self.escapes {
            return format!("file://{}{name}", root.display());
        }
        let name = utf8_percent_encode(name, NON_ALPHANUMERIC).to_string();
        format!("file://{}{}", root.display(), name.replace("%2E", ".").replace("%2F", "/"))
    }

    pub fn send_raw(&mut self, bytes: &[u8]) {
        self.server.0.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.send_raw(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.requests += 1;
        let id = self.requests;
        let request = json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params });
        self.send(&request.to_string());
        self.expect(|message| message["id"] == id)
    }

    /// The result of a `textDocument/` request about one place.
    pub fn ask(&mut self, method: &str, name: &str, line: u32, character: u32) -> Value {
        self.result(method, self.place(name, line, character))
    }

    /// Opens `text`, and gives the result of a request about the place that `‸` marks in it.
    pub fn ask_at(&mut self, method: &str, name: &str, text: &str) -> Value {
        let params = self.open_at(name, text);
        self.result(method, params)
    }

    /// Opens `text`, and gives the parameters for the place that `‸` marks in it.
    pub fn open_at(&mut self, name: &str, text: &str) -> Value {
        let (before, after) = text.split_once('‸').unwrap();
        self.open(name, &format!("{before}{after}"));
        let character = before.rsplit('\n').next().unwrap().encode_utf16().count();
        self.place(name, before.matches('\n').count() as u32, character as u32)
    }

    fn place(&self, name: &str, line: u32, character: u32) -> Value {
        let at = json!({ "line": line, "character": character });
        json!({
            "textDocument": { "uri": self.uri(name) },
            "position": at,
            "range": { "start": at, "end": at },
            "context": { "diagnostics": [] },
        })
    }

    fn result(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(&format!("textDocument/{method}"), params);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    pub fn open(&mut self, name: &str, text: &str) {
        let item =
            json!({ "uri": self.uri(name), "languageId": "prolog", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    pub fn change(&mut self, name: &str, change: Value) {
        let document = json!({ "uri": self.uri(name), "version": 2 });
        let params = json!({ "textDocument": document, "contentChanges": [change] });
        self.notify("textDocument/didChange", params);
    }

    /// `didSave` or `didClose`.
    pub fn did(&mut self, what: &str, name: &str) {
        let params = json!({ "textDocument": { "uri": self.uri(name) } });
        self.notify(&format!("textDocument/did{what}"), params);
    }

    pub fn expect(&self, wanted: impl Fn(&Value) -> bool) -> Value {
        std::iter::repeat_with(|| self.incoming.recv_timeout(PATIENCE).unwrap())
            .find(wanted)
            .unwrap()
    }

    /// The next diagnostics that are published, which must be those of `name`.
    pub fn diagnostics(&self, name: &str) -> Vec<Value> {
        let told = self.expect(|message| message["method"] == "textDocument/publishDiagnostics");
        assert_eq!(told["params"]["uri"], self.uri(name), "{told}");
        told["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub fn codes(&self, name: &str) -> Vec<String> {
        self.diagnostics(name).iter().map(|found| found["code"].as_str().unwrap().into()).collect()
    }

    pub fn exit(mut self) -> i32 {
        self.notify("exit", Value::Null);
        self.status()
    }

    /// Waits for the server to end, with its input still open.
    pub fn status(mut self) -> i32 {
        let _input = self.server.0.stdin.take();
        let ended = std::iter::repeat_with(|| self.incoming.recv_timeout(PATIENCE));
        assert_eq!(ended.into_iter().find_map(Result::err), Some(RecvTimeoutError::Disconnected));
        self.server.0.wait().unwrap().code().unwrap()
    }
}

pub fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

/// An ASCII text after a list of edits, or after none if that is null.
pub fn applied(text: &str, edits: &Value) -> String {
    let offset = |at: &Value| {
        let lines = text.split_inclusive('\n').take(at["line"].as_u64().unwrap() as usize);
        let start = lines.map(str::len).sum::<usize>();
        let units = text[start..].encode_utf16().take(at["character"].as_u64().unwrap() as usize);
        start + String::from_utf16(&Vec::from_iter(units)).unwrap().len()
    };
    let mut edits = Vec::from_iter(edits.as_array().into_iter().flatten());
    edits.sort_by_key(|edit| offset(&edit["range"]["start"]));
    edits.iter().rev().fold(text.to_owned(), |mut text, edit| {
        let replaced = offset(&edit["range"]["start"])..offset(&edit["range"]["end"]);
        text.replace_range(replaced, edit["newText"].as_str().unwrap());
        text
    })
}
