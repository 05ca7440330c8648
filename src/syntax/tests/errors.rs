//! What is said of a bad clause, and what is read after it.

use super::{parse, written};
use crate::syntax::Atom;
use crate::syntax::Dialect::{self, Gnu, Swi};

/// `text` has one error, which points at `culprit`; the clause after it is read.
#[track_caller]
fn reports_in(dialect: Dialect, text: &str, culprit: &str, message: &str) {
    let text = format!("before.\n{text}\nafter('x', \"\").\n");
    let parsed = parse(&text, dialect);
    let errors: Vec<_> =
        parsed.errors.iter().map(|error| (&text[error.span.range()], &*error.message)).collect();
    assert_eq!(errors, [(culprit, message)]);
    let names = written(&parsed, dialect);
    assert!(
        matches!(&names[..], [before, after] if before == "before" && after.starts_with("after(x")),
        "{names:?}"
    );
}

#[track_caller]
fn reports(text: &str, culprit: &str, message: &str) {
    reports_in(Swi, text, culprit, message);
}

#[test]
fn brackets() {
    reports("p :- [q(a).", "[", "this `[` is not closed: expected `]` before the clause ends");
    reports("p :- q([a).", ")", "expected `]` to close the `[`, found `)`");
    reports("p :- q(a)).", ")", "this `)` has no bracket to close");
    reports("p([a|b, c]).", ",", "expected `]` after the tail of the list, found `,`");
    reports("p :- q (a).", "(", "no space may stand between a name and its `(`");
    reports("p(F) :- F(a).", "F", "`F` is a variable, so it cannot take arguments");
}

#[test]
fn missing_punctuation() {
    reports("p :- q(a)", ")", "expected a full stop after `)`");
    reports("p :-\n  q\n  r(a).", "q", "a comma is probably missing after `q`");
    reports("p(a B).", "B", "expected a comma, an operator or a closing bracket, found `B`");
    reports("p :- q r.", "r", "expected a comma, an operator or a full stop, found `r`");
    reports("p :- q, .", ".", "expected a term, found the end of the clause");
    assert_eq!(parse("p :- q\n", Swi).errors[0].message, "expected a full stop after `q`");
}

#[test]
fn a_full_stop_that_joins_a_symbol() {
    for text in [":- pred p(a)//.\nq.", "p(X) :- X = +.\nq."] {
        assert!(parse(text, Swi).errors[0].message.ends_with("put a space before the full stop"));
    }
}

#[test]
fn operators() {
    let undefined = "is not an operator here; an `op/3` directive or an import may be missing";
    reports("p(X) :- X #= 1.", "#=", &format!("`#=` {undefined}"));
    reports(":- record\n  point(x).", "record", &format!("`record` {undefined}"));
    reports("#define(a, 1).", "#", &format!("`#` {undefined}"));
    reports(
        "p :- not q(a).",
        "not",
        r"`not` is not an operator here; negation is written `\+ Goal`",
    );
    reports("p :- 1 < X =< 3.", "=<", "the priorities of `<` and `=<` clash; add parentheses");
    reports_in(Gnu, "p(a ; b).", "a ; b", "an argument built with `;` needs parentheses round it");
}

#[test]
fn an_open_quote_costs_one_clause() {
    let message = "the quote that opens here is not closed";
    for dialect in [Swi, Gnu] {
        reports_in(dialect, "p :- write('a).", "'", message);
        reports_in(dialect, "p :- write('a).  % a remark", "'", message);
        reports_in(dialect, "p :-\n  write(\"a),\n  nl.", "\"", message);
        reports_in(dialect, "p(`a).", "`", message);
    }
    reports("p('two\nlines', ).", ")", "expected a term, found `)`");
}

#[test]
fn typographic_quotes_are_the_cause_of_what_they_break() {
    let single = |quote| format!("`{quote}` is a typographic quote; write the plain `'`");
    for dialect in [Swi, Gnu, Dialect::Scryer] {
        reports_in(dialect, "p :- write(‘a b’).", "‘", &single("‘"));
        reports_in(dialect, "p :- write('a’).", "’", &single("’"));
        let double = "`“` is a typographic quote; write the plain `\"`";
        reports_in(dialect, "p :-\n  write(“Stop. It's 100% done”),\n  nl.", "“", double);
    }
    reports("p(\u{91}a\u{92}).", "\u{91}", &single(r"\x91\"));
    reports("p('‘a’', ).", ")", "expected a term, found `)`");
}

#[test]
fn a_slip_in_the_unicode_of_version_10_is_reported_as_such() {
    reports("p(X¹, ).", ")", "expected a term, found `)`");
    reports("p(⟨a, b⟧).", "⟧", "expected `⟩` to close the `⟨`, found `⟧`");
}

#[test]
fn characters() {
    reports(r"p('c:\dos').", r"\d", r"unknown escape `\d`; a backslash is written `\\`");
    reports("p(\x1b).", "\x1b", "the character U+001B may stand only in quotes or a comment");
    let found = r"expected a comma, an operator or a full stop, found `'\x1b\[0m'`";
    reports("p '\x1b[0m'.", "'\x1b[0m'", found);
}

#[test]
fn an_open_comment_takes_the_rest_of_the_file() {
    let parsed = parse("p. /* q. /* r. */ s.", Swi);
    assert_eq!(written(&parsed, Swi), ["p"]);
    assert!(matches!(&parsed.errors[..], [error] if error.message.contains("comments nest")));
}

#[test]
fn an_error_names_its_clause_and_leaves_no_variables() {
    let text = "'p q'(X, Y) :- a b.\n:- a b.\nr(Z).";
    let parsed = parse(text, Swi);
    let errors: Vec<_> =
        parsed.errors.iter().map(|error| (&text[error.clause.range()], error.head)).collect();
    assert_eq!(errors, [("'p q'(X, Y) :- a b.", Some(Atom::new("p q"))), (":- a b.", None)]);
    assert_eq!(parsed.var_names, [Atom::new("Z")]);
}
