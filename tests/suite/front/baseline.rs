//! `--write-baseline` and `--baseline`.

use super::sandbox::{CLEAN, ERROR, Run, Sandbox};

const FIRST_RELEASE: &str = include_str!("../../formats/baseline-1.json");

#[test]
fn the_first_release_s_file_is_read_and_written() {
    let sandbox = Sandbox::new(&[("src/old.pl", ERROR), ("first.json", FIRST_RELEASE)]);
    let run = sandbox.run("check --baseline first.json");
    assert_eq!((run.status, &*run.out), (0, ""));
    assert!(run.err.contains("0 errors, 0 warnings, 1 in the baseline"), "{run:?}");
    assert_eq!(sandbox.check("--write-baseline new.json"), [""; 0]);
    assert_eq!(sandbox.read("new.json"), FIRST_RELEASE);
}

#[test]
fn entries_survive_moved_lines_layout_and_the_current_folder() {
    let moved = "% New.\n\n:- pred p(integer).\np(1).\n  p( oops ).  % to mend\n";
    let sandbox = Sandbox::new(&[("src/old.pl", moved), ("b.json", FIRST_RELEASE)]);
    let mut command = sandbox.command("check --format json --baseline ../b.json old.pl");
    assert_eq!(Run::of(command.current_dir(sandbox.path("src")), "").findings(), [""; 0]);
}

#[test]
fn only_the_new_findings_are_reported() {
    let old = ":- pred p(integer).\np(1).\nold :-\n    p(oops).\n";
    let sandbox = Sandbox::new(&[("a.pl", old)]);
    assert_eq!(sandbox.run("check --write-baseline b.json").status, 0);
    sandbox.write("a.pl", &old.replace("old :-", "new :-\n    p(oops).\nold :-"));
    sandbox.write("copy.pl", old);
    let new = ["a.pl:4 error type-mismatch", "copy.pl:4 error type-mismatch"];
    assert_eq!(sandbox.check("--baseline b.json"), new);

    assert_eq!(sandbox.check("--baseline b.json --write-baseline b.json"), [""; 0]);
    assert_eq!(sandbox.check("--baseline b.json"), [""; 0]);
}

#[test]
fn a_file_that_is_no_baseline_is_refused_and_kept() {
    let later = r#"{"version": 2, "findings": {}}"#;
    let sandbox = Sandbox::new(&[("c.pl", CLEAN), ("later.json", later)]);
    assert!(sandbox.run("check --baseline gone.json").refusal().contains("no such file"));
    assert!(sandbox.run("check --baseline later.json").refusal().contains("of version 2"));
    assert!(sandbox.run("check --write-baseline c.pl").refusal().contains("is not a baseline"));
    assert_eq!(sandbox.read("c.pl"), CLEAN);
}
