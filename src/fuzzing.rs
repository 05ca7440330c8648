//! What the targets in `fuzz/` run. Each function takes any bytes, and asserts what must hold of
//! the outcome.

use crate::source::{Span, decode};
use crate::syntax::{self, Dialect, Parsed, Syntax};

/// Decodes and reads a file in each dialect, and each of its lines as a PlDoc mode line.
pub fn reader(bytes: &[u8]) {
    let text = decode(bytes.to_vec());
    assert!(!text.contains('\r'));
    for dialect in [Dialect::Swi, Dialect::Iso, Dialect::Gnu] {
        let read = |text: &str| syntax::read(text, Syntax::new(dialect), &mut |_, _, _| {});
        let parsed = read(&text);
        check_spans(&text, &parsed);
        for sentence in &parsed.sentences {
            let written = syntax::write_canonical(&parsed, sentence, dialect);
            let again = read(&written);
            match &again.sentences[..] {
                [same] => assert_eq!(syntax::write_canonical(&again, same, dialect), written),
                // A long chain of operators is deep in functional notation.
                _ => assert!(matches!(&again.errors[..], [error] if error.limit), "{written}"),
            }
        }
        let directives = syntax::read_directives(&text, Syntax::new(dialect));
        assert!(!parsed.errors.is_empty() || directives.syntax == parsed.syntax);
    }
    let lines = text.split('\n').scan(0, |start, line| {
        let span = Span::new(*start, *start + line.len() as u32);
        *start = span.end + 1;
        Some(span)
    });
    let modes =
        syntax::read_terms(&text, &lines.collect::<Vec<_>>(), &Syntax::new(Dialect::Swi), true);
    check_spans(&text, &modes);
}

fn check_spans(text: &str, parsed: &Parsed) {
    let terms = &parsed.terms;
    let is_text = |span: Span| text.get(span.range()).is_some();
    for sentence in &parsed.sentences {
        assert!(is_text(sentence.span) && sentence.span.contains(terms.span(sentence.term)));
        for term in terms.subterms(sentence.term) {
            let span = terms.span(term);
            assert!(is_text(span));
            assert!(
                terms
                    .children(term)
                    .iter()
                    .all(|&child| child < term && span.contains(terms.span(child)))
            );
            assert!(terms.var(term).is_none_or(|var| (var as usize) < sentence.vars.len()));
        }
    }
    for error in &parsed.errors {
        assert!(is_text(error.span) && is_text(error.clause) && error.clause.contains(error.span));
        assert!(!error.message.contains(char::is_control), "{:?}", error.message);
    }
    assert!(parsed.docs.iter().chain(&parsed.ignores).all(|&span| is_text(span)));
}
