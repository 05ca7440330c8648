% Emptying or declaring a predicate creates it, and a call may be ready for it not to exist.
reset :- retractall(seen(_)), dynamic((cache/2, limit/1)).

run :- seen(_), cache(_, _), limit(_).
run :- catch(plugin(_), error(existence_error(procedure, _), _), fail).
run :- catch(lost(_), error(type_error(_, _), _), fail).    %~ warning unknown-predicate
run :- not(absent(_)).                                      %~ warning unknown-predicate

% As under \+, a literal under not/1 may be meant to be refused.
short([]).
refused :- not(short(3)).
