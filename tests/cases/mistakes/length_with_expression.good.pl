padding(Width, Used, Pad) :-
    N is Width - Used, length(Pad, N),
    maplist(=(' '), Pad).
