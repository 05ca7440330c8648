:- module(lists, []).

:- reexport(swi(lists),
            [ member/2, append/3, select/3, reverse/2, same_length/2, permutation/2,
              nth0/3, nth0/4, nth1/3, nth1/4
            ]).
:- reexport(swi(apply), [maplist/2, maplist/3, maplist/4, maplist/5, foldl/4, foldl/5, foldl/6]).

:- pred length(?list(_), ?integer>>nonneg).
:- runs(length([@], --) is det).
:- runs(length(-, ++) is det).
:- runs(length(-, --) is multi).

:- pred memberchk(-T, +list(T)).
:- roles(memberchk(_, loose)).
:- runs(memberchk(--, ++) is semidet).
:- runs(memberchk(?, [?]) is semidet).
:- runs(memberchk(?, -) is det).

:- pred append(+list(list(T)), -list(T)).
:- pred append(-list(list(T)), +list(T)).
:- roles(append(loose, loose)).
:- runs(append(++, --) is det).
:- runs(append(-, ?)).

:- pred list_to_set(+list(T), -list(T)).
:- runs(list_to_set(++, --) is det).
:- runs(list_to_set(-, -)).

:- pred transpose(+list(list(T)), -list(list(T))).
:- pred transpose(-list(list(T)), +list(list(T))).
:- runs(transpose(++, --) is semidet).
:- runs(transpose(-, -)).

:- pred sum_list(+list(int_expr), -integer).
:- pred sum_list(+list(evaluable), -number).
:- runs(sum_list(++, --) is det).
:- runs(sum_list(--, --)).

% The only element of a list comes back unevaluated.
:- pred list_max(+list(integer), -integer).
:- pred list_max(+list(number), -number).
:- pred list_max(+list(evaluable), -evaluable).
:- roles(list_max(loose, _)).
:- pred list_min(+list(integer), -integer).
:- pred list_min(+list(number), -number).
:- pred list_min(+list(evaluable), -evaluable).
:- roles(list_min(loose, _)).

:- pred maplist(pred(?A, ?B, ?C, ?D, ?E), ?list(A), ?list(B), ?list(C), ?list(D), ?list(E)).
:- pred maplist(pred(?A, ?B, ?C, ?D, ?E, ?F), ?list(A), ?list(B), ?list(C), ?list(D), ?list(E), ?list(F)).
:- runs(maplist(:, -, -, -, -, -)).
:- runs(maplist(:, -, -, -, -, -, -)).

:- pure([
    length/2, memberchk/2, append/2, list_to_set/2, transpose/2, sum_list/2, list_max/2, list_min/2
]).
