//! References and rename, through the protocol. In these programs `«name»` must be renamed, and
//! nothing else may be.

use super::editor::{Editor, applied};
use serde_json::{Value, json};

fn bare(text: &str) -> String {
    text.replace(['«', '»'], "")
}

/// Asks for a rename at the `‸` of the first file. The others are not open.
fn ask(files: &[(&str, &str)], new: &str) -> (Editor, Value) {
    let mut editor = Editor::capable(&[]);
    files[1..].iter().for_each(|(name, text)| editor.sandbox.write(name, &bare(text)));
    let mut params = editor.open_at(files[0].0, &bare(files[0].1));
    params["newName"] = new.into();
    let response = editor.request("textDocument/rename", params);
    (editor, response)
}

#[track_caller]
fn renames(files: &[(&str, &str)], new: &str) {
    let (editor, response) = ask(files, new);
    assert!(response["result"].is_object(), "{response}");
    for (name, text) in files {
        let text = text.replace('‸', "");
        let parts = text.split(['«', '»']).enumerate();
        let wanted: String = parts.map(|(at, part)| if at % 2 == 1 { new } else { part }).collect();
        assert_eq!(applied(&bare(&text), &response["result"]["changes"][editor.uri(name)]), wanted);
    }
}

fn refusal(text: &str, new: &str) -> String {
    let response = ask(&[("a.pl", text)], new).1;
    response["error"]["message"].as_str().unwrap_or_else(|| panic!("{response}")).to_owned()
}

#[test]
fn a_predicate_is_renamed_through_exports_imports_declarations_and_closures() {
    let library = "\
:- module(lib, [«step»/2, step/1]).
:- dynamic «step»/2.
:- discontiguous([lib:«step»/2]).
:- if(\\+ current_predicate(«step»/2)).
:- endif.
:- table «step»(_, max).
:- meta_predicate «step»(?, ?).
%!  «step»(+From,
%!       -To) is det.
%   A step.
«step»(A, B) :- B is A + 1, write(step), X = step(A, B), step(X).
«'step'»(_, step).
step(_) :- assertz(«step»(1, 2)), retractall(«step»(_, _)), current_predicate(«step»/2), write(step/2).
";
    let main = "\
:- use_module(lib, [«step»/2]).
go :- «st‸ep»(1, _), lib:«step»(1, _), maplist(«step», [1], _), call(«step»(1), _), \\+ «step»(2, 3).
go :- findall(step, «step»(_, _), _), foldl([_, A, B]>>«step»(A, B), [step], 0, _).
go --> «step», { «step»(1, _) }, [step].
:- begin_tests(t).
test(step, [setup(«step»(1, _))]) :- «step»(1, 2).
:- end_tests(t).
";
    renames(
        &[
            ("main.pl", main),
            ("lib.pl", library),
            ("lib.types.pl", ":- pred «step»(term, term).\n"),
            (
                "alias.pl",
                ":- module(alias, []).\n:- use_module(lib, [«step»/2 as hop]).\ngo :- hop(1, _).\n",
            ),
            (
                "other.pl",
                ":- module(other, []).\n:- use_module(lib, except([«step»/2])).\nstep(_, _) :- step(1, 2).\n",
            ),
        ],
        "advance",
    );
}

#[test]
fn a_closure_is_followed_through_predicates_that_declare_nothing() {
    let text = "\
«i‸nc»(A, B) :- B is A + 1.
twice(G, A, C) :- once_more(G, A, B), call(G, B, C).
once_more(G, A, B) :- maplist(G, [A], [B]).
thrice(Label, G) :- write(Label), twice(G, 0, _).
go :- thrice(inc, «inc»), G = «inc»(1), call(G, _), H = inc(1), write(H).
many(G) --> call(G), many(G).
some(G) --> G.
go --> many(«inc»), some(«inc»).
";
    renames(&[("a.pl", text)], "'add one'");
}

