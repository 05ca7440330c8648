//! `check --watch`.

use super::sandbox::{CLEAN, ERROR, PATIENCE, Running, Sandbox, findings};
use std::io::{BufRead, BufReader};
use std::sync::mpsc::channel;

#[test]
fn each_change_brings_a_new_report() {
    let library = |declared| format!(":- module(l, [l/1]).\n:- trust_pred l({declared}).\n");
    let sandbox = Sandbox::new(&[
        ("p/a.pl", ERROR),
        ("p/user.pl", ":- use_module('../lib/l').\ngo :- l(1).\n"),
        ("lib/l.pl", &library("integer")),
    ]);
    let mut watching = Running(sandbox.command("check --watch --format json p").spawn().unwrap());
    let mut lines = BufReader::new(watching.0.stdout.take().unwrap()).lines();
    let (sender, reports) = channel();
    std::thread::spawn(move || lines.try_for_each(|line| sender.send(line.unwrap())));
    // One save may bring more than one round.
    let reaches = |expected: &[&str]| loop {
        let report = reports.recv_timeout(PATIENCE).unwrap_or_else(|_| panic!("no {expected:?}"));
        if findings(&serde_json::from_str(&report).unwrap()) == expected {
            break;
        }
    };

    reaches(&["p/a.pl:2 error type-mismatch"]);
    sandbox.write("saved", CLEAN);
    std::fs::rename(sandbox.path("saved"), sandbox.path("p/a.pl")).unwrap();
    reaches(&[]);
    sandbox.write("p/new/b.pl", ERROR);
    reaches(&["p/new/b.pl:2 error type-mismatch"]);
    std::fs::remove_dir_all(sandbox.path("p/new")).unwrap();
    reaches(&[]);
    sandbox.write("lib/l.pl", &library("atom"));
    reaches(&["p/user.pl:2 error type-mismatch"]);

    sandbox.write("p/poterm.toml", "[level");
    let mut complaint = String::new();
    BufReader::new(watching.0.stderr.as_mut().unwrap()).read_line(&mut complaint).unwrap();
    assert!(complaint.starts_with("error: "), "{complaint}");
    sandbox.write("p/poterm.toml", "[levels]\ntype-mismatch = \"warn\"\n");
    reaches(&["p/user.pl:2 warning type-mismatch"]);
}
