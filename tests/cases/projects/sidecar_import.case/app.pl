:- module(app, [main/1]).
:- use_module(geo).
:- use_module(db).
main(S) :- area(S, _), db_open(x, _).
main(_) :- area(disc(1), _).  %~ error type-mismatch
main(S) :- db_open(x, S).  %~ error conflicting-types
