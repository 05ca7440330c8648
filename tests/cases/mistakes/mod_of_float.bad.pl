is_square(N) :- Root is sqrt(N), 0 =:= N mod Root.  % the mistake
