//! Plants one mistake at a time in the plain programs of `tests/programs`, runs each mutant in
//! `swipl`, and counts those that poterm reports. `SEED` and `MUTANTS` (of each kind, in each
//! program) choose other mutants, and `PROGRAMS` another folder. Those that were missed are kept,
//! with a list, under `target`.

mod plant;
mod run;

use plant::Mutant;
use rayon::prelude::*;
use run::{Run, Runs};
use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

/// Prolog gives these warnings itself.
const NOT_COUNTED: [&str; 2] = ["singleton", "discontiguous"];

const STYLES: [&str; 2] = ["beginner", "expert"];

#[derive(Clone, Copy, PartialEq)]
enum Effect {
    Raises,
    /// It fails, does not end, or prints something else.
    Misbehaves,
    Same,
}

struct Trial {
    mutant: Mutant,
    effect: Effect,
    /// What `swipl` did, in words.
    outcome: String,
    reported: bool,
}

fn setting(name: &str, default: usize) -> usize {
    std::env::var(name).map_or(default, |it| it.parse().unwrap())
}

/// The codes of the findings that count.
fn findings(text: &str) -> Vec<String> {
    let scratch = tempfile::TempDir::with_prefix("poterm").unwrap();
    let path = scratch.path().join("program.pl");
    fs::write(&path, text).unwrap();
    let run = Command::new(crate::poterm())
        .args(["check", "--format", "json"])
        .arg(path)
        .output()
        .unwrap();
    assert!(matches!(run.status.code(), Some(0 | 1)), "{run:?} on\n{text}");
    let report: serde_json::Value = serde_json::from_slice(&run.stdout).unwrap();
    let codes =
        report["diagnostics"].as_array().unwrap().iter().map(|it| it["code"].as_str().unwrap());
    codes.filter(|it| !NOT_COUNTED.contains(it)).map(str::to_owned).collect()
}

/// An edit that breaks the syntax is no trial.
fn trials_of(folder: &Path, program: &str, runs: &Runs) -> Vec<Trial> {
    let text = fs::read_to_string(folder.join(program)).unwrap();
    let (expected, before) = (runs.of(&text), findings(&text));
    assert!(matches!(expected, Run::Succeeded(_)), "{program} does not work");
    if !before.is_empty() {
        println!("{program} has false findings, which do not count: {before:?}");
    }
    let trial = |mutant: Mutant| {
        let (effect, outcome) = match runs.of(&mutant.text) {
            Run::SyntaxError => return None,
            run if run == expected => (Effect::Same, "the same".to_owned()),
            Run::Raised(error) => (Effect::Raises, error),
            Run::Succeeded(_) => (Effect::Misbehaves, "prints something else".to_owned()),
            Run::Failed => (Effect::Misbehaves, "fails".to_owned()),
            Run::Stopped => (Effect::Misbehaves, "does not end".to_owned()),
        };
        let reported = findings(&mutant.text).len() > before.len();
        Some(Trial { mutant, effect, outcome, reported })
    };
    let mutants = plant::mutants(folder, program, setting("SEED", 1) as u64, setting("MUTANTS", 3));
    mutants.into_par_iter().filter_map(trial).collect()
}

fn print_row(title: &str, trials: &[Trial], is_in_row: impl Fn(&Mutant) -> bool) {
    let share = |effects: &[Effect]| {
        let all = trials.iter().filter(|it| is_in_row(&it.mutant) && effects.contains(&it.effect));
        let (found, count) = (all.clone().filter(|it| it.reported).count(), all.count());
        format!("{found:5} of {count:4} {:5.1}%", 100.0 * found as f64 / count.max(1) as f64)
    };
    let columns = [&[Effect::Raises][..], &[Effect::Raises, Effect::Misbehaves], &[Effect::Same]];
    println!("{title:<28}{}", columns.map(share).join(" |"));
}

/// Writes each mutant that breaks its program and was missed, and lists them, errors first.
fn keep_misses(folder: &Path, trials: &[Trial]) {
    if folder.exists() {
        fs::remove_dir_all(folder).unwrap();
    }
    fs::create_dir(folder).unwrap();
    for (effect, name) in [(Effect::Raises, "raises"), (Effect::Misbehaves, "misbehaves")] {
        let mut list = String::new();
        let missed = trials.iter().filter(|it| it.effect == effect && !it.reported);
        for Trial { mutant, outcome, .. } in missed {
            let Mutant { program, kind, text, line, before, after } = mutant;
            let stem = Path::new(program).file_stem().unwrap().display();
            let file = format!("{stem}_{:04x}.pl", plant::hash(text) as u16);
            fs::write(folder.join(&file), text).unwrap();
            writeln!(list, "{file}:{line}: {kind}\n  - {before}\n  + {after}\n  {outcome}")
                .unwrap();
        }
        fs::write(folder.join(format!("{name}.txt")), list).unwrap();
    }
    println!("The misses are listed in raises.txt and misbehaves.txt in {}.", folder.display());
}

pub fn measure() {
    let folder = std::env::var("PROGRAMS").unwrap_or_else(|_| "tests/programs".to_owned());
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistakes");
    let runs = Runs::new(&kept);
    let in_style = |style: &'static str| {
        let entries = folder.join(style).read_dir().unwrap();
        entries.map(move |it| format!("{style}/{}", it.unwrap().file_name().display()))
    };
    let programs: BTreeSet<String> = STYLES.into_iter().flat_map(in_style).collect();
    let trials: Vec<Trial> =
        programs.par_iter().flat_map(|it| trials_of(&folder, it, &runs)).collect();
    println!("{} mutants of {} programs, and how many are reported", trials.len(), programs.len());
    println!("{:<28}{:>20} |{:>20} |{:>20}", "", "raise", "raise or misbehave", "run the same");
    for kind in trials.iter().map(|it| &it.mutant.kind).collect::<BTreeSet<_>>() {
        print_row(kind, &trials, |it| it.kind == *kind);
    }
    for style in STYLES {
        print_row(&format!("All, {style}"), &trials, |it| it.program.starts_with(style));
    }
    print_row("All", &trials, |_| true);
    println!("{:<28}{:>20} |{:>20} |", "Target", "90.0%", "72.0%");
    keep_misses(&kept.join("missed"), &trials);
}
