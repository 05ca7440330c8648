//! The report as a SARIF 2.1.0 log.

use super::{uri, write_json};
use crate::diagnostics::{Code, Diagnostic, Location, Report, explain};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};
use std::io::{self, Write};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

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
    to.collect_seq(diagnostics.iter().map(result))
}

fn result(found: &Diagnostic) -> Value {
    let lines: Vec<_> = std::iter::once(found.message.clone()).chain(found.remarks()).collect();
    let related = found.labels.iter().enumerate().map(|(id, label)| {
        let place = physical(&label.location);
        json!({ "id": id, "physicalLocation": place, "message": message(&label.message) })
    });
    let mut result = json!({
        "ruleId": found.code.name(),
        "ruleIndex": Code::ALL.iter().position(|&code| code == found.code),
        "level": found.severity.name(),
        "message": message(&lines.join("\n")),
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
    let mut text = braces(text);
    if text.contains("](") {
        text = text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]");
    }
    json!({ "text": text })
}

/// In a message `{0}` is a placeholder, so literal braces are doubled.
fn braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
