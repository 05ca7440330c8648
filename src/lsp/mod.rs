//! The language server: its life cycle, and which message goes where.
//!
//! Checking is done in small steps whenever no message is waiting, so a burst of edits costs one
//! check. Only `exit`, the end of the input or the end of the editor's process ends the server.

mod agenda;
mod client;
mod convert;
mod edits;
mod messages;
mod numbers;
mod publish;
mod queries;
mod session;
mod stamped;
mod transport;
mod uris;

use crate::project::{CONFIG_NAME, Overrides};
use agenda::Urgency;
use client::Client;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use messages::{About, FolderChanges, Named};
use queries::Target;
use serde_json::{Value, json};
use session::Session;
use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;
use transport::{log, send};

/// Files that are not open are checked once typing has paused for this long.
const PAUSE: Duration = Duration::from_millis(30);
/// How often an idle server looks for the editor's process.
const VIGIL: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

struct Server {
    phase: Phase,
    session: Session,
    client: Client,
    /// Messages that have come, and have not had their turn.
    waiting: VecDeque<Message>,
}

type Answer = Result<Value, (ErrorCode, String)>;

/// Serves one client, and says whether it asked for a shutdown before the end.
pub(crate) fn serve(overrides: &Overrides, process: Option<u32>) -> bool {
    let session = Session::new(overrides.clone());
    let client = Client { process, ..Client::default() };
    let mut server = Server { phase: Phase::Starting, session, client, waiting: VecDeque::new() };
    let incoming = transport::incoming();
    loop {
        // With one job, no other thread is there to free what the last check left.
        while rayon::yield_now() == Some(rayon::Yield::Executed) {}
        server.waiting.extend(incoming.try_iter().filter_map(|body| parse(&body)));
        if let Some(message) = server.waiting.pop_front() {
            match server.receive(message) {
                ControlFlow::Break(()) => break,
                ControlFlow::Continue(()) => continue,
            }
        }
        let patience = match server.session.pending() {
            Some(Urgency::Open) => Duration::ZERO,
            Some(Urgency::Closed) => PAUSE,
            None => VIGIL,
        };
        match incoming.recv_timeout(patience) {
            Ok(body) => server.waiting.extend(parse(&body)),
            Err(RecvTimeoutError::Timeout) if server.session.pending().is_some() => server.step(),
            Err(RecvTimeoutError::Timeout) if server.client.has_ended() => break,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                server.catch_up(Urgency::Closed);
                break;
            }
        }
    }
    server.phase == Phase::ShutDown
}

impl Server {
    fn receive(&mut self, message: Message) -> ControlFlow<()> {
        match message {
            Message::Request(Request { id, .. }) if self.is_cancelled(&json!(id)) => {
                send(Response::new_err(id, ErrorCode::RequestCanceled as i32, "cancelled".into()));
            }
            Message::Request(Request { id, method, params }) => {
                // An answer is about the text as the client has it now.
                let last = method == "shutdown";
                self.catch_up(if last { Urgency::Closed } else { Urgency::Open });
                let answer = self.guarded(|server| server.answer(&method, params));
                send(match answer.unwrap_or(Err((ErrorCode::InternalError, method))) {
                    Ok(result) => Response::new_ok(id, result),
                    Err((code, message)) => Response::new_err(id, code as i32, message),
                });
            }
            Message::Notification(Notification { method, params }) => {
                if method == "exit" {
                    return ControlFlow::Break(());
                }
                if self.phase == Phase::Running
                    && let Some(Err(error)) = self.guarded(|server| server.heed(&method, params))
                {
                    log(format!("ignored a malformed {method}: {error}"));
                }
            }
            Message::Response(_) => {}
        }
        ControlFlow::Continue(())
    }

    /// While the user types, the editor cancels most requests before their turn.
    fn is_cancelled(&self, id: &Value) -> bool {
        self.waiting.iter().any(|message| {
            matches!(message, Message::Notification(it) if it.method == "$/cancelRequest" && it.params["id"] == *id)
        })
    }

    fn step(&mut self) {
        self.guarded(|server| server.session.step());
    }

    fn catch_up(&mut self, down_to: Urgency) {
        while self.session.pending().is_some_and(|urgency| urgency >= down_to) {
            self.step();
        }
    }

