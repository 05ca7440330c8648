//! The time from an edit to its diagnostics, through `poterm lsp`.

use crate::inputs::LAST_MISTAKE;
use crate::{poterm, programs};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use std::io::BufReader;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const FILES: usize = 400;

/// Module 0 has 2,000 lines and imports, directly or not, all the others, of 200 lines each.
fn module(number: usize) -> String {
    let first = number * 100;
    let imported = (1..=4).map(|it| number * 4 + it).filter(|&it| it < FILES);
    let imports: String = imported
        .map(|it| format!(":- use_module(m{it}).\nuse{it}(Sum) :- run{}(Sum).\n", it * 100))
        .collect();
    format!(
        ":- module(m{number}, [run{first}/1]).\n{imports}{}",
        programs::typed(first..first + if number == 0 { 100 } else { 10 })
    )
}

/// The median of some edits that add a mistake and take it away.
pub fn edit_time(folder: &Path) -> Duration {
    (0..FILES).for_each(|it| std::fs::write(folder.join(format!("m{it}.pl")), module(it)).unwrap());
    let mut server = Command::new(poterm())
        .arg("lsp")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut output) =
        (server.stdin.take().unwrap(), BufReader::new(server.stdout.take().unwrap()));
    let (root, uri) =
        (format!("file://{}", folder.display()), format!("file://{}/m0.pl", folder.display()));
    let start = Request::new(
        1.into(),
        "initialize".to_owned(),
        json!({"capabilities": {}, "rootUri": root}),
    );
    Message::Request(start).write(&mut input).unwrap();
    let mut notify = |method: &str, params: Value| {
        Message::Notification(Notification::new(method.to_owned(), params))
            .write(&mut input)
            .unwrap()
    };
    let mut wait_for = |count: usize| loop {
        if let Message::Notification(it) = Message::read(&mut output).unwrap().unwrap()
            && it.params["uri"] == uri
            && it.params["diagnostics"].as_array().map(Vec::len) == Some(count)
        {
            return;
        }
    };
    let text =
        |version: usize| module(0) + if version.is_multiple_of(2) { LAST_MISTAKE } else { "" };
    notify("initialized", json!({}));
    notify(
        "textDocument/didOpen",
        json!({"textDocument": {"uri": uri, "languageId": "prolog", "version": 0, "text": text(0)}}),
    );
    wait_for(1);
    let edit = |version: usize| {
        std::thread::sleep(Duration::from_millis(300));
        let params = json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": [{"text": text(version)}]});
        let start = Instant::now();
        notify("textDocument/didChange", params);
        wait_for(1 - version % 2);
        start.elapsed()
    };
    let mut times: Vec<Duration> = (1..=11).map(edit).collect();
    server.kill().and_then(|()| server.wait()).unwrap();
    times.sort();
    times[times.len() / 2]
}
