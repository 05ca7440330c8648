//! Small programs with their expectations in comments. `docs/testing.md` describes the format.

use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The exit status and the standard output.
pub fn poterm(words: &[&str], path: &str) -> (i32, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_poterm")).args(words).arg(path).output().unwrap();
    let status = output.status.code().unwrap();
    assert!(status < 2, "{words:?} {path}: {}", String::from_utf8_lossy(&output.stderr));
    (status, String::from_utf8(output.stdout).unwrap())
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|it| it == extension)
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        entries(path).iter().flat_map(|it| files_under(it)).collect()
    } else {
        has_extension(path, "pl").then(|| path.to_owned()).into_iter().collect()
    }
}

pub fn cases_under(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() && !has_extension(path, "case") {
        entries(path).iter().flat_map(|it| cases_under(it)).collect()
    } else {
        (path.is_dir() || has_extension(path, "pl")).then(|| path.to_owned()).into_iter().collect()
    }
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

struct Case {
    path: String,
    files: Vec<(PathBuf, String)>,
}

impl Case {
    fn new(path: &Path) -> Case {
        let read = |file: PathBuf| (file.clone(), std::fs::read_to_string(file).unwrap());
        Case {
            path: path.to_str().unwrap().to_owned(),
            files: files_under(path).into_iter().map(read).collect(),
        }
    }

    /// What follows each `% NAME` that starts a line.
    fn directives(&self, name: &str) -> Vec<&str> {
        let lines = self.files.iter().flat_map(|(_, text)| text.lines());
        lines.filter_map(|line| line.strip_prefix("% ")?.strip_prefix(name)).collect()
    }

    fn run(&self, words: &[&str], last: &str) -> (i32, String) {
        let args = self.directives("args:").into_iter().flat_map(str::split_whitespace);
        poterm(&words.iter().copied().chain(args).collect::<Vec<_>>(), last)
    }

    /// The level and code that each marked line expects.
    fn marks(&self) -> BTreeMap<(PathBuf, u64), (&str, &str)> {
        let mut marks = BTreeMap::new();
        for (file, text) in &self.files {
            for (line, mark) in
                (1..).zip(text.lines()).filter_map(|(at, it)| Some((at, it.split_once("%~ ")?.1)))
            {
                marks.insert(
                    (file.clone(), line),
                    mark.trim().split_once(' ').unwrap_or((mark.trim(), "")),
                );
            }
        }
        marks
    }

    fn check(&self, faults: &mut Vec<String>) {
        let (status, output) = self.run(&["check", "--format", "json"], &self.path);
        let report: Value = serde_json::from_str(&output).unwrap();
        let mut found: Vec<&Value> = report["diagnostics"].as_array().unwrap().iter().collect();
        if (status == 1) != found.iter().any(|it| it["severity"] == "error") {
            faults.push(format!("exit status {status} disagrees with the diagnostics"));
        }
        if self.path.ends_with(".bad.pl") {
            return faults.extend(
                found
                    .iter()
                    .all(|it| it["code"] == "syntax")
                    .then(|| "the mistake is not reported".to_owned()),
            );
        }
        found.retain(|it| it["severity"] == "error" || self.directives("only: errors").is_empty());
        let place = |it: &Value| {
            (PathBuf::from(it["file"].as_str().unwrap()), it["line"].as_u64().unwrap())
        };
        let marks = self.marks();
        for (at, &(level, code)) in &marks {
            let here: Vec<_> = found.iter().filter(|it| place(it) == *at).collect();
            let is_expected = |it: &&&Value| {
                (level == "flagged" || it["severity"] == level)
                    && (code.is_empty() || it["code"] == code)
            };
            if !here.iter().any(is_expected)
                || level == "warning" && here.iter().any(|it| it["severity"] == "error")
            {
                faults.push(format!(
                    "{at:?}: expected {level} {code}, got {:?}",
                    here.iter().map(|it| &it["code"]).collect::<Vec<_>>()
                ));
            }
        }
        let unexpected = found.iter().filter(|it| !marks.contains_key(&place(it)));
        faults
            .extend(unexpected.map(|it| {
                format!("{:?}: unexpected {}: {}", place(it), it["code"], it["message"])
            }));
    }

    fn solve(&self, faults: &mut Vec<String>) {
        for (system, answer) in
            self.directives("solve: ").iter().map(|it| it.split_once(" ==> ").unwrap())
        {
            let got: Value = serde_json::from_str(
                &self.run(&["solve", "--format", "json", "--types", &self.path], system).1,
            )
            .unwrap();
            let mut equations = answer.split(';').filter_map(|it| it.split_once('='));
            let is_solution = |(name, value): (&str, &str)| {
                got["solution"][name.trim()].as_str().map(squeezed) == Some(squeezed(value))
            };
            let is_right = match answer {
                "unsatisfiable" => got["satisfiable"] == false,
                _ => {
                    got["satisfiable"] == true
                        && got["recursive"] == (answer == "recursive")
                        && equations.all(is_solution)
                }
            };
            faults.extend((!is_right).then(|| format!("{system}: expected {answer}, got {got}")));
        }
    }

    fn infer(&self, faults: &mut Vec<String>) {
        for (option, head) in self.directives("infer").iter().filter_map(|it| it.split_once(": ")) {
            let printed = self
                .run(
                    &["infer"].into_iter().chain(option.split_whitespace()).collect::<Vec<_>>(),
                    &self.path,
                )
                .1;
            if !squeezed(&printed).contains(&format!(":-pred{}.", squeezed(head))) {
                faults.push(format!("infer{option} does not print {head}:\n{printed}"));
            }
        }
    }
}

fn hold(cases: &[PathBuf]) {
    assert!(!cases.is_empty());
    let faults_of = |path: &PathBuf| {
        let (case, mut faults) = (Case::new(path), Vec::new());
        case.check(&mut faults);
        case.solve(&mut faults);
        case.infer(&mut faults);
        faults.into_iter().map(move |fault| format!("{}: {fault}", case.path))
    };
    let faults: Vec<String> = cases.iter().flat_map(faults_of).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

macro_rules! folders {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            hold(&cases_under(&Path::new("tests/cases").join(stringify!($name))));
        }
    )*};
}

