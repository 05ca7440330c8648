:- module(dif, []).

:- pred dif(+T, +T).
