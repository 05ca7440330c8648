//! Large input. Recursion along its length would overflow a test's stack, and quadratic work would
//! not finish.

use super::{parse, slices, written};
use crate::syntax::Dialect::{Gnu, Swi};
use crate::syntax::Syntax;
use crate::syntax::grammar::MAX_DEPTH;
use crate::syntax::reader::read_in_stretches;

const MANY: usize = 200_000;

#[test]
fn long_terms() {
    let shapes = [
        ("", "a,", "a"),
        ("", "1+", "1"),
        ("", "a^", "a"),
        ("", "- ", "a"),
        ("[", "a,", "a]"),
        ("f(", "_,", "a)"),
    ];
    for (start, link, end) in shapes {
        let parsed = parse(&format!("{start}{}{end}.", link.repeat(MANY)), Swi);
        assert!(parsed.terms.subterms(parsed.sentences[0].term).count() > MANY, "{link}");
        assert!(written(&parsed, Swi)[0].len() > MANY);
    }
}

#[test]
fn spans_of_any_length_survive_errors_and_reading_ahead() {
    let long = |length: usize| format!("'{}'", "a".repeat(length));
    let clause = |length: usize| format!("p({}, q(X), [{}])", long(length), long(length / 2));
    let lengths = || (0..16).flat_map(|bits| (0..4).map(move |less| (4 << bits) / 2 + 1 - less));
    let lines = lengths().map(|it| format!("{}.\nbad({} a).\n", clause(it), long(it)));
    let text: String = lines.collect();
    for (stretch, threads) in [(text.len(), 1), (1, 3), (10_000, 2)] {
        let parsed = read_in_stretches(&text, Syntax::new(Swi), stretch, threads, &mut ());
        assert_eq!(parsed.sentences.len(), lengths().count());
        for (sentence, length) in parsed.sentences.iter().zip(lengths()) {
            let terms = [&[sentence.term], parsed.terms.children(sentence.term)].concat();
            let spans: Vec<_> = terms.into_iter().map(|it| parsed.terms.span(it)).collect();
            let list = format!("[{}]", long(length / 2));
            assert!(slices(&text, &spans) == [&clause(length), &long(length), "q(X)", &list]);
        }
    }
}

#[test]
fn nesting_has_a_limit_and_reading_goes_on() {
    let nested = |depth| format!("{}a{}.\n", "f(".repeat(depth), ")".repeat(depth));
    let text = [MAX_DEPTH, MAX_DEPTH + 1, MANY, 1].map(nested).concat();
    let parsed = crate::check::thread_pool(Some(1)).unwrap().install(|| parse(&text, Swi));
    assert_eq!(parsed.sentences.len(), 2);
    assert_eq!(parsed.errors.iter().map(|error| error.limit).collect::<Vec<_>>(), [true, true]);
}

#[test]
fn floods_of_errors() {
    for line in ["p('a).\n", "\\'a.\n", "/* a.\n", "p(a)\n", "{|a||b.\n", "). ", "'a).\n''"] {
        for dialect in [Swi, Gnu] {
            assert!(!parse(&line.repeat(MANY), dialect).errors.is_empty(), "{line}");
        }
    }
}
