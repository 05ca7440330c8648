% Matrices as lists of rows, and a sieve over a term that is changed in place.

:- module(matrices, [main/0, multiply/3, power/3, determinant/2]).

columns([[]|_], []) :- !.
columns(Rows, [Column|Columns]) :-
    maplist(head_tail, Rows, Column, Rests),
    columns(Rests, Columns).

head_tail([Head|Tail], Head, Tail).

dot(Xs, Ys, Dot) :-
    foldl(add_product, Xs, Ys, 0, Dot).

add_product(X, Y, Sum0, Sum) :-
    Sum is Sum0 + X * Y.

multiply(A, B, Product) :-
    columns(B, Columns),
    maplist(row_times(Columns), A, Product).

row_times(Columns, Row, Result) :-
    maplist(dot(Row), Columns, Result).

tabulate(Size, Cell, Rows) :-
    numlist(1, Size, Indices),
    findall(Row, ( member(I, Indices), maplist(call(Cell, I), Indices, Row) ), Rows).

delta(I, J, Value) :-
    (   I =:= J
    ->  Value = 1
    ;   Value = 0
    ).

hilbert(I, J, Value) :-
    Value is 1 rdiv (I + J - 1).

power(Matrix, 0, Identity) :-
    !,
    length(Matrix, Size),
    tabulate(Size, delta, Identity).
power(Matrix, N, Result) :-
    divmod(N, 2, Half, Odd),
    power(Matrix, Half, Root),
    multiply(Root, Root, Square),
    (   Odd =:= 1
    ->  multiply(Matrix, Square, Result)
    ;   Result = Square
    ).

determinant([[X]], X) :- !.
determinant([Top|Rows], Determinant) :-
    findall(Term,
            (   nth0(Index, Top, X),
                maplist(without(Index), Rows, Minor),
                determinant(Minor, D),
                Term is (-1) ** Index * X * D
            ),
            Terms),
    sum_list(Terms, Determinant).

without(Index, Row, Rest) :-
    nth0(Index, Row, _, Rest).

primes(Max, Primes) :-
    functor(Sieve, sieve, Max),
    Limit is truncate(sqrt(Max)),
    forall(between(2, Limit, Step), strike(Sieve, Step, Max)),
    findall(N, ( between(2, Max, N), arg(N, Sieve, Mark), var(Mark) ), Primes).

strike(Sieve, Step, Max) :-
    Last is Max // Step,
    forall(between(Step, Last, Factor),
           (   Index is Step * Factor,
               nb_setarg(Index, Sieve, composite)
           )).

print_matrix(Rows) :-
    forall(member(Row, Rows),
           (   forall(member(X, Row), format("~|~t~w~8+", [X])),
               nl
           )).

main :-
    power([[1, 1], [1, 0]], 20, Fibonacci),
    print_matrix(Fibonacci),
    tabulate(3, hilbert, Hilbert),
    print_matrix(Hilbert),
    determinant(Hilbert, Determinant),
    format("determinant ~w, about ~e~n", [Determinant, Determinant]),
    primes(40, Primes),
    last(Primes, Largest),
    format("~w ends with ~d~n", [Primes, Largest]).
