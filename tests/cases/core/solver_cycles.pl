% args: --no-prelude
:- type nat.
:- type int.
:- type set(_).
:- subtype nat =< int.
:- subtype list(T) =< set(T).
% solve: A =< list(B), B =< list(A) ==> recursive
% solve: A =< list(A), A =< int ==> unsatisfiable
% solve: list(A) =< A, A =< list(list(int)) ==> unsatisfiable
% solve: A =< B, B =< C, C =< A, int =< C, B =< nat ==> unsatisfiable
% solve: list(nat) =< A ==> A = set(int)
% solve: list(list(nat)) =< A ==> A = set(set(int))
% solve: A =< set(B), B =< nat ==> A = set(nat); B = nat
% solve: list(A) =< set(B), B =< list(nat) ==> A = list(nat); B = list(nat)
% solve: A =< list(int), A =< set(nat) ==> A = list(nat)
% solve: nat =< A, list(nat) =< A ==> unsatisfiable
