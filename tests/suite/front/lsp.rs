//! The language server, through its protocol.

use super::editor::{Editor, range};
use super::sandbox::{CLEAN, ERROR, WARNING};
use serde_json::{Value, json};

const NONE: [&str; 0] = [];
const LIBRARY: &str = ":- module(lib, [l/1]).\n:- pred l(integer).\nl(_).\n";
const USER: &str = ":- module(user_of_lib, []).\n:- use_module(lib).\ngo :- l(1).\n";

#[test]
fn an_unsaved_buffer_is_checked_with_utf16_positions() {
    let mut editor = Editor::start(&[]);
    editor.open("new é.pl", ":- pred p(atom, integer).\r\np('😀é', oops).\r\n");
    let found = &editor.diagnostics("new é.pl")[0];
    assert_eq!((&found["code"], &found["range"]), (&json!("type-mismatch"), &range(1, 9, 13)));
    let declaration = json!({ "uri": editor.uri("new é.pl"), "range": range(0, 16, 23) });
    assert_eq!(found["relatedInformation"][0]["location"], declaration);

    editor.change("new é.pl", json!({ "range": range(1, 9, 13), "text": "1" }));
    assert_eq!(editor.codes("new é.pl"), NONE);
    assert!(!editor.sandbox.path("new é.pl").exists());
}

#[test]
fn a_document_that_is_no_file_is_checked() {
    let mut editor = Editor::start(&[]);
    let item = json!({ "uri": "untitled:1", "languageId": "prolog", "version": 7, "text": ERROR });
    editor.notify("textDocument/didOpen", json!({ "textDocument": item }));
    let told = editor.expect(|message| message["params"]["uri"] == "untitled:1");
    assert_eq!(told["params"]["diagnostics"][0]["code"], "type-mismatch");
    assert_eq!(told["params"]["version"], 7);
}

#[test]
fn importers_follow_the_buffer_until_it_is_closed() {
    let mut editor = Editor::start(&[("lib.pl", LIBRARY), ("a.pl", USER), ("other.pl", CLEAN)]);
    editor.open("other.pl", CLEAN);
    assert_eq!(editor.codes("other.pl"), NONE);
    editor.open("lib.pl", LIBRARY);
    assert_eq!(editor.codes("lib.pl"), NONE);
    editor.change("lib.pl", json!({ "text": LIBRARY.replace("integer", "atom") }));
    assert_eq!(editor.codes("lib.pl"), NONE);
    assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);
    editor.did("Close", "lib.pl");
    assert_eq!(editor.codes("a.pl"), NONE);
}

#[test]
fn a_program_follows_its_declarations() {
    let mut editor = Editor::start(&[("a.pl", "p(1).\n")]);
    editor.open("a.types.pl", ":- pred p(atom).\n");
    assert_eq!(editor.codes("a.types.pl"), NONE);
    assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);
}

#[test]
fn a_change_on_disk_is_noticed_at_the_next_edit() {
    let mut editor = Editor::start(&[("lib.pl", LIBRARY), ("a.pl", USER)]);
    editor.open("a.pl", USER);
    assert_eq!(editor.codes("a.pl"), NONE);
    editor.sandbox.write("lib.pl", &LIBRARY.replace("integer", "atom"));
    editor.change("a.pl", json!({ "text": USER }));
    assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);
}

#[test]
fn an_import_resolves_once_its_file_is_made() {
    let mut editor = Editor::start(&[("a.pl", USER)]);
    editor.open("a.pl", USER);
    assert_eq!(editor.codes("a.pl"), ["unresolved-import"]);
    editor.sandbox.write("lib.pl", LIBRARY);
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": [] }));
    assert_eq!(editor.codes("a.pl"), NONE);
}

#[test]
fn poterm_toml_applies_and_is_read_again() {
    let mut editor = Editor::start(&[("poterm.toml", "exlude = []\n"), ("gen/w.pl", WARNING)]);
    editor.open("gen/w.pl", WARNING);
    let told = editor.expect(|message| message["method"] == "window/showMessage");
    assert!(told["params"]["message"].as_str().unwrap().contains("`exclude`"));
    assert_eq!(editor.diagnostics("gen/w.pl")[0]["severity"], 2);
    editor.sandbox.write("poterm.toml", "deny-warnings = true\n");
    editor.did("Save", "gen/w.pl");
    assert_eq!(editor.diagnostics("gen/w.pl")[0]["severity"], 1);
    editor.sandbox.write("poterm.toml", "exclude = [\"gen\"]\n");
    editor.did("Save", "gen/w.pl");
    assert_eq!(editor.codes("gen/w.pl"), NONE);
}

