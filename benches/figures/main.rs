//! The figures of `docs/performance.md`, side by side with `swipl`: `cargo bench`. A word after
//! `--` runs just the sections whose names contain it. `POTERM` names another binary to measure,
//! and `TYPED_PROGRAM` a file to compare with `swipl` in place of the generated one.
#![allow(clippy::unwrap_used)]

mod editor;
mod inputs;
mod mistakes;
mod programs;

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use wait4::Wait4;

/// The binary that is measured.
fn poterm() -> String {
    std::env::var("POTERM").unwrap_or_else(|_| env!("CARGO_BIN_EXE_poterm").to_owned())
}

/// The budget for any one file.
const LONGEST: Duration = Duration::from_secs(10);

/// The first argument of a copy that only runs the rest as a command.
const MEASURE: &str = "--measure";

/// Reads every term of the files named, going on after a syntax error.
const READ: &str = "current_prolog_flag(argv, Files), forall(member(F, Files), (open(F, read, S), repeat, \
                    catch(read_term(S, T, []), _, fail), T == end_of_file -> close(S)))";

#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
struct Cost {
    time: Duration,
    bytes: u64,
}

impl std::fmt::Display for Cost {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{:8.1} ms {:5} MB", self.time.as_secs_f64() * 1000.0, self.bytes >> 20)
    }
}

struct Bench(tempfile::TempDir);

impl Bench {
    fn file(&self, name: &str, text: &str) -> PathBuf {
        let path = self.0.path().join(name);
        std::fs::write(&path, text).unwrap();
        path
    }

    /// What the last command printed.
    fn output(&self) -> String {
        std::fs::read_to_string(self.0.path().join("output")).unwrap()
    }

    /// A child's peak memory starts at its parent's, so a fresh copy of this program starts it.
    fn once(&self, measured: &Command, input: Option<&Path>) -> Cost {
        let input = input.map_or(Stdio::null(), |path| File::open(path).unwrap().into());
        let run = Command::new(std::env::current_exe().unwrap())
            .arg(MEASURE)
            .arg(measured.get_program())
            .args(measured.get_args())
            .stdin(input)
            .stdout(File::create(self.0.path().join("output")).unwrap())
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        let said = String::from_utf8(run.stderr).unwrap();
        assert!(run.status.success(), "{measured:?}: {said}");
        let (nanos, bytes) = said.trim().split_once(' ').unwrap();
        Cost { time: Duration::from_nanos(nanos.parse().unwrap()), bytes: bytes.parse().unwrap() }
    }

    /// The median cost of each command, taking them in turn so that all meet the same load.
    fn medians<const N: usize>(
        &self,
        runs: usize,
        commands: [(Command, Option<&Path>); N],
    ) -> [Cost; N] {
        let timed = |(command, input): &(Command, Option<&Path>)| self.once(command, *input);
        let rounds: Vec<[Cost; N]> = (0..runs).map(|_| commands.each_ref().map(timed)).collect();
        std::array::from_fn(|index| {
            let mut costs: Vec<Cost> = rounds.iter().map(|round| round[index]).collect();
            costs.sort();
            costs[runs / 2]
        })
    }
}

/// The ticks that this machine has worked, and those that its host has kept from it, on Linux.
fn ticks() -> Option<(f64, f64)> {
    let stat = std::fs::read_to_string("/proc/stat").ok()?;
    let all: Vec<f64> = stat.split_whitespace().skip(1).map_while(|it| it.parse().ok()).collect();
    Some((all.get(..3)?.iter().sum(), *all.get(7)?))
}

fn command(program: &str, args: &[&str], paths: &[PathBuf]) -> (Command, Option<&'static Path>) {
    let mut command = Command::new(program);
    command.args(args).args(paths);
    (command, None)
}

fn check(path: &Path) -> (Command, Option<&'static Path>) {
    command(&poterm(), &["check", "--format", "short"], &[path.to_owned()])
}

/// Says whether a figure is within its budget.
fn judge(what: &str, figure: f64, budget: f64) {
    let verdict = if figure <= budget { "within" } else { "OVER" };
    println!("{:<40}{what} {figure:.2}: {verdict} the budget of {budget}", "");
}

/// Gives the ratio of the times.
fn compare(title: &str, [base, own]: [Cost; 2]) -> f64 {
    let (time, memory) =
        (own.time.as_secs_f64() / base.time.as_secs_f64(), own.bytes as f64 / base.bytes as f64);
    println!("{title:<40}{base} | {own} | time x{time:.3}, memory x{memory:.1}");
    time
}

/// SWI-Prolog's library, and the Prolog files in it.
fn swipl_library() -> (PathBuf, Vec<PathBuf>) {
    let home = Command::new("swipl").arg("--home").output().unwrap().stdout;
    let library = Path::new(String::from_utf8(home).unwrap().trim()).join("library");
    let walk = ignore::WalkBuilder::new(&library).standard_filters(false).build();
    let files: Vec<PathBuf> = walk
        .map(|it| it.unwrap().into_path())
        .filter(|it| it.extension().is_some_and(|it| it == "pl"))
        .collect();
    (library, files)
}

