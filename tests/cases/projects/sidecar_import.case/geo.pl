:- module(geo, [area/2]).
area(sq(S), A) :- A is S * S.
type(pred).
