:- module(hooks, [run/0]).
:- multifile hook/1.
:- pred hook(integer).
:- multifile plain/1.
plain(1).
run :- hook(_), plain(X), length(X, _).
