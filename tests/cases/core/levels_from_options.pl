% args: --deny never-succeeds --warn type-mismatch --allow unknown-predicate
:- pred p(integer).
p(X) :- X = a.  %~ error never-succeeds
p(a).  %~ warning type-mismatch
p(_) :- nowhere.
