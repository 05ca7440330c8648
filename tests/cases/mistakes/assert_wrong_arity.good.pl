:- dynamic seen/2.
visit(Node, Depth) :- \+ seen(Node, _), assertz(seen(Node, Depth)), Depth > 0.
