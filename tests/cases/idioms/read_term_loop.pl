terms(In, Ts) :- read(In, T), ( T == end_of_file -> Ts = [] ; Ts = [T|Rest], terms(In, Rest) ).
check :- open_string("1. f(x). [a].", In), terms(In, [N, f(_), L]), N > 0, length(L, 1).
