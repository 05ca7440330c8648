//! Completion, signature help, hover, symbols, hints and quick fixes, through the protocol.

use super::editor::{Editor, applied, range};
use serde_json::{Value, json};

const SHAPES: &str = "\
:- module(shapes, [area/2, outline//1]).
:- type shape ---> square(number) ; segment.

%!  area(+Shape, -Area) is det.
%
%   The area of a shape, in *square* units.
:- pred area(+shape, -number) is det.
area(square(Side), Area) :- Area is Side * Side.
area(segment, 0).

outline(_) --> [].
arcane(_).
";

fn editor() -> Editor {
    Editor::capable(&[("lib/shapes.pl", SHAPES)])
}

fn complete(editor: &mut Editor, text: &str) -> Vec<Value> {
    editor.ask_at("completion", "a.pl", text)["items"].as_array().unwrap().clone()
}

fn labels(editor: &mut Editor, text: &str) -> Vec<String> {
    complete(editor, text).iter().map(|it| it["label"].as_str().unwrap().to_owned()).collect()
}

/// The text after the completion with this label is taken.
fn completed(editor: &mut Editor, text: &str, label: &str) -> String {
    let items = complete(editor, text);
    let item = items.iter().find(|it| it["label"] == label).unwrap_or_else(|| panic!("{items:?}"));
    let mut edits = item["additionalTextEdits"].as_array().cloned().unwrap_or_default();
    edits.push(item["textEdit"].clone());
    applied(&text.replace('‸', ""), &edits.into())
}

#[test]
fn completion_offers_what_is_in_scope_the_nearest_first() {
    let editor = &mut editor();
    let found = labels(editor, ":- use_module(lib/shapes).\narm(_).\ngo :- ar‸\n\nnext :- true.\n");
    assert_eq!(found[..3], ["area/2", "arm/1", "arg/3"]);
    assert!(!found.contains(&"arcane/1".into()) && !found.contains(&"ar/0".into()));
    assert_eq!(
        labels(editor, "first(Other).\ngo(Total, Tail) :- foo(T‸, _Tmp, Total"),
        ["Total", "Tail", "_Tmp"]
    );
    assert_eq!(
        labels(editor, ":- use_module(lib/shapes).\ngo :- area(s‸")[..2],
        ["segment", "square/1"]
    );
    assert_eq!(labels(editor, ":- use_module(lib/shapes).\n:- pred p(list(sha‸")[0], "shape");
    assert_eq!(labels(editor, "go :- shapes:a‸"), ["arcane/1", "area/2"]);
    assert!(!labels(editor, "ar‸").contains(&"ar/0".into()));
    for quiet in ["go :- true. % ar‸", "go :- write('ar‸').", "go :- write(\"ar‸", "/* ar‸ */"]
    {
        assert_eq!(labels(editor, quiet), [""; 0], "{quiet}");
    }
}

#[test]
fn completion_adds_the_import() {
    let editor = &mut editor();
    for (text, label, wanted) in [
        (
            "% Go.\ngo :- are‸",
            "area/2",
            ":- use_module('lib/shapes', [area/2]).\n\n% Go.\ngo :- area(${1:_}, ${2:_})",
        ),
        (
            ":- module(a, []). % A.\ngo --> outl‸(x).\n",
            "outline//1",
            ":- module(a, []). % A.\n:- use_module('lib/shapes', [outline//1]).\ngo --> outline(x).\n",
        ),
        (
            ":- use_module(lib/shapes, [outline//1]).\ngo :- maplist(are‸",
            "area/2",
            ":- use_module(lib/shapes, [outline//1, area/2]).\ngo :- maplist(area",
        ),
        (
            "go :- all_dist‸(_).",
            "all_distinct/1",
            ":- use_module(library(clpfd), [all_distinct/1]).\n\ngo :- all_distinct(_).",
        ),
        ("go :- msor‸(_, _).", "msort/2", "go :- msort(_, _)."),
    ] {
        assert_eq!(completed(editor, text, label), wanted);
    }
}

