:- initialization(main).
main :- writeln(hi).
