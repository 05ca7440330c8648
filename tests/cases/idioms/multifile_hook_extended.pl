:- multifile error:has_type/2, user:portray/1.
error:has_type(even, X) :- integer(X), X mod 2 =:= 0.
user:portray(secret(_)) :- write(hidden).
check :- must_be(even, 2), is_of_type(list(even), [4]), \+ is_of_type(even, a).
