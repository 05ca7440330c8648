:- meta_predicate twice(0), each(1, +), in_module(:).
twice(Goal) :- Goal, Goal.
each(Goal, List) :- maplist(Goal, List).
in_module(Module:Term) :- print(Module-Term).

go :- twice(write(a)), each(write, [a]), in_module(no_such(goal)).
go :- twice(wirte(a)).  %~ warning unknown-predicate
go :- each(nl(a, b), [a]).  %~ warning unknown-predicate
go :- twice(( length(L, 2), succ(L, _) )).  %~ error conflicting-types
