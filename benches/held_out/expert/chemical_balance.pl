% Balances chemical equations by Gauss-Jordan elimination over the rationals.

:- use_module(library(dcg/basics)).
:- use_module(library(yall)).

formula(Atoms) -->
    group(Group), multiplier(K),
    { findall(E-N, (member(E-N0, Group), N is N0 * K), Scaled) },
    (   formula(More)
    ->  { append(Scaled, More, Atoms) }
    ;   { Atoms = Scaled }
    ).

group(Atoms) --> "(", !, formula(Atoms), ")".
group([Element-1]) -->
    [U], { code_type(U, upper) },
    ( [L], { code_type(L, lower) } -> { Cs = [U, L] } ; { Cs = [U] } ),
    { atom_codes(Element, Cs) }.

multiplier(K) --> integer(K), !.
multiplier(1) --> [].

species(Sign, Name, Sign-Atoms) :-
    atom_codes(Name, Codes),
    phrase(formula(Atoms), Codes).

element_row(Species, Element, Row) :-
    maplist(signed_count(Element), Species, Row).

signed_count(Element, Sign-Atoms, N) :-
    aggregate_all(sum(Sign * K), member(Element-K, Atoms), N).

eliminate(Col, Pending0-Done0, Pending-Done) :-
    select(Row, Pending0, Others),
    nth1(Col, Row, P),
    P =\= 0,
    !,
    maplist({P}/[X, Y]>>(Y is X rdiv P), Row, Pivot),
    maplist(reduce(Col, Pivot), Others, Pending),
    maplist(reduce(Col, Pivot), Done0, Done1),
    append(Done1, [Pivot], Done).

reduce(Col, Pivot, Row0, Row) :-
    nth1(Col, Row0, F),
    maplist({F}/[P, X, Y]>>(Y is X - F * P), Pivot, Row0, Row).

balance(Left, Right, Coefficients) :-
    maplist(species(1), Left, Ls),
    maplist(species(-1), Right, Rs),
    append(Ls, Rs, Species),
    setof(E, S^As^N^(member(S-As, Species), member(E-N, As)), Elements),
    maplist(element_row(Species), Elements, Matrix),
    length(Species, Width),
    Rank is Width - 1,
    numlist(1, Rank, Cols),
    foldl(eliminate, Cols, Matrix-[], Zeros-Rows),
    maplist(maplist(=:=(0)), Zeros),
    maplist(last, Rows, Negated),
    foldl([Q, M0, M]>>(M is lcm(M0, denominator(Q))), Negated, 1, Scale),
    findall(C, (member(V, Negated), C is -V * Scale), Front),
    append(Front, [Scale], Coefficients).

side(Names, Text, Ks0, Ks) :-
    foldl(term_text, Names, Terms, Ks0, Ks),
    atomic_list_concat(Terms, ' + ', Text).

term_text(Name, Name, [1|Ks], Ks) :- !.
term_text(Name, Text, [K|Ks], Ks) :-
    format(atom(Text), "~d ~w", [K, Name]).

report(Left, Right) :-
    (   balance(Left, Right, Ks)
    ->  foldl(side, [Left, Right], Sides, Ks, []),
        format("~w -> ~w~n", Sides)
    ;   format("~w cannot yield ~w~n", [Left, Right])
    ).

main :-
    report(['C3H8', 'O2'], ['CO2', 'H2O']),
    report(['Ca(OH)2', 'H3PO4'], ['Ca3(PO4)2', 'H2O']),
    report(['Pb'], ['Au']).
