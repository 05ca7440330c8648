double([], []).
double([X|Xs], [Y|Ys]) :- Y is 2 * X, double(Xs, Ys).
total(Xs, S) :- double(Xs, Ys), sum_list(Ys, S).