#[test]
fn signature_help_follows_the_argument() {
    let editor = &mut editor();
    let mut help = |goal: &str| {
        let text = format!(
            ":- use_module(lib/shapes).\nsize(A, N) :- atom_length(A, N).\ngo :- {goal}\nnext.\n"
        );
        let help = editor.ask_at("signatureHelp", "a.pl", &text);
        let signature = &help["signatures"][help["activeSignature"].as_u64()? as usize];
        let at = &signature["parameters"][help["activeParameter"].as_u64()? as usize]["label"];
        let label = signature["label"].as_str()?;
        Some(format!("{label} @ {}", &label[at[0].as_u64()? as usize..at[1].as_u64()? as usize]))
    };
    assert_eq!(help("area(‸").unwrap(), "area(+shape, -number) is det @ +shape");
    assert_eq!(
        help("area(square(\"a,b\"), ‸).").unwrap(),
        "area(+shape, -number) is det @ -number"
    );
    assert_eq!(help("area([1, ‸").unwrap(), "area(+shape, -number) is det @ +shape");
    assert!(help("size(a, ‸").unwrap().starts_with("size("));
    assert!(help("append(A, B, ‸").unwrap().starts_with("append("));
    assert_eq!(help("area(segment, _), ‸"), None);
}

#[test]
fn hover_shows_modes_determinism_and_pldoc_in_a_half_typed_clause() {
    let editor = &mut editor();
    let wanted = "```prolog\n:- pred area(+shape, -number) is det.\n%! area(+Shape, -Area) is det.\n```\n\n\
                  The area of a shape, in *square* units.";
    for clause in [
        "go :- ar‸ea(segment, _).",
        "go :- ar‸ea(segment, ",
        "go :- ar‸ea(",
        "go :- ar‸ea(segment,).",
        "go :- maplist(ar‸ea, [], X), X = ",
        "go :-\n    write('open\n    ar‸ea(segment, _).",
        "go :-\n    format(X, [\n    ar‸ea(segment, _).",
        "go :-\n    wri\n    ar‸ea(segment, _).",
        "go :-\n    (   X is \n    ).\nother :- foo(X),\n\nlast :- ar‸ea(_, _).",
        "go :-\n    (   \n    ->  true,\n    ;   ar‸ea(_, _)\n    ).",
        "go :- foo(\nlast :- ar‸ea(_, _).",
    ] {
        let hover = editor.ask_at(
            "hover",
            "a.pl",
            &format!(":- use_module(lib/shapes).\n{clause}\nnext(1).\n"),
        );
        assert_eq!(hover["contents"]["value"], wanted, "{clause}");
    }
    let hover = editor.ask_at("hover", "a.pl", "go(A) :- atom_length(A, ‸N), foo(N, ");
    assert!(hover["contents"]["value"].as_str().unwrap().contains("N : "), "{hover}");
    let hover = editor.ask_at("hover", "a.pl", "go :- atom_le‸ngth(a, _).");
    assert!(hover["contents"]["value"].as_str().unwrap().contains(" is det"), "{hover}");
    let hover = editor.ask_at("hover", "a.pl", "% Says hello.\ngreet(1).\ngo :- gr‸eet(_).");
    assert!(
        hover["contents"]["value"].as_str().unwrap().ends_with("% inferred\n```\n\nSays hello.")
    );
}

#[test]
fn go_to_opens_the_file_of_an_import_and_follows_an_indicator() {
    let editor = &mut editor();
    let place = editor.ask_at("definition", "a.pl", ":- use_module(lib/sha‸pes).\n");
    assert_eq!(place, json!({ "uri": editor.uri("lib/shapes.pl"), "range": range(0, 0, 0) }));
    let place =
        editor.ask_at("definition", "a.pl", ":- use_module(lib/shapes, [ar‸ea/2 as size]).\n");
    assert_eq!(place["range"]["start"]["line"], 7);
}

#[test]
fn symbols_are_of_a_document_or_of_the_whole_workspace() {
    let editor = &mut editor();
    let found = &editor.request("workspace/symbol", json!({ "query": "Ara" }))["result"];
    assert_eq!(found[0]["name"], "area/2");
    assert_eq!(
        found[0]["location"],
        json!({ "uri": editor.uri("lib/shapes.pl"), "range": range(7, 0, 4) })
    );
    assert_eq!((&found[1]["name"], &found[2]), (&json!("arcane/1"), &Value::Null));

    let found =
        editor.ask_at("documentSymbol", "lib/shapes.pl", &format!("{SHAPES}half(X) :- foo(‸"));
    let names = Vec::from_iter(found.as_array().unwrap().iter().map(|it| &it["name"]));
    assert_eq!(names, ["shapes", "shape", "area/2", "outline//1", "arcane/1", "half/1"]);
    assert_eq!(
        (&found[2]["range"]["end"]["line"], &found[2]["selectionRange"]),
        (&json!(8), &range(7, 0, 4))
    );
}

