//! `check --fix` and `check --diff`.

use super::sandbox::Sandbox;

const SLIP: &str = "% café\n:- pred p(integr).\np(1).\n";

#[test]
fn a_safe_fix_is_made_and_an_unsafe_one_is_left() {
    let text = format!("{SLIP}n(N) :- lenght([], N).\n");
    let sandbox = Sandbox::new(&[("a.pl", &text)]);
    assert!(sandbox.run("check").err.contains("--fix mends 1"));
    assert_eq!(sandbox.read("a.pl"), text);
    assert_eq!(sandbox.check("--fix a.pl"), ["a.pl:4 warning unknown-predicate"]);
    assert_eq!(sandbox.read("a.pl"), text.replace("integr", "integer"));
    assert_eq!(std::fs::read_dir(sandbox.path("")).unwrap().count(), 1);
}

#[test]
fn a_wrong_variance_becomes_invariant() {
    let text = ":- type source(+T) ---> from(pred(T)).\n";
    let sandbox = Sandbox::new(&[("a.pl", text)]);
    assert!(sandbox.check("--fix a.pl").is_empty());
    assert_eq!(sandbox.read("a.pl"), text.replace('+', "?"));
}

#[test]
fn the_encoding_and_the_line_ends_are_kept() {
    let ways: [fn(&str) -> Vec<u8>; 3] = [
        |text| format!("\u{feff}{}", text.replacen('\n', "\r\n", 2)).into(),
        |text| text.chars().map(|it| it as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for save in ways {
        let sandbox = Sandbox::new(&[]);
        std::fs::write(sandbox.path("a.pl"), save(SLIP)).unwrap();
        assert!(sandbox.run("check --fix").err.starts_with("Fixed 1 finding in 1 file\n"));
        let bytes = std::fs::read(sandbox.path("a.pl")).unwrap();
        assert_eq!(bytes, save(&SLIP.replace("integr", "integer")));
    }
}

#[test]
#[cfg(unix)]
fn a_link_and_permissions_are_kept_and_a_read_only_file_is_left() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let sandbox = Sandbox::new(&[("script", SLIP), ("locked.pl", SLIP)]);
    for (name, mode) in [("script", 0o750), ("locked.pl", 0o444)] {
        std::fs::set_permissions(sandbox.path(name), PermissionsExt::from_mode(mode)).unwrap();
    }
    symlink("script", sandbox.path("a.pl")).unwrap();
    let run = sandbox.run("check --fix a.pl locked.pl");
    assert!(run.err.contains("did not fix locked.pl: it is read-only"), "{run:?}");
    assert_eq!((run.status, sandbox.read("locked.pl")), (1, SLIP.to_owned()));
    assert!(sandbox.path("a.pl").is_symlink() && sandbox.read("script").contains("integer"));
    assert_eq!(sandbox.path("script").metadata().unwrap().permissions().mode() & 0o777, 0o750);
}

#[test]
fn diff_shows_the_fixes_and_changes_nothing() {
    let text = SLIP.replace('\n', "\r\n");
    let sandbox = Sandbox::new(&[("a.pl", &text)]);
    for words in ["check --diff", "check --fix --diff"] {
        let run = sandbox.run(words);
        let hunk = " % café\r\n-:- pred p(integr).\r\n+:- pred p(integer).\r\n p(1).\r\n";
        assert_eq!(run.out, format!("--- a.pl\n+++ a.pl\n@@ -1,3 +1,3 @@\n{hunk}"));
        assert_eq!((run.status, &*run.err), (1, "Would fix 1 finding in 1 file\n"));
        assert_eq!(sandbox.read("a.pl"), text);
    }
}

#[test]
fn only_what_is_reported_is_fixed() {
    let library = format!(":- module(lib, [p/1]).\n{SLIP}");
    let sandbox = Sandbox::new(&[("lib.pl", &library), ("a.pl", ":- use_module(lib).\n")]);
    sandbox.run("check --fix a.pl");
    sandbox.run("check --fix --allow unknown-type");
    sandbox.run("check --write-baseline known.json");
    sandbox.run("check --fix --baseline known.json");
    assert_eq!(sandbox.read("lib.pl"), library);
    assert!(sandbox.run("check --fix -").refusal().contains("standard input"));
}
