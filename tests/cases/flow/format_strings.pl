a(X) :- format("~w ~w", [X]).  %~ warning format-arguments
a(X) :- format("~w", [X, X]).  %~ warning format-arguments
a(_) :- format("~w~n").  %~ warning format-arguments
a(_) :- format("~d", [a]).  %~ warning format-arguments
a(_) :- format("~2f", [a]).  %~ warning format-arguments
a(_) :- format("~a", [f(x)]).  %~ warning format-arguments
a(_) :- format("~s", [42]).  %~ warning format-arguments
a(_) :- format("~c", [a]).  %~ warning format-arguments
a(_) :- format("~y", [a]).  %~ warning format-arguments
a(_) :- format("~*c", [0'x]).  %~ warning format-arguments
a(X) :- format(user_error, "~w: ~w", [X]).  %~ warning format-arguments
a(X) :- print_message(error, format("~w ~w", [X])).  %~ warning format-arguments
a(X) :- ansi_format([bold], "~w ~w", [X]).  %~ warning format-arguments
a(X) :- F = "~w ~w", format(F, [X]).  %~ warning format-arguments
a(X) :- format("~w ~w", [a|X]), format("~w ~w", X), format("100~~ ~`*t~20|").
