% only: errors
:- use_module(type_check).
:- type goal ---> true ; (goal, goal) ; (goal -> goal) ; atom(name).
:- type name ---> p ; q.
:- type ty ---> int ; (ty -> ty).
:- type nest ---> [] ; [integer|nest] ; [nest|nest].
:- type empty.
:- pred solve(goal).
solve(true).
solve((A, B)) :- solve(A), solve(B).
solve((A -> B)) :- solve(A), solve(B).
solve(atom(p)).
solve((int -> int)).  %~ error type-mismatch
:- pred n(nest, empty).
n([1, [2, []], 3], _).
n([a], _).  %~ error type-mismatch
:- trust_pred \+(pred).
:- trust_pred write(any).
:- trust_pred nl.
:- trust_pred length(nest, integer).
:- trust_pred keysort(list(any), list(any)).
:- pred go.
go :- \+ solve(true), write(1), nl, length([1, [2]], _), keysort([], _).
go :- length([p], _).  %~ error type-mismatch
go :- type_to_any(p, A), any_to_type(A, N, name), solve(atom(N)).
go :- any_to_type(_, N, name), solve(N).  %~ error
go :- (print(x) :: print(any)), nl.
:- pred map(pred(A, B), list(A), list(B)).
map(_, [], []).
map(P, [X|Xs], [Y|Ys]) :- call(P, X, Y), map(P, Xs, Ys).
:- pred c(cmp).
c(<).
c(=<).  %~ error type-mismatch
