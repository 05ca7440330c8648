//! The report as a SARIF 2.1.0 log.

use super::text::uri;
use super::write_json;
use crate::diagnostics::{Code, Diagnostic, Label, Location, Report, explain};
use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};
use serde_json::{Value, json};
use std::io::{self, Write};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/// A fingerprint takes in the line of a finding, up to so many bytes on each side of its start.
const CONTEXT: u32 = 200;

#[derive(Serialize)]
struct Log<'a> {
    #[serde(rename = "$schema")]
    schema: &'static str,
    version: &'static str,
    runs: [Run<'a>; 1],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Run<'a> {
    tool: Value,
    column_kind: &'static str,
    #[serde(serialize_with = "results")]
    results: &'a [Diagnostic],
}

pub(super) fn draw(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let rules: Vec<_> = Code::ALL.iter().map(|&code| rule(code)).collect();
    let driver = json!({ "name": "poterm", "version": env!("CARGO_PKG_VERSION"), "rules": rules });
    let tool = json!({ "driver": driver });
    let run = Run { tool, column_kind: "unicodeCodePoints", results: &report.diagnostics };
    write_json(out, &Log { schema: SCHEMA, version: "2.1.0", runs: [run] })
}

fn rule(code: Code) -> Value {
    let summary = message(explain::summary(code));
    json!({
        "id": code.name(),
        "shortDescription": summary,
        "fullDescription": summary,
        "help": { "text": braces(&explain::plain(code)), "markdown": braces(explain::text(code)) },
        "defaultConfiguration": { "level": code.severity().name() },
    })
}

/// One at a time, since a flood of them as values would not fit in memory.
fn results<S: Serializer>(diagnostics: &[Diagnostic], to: S) -> Result<S::Ok, S::Error> {
    let mut seen = FxHashMap::<u64, usize>::default();
    to.collect_seq(diagnostics.iter().map(|found| {
        let hash = fingerprint(found);
        let repeats = seen.entry(hash).or_default();
        *repeats += 1;
        result(found, &format!("{hash:016x}:{repeats}"))
    }))
}

/// What tells a finding from others, and stays the same when lines move, the layout changes or the
/// message is reworded. The hash is FNV-1a, since it must be the same in every release.
fn fingerprint(found: &Diagnostic) -> u64 {
    let at = &found.location;
    let line = at.source.line_span(at.line()).unwrap_or_default();
    let path = uri(at.path());
    let bytes = at.source.text.as_bytes();
    let start = line.start.max(at.span.start.saturating_sub(CONTEXT));
    let end = line.end.min(at.span.start.saturating_add(CONTEXT));
    let text = bytes.get(start as usize..end as usize).unwrap_or_default();
    let parts = [path.trim_start_matches("./").as_bytes(), found.code.name().as_bytes(), text];
    let bytes = parts.into_iter().flat_map(|part| part.iter().chain(&[0]));
    let bytes = bytes.filter(|byte| !byte.is_ascii_whitespace());
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// GitHub shows a related location only if the message links to it.
fn linked_message(found: &Diagnostic) -> Value {
    let prose: Vec<_> = std::iter::once(found.message.clone()).chain(found.remarks()).collect();
    if found.labels.is_empty() {
        return message(&prose.join("\n"));
    }
    let link = |(id, label): (usize, &Label)| format!("[{}]({id})", brackets(&label.message));
    let mut lines: Vec<_> = prose.iter().map(|line| brackets(line)).collect();
    lines.splice(1..1, (1..).zip(&found.labels).map(link));
    json!({ "text": braces(&lines.join("\n")) })
}

fn result(found: &Diagnostic, fingerprint: &str) -> Value {
    let related = (1..).zip(&found.labels).map(|(id, label): (usize, _)| {
        let place = physical(&label.location);
        json!({ "id": id, "physicalLocation": place, "message": message(&label.message) })
    });
    let mut result = json!({
        "ruleId": found.code.name(),
        "ruleIndex": Code::ALL.iter().position(|&code| code == found.code),
        "level": found.severity.name(),
        "message": linked_message(found),
        "partialFingerprints": { "poterm/v1": fingerprint },
        "locations": [{ "physicalLocation": physical(&found.location) }],
        "relatedLocations": related.collect::<Value>(),
    });
    if let Some(fix) = &found.fix {
        let replacement = json!({
            "deletedRegion": region(&fix.location),
            "insertedContent": { "text": fix.replacement },
        });
        let change =
            json!({ "artifactLocation": artifact(&fix.location), "replacements": [replacement] });
        result["fixes"] =
            json!([{ "description": message(&fix.title), "artifactChanges": [change] }]);
    }
    result
}

fn physical(location: &Location) -> Value {
    json!({ "artifactLocation": artifact(location), "region": region(location) })
}

fn artifact(location: &Location) -> Value {
    json!({ "uri": uri(location.path()) })
}

fn region(location: &Location) -> Value {
    json!({
        "startLine": location.line(),
        "startColumn": location.column(),
        "endLine": location.end_line(),
        "endColumn": location.end_column(),
    })
}

/// In a message `[text](target)` is a link, so brackets are escaped where they could form one.
fn message(text: &str) -> Value {
    json!({ "text": braces(&if text.contains("](") { brackets(text) } else { text.to_owned() }) })
}

fn brackets(text: &str) -> String {
    text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]")
}

/// In a message `{0}` is a placeholder, so literal braces are doubled.
fn braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
