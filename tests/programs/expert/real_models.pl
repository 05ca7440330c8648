:- use_module(library(clpr)).

mortgage(P, T, I, B, MP) :-
    { T = 1, B + MP = P * (1 + I) }.
mortgage(P, T, I, B, MP) :-
    { T > 1, P1 = P * (1 + I) - MP, T1 = T - 1 },
    mortgage(P1, T1, I, B, MP).

convert(celsius(C), fahrenheit(F)) :- {F = C * 9/5 + 32}.

circuit(resistor(R), V, I) :- {V = I * R}.
circuit(series(A, B), V, I) :- {V = VA + VB}, circuit(A, VA, I), circuit(B, VB, I).
circuit(parallel(A, B), V, I) :- {I = IA + IB}, circuit(A, V, IA), circuit(B, V, IB).

food(bread, 2.0, [4, 1]).
food(milk, 3.5, [2, 5]).
food(beans, 1.5, [3, 2]).

dot([], [], 0).
dot([A|As], [X|Xs], A*X + Rest) :- dot(As, Xs, Rest).

at_least(Amounts, N, Need) :-
    findall(A, (food(_, _, As), nth0(N, As, A)), Column),
    dot(Column, Amounts, Sum),
    {Sum >= Need}.

diet(Amounts, Cost) :-
    findall(Price, food(_, Price, _), Prices),
    same_length(Prices, Amounts),
    maplist([X]>>{X >= 0, X =< 4}, Amounts),
    at_least(Amounts, 0, 16),
    at_least(Amounts, 1, 13),
    dot(Prices, Amounts, Total),
    {Cost =:= Total},
    minimize(Cost).

post([]).
post([C|Cs]) :- {C}, post(Cs).

main :-
    once(mortgage(1000, 12, 0.01, 0, Payment)), format("~2f a month~n", [Payment]),
    convert(celsius(C), fahrenheit(212)), abs(C - 100) < 1.0e-6,
    circuit(series(resistor(10), parallel(resistor(20), resistor(20))), 10, I), writeln(I),
    diet(_, Cost), Cents is round(Cost * 100), format("~2d~n", [Cents]),
    post([X >= 1.5, Y >= X + 1, Y =< 10]),
    entailed(Y > 2), sup(X, Sup), Sup =:= 9,
    bb_inf([X], X + Y, Inf), writeln(Inf),
    dump([X, Y], [x, y], Constraints), writeln(Constraints).
