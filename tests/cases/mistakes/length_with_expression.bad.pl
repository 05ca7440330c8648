padding(Width, Used, Pad) :-
    length(Pad, Width - Used),  % the mistake
    maplist(=(' '), Pad).
