special(_) :- fail.
todo(_) :- throw(unimplemented).
handle(X) :- special(X), !.
handle(X) :- X > 9, todo(X).
handle(_).
check :- handle(1).
