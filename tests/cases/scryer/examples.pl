% args: --dialect scryer
% Scryer loads neither a query nor the answers written after it.
double(X, Y) :- Y is 2 * X.

?- double(2, Y).
   Y = 4.
?- double(X, 4), missing(X).
   error(instantiation_error, (is)/2).
?- double(1, 3).
   false.

same(X) :- X = X.
term_expansion(one, 1).
lonely(X).                                          %~ warning singleton
term_expansion(two, 2).
