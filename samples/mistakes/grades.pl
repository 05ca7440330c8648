% No declarations at all: these are found from the types of built-ins, and by inference.

mark(ada, 91).
mark(alan, 78).

total([], 0).
total([Mark|Marks], Total) :-
    total(Marks, Rest),
    Total is Mark + Rest.

class_total(Total) :-
    findall(Mark, mark(_, Mark), Marks),
    total(Total, Marks).  %~ warning never-succeeds

with_late_mark(Marks, All) :-
    append(Marks, late(60), All).  %~ error type-mismatch

report(Name) :-
    mark(Name, Mark),
    format("~w scored ~d of ~d~n", [Name, Mark]).  %~ warning format-arguments

best(Best) :-
    findall(Mark, mark(_, Mark), Marks),
    max_lst(Marks, Best).  %~ warning unknown-predicate
