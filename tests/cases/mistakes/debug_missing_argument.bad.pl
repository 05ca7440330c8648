:- use_module(library(debug)).
connect(Host, Port) :-
    debug(net, 'Connecting to ~w:~w', [Host:Port]).  % the mistake
