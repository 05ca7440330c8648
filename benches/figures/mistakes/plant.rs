//! Makes the mutants of a program: a seeded choice among the edits that `edits.pl` lists.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, Hash};
use std::path::Path;
use std::process::Command;

/// A program with one mistake.
pub struct Mutant {
    /// The program's path below the folder of programs.
    pub program: String,
    pub kind: String,
    pub text: String,
    /// The first line that differs, and the lines from there that differ, before and after.
    pub line: usize,
    pub before: String,
    pub after: String,
}

/// From, to, and the text that goes between them.
type Change = (usize, usize, String);

pub fn hash(value: impl Hash) -> u64 {
    rustc_hash::FxBuildHasher.hash_one(value)
}

fn edits_by_kind(path: &Path) -> BTreeMap<String, Vec<Vec<Change>>> {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/figures/mistakes/edits.pl");
    let run = Command::new("swipl").args([script, "--"]).arg(path).output().unwrap();
    assert!(run.status.success(), "{}: {}", path.display(), String::from_utf8_lossy(&run.stderr));
    let mut kinds = BTreeMap::<_, Vec<_>>::new();
    for line in String::from_utf8(run.stdout).unwrap().lines() {
        let (kind, mut changes): (String, Vec<Change>) = serde_json::from_str(line).unwrap();
        changes.sort();
        kinds.entry(kind).or_default().push(changes);
    }
    kinds
}

fn mutant(program: &str, kind: &str, original: &str, changes: &[Change]) -> Mutant {
    let mut text = original.to_owned();
    changes.iter().rev().for_each(|(from, to, new)| text.replace_range(*from..*to, new));
    let start = original[..changes[0].0].rfind('\n').map_or(0, |it| it + 1);
    let rest = original[changes[changes.len() - 1].1..].split_once('\n').unwrap().1.len();
    let shown =
        |all: &str| all[start..all.len() - rest].split_whitespace().collect::<Vec<_>>().join(" ");
    Mutant {
        program: program.to_owned(),
        kind: kind.to_owned(),
        line: original[..start].matches('\n').count() + 1,
        before: shown(original),
        after: shown(&text),
        text,
    }
}

/// At most `count` mutants of each kind.
pub fn mutants(folder: &Path, program: &str, seed: u64, count: usize) -> Vec<Mutant> {
    let path = folder.join(program);
    let original = std::fs::read_to_string(&path).unwrap();
    assert!(original.is_ascii(), "{program}: offsets in characters are taken for bytes");
    let mut mutants = Vec::new();
    for (kind, mut edits) in edits_by_kind(&path) {
        edits.sort();
        edits.dedup();
        fastrand::Rng::with_seed(hash((seed, program, &kind))).shuffle(&mut edits);
        let mut texts = BTreeSet::new();
        let all = edits.iter().map(|it| mutant(program, &kind, &original, it));
        mutants.extend(all.filter(|it| texts.insert(it.text.clone())).take(count));
    }
    mutants
}