#[test]
fn a_goal_is_followed_through_lists_and_tables() {
    let text = "\
«lo‸ok».
play([]).
play([Move|Moves]) :- step(Move), play(Moves).
step(«look») :- !.
step(Move) :- Move.
command(look, «look»).
go :- play([«look», «look»]), maplist(step, [«look»]), maplist(call, [«look»]), maplist(write, [look]).
go :- forall(member(Goal, [«look»]), Goal), member(Word, [look]), command(Word, Found), call(Found).
";
    renames(&[("a.pl", text)], "peer");
}

#[test]
fn a_half_typed_clause_is_renamed_too() {
    let text = "«si‸ze»(_, 0).\ngo :-\n    write(size, \n    «size»(1, N),\n    «size»(N, \n\nlast :- «size»(2, _).\n";
    renames(&[("a.pl", text)], "extent");
}

#[test]
fn a_file_that_two_scripts_consult_is_renamed_in_both() {
    let files = [
        ("one.pl", ":- consult(part).\ngo :- «he‸lp».\n"),
        ("two.pl", ":- consult(part).\n:- initialization(«help»).\n"),
        ("part.pl", "«help».\n"),
        ("apart.pl", "help.\ngo :- help.\n"),
    ];
    renames(&files, "assist");
}

#[test]
fn a_variable_is_renamed_in_its_clause_and_its_typing() {
    let text =
        "p(X, X).\n:- vars «X»:integer.\np(«X», Y) :- Y is «‸X» + 1, write('X').\np(X, X).\n";
    renames(&[("a.pl", text)], "Count");
}

#[test]
fn a_rename_that_would_break_the_program_is_refused() {
    for (text, new, why) in [
        ("‸p(1).\nq(2).\n", "q", "there is a predicate q/1 already"),
        ("‸p(1).\n", "write", "there is a predicate write/1 already"),
        ("‸p(_, _) :- last([1], _).\n", "last", "there is a predicate last/2 already"),
        ("‸p(1).\n", "Big", "`Big` is not a name for a predicate"),
        ("p(‸A, B) :- A = B.\n", "B", "the clause has a variable `B` already"),
        ("go :- ‸length([], _).\n", "size", "length/2 is not defined in this project"),
        ("p(‸p).\n", "q", "only a predicate or a variable can be renamed"),
        (
            ":- op(700, xfx, likes).\n‸likes(a, b).\nc likes d.\n",
            "loves",
            "as an operator, at a.pl:3",
        ),
        ("‸p(1).\ngo(M) :- M:p(1).\n", "q", "through an unknown module, at a.pl:2"),
        ("‸p(1).\ngo :- p(1) p(2).\n", "q", "does not read may name p/1, at a.pl:2"),
        (
            ":- use_module(library(record)).\n:- record p(x).\ngo(P) :- ‸p_x(P, _).\n",
            "q",
            "made by a directive or by expansion",
        ),
        (
            "‸p(1).\nterm_expansion(rule(G), (go :- G)).\nrule(p(1)).\n",
            "q",
            "is not checked may name p/1, at a.pl:3",
        ),
    ] {
        assert!(refusal(text, new).ends_with(why), "{text}: {}", refusal(text, new));
    }
    renames(&[("a.pl", "«‸p»(_, _).\n")], "last");
    renames(&[("a.pl", ":- dynamic «p»/1.\ngo :- «‸p»(_).\n")], "q");
}

#[test]
fn references_are_found_in_closed_files_with_or_without_the_definition() {
    let mut editor = Editor::capable(&[("b.pl", ":- use_module(a).\ngo :- p(p).\n")]);
    let mut params = editor.open_at("a.pl", ":- module(a, [p/1]).\n‸p(p).\n");
    let mut lines = |with_definition: bool| {
        params["context"] = json!({ "includeDeclaration": with_definition });
        let found = editor.request("textDocument/references", params.clone())["result"].clone();
        let line = |it: &Value| {
            let name = it["uri"].as_str().unwrap().rsplit('/').next().unwrap();
            format!("{name}:{}", it["range"]["start"]["line"])
        };
        Vec::from_iter(found.as_array().unwrap().iter().map(line))
    };
    assert_eq!(lines(true), ["a.pl:0", "a.pl:1", "b.pl:1"]);
    assert_eq!(lines(false), ["a.pl:0", "b.pl:1"]);
}
