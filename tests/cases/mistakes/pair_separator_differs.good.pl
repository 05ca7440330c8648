settings([width=80, height=24]).
width(W) :- settings(S), memberchk(width=W, S).
