% `Name:Type`, as PlDoc and library(record) write it, names an argument or field.
:- type person ---> person(name:atom, age:integer).
:- pred len(+Word:atom, -Length:integer).
len(A, L) :- atom_length(A, L).
len(_, long).                                       %~ error type-mismatch

:- pred oldest(People:list(person), -Who:(person \/ oneof([nobody]))).
oldest([], nobody).
oldest([person(ann, old)], nobody).                 %~ error type-mismatch

% The name may be that of a module, and may stand before a parameter, a closure or a union.
:- type box(T) ---> box(lists:list(T), top:T, label:atom \/ string).
:- pred every(Goal:pred(+T), +Box:box(T)).
every(G, box(_, X, "top")) :- call(G, X).
every(_, box(_, _, 1)).                             %~ error type-mismatch

:- trust_pred lost(Word:atm).                       %~ error unknown-type
