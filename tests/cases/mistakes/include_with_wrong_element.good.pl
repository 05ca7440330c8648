even(N) :- 0 is N mod 2.
evens(Line, Es) :- atom_chars(Line, Cs), findall(N, (member(C, Cs), atom_number(C, N)), Xs), include(even, Xs, Es).
