//! SWI-Prolog reads the output of `poterm read` as variants of the terms it reads from the source.

#![cfg(test)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/external/reader").join(name)
}

fn output_of(swipl: &mut Command) -> String {
    let run = swipl.stdin(Stdio::null()).output().expect("swipl must be installed");
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    String::from_utf8_lossy(&run.stdout).into_owned()
}

/// The line that `compare.pl` prints for each of `sources`.
fn verdicts(sources: &[PathBuf]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let mut swipl = Command::new("swipl");
    swipl.args(["-f", "none", "--no-packs"]).arg(fixture("compare.pl")).arg("--");
    for (index, source) in sources.iter().enumerate() {
        let run =
            Command::new(env!("CARGO_BIN_EXE_poterm")).arg("read").arg(source).output().unwrap();
        let written = folder.path().join(index.to_string());
        fs::write(&written, run.stdout).unwrap();
        swipl.args([source, &written]);
    }
    let verdicts: Vec<_> = output_of(&mut swipl).lines().map(String::from).collect();
    assert_eq!(verdicts.len(), sources.len());
    verdicts
}

#[test]
fn corners_of_the_syntax() {
    let verdict = &verdicts(&[fixture("corners.pl")])[0];
    assert!(verdict.starts_with("same 41 "), "{verdict}");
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
    let verdicts = verdicts(&sources);
    let those = |word| verdicts.iter().filter(|line| line.starts_with(word)).collect::<Vec<_>>();
    assert!(those("differs").is_empty(), "{:#?}", those("differs"));
    // Two files need the operators of XPCE, which may not be installed.
    assert!(those("unreadable").len() <= 2, "{:#?}", those("unreadable"));
    assert!(those("same").len() > 100);
}
