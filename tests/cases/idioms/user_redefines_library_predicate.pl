subtract(A, B, C) :- C is A - B.
last(tree(_, X), X).
delete(Key, store(Key, _), empty).
sum_list(nil, 0).
check :- subtract(3, 1, 2), last(tree(a, b), b), delete(k, store(k, 1), empty), sum_list(nil, 0).
