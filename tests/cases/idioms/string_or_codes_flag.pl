:- set_prolog_flag(double_quotes, chars).
ab --> "a", ab, "b".
ab --> [].
check :- phrase(ab, "aabb"), "xy" = [X|_], X == x, append("a", "b", L), atom_chars(ab, L), format("", []).
