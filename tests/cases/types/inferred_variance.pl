:- type handler(T) ---> on(pred(T)).
:- type both(T) ---> both(T, pred(T)).
:- type twice(T) ---> twice(handler(handler(T))).
% solve: handler(number) =< handler(integer) ==> satisfiable
% solve: handler(integer) =< handler(number) ==> unsatisfiable
% solve: both(integer) =< both(number) ==> unsatisfiable
% solve: both(number) =< both(integer) ==> unsatisfiable
% solve: twice(integer) =< twice(number) ==> satisfiable
