:- type id == integer | atom.
:- type assoc_list(K, V) == list(pair(K, V)).
:- type json == number \/ string \/ oneof([null]) \/ list(json) \/ object.
:- type object ---> json(assoc_list(atom, json)).
:- pred doc(json).
doc(json([a-[1, "x", null], b-json([])])).
doc(json([a-nil])).  %~ error type-mismatch
doc(json(["a"-1])).  %~ error type-mismatch
:- pred key(id).
key(1).
key(a).
key(1.5).  %~ error type-mismatch
:- type nest == integer \/ list(nest).
:- type nest2 == number \/ list(nest2).
% solve: nest =< nest2 ==> satisfiable
% solve: nest2 =< nest ==> unsatisfiable
% solve: nest =< json ==> satisfiable
% solve: list(list(integer)) =< nest ==> satisfiable
% solve: assoc_list(atom, integer) =< assoc_list(id, number) ==> satisfiable
% solve: list(A) =< nest ==> satisfiable
