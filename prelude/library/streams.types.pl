:- module(streams, []).

:- pred with_output_to(?unknown, goal, +options(unknown)).
:- control(with_output_to(_, G, _), once(G)).
:- runs(with_output_to(?, ?, ?) is det).
