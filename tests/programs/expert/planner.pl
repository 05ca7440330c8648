% A planner over ordered sets of facts, searching breadth first with a difference list as queue.

:- use_module(library(ordsets)).
:- use_module(library(nb_set)).

:- op(700, xfx, on).

block(a).
block(b).
block(c).

action(unstack(X, Y), [clear(X), X on Y], [clear(Y), X on floor], [X on Y]) :-
    block(X), block(Y), X \== Y.
action(stack(X, Y), [clear(X), clear(Y), X on floor], [X on Y], [clear(Y), X on floor]) :-
    block(X), block(Y), X \== Y.

successor(State0, Action, State) :-
    action(Action, Needs0, Adds0, Deletes0),
    maplist(list_to_ord_set, [Needs0, Adds0, Deletes0], [Needs, Adds, Deletes]),
    ord_subset(Needs, State0),
    ord_subtract(State0, Deletes, Kept),
    ord_union(Kept, Adds, State).

empty_queue(queue(0, Tail, Tail)).

push(Item, queue(N0, Front, [Item|Tail]), queue(N, Front, Tail)) :-
    N is N0 + 1.

pop(queue(N0, [Item|Front], Tail), Item, queue(N, Front, Tail)) :-
    N0 > 0,
    N is N0 - 1.

plan(Facts, Wanted, Plan, Visited) :-
    sort(Facts, Start),
    sort(Wanted, Goal),
    empty_nb_set(Seen),
    add_nb_set(Start, Seen),
    empty_queue(Empty),
    push(node(Start, []), Empty, Queue),
    search(Queue, Goal, Seen, Reversed),
    reverse(Reversed, Plan),
    size_nb_set(Seen, Visited).

search(Queue0, Goal, Seen, Plan) :-
    pop(Queue0, node(State, Done), Queue1),
    (   ord_subset(Goal, State)
    ->  Plan = Done
    ;   findall(node(Next, [Action|Done]),
                (   successor(State, Action, Next),
                    add_nb_set(Next, Seen, true)
                ),
                Children),
        foldl(push, Children, Queue1, Queue),
        search(Queue, Goal, Seen, Plan)
    ).

describe(stack(X, Y), "put ~w on ~w", [X, Y]).
describe(unstack(X, Y), "take ~w off ~w", [X, Y]).

print_step(Action, Number, Next) :-
    describe(Action, Format, Args),
    format(string(Text), Format, Args),
    format("~d. ~s~n", [Number, Text]),
    succ(Number, Next).

solve(Start, Goal) :-
    (   plan(Start, Goal, Plan, Visited)
    ->  foldl(print_step, Plan, 1, _),
        format("(~d states)~n", [Visited])
    ;   format("no plan reaches ~p~n", [Goal])
    ).

main :-
    Start = [c on a, a on floor, b on floor, clear(b), clear(c)],
    solve(Start, [a on b, b on c]),
    solve(Start, [a on b, b on a]).
