% A calculator in reverse Polish notation that takes its stack module as an argument.
% `M:stack(integer)` is that module's stack, so one cannot be handed to the other module.

:- module(client, [main/0]).
:- use_module(library(poterm)).
:- use_module(stack_sig).
:- use_module(list_stack, []).
:- use_module(counted_stack, []).

:- type instruction ---> load(integer) ; add ; multiply.

:- pred step(+module(stack, M), +instruction, +M:stack(integer), -M:stack(integer)) is semidet.
step(M, load(N), Stack0, Stack) :-
    M:push(N, Stack0, Stack).
step(M, add, Stack0, Stack) :-
    operands(M, Stack0, X, Y, Stack1),
    Sum is X + Y,
    M:push(Sum, Stack1, Stack).
step(M, multiply, Stack0, Stack) :-
    operands(M, Stack0, X, Y, Stack1),
    Product is X * Y,
    M:push(Product, Stack1, Stack).

:- pred operands(+module(stack, M), +M:stack(T), -T, -T, -M:stack(T)) is semidet.
operands(M, Stack0, X, Y, Stack) :-
    M:pop(Stack0, Y, Stack1),
    M:pop(Stack1, X, Stack).

:- pred steps(+module(stack, M), +list(instruction), +M:stack(integer), -M:stack(integer)) is semidet.
steps(_, [], Stack, Stack).
steps(M, [Instruction|Instructions], Stack0, Stack) :-
    step(M, Instruction, Stack0, Stack1),
    steps(M, Instructions, Stack1, Stack).

:- pred calculate(+module(stack), +list(instruction), -integer) is semidet.
calculate(M, Program, Result) :-
    M:empty(Empty),
    steps(M, Program, Empty, Stack),
    M:depth(Stack, 1),
    M:pop(Stack, Result, _).

:- pred main is semidet.
main :-
    Program = [load(3), load(4), add, load(6), multiply],
    calculate(list_stack, Program, Result),
    calculate(counted_stack, Program, Result),
    format("both stacks give ~d~n", [Result]).
