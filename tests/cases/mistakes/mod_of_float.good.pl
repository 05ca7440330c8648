is_square(N) :- Root is truncate(sqrt(N)), 0 =:= N mod Root.
