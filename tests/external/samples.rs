//! The programs that the checker must accept really work: the typed samples, loaded through the
//! shim, and the plain programs under `tests/programs`.

#![cfg(test)]

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn programs_in(folder: &str) -> Vec<PathBuf> {
    let mut programs: Vec<_> = fs::read_dir(root().join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "pl"))
        .collect();
    programs.sort();
    assert!(!programs.is_empty(), "no programs in {folder}");
    programs
}

/// Loads `program` with the shim on the library path and runs `main`. Any warning fails the run.
fn swipl(program: &Path) -> Output {
    Command::new("swipl")
        .current_dir(root())
        .args(["-q", "-f", "none", "--no-packs", "--on-warning=status", "--on-error=status"])
        .args(["-p", "library=prelude/shim", "-g", "main", "-t", "halt"])
        .arg(program)
        .stdin(Stdio::null())
        .output()
        .expect("swipl must be installed")
}

fn gprolog(program: &Path) -> Output {
    Command::new("gprolog")
        .arg("--consult-file")
        .arg(program)
        .args(["--entry-goal", "catch(main, _, fail) -> halt(0) ; halt(1)"])
        .stdin(Stdio::null())
        .output()
        .expect("gprolog must be installed")
}

fn assert_succeeded(program: &Path, run: &Output) {
    assert!(
        run.status.success(),
        "{} failed:\n{}{}",
        program.display(),
        String::from_utf8_lossy(&run.stdout),
        String::from_utf8_lossy(&run.stderr)
    );
}

#[test]
fn every_sample_runs_without_a_warning() {
    let mut samples = programs_in("samples");
    samples.push(root().join("samples/stacks/client.pl"));
    for sample in samples {
        let run = swipl(&sample);
        assert_succeeded(&sample, &run);
        assert_eq!(String::from_utf8_lossy(&run.stderr), "", "{}", sample.display());
        assert!(!run.stdout.is_empty(), "{} printed nothing", sample.display());
    }
}

/// Loads the files into Scryer Prolog, and gives the `Text` of a goal. What a program writes is lost
/// there.
fn scryer(files: &[&str], goal: &str) -> String {
    let mut node = Command::new("node")
        .current_dir(root())
        .arg("tests/external/scryer.cjs")
        .args(files)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("node must be installed");
    writeln!(node.stdin.take().unwrap(), "{goal}").unwrap();
    let run = node.wait_with_output().unwrap();
    assert_succeeded(Path::new(files[0]), &run);
    String::from_utf8_lossy(&run.stdout).trim().to_owned()
}

#[test]
fn the_scryer_sample_finds_the_quickest_plan() {
    let goal = "main, plan(_, Time), number_chars(Time, Text)";
    assert_eq!(scryer(&["samples/scryer/kitchen.pl"], goal), "22");
}

#[test]
fn the_shim_drops_declarations_in_scryer() {
    let files = ["prelude/shim/poterm.pl", "tests/external/shim/scryer.pl"];
    assert_eq!(scryer(&files, r#"main, Text = "loaded""#), "loaded");
}

#[test]
fn every_plain_program_runs() {
    let folders = ["tests/programs", "tests/programs/beginner", "tests/programs/expert"];
    let mut programs = folders.map(programs_in).concat();
    programs.push(root().join("tests/programs/shop.case/main.pl"));
    for program in programs {
        let for_gnu = fs::read_to_string(&program).unwrap().starts_with("% args: --dialect gnu");
        let run = if for_gnu { gprolog(&program) } else { swipl(&program) };
        assert_succeeded(&program, &run);
    }
}

#[test]
fn the_shim_drops_every_declaration_and_leaves_keywords_atoms() {
    let program = Path::new("tests/external/shim/declarations.pl");
    let run = swipl(program);
    assert_succeeded(program, &run);
    assert_eq!(String::from_utf8_lossy(&run.stdout).trim(), "loaded");
}

#[test]
fn the_shim_keeps_singleton_warnings_of_clauses() {
    let run = swipl(Path::new("tests/external/shim/singleton.pl"));
    let warnings = String::from_utf8_lossy(&run.stderr);
    assert!(warnings.contains("Singleton variables: [Tail]"), "{warnings}");
    assert!(!warnings.contains("Unused"), "{warnings}");
}
