% A breadth-first STRIPS planner for the blocks world.
% A block is also a place, so `on(a, b)` and `on(a, floor)` fit, and `on(floor, a)` does not.

:- use_module(library(poterm)).

:- type block ---> a ; b ; c ; d.
:- type place ---> floor.
:- subtype block =< place.

:- type fluent ---> on(block, place) ; clear(block).
:- type action ---> stack(block, place, block) ; unstack(block, block).

:- type state == list(fluent).                          % an ordered set
:- type effect ---> effect(list(fluent), list(fluent), list(fluent)).    % needs, deletes, adds
:- type node ---> node(state, list(action)).            % the actions are in reverse

:- pred schema(?action, -effect) is nondet.
schema(unstack(Block, From),
       effect([clear(Block), on(Block, From)], [on(Block, From)], [on(Block, floor), clear(From)])) :-
    block(From).
schema(stack(Block, floor, To),
       effect([clear(Block), clear(To), on(Block, floor)], [on(Block, floor), clear(To)], [on(Block, To)])) :-
    dif(Block, To).
schema(stack(Block, From, To),
       effect([clear(Block), clear(To), on(Block, From)], [on(Block, From), clear(To)], [on(Block, To), clear(From)])) :-
    block(From),
    dif(Block, To).

:- pred block(?block) is nondet.
block(a).
block(b).
block(c).
block(d).

:- pred all_hold(+list(fluent), +state) is nondet.
all_hold([], _).
all_hold([Fluent|Fluents], State) :-
    member(Fluent, State),
    all_hold(Fluents, State).

:- pred successor(+state, -action, -state) is nondet.
successor(State0, Action, State) :-
    schema(Action, effect(Needs, Deletes, Adds)),
    all_hold(Needs, State0),
    subtract(State0, Deletes, Kept),
    append(Adds, Kept, Fluents),
    sort(Fluents, State).

:- pred plan(+list(fluent), +list(fluent), -list(action)) is semidet.
plan(Initial, Goals, Plan) :-
    sort(Initial, Start),
    search([node(Start, [])], [Start], Goals, Reversed),
    reverse(Reversed, Plan).

:- pred search(+list(node), +list(state), +list(fluent), -list(action)) is semidet.
search([node(State, Actions)|_], _, Goals, Actions) :-
    all_hold(Goals, State),
    !.
search([node(State, Actions)|Waiting], Seen0, Goals, Plan) :-
    findall(node(Next, [Action|Actions]),
            ( successor(State, Action, Next), \+ ord_memberchk(Next, Seen0) ),
            Children),
    foldl(remember, Children, Seen0, Seen),
    append(Waiting, Children, Queue),
    search(Queue, Seen, Goals, Plan).

:- pred remember(+node, +list(state), -list(state)) is det.
remember(node(State, _), Seen0, Seen) :-
    ord_add_element(Seen0, State, Seen).

:- pred describe(+action) is det.
describe(stack(Block, From, To)) :-
    format("move ~w from ~w onto ~w~n", [Block, From, To]).
describe(unstack(Block, From)) :-
    format("take ~w off ~w~n", [Block, From]).

:- pred main is semidet.
main :-
    Sussman = [on(c, a), on(a, floor), on(b, floor), clear(b), clear(c)],
    plan(Sussman, [on(a, b), on(b, c)], Plan),
    length(Plan, 3),
    maplist(describe, Plan).
