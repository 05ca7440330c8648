even_length(L) :- length(L, N), N mod 2 =:= 0.
