% A meta-interpreter that searches by iterative deepening and explains its answers.
% The object program is typed too: its atoms are the constructors of `fact`.

:- use_module(library(poterm)).

:- type person ---> ada ; byron ; anne ; judith ; ralph.

:- type fact
    --->    parent(person, person)
    ;       ancestor(person, person)
    ;       sibling(person, person).

:- type query
    --->    always
    ;       goal(fact)
    ;       both(query, query)
    ;       either(query, query)
    ;       differ(person, person).

:- type proof ---> because(fact, list(proof)).

:- pred axiom(?fact, -query) is nondet.
axiom(parent(byron, ada), always).
axiom(parent(ada, anne), always).
axiom(parent(ada, ralph), always).
axiom(parent(anne, judith), always).
axiom(ancestor(Old, Young),             % left recursive: Prolog itself would loop
      either(both(goal(ancestor(Old, Middle)), goal(parent(Middle, Young))),
             goal(parent(Old, Young)))).
axiom(sibling(One, Other),
      both(goal(parent(Parent, One)), both(goal(parent(Parent, Other)), differ(One, Other)))).

:- pred prove(+query, +integer, -list(proof)) is nondet.
prove(always, _, []).
prove(differ(One, Other), _, []) :-
    dif(One, Other).
prove(both(First, Second), Depth, Proofs) :-
    prove(First, Depth, FirstProofs),
    prove(Second, Depth, SecondProofs),
    append(FirstProofs, SecondProofs, Proofs).
prove(either(First, Second), Depth, Proofs) :-
    (   prove(First, Depth, Proofs)
    ;   prove(Second, Depth, Proofs)
    ).
prove(goal(Fact), Depth, [because(Fact, Proofs)]) :-
    Depth > 0,
    Below is Depth - 1,
    axiom(Fact, Body),
    prove(Body, Below, Proofs).

:- pred shallowest(?fact, +integer, -proof) is semidet.
shallowest(Fact, Limit, Proof) :-
    between(1, Limit, Depth),
    prove(goal(Fact), Depth, [Proof]),
    !.

:- pred proof_size(+proof, -integer) is det.
proof_size(because(_, Proofs), Size) :-
    maplist(proof_size, Proofs, Sizes),
    sum_list(Sizes, Below),
    Size is Below + 1.

:- pred explain(+integer, +proof) is det.
explain(Indent, because(Fact, Proofs)) :-
    tab(Indent),
    print(Fact),
    nl,
    Deeper is Indent + 2,
    maplist(explain(Deeper), Proofs).

:- pred descendants(+person, -list(person)) is det.
descendants(Old, People) :-
    findall(Young, prove(goal(ancestor(Old, Young)), 5, _), Found),
    sort(Found, People).

:- pred main is semidet.
main :-
    shallowest(ancestor(byron, judith), 10, Proof),
    proof_size(Proof, 6),
    explain(0, Proof),
    shallowest(sibling(anne, Sibling), 10, _),
    Sibling == ralph,
    descendants(ada, People),
    format("descendants of ada: ~w~n", [People]).
