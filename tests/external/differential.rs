//! What poterm says of random programs, against what SWI-Prolog does with them. `SEED` is the
//! first program and `PROGRAMS` their number; `POTERM` names another binary.

#![cfg(test)]

mod generate;
mod tables;

use generate::{Module, Role, Site};
use serde::Deserialize;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::ops::Range;
use std::process::{Command, Stdio};
use tempfile::TempDir;

fn seeds() -> Range<u64> {
    let setting = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let first = setting("SEED", 0);
    first..first + setting("PROGRAMS", 300)
}

/// The texts of modules, by name.
type Texts<'t> = BTreeMap<&'t str, &'t str>;

fn written(texts: &Texts) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in texts {
        fs::write(folder.path().join(format!("{name}.pl")), text).unwrap();
    }
    folder
}

#[derive(Deserialize)]
struct Finding {
    code: String,
    message: String,
    file: String,
    line: usize,
    column: usize,
}

impl Finding {
    fn module(&self) -> &str {
        self.file.trim_start_matches("./").trim_end_matches(".pl")
    }

    fn offset(&self, text: &str) -> usize {
        text.split_inclusive('\n').take(self.line - 1).map(str::len).sum::<usize>() + self.column
            - 1
    }
}

fn check(texts: &Texts) -> Vec<Finding> {
    let (folder, binary) = (written(texts), std::env::var("POTERM"));
    let run = Command::new(binary.as_deref().unwrap_or(env!("CARGO_BIN_EXE_poterm")))
        .args(["check", "--format", "json", "."])
        .current_dir(folder.path())
        .output()
        .unwrap();
    assert!(matches!(run.status.code(), Some(0 | 1)), "{}", String::from_utf8_lossy(&run.stderr));
    let mut report: serde_json::Value = serde_json::from_slice(&run.stdout).unwrap();
    serde_json::from_value(report["diagnostics"].take()).unwrap()
}

/// What a predicate of `driver.pl` says of the modules: the module, the kind of event, and a text.
struct Events(BTreeSet<(String, String, String)>);

impl Events {
    fn of(predicate: &str, texts: &Texts) -> Events {
        let folder = written(texts);
        let run = Command::new("swipl")
            .args(["-q", "-f", "none", "--no-packs", "--stack-limit=64m", "-t", "halt", "-g"])
            .arg(format!("current_prolog_flag(argv, Modules), {predicate}(Modules)"))
            .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/external/differential/driver.pl"))
            .arg("--")
            .args(texts.keys())
            .current_dir(folder.path())
            .stdin(Stdio::null())
            .output()
            .expect("swipl must be installed");
        let errors = String::from_utf8_lossy(&run.stderr);
        assert!(run.status.success() && errors.is_empty(), "{errors}");
        let lines = String::from_utf8(run.stdout).unwrap();
        Events(lines.lines().map(|it| serde_json::from_str(it).unwrap()).collect())
    }

    fn has(&self, module: &str, kind: &str, text: impl ToString) -> bool {
        self.0.contains(&(module.to_owned(), kind.to_owned(), text.to_string()))
    }

    fn texts<'e>(&'e self, module: &'e str, kind: &'e str) -> impl Iterator<Item = &'e str> {
        let from = self.0.range((module.to_owned(), kind.to_owned(), String::new())..);
        from.take_while(move |it| it.0 == module && it.1 == kind).map(|it| it.2.as_str())
    }
}

/// The claims that were put to the test, by code, and those that proved wrong.
#[derive(Default)]
struct Tally {
    tested: BTreeMap<String, usize>,
    wrong: Vec<String>,
}

impl Tally {
    fn record(&mut self, finding: &Finding, text: &str, holds: bool) {
        let Finding { code, message, file, line, column } = finding;
        *self.tested.entry(code.clone()).or_default() += 1;
        if !holds {
            self.wrong.push(format!("{file}:{line}:{column}: [{code}] {message}\n{text}"));
        }
    }

    fn conclude(self, codes: &[&str]) {
        println!("claims tested: {:?}", self.tested);
        assert!(self.wrong.is_empty(), "{} wrong:\n{}", self.wrong.len(), self.wrong.join("\n"));
        for code in codes {
            assert!(self.tested.get(*code).is_some_and(|&it| it >= 3), "too few tests of `{code}`");
        }
    }
}

struct Sample(BTreeMap<String, Module>);

impl Sample {
    fn new() -> Sample {
        Sample(seeds().map(generate::module).map(|it| (it.name.clone(), it)).collect())
    }

    fn texts(&self, text: fn(&Module) -> &str) -> Texts<'_> {
        self.0.values().map(|it| (it.name.as_str(), text(it))).collect()
    }
}

/// Whether the run bears out a finding on this site, if it says anything of it.
fn is_borne_out(finding: &Finding, site: &Site, went: impl Fn(&str) -> bool) -> Option<bool> {
    let always_raises = went("raise") && !went("exit") && !went("fail");
    let is_goal = site.role != Role::Clause && (went("call") || went("exit"));
    let says = |words| finding.message.contains(words);
    match finding.code.as_str() {
        "never-succeeds" if is_goal => Some(!went("exit")),
        "unreachable" if says("always succeeds") => Some(!went("fail")),
        "unreachable" => Some(!went("exit")),
        // The tables test the recursions that a base case may end.
        "endless-recursion" if is_goal && !says("gets no nearer") => {
            Some(!went("exit") && !went("fail"))
        }
        "static-procedure" if is_goal => Some(always_raises),
        "unbound" if is_goal && site.role == Role::BuiltIn && site.has_one_way => {
            Some(always_raises)
        }
        _ => None,
    }
}

