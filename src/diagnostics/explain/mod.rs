//! What each code means: the one text behind `poterm explain`, SARIF's rules and `docs/codes.md`.
//!
//! A text is Markdown: a summary of one line, more paragraphs, then `### Example` and `### Fix`.
//! The tests run the programs in both. In them a first line `% NAME.pl` names the file, and
//! `% poterm check OPTIONS` gives options.

use super::Code;

pub(crate) fn text(code: Code) -> &'static str {
    code.page()
}

pub(crate) fn summary(code: Code) -> &'static str {
    text(code).lines().next().unwrap_or_default()
}

/// The text for a terminal.
pub(crate) fn plain(code: Code) -> String {
    let mut plain = format!("{}[{}]: ", code.severity().name(), code.name());
    let mut in_program = false;
    for line in text(code).lines() {
        if line.starts_with("```") {
            in_program = !in_program;
            continue;
        }
        match line.strip_prefix("### ") {
            Some(heading) => plain.extend([heading, ":"]),
            None if in_program && !line.is_empty() => plain.extend(["    ", line]),
            None => plain.push_str(line),
        }
        plain.push('\n');
    }
    plain
}

/// Every code with its level and summary, one a line.
pub(crate) fn index() -> String {
    let width = Code::ALL.iter().map(|code| code.name().len()).max().unwrap_or_default();
    let line = |&code: &Code| {
        format!("{:width$}  {:7}  {}\n", code.name(), code.severity().name(), summary(code))
    };
    Code::ALL.iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::{Code, summary, text};

    const PREFACE: &str = "\
<!-- Generated from src/diagnostics/explain/ by `UPDATE_DOCS=1 cargo test --lib explain`. -->

# Diagnostic codes

`poterm explain CODE` prints the same texts. An error fails the check, and a warning does not.
[Options and `poterm.toml`](configuration.md#levels) change the level of a code, and
`% poterm: ignore[CODE]` on a line, or just above a clause, silences it there.

| Code | Level | Meaning |
|---|---|---|
";

    fn reference() -> String {
        let rows = Code::ALL.iter().map(|&code| {
            let (name, level) = (code.name(), code.severity().name());
            format!("| [`{name}`](#{name}) | {level} | {} |\n", summary(code))
        });
        let sections =
            Code::ALL.iter().map(|&code| format!("\n## {}\n\n{}", code.name(), text(code)));
        std::iter::once(PREFACE.to_owned()).chain(rows).chain(sections).collect()
    }

    #[test]
    fn the_reference_of_codes_is_current() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/codes.md");
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(path, reference()).unwrap();
        }
        let current = std::fs::read_to_string(path).unwrap() == reference();
        assert!(current, "run `UPDATE_DOCS=1 cargo test --lib explain`");
    }
}
