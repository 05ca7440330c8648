as_list(X, L) :- ( is_list(X) -> L = X ; L = [X] ).
check :- as_list(a, [a]), as_list([b], [b]).
