% Only a dynamic predicate may be changed. Each predicate is reported once.
score(0).
bump :- retract(score(N)), M is N + 1, assertz(score(M)).          %~ warning static-procedure

seen(none).
clear :- retractall(seen(_)).                                      %~ warning static-procedure

lengthen :- assertz(atom_length(long, 9)).                         %~ warning static-procedure

% These do not raise, or are ready for it.
:- dynamic count/1.
count(0).
reset_count :- retractall(count(_)), assertz(count(0)).

note(X) :- assertz(noted(X)).
notes(Xs) :- findall(X, noted(X), Xs).

fixed(1).
refused :- catch(assertz(fixed(2)), error(permission_error(_, _, _), _), true).
body(B) :- clause(fixed(_), B).

later(1).
open_later :- dynamic(later/1), assertz(later(2)).

old(1).
renew :- abolish(old/1), assertz(old(2)).
