colour(red).
colours(Cs) :- findall(C, colour(C), Cs), is_list(Cs).
