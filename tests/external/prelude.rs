//! The prelude is true of the real systems. The Prolog driver in `prelude/` does the work.

#![cfg(test)]

use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};

fn driver(prelude: &Path, check: &str, folder: &str) -> Output {
    Command::new("swipl")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["-f", "none", "--no-packs", "tests/external/prelude/driver.pl"])
        .arg(prelude)
        .args([check, folder])
        .stdin(Stdio::null())
        .output()
        .expect("swipl must be installed")
}

fn holds(check: &str, folder: &str) {
    let output = driver(Path::new("prelude"), check, folder);
    assert!(
        output.status.success(),
        "{}{}",
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr)
    );
}

#[test]
fn declared_predicates_exist() {
    for folder in ["iso", "swi", "gnu", "library"] {
        holds("names", folder);
    }
}

#[test]
fn swi_built_ins_keep_their_types() {
    holds("calls", "swi");
}

#[test]
fn gnu_built_ins_keep_their_types() {
    holds("calls", "gnu");
}

#[test]
fn libraries_keep_their_types() {
    holds("calls", "library");
}

#[test]
fn false_declarations_are_found() {
    let prelude = tempfile::tempdir().unwrap();
    for folder in ["core", "iso", "swi", "gnu", "library"] {
        fs::create_dir(prelude.path().join(folder)).unwrap();
    }
    let false_lines = "
        :- pred atom_length(+atom, -integer).
        :- pred atom_string(+atom, -atom).
        :- pred sort(+list(T), -T).
        :- pred atom_length(+atom).
        :- pred halt(+status).
    ";
    fs::write(prelude.path().join("swi/false.types.pl"), false_lines).unwrap();

    for (check, faults) in [
        ("names", &["does_not_exist(atom_length/1)", "undefined_type(status/0)"][..]),
        ("calls", &["swi: atom_length(1,", "swi: atom_string(", "swi: sort("]),
    ] {
        let output = driver(prelude.path(), check, "swi");
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(!output.status.success());
        for fault in faults {
            assert!(report.contains(fault), "{fault} is not in:\n{report}");
        }
    }
}
