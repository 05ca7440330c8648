colour(red).
colours(Cs) :- findall(C, [], colour(C)), is_list(Cs).  % the mistake
