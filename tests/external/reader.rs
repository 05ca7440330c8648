//! Real systems read the output of `poterm read` as variants of the terms they read from the source.

#![cfg(test)]

use rayon::prelude::*;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/external/reader").join(name)
}

fn output_of(system: &mut Command) -> String {
    let run = system.stdin(Stdio::null()).output().expect("swipl and node must be installed");
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    String::from_utf8_lossy(&run.stdout).into_owned()
}

/// As standard input, a file is read with what it imports, and without the rest of its project.
fn poterm_read(dialect: &str, source: &Path) -> String {
    let mut poterm = Command::new(env!("CARGO_BIN_EXE_poterm"));
    poterm.args(["read", "--no-packs", "--dialect", dialect, "-"]);
    poterm.current_dir(source.parent().unwrap()).stdin(fs::File::open(source).unwrap());
    let run = poterm.output().unwrap();
    String::from_utf8(run.stdout).unwrap()
}

/// The lines that `compare.pl` prints for `sources`, in SWI-Prolog 9 and in 10.
fn verdicts(sources: &[PathBuf]) -> [Vec<String>; 2] {
    let folder = tempfile::tempdir().unwrap();
    let pairs = sources.par_iter().enumerate().flat_map_iter(|(index, source)| {
        let written = folder.path().join(index.to_string());
        fs::write(&written, poterm_read("swi", source)).unwrap();
        [source.clone(), written]
    });
    let files: Vec<_> = pairs.collect();
    let (mut nine, mut ten) = (Command::new("swipl"), Command::new("node"));
    let goal = "current_prolog_flag(argv, Files), compare_all(Files)";
    nine.args(["-f", "none", "--no-packs", "-g", goal, "-t", "halt"]);
    nine.arg(fixture("compare.pl")).arg("--");
    ten.arg(fixture("wasm.cjs"));
    [nine, ten].map(|mut system| {
        let verdicts: Vec<_> = output_of(system.args(&files)).lines().map(String::from).collect();
        assert_eq!(verdicts.len(), sources.len());
        verdicts
    })
}

#[test]
fn corners_of_the_syntax() {
    let [nine, ten] = verdicts(&["corners.pl", "corners_9.pl", "corners_10.pl"].map(fixture));
    for (verdict, terms) in [(&nine[0], 41), (&nine[1], 4), (&ten[0], 41), (&ten[2], 11)] {
        assert!(verdict.starts_with(&format!("same {terms} ")), "{verdict}");
    }
}

#[test]
fn the_library_of_swi_prolog() {
    let home = output_of(Command::new("swipl").arg("--home"));
    let walk = ignore::WalkBuilder::new(Path::new(home.trim()).join("library"))
        .standard_filters(false)
        .build();
    let paths = walk.map(|entry| entry.unwrap().into_path());
    let sources: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "pl")).collect();
    // Two files need the operators of XPCE, and swipl-wasm lacks more packages.
    for (verdicts, unreadable) in verdicts(&sources).iter().zip([2, 10]) {
        let those = |word| verdicts.iter().filter(|it| it.starts_with(word)).collect::<Vec<_>>();
        assert!(those("differs").is_empty(), "{:#?}", those("differs"));
        assert!(those("unreadable").len() <= unreadable, "{:#?}", those("unreadable"));
        assert!(those("same").len() > 100);
    }
}

/// Each line of `scryer.txt` is a clause that both read alike, or that both refuse.
#[test]
fn scryer_reads_and_refuses_the_same() {
    let folder = tempfile::tempdir().unwrap();
    let (source, text) = (folder.path().join("a.pl"), include_str!("reader/scryer.txt"));
    let mut operators = String::new();
    let mut pairs = Vec::new();
    for line in text.lines() {
        fs::write(&source, format!("{operators}{line}\n")).unwrap();
        let written = poterm_read("scryer", &source);
        pairs.push((line, written.lines().nth(operators.lines().count()).unwrap_or("").to_owned()));
        if line.starts_with(":- op(") {
            operators += &format!("{line}\n");
        }
    }
    let mut scryer = Command::new("node");
    scryer.arg(fixture("scryer.cjs")).arg(serde_json::to_string(&pairs).unwrap());
    let verdicts = output_of(&mut scryer);
    assert_eq!(verdicts.lines().count(), pairs.len());
    let disagree = pairs.iter().zip(verdicts.lines()).filter(|((_, written), verdict)| {
        *verdict != if written.is_empty() { "unreadable" } else { "same" }
    });
    assert_eq!(disagree.collect::<Vec<_>>(), []);
}
