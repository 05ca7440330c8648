% A cut, a comparison or a check keeps the odd value away.
sum([], 0).
sum([absent|Marks], Sum) :- !, sum(Marks, Sum).
sum([Mark|Marks], Sum) :- sum(Marks, Rest), Sum is Rest + Mark.
marks(Sum) :- sum([1, absent], Sum).

divide(A, B, C) :- ( B =:= 0 -> C = undefined ; C is A / B ).
half(N, Half) :- divide(N, 2, Exact), Half is round(Exact).
mean(Sum, Count, Mean) :- Count > 0, divide(Sum, Count, Exact), Mean is round(Exact).

size(Name, Size) :- ( atom(Name) -> atom_length(Name, N) ; must_be(atom, Name) ), Size is N + 1.

:- if(current_predicate(succ/2)).
first(N) :- succ(0, N).
:- else.
first(_).
:- endif.
second(M) :- first(N), M is N + 1.
