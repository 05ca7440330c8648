//! Which files of a folder are checked.

use super::sandbox::{ERROR, Sandbox};

/// A sandbox in which each of `names` has one error.
fn faulty(names: &[&str]) -> Sandbox {
    Sandbox::new(&names.iter().map(|&name| (name, ERROR)).collect::<Vec<_>>())
}

fn checked(sandbox: &Sandbox, words: &str) -> Vec<String> {
    let file = |found: String| found.split(':').next().unwrap().to_owned();
    sandbox.check(words).into_iter().map(file).collect()
}

#[test]
fn a_walk_takes_prolog_files_once_and_a_name_takes_any() {
    let prolog = ["a.pl", "b.plt", "c.pro", "d.prolog", "e.pl/f.typ"];
    let sandbox = faulty(&[&prolog[..], &["g.txt", ".hidden/h.pl"]].concat());
    assert_eq!(checked(&sandbox, ""), prolog);
    assert_eq!(checked(&sandbox, ". a.pl e.pl ./a.pl"), prolog);
    assert_eq!(checked(&sandbox, "g.txt"), ["g.txt"]);
    assert_eq!(checked(&sandbox, ".hidden"), [".hidden/h.pl"]);
}

#[test]
fn gitignore_holds_outside_a_checkout_but_not_above_one() {
    let sandbox = faulty(&["p/a.pl", "p/build/b.pl", "p/c.old.pl"]);
    sandbox.write(".gitignore", "*.old.pl\n");
    sandbox.write("p/.gitignore", "build/\n[\n");
    assert_eq!(checked(&sandbox, "p"), ["p/a.pl"]);
    assert_eq!(checked(&sandbox, "p/build"), ["p/build/b.pl"]);
    sandbox.write("p/.git/HEAD", "");
    assert_eq!(checked(&sandbox, "p"), ["p/a.pl", "p/c.old.pl"]);
}

#[test]
fn exclusions_are_relative_to_their_file_and_spare_what_is_named() {
    let sandbox = faulty(&["src/a.pl", "src/gen/b.pl", "gen/c.pl"]);
    sandbox.write("poterm.toml", "exclude = [\"./src/gen\"]\n");
    assert_eq!(checked(&sandbox, ""), ["gen/c.pl", "src/a.pl"]);
    assert_eq!(checked(&sandbox, "src"), ["src/a.pl"]);
    assert_eq!(checked(&sandbox, "src/gen/b.pl"), ["src/gen/b.pl"]);
}

#[test]
fn perl_is_passed_over_with_one_note() {
    let sandbox = faulty(&["a.pl"]);
    sandbox.write("build.pl", "#!/usr/bin/perl\nprint 1;\n");
    sandbox.write("test.pl", "use strict;\nmy $x = 1;\n");
    let run = sandbox.run("check --format json");
    assert_eq!(run.findings(), ["a.pl:2 error type-mismatch"]);
    assert_eq!(run.err, "note: passed over 2 Perl files: build.pl, test.pl\n");
}

#[test]
fn an_empty_folder_passes_with_a_note() {
    let run = Sandbox::new(&[]).run("check --format json");
    assert_eq!((run.findings().len(), &*run.err), (0, "note: found no Prolog files\n"));
}

#[cfg(unix)]
#[test]
fn links_and_sockets_do_not_trap_the_walk() {
    let sandbox = faulty(&["p/z.pl", "outside.pl"]);
    for (link, target) in [
        ("p/again.pl", "z.pl"),
        ("p/dangling.pl", "gone"),
        ("p/linked.pl", "../outside.pl"),
        ("p/loop", "."),
        ("p/self.pl", "self.pl"),
        ("p/up", ".."),
    ] {
        std::os::unix::fs::symlink(target, sandbox.path(link)).unwrap();
    }
    let _socket = std::os::unix::net::UnixListener::bind(sandbox.path("p/socket.pl")).unwrap();
    let mut files = checked(&sandbox, "p");
    files.sort();
    assert_eq!(files, ["p/linked.pl", "p/z.pl"]);
    assert!(sandbox.run("check p/socket.pl").refusal().ends_with("not a regular file"));
}

#[test]
fn a_part_of_a_program_is_checked_with_the_files_that_load_it() {
    let sandbox = Sandbox::new(&[
        ("poterm.toml", ""),
        ("main.pl", ":- op(700, xfx, likes).\n:- consult('src/all').\nbroken :- missing.\n"),
        ("src/all.pl", ":- [facts, rules].\n"),
        ("src/facts.pl", "ann likes tea.\n"),
        ("src/rules.pl", "happy(X) :- X likes _.\nsad(X) :- stray(X).\n"),
        ("src/other.pl", "% Not loaded with the rules.\nstray(_).\n"),
    ]);
    assert_eq!(sandbox.check("src/rules.pl"), ["src/rules.pl:2 warning unknown-predicate"]);
}
