//! Missing operators, and files in other languages.

use super::{parse, written};
use crate::syntax::Dialect::Swi;
use crate::syntax::{Parsed, Syntax, other_language, read};

fn guessing(text: &str) -> Parsed {
    let mut syntax = Syntax::new(Swi);
    syntax.guess_operators();
    read(text, syntax, &mut ())
}

#[test]
fn a_guessed_operator_becomes_the_goal_or_the_head() {
    let cases = [
        ("p(pawn takes pawn).", "p(takes(pawn,pawn))", "takes"),
        ("p :- X in 1..3, X #= -Y + 1.", ":-(p,','(in(X,..(1,3)),#=(X,+(-(Y),1))))", "in .. #="),
        ("p :- a#=(b).", ":-(p,#=(a,b))", "#="),
        ("h(X) if\n  a(X), b.", "if(h(X),','(a(X),b))", "if"),
        ("p :- not q(X) and b.", ":-(p,not(and(q(X),b)))", "not and"),
        (":- record\n  a(x), b(y).", ":-(record(','(a(x),b(y))))", "record"),
        ("p(X) :- X = @nil, q(//a(#b)).", ":-(p(X),','(=(X,@(nil)),q(//(a(#(b))))))", "@ // #"),
        ("p(3 !).", "p(!(3))", "!"),
    ];
    for (text, term, names) in cases {
        let parsed = guessing(text);
        assert_eq!((written(&parsed, Swi), &parsed.errors), (vec![term.into()], &vec![]));
        let guessed: Vec<_> = parsed.guesses.iter().map(|it| &text[it.span.range()]).collect();
        assert_eq!(guessed.join(" "), names);

        let unguessed = parse(text, Swi);
        assert_eq!(unguessed.errors[0].missing_operator, Some(parsed.guesses[0].name));
        assert!(unguessed.guesses.is_empty() && unguessed.var_names.is_empty());
    }
}

#[test]
fn slips_are_not_guessed_away() {
    let slips = [
        "p :-\n  q\n  r(a).",
        "p :-\n  nl\n  nl\n  nl.",
        "p :- q(a) r(b).",
        "p(a)\np(b).",
        "p :- a\nq :- b.",
        "p(X Y).",
        "p(a #= b.",
        "p(X) :- F(X).",
        "p :- write(“a”).",
        "p(X) :- X = +.\nq.",
    ];
    for text in slips {
        let parsed = guessing(text);
        assert!(matches!(&parsed.errors[..], [it] if it.missing_operator.is_none()), "{text}");
        assert_eq!(parsed.guesses, []);
    }
}

#[test]
fn other_languages() {
    let language = |text: &str| other_language(text, &parse(text, Swi)).map(|it| it.name.text());
    let asp = [
        "p.\n#show p/0.",
        "1 { q(X) : d(X) } 1.",
        "p :- not q.\nq :- not p.",
        ":- v(U), not reached(U).",
        "p(X) :- X .>. 0.",
    ];
    for text in asp {
        assert_eq!(language(text), Some("ASP"), "{text}");
    }
    assert_eq!(language(":- module(_, _, [fsyntax]).\nf(X) := ~g(X)."), Some("Ciao Prolog"));
    assert_eq!(language("use strict;\nmy $a = 1;\n"), Some("Perl"));
    assert_eq!(language("0.5::heads."), Some("ProbLog"));
    let prolog = [
        "safe(X) :- not risky(X).\nrisky(X) :- not kept(X).",
        "p(X) :- X in 1..3.",
        "#define(a, 1).",
        ":- module(_, []).",
    ];
    for text in prolog {
        assert_eq!(language(text), None, "{text}");
    }
}
