% Two arguments in the wrong order.

:- type item ---> apple ; bread ; cheese.
:- pred basket_size(list(item), integer).

basket_size(Items, Count) :-
    length(Count, Items).  %~ error conflicting-types
