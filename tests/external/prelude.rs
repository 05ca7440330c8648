//! The prelude is true of the real systems. The Prolog driver in `prelude/` does the work.

#![cfg(test)]

use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};

const SWI_9: &[&str] = &["swipl", "-f", "none", "--no-packs", "tests/external/prelude/driver.pl"];
const SWI_10: &[&str] = &["node", "tests/external/prelude/wasm.cjs"];

fn driver(system: &[&str], prelude: &Path, check: &str, folder: &str) -> Output {
    Command::new(system[0])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(&system[1..])
        .arg(prelude)
        .args([check, folder])
        .stdin(Stdio::null())
        .output()
        .expect("swipl and node must be installed")
}

fn holds(system: &[&str], check: &str, folder: &str) {
    let output = driver(system, Path::new("prelude"), check, folder);
    assert!(
        output.status.success(),
        "{}{}",
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr)
    );
}

#[test]
fn declared_predicates_exist() {
    for folder in ["iso", "swi", "gnu", "library", "scryer", "scryer_library"] {
        holds(SWI_9, "names", folder);
    }
    holds(SWI_10, "names", "library");
}

#[test]
fn swi_9_built_ins_run_as_declared() {
    holds(SWI_9, "calls", "swi");
}

#[test]
fn swi_10_built_ins_run_as_declared() {
    holds(SWI_10, "calls", "swi");
}

#[test]
fn gnu_built_ins_run_as_declared() {
    holds(SWI_9, "calls", "gnu");
}

#[test]
fn scryer_built_ins_run_as_declared() {
    holds(SWI_9, "calls", "scryer");
}

#[test]
fn scryer_libraries_run_as_declared() {
    holds(SWI_9, "calls", "scryer_library");
}

#[test]
fn swi_9_libraries_run_as_declared() {
    holds(SWI_9, "calls", "library");
}

#[test]
fn swi_10_libraries_run_as_declared() {
    holds(SWI_10, "calls", "library");
}

#[test]
fn false_declarations_are_found() {
    let prelude = tempfile::tempdir().unwrap();
    for folder in ["core", "iso", "swi", "gnu", "library", "index"] {
        fs::create_dir(prelude.path().join(folder)).unwrap();
    }
    let false_lines = "
        :- pred atom_length(+atom, -integer).
        :- pred atom_string(+atom, -atom).
        :- pred sort(+list(T), -T).
        :- pred atom_length(+atom).
        :- pred halt(+status).
        :- pred length(?list(_), ?integer).
        :- runs(length([?], --)).
        :- pred =(?term, ?term).
        :- runs(=(@, ?)).
        :- pred copy_term(?term, ?term).
        :- runs(copy_term(@, --)).
        :- pred between(+integer, +integer, ?integer).
        :- runs(between(++, ++, --) is det).
        :- pred msort(+list(T), -list(T)).
        :- runs(msort([?], -) is semidet).
        :- pure([atom_length/2, atom_string/2, sort/2, length/2, (=)/2, copy_term/2]).
        :- pure([between/3, msort/2]).
    ";
    fs::write(prelude.path().join("swi/false.types.pl"), false_lines).unwrap();
    fs::write(prelude.path().join("index/swi.tsv"), "").unwrap();

    let of_names = ["does_not_exist(atom_length/1)", "undefined_type(status/0)"];
    let of_calls = [
        "swi: atom_length(1,",
        "swi: atom_string(",
        "swi: sort(",
        "does_not_raise(length(",
        "(A=B->",
        "wrong_exit(copy_term(",
        "fails(between(",
        "never_failed(msort(",
    ];
    for (check, faults) in [("names", &of_names[..]), ("calls", &of_calls)] {
        let output = driver(SWI_9, prelude.path(), check, "swi");
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(!output.status.success());
        for fault in faults {
            assert!(report.contains(fault), "{fault} is not in:\n{report}");
        }
    }
}
