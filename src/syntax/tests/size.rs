//! Large input. Recursion along its length would overflow a test's stack, and quadratic work would
//! not finish.

use super::{parse, written};
use crate::syntax::Dialect::{Gnu, Swi};
use crate::syntax::token::MAX_DEPTH;

const MANY: usize = 100_000;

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
fn nesting_has_a_limit_and_reading_goes_on() {
    let nested = |depth| format!("{}a{}.\n", "f(".repeat(depth), ")".repeat(depth));
    let text = [MAX_DEPTH, MAX_DEPTH + 1, MANY, 1].map(nested).concat();
    let parsed = crate::check::thread_pool(Some(1)).unwrap().install(|| parse(&text, Swi));
    assert_eq!(parsed.sentences.len(), 2);
    assert_eq!(parsed.errors.iter().map(|error| error.limit).collect::<Vec<_>>(), [true, true]);
}

#[test]
fn floods_of_errors() {
    for line in
        ["p('a).\n", "\\'a.\n", "/* a.\n", "p(a)\n", "{|a||b.\n", "). ", "'a).\n''", "p(«a /*»).\n"]
    {
        for dialect in [Swi, Gnu] {
            assert!(!parse(&line.repeat(MANY / 5), dialect).errors.is_empty(), "{line}");
        }
    }
}