#[test]
fn an_inlay_hint_gives_the_inferred_signature_and_follows_edits() {
    let mut editor = Editor::capable(&[]);
    let mut hints = |text: &str| {
        editor.open("a.pl", text);
        let all =
            json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 9, "character": 0 } });
        let params = json!({ "textDocument": { "uri": editor.uri("a.pl") }, "range": all });
        editor.request("textDocument/inlayHint", params)["result"].clone()
    };
    let text = ":- pred p(atom).\np(a).\nq(A) :- p(A).\nq(A) :- p(A), p(";
    let found = hints(text);
    assert_eq!((&found[0]["position"], &found[1]), (&range(2, 4, 4)["end"], &Value::Null));
    assert!(found[0]["label"].as_str().unwrap().contains("atom)"), "{found}");
    assert_eq!(hints(&applied(text, &found[0]["textEdits"])), json!([]));
}

/// The text after the first quick fix that is offered.
fn fixed(editor: &mut Editor, text: &str) -> String {
    let actions = editor.ask_at("codeAction", "a.pl", text);
    applied(&text.replace('‸', ""), &actions[0]["edit"]["changes"][editor.uri("a.pl")])
}

#[test]
fn a_certain_help_is_a_quick_fix() {
    let editor = &mut editor();
    for (text, wanted) in [
        (":- use_module(lib/shapes).\ngo :- area(‸4, square(2)).\n", "go :- area(square(2), 4).\n"),
        ("go(Xs) :- all_dist‸inct(Xs).\n", "[all_distinct/1]).\ngo(Xs) :- all_distinct(Xs).\n"),
        ("go :- write(‸“hi”), write(“ho”).\n", "go :- write(\"hi\"), write(“ho”).\n"),
        ("go(X) :- X ‸#> 1.\n", ":- use_module(library(clpfd)).\ngo(X) :- X #> 1.\n"),
        ("go --> [a], ‸write(a).\n", "go --> [a], { write(a) }.\n"),
    ] {
        let fixed = fixed(editor, text);
        assert!(fixed.ends_with(wanted), "{fixed}");
    }
}

#[test]
fn a_quick_fix_imports_an_unknown_predicate() {
    let editor = &mut editor();
    for (text, import) in [
        ("half :- foo(\n\nend.\ngo :- area(segment, ‸_).\n", "'lib/shapes', [area/2]"),
        ("go --> ‸outline(_).\n", "'lib/shapes', [outline//1]"),
    ] {
        let wanted = format!(":- use_module({import}).\n\n{}", text.replace('‸', ""));
        assert_eq!(fixed(editor, text), wanted);
    }
}

#[test]
fn hover_and_go_to_know_types_constructors_and_variables() {
    let editor = &mut editor();
    for (text, shown, line) in [
        (":- pred p(sha‸pe).", ":- type shape ---> square(number) ; segment.", 1),
        ("go :- area(squ‸are(1), ", ":- func square(number) -> shape.", 1),
        (":- pred p(shape).\np(S) :-\n  area(‸S, _).", "S : shape", 2),
    ] {
        let text = format!(":- use_module(lib/shapes).\n{text}\n");
        let hover = editor.ask_at("hover", "a.pl", &text);
        assert_eq!(hover["contents"]["value"], format!("```prolog\n{shown}\n```"));
        assert_eq!(editor.ask_at("definition", "a.pl", &text)["range"]["start"]["line"], line);
    }
}

#[test]
fn a_request_is_answered_at_every_stage_of_typing() {
    let text = "%! p(+É) is det.\n:- pred p(+t(_)).\np('é'(X)) :-\n  ( m:q([X|_], \"s\") -> 0'a ; {Y} ).\n";
    let mut editor = Editor::capable(&[]);
    let methods =
        ["completion", "signatureHelp", "references", "documentSymbol", "hover", "codeAction"];
    for (number, (end, _)) in text.char_indices().enumerate() {
        let method = methods[number % methods.len()];
        editor.ask_at(method, "a.pl", &format!("{}‸\nnext(1).\n", &text[..end]));
    }
}