folders!(
    analysis,
    applications,
    chr,
    clauses,
    core,
    declarations,
    declared,
    flow,
    idioms,
    inference,
    libraries,
    loading,
    mistakes,
    notations,
    papers,
    pen,
    projects,
    running,
    scryer,
    slips,
    types
);

#[test]
fn plain_programs_are_quiet() {
    hold(&cases_under(Path::new("tests/programs")));
}

#[test]
fn samples_have_just_their_marked_mistakes() {
    let mut cases = cases_under(Path::new("samples/mistakes"));
    cases.extend(
        entries(Path::new("samples"))
            .into_iter()
            .filter(|it| !it.ends_with("mistakes") && (it.is_dir() || has_extension(it, "pl"))),
    );
    hold(&cases);
}

/// Each Prolog block of these pages is a case.
#[test]
fn the_manual_s_examples_hold() {
    let folder = tempfile::tempdir().unwrap();
    let mut cases = Vec::new();
    for page in [
        "clauses",
        "declarations",
        "types",
        "unannotated",
        "inference",
        "libraries",
        "applications",
    ] {
        let text = std::fs::read_to_string(format!("docs/{page}.md")).unwrap();
        for (index, block) in
            text.split("```prolog\n").skip(1).map(|it| it.split("```").next().unwrap()).enumerate()
        {
            let case = folder.path().join(format!("{page}-{index}.case"));
            std::fs::create_dir(&case).unwrap();
            for file in block.split("% file: ").filter(|it| !it.is_empty()) {
                let (name, text) = if block.starts_with("% file: ") {
                    file.split_once('\n').unwrap()
                } else {
                    ("example.pl", file)
                };
                std::fs::write(case.join(name), text).unwrap();
            }
            cases.push(if block.starts_with("% file: ") { case } else { case.join("example.pl") });
        }
    }
    hold(&cases);
}

#[test]
fn the_prelude_checks_as_a_library_does() {
    let (_, output) = poterm(&["check", "--format", "short"], "prelude/library");
    assert_eq!(output, "");
}

/// What `infer` prints brings no new diagnostic into working code, but for calls that mix types.
#[test]
fn inferred_declarations_check() {
    let folder = tempfile::tempdir().unwrap();
    let cases = ["tests/cases/idioms", "tests/programs"]
        .into_iter()
        .flat_map(|it| cases_under(Path::new(it)));
    for (path, case) in cases.filter(|it| it.is_file()).map(|it| (it.clone(), Case::new(&it))) {
        let pasted = folder.path().join(path.file_name().unwrap());
        let findings = |declarations: &str| {
            std::fs::write(&pasted, format!("{}\n{declarations}", case.files[0].1)).unwrap();
            let check = ["check", "--format", "short", "--allow", "mixed-types"];
            case.run(&check, pasted.to_str().unwrap()).1
        };
        let commands = [&["infer"][..], &["infer", "--modes", "--data"]];
        for command in &commands[..if path.starts_with("tests/programs") { 2 } else { 1 }] {
            let declarations = case.run(command, &case.path).1;
            let after = findings(&declarations);
            let is_no_worse =
                after.is_empty() || after.lines().count() <= findings("").lines().count();
            assert!(
                declarations.contains("pred ") && is_no_worse,
                "{}:\n{declarations}{after}",
                case.path
            );
        }
    }
}
