:- initialization(mian).  % the mistake
main :- writeln(hi).
