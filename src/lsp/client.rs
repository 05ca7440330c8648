//! What the editor can do, and whether it is still there.

use serde_json::Value;

/// Each ability is read on its own, so that one odd field does not cost the others.
#[derive(Default)]
pub(super) struct Client {
    pub process: Option<u32>,
    pub reads_markdown: bool,
    pub fills_snippets: bool,
    /// It takes a parameter as offsets, so that two with the same text can be told apart.
    pub counts_parameters: bool,
    pub nests_symbols: bool,
    pub watches_files: bool,
}

impl Client {
    pub fn of(initialize: &Value, process: Option<u32>) -> Client {
        let (documents, workspace) =
            (&initialize["capabilities"]["textDocument"], &initialize["capabilities"]["workspace"]);
        let formats = documents["hover"]["contentFormat"].as_array();
        let parameters =
            &documents["signatureHelp"]["signatureInformation"]["parameterInformation"];
        let named = initialize["processId"].as_u64().and_then(|id| id.try_into().ok());
        Client {
            process: process.or(named),
            reads_markdown: formats.is_some_and(|all| all.iter().any(|it| it == "markdown")),
            fills_snippets: documents["completion"]["completionItem"]["snippetSupport"] == true,
            counts_parameters: parameters["labelOffsetSupport"] == true,
            nests_symbols: documents["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            watches_files: workspace["didChangeWatchedFiles"]["dynamicRegistration"] == true,
        }
    }

    /// An editor that dies may leave the server's input open in another of its children.
    pub fn has_ended(&self) -> bool {
        self.process.is_some_and(has_ended)
    }
}

#[cfg(unix)]
fn has_ended(process: u32) -> bool {
    use rustix::process::{Pid, test_kill_process};
    let pid = i32::try_from(process).ok().and_then(Pid::from_raw);
    pid.is_some_and(|pid| test_kill_process(pid) == Err(rustix::io::Errno::SRCH))
}

/// Only the end of the input tells.
#[cfg(not(unix))]
fn has_ended(_process: u32) -> bool {
    false
}
