:- type sink(-_).
:- type cell(?_).
:- type triple(A, B, C) ---> t(A, B, C).
:- type maybe(T) ---> no ; yes(T).
:- type wrap(T) ---> wrap(list(T)).
% solve: sink(integer \/ atom) =< sink(atom) ==> satisfiable
% solve: sink(atom) =< sink(integer \/ atom) ==> unsatisfiable
% solve: sink(sink(integer)) =< sink(sink(number)) ==> satisfiable
% solve: cell(integer \/ atom) =< cell(atom \/ integer) ==> satisfiable
% solve: cell(integer \/ number) =< cell(number) ==> satisfiable
% solve: cell(integer \/ atom) =< cell(integer) \/ cell(atom) ==> unsatisfiable
% solve: sink(A) =< sink(integer), A =< number ==> A = number
% solve: sink(integer) =< sink(A) ==> A = integer
% solve: sink(integer) =< sink(A), atom =< A ==> unsatisfiable
% solve: cell(A) =< cell(integer), cell(A) =< cell(number) ==> unsatisfiable
% solve: triple(atom, integer \/ float, string) =< triple(atom, integer, string) \/ triple(atom, float, string) ==> satisfiable
% solve: wrap(integer \/ atom) =< wrap(integer) \/ wrap(atom) ==> unsatisfiable
% solve: integer \/ atom =< A, A =< atomic ==> A = atomic
% solve: A \/ integer =< number ==> A = number
% solve: A =< integer \/ atom, A =< number ==> A = integer
% solve: list(A) =< list(integer) \/ list(atom), atom =< A ==> A = atom
% solve: list(A) =< list(integer) \/ list(atom), atom =< A, integer =< A ==> unsatisfiable
% solve: pair(A, A) =< pair(integer, integer) \/ pair(atom, atom), atom =< A ==> A = atom
% solve: pair(A, atom) =< pair(integer, atom) \/ pair(string, atom), integer =< A, string =< A ==> satisfiable
% solve: pred(number, atom) =< pred(integer, atom) ==> satisfiable
% solve: pred(integer) =< pred(integer, integer) ==> unsatisfiable
% solve: boolean =< oneof([true]) \/ oneof([false]) ==> satisfiable
% solve: A /\ number =< integer, integer =< A ==> satisfiable
