% A constant that nothing in its place matches, a small edit from one that is used there.
size(nill, 0).  %~ warning suspicious
size(t(Left, _, Right), N) :- size(Left, A), size(Right, B), N is A + B + 1.
insert(Key, nil, t(nil, Key, nil)).
insert(Key, t(Left0, Top, Right), t(Left, Top, Right)) :- insert(Key, Left0, Left).
grow(Key, Tree0, N) :- insert(Key, Tree0, Tree), size(Tree, N).

town(paris).
town(london).
road(paris, london).
trip(Town) :- town(Town), road(Town, _).
road_home(To) :- ( road(_, To) ; To = "paris" ), town(_).  %~ warning suspicious
known(To) :- road_home(To), town(To).

fib(0, 0).
fib('1', 1).  %~ warning suspicious
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.

obey(look) :- nl.
obey(wait) :- nl.
obey("quit") :- halt.  %~ warning suspicious

% The entries of one table are there to differ.
noun(cart).
noun(cat).
is_yes(yes).
is_yes("yes") :- true.
asks :- noun(cart), is_yes(yes).

prefixes :- prefix(aa), nl.
prefixes :- prefix(aaa).
prefix(Text) :- Text \== ''.
class(Anonymous, Class) :- ( Anonymous == true -> Class = 'pl-var' ; other_class(Class) ).
other_class('pl-avar').
