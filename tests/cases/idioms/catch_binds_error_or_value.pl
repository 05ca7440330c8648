attempt(G, R) :- catch((G, R = ok), E, R = E).
check :- attempt(atom_length(_, _), R), R = error(instantiation_error, _), attempt(true, ok).
