:- module(s, [my_stack/1]).
:- reexport(stack).
:- pred my_stack(stack:t).
my_stack(S) :- make_stack(S).
