value([a]).
main :- value(L), length(L, _).
main :- only_in_one.  %~ warning unknown-predicate