#[test]
fn what_is_said_of_a_goal_holds_when_it_runs() {
    let (sample, mut tally) = (Sample::new(), Tally::default());
    let ports = Events::of("run", &sample.texts(|it| &it.traced));
    for finding in check(&sample.texts(|it| &it.plain)) {
        let Module { name, plain, sites, .. } = &sample.0[finding.module()];
        let offset = finding.offset(plain);
        // A site comes after those that hold it.
        let Some(number) = sites.iter().rposition(|it| it.span.contains(&offset)) else { continue };
        let went = |port: &str| ports.has(name, port, number);
        if let Some(holds) = is_borne_out(&finding, &sites[number], went) {
            tally.record(&finding, plain, holds);
        }
    }
    tally.conclude(&[
        "never-succeeds",
        "unbound",
        "unreachable",
        "endless-recursion",
        "static-procedure",
    ]);
}

/// Each answer is written as a clause that calls the predicate and then asks for that answer.
/// If the summary left the answer out, a goal of that clause would be said never to succeed.
#[test]
fn every_answer_lies_within_its_summary() {
    const DECOY: &str = "probe(A, B) :- p0(A, B), A = no(such, answer).\n";
    let (sample, mut tally) = (Sample::new(), Tally::default());
    let answers = Events::of("run", &sample.texts(|it| &it.traced));
    let probed = |it: &Module| {
        answers.texts(&it.name, "probe").fold(it.plain.clone() + DECOY, |all, it| all + it)
    };
    let texts: BTreeMap<&str, String> =
        sample.0.values().map(|it| (it.name.as_str(), probed(it))).collect();
    let findings = check(&texts.iter().map(|(name, text)| (*name, text.as_str())).collect());
    for finding in findings.iter().filter(|it| it.code == "never-succeeds") {
        let decoy = sample.0[finding.module()].plain.lines().count() + 1;
        if finding.line >= decoy {
            tally.record(finding, &texts[finding.module()], finding.line == decoy);
        }
    }
    assert!(answers.0.iter().filter(|it| it.1 == "probe").count() > texts.len());
    tally.conclude(&["never-succeeds"]);
}

#[test]
fn loading_warnings_are_the_compiler_s() {
    const CODES: [&str; 2] = ["singleton", "discontiguous"];
    let sample = Sample::new();
    let texts = sample.texts(|it| &it.plain);
    let findings = check(&texts);
    let counted = findings.iter().filter(|it| CODES.contains(&it.code.as_str()));
    let own =
        counted.map(|it| (it.module().to_owned(), it.code.clone(), it.line.to_string())).collect();
    let compiler = Events::of("compile_all", &texts).0;
    let differences: Vec<String> = (compiler.symmetric_difference(&own))
        .map(|it @ (module, code, line)| {
            let who = if own.contains(it) { "poterm" } else { "swipl" };
            let clause = texts[module.as_str()].lines().nth(line.parse::<usize>().unwrap() - 1);
            format!("{module}:{line}: only {who} says `{code}` of {}", clause.unwrap())
        })
        .collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    assert!(CODES.iter().all(|code| own.iter().any(|it| it.1 == *code)));
}

#[test]
fn what_is_said_of_a_predicate_shows_in_its_calls() {
    use tables::{counting, declared, guarded, moded, rules, tested};
    let kinds = [declared, rules, tested, guarded, counting, moded];
    let tables = seeds().flat_map(|seed| kinds.map(|it| it(seed)));
    let tables: BTreeMap<_, _> = tables.map(|it| (it.name.clone(), it)).collect();
    let texts = |text: fn(&tables::Table) -> &str| {
        tables.values().map(|it| (it.name.as_str(), text(it))).collect()
    };
    let (counts, mut tally) =
        (Events::of("count_all", &texts(|it| &it.runnable)), Tally::default());
    for finding in check(&texts(|it| &it.plain)) {
        let table = &tables[finding.module()];
        let mut results = counts.texts(&table.name, "result");
        let mut counts = counts.texts(&table.name, "answers");
        let holds = match finding.code.as_str() {
            "endless-recursion" => counts.any(|it| it == "endless"),
            "unreachable" if table.name.starts_with('g') => {
                results.all(|it| it != finding.line.to_string())
            }
            "mode-mismatch" => results.any(|it| it == "unbound"),
            "wider-result" => results.any(|it| it.contains('.')),
            "determinism" => counts.any(|it| it != "1" && (it != "0" || table.is_det)),
            "missing-case" => counts.any(|it| it == "no_rule" || it == "0" && table.is_det),
            _ => continue,
        };
        tally.record(&finding, &table.plain, holds);
    }
    tally.conclude(&[
        "determinism",
        "missing-case",
        "endless-recursion",
        "unreachable",
        "mode-mismatch",
        "wider-result",
    ]);
}
