//! Whole files: spans, variables, comments, directives, and the other ways into the reader.

use super::{parse, slices, written};
use crate::source::Span;
use crate::syntax::Dialect::Swi;
use crate::syntax::{
    Atom, Fixity, Listener, Operator, Parsed, Syntax, TermId, Terms, read, read_terms,
};

#[test]
fn every_subterm_has_its_span() {
    let text = " p(- 1, -1) :- (a + b) * (c), [d, e]. ";
    let parsed = parse(text, Swi);
    let sentence = &parsed.sentences[0];
    assert_eq!(&text[sentence.span.range()], text.trim());
    let spans: Vec<_> =
        parsed.terms.subterms(sentence.term).map(|term| parsed.terms.span(term)).collect();
    let expected =
        "p(- 1, -1)/- 1/1/-1/(a + b) * (c), [d, e]/(a + b) * (c)/a + b/a/b/c/[d, e]/d/e]/e/]";
    assert_eq!(slices(text, &spans[1..]).join("/"), expected);
}

#[test]
fn variables_are_numbered_by_clause() {
    let many: Vec<_> = (0..1000).map(|n| format!("V{n}")).collect();
    let text = format!("p(Y, _, X, Y, _). q({0}, {0}). r(X, Y, X).", many.join(","));
    let parsed = parse(&text, Swi);
    let numbers = |index: usize| -> Vec<_> {
        let args = parsed.terms.children(parsed.sentences[index].term);
        args.iter().filter_map(|&arg| parsed.terms.var(arg)).collect()
    };
    assert_eq!(numbers(0), [0, 1, 2, 0, 3]);
    assert_eq!(numbers(1), (0..1000).chain(0..1000).collect::<Vec<_>>());
    assert_eq!(numbers(2), [0, 1, 0]);
    assert_eq!(parsed.var_names[..4], ["Y", "_", "X", "_"].map(Atom::new));
}

#[test]
fn a_file_runs_from_after_the_hash_bang_to_end_of_file() {
    let parsed = parse("#!/usr/bin/env swipl\na.%\nb.\tend_of_file.\nit's no Prolog", Swi);
    assert_eq!((written(&parsed, Swi).join(" "), parsed.errors), ("a b".into(), vec![]));
}

#[test]
fn comments_that_mean_something() {
    let text = "% plain\n%! a\n%  more\n\n%% b\np. %! trailing\n/** c */ /**/ /* d */\n\
                % poterm: 1\nq('poterm:', /* poterm: 2 */\n%! inside\nx). % poterm: 3";
    let parsed = parse(text, Swi);
    assert_eq!(slices(text, &parsed.docs), ["%! a\n%  more", "%% b", "/** c */"]);
    assert_eq!(slices(text, &parsed.ignores), ["% poterm: 1", "/* poterm: 2 */", "% poterm: 3"]);
}

fn arrow() -> Operator {
    Operator { priority: 700, fixity: Fixity::Xfx, name: Atom::new("~>") }
}

/// Takes `:- import` to give an operator, and notes the goals that it is told of.
#[derive(Default)]
struct Importer(Vec<(TermId, Span)>);

impl Listener for Importer {
    fn directive(&mut self, terms: &Terms, goal: TermId, syntax: &mut Syntax) {
        self.0.push((goal, terms.span(goal)));
        if terms.atom(goal) == Some(Atom::new("import")) {
            syntax.define(arrow());
        }
    }
}

#[test]
fn the_caller_adds_imported_operators() {
    let mut importer = Importer::default();
    let parsed = read("a ~> b. :- import. c ~> d.", Syntax::new(Swi), &mut importer);
    let told: Vec<_> = importer.0.iter().map(|it| parsed.terms.atom(it.0)).collect();
    assert_eq!(told, [Some(Atom::new("import"))]);
    assert_eq!(written(&parsed, Swi), [":-(import)", "~>(c,d)"]);
    assert!(parsed.syntax != Syntax::new(Swi) && parsed.syntax.same_flags(&Syntax::new(Swi)));
}

/// Reads the parts of `text` between `#`s.
fn terms(text: &str, doc: bool) -> Parsed {
    let mut start = 0;
    let spans = text.split('#').map(|part| {
        let span = Span::new(start, start + part.len() as u32);
        start = span.end + 1;
        span
    });
    read_terms(text, &spans.collect::<Vec<_>>(), &Syntax::new(Swi), doc)
}

#[test]
fn terms_without_full_stops() {
    let parsed = terms("A =< list(?B), B =< a#f(#a. b# c. #", false);
    assert_eq!(written(&parsed, Swi), ["','(=<(A,list(?(B))),=<(B,a))", "c"]);
    assert_eq!(parsed.sentences[1].span, Span::new(30, 34));
    assert_eq!(parsed.errors.len(), 3);
}

#[test]
fn mode_lines() {
    let parsed =
        terms("%! p(+A:list(x), :G,\n%!   @B,\n%  --C...) is det. % why#q(!D)// is semidet", true);
    let expected = ["is(p(+(:(A,list(x))),:(G),@(B),...(--(C))),det)", "is(//(q(!(D))),semidet)"];
    assert_eq!(written(&parsed, Swi), expected);
}

#[test]
fn tokens_of_a_half_typed_text() {
    let text = "p('a\nb'). % c\nq(\"d, \nX";
    let found = crate::syntax::tokens(text, &Syntax::new(Swi));
    let spans: Vec<_> = found.iter().map(|token| token.span).collect();
    assert_eq!(slices(text, &spans), ["p", "(", "'a\nb'", ")", ".", "% c", "q", "(", "\"d, ", "X"]);
}
