best_first(Rows, Sorted) :- sort(2, @>=, Rows, Sorted).
