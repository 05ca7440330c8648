% Builds a Huffman code with a priority queue and round-trips a text through it.

:- use_module(library(heaps)).
:- use_module(library(assoc)).
:- use_module(library(dcg/high_order)).

frequencies(Chars, Freqs) :-
    msort(Chars, Sorted),
    clumped(Sorted, Freqs).

huffman_tree(Freqs, Tree) :-
    maplist([C-N, N-leaf(C)]>>true, Freqs, Leaves),
    list_to_heap(Leaves, Heap),
    merge_lightest(Heap, Tree).

merge_lightest(H0, Tree) :-
    get_from_heap(H0, W1, T1, H1),
    (   get_from_heap(H1, W2, T2, H2)
    ->  W is W1 + W2,
        add_to_heap(H2, W, fork(T1, T2), H3),
        merge_lightest(H3, Tree)
    ;   Tree = T1
    ).

code_table(Tree, Table) :-
    phrase(codewords(Tree, []), Pairs),
    list_to_assoc(Pairs, Table).

codewords(leaf(C), Rev) -->
    { reverse(Rev, Bits) },
    [C-Bits].
codewords(fork(L, R), Rev) -->
    codewords(L, [0|Rev]),
    codewords(R, [1|Rev]).

emit(Table, Char, Bits, Tail) :-
    get_assoc(Char, Table, Word),
    append(Word, Tail, Bits).

symbol(leaf(C), C) --> [].
symbol(fork(L, R), C) -->
    (   [0]
    ->  symbol(L, C)
    ;   [1],
        symbol(R, C)
    ).

entropy(Freqs, Total, H) :-
    aggregate_all(sum(-P * log(P) / log(2)),
                  ( member(_-N, Freqs), P is N / Total ),
                  H).

main :-
    string_chars("she sells sea shells by the sea shore", Chars),
    frequencies(Chars, Freqs),
    huffman_tree(Freqs, Tree),
    code_table(Tree, Table),
    forall(gen_assoc(C, Table, Word),
           ( atomic_list_concat(Word, Text),
             format("~q~t~6|~w~n", [C, Text]) )),
    foldl(emit(Table), Chars, Bits, []),
    once(phrase(sequence(symbol(Tree), Decoded), Bits)),
    length(Chars, Len),
    length(Bits, Size),
    entropy(Freqs, Len, H),
    format("~s~n~d bits, lower bound ~1f~n", [Decoded, Size, H * Len]).
