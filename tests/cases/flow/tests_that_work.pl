% args: --dialect gnu
% The end of an improper list is an atom, and a clause that cuts before it fails is reached.
defined(fac).
defined(quick).

head_of(Application, Name) :- append(_, Name, Application), atom(Name), defined(Name).

same(Left, Right, [A-B|_]) :- Left == A, !, Right == B.
same(Left, Right, [A-B|_]) :- Right == B, !, Left == A.
same(Left, Right, [_|Pairs]) :- same(Left, Right, Pairs).
