prices([], []).
prices([item(_, P)|Is], [P|Ps]) :- prices(Is, Ps), length(Is, _).
