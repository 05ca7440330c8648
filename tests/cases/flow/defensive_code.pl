:- pred a(integer).
a(N) :- ( integer(N) -> true ; type_error(integer, N) ).
a(N) :- atom(N), throw(bad(N)).
a(N) :- ( is_list(N) -> domain_error(scalar, N) ; true ).
a(N) :- \+ integer(N), !, type_error(integer, N).
a(N) :- var(N), !, instantiation_error(N).
a(N) :- string(N), print(N).  %~ warning never-succeeds