    /// A fault in the checker costs one result, not the editor's server.
    fn guarded<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let result = catch_unwind(AssertUnwindSafe(|| work(self))).ok();
        if result.is_none() {
            log("internal error; standard error has the details".into());
            self.session.start_over();
        }
        result
    }

    fn answer(&mut self, method: &str, params: Value) -> Answer {
        let (session, client) = (&mut self.session, &self.client);
        match (self.phase, method) {
            (Phase::Starting, "initialize") => Ok(self.initialize(&params)),
            (Phase::Starting, _) => Err((ErrorCode::ServerNotInitialized, "not started".into())),
            (Phase::ShutDown, _) => Err((ErrorCode::InvalidRequest, "shut down".into())),
            (_, "initialize") => Err((ErrorCode::InvalidRequest, "started".into())),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (_, "textDocument/hover") => reply(params, |at| session.hover(&at, client)),
            (_, "textDocument/definition") => {
                reply(params, |at| session.go_to(&at, Target::Definition))
            }
            (_, "textDocument/declaration") => {
                reply(params, |at| session.go_to(&at, Target::Declaration))
            }
            (_, "textDocument/codeAction") => reply(params, |at| session.quick_fixes(&at)),
            (_, "textDocument/references") => reply(params, |at| session.references(&at)),
            (_, "textDocument/documentHighlight") => reply(params, |at| session.highlights(&at)),
            (_, "textDocument/documentSymbol") => {
                reply(params, |at| session.document_symbols(&at, client))
            }
            (_, "workspace/symbol") => reply(params, |query| session.workspace_symbols(&query)),
            (_, "textDocument/signatureHelp") => {
                reply(params, |at| session.signature_help(&at, client))
            }
            (_, "textDocument/inlayHint") => reply(params, |at| session.inlay_hints(&at)),
            (_, "textDocument/completion") => reply(params, |at| session.complete(&at, client)),
            (_, "textDocument/prepareRename") => {
                try_reply(params, |at| session.prepare_rename(&at))
            }
            (_, "textDocument/rename") => try_reply(params, |at| session.rename(&at)),
            _ => Err((ErrorCode::MethodNotFound, format!("no method {method}"))),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let folders = params["workspaceFolders"].as_array().into_iter().flatten();
        let folders = folders.map(|folder| &folder["uri"]).chain([&params["rootUri"]]);
        self.session.change_folders(folders.filter_map(Value::as_str).map(str::to_owned), []);
        self.client = Client::of(params, self.client.process);
        self.phase = Phase::Running;
        json!({
            "serverInfo": { "name": "poterm", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "textDocumentSync": {
                    "openClose": true,
                    "change": numbers::INCREMENTAL_SYNC,
                    "save": true,
                },
                "hoverProvider": true,
                "definitionProvider": true,
                "declarationProvider": true,
                "referencesProvider": true,
                "documentHighlightProvider": true,
                "documentSymbolProvider": true,
                "workspaceSymbolProvider": true,
                "inlayHintProvider": true,
                "renameProvider": { "prepareProvider": true },
                "completionProvider": {},
                "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
                "codeActionProvider": { "codeActionKinds": [edits::QUICK_FIX] },
                "workspace": {
                    "workspaceFolders": { "supported": true, "changeNotifications": true },
                },
            },
        })
    }

    fn heed(&mut self, method: &str, params: Value) -> serde_json::Result<()> {
        use serde_json::from_value;
        match method {
            "initialized" if self.client.watches_files => ask_for_file_events(),
            "textDocument/didOpen" => self.session.open(from_value(params)?),
            "textDocument/didChange" => self.session.change(from_value(params)?),
            "textDocument/didClose" => {
                self.session.close(&from_value::<About>(params)?.document.uri);
            }
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                self.session.disk_changed();
            }
            "workspace/didChangeWorkspaceFolders" => {
                let event: FolderChanges = from_value(params["event"].clone())?;
                let uris = |all: Vec<Named>| all.into_iter().map(|it| it.uri);
                self.session.change_folders(uris(event.added), uris(event.removed));
            }
            _ => {}
        }
        Ok(())
    }
}

/// The message in `body`. If there is none, the client is told so.
fn parse(body: &str) -> Option<Message> {
    let value: Value = match serde_json::from_str(body) {
        Ok(value) => value,
        Err(error) => {
            transport::refuse(&Value::Null, ErrorCode::ParseError, &error.to_string());
            return None;
        }
    };
    let id = value.get("id").filter(|id| id.is_number() || id.is_string()).cloned();
    match (value.is_object().then(|| serde_json::from_value(value)), id) {
        (Some(Ok(message)), None) => Some(message),
        (Some(Ok(message @ (Message::Request(_) | Message::Response(_)))), _) => Some(message),
        (_, id) => {
            let why = "not a request, a response or a notification";
            transport::refuse(&id.unwrap_or_default(), ErrorCode::InvalidRequest, why);
            None
        }
    }
}

fn reply<P, R>(params: Value, handler: impl FnOnce(P) -> R) -> Answer
where
    P: serde::de::DeserializeOwned,
    R: serde::Serialize,
{
    try_reply(params, |params| Ok(handler(params)))
}

/// The editor shows the user why a handler refuses.
fn try_reply<P, R>(params: Value, handler: impl FnOnce(P) -> Result<R, String>) -> Answer
where
    P: serde::de::DeserializeOwned,
    R: serde::Serialize,
{
    let failed = |code| move |error: serde_json::Error| (code, error.to_string());
    let params = serde_json::from_value(params).map_err(failed(ErrorCode::InvalidParams))?;
    let result = handler(params).map_err(|why| (ErrorCode::RequestFailed, why))?;
    serde_json::to_value(result).map_err(failed(ErrorCode::InternalError))
}

fn ask_for_file_events() {
    let names = crate::project::EXTENSIONS.iter().map(|extension| format!("*.{extension}"));
    let watchers = names.chain([CONFIG_NAME.to_owned()]);
    let watchers: Value =
        watchers.map(|name| json!({ "globPattern": format!("**/{name}") })).collect();
    let registration = json!({
        "id": "files",
        "method": "workspace/didChangeWatchedFiles",
        "registerOptions": { "watchers": watchers },
    });
    let params = json!({ "registrations": [registration] });
    send(Request::new(0.into(), "client/registerCapability".to_owned(), params));
}
