join([], _, []).
join([X|Xs], Sep, [X, Sep|Ys]) :- join(Xs, Sep, Ys).
