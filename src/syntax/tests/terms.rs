//! What each form of text reads as, by dialect.

use super::{parse, reads, refuses};
use crate::syntax::Dialect::{Gnu, Iso, Scryer, Swi};
use crate::syntax::{Atom, Term, TextKind, atom, write_atom};

#[test]
fn numbers() {
    for dialect in [Swi, Iso, Gnu] {
        reads(
            dialect,
            &[
                ("[0xfF, 0o17, 0b101, 007, 36'zz]", "[255,15,5,7,1295]"),
                (
                    r"[0'a, 0''', 0' , 0'\n, 0'\x41\, 0'\101\, 0'%, 0'., -0'a]",
                    "[97,39,32,10,65,65,37,46,-97]",
                ),
                ("[1.5, 1.0e10, 2.5E-3, 1.0e+30, -0.0]", "[1.5,10000000000.0,0.0025,1.0e30,-0.0]"),
                (
                    "[-1, -(1), -(-1), a-1, a - -1, -1^2, +1]",
                    "[-1,-(1),-(-1),-(a,1),-(a,-1),^(-1,2),+(1)]",
                ),
            ],
        );
        refuses(dialect, &["0x", "0b102", "1.0e", "1.0e400", r"0'\z", "0'ab"]);
    }
    reads(
        Swi,
        &[
            ("[1_000_000, 1 000, 1_\n 000, 0xf_f, ١٢]", "[1000000,1000,1000,255,12]"),
            ("[1e3, 1.0Inf, -1.0Inf, 1.5NaN]", "[1000.0,1.0Inf,-1.0Inf,1.5NaN]"),
            ("[1r3, -2r4, 4r2, 0r5]", "[1r3,-1r2,2,0]"),
            (r"[0'', 0'\e, 0'\s, 0'\u00e9, 0'é]", "[39,27,32,233,233]"),
            ("- 1", "-(1)"),
        ],
    );
    reads(Iso, &[("- 1", "-1")]);
    refuses(Swi, &["1r0", "1.000_5"]);
    refuses(Iso, &["1_000", "1e3", "1r3", "1.0Inf", r"0'\e"]);
}

#[test]
fn integers_are_big_only_past_64_bits() {
    let parsed =
        parse("f(-9223372036854775808, 9_223372036854775808, -0x1_0000000000000000).", Swi);
    let args = parsed.terms.children(parsed.sentences[0].term);
    let values: Vec<_> = args.iter().map(|&arg| parsed.terms.get(arg)).collect();
    let big = ["9223372036854775808", "-0x10000000000000000"].map(Term::BigInteger);
    assert_eq!(values, [Term::Integer(i64::MIN), big[0], big[1]]);
}

