//! Tests of the reader. A term is compared by its canonical text.

mod errors;
mod files;
mod guesses;
mod size;
mod terms;

use super::{Dialect, Parsed, Syntax, read, write_canonical};
use crate::source::Span;

fn parse(text: &str, dialect: Dialect) -> Parsed {
    read(text, Syntax::new(dialect), &mut ())
}

/// Each sentence, without its full stop.
fn written(parsed: &Parsed, dialect: Dialect) -> Vec<String> {
    let texts = parsed.sentences.iter().map(|sentence| write_canonical(parsed, sentence, dialect));
    texts.map(|text| text[..text.len() - 1].trim_end().to_owned()).collect()
}

fn slices<'a>(text: &'a str, spans: &[Span]) -> Vec<&'a str> {
    spans.iter().map(|span| &text[span.range()]).collect()
}

/// The last term of each text reads as stated.
#[track_caller]
fn reads(dialect: Dialect, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let parsed = parse(&format!("{text} ."), dialect);
        assert_eq!(parsed.errors, [], "{text}");
        assert_eq!(written(&parsed, dialect).last().unwrap(), expected, "{text}");
    }
}

#[track_caller]
fn refuses(dialect: Dialect, texts: &[&str]) {
    for text in texts {
        assert_eq!(parse(&format!("{text} ."), dialect).errors.len(), 1, "{text}");
    }
}
