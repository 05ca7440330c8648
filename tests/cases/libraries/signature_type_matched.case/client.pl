% A client cannot match the abstract type of a module that it is given.
:- use_module(sig).
:- pred top(+module(stack, M), +M:stack(T), -T).
top(_, S, X) :- S = [X|_].                          %~ warning type-mismatch
:- pred nest(+module(stack, M), +atom, +M:stack(list(atom)), -M:stack(list(atom))).
nest(M, X, S0, S) :- M:push(X, S0, S).              %~ warning type-mismatch
:- pred is_new(+module(stack, M), +M:stack(_)).
is_new(_, S) :- [] == S.                            %~ warning type-mismatch
:- pred swap(+module(stack, M), +module(stack, N), +M:stack(T), -N:stack(T)).
swap(_, _, S0, S) :- S = S0.                        %~ warning conflicting-types

% It may be passed on, compared with its like, and given what it can hold.
:- pred same(+module(stack, M), +M:stack(T), +M:stack(T), -M:stack(T)).
same(_, A, B, C) :- ( A == B -> C = A ; D = B, C = D ).
:- pred add(+module(stack, M), +atom, +M:stack(integer), -M:stack(atomic)).
add(M, X, S0, S) :- M:push(X, S0, S1), M:push(1.5, S1, S).
