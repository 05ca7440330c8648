:- use_module(library(type_check)).
:- type name ---> x ; y ; z.
:- type expr ---> num(integer) ; var(name) ; add(expr, expr) ; mul(expr, expr) ; neg(expr).
:- type test ---> less(expr, expr) ; both(test, test) ; no(test).
:- type stmt ---> skip ; set(name, expr) ; seq(list(stmt)) ; if(test, stmt, stmt) ; while(test, stmt).
:- type instr ---> push(integer) ; load(name) ; plus ; times ; negate.
:- type maybe(T) ---> nothing ; just(T).

:- pred find(K, list(pair(K, V)), maybe(V)).
find(_, [], nothing).
find(K, [K1-V|Rest], R) :-
    ( K == K1 -> R = just(V) ; find(K, Rest, R) ).

:- pred store(K, V, list(pair(K, V)), list(pair(K, V))).
store(K, V, [], [K-V]).
store(K, V, [K1-V1|Rest], Out) :-
    (   K = K1
    ->  Out = [K-V|Rest]
    ;   Out = [K1-V1|More],
        store(K, V, Rest, More)
    ).

:- pred default(maybe(T), T, T).
default(nothing, D, D).
default(just(X), _, X).

:- pred eval(expr, list(pair(name, integer)), integer).
eval(num(N), _, N).
eval(var(X), Env, N) :- find(X, Env, M), default(M, 0, N).
eval(add(A, B), Env, N) :- eval(A, Env, I), eval(B, Env, J), N is I + J.
eval(mul(A, B), Env, N) :- eval(A, Env, I), eval(B, Env, J), N is I * J.
eval(neg(A), Env, N) :- eval(A, Env, I), N is 0 - I.

:- pred holds(test, list(pair(name, integer)), boolean).
holds(less(A, B), Env, R) :-
    eval(A, Env, I), eval(B, Env, J),
    ( I < J -> R = true ; R = false ).
holds(both(A, B), Env, R) :-
    holds(A, Env, First),
    ( First == true -> holds(B, Env, R) ; R = false ).
holds(no(A), Env, R) :- holds(A, Env, S), flip(S, R).

:- pred flip(boolean, boolean).
flip(true, false).
flip(false, true).

:- pred exec(stmt, list(pair(name, integer)), list(pair(name, integer))).
exec(skip, Env, Env).
exec(set(X, E), Env0, Env) :- eval(E, Env0, N), store(X, N, Env0, Env).
exec(seq(Ss), Env0, Env) :- exec_all(Ss, Env0, Env).
exec(if(T, A, B), Env0, Env) :-
    holds(T, Env0, R),
    ( R = true -> S = A ; S = B ),
    exec(S, Env0, Env).
exec(while(T, Body), Env0, Env) :-
    exec(if(T, seq([Body, while(T, Body)]), skip), Env0, Env).

:- pred exec_all(list(stmt), list(pair(name, integer)), list(pair(name, integer))).
exec_all([], Env, Env).
exec_all([S|Ss], Env0, Env) :- exec(S, Env0, Env1), exec_all(Ss, Env1, Env).

:- pred app(list(T), list(T), list(T)).
app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

:- pred comp(expr, list(instr)).
comp(num(N), [push(N)]).
comp(var(X), [load(X)]).
comp(add(A, B), Code) :- comp(A, CA), comp(B, CB), app(CB, [plus], Tail), app(CA, Tail, Code).
comp(mul(A, B), Code) :- comp(A, CA), comp(B, CB), app(CA, CB, Both), app(Both, [times], Code).
comp(neg(A), Code) :- comp(A, CA), app(CA, [negate], Code).

:- pred run(list(instr), list(pair(name, integer)), list(integer), list(integer)).
run([], _, S, S).
run([I|Is], Env, S0, S) :- step(I, Env, S0, S1), run(Is, Env, S1, S).

:- pred step(instr, list(pair(name, integer)), list(integer), list(integer)).
step(push(N), _, S, [N|S]).
step(load(X), Env, S, [N|S]) :- find(X, Env, just(N)).
step(plus, _, [A, B|S], [C|S]) :- C is A + B.
step(times, _, [A, B|S], [C|S]) :- C is A * B.
step(negate, _, [A|S], [B|S]) :- B is 0 - A.

:- pred agree(expr).
agree(E) :-
    store(x, 3, [], Env),
    eval(E, Env, N),
    comp(E, Code),
    run(Code, Env, [], [M]),
    N == M.
