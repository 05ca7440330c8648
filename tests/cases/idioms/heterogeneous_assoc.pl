:- use_module(library(assoc)).
check :- list_to_assoc([port-80], A0), put_assoc(hosts, A0, [a, b], A),
    get_assoc(port, A, P), P > 0, get_assoc(hosts, A, Hs), length(Hs, 2).
