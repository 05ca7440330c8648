best_first(Rows, Sorted) :- sort(2, desc, Rows, Sorted).  % the mistake
