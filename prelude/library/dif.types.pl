:- module(dif, []).

:- pred dif(+T, +T).
:- runs(dif(?, ?)).

:- pure([dif/2]).
