token(Codes, T) :- name(T, Codes).
check :- token(`42`, N), N + 1 =:= 43, token(`ab`, A), atom(A), atom_to_term('1+2', E, _), 3 =:= E.
