% Unifications, type tests and guards choose among cases as heads do.
:- type status ---> open ; paid ; shipped(atom).

:- pred by_conditions(+status, -atom) is det.                      %~ warning missing-case
by_conditions(S, T) :- ( S = open -> T = o ; S == paid -> T = p ).

:- pred by_branches(+status, -atom) is det.                        %~ warning missing-case
by_branches(S, T) :- ( S = open, T = o ; S = paid, T = p ).

:- pred by_clauses(+status, -atom) is det.                         %~ warning missing-case
by_clauses(open, o).
by_clauses(S, T) :- S = shipped(T).

:- pred by_kind(+(atom \/ integer \/ string), -atom) is det.       %~ warning missing-case
by_kind(X, K) :- atom(X), !, K = name.
by_kind(X, K) :- integer(X), !, K = count.

:- pred by_alias(+integer, +integer, -atom) is det.                %~ warning missing-case
by_alias(X, X, same).

:- pred by_guard(+integer, -atom).                                 %~ warning missing-case
by_guard(N, S), N > 0 => S = plus.
by_guard(N, S), N < 0 => S = minus.

% The head of a `=>` rule does not bind a result.
:- pred size(+list(_), -integer).                                  %~ warning missing-case
size([], 0) => true.
size([_|Xs], N) => size(Xs, M), N is M + 1.

% These have every case.
:- pred text(+status, -atom) is det.
text(S, T) :- ( S = open -> T = o ; S = paid -> T = p ; S = shipped(T) ).

:- pred flipped(+boolean, -boolean) is det.
flipped(B, C) :- ( B == true -> C = false ; B == false -> C = true ).

:- pred kind(+number, -atom) is det.
kind(X, K) :- ( integer(X) -> K = whole ; float(X) -> K = real ).

:- pred equal(+boolean, +boolean, -boolean) is det.
equal(X, X, true).
equal(true, false, false).
equal(false, true, false).

:- pred colour(+status, -atom) is det.
colour(S, C), S == open => C = red.
colour(paid, C) => C = amber.
colour(shipped(By), C), By == air => C = blue.
colour(shipped(_), C) => C = green.
