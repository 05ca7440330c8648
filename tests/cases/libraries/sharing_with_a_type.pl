:- begin_signature(source).
:- type item.
:- pred next(item).
:- end_signature(source).
:- begin_signature(numbers).
:- type item == integer.
:- pred next(item).
:- end_signature(numbers).
:- pred sum(module(source, _, [item == integer]), integer).
sum(M, S) :- M:next(A), M:next(B), S is A + B.
:- pred any(module(source)).
any(M) :- M:next(A), _ is A + 1.  %~ error
any(M) :- sum(M, _).  %~ error
:- pred known(module(numbers)).
known(M) :- any(M), sum(M, _).
:- pred drain(module(source, _, [item == T]), list(T)).
drain(M, [X]) :- M:next(X).
% solve: module(numbers) =< module(source) ==> satisfiable
% solve: module(source) =< module(numbers) ==> unsatisfiable
