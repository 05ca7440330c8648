:- type small ---> a ; b.
:- type large ---> a ; b ; c.
% solve: small =< large ==> unsatisfiable
% solve: oneof([a, b]) =< large ==> satisfiable
% solve: oneof([a, d]) =< large ==> unsatisfiable
