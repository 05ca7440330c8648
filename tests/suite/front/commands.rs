//! Each command's output and exit status.

use super::sandbox::{CLEAN, ERROR, Run, Sandbox, WARNING};
use serde_json::json;

const BASKET: &str = "\
:- type item ---> apple ; pear.

:- pred basket_size(list(item), integer).
basket_size(Items, Count) :-
    length(Count, Items).

fill(Basket) :- basket_sise([apple], Basket).
";

#[test]
fn check_draws_the_source_beside_the_message() {
    let run = Sandbox::new(&[("basket.pl", BASKET)]).run("check");
    assert_eq!(run.status, 1);
    insta::assert_snapshot!(format!("{BASKET}\n---- output\n{}---- error\n{}", run.out, run.err));
}

#[test]
fn only_errors_fail_the_check() {
    let sandbox = Sandbox::new(&[("c.pl", CLEAN), ("e.pl", ERROR), ("w.pl", WARNING)]);
    let status = |words| sandbox.run(words).status;
    assert_eq!([status("check c.pl"), status("check w.pl"), status("check e.pl")], [0, 0, 1]);
}

#[test]
fn the_closing_line_is_for_people_and_goes_to_standard_error() {
    let sandbox = Sandbox::new(&[("e.pl", ERROR), ("g.pl", "go :- atom_length(a, _).\n")]);
    let run = sandbox.run("check --format short");
    assert!(run.out.starts_with("e.pl:2:3: error[type-mismatch]: "), "{run:?}");
    assert_eq!(run.out.lines().count(), 1);
    assert_eq!(run.err, "Checked 2 files: 1 error, 0 warnings; 100% of 1 goal typed\n");
    for (format, start) in [("json", "{"), ("sarif", "{"), ("github", "::error file=e.pl,line=2,")]
    {
        let run = sandbox.run(&format!("check --format {format}"));
        assert!(run.status == 1 && run.out.starts_with(start) && run.err.is_empty(), "{run:?}");
    }
}

#[test]
fn standard_input_is_checked_with_files() {
    let run = Sandbox::new(&[("w.pl", WARNING)]).pipe("check --format json w.pl -", ERROR);
    let mut found = run.findings();
    found.sort();
    assert_eq!(found, ["<stdin>:2 error type-mismatch", "w.pl:1 warning never-succeeds"]);
}

#[test]
fn a_missing_path_gets_one_line() {
    let sandbox = Sandbox::new(&[("c.pl", CLEAN)]);
    for words in [
        "check c.pl gone.pl",
        "check --watch gone.pl",
        "check --types gone.pl c.pl",
        "infer gone.pl",
        "infer --write gone.pl",
        "read gone.pl",
        "derive gone.pl:1",
        "hierarchy gone.pl",
        "diff gone.pl c.pl",
        "diff c.pl gone.pl",
        "solve --types gone.pl A=<A",
    ] {
        assert_eq!(sandbox.run(words).refusal(), "cannot read gone.pl: no such file or folder");
    }
    assert_eq!(sandbox.run("read .").refusal(), "cannot read .: it is a folder");
    assert!(sandbox.run("check --library gone").refusal().contains("gone: no such"));
}

#[test]
fn wrong_usage_has_status_2() {
    let sandbox = Sandbox::new(&[("c.pl", CLEAN)]);
    for words in [
        "",
        "chek",
        "check --format xml",
        "check --jobs 0",
        "derive c.pl",
        "check --watch -",
        "diff - -",
    ] {
        let run = sandbox.run(words);
        assert!(run.status == 2 && run.out.is_empty() && !run.err.is_empty(), "{words}: {run:?}");
    }
}

