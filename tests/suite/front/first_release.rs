//! The files under `tests/formats/first-release` were written by the first release, or for it. They
//! must keep their meaning, though some of the findings have since got other codes.

use super::sandbox::Sandbox;
use std::fs;

/// Each finding that has a new code, with its file, the text of its line and the code that it had.
const RENAMED: [(&str, &str, &str); 3] = [
    ("colouring.pl", "#show colour/2.", "syntax"),
    ("puzzle.pl", ":- use_module(library(clpz)).", "unresolved-import"),
    ("till.pl", "    nl.", "stray-clause"),
];

/// `till.pl:4` rests on `stock.types.pl`, and `till.pl:5` is an error by `poterm.toml`.
const SAME_CODE: [&str; 5] = [
    "routes.pl:1 error syntax",
    "till.pl:4 error type-mismatch",
    "till.pl:5 error never-succeeds",
    "till.pl:6 error type-mismatch",
    "till.pl:9 warning unknown-predicate",
];

fn project() -> Sandbox {
    let sandbox = Sandbox::new(&[]);
    for file in fs::read_dir("tests/formats/first-release").unwrap().map(Result::unwrap) {
        fs::copy(file.path(), sandbox.path("").join(file.file_name())).unwrap();
    }
    sandbox
}

fn without_baseline() -> Sandbox {
    let sandbox = project();
    sandbox.write("baseline.json", r#"{"version": 1, "findings": []}"#);
    sandbox
}

#[test]
fn the_baseline_hides_what_it_hid_and_nothing_new() {
    let sandbox = project();
    assert_eq!(sandbox.check(""), [""; 0]);
    let more = sandbox.read("till.pl").replace("log(sign),", "log(sign),\n    log(seal),");
    sandbox.write("till.pl", &more);
    assert_eq!(sandbox.check(""), ["till.pl:13 warning unknown-predicate"]);
}

#[test]
fn the_declarations_and_levels_give_the_same_findings() {
    let mut expected =
        vec!["colouring.pl:1 warning other-language", "puzzle.pl:1 warning other-dialect"];
    expected.extend(SAME_CODE.into_iter().chain(["till.pl:17 warning static-procedure"]));
    assert_eq!(without_baseline().check(""), expected);
}

#[test]
fn a_comment_with_the_former_code_still_silences() {
    let sandbox = without_baseline();
    for (file, line, code) in RENAMED {
        let ignored = format!("{line}  % poterm: ignore[{code}]");
        sandbox.write(file, &sandbox.read(file).replace(line, &ignored));
    }
    assert_eq!(sandbox.check(""), SAME_CODE);
}

#[test]
fn the_level_of_the_former_code_still_holds() {
    let sandbox = without_baseline();
    let allowed = String::from_iter(RENAMED.map(|(.., code)| format!("{code} = \"allow\"\n")));
    sandbox.write("poterm.toml", &(sandbox.read("poterm.toml") + &allowed));
    assert_eq!(sandbox.check(""), SAME_CODE[1..]);
    let denied = sandbox.check("till.pl --deny stray-clause");
    assert_eq!(denied.last().unwrap(), "till.pl:17 error static-procedure");
}
