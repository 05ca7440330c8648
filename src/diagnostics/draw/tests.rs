//! Each format, on diagnostics that are built by hand so that no wording of the checker is fixed.

use super::{Format, draw};
use crate::diagnostics::{Code, Diagnostic, Fix, Label, Location, Report};
use crate::source::{Source, Span};
use serde_json::{Value, json};
use std::sync::Arc;

fn file(path: &str, text: &str) -> Arc<Source> {
    Arc::new(Source::new(path.into(), text.to_owned()))
}

/// The place of `term`, where `term` and `following` first stand together.
fn at(source: &Arc<Source>, term: &str, following: &str) -> Location {
    let start = source.text.find(&format!("{term}{following}")).unwrap();
    Location { source: source.clone(), span: Span::new(start as u32, (start + term.len()) as u32) }
}

fn finding(code: Code, message: &str, location: Location) -> Diagnostic {
    let (severity, message) = (code.severity(), message.to_owned());
    Diagnostic {
        code,
        severity,
        message,
        location,
        labels: vec![],
        notes: vec![],
        help: None,
        fix: None,
        formerly: None,
        repeats: vec![],
    }
}

fn label(message: &str, location: Location) -> Label {
    Label { message: message.to_owned(), location }
}

fn drawn(diagnostics: &[Diagnostic], format: Format, color: bool) -> String {
    let mut out = Vec::new();
    let report = Report { diagnostics: diagnostics.to_vec(), ..Report::default() };
    draw(&mut out, &report, format, color).unwrap();
    String::from_utf8(out).unwrap()
}

fn pretty(found: Diagnostic) -> String {
    drawn(&[found], Format::Pretty, false)
}

fn parsed(found: Diagnostic, format: Format) -> Value {
    serde_json::from_str(&drawn(&[found], format, false)).unwrap()
}

fn basket() -> Diagnostic {
    let text = ":- type item.\n\n\n:- pred basket_size(list(item), integer).\n\n\
                basket_size(Items, Count) :-\n    length(Count, Items).\n";
    let source = file("basket.pl", text);
    let message = "`Count` cannot be both an integer and a list";
    Diagnostic {
        labels: vec![
            label("length/2 needs a list here", at(&source, "Count", ",")),
            label("an integer here", at(&source, "Count", ")")),
            label("declared here", at(&source, "integer", "")),
        ],
        help: Some("the call fits with its arguments swapped: length(Items, Count)".into()),
        ..finding(Code::ConflictingTypes, message, at(&source, "Count", ","))
    }
}

#[test]
fn pretty_shows_labels_in_the_order_of_the_source() {
    insta::assert_snapshot!(pretty(basket()));
}

#[test]
fn pretty_shows_other_files_wide_characters_and_terms_of_many_lines() {
    let text = format!("{}go :-\tX = '漢字é', add(X, [1,\n\t2]).\n", "\n".repeat(98));
    let (source, other) =
        (file("go.pl", &text), file("<prelude>/add.types.pl", ":- pred add(a).\n"));
    let list = at(&source, "[1,\n\t2]", "");
    insta::assert_snapshot!(pretty(Diagnostic {
        labels: vec![
            label("declared here", at(&other, "a", ")")),
            label("an atom here", at(&source, "'漢字é'", "")),
            label("used here", at(&source, "X", ",")),
        ],
        notes: vec!["the candidates are\nadd(a)".into()],
        ..finding(Code::NeverSucceeds, "this call cannot succeed", list)
    }));
}

#[test]
fn pretty_points_at_the_end_of_a_file() {
    let ends = ["p(a", "p(a\n", ""].map(|text| {
        let span = Span::new(text.len() as u32, text.len() as u32);
        pretty(finding(Code::Syntax, "no full stop", Location { source: file("a.pl", text), span }))
    });
    insta::assert_snapshot!(ends.concat());
}

#[test]
fn pretty_clips_a_long_line_around_its_marks() {
    let filler = "é, ".repeat(50_000);
    let source = file("long.pl", &format!("p([{filler}first, {filler}second, {filler}0]).\n"));
    insta::assert_snapshot!(pretty(Diagnostic {
        labels: vec![label("the first", at(&source, "first", ""))],
        ..finding(Code::TypeMismatch, "they differ", at(&source, "second", ""))
    }));
}

#[test]
fn pretty_caps_a_flood_and_keeps_the_errors() {
    let warning = finding(Code::NeverSucceeds, "no", at(&file("a.pl", "p.\n"), "p", ""));
    let mut flood = vec![warning; 5000];
    flood.push(basket());
    let text = drawn(&flood, Format::Pretty, false);
    assert_eq!((text.matches("warning[").count(), text.matches("error[").count()), (99, 1));
    assert!(text.ends_with("… and 4901 more findings; `--format short` lists all\n"));
    assert_eq!(drawn(&flood, Format::Short, false).lines().count(), 5001);
}

