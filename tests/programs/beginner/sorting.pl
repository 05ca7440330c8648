% Sorting algorithms from the lecture

% insertion sort
insert_sort([], []).
insert_sort([H|T], Sorted) :-
    insert_sort(T, SortedT),
    insert(H, SortedT, Sorted).

insert(X, [], [X]).
insert(X, [Y|T], [X,Y|T]) :- X =< Y.
insert(X, [Y|T], [Y|T2]) :- X > Y, insert(X, T, T2).

% bubble sort, counting the swaps
bubble_sort(List, Sorted, Swaps) :-
    swap(List, List1), !,
    bubble_sort(List1, Sorted, Swaps1),
    Swaps is Swaps1 + 1.
bubble_sort(Sorted, Sorted, 0).

swap([X,Y|Rest], [Y,X|Rest]) :- X > Y.
swap([Z|Rest], [Z|Rest1]) :- swap(Rest, Rest1).

% merge sort
merge_sort([], []).
merge_sort([X], [X]).
merge_sort(List, Sorted) :-
    length(List, Len),
    Len > 1,
    Half is Len // 2,
    take(Half, List, Left, Right),
    merge_sort(Left, SortedLeft),
    merge_sort(Right, SortedRight),
    my_merge(SortedLeft, SortedRight, Sorted).

take(0, List, [], List).
take(N, [H|T], [H|Front], Back) :-
    N > 0,
    N1 is N - 1,
    take(N1, T, Front, Back).

my_merge([], L, L).
my_merge(L, [], L).
my_merge([A|As], [B|Bs], [A|Rest]) :- A =< B, my_merge(As, [B|Bs], Rest).
my_merge([A|As], [B|Bs], [B|Rest]) :- A > B, my_merge([A|As], Bs, Rest).

% selection sort
selection_sort([], []).
selection_sort(List, [Min|Sorted]) :-
    min_list(List, Min),
    select(Min, List, Rest),
    selection_sort(Rest, Sorted).

is_sorted([]).
is_sorted([_]).
is_sorted([X,Y|T]) :- X =< Y, is_sorted([Y|T]).

median(List, Median) :-
    merge_sort(List, Sorted),
    length(Sorted, N),
    Middle is N // 2,
    nth0(Middle, Sorted, Median).

show(Name, List) :-
    write(Name), write(': '), write(List),
    ( is_sorted(List) -> write(' ok') ; write(' WRONG') ),
    nl.

main :-
    L = [5, 3, 9, 1, 7, 3, 8],
    insert_sort(L, A), show(insertion, A),
    bubble_sort(L, B, Swaps), show(bubble, B),
    format("~d swaps~n", [Swaps]),
    merge_sort(L, C), show(merge, C),
    selection_sort(L, D), show(selection, D),
    median(L, M),
    format("the median of ~w is ~w~n", [L, M]).
