#!/usr/bin/env swipl
% Corners of SWI-Prolog's syntax. The file is read, never loaded.

:- module(corners, [op(700, xfx, ~>), op(200, xfy, [::, @@])]).

integers(0, 007, 0xfF, 0o17, 0b101, 2'101, 36'zZ, 1_000_000, 1 000 000, 0xf_f, 1_
         000).
big(9223372036854775807, -9223372036854775808, 9223372036854775808, -0x1_0000000000000000,
    36'zzzzzzzzzzzzzzzzzzzz, 123456789012345678901234567890).
codes(0'a, 0''', 0'', 0' , 0'", 0'%, 0'., 0'(, 0'\n, 0'\\, 0'\', 0'\x41\, 0'\101\, 0'\e, 0'\s,
      0'\u00e9, 0'é, -0'a).
floats(1.5, -0.0, 1.0e10, 1e10, 1E-7, 1.5e+300, 5.0e-324, 0.1, 1.0Inf, -1.0Inf, 1.5NaN).
rationals(1r3, -2r4, 4r2, 0r7, 100000000000000000000r3, 2r100000000000000000000).
signs(-1, - 1, -(1), -(-1), - -1, +1, + 1, a-1, a -1, a - -1, -1^2, - 1^2, -a, 2** -1).

atoms([], '[]', [ ], {}, '{}', { }, !, ;, ',', '|', '', '.', '/*', '%', \, 'a b', 'A', '_', =..).
unicode(été, Été, _é, 日本語, ǅa, →, 😀, 'a→b').
escapes('it''s', '\'\"\`\\', '\a\b\f\n\r\t\v\e\s\0\', '\x41\\x42', '\101\\102', '\u00e9\U0001F600',
        'a\c
         b', 'two
lines').
text("", "a""b", "it's", "\n\x41\", `ab`, `a``b`, ``, "/* no comment */", "% nor this").

lists([a], [a, b|T], [a|[b|[]]], '[|]'(a, T), [[], [[]]], [-], [-|-], [a :- b|c ; d]).
compounds(f(), 'a b'(c), [](a), {}(a, b), '{}'(a), {a, b}, ;(a), -(a, b, c), f(:- a, b), f(a | b)).
variables(X, _, _X, X, _, _X, _1, X_é).

precedence :- a, b ; c -> d *-> e | f.
precedence(1 - 2 - 3, 2 ^ 3 ^ 4, a:b:c/1, - a ** b, 2 ^ - a ^ b, \+ \+ a = b, (a :- b, c), $a).
spaces(- (a), - (a, b), -(a, b), \+ (a, b), a =(b, c), a mod(b), - =(a, b), -(-(a)), - - a).
operators_as_atoms(- = a, - - -, * * *, - * -, - - * a, a = \+, (\+) = a, a- (-), [*, /], {-},
                   (a = dynamic), (dynamic - 1), (\+ ; a), (a :- :-), (= :- a), f(;, a)).
quoted_operators((a ',' b), (a '|' b), '-'(1), '\\+'(a)).
:- dynamic mod/2, (table)/1.
exported(a ~> b :: c @@ d).

:- op(200, xf, pf), op(200, yf, py), op(700, xf, both), op(700, xfx, both).
postfix(a pf, a py py, a pf + b, a both, a both b, (a both, c), a both - c, - pf, pf pf).
:- op(100, yf, []), op(100, yf, {}).
blocks(a[1], a[1, 2][], X[Y|Z], f(X){Y, Z}).
:- op(0, xfx, ~>).
removed(~>).

dicts(_{}, T{a: 1, 'B': T, 3: [x], -4: -5}, point{x: (a, b), y: a :- b}, 'a b'{k: -}).
access(D.a, D.put(a, 1).K, _{a: 1}.K, - D.a, D.1).
rule(X), X > 0 => true.
grammar, [a] --> "b", {c}, \+ d, call(e), !.
arrow-->{a};{b}.
quotation({|html(X)||<p>It's 100%. "X"</p>
|}, X).

comments(a /* one /* nested */ comment */, % to the end of the line.
         /**/ b).%
+ .
:- set_prolog_flag(double_quotes, codes).
flagged("ab").
:- set_prolog_flag(double_quotes, chars), set_prolog_flag(back_quotes, string).
flagged("aB", `ab`).
:- set_prolog_flag(double_quotes, atom).
flagged("a b").

end_of_file.
What follows isn't read.
