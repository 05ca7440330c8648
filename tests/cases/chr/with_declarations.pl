% A `:- pred` may use a CHR type, and what rests only on `:- pred` is still an error.
:- module(with_declarations, [start/1]).
:- use_module(library(chr)).

:- chr_type state ---> idle ; busy(int).
:- chr_constraint now(+state), wrong(+stat).                %~ warning unknown-type

:- pred start(state).
start(idle) :- now(idle).
start(busy(N)) :- now(busy(N)).
start(off).                                                 %~ error type-mismatch

:- pred count(list(_), integer).
count(Xs, N) :- length(Xs, N).

now(busy(N)) <=> count([a], N) | now(idle).
now(idle) ==> count(3, _).                                  %~ warning type-mismatch
