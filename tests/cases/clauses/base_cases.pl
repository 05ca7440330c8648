% A predicate with a case to stop at is not meant to go on for ever, even if it prints.
countdown(0).
countdown(N) :- N > 0, M is N - 1, print(M), countdown(N).         %~ warning endless-recursion

factorial(0, 1).
factorial(N, F) :- M is N - 1, factorial(N, G), F is (M + 1) * G.  %~ warning endless-recursion

element(X, [X|_]).
element(X, [Y|Ys]) :- element(X, [Y|Ys]).                          %~ warning endless-recursion

copies(0, _, []).
copies(N, X, [X|Xs]) :- N > 0, copies(N, X, Xs).                   %~ warning endless-recursion

range(I, N, Is) :- ( I > N -> Is = [] ; Is = [I|Rest], range(I, N, Rest) ). %~ warning endless-recursion

power(0, 1).
power(N, P) :- N > 0, M is N + 1, power(M, Q), P is 2 * Q.         %~ warning endless-recursion

% Each of these ends, or enumerates.
divisor(N, D, D) :- N mod D =:= 0, !.
divisor(N, D, Found) :- E is D + 1, divisor(N, E, Found).

square(1).
first(I, found(I)) :- square(I).
first(I, Found) :- J is I + 1, first(J, Found).

above(_, []).
above(Least, [X|Xs]) :- X > Least, above(Least, Xs).

rising(I, N) :- I >= N.
rising(I, N) :- I < N, J is I + 1, rising(J, N).

edge(a, b).
route(X, Y) :- edge(X, Y).
route(X, Y) :- route(X, Z), edge(Z, Y).

beating(X) :- print(X), beating(X).

% The module before the options makes the first clause take the second call.
:- meta_predicate run(+, :).
run(_, _:Options) :- is_list(Options), !.
run(X, Option) :- run(X, [Option]).