fn beside_swipl(bench: &Bench) {
    println!("swipl | poterm");
    let (library, files) = swipl_library();
    let read = command("swipl", &["-g", READ, "-t", "halt", "--"], &files);
    let costs = bench.medians(15, [read, check(&library)]);
    judge("ratio", compare("SWI-Prolog's library: read, check", costs), 2.0);
    judge("MB", (costs[1].bytes >> 20) as f64, 400.0);
    let program = std::env::var_os("TYPED_PROGRAM")
        .map_or_else(|| programs::typed(0..5000), |path| std::fs::read_to_string(path).unwrap());
    let (typed, plain) = (
        bench.file("typed.pl", &program),
        bench.file("plain.pl", &programs::without_declarations(&program)),
    );
    let load = command("swipl", &["-g", "halt"], &[plain]);
    let costs = bench.medians(15, [load, check(&typed)]);
    judge("ratio", compare("100,000 typed lines: load, check", costs), 0.3);
    assert_eq!(bench.output(), "");
    compare(
        "start and halt, check one clause",
        bench.medians(
            51,
            [
                command("swipl", &["-g", "halt"], &[]),
                check(&bench.file("one.pl", "p(X) :- X = 1.\n")),
            ],
        ),
    );
}

fn scaling(bench: &Bench) {
    println!("one size | ten times that");
    let [small, large] =
        [5000, 50_000].map(|units| bench.file(&format!("{units}.pl"), &programs::typed(0..units)));
    let costs = bench.medians(9, [check(&small), check(&large)]);
    judge("ratio", compare("100,000 typed lines", costs), 12.0);
    let (library, files) = swipl_library();
    let [one, ten] = [1, 10].map(|count| {
        let folder = bench.0.path().join(format!("copies{count}"));
        for (number, file) in (0..count).flat_map(|it| files.iter().map(move |file| (it, file))) {
            let copy = folder.join(number.to_string()).join(file.strip_prefix(&library).unwrap());
            std::fs::create_dir_all(copy.parent().unwrap()).unwrap();
            std::fs::copy(file, copy).unwrap();
        }
        check(&folder)
    });
    judge("ratio", compare("a copy of SWI-Prolog's library", bench.medians(5, [one, ten])), 12.0);
    for ((name, small), (_, large)) in
        programs::systems(50_000).into_iter().zip(programs::systems(500_000))
    {
        let paths = [bench.file("small", &small), bench.file("large", &large)];
        let solve = |index: usize| {
            (
                command(&poterm(), &["solve", "--format", "json", "-"], &[]).0,
                Some(paths[index].as_path()),
            )
        };
        compare(&format!("{name} of 50,000 inequalities"), bench.medians(9, [solve(0), solve(1)]));
        let steps = [0, 1].map(|index| {
            bench.medians(1, [solve(index)]);
            let answer: serde_json::Value = serde_json::from_str(&bench.output()).unwrap();
            assert!(answer["satisfiable"] == true && answer["solver"] == "linear");
            answer["steps"].to_string()
        });
        println!("{:<40}{:>14} steps | {:>14} steps", "", steps[0], steps[1]);
    }
}

fn single_files(bench: &Bench) {
    let flood = ":- pred p(integer).\n".to_owned() + &"p(a).\n".repeat(200_000);
    let floods =
        [("200,000 errors", flood.clone()), ("the same on one line", flood.replace('\n', " "))];
    let small = [
        ("a tuple of 20 unions", inputs::wide_tuple()),
        ("200 overloaded calls", inputs::overloaded_calls()),
    ];
    let large = [inputs::large(1), inputs::for_the_analysis(1), inputs::explosive(1)].concat();
    for (name, text) in small.into_iter().chain(large).chain(floods) {
        let path = bench.file("input.pl", &(text + inputs::LAST_MISTAKE));
        let capped = command(
            "sh",
            &[
                "-c",
                &format!("ulimit -v 4000000; exec \"$0\" {} \"$1\"", inputs::CHECK.join(" ")),
                &poterm(),
            ],
            &[path],
        );
        let [cost] = bench.medians(3, [capped]);
        let output = bench.output();
        assert!(output.lines().last().is_some_and(|line| line.contains("`one`")), "{name}");
        println!(
            "{name:<40}{cost} | {} `limit`, {} other",
            output.matches("[limit]").count(),
            output.lines().filter(|it| !it.contains("[limit]")).count() - 1
        );
        if cost.time > LONGEST {
            judge("seconds", cost.time.as_secs_f64(), LONGEST.as_secs_f64());
        }
    }
}

fn editing(bench: &Bench) {
    let time = editor::edit_time(&bench.0.path().canonicalize().unwrap());
    println!("{:<40}{:8.1} ms", "edit to diagnostics, 400 files", time.as_secs_f64() * 1000.0);
    judge("ms", time.as_secs_f64() * 1000.0, 100.0);
}

/// Runs a command, and prints its nanoseconds and peak bytes on standard error.
fn measure(program: &str, args: &[String]) {
    let start = Instant::now();
    let usage =
        Command::new(program).args(args).stderr(Stdio::null()).spawn().unwrap().wait4().unwrap();
    assert!(matches!(usage.status.code(), Some(0 | 1)), "{}", usage.status);
    eprintln!("{} {}", start.elapsed().as_nanos(), usage.rusage.maxrss);
}

fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    if let [first, program, rest @ ..] = &args[..]
        && first == MEASURE
    {
        return measure(program, rest);
    }
    type Section = (&'static str, fn(&Bench));
    let sections: [Section; 5] = [
        ("swipl", beside_swipl),
        ("scaling", scaling),
        ("files", single_files),
        ("editor", editing),
        ("mistakes", |_| mistakes::measure()),
    ];
    let word = args.iter().find(|it| !it.starts_with('-')).map_or("", String::as_str);
    for (name, run) in sections.into_iter().filter(|it| it.0.contains(word)) {
        println!("\n## {name}");
        let before = ticks();
        run(&Bench(tempfile::TempDir::with_prefix("poterm").unwrap()));
        if let Some((before, after)) = before.zip(ticks()) {
            let (worked, stolen) = (after.0 - before.0, after.1 - before.1);
            println!(
                "The host took {:.0}% of the processors' time.",
                100.0 * stolen / (worked + stolen)
            );
        }
    }
}
