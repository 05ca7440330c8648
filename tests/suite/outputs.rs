//! Snapshots of what the commands print.

use crate::cases::{cases_under, poterm};
use std::path::Path;

#[test]
fn diagnostics_of_the_mistakes() {
    let mistakes = cases_under(Path::new("tests/cases/mistakes"))
        .into_iter()
        .filter(|it| it.to_string_lossy().ends_with(".bad.pl"));
    let short: String = mistakes
        .map(|path| poterm(&["check", "--format", "short"], path.to_str().unwrap()).1)
        .collect();
    insta::assert_snapshot!("unannotated", short);
    insta::assert_snapshot!("samples", poterm(&["check"], "samples/mistakes").1);
}

#[test]
fn diagnostics_of_the_rules() {
    for name in [
        "core/bad_declarations.pl",
        "types/overloads.pl",
        "libraries/opaque.case",
        "libraries/signatures.case",
        "flow/inference.pl",
    ] {
        insta::assert_snapshot!(
            name.replace(['/', '.'], "_"),
            poterm(&["check"], &format!("tests/cases/{name}")).1
        );
    }
}

#[test]
fn derivations_and_traces() {
    insta::assert_snapshot!(
        "derive_linear",
        poterm(&["derive"], "tests/cases/core/declared_variables.pl:18").1
    );
    insta::assert_snapshot!(
        "derive_general",
        poterm(&["derive"], "tests/cases/core/genericity.pl:5").1
    );
    let trace = ["solve", "--trace", "--no-prelude", "--types", "tests/cases/core/solver.pl"];
    insta::assert_snapshot!(
        "trace",
        poterm(&trace, "table(bool, list(B)) =< A, set(list(nat)) =< A, A =< set(C)").1
    );
}

#[test]
fn hierarchies() {
    insta::assert_snapshot!("tree", poterm(&["hierarchy"], "tests/cases/core/injections.pl").1);
    let dot = poterm(&["hierarchy", "--format", "dot"], "tests/cases/core/injections.pl").1;
    assert!(
        dot.starts_with("digraph") && dot.contains("[label = \"=< table(K, V), ι = [2, 1]\"]"),
        "{dot}"
    );
}

#[test]
fn inferred_variables() {
    insta::assert_snapshot!(
        "vars",
        poterm(&["infer", "--vars"], "tests/cases/flow/inference.pl").1
    );
}

#[test]
fn output_is_the_same_for_any_number_of_jobs() {
    let [one, many] = ["1", "5"]
        .map(|jobs| poterm(&["check", "--format", "json", "--jobs", jobs], "tests/cases"));
    assert!(one.1.contains("never-succeeds"));
    assert_eq!(one, many);
}

#[test]
fn the_variables_of_a_grammar_rule_are_those_that_are_written() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sums.pl");
    let text =
        ":- pred sum(-integer)//integer.\nsum(N) --> [A], [B], sum(C), { N is A + B + C }.\n";
    std::fs::write(&path, text).unwrap();
    let (_, output) = poterm(&["infer", "--vars"], path.to_str().unwrap());
    assert!(output.contains("A:integer"), "{output}");
}
