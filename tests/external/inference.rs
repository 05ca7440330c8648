//! What `poterm infer` writes, against SWI-Prolog's library and against programs as they run.

#![cfg(test)]

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use tempfile::TempDir;

fn poterm(folder: &Path, words: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_poterm"));
    let output = command.current_dir(folder).args(words.split(' ')).output().unwrap();
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    output
}

fn swipl() -> Command {
    let mut command = Command::new("swipl");
    command.args(["-q", "-f", "none", "--no-packs"]).stdin(Stdio::null());
    command
}

/// The Prolog files under a folder, by their paths from it.
fn sources(folder: &Path) -> Vec<PathBuf> {
    let files = ignore::WalkBuilder::new(folder).standard_filters(false).build().flatten();
    let files = files.filter(|it| it.path().extension().is_some_and(|it| it == "pl"));
    files.map(|it| it.path().strip_prefix(folder).unwrap().to_owned()).collect()
}

fn copy_of_library() -> TempDir {
    let goal = "absolute_file_name(swi(library), Folder, [file_type(directory)]), write(Folder)";
    let found = swipl().args(["-g", goal, "-t", "halt"]).output().expect("swipl must be installed");
    let (library, copy) =
        (PathBuf::from(String::from_utf8(found.stdout).unwrap()), TempDir::new().unwrap());
    for file in sources(&library) {
        fs::create_dir_all(copy.path().join(&file).parent().unwrap()).unwrap();
        fs::copy(library.join(&file), copy.path().join(&file)).unwrap();
    }
    fs::write(copy.path().join("poterm.toml"), "").unwrap();
    copy
}

/// The place and code of each error.
fn errors(folder: &Path) -> BTreeSet<String> {
    let output = String::from_utf8(poterm(folder, "check --format short").stdout).unwrap();
    let errors = output.lines().filter(|line| line.contains(": error["));
    errors.map(|line| line.split_once("]: ").unwrap().0.to_owned()).collect()
}

/// Writes declarations for all the modules, and gives the errors that there are then.
fn declare(folder: &Path, options: &str) -> BTreeSet<String> {
    poterm(folder, &format!("infer {options} ."));
    let written =
        sources(folder).into_iter().filter(|it| it.to_string_lossy().ends_with(".types.pl"));
    let text: String = written.map(|it| fs::read_to_string(folder.join(it)).unwrap()).collect();
    let (checked, trusted) =
        (text.matches(":- pred ").count(), text.matches(":- trust_pred ").count());
    assert!(checked > 2000 && trusted < checked / 50, "{checked} checked, {trusted} trusted");
    errors(folder)
}

#[test]
fn declarations_for_the_library_of_swi_prolog_add_no_error() {
    let [plain, full] = [(); 2].map(|()| copy_of_library());
    std::thread::scope(|scope| {
        let with_options = scope.spawn(|| declare(full.path(), "--write --modes --data"));
        let before = errors(plain.path());
        for after in [declare(plain.path(), "--write"), with_options.join().unwrap()] {
            assert_eq!(Vec::from_iter(after.difference(&before)), [""; 0]);
        }
    });
    let has = |file: &str, parts: &[&str]| {
        let text = fs::read_to_string(full.path().join(file)).unwrap();
        parts.iter().for_each(|part| assert!(text.contains(part), "no {part} in\n{text}"));
    };
    has(
        "heaps.types.pl",
        &[
            ":- type heap_node(X, P) ---> nil ; t(X, P, list(heap_node(X, P))).",
            ":- type heap(X, P) ---> heap(heap_node(X, P), int).",
            ":- pred add_to_heap(+Heap0:heap(A, B), +Priority:B, ?Key:A, -Heap:heap(A, B))",
        ],
    );
    has(
        "rbtrees.types.pl",
        &[
            "; black(tree(K, V), K, V, tree(K, V))",
            "; red(tree(K, V), K, V, tree(K, V))",
            ":- type rbtree(K, V) ---> t(tree(K, V), tree(K, V)).",
            ":- pred rb_lookup(+Key:A, -Value:B, +Tree:rbtree(A, B)) is semidet.",
        ],
    );
}

/// Runs a program with each call held to these lines, and gives what the driver says.
fn observed(program: &Path, lines: &str) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, lines).unwrap();
    let driver = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/external/inference/observe.pl");
    let run = swipl()
        .args(["-g", "observe", "-t", "halt"])
        .arg(driver)
        .arg("--")
        .args([program, file.path()])
        .output();
    String::from_utf8(run.expect("swipl must be installed").stderr).unwrap()
}

#[test]
fn inferred_modes_hold_as_the_programs_run() {
    let (root, mut calls) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs"), 0);
    for file in ["beginner", "expert"].iter().flat_map(|it| {
        sources(&root.join(it)).into_iter().map(move |file| Path::new(it).join(file))
    }) {
        let printed = poterm(&root, &format!("infer --modes --data {}", file.display())).stdout;
        let printed = String::from_utf8(printed).unwrap();
        let lines = printed.lines().filter(|it| it.contains("pred ") && !it.contains("// ."));
        let said =
            observed(&root.join(&file), &lines.map(|it| format!("{it}\n")).collect::<String>());
        let count = said.strip_prefix("held ").and_then(|it| it.trim().parse::<usize>().ok());
        calls += count.unwrap_or_else(|| panic!("{}: {said}", file.display()));
    }
    assert!(calls > 1000, "only {calls} calls were observed");
}

#[test]
fn a_false_mode_is_observed() {
    let program = tempfile::Builder::new().suffix(".pl").tempfile().unwrap();
    fs::write(
        &program,
        "two(1).\ntwo(2).\nopen(_).\nmain :- forall(two(_), open(_)), \\+ two(3).\n",
    )
    .unwrap();
    let lines =
        ":- pred two(-integer) is semidet.\n:- pred two(+integer) is det.\n:- pred open(-term).\n";
    let said = observed(program.path(), lines);
    assert!(
        ["second answer", "no answer", "unbound result"].iter().all(|it| said.contains(it)),
        "{said}"
    );
}
