:- use_module(library(plunit)).
colour(red).
half(N, H) :- H is N // 2.
:- begin_tests(colours).
test(not_a_colour, fail) :- colour(7).
test(negated) :- \+ colour(chair).
test(raises, error(type_error(_, _))) :- half(a, _).
test(throws, [throws(error(_, _))]) :- atom_length(f(x), _).
:- end_tests(colours).
check :- run_tests.
