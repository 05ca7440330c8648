% A grammar of English, an expert system and a chatbot.

sentence(s(NP, VP)) --> noun_phrase(Num, NP), verb_phrase(Num, VP).

noun_phrase(Num, np(D, N)) --> det(Num, D), noun(Num, N).
noun_phrase(sg, name(N)) --> [N], { member(N, [john, mary]) }.

verb_phrase(Num, vp(V, NP)) --> verb(Num, V), noun_phrase(_, NP).
verb_phrase(Num, vp(V)) --> verb(Num, V).

det(_, the) --> [the].
det(sg, a) --> [a].

noun(sg, N) --> [N], { thing(N) }.
noun(pl, N) --> [W], { thing(N), atom_concat(N, s, W) }.

verb(pl, V) --> [V], { act(V) }.
verb(sg, V) --> [W], { act(V), name(V, Cs), append(Cs, `s`, Ds), name(W, Ds) }.

thing(cat).
thing(dog).
act(see).
act(sleep).

ab(0) --> "".
ab(N) --> "a", ab(M), "b", { N is M + 1 }.

words(Text, Words) :-
    string_lower(Text, Lower),
    split_string(Lower, " ", ".,?!", Parts),
    exclude(==(""), Parts, Some),
    maplist(atom_string, Words, Some).

:- op(800, fx, if), op(700, xfx, then), op(300, xfy, and).
:- dynamic known/1.

if hair then mammal.
if mammal and eats(meat) then carnivore.
if carnivore and stripes and legs(4) then animal(tiger).

true_now(A and B) :- !, true_now(A), true_now(B).
true_now(A) :- known(A).

forward :- if C then F, true_now(C), \+ known(F), !, assertz(known(F)), forward.
forward.

pattern([i, am, X], [why, are, you, X, ?]).
pattern([_, mother, _], [tell, me, about, your, family]).
pattern([_], [go, on]).

match([], []).
match([P|Ps], Ws) :- var(P), !, append(P, Rest, Ws), match(Ps, Rest).
match([W|Ps], [W|Ws]) :- match(Ps, Ws).

reply(Text, Reply) :-
    words(Text, Ws), pattern(P, R), match(P, Ws), !,
    flatten(R, Flat), atomic_list_concat(Flat, ' ', Reply).

main :-
    words("The dogs see Mary.", Ws), phrase(sentence(T), Ws), print(T), nl,
    sentence(_, [a, cat, sleeps], []),
    \+ phrase(sentence(_), [a, cats, sleep]),
    atom_codes(aabb, Cs), phrase(ab(2), Cs),
    forall(member(F, [hair, eats(meat), stripes, legs(4)]), assert(known(F))),
    forward, known(animal(tiger)),
    reply("I am very tired", R), writeln(R).
