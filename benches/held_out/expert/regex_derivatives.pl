% Compiles regular expression syntax and matches it by Brzozowski derivatives.

regex(R) --> branch(A), ( "|" -> regex(B), { alt(A, B, R) } ; { R = A } ).

branch(R) --> piece(A), !, branch(B), { cat(A, B, R) }.
branch(eps) --> [].

piece(R) --> primary(A), suffix(A, R).

suffix(A, star(A)) --> "*", !.
suffix(A, cat(A, star(A))) --> "+", !.
suffix(A, R) --> "?", !, { alt(eps, A, R) }.
suffix(A, A) --> [].

primary(R) --> "(", !, regex(R), ")".
primary(range(Lo, Hi)) --> "[", !, [Lo], "-", [Hi], "]".
primary(range(0, 0x10ffff)) --> ".", !.
primary(range(C, C)) --> [C], { \+ memberchk(C, `|)*+?`) }.

cat(none, _, R) => R = none.
cat(_, none, R) => R = none.
cat(eps, B, R)  => R = B.
cat(A, eps, R)  => R = A.
cat(A, B, R)    => R = cat(A, B).

alt(none, B, R) => R = B.
alt(A, none, R) => R = A.
alt(A, B, R) =>
    compare(Order, A, B),
    ordered_alt(Order, A, B, R).

ordered_alt(=, A, _, A).
ordered_alt(<, A, B, alt(A, B)).
ordered_alt(>, A, B, alt(B, A)).

nullable(eps).
nullable(star(_)).
nullable(cat(A, B)) :- nullable(A), nullable(B).
nullable(alt(A, B)) :- ( nullable(A) -> true ; nullable(B) ).

derive(_, none, D) => D = none.
derive(_, eps, D) => D = none.
derive(C, range(Lo, Hi), D), between(Lo, Hi, C) => D = eps.
derive(_, range(_, _), D) => D = none.
derive(C, star(A), D) =>
    derive(C, A, DA),
    cat(DA, star(A), D).
derive(C, alt(A, B), D) =>
    maplist(derive(C), [A, B], [DA, DB]),
    alt(DA, DB, D).
derive(C, cat(A, B), D) =>
    derive(C, A, DA),
    cat(DA, B, Left),
    (   nullable(A)
    ->  derive(C, B, DB),
        alt(Left, DB, D)
    ;   D = Left
    ).

matches(Regex, Text) :-
    string_codes(Text, Codes),
    foldl(derive, Codes, Regex, Rest),
    nullable(Rest).

trial(Pattern-Texts) :-
    string_codes(Pattern, Codes),
    (   phrase(regex(Regex), Codes)
    ->  partition(matches(Regex), Texts, Yes, No),
        format("~s accepts ~q, rejects ~q~n", [Pattern, Yes, No])
    ;   format("~s is malformed~n", [Pattern])
    ).

main :-
    maplist(trial, [ "(a|b)*abb"-["abb", "babb", "abab"],
                     "-?[0-9]+"-["42", "-7", "", "4x"],
                     "c.t(s|)"-["cat", "cuts", "coat"],
                     "(ab"-[]
                   ]).
