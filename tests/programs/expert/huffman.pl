% Huffman codes: count, build the tree, encode and decode.

:- use_module(library(apply)).
:- use_module(library(rbtrees)).
:- use_module(library(yall)).

frequencies(Chars, Weighted) :-
    msort(Chars, Sorted),
    clumped(Sorted, Counts),
    maplist([Char-Count, Count-leaf(Char)]>>true, Counts, Unsorted),
    keysort(Unsorted, Weighted).

tree([_-Tree], Tree) :- !.
tree([W1-Left, W2-Right|Rest], Tree) :-
    Weight is W1 + W2,
    enqueue(Rest, Weight-node(Left, Right), Queue),
    tree(Queue, Tree).

enqueue([], Entry, [Entry]).
enqueue([W0-T0|Rest], W-T, Queue) :-
    compare(Order, W, W0),
    enqueue(Order, W-T, W0-T0, Rest, Queue).

enqueue(<, New, Old, Rest, [New, Old|Rest]) :- !.
enqueue(_, New, Old, Rest, [Old|Queue]) :-
    enqueue(Rest, New, Queue).

code_table(Tree, Table) :-
    phrase(codes(Tree, []), Pairs),
    list_to_rbtree(Pairs, Table).

codes(leaf(Char), Path) -->
    { reverse(Path, Bits) },
    [Char-Bits].
codes(node(Left, Right), Path) -->
    codes(Left, [0|Path]),
    codes(Right, [1|Path]).

encode(Table, Chars, Bits) :-
    maplist({Table}/[Char, Code]>>rb_lookup(Char, Code, Table), Chars, Codes),
    append(Codes, Bits).

decoded(Tree, [Char|Chars]) --> symbol(Tree, Char), !, decoded(Tree, Chars).
decoded(_, []) --> [].

symbol(leaf(Char), Char) --> [].
symbol(node(Left, _), Char) --> [0], symbol(Left, Char).
symbol(node(_, Right), Char) --> [1], symbol(Right, Char).

bytes([], []) :- !.
bytes(Bits, [Byte|Bytes]) :-
    length(Front, 8),
    (   append(Front, Rest, Bits)
    ->  true
    ;   append(Bits, Padding, Front),
        maplist(=(0), Padding),
        Rest = []
    ),
    foldl([Bit, V0, V]>>(V is V0 << 1 \/ Bit), Front, 0, Byte),
    bytes(Rest, Bytes).

entropy(Weighted, Entropy) :-
    pairs_keys(Weighted, Counts),
    sum_list(Counts, Total),
    foldl(surprise(Total), Counts, 0.0, Entropy).

surprise(Total, Count, Sum0, Sum) :-
    P is Count / Total,
    Sum is Sum0 - P * log(P) / log(2).

main :-
    string_chars("abracadabra alakazam", Chars),
    frequencies(Chars, Weighted),
    tree(Weighted, Tree),
    code_table(Tree, Table),
    forall(rb_in(Char, Code, Table),
           ( atomic_list_concat(Code, Shown), format("~q ~a~n", [Char, Shown]) )),
    encode(Table, Chars, Bits),
    bytes(Bits, Bytes),
    forall(member(Byte, Bytes), format("~16r ", [Byte])), nl,
    phrase(decoded(Tree, Back), Bits),
    string_chars(Text, Back),
    entropy(Weighted, Entropy),
    format("~s: ~3f bits a letter~n", [Text, Entropy]).
