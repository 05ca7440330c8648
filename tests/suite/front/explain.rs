//! `poterm explain`, and the programs in its texts.

use super::sandbox::Sandbox;
use std::collections::BTreeSet;

const REFERENCE: &str = include_str!("../../../docs/codes.md");

/// Writes the programs of `text`, and gives the codes that a check of the folder then reports.
fn codes(sandbox: &Sandbox, text: &str) -> BTreeSet<String> {
    let mut options = "";
    for block in text.split("```prolog\n").skip(1) {
        let program = block.split("```").next().unwrap();
        let comment = program.lines().next().unwrap().strip_prefix("% ").unwrap_or_default();
        options = comment.strip_prefix("poterm check").unwrap_or(options);
        sandbox.write(if comment.ends_with(".pl") { comment } else { "example.pl" }, program);
    }
    sandbox.check(options).iter().map(|found| found.rsplit(' ').next().unwrap().into()).collect()
}

#[test]
fn each_example_gives_its_code_and_each_fix_is_clean() {
    let mut faults = Vec::new();
    for section in REFERENCE.split("\n## ").skip(1) {
        let code = section.lines().next().unwrap();
        let (example, fix) = section.split_once("### Fix").unwrap();
        let sandbox = Sandbox::new(&[]);
        let (before, after) = (codes(&sandbox, example), codes(&sandbox, fix));
        if !before.iter().eq([code]) || !after.is_empty() {
            faults.push(format!("{code}: the example gives {before:?}, the fix {after:?}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_listed_code_is_explained() {
    let sandbox = Sandbox::new(&[]);
    let list = sandbox.run("explain").out;
    assert_eq!(list.lines().count(), REFERENCE.matches("\n## ").count());
    for code in list.lines().map(|line| line.split(' ').next().unwrap()) {
        let text = sandbox.run(&format!("explain {code}")).out;
        assert!(text.contains(&format!("[{code}]: ")) && !text.contains("```"), "{text}");
        assert!(text.contains("\nExample:\n\n    ") && text.contains("\nFix:\n"), "{text}");
    }
}

#[test]
fn a_type_or_a_predicate_is_explained_too() {
    let sandbox = Sandbox::new(&[("a.pl", ":- type light ---> red ; green.\n")]);
    assert!(sandbox.run("explain append/3").out.contains("list(T)"));
    assert!(sandbox.run("explain light .").out.contains("red ; green"));
    assert!(sandbox.run("explain lamppost").refusal().ends_with("has that name either"));
}

#[test]
fn a_name_is_found_as_messages_and_programs_write_it() {
    let sandbox = Sandbox::new(&[("a.pl", "double(X, Y) :- Y is 2 * X.\n")]);
    for (name, shown) in [
        ("list(T)", "[T|list(T)]"),
        ("lists:append/3", "of library(lists)"),
        ("semidet", "at most one answer"),
        ("atom_length", "gives a `Narrow`"),
        ("double/2 a.pl", ":- pred double(+number, -number) is det."),
    ] {
        let run = sandbox.run(&format!("explain {name}"));
        assert!(run.out.contains(shown), "{run:?}");
    }
    assert!(sandbox.run("explain integr").refusal().ends_with("did you mean `integer`?"));
    assert!(sandbox.run("solve A=<asoc(B,C)").refusal().ends_with("did you mean `assoc`?"));
}
