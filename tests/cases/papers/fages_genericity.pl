% Fages and Paltrinieri, section 2.3: member(1, [1]) needs the monomorphic declaration.
:- pred generic(A, list(A)).
generic(X, [X|_]).
generic(1, [1]).  %~ error not-generic
:- pred special(int, list(int)).
special(X, [X|_]).
special(1, [1]).
