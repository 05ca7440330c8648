:- use_module(library(type_check)).
:- ensure_loaded(harness).
:- type item ---> a ; b.
:- pred data(list(item)).
data([a, b]).
:- pred bench(list(item), integer).
bench(Xs, N) :- helper(Xs, N) :: helper(list(item), integer).
