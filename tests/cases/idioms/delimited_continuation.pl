ask(X) :- shift(ask(X)).
run(G, V) :- reset(G, Ball, Cont), ( Cont == 0 -> true ; Ball = ask(V), run(Cont, V) ).
check :- run((ask(X), Y is X + 1), 1), Y == 2.