#[test]
fn colour_in_a_pipe_must_be_asked_for() {
    let sandbox = Sandbox::new(&[("e.pl", ERROR)]);
    let colored = |words| sandbox.run(words).out.contains('\x1b');
    assert!(!colored("check") && !colored("check --color never"));
    assert!(colored("check --color always") && colored("--color always check --format short"));
    assert!(!colored("check --color always --format json"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::new(&[("e.pl", ERROR)]);
    for (words, status) in [("check", 1), ("read e.pl", 0), ("shim", 0), ("completions bash", 0)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = Run::of(sandbox.command(words).stdout(writer), "");
        assert_eq!((run.status, &*run.err), (status, ""), "{words}");
    }
}

#[test]
fn output_is_the_same_for_any_number_of_jobs() {
    let sandbox = Sandbox::new(&[]);
    (0..20).for_each(|n| sandbox.write(&format!("{n}.pl"), [ERROR, WARNING][n % 2]));
    let one = sandbox.run("check --format short --jobs 1").out;
    assert_eq!(one.lines().count(), 20);
    assert_eq!(one, sandbox.run("check --format short --jobs 7").out);
}

#[test]
fn solve_answers_as_text_and_as_json() {
    let sandbox = Sandbox::new(&[("t.pl", ":- type dog. :- type pet. :- subtype dog =< pet.\n")]);
    let run = sandbox.run("solve list(A)=<list(integer)");
    assert_eq!((run.status, &*run.out), (0, "satisfiable\nA = integer\n"));
    assert!(sandbox.run("solve --trace list(A)=<list(integer)").out.contains("Dec"));

    let run =
        sandbox.pipe("solve --types t.pl --no-prelude --format json -", "A =< dog, dog =< pet");
    let answer = run.json();
    assert_eq!(
        (&answer["satisfiable"], &answer["solution"]),
        (&json!(true), &json!({ "A": "dog" }))
    );
    assert!(
        answer["solver"] == "linear" && answer["recursive"] == false && answer["steps"].is_u64()
    );

    let run = sandbox.run("solve --types t.pl pet=<dog");
    assert!(run.status == 1 && run.out.starts_with("unsatisfiable"), "{run:?}");
    assert_eq!(sandbox.run("solve list(").status, 2);
}

#[test]
fn read_prints_the_terms_and_reports_the_rest_aside() {
    let run = Sandbox::new(&[]).pipe("read --format short -", "p(a+b).\nq(.\nr('\x1b').\n");
    assert_eq!((run.status, run.out.lines().count()), (1, 2));
    assert!(run.out.starts_with("p(+(a,") && !run.out.contains('\x1b'), "{run:?}");
    assert!(run.err.starts_with("<stdin>:2:") && run.err.contains("error[syntax]"), "{run:?}");
}

#[test]
fn derive_takes_a_place_as_diagnostics_print_it() {
    let sandbox = Sandbox::new(&[("c.pl", ":- pred p(list(integer)).\np([X]) :- p([X, 1]).\n")]);
    let run = sandbox.run("derive c.pl:2");
    assert!(run.status == 0 && run.out.contains("=<"), "{run:?}");
    assert_eq!(sandbox.run("derive c.pl:2:9").out, run.out);
    assert_eq!(sandbox.run("derive c.pl:9").status, 2);
}

#[test]
fn derive_finds_a_clause_after_goals_that_look_like_declarations() {
    let text =
        "order(_).\n:- order(a).\n:- order(b).\n:- order(c).\n:- pred p(integer).\np(X) :- p(X).\n";
    let run = Sandbox::new(&[("c.pl", text)]).run("derive c.pl:6");
    assert!(run.status == 0 && run.out.contains("=<"), "{run:?}");
}

#[test]
fn hierarchy_is_a_tree_or_a_graph() {
    let sandbox = Sandbox::new(&[("t.pl", ":- type dog. :- type pet. :- subtype dog =< pet.\n")]);
    let tree = sandbox.run("hierarchy t.pl").out;
    assert!(tree.find("pet").unwrap() < tree.find("dog").unwrap(), "{tree}");
    assert!(sandbox.run("hierarchy --format dot .").out.starts_with("digraph"));
    assert!(sandbox.run("hierarchy").out.contains("integer"));
}

#[test]
fn diff_fails_when_clients_would_break() {
    let both = ":- pred p(integer).\n:- pred q(atom).\n";
    let sandbox =
        Sandbox::new(&[("1/l.types.pl", ":- pred p(integer).\n"), ("2/l.types.pl", both)]);
    assert_eq!(sandbox.run("diff 1/l.types.pl 2/l.types.pl").status, 0);
    let run = sandbox.run("diff 2/l.types.pl 1/l.types.pl");
    assert!(
        run.status == 1 && run.out.contains("q/1") && run.err.contains("does not serve"),
        "{run:?}"
    );
}

#[test]
fn diff_fails_when_a_sealed_type_grows() {
    let old = ":- type pet.\n:- type dog.\n:- subtype dog =< pet.\n:- sealed pet.\n";
    let new = format!("{old}:- type cat.\n:- subtype cat =< pet.\n");
    let files = [("1/l.types.pl", old), ("2/l.types.pl", old), ("3/l.types.pl", &new)];
    let sandbox = Sandbox::new(&files);
    assert_eq!(sandbox.run("diff 1/l.types.pl 2/l.types.pl").status, 0);
    assert_eq!(sandbox.run("diff 1/l.types.pl 3/l.types.pl").status, 1);
}

#[test]
fn shim_and_completions_print_their_scripts() {
    let sandbox = Sandbox::new(&[]);
    assert_eq!(sandbox.run("shim").out, include_str!("../../../prelude/shim/poterm.pl"));
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(sandbox.run(&format!("completions {shell}")).out.contains("write-baseline"));
    }
}

#[test]
fn one_mistake_is_one_diagnostic() {
    let text = "\
greeting --> [hello].
start :- phrase(greeting, \"hello\").
:- pred compose(pred(A, B), pred(B, C), A, C).
compose(F, G, X, Z) :- call(G, X, Y), call(F, Y, Z).
";
    let found = Sandbox::new(&[("a.pl", text)]).check("a.pl");
    assert_eq!(found, ["a.pl:2 error type-mismatch", "a.pl:4 error not-generic"]);
}

#[test]
fn a_sarif_fingerprint_survives_moved_lines_and_tells_twins_apart() {
    let fingerprints = |text: &str| {
        let log = Sandbox::new(&[("a.pl", text)]).run("check --format sarif").json();
        let results = log["runs"][0]["results"].as_array().unwrap().iter();
        Vec::from_iter(results.map(|it| it["partialFingerprints"]["poterm/v1"].to_string()))
    };
    let before = fingerprints(":- pred p(integer).\np(x).\np(x).\np(y).\n");
    assert!(before[0] != before[1] && before[0] != before[2] && before[1] != before[2]);
    assert_eq!(fingerprints("% New.\n:- pred p(integer).\n\np( x ).\np(x).\n  p(y).\n"), before);
}

#[test]
fn diff_takes_two_folders() {
    let module = ":- module(l, [p/1]).\n:- pred p(integer).\np(1).\n";
    let sandbox = Sandbox::new(&[
        ("1/a/l.pl", module),
        ("2/a/l.pl", module),
        ("2/m.pl", ":- module(m, []).\n"),
    ]);
    assert_eq!(sandbox.run("diff 1 2").status, 0);
    assert_eq!(
        sandbox.run("diff --format json 2 1").findings(),
        ["2/m.pl:1 error signature-mismatch"]
    );
    assert_eq!(sandbox.run("diff 1 2/m.pl").refusal(), "diff takes two files or two folders");
}
