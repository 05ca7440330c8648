% Dynamic programming and left recursion, by tabling.

:- table depends/2, edit_distance/3, coins(_, _, min), sum//1.

imports(app, http).
imports(app, log).
imports(http, socket).
imports(http, log).
imports(log, config).
imports(config, log).

depends(A, B) :- depends(A, Via), imports(Via, B).
depends(A, B) :- imports(A, B).

cyclic_modules(Modules) :-
    setof(M, depends(M, M), Modules).

edit_distance([], Ys, D) :- length(Ys, D).
edit_distance([X|Xs], [], D) :- length([X|Xs], D).
edit_distance([X|Xs], [Y|Ys], D) :-
    edit_distance(Xs, Ys, Both),
    edit_distance(Xs, [Y|Ys], Deleted),
    edit_distance([X|Xs], Ys, Inserted),
    (   X == Y
    ->  Cost = 0
    ;   Cost = 1
    ),
    D is min(Both + Cost, min(Deleted, Inserted) + 1).

closest(Word, Candidates, Best) :-
    atom_chars(Word, Chars),
    map_list_to_pairs(distance_to(Chars), Candidates, Scored),
    keysort(Scored, [_-Best|_]).

distance_to(Chars, Candidate, Distance) :-
    atom_chars(Candidate, Other),
    edit_distance(Chars, Other, Distance).

coins(_, 0, 0).
coins(Kinds, Amount, Count) :-
    member(Coin, Kinds),
    Coin =< Amount,
    Left is Amount - Coin,
    coins(Kinds, Left, Count0),
    succ(Count0, Count).

sum(V) --> sum(A), [+], operand(B), { V is A + B }.
sum(V) --> sum(A), [-], operand(B), { V is A - B }.
sum(V) --> operand(V).

operand(N) --> [N], { number(N) }.

main :-
    findall(M, depends(app, M), Found),
    sort(Found, Needed),
    format("app needs ~w~n", [Needed]),
    cyclic_modules(Cyclic),
    format("in a cycle: ~w~n", [Cyclic]),
    closest(sokcet, Needed, Guess),
    format("did you mean ~q?~n", [Guess]),
    forall(member(Amount, [6, 23]),
           (   coins([1, 3, 4], Amount, Count),
               format("~d takes ~d coins~n", [Amount, Count])
           )),
    phrase(sum(Value), [10, -, 3, -, 2, +, 1]),
    print(Value), nl.
