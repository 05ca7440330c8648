safe(X) :- _near(X).  %~ warning other-language
free(X) :- _far(X).
