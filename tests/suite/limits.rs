//! Large input passes, and input that is built to explode passes or gets `limit`. Either way the
//! rest of the file is checked. The benchmark runs the same programs at their full size.

use crate::cases::poterm;

#[path = "../../benches/figures/inputs.rs"]
mod inputs;

/// The diagnostics before the last, which must be the one for the mistake at the end.
fn others(name: &str, text: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("input.pl");
    std::fs::write(&path, format!("{text}{}", inputs::LAST_MISTAKE)).unwrap();
    let output = poterm(&inputs::CHECK, path.to_str().unwrap()).1;
    let mut lines: Vec<String> = output.lines().map(str::to_owned).collect();
    assert!(
        lines.pop().is_some_and(|line| line.contains("[type-mismatch]: `one`")),
        "{name}: {output}"
    );
    lines
}

#[test]
fn large_programs_pass() {
    let small = [("tuple", inputs::wide_tuple()), ("overloads", inputs::overloaded_calls())];
    for (name, text) in inputs::large(50).into_iter().chain(small) {
        assert_eq!(others(name, &text), [""; 0], "{name}");
    }
}

#[test]
fn large_programs_without_declarations_pass() {
    for (name, text) in inputs::for_the_analysis(50) {
        assert_eq!(others(name, &text), [""; 0], "{name}");
    }
}

#[test]
fn explosive_programs_pass_or_meet_a_limit() {
    let mut limits = 0;
    for (name, text) in inputs::explosive(50) {
        let found = others(name, &text);
        assert!(found.iter().all(|line| line.contains("error[limit]")), "{name}: {found:?}");
        limits += found.len();
    }
    assert!(limits > 0);
}
