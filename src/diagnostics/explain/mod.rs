//! What each code means: the one text behind `poterm explain`, SARIF's rules and `docs/codes.md`.
//!
//! A text is Markdown: a summary of one line, more paragraphs, then `### Example` and `### Fix`.
//! The tests run the programs in both. In them a first line `% NAME.pl` names the file, and
//! `% poterm check OPTIONS` gives options.

use super::Code;

pub(crate) fn text(code: Code) -> &'static str {
    match code {
        Code::Syntax => include_str!("syntax.md"),
        Code::TypeMismatch => include_str!("type-mismatch.md"),
        Code::ConflictingTypes => include_str!("conflicting-types.md"),
        Code::NotGeneric => include_str!("not-generic.md"),
        Code::UnknownType => include_str!("unknown-type.md"),
        Code::BadDeclaration => include_str!("bad-declaration.md"),
        Code::SubtypeCycle => include_str!("subtype-cycle.md"),
        Code::BadInjection => include_str!("bad-injection.md"),
        Code::IncoherentSubtypes => include_str!("incoherent-subtypes.md"),
        Code::NoRoot => include_str!("no-root.md"),
        Code::BadVariance => include_str!("bad-variance.md"),
        Code::BoundViolation => include_str!("bound-violation.md"),
        Code::SignatureMismatch => include_str!("signature-mismatch.md"),
        Code::OpaqueType => include_str!("opaque-type.md"),
        Code::Limit => include_str!("limit.md"),
        Code::NeverSucceeds => include_str!("never-succeeds.md"),
        Code::MixedTypes => include_str!("mixed-types.md"),
        Code::PartialCall => include_str!("partial-call.md"),
        Code::DocMismatch => include_str!("doc-mismatch.md"),
        Code::UnknownPredicate => include_str!("unknown-predicate.md"),
        Code::StrayClause => include_str!("stray-clause.md"),
        Code::NoClauses => include_str!("no-clauses.md"),
        Code::UnresolvedImport => include_str!("unresolved-import.md"),
        Code::FormatArguments => include_str!("format-arguments.md"),
        Code::AmbiguousOverload => include_str!("ambiguous-overload.md"),
        Code::UndeclaredPredicate => include_str!("undeclared-predicate.md"),
    }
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