#[test]
fn colour_changes_nothing_but_colour() {
    for format in [Format::Pretty, Format::Short] {
        let colored = drawn(&[basket()], format, true);
        let mut pieces = colored.split('\x1b');
        let first = pieces.next().unwrap().to_owned();
        let plain = pieces.fold(first, |text, piece| text + piece.split_once('m').unwrap().1);
        assert_ne!(colored, plain);
        assert_eq!(plain, drawn(&[basket()], format, false));
    }
}

#[test]
fn no_format_lets_a_control_character_through() {
    let nasty = "\x1b[2J\x07\x00\x0c\x7f\u{9b}\u{85}\u{202e}\u{2028}\r";
    let source = file(&format!("a{nasty}\n.pl"), &format!("p('{nasty}', x).\n"));
    let found = [Diagnostic {
        labels: vec![label(nasty, at(&source, nasty, ""))],
        notes: vec![nasty.into()],
        help: Some(nasty.into()),
        ..finding(Code::TypeMismatch, &format!("{nasty}\n"), at(&source, "x", ""))
    }];
    for format in [Format::Pretty, Format::Short, Format::Json, Format::Sarif, Format::Github] {
        let text = drawn(&found, format, false);
        assert!(!text.contains(|c: char| !c.is_ascii_graphic() && nasty.contains(c)), "{text:?}");
        assert!(format == Format::Pretty || text.lines().count() == 1, "{text:?}");
    }
    assert_eq!(parsed(found[0].clone(), Format::Json)["diagnostics"][0]["help"], nasty);
}

#[test]
fn short_is_one_line() {
    assert_eq!(
        drawn(&[basket()], Format::Short, false),
        "basket.pl:7:12: error[conflicting-types]: `Count` cannot be both an integer and a list\n"
    );
}

#[test]
fn json_counts_columns_in_characters() {
    let source = file("a.pl", "p('😀é', x).\n");
    let found = Diagnostic {
        labels: vec![label("l", at(&source, "p", ""))],
        notes: vec!["n".into()],
        ..finding(Code::DocMismatch, "m", at(&source, "x", ""))
    };
    let labels = json!([
        { "message": "l", "file": "a.pl", "line": 1, "column": 1, "end_line": 1, "end_column": 2 },
    ]);
    let expected = json!({
        "diagnostics": [{
            "code": "doc-mismatch", "severity": "warning", "message": "m", "file": "a.pl",
            "line": 1, "column": 9, "end_line": 1, "end_column": 10,
            "labels": labels, "notes": ["n"], "help": null,
        }],
        "summary": {
            "files": 0, "clauses": 0, "goals": 0, "typed_goals": 0, "errors": 0, "warnings": 1,
        },
    });
    assert_eq!(parsed(found, Format::Json), expected);
}

#[test]
fn github_escapes_its_properties_and_its_message() {
    let source = file("a,b:c%.pl", "p(x,\n  y).\n");
    let found = [
        finding(Code::TypeMismatch, "100%\n::error::x", at(&source, "x", "")),
        finding(Code::StrayClause, "lone", at(&source, "p(x,\n  y)", "")),
    ];
    assert_eq!(
        drawn(&found, Format::Github, false),
        "::error file=a%2Cb%3Ac%25.pl,line=1,col=3,endColumn=4,endLine=1,\
         title=poterm[type-mismatch]::a,b:c%25.pl:1:3: 100%25%0A::error::x\n\
         ::warning file=a%2Cb%3Ac%25.pl,line=1,endLine=2,title=poterm[stray-clause]::a,b:c%25.pl:1:1: lone\n"
    );
}

#[test]
fn sarif_escapes_uris_placeholders_and_links() {
    let place = at(&file("my dir/é#.pl", "p(x).\n"), "x", "");
    let fix = Fix {
        title: "Use `y`".into(),
        location: place.clone(),
        replacement: "y".into(),
        safe: false,
    };
    let found = Diagnostic {
        labels: vec![label("[a](0)", place.clone())],
        fix: Some(fix),
        ..finding(Code::UnknownPredicate, "{0} in [a]", place)
    };
    let run = &parsed(found, Format::Sarif)["runs"][0];
    let result = &run["results"][0];
    let region = json!({ "startLine": 1, "startColumn": 3, "endLine": 1, "endColumn": 4 });
    assert_eq!(
        result["locations"][0]["physicalLocation"],
        json!({ "artifactLocation": { "uri": "my%20dir/%C3%A9%23.pl" }, "region": region })
    );
    assert_eq!(result["message"]["text"], "{{0}} in \\[a\\]\n[\\[a\\](0)](1)");
    assert_eq!(result["relatedLocations"][0]["id"], 1);
    assert_eq!(result["relatedLocations"][0]["message"]["text"], r"\[a\](0)");
    assert_eq!(
        result["fixes"][0]["artifactChanges"][0]["replacements"][0]["deletedRegion"],
        region
    );
    let rule = &run["tool"]["driver"]["rules"][result["ruleIndex"].as_u64().unwrap() as usize];
    assert_eq!((&rule["id"], &result["level"]), (&json!("unknown-predicate"), &json!("warning")));
}
