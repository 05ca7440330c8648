before(A, B) :- compare(Order, A, B), Order == (<).
