% Regular expressions by derivatives, in rules with single sided unification.

:- use_module(library(ordsets)).

nullable(empty) => fail.
nullable(epsilon) => true.
nullable(char(_)) => fail.
nullable(star(_)) => true.
nullable(seq(A, B)) => nullable(A), nullable(B).
nullable(alt(A, B)) => ( nullable(A) -> true ; nullable(B) ).

seq(empty, _, R) => R = empty.
seq(_, empty, R) => R = empty.
seq(epsilon, B, R) => R = B.
seq(A, B, R) => R = seq(A, B).

alt(empty, B, R) => R = B.
alt(A, empty, R) => R = A.
alt(A, B, R), A == B => R = A.
alt(A, B, R) => R = alt(A, B).

derive(C, char(D), R), C == D => R = epsilon.
derive(_, char(_), R) => R = empty.
derive(_, empty, R) => R = empty.
derive(_, epsilon, R) => R = empty.
derive(C, star(A), R) =>
    derive(C, A, DA),
    seq(DA, star(A), R).
derive(C, alt(A, B), R) =>
    derive(C, A, DA),
    derive(C, B, DB),
    alt(DA, DB, R).
derive(C, seq(A, B), R) =>
    derive(C, A, DA),
    seq(DA, B, First),
    (   nullable(A)
    ->  derive(C, B, DB),
        alt(First, DB, R)
    ;   R = First
    ).

:- det(alphabet/2).
alphabet(char(C), Set) => Set = [C].
alphabet(star(A), Set) => alphabet(A, Set).
alphabet(Regex, Set), compound(Regex) =>
    Regex =.. [_|Parts],
    maplist(alphabet, Parts, Sets),
    ord_union(Sets, Set).
alphabet(_, Set) => Set = [].

choice(R) --> sequence(A), ( ['|'] -> choice(B), { R = alt(A, B) } ; { R = A } ).

sequence(R) --> piece(A), !, sequence(B), { seq(A, B, R) }.
sequence(epsilon) --> [].

piece(R) --> primary(A), ( [*] -> { R = star(A) } ; { R = A } ).

primary(R) --> ['('], !, choice(R), [')'].
primary(char(C)) --> [C], { char_type(C, alnum) }.

compile(Pattern, Regex) :-
    atom_chars(Pattern, Chars),
    (   phrase(choice(Regex), Chars)
    ->  true
    ;   domain_error(regular_expression, Pattern)
    ).

matches(Regex, Word) :-
    atom_chars(Word, Chars),
    foldl(derive, Chars, Regex, Rest),
    nullable(Rest).

try(Pattern, Words) :-
    compile(Pattern, Regex),
    alphabet(Regex, Letters),
    partition(matches(Regex), Words, Yes, No),
    format("~a over ~w takes ~w and not ~w~n", [Pattern, Letters, Yes, No]).

main :-
    try('(a|b)*abb', [abb, babb, ab, abba]),
    try('x(yz)*', [x, xyz, xy]),
    catch(try('a)', []),
          error(domain_error(Kind, Culprit), _),
          format("~q is no ~w~n", [Culprit, Kind])).
