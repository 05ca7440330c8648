% A list where an element is meant, or the other way round.
push(Item, stack(N, Items), stack(M, [Item, Items])) :- M is N + 1.  %~ warning suspicious
pop(stack(M, [Item|Items]), Item, stack(N, Items)) :- N is M - 1.
turn(Stack0, Stack) :- pop(Stack0, Item, Stack1), push(Item, Stack1, Stack2), same(Stack0, Stack2), same(Stack0, Stack1), Stack = Stack2.
same(Stack, Stack).

longest(Word, Word).  %~ warning suspicious
longest([Word|Words], Best) :-
    longest(Words, Other),
    ( Word @> Other -> Best = Word ; Best = Other ).

eval(num(N), N).
eval([neg(E)], V) :- eval(E, W), V is -W.  %~ warning suspicious
eval(twice(E), V) :- eval(E, W), V is 2 * W.
expression(neg(num(1))).
expression(twice(num(2))).
run(V) :- expression(E), eval(E, V).

% Lists may be meant to nest, and a term may be taken for a list of one.
flat([], []).
flat([Head|Tail], Flat) :- flat(Head, Front), flat(Tail, Back), append(Front, Back, Flat).
flat(Leaf, [Leaf]) :- atomic(Leaf).
as_list(Term, List) :- ( is_list(Term) -> List = Term ; List = [Term] ).
