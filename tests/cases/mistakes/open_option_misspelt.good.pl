out(File, S) :- open(File, write, S, [type(binary)]).
