% An interpreter for a small imperative language. The types are its abstract syntax, so a
% malformed program, such as a test where a number belongs, is found before anything runs.

:- use_module(library(poterm)).

:- type expr
    --->    num(integer)
    ;       ref(atom)
    ;       neg(expr)
    ;       bin(operator, expr, expr).
:- type operator ---> add ; sub ; mul ; quot ; rest.

:- type test
    --->    less(expr, expr)
    ;       equal(expr, expr)
    ;       not(test)
    ;       and(test, test).

:- type statement
    --->    skip
    ;       assign(atom, expr)
    ;       output(expr)
    ;       block(list(statement))
    ;       if(test, statement, statement)
    ;       while(test, statement).

:- type store == list(pair(atom, integer)).
:- type machine ---> machine(store, list(integer)).     % the output is in reverse

:- pred fetch(+atom, +store, -integer) is det.
fetch(Name, Store, Value) :-
    (   memberchk(Name-Found, Store)
    ->  Value = Found
    ;   existence_error(variable, Name)
    ).

:- pred update(+store, +atom, +integer, -store) is det.
update([], Name, Value, [Name-Value]).
update([Other-Old|Store0], Name, Value, Store) :-
    (   Other == Name
    ->  Store = [Name-Value|Store0]
    ;   Store = [Other-Old|Store1],
        update(Store0, Name, Value, Store1)
    ).

:- pred value(+expr, +store, -integer) is det.
value(num(N), _, N).
value(ref(Name), Store, Value) :-
    fetch(Name, Store, Value).
value(neg(Expr), Store, Value) :-
    value(Expr, Store, Operand),
    Value is -Operand.
value(bin(Operator, Left, Right), Store, Value) :-
    value(Left, Store, X),
    value(Right, Store, Y),
    operate(Operator, X, Y, Value).

:- pred operate(+operator, +integer, +integer, -integer) is det.
operate(add, X, Y, Z) :- Z is X + Y.
operate(sub, X, Y, Z) :- Z is X - Y.
operate(mul, X, Y, Z) :- Z is X * Y.
operate(quot, X, Y, Z) :- Z is X // Y.
operate(rest, X, Y, Z) :- Z is X mod Y.

:- pred holds(+test, +store) is semidet.
holds(less(Left, Right), Store) :-
    value(Left, Store, X),
    value(Right, Store, Y),
    X < Y.
holds(equal(Left, Right), Store) :-
    value(Left, Store, X),
    value(Right, Store, Y),
    X =:= Y.
holds(not(Test), Store) :-
    \+ holds(Test, Store).
holds(and(First, Second), Store) :-
    holds(First, Store),
    holds(Second, Store).

:- pred execute(+statement, +machine, -machine) is det.
execute(skip, Machine, Machine).
execute(assign(Name, Expr), machine(Store0, Output), machine(Store, Output)) :-
    value(Expr, Store0, Value),
    update(Store0, Name, Value, Store).
execute(output(Expr), machine(Store, Output), machine(Store, [Value|Output])) :-
    value(Expr, Store, Value).
execute(block(Statements), Machine0, Machine) :-
    foldl(execute, Statements, Machine0, Machine).
execute(if(Test, Then, Else), machine(Store, Output), Machine) :-
    (   holds(Test, Store)
    ->  execute(Then, machine(Store, Output), Machine)
    ;   execute(Else, machine(Store, Output), Machine)
    ).
execute(while(Test, Body), Machine0, Machine) :-
    execute(if(Test, block([Body, while(Test, Body)]), skip), Machine0, Machine).

:- pred run(+statement, +store, -list(integer)) is det.
run(Program, Store, Output) :-
    execute(Program, machine(Store, []), machine(_, Reversed)),
    reverse(Reversed, Output).

:- pred program(?atom, -statement) is nondet.
program(gcd,
        block([ while(not(equal(ref(b), num(0))),
                      block([ assign(r, bin(rest, ref(a), ref(b))),
                              assign(a, ref(b)),
                              assign(b, ref(r))
                            ])),
                output(ref(a))
              ])).
program(collatz,
        while(less(num(1), ref(n)),
              block([ if(equal(bin(rest, ref(n), num(2)), num(0)),
                         assign(n, bin(quot, ref(n), num(2))),
                         assign(n, bin(add, bin(mul, num(3), ref(n)), num(1)))),
                      output(ref(n))
                    ]))).

:- pred main is semidet.
main :-
    program(gcd, Gcd),
    run(Gcd, [a-84, b-36], [12]),
    program(collatz, Collatz),
    run(Collatz, [n-6], Steps),
    length(Steps, Count),
    format("6 reaches 1 in ~d steps: ~w~n", [Count, Steps]).
