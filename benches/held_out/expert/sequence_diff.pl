% Computes minimal edit scripts between word lists using mode-directed tabling.

:- table script(_, _, lattice(cheaper/3)).

cheaper(C1-S1, C2-S2, Best) :-
    (   C1-S1 @=< C2-S2
    ->  Best = C1-S1
    ;   Best = C2-S2
    ).

script([], [], 0-[]).
script(Old, New, Cost-[Edit|Edits]) :-
    edit(Edit, Old, New, Old1, New1),
    script(Old1, New1, Rest),
    Rest = Cost0-Edits,
    edit_cost(Edit, Step),
    Cost is Cost0 + Step.

edit(keep(X),    [X|Xs], [X|Ys], Xs, Ys).
edit(swap(X, Y), [X|Xs], [Y|Ys], Xs, Ys) :- X \== Y.
edit(del(X),     [X|Xs], Ys,     Xs, Ys).
edit(ins(Y),     Xs,     [Y|Ys], Xs, Ys).

edit_cost(keep(_), 0).
edit_cost(swap(_, _), 3).
edit_cost(del(_), 2).
edit_cost(ins(_), 2).

invert(keep(X), keep(X)).
invert(swap(X, Y), swap(Y, X)).
invert(del(X), ins(X)).
invert(ins(X), del(X)).

patch([], [], []).
patch([Edit|Edits], Old, New) :-
    once(edit_step(Edit, Old, New, Old1, New1)),
    patch(Edits, Old1, New1).

edit_step(Edit, Old, New, Old1, New1) :-
    (   edit(Edit, Old, New, Old1, New1)
    *-> true
    ;   domain_error(applicable_edit, Edit)
    ).

markup(keep(X))    :- format("~w ", [X]).
markup(swap(X, Y)) :- format("[~w>~w] ", [X, Y]).
markup(del(X))     :- format("[-~w] ", [X]).
markup(ins(X))     :- format("[+~w] ", [X]).

words(Text, Words) :-
    split_string(Text, " ", ".,", Words).

compare_texts(A, B) :-
    maplist(words, [A, B], [Old, New]),
    script(Old, New, Best),
    Best = Cost-Edits,
    with_output_to(string(Line), maplist(markup, Edits)),
    format("~d: ~s~n", [Cost, Line]),
    maplist(invert, Edits, Undo),
    patch(Undo, New, Restored),
    assertion(Restored == Old).

main :-
    compare_texts("the quick brown fox jumps over the dog.",
                  "the brown fox leaps over the lazy dog."),
    compare_texts("to be, or not to be", "not to be outdone"),
    catch(patch([del("a")], ["b"], _), error(Formal, _),
          format("refused: ~q~n", [Formal])),
    abolish_all_tables.
