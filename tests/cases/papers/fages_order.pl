% Fages and Paltrinieri, sections 2.1 and 4: the order, and Proposition 11.
% args: --no-prelude
:- type int.
:- type real.
:- type emptylist.
:- subtype int =< real.
% solve: list(int) =< list(real) ==> satisfiable
% solve: A =< list(A) ==> recursive
% solve: list(A) =< A ==> recursive
% solve: list(int) =< A, list(B) =< A ==> A = list(real); B = real
% solve: A =< B, int =< A ==> A = real; B = real
% solve: A =< B, A =< C, int =< B, atom =< C ==> unsatisfiable

% list(int) is not below list(α).
:- trust_pred ints(list(int)).
:- pred any(list(_)).
:- vars Xs:list(int).
any(Xs) :- ints(Xs).  %~ error not-generic
