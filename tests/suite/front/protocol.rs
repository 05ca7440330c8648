//! The language server with clients as they really are.

use super::editor::{Editor, range};
use super::sandbox::{CLEAN, ERROR, Running, Sandbox};
use serde_json::{Value, json};

const NONE: [&str; 0] = [];
const LIBRARY: &str = ":- module(lib, [l/1]).\n:- pred l(integer).\nl(_).\n";
const USER: &str = ":- module(user_of_lib, []).\n:- use_module(lib).\ngo :- l(1).\n";

#[test]
fn a_uri_that_is_not_escaped_is_understood_and_sent_back_as_it_came() {
    let mut editor = Editor::launch(Sandbox::new(&[("[é] x/lib.pl", LIBRARY)]), "lsp");
    editor.escapes = false;
    let capabilities = json!({ "textDocument": {
        "hover": { "contentFormat": ["markdown"] },
        "completion": "not what the protocol says",
    }});
    editor.initialize(json!({ "capabilities": capabilities, "rootUri": editor.uri("[é] x") }));
    editor.open("[é] x/a.pl", &USER.replace("l(1)", "l(x)"));
    assert_eq!(editor.codes("[é] x/a.pl"), ["type-mismatch"]);
    assert_eq!(editor.ask("hover", "[é] x/a.pl", 2, 6)["contents"]["kind"], "markdown");
    let place = editor.ask("definition", "[é] x/a.pl", 2, 6);
    assert_eq!(place["uri"], editor.uri("%5B%C3%A9%5D%20x/lib.pl"));
}

#[test]
#[cfg(unix)]
fn a_file_that_is_open_under_two_uris_has_findings_under_each() {
    let mut editor = Editor::start(&[("a.pl", CLEAN)]);
    std::os::unix::fs::symlink("a.pl", editor.sandbox.path("b.pl")).unwrap();
    editor.open("a.pl", ERROR);
    assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);
    editor.open("b.pl", &format!("\n{CLEAN}"));
    assert_eq!(editor.codes("b.pl"), NONE);
    assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);

    editor.change("a.pl", json!({ "range": range(1, 2, 6), "text": "2" }));
    assert_eq!(editor.codes("a.pl"), NONE);
    assert_eq!(editor.ask("hover", "b.pl", 2, 0)["range"]["start"]["line"], 2);
    editor.did("Close", "b.pl");
    assert_eq!(editor.ask("hover", "a.pl", 1, 0)["range"]["start"]["line"], 1);
    editor.change("a.pl", json!({ "range": range(1, 2, 3), "text": "x" }));
    assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);
}

#[test]
#[cfg(unix)]
fn paths_stay_behind_a_linked_root() {
    let sandbox = Sandbox::new(&[("real/lib.pl", LIBRARY), ("real/a.pl", USER)]);
    std::os::unix::fs::symlink("real", sandbox.path("link")).unwrap();
    let mut editor = Editor::launch(sandbox, "lsp");
    editor.initialize(json!({ "capabilities": {}, "rootUri": editor.uri("link") }));
    editor.open("link/new/b.pl", &USER.replace("(lib)", "('../lib')"));
    editor.diagnostics("link/new/b.pl");
    editor.did("Close", "link/new/b.pl");
    editor.open("link/a.pl", USER);
    assert_eq!(editor.ask("definition", "link/a.pl", 2, 6)["uri"], editor.uri("link/lib.pl"));
    editor.did("Close", "link/a.pl");
    editor.open("link/lib.pl", &LIBRARY.replace("integer", "atom"));
    assert_eq!(editor.codes("link/lib.pl"), NONE);
    assert_eq!(editor.codes("link/a.pl"), ["type-mismatch"]);
}

#[test]
fn a_lone_surrogate_keeps_its_column() {
    let mut editor = Editor::start(&[]);
    let text = ":- pred p(atom, integer).\np('😀', 1).\n";
    let edits: [(Value, &[u8], u32); 4] = [
        (range(1, 3, 5), br"\ud83d", 7),
        (range(1, 3, 5), br"\ude00\ud83d\ude00\\\\ud83d", 16),
        (range(1, 3, 5), b"\xed\xa0\xbd\xff", 8),
        (range(1, 4, 5), b"", 7),
    ];
    for (replaced, new, column) in edits {
        editor.open("a.pl", text);
        assert_eq!(editor.codes("a.pl"), NONE);
        let changes =
            json!([{ "range": range(1, 8, 9), "text": "x" }, { "range": replaced, "text": "@" }]);
        let params =
            json!({ "textDocument": { "uri": editor.uri("a.pl") }, "contentChanges": changes });
        let message = json!({ "method": "textDocument/didChange", "params": params }).to_string();
        let (before, after) = message.split_once('@').unwrap();
        let body = [before.as_bytes(), new, after.as_bytes()].concat();
        editor.send_raw(format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes());
        editor.send_raw(&body);
        assert_eq!(editor.diagnostics("a.pl")[0]["range"], range(1, column, column + 1));
        editor.did("Close", "a.pl");
        editor.codes("a.pl");
    }
}

#[test]
#[cfg(unix)]
fn the_server_ends_with_the_process_of_its_client() {
    for by_option in [false, true] {
        let client = Running(Sandbox::new(&[]).command("lsp").spawn().unwrap());
        let id = client.0.id();
        let words =
            if by_option { format!("lsp --stdio --clientProcessId={id}") } else { "lsp".into() };
        let mut editor = Editor::launch(Sandbox::new(&[]), &words);
        editor.initialize(json!({ "capabilities": {}, "processId": (!by_option).then_some(id) }));
        editor.open("a.pl", ERROR);
        assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);
        drop(client);
        assert_eq!(editor.status(), 1);
    }
}
