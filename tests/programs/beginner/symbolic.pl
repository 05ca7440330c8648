% Differentiation, Peano numbers and truth tables.

:- op(500, xfy, and).
:- op(510, xfy, or).
:- op(520, xfx, implies).
:- op(300, fy, no).

d(X, X, 1) :- !.
d(C, _, 0) :- atomic(C).
d(U+V, X, A+B) :- d(U, X, A), d(V, X, B).
d(U-V, X, A-B) :- d(U, X, A), d(V, X, B).
d(U*V, X, A*V+U*B) :- d(U, X, A), d(V, X, B).
d(U^N, X, N*U^M*A) :- integer(N), M is N-1, d(U, X, A).
d(sin(U), X, cos(U)*A) :- d(U, X, A).

simp(E, E) :- atomic(E), !.
simp(E, S) :- E =.. [Op|Args], maplist(simp, Args, New), F =.. [Op|New], s(F, S), !.

s(A+0, A).
s(0+A, A).
s(_*0, 0).
s(0*_, 0).
s(A*1, A).
s(1*A, A).
s(A^1, A).
s(A+B, C) :- number(A), number(B), C is A+B.
s(E, E).

subst(X, V, X, V) :- !.
subst(_, _, E, E) :- atomic(E), !.
subst(X, V, E, F) :-
    functor(E, Name, N), functor(F, Name, N),
    subst_args(N, X, V, E, F).

subst_args(0, _, _, _, _) :- !.
subst_args(I, X, V, E, F) :-
    arg(I, E, A), arg(I, F, B), subst(X, V, A, B),
    J is I-1, subst_args(J, X, V, E, F).

add(0, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).
mul(0, _, 0).
mul(s(X), Y, Z) :- mul(X, Y, W), add(W, Y, Z).
to_int(0, 0).
to_int(s(X), N) :- to_int(X, M), N is M+1.

bool(true).
bool(false).

holds(true).
holds(no A) :- \+ holds(A).
holds(A and B) :- holds(A), holds(B).
holds(A or B) :- holds(A) ; holds(B).
holds(A implies B) :- holds(no A or B).

tautology(F) :- term_variables(F, Vs), \+ (maplist(bool, Vs), \+ holds(F)).

fact(0, 1).
fact(N, F) :- N > 0, M is N-1, fact(M, G), F is N*G.

:- dynamic fib/2.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N-1, B is N-2, fib(A, FA), fib(B, FB), F is FA+FB, asserta((fib(N, F) :- !)).

main :-
    d(x^2+3*x, x, D), simp(D, S), writeln(S),
    subst(x, 2, S, E), V is E, V == 7,
    mul(s(s(0)), s(s(s(0))), P), to_int(P, 6),
    tautology((A and (A implies B)) implies B), \+ tautology(A or B),
    fact(5, 120), fib(20, 6765).