#[test]
fn escapes() {
    for dialect in [Swi, Iso] {
        reads(
            dialect,
            &[
                (r#"'it''s \'\"\`\\'"#, r#"'it\'s \'"`\\'"#),
                (r"'\a\b\f\n\r\t\v\0\'", r"'\x7\\x8\\xc\\n\xd\\t\xb\\x0\'"),
                ("'\\x61\\\\142\\\\\nc'", "abc"),
            ],
        );
        refuses(dialect, &[r"'\d'", r"'\x110000\'", r"'\xd800\'", r"'\x\'"]);
    }
    reads(
        Swi,
        &[
            (r"'\e\s\u00e9\U0001F600\x41\101'", r"'\x1b\ é😀A101'"),
            ("'a\\c\n\n  b\\\n  c'", "abc"),
            ("'two\nlines'", r"'two\nlines'"),
        ],
    );
    refuses(Swi, &[r"'\u00e'", r"'\u+0e9'"]);
    refuses(Iso, &[r"'\x41'", r"'\s'", r"'\u00e9'"]);
}

#[test]
fn flags_change_the_clauses_after_them() {
    reads(
        Swi,
        &[
            (r#"f("a""b", `ab`)"#, r#"f("a\"b",[97,98])"#),
            (r#":- set_prolog_flag(double_quotes, codes). "ab""#, "[97,98]"),
            (r#":- true, set_prolog_flag(double_quotes, chars). "aB""#, "[a,'B']"),
            (r#"?- set_prolog_flag(double_quotes, atom). "a b""#, "'a b'"),
            (r#":- set_prolog_flag(double_quotes, nonsense). "a""#, r#""a""#),
            (":- set_prolog_flag(back_quotes, string). `a`", r#""a""#),
            (":- set_prolog_flag(back_quotes, symbol_char). +`", "'+`'"),
            (r":- set_prolog_flag(character_escapes, false). 'c:\new\'", r"'c:\\new\\'"),
            (":- set_prolog_flag(var_prefix, true). F(A, _b)", "'F'('A',_b)"),
            (":- set_prolog_flag(allow_variable_name_as_functor, true). F(A)", "'F'(A)"),
            (":- set_prolog_flag(rational_syntax, natural). 2/6", "1r3"),
        ],
    );
    reads(
        Gnu,
        &[
            (r#"f("ab", `a\b`)"#, r"f([97,98],'a\\b')"),
            (r":- set_prolog_flag(strict_iso, off). '\s'", "' '"),
        ],
    );
    let parsed = parse(r#""ab"."#, Iso);
    assert_eq!(parsed.terms.get(parsed.sentences[0].term), Term::Text(TextKind::Codes, "ab"));
}

#[test]
fn names() {
    reads(
        Swi,
        &[
            ("f(été, Été, 日本語, e\u{301}, →=, ²)", "f(été,Été,日本語,e\u{301},'→=','²')"),
            (
                "f(a_name_of_16_chr, a_name_of_16_chr_and_more)",
                "f(a_name_of_16_chr,a_name_of_16_chr_and_more)",
            ),
            (
                "f([], '[]', [ ], {}, '{}', !, ;, '', '.', '/*')",
                "f([],'[]',[],{},{},!,;,'','.','/*')",
            ),
            ("f([](a), {}(a), {a}, '[|]'(a, b))", "f([](a),{}(a),{}(a),[a|b])"),
        ],
    );
    reads(Gnu, &[("f('[]', '.'(a, '[]'), é)", "f([],[a],'é')")]);
    assert_eq!([atom::NIL, atom::COMMA, Atom::new("a b")].map(write_atom), ["[]", "','", "'a b'"]);
}

#[test]
fn precedence() {
    for dialect in [Swi, Iso, Gnu] {
        reads(
            dialect,
            &[
                ("a :- b, c ; d -> e", ":-(a,;(','(b,c),->(d,e)))"),
                ("1 - 2 - 3 * 4 ^ 5 ^ 6", "-(-(1,2),*(3,^(4,^(5,6))))"),
                (r"\+ \+ a = - b, c", r"','(\+(\+(=(a,-(b)))),c)"),
                ("f(-(a, b), - (a, b), a =(b, c))", "f(-(a,b),-(','(a,b)),=(a,','(b,c)))"),
                ("(a | b, c)", "'|'(a,','(b,c))"),
                ("[a, b | c]", "[a,b|c]"),
            ],
        );
        refuses(
            dialect,
            &["a = b = c", r"a = \+ b", "2 ** 3 ** 4", ":- :- a", "a b", "[a|b|c]", "[a,]", "()"],
        );
    }
    reads(Swi, &[("f(a :- b, c | d, [e ; f])", "f(:-(a,b),'|'(c,d),[;(e,f)])")]);
    refuses(Iso, &["f(a :- b)", "[a ; b]", "f(a | b)", ":- dynamic a/1"]);
    reads(
        Gnu,
        &[(r"X #= 1 #\/ B", r"#\/(#=(X,1),B)"), (":- foreign(p(?a))", ":-(foreign(p(?(a))))")],
    );
}

#[test]
fn operators_as_atoms() {
    reads(
        Swi,
        &[
            ("f(-, :-, [- | *], {+}, (;))", "f(-,:-,[-|*],{}(+),;)"),
            ("- = a", "=(-,a)"),
            ("- - -", "-(-(-))"),
            ("- ;{a}", ";(-,{}(a))"),
            ("a '-'(b)", "-(a,b)"),
            (":- ; * =", ":-(*(;,=))"),
            ("* * *", "*(*,*)"),
            ("- - * a", "*(-(-),a)"),
            ("- =(a, b)", "-(=(a,b))"),
            ("X = dynamic, a", "','(=(X,dynamic),a)"),
            ("dynamic - 1", "dynamic(-(1))"),
            ("[table/1]", "[/(table,1)]"),
            (":- dynamic mod/2", ":-(dynamic(/(mod,2)))"),
            ("a ',' b '|' c", "'|'(','(a,b),c)"),
        ],
    );
    refuses(Swi, &["a '=' b", "'-' a", "f(|)", "f(,)", "; a", "f(a = , b)"]);
    reads(Iso, &[("a '=' '-' b", "=(a,-(b))")]);
}

#[test]
fn arguments_and_elements() {
    for dialect in [Swi, Iso] {
        reads(
            dialect,
            &[
                ("f(-, a, :-)", "f(-,a,:-)"),
                ("f(a, b - c, d, g(e), h)", "f(a,-(b,c),d,g(e),h)"),
                ("f(a, [b, c, d|e], [g, h])", "f(a,[b,c,d|e],[g,h])"),
            ],
        );
        refuses(dialect, &["f(a,)", "f(a,,b)", "f(a b)", "[a, b,]", "[a|b, c]"]);
    }
}

#[test]
fn unicode_of_version_10() {
    reads(
        Swi,
        &[
            ("f(X¹, X₂, a², X¹)", "f(X¹,X₂,'a²',X¹)"),
            ("f(⟨a, b⟩, ⟦ ⟧, ⟨⟩(a))", "f('⟨⟩'(','(a,b)),'⟦⟧','⟨⟩'(a))"),
            (r"f(«it's. 100%\n», x)", r#"f('«»'("it's. 100%\n"),x)"#),
            (":- op(700, xfx, ≤). a≤-b", "'≤'(a,-(b))"),
            // What version 9 reads keeps its meaning.
            (":- op(200, xf, ²), op(200, fy, «). « X²", "'«'('²'(X))"),
            ("a ==> b, c", "==>(a,','(b,c))"),
        ],
    );
    refuses(Swi, &["⟨a", "«a", "a⟩ b"]);
    refuses(Iso, &["X¹", "⟨a⟩"]);
}

#[test]
fn a_quote_after_an_integer_may_start_an_atom() {
    for dialect in [Iso, Gnu, Scryer] {
        reads(
            dialect,
            &[
                ("0'\\\n+'1", "+(0,1)"),
                ("0'\\\n+'/*'. %*/1", "+(0,1)"),
                (":- op(100, xfx, '1 '). 2'1 'y", "'1 '(2,y)"),
                ("[16'mod'2, 36'mod'2, 1'+'1]", "[mod(16,2),mod(36,2),+(1,1)]"),
            ],
        );
        refuses(dialect, &["0'\\\na", "0'mod'1"]);
    }
}

#[test]
fn scryer() {
    reads(
        Scryer,
        &[
            (r#"f("ab", 1_000, 1 rdiv 2, a→b, X′)"#, "f([a,b],1000,rdiv(1,2),'a→b',X′)"),
            (r#":- set_prolog_flag(double_quotes, codes). "a""#, "[97]"),
        ],
    );
    refuses(Scryer, &[":- dynamic a/1", "1 000", "f(a :- b)", r"'\e'", "a => b", "f()"]);
    assert!(!parse("16'ff.", Scryer).errors.is_empty());
}

#[test]
fn operators_of_the_program() {
    reads(
        Swi,
        &[
            (":- op(200, yf, [p, user:q]), op(700, xfx, m:r). a p q r b", "r(q(p(a)),b)"),
            (":- module(m, [f/1, op(700, xfx, ~>)]). a ~> b", "~>(a,b)"),
            (
                ":- op(300, xf, o), op(300, xfx, o). [a o, a o b, a o = b]",
                "[o(a),o(a,b),=(o(a),b)]",
            ),
            (":- op(100, yf, []), op(100, yf, {}). a[1][] {b}", "{}({}(b),[]([]([1],a)))"),
            (":- op(0, xfy, ','), op(1201, xfx, =). a = b, c", "','(=(a,b),c)"),
        ],
    );
    refuses(
        Swi,
        &[":- op(0, xfx, =). a = b", ":- op(200, xf, p). a p p", ":- op(200, xf, [p, _]). a p"],
    );
}

#[test]
fn extensions_of_swi() {
    reads(
        Swi,
        &[
            ("f(), g( )", "','(f(),g())"),
            ("f(X), X > 0 => $g", "=>(','(f(X),>(X,0)),$(g))"),
            (
                "f(_{}, T{a: 1, 'B': -1, -2: x}, 'a b'{k: v})",
                "f(_{},T{a : 1,'B' : -1,-2 : x},'a b'{k : v})",
            ),
            ("X = D.put(a, 1).K", "=(X,'.'('.'(D,put(a,1)),K))"),
            (r"a -->{b}, \+{c}", r"-->(a,','({}(b),\+({}(c))))"),
            ("f({|html(X)||<a> it's. 100% |})", "f({|html(X)||<a> it's. 100% |})"),
            ("/* a /* b */ c */ d", "d"),
        ],
    );
    refuses(Swi, &["_{a: 1, a: 2}", "_{K: 1}", "_{a = 1}", "_{1.5: a}", "X(a)"]);
    reads(Iso, &[("/* a /* b */ d", "d")]);
    refuses(Iso, &["f()", "_{a: 1}", "X.a", "a => b"]);
}

#[test]
fn declarations() {
    reads(
        Swi,
        &[
            (":- type t ---> a ; (b, c) ; (x -> y)", ":-(type(--->(t,;(a,;(','(b,c),->(x,y))))))"),
            (
                ":- type order ---> table ; dynamic ; pred",
                ":-(type(--->(order,;(table,;(dynamic,pred)))))",
            ),
            (":- type mod ---> a", ":-(type(--->(mod,a)))"),
            (":- pred +a ** -b", ":-(pred(+(**(a,-(b)))))"),
        ],
    );
    for dialect in [Swi, Iso, Gnu] {
        reads(
            dialect,
            &[
                (":- pred T = T", ":-(pred(=(T,T)))"),
                (":- pred +a is +b", ":-(pred(is(+(a),+(b))))"),
                (":- pred p(?a>>b, a | b, -_)", ":-(pred(p(>>(?(a),b),'|'(a,b),-(_))))"),
                (":- pred p(T)// ", ":-(pred(//(p(T))))"),
                (":- pred p// is det, q//", ":-(pred(','(is(//(p),det),//(q))))"),
                (":- type o == oneof([<, =, >])", ":-(type(==(o,oneof([<,=,>]))))"),
                (":- vars X:a, Y:list(T)", ":-(vars(','(:(X,a),:(Y,list(T)))))"),
                (":- func * -> op", ":-(func(->(*,op)))"),
                (":- order(x, y)", ":-(order(x,y))"),
                ("type - pred", "-(type,pred)"),
            ],
        );
        refuses(dialect, &["type a", "a ---> b", ":- foo(?a)", ":- true, pred a"]);
    }
}
