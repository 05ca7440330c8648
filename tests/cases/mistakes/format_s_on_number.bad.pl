show(L) :- length(L, N), format("~s items~n", [N]).  % the mistake
