% A dict type lists keys with their types. With `|_` there may be more keys.
:- type person == dict([name:atom \/ string, age:nonneg]).
:- type named == dict([name:atom \/ string|_]).
:- type reply(T) == _{status:integer, body:T}.

:- pred someone(-person).
someone(_{name: ann, age: 31}).
someone(person{age: 4, name: "Bo"}).
someone(_{name: ann, age: old}).                    %~ error type-mismatch
someone(_{name: ann}).                              %~ error type-mismatch
someone(_{name: ann, age: 3, pet: cat}).            %~ error type-mismatch
someone(ann).                                       %~ error type-mismatch

:- pred greet(+named).
greet(_).
:- pred size(+dict([size:integer])).
size(_).

:- pred go.
go :- greet(_{name: ann, pet: cat}).
go :- someone(P), greet(P), is_dict(P), dict_pairs(P, _, _).
go :- dict_create(D, t, [name-ann]), greet(D).
go :- greet(_{nmae: ann}).                          %~ error type-mismatch
go :- someone(P), size(P).                          %~ error conflicting-types

:- pred wrap(T, reply(T)).
wrap(X, _{status: 200, body: X}).
wrap(_, _{status: 200, body: none}).                %~ error not-generic

% solve: person =< named ==> satisfiable
% solve: named =< person ==> unsatisfiable
% solve: person =< dict ==> satisfiable
% solve: dict =< named ==> unsatisfiable
% solve: dict([a:A, b:atom]) =< dict([a:integer|_]), atom =< A ==> unsatisfiable
% solve: A =< dict([a:number|_]), A =< dict([a:integer, b:atom|_]), dict([a:integer, b:atom]) =< A ==> satisfiable
% solve: A =< dict([a:number]), A =< dict([b:atom|_]) ==> unsatisfiable