#[test]
fn hover_shows_variables_constructors_and_predicates() {
    let mut editor = Editor::start(&[]);
    let text = ":- type light ---> red.\n:- pred p(atom, light, float).\np('😀', red, Speed) :- Speed > 0.\n";
    editor.open("a.pl", text);
    for (character, shown) in [(0, "p(atom, light, float)"), (8, "light"), (13, "float")] {
        let hover = editor.ask("hover", "a.pl", 2, character);
        assert!(hover["contents"]["value"].as_str().unwrap().contains(shown), "{hover}");
    }
    assert_eq!(editor.ask("hover", "a.pl", 2, 15)["range"], range(2, 13, 18));
    assert_eq!(editor.ask("hover", "a.pl", 99, 0), Value::Null);
}

#[test]
fn go_to_finds_clauses_declarations_and_the_prelude() {
    let mut editor = Editor::start(&[("lib.pl", LIBRARY)]);
    editor.open("a.pl", &format!("{USER}n(N) :- atom_length(a, N).\n"));
    for (method, line) in [("definition", 2), ("declaration", 1)] {
        let place = editor.ask(method, "a.pl", 2, 6);
        assert!(
            place["uri"] == editor.uri("lib.pl") && place["range"]["start"]["line"] == line,
            "{place}"
        );
    }
    let place = editor.ask("definition", "a.pl", 3, 9);
    let copy = std::fs::read_to_string(&place["uri"].as_str().unwrap()["file://".len()..]).unwrap();
    let line = place["range"]["start"]["line"].as_u64().unwrap() as usize;
    assert!(copy.lines().nth(line).unwrap().contains("atom_length("));
}

#[test]
fn quick_fixes_correct_a_spelling_and_insert_a_declaration() {
    let mut editor = Editor::start(&[]);
    editor.open("a.pl", "size(N) :- atom_length(a, N).\ngo :- write('😀'), lenght([], _).\n");
    let uri = editor.uri("a.pl");
    let actions = editor.ask("codeAction", "a.pl", 1, 20);
    let edit = json!([{ "range": range(1, 19, 25), "newText": "length" }]);
    assert_eq!(actions[0]["edit"]["changes"][&uri], edit);

    let edit = &editor.ask("codeAction", "a.pl", 0, 1)[0]["edit"]["changes"][&uri][0];
    assert_eq!(edit["range"], range(0, 0, 0));
    assert!(edit["newText"].as_str().unwrap().starts_with(":- pred size("), "{edit}");
}

#[test]
fn malformed_messages_do_not_end_the_server() {
    let mut editor = Editor::start(&[]);
    editor.send("{not json");
    editor.expect(|message| message["unread"].as_str().is_some_and(|it| it.contains("-32700")));
    editor.send(r#"{"id": "x", "method": 3}"#);
    assert_eq!(editor.expect(|message| message["id"] == "x")["error"]["code"], -32600);
    for body in ["", "[]", "null", &"[".repeat(100_000)] {
        editor.send(body);
    }
    editor.send_raw(b"Content-Length: 2\r\n\r\n\xff\xfe");
    editor.send_raw(b"no header\r\n\r\nContent-Length: many\r\n\r\n{}");
    editor.send_raw(b"Content-Length: 99999999999999\r\n\r\n{}");
    editor.notify("textDocument/didOpen", json!({ "textDocument": 3 }));
    editor.change("never opened.pl", json!({ "text": "" }));
    assert_eq!(editor.request("textDocument/hover", json!([]))["error"]["code"], -32602);
    assert_eq!(editor.request("no/such", json!({}))["error"]["code"], -32601);

    editor.open("a.pl", ERROR);
    editor.change("a.pl", json!({ "range": range(50, 9, 2), "text": "" }));
    assert_eq!(editor.codes("a.pl"), ["type-mismatch"]);
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(editor.exit(), 0);
}

#[test]
fn every_half_typed_state_gets_an_answer() {
    let text = ":- type t(A) ---> n ; c(A).\n:- pred p(t(_)).\np(c(X)) :- X = \"é\", /* c */ 0'a > [X|_].\n";
    let mut editor = Editor::start(&[]);
    editor.open("a.pl", "");
    for (end, _) in text.char_indices() {
        editor.change("a.pl", json!({ "text": text[..end] }));
        let line = text[..end].matches('\n').count() as u32;
        // An internal error, in the check or in the answer, would be logged first.
        editor.send(r#"{"id": "checked", "method": "$/none"}"#);
        let next = editor.expect(|it| it["id"] == "checked" || it["method"] == "window/logMessage");
        assert_eq!(next["id"], "checked", "{next} on {:?}", &text[..end]);
        editor.ask("hover", "a.pl", line, 4);
    }
    assert_eq!(editor.exit(), 1);
}
