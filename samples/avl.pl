% A finite map as an AVL tree: one polymorphic type, and a fold that takes a closure.

:- use_module(library(poterm)).

:- type avl(K, V) ---> empty ; node(avl(K, V), K, V, integer, avl(K, V)).
:- type lean ---> left ; even ; right.

:- pred height(+avl(_, _), -integer) is det.
height(empty, 0).
height(node(_, _, _, Height, _), Height).

:- pred join(+avl(K, V), +K, +V, +avl(K, V), -avl(K, V)) is det.
join(Left, Key, Value, Right, node(Left, Key, Value, Height, Right)) :-
    height(Left, LeftHeight),
    height(Right, RightHeight),
    Height is 1 + max(LeftHeight, RightHeight).

% Which of two trees is the taller, by more than Slack.
:- pred lean(+integer, +avl(K, V), +avl(K, V), -lean) is det.
lean(Slack, Left, Right, Lean) :-
    height(Left, LeftHeight),
    height(Right, RightHeight),
    (   LeftHeight > RightHeight + Slack
    ->  Lean = left
    ;   RightHeight > LeftHeight + Slack
    ->  Lean = right
    ;   Lean = even
    ).

:- pred rotate_left(+avl(K, V), -avl(K, V)) is semidet.
rotate_left(node(A, Key1, Value1, _, node(B, Key2, Value2, _, C)), Tree) :-
    join(A, Key1, Value1, B, Left),
    join(Left, Key2, Value2, C, Tree).

:- pred rotate_right(+avl(K, V), -avl(K, V)) is semidet.
rotate_right(node(node(A, Key1, Value1, _, B), Key2, Value2, _, C), Tree) :-
    join(B, Key2, Value2, C, Right),
    join(A, Key1, Value1, Right, Tree).

:- pred leans(+avl(_, _), ?lean) is semidet.
leans(node(Left, _, _, _, Right), Lean) :-
    lean(0, Left, Right, Actual),
    Actual = Lean.

:- pred balance(+avl(K, V), +K, +V, +avl(K, V), -avl(K, V)) is det.
balance(Left, Key, Value, Right, Tree) :-
    lean(1, Left, Right, Lean),
    balance(Lean, Left, Key, Value, Right, Tree).

:- pred balance(+lean, +avl(K, V), +K, +V, +avl(K, V), -avl(K, V)) is det.
balance(even, Left, Key, Value, Right, Tree) :-
    join(Left, Key, Value, Right, Tree).
balance(left, Left0, Key, Value, Right, Tree) :-
    (   leans(Left0, right)
    ->  rotate_left(Left0, Left)
    ;   Left = Left0
    ),
    join(Left, Key, Value, Right, Heavy),
    rotate_right(Heavy, Tree).
balance(right, Left, Key, Value, Right0, Tree) :-
    (   leans(Right0, left)
    ->  rotate_right(Right0, Right)
    ;   Right = Right0
    ),
    join(Left, Key, Value, Right, Heavy),
    rotate_left(Heavy, Tree).

:- pred insert(+K, +V, +avl(K, V), -avl(K, V)) is det.
insert(Key, Value, empty, node(empty, Key, Value, 1, empty)).
insert(Key, Value, node(Left, Here, Old, Height, Right), Tree) :-
    compare(Order, Key, Here),
    (   Order == (<)
    ->  insert(Key, Value, Left, NewLeft),
        balance(NewLeft, Here, Old, Right, Tree)
    ;   Order == (>)
    ->  insert(Key, Value, Right, NewRight),
        balance(Left, Here, Old, NewRight, Tree)
    ;   Tree = node(Left, Key, Value, Height, Right)
    ).

:- pred lookup(+K, +avl(K, V), -V) is semidet.
lookup(Key, node(Left, Here, Stored, _, Right), Value) :-
    (   Key @< Here
    ->  lookup(Key, Left, Value)
    ;   Key @> Here
    ->  lookup(Key, Right, Value)
    ;   Value = Stored
    ).

% From the greatest key to the least.
:- pred fold(pred(K, V, S, S), +avl(K, V), +S, -S) is det.
fold(_, empty, State, State).
fold(Step, node(Left, Key, Value, _, Right), State0, State) :-
    fold(Step, Right, State0, State1),
    call(Step, Key, Value, State1, State2),
    fold(Step, Left, State2, State).

:- pred to_pairs(+avl(K, V), -list(pair(K, V))) is det.
to_pairs(Tree, Pairs) :-
    fold(add_pair, Tree, [], Pairs).

:- pred add_pair(+K, +V, +list(pair(K, V)), -list(pair(K, V))) is det.
add_pair(Key, Value, Pairs, [Key-Value|Pairs]).

:- pred count_word(+atom, +avl(atom, integer), -avl(atom, integer)) is det.
count_word(Word, Counts0, Counts) :-
    (   lookup(Word, Counts0, Seen)
    ->  Count is Seen + 1
    ;   Count = 1
    ),
    insert(Word, Count, Counts0, Counts).

:- pred main is semidet.
main :-
    foldl(count_word, [a, rose, is, a, rose, by, any, other, name], empty, Counts),
    lookup(rose, Counts, 2),
    height(Counts, Height),
    Height =< 4,
    to_pairs(Counts, Pairs),
    forall(member(Word-Count, Pairs), format("~a: ~d~n", [Word, Count])).
