check :- atomic_list_concat([a, 1, "s", 2.5], -, A), atomic_list_concat(Ps, -, A), Ps = [_, One|_], atom_number(One, 1).
