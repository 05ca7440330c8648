total([], 0).
total([item(_, P)|Is], S) :- total(P, R), succ(P, _), S is R + P, is_list(Is).  % the mistake
