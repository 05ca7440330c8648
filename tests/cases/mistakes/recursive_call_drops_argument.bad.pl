join([], _, []).
join([X|Xs], Sep, [X, Sep|Ys]) :- join(Xs, Ys).  % the mistake
