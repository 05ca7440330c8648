out(File, S) :- open(File, write, S, [type(bin)]).  % the mistake
