//! The language server, driven by headless Neovim through `neovim.lua`.

#![cfg(test)]

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use tempfile::TempDir;

const LIBRARY: &str =
    ":- module(lib, [twice/2]).\n:- pred twice(integer, integer).\ntwice(N, N).\n";
const MAIN: &str = "\
:- module(main, []).
:- use_module(lib).
four(N) :- write('😀é'), twice(2, N).
size(N) :- write('😀é'), lenght([], N).
";

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::with_prefix("poterm é ").unwrap();
    for (name, text) in files.iter().chain(&[("t.lua", include_str!("neovim.lua"))]) {
        fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

fn play(scene: &str, folder: &Path, file: &str) {
    let output = Command::new("nvim")
        .args(["--headless", "--clean", "-n", "-c", "luafile t.lua", "-c", "cquit"])
        .envs([("POTERM", env!("CARGO_BIN_EXE_poterm")), ("SCENE", scene), ("FILE", file)])
        .envs(["XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME"].map(|name| (name, folder)))
        .current_dir(folder)
        .stdin(Stdio::null())
        .output()
        .expect("this test needs Neovim, as `nvim`");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

/// What `main/0` prints. Any warning fails the run.
fn swipl(program: &Path) -> String {
    let output = Command::new("swipl")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["-q", "-f", "none", "--no-packs", "--on-warning=status", "--on-error=status"])
        .args(["-p", "library=prelude/shim", "-g", "main", "-t", "halt"])
        .arg(program)
        .env("LC_ALL", "C.UTF-8")
        .stdin(Stdio::null())
        .output()
        .expect("this test needs SWI-Prolog, as `swipl`");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn neovim_shows_findings_follows_edits_and_applies_fixes() {
    let folder = folder_with(&[("lib.pl", LIBRARY), ("main.pl", MAIN)]);
    play("findings", folder.path(), "");
    assert_eq!(fs::read_to_string(folder.path().join("lib.pl")).unwrap(), LIBRARY);
}

#[test]
fn neovim_completes_a_name_and_imports_it() {
    play("completion", folder_with(&[("lib.pl", LIBRARY), ("main.pl", MAIN)]).path(), "");
}

#[test]
fn a_sample_still_runs_after_neovim_has_renamed_its_predicates() {
    let samples = [
        ("samples", "calculator.pl", "calculator.pl"),
        ("tests/programs/shop.case", "pricing.pl", "main.pl"),
    ];
    for (origin, renamed, main) in samples {
        let (origin, folder) =
            (Path::new(env!("CARGO_MANIFEST_DIR")).join(origin), folder_with(&[]));
        for file in fs::read_dir(origin).unwrap().map(|entry| entry.unwrap()) {
            if file.file_name() == renamed || renamed != main {
                fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
            }
        }
        let before = swipl(&folder.path().join(main));
        play("rename", folder.path(), renamed);
        let text = fs::read_to_string(folder.path().join(renamed)).unwrap();
        let heads = text.lines().filter(|line| line.starts_with(char::is_alphabetic));
        assert!(
            heads.into_iter().all(|it| it.starts_with("new_") || it.starts_with("main")),
            "{text}"
        );
        assert_eq!(swipl(&folder.path().join(main)), before);
    }
}
