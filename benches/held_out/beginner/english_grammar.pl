% Parses simple English sentences with agreement and turns them into the plural.

sentence(s(NP, VP)) --> noun_phrase(Num, NP), verb_phrase(Num, VP).

noun_phrase(Num, np(D, As, N)) --> det(Num, D), adjectives(As), noun(Num, N).
noun_phrase(sg, name(N)) --> [N], { proper(N) }.

verb_phrase(Num, vp(V)) --> verb(Num, intrans, V).
verb_phrase(Num, vp(V, Obj)) --> verb(Num, trans, V), noun_phrase(_, Obj).

adjectives([]) --> [].
adjectives([A|As]) --> [A], { adjective(A) }, adjectives(As).

det(_, definite) --> [the].
det(sg, indefinite) --> [a].
det(pl, indefinite) --> [some].

noun(sg, N) --> [N], { noun_forms(N, _) }.
noun(pl, N) --> [W], { noun_forms(N, W) }.

verb(sg, Kind, V) --> [W], { verb_forms(V, W, Kind) }.
verb(pl, Kind, V) --> [V], { verb_forms(V, _, Kind) }.

proper(alice).
proper(tom).

adjective(small).
adjective(grey).

noun_forms(mouse, mice).
noun_forms(child, children).
noun_forms(cat, cats).

verb_forms(sleep, sleeps, intrans).
verb_forms(watch, watches, trans).
verb_forms(feed, feeds, trans).

plural(s(NP, VP), Words) :-
    phrase(noun_phrase(pl, NP), Front),
    phrase(verb_phrase(pl, VP), Back),
    append(Front, Back, Words).

try(Words) :-
    phrase(sentence(Tree), Words), !,
    write(Words), write(' => '), write(Tree), nl,
    (   plural(Tree, Plural)
    ->  write('  plural: '), write(Plural), nl
    ;   write('  has no plural'), nl
    ).
try(Words) :-
    write(Words), write(' is wrong'), nl.

main :-
    try([a, small, grey, mouse, sleeps]),
    try([the, child, watches, a, cat]),
    try([alice, feeds, tom]),
    try([the, mice, sleeps]).
