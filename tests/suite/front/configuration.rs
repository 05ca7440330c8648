//! `poterm.toml`, and the levels of codes.

use super::sandbox::{ERROR, Run, Sandbox, WARNING};

#[test]
fn the_first_release_s_file_keeps_its_meaning() {
    let main = "\
:- use_module(library(bought)).
:- use_module(app(made)).
a :- bought(x).
b :- made(x).
c :- foreign(x).
:- pred absent(atom).
:- pred any(_).
any(1).
";
    let module =
        |name| format!(":- module({name}, [{name}/1]).\n:- pred {name}(integer).\n{name}(1).\n");
    let sandbox = Sandbox::new(&[
        ("poterm.toml", include_str!("../../formats/poterm-1.toml")),
        ("baseline.json", include_str!("../../formats/baseline-1.json")),
        ("foreign.types.pl", ":- trust_pred foreign(integer).\n"),
        ("main.pl", main),
        ("src/made.pl", &module("made")),
        ("src/old.pl", ERROR),
        ("src/table.gen.pl", ERROR),
        ("src/w.pl", WARNING),
        ("vendor/bought.pl", &module("bought")),
        ("vendor/e.pl", ERROR),
    ]);
    let expected = [
        "main.pl:3 error type-mismatch",
        "main.pl:4 error type-mismatch",
        "main.pl:5 error type-mismatch",
        "main.pl:8 warning not-generic",
        "src/w.pl:1 error never-succeeds",
    ];
    assert_eq!(sandbox.check(""), expected);
    let below =
        Run::of(sandbox.command("check --format json ..").current_dir(sandbox.path("src")), "");
    assert_eq!(below.findings(), expected.map(|found| format!("../{found}")));
}

#[test]
fn the_nearest_file_above_each_path_governs_it() {
    let sandbox = Sandbox::new(&[
        ("poterm.toml", "[levels]\nnever-succeeds = \"deny\"\n"),
        ("a/deep/w.pl", WARNING),
        ("b/poterm.toml", ""),
        ("b/w.pl", WARNING),
        ("c.pl", WARNING),
    ]);
    let expected = ["a/deep/w.pl:1 error", "b/w.pl:1 warning", "c.pl:1 error"]
        .map(|it| format!("{it} never-succeeds"));
    assert_eq!(sandbox.check(""), expected);
    assert_eq!(sandbox.check("c.pl b a/deep/w.pl"), expected);
}

#[test]
fn options_win_over_the_file_and_later_ones_over_earlier() {
    let config = "dialect = \"iso\"\n[levels]\nnever-succeeds = \"allow\"\n";
    let sandbox =
        Sandbox::new(&[("poterm.toml", config), ("w.pl", WARNING), ("d.pl", "p(_{a: 1}).\n")]);
    assert_eq!(sandbox.check(""), ["d.pl:1 error syntax"]);
    assert_eq!(sandbox.check("--dialect swi"), [""; 0]);
    for (options, level) in [
        ("--deny never-succeeds", "error"),
        ("--deny never-succeeds --warn syntax,never-succeeds", "warning"),
        ("--allow never-succeeds --warn never-succeeds --deny-warnings", "error"),
    ] {
        let expected = format!("w.pl:1 {level} never-succeeds");
        assert_eq!(sandbox.check(&format!("w.pl {options}")), [expected]);
    }
    assert_eq!(sandbox.check("w.pl --deny never-succeeds --allow never-succeeds"), [""; 0]);
}

#[test]
fn asking_for_the_strict_code_turns_it_on() {
    let sandbox = Sandbox::new(&[("p.pl", "p(1).\n")]);
    assert_eq!(sandbox.check(""), [""; 0]);
    assert_eq!(sandbox.check("--strict"), ["p.pl:1 warning undeclared-predicate"]);
    assert_eq!(sandbox.check("--deny undeclared-predicate"), ["p.pl:1 error undeclared-predicate"]);
}

#[test]
fn a_fault_in_the_file_is_one_line_with_its_place() {
    for (text, line) in [
        ("\nexlude = []", "2:1: unknown key `exlude`; the nearest is `exclude`"),
        (
            "deny_warnings = true",
            "1:1: unknown key `deny_warnings`; the nearest is `deny-warnings`",
        ),
        (
            "[levels]\nno-clause = \"deny\"",
            "2:1: unknown code `no-clause`; the nearest is `no-clauses`",
        ),
        ("[levels]\nlimit = \"of\"", "2:9: unknown level `of`; expected `allow`, `warn` or `deny`"),
        ("strict = 1", "1:10: expected `true` or `false`, found integer"),
        ("libraries = [[]]", "1:14: expected a string, found array"),
        ("strict = ", "1:10: "),
    ] {
        let run = Sandbox::new(&[("poterm.toml", text)]).run("check");
        assert!(run.refusal().starts_with(&format!("poterm.toml:{line}")), "{run:?}");
    }
}

#[test]
fn an_unknown_code_in_an_option_names_the_nearest() {
    let sandbox = Sandbox::new(&[]);
    for words in ["check --allow type-mismach", "explain type-mismach"] {
        let expected = "unknown code `type-mismach`; the nearest is `type-mismatch`";
        assert!(sandbox.run(words).refusal().starts_with(expected), "{words}");
    }
}
