% Tests that raise an error when the term is not yet bound enough to decide.

:- module(si, []).

:- type_test(atom_si(atom)).
:- type_test(atomic_si(atomic)).
:- type_test(integer_si(integer)).
:- type_test(list_si(list(term))).
:- runs(atom_si(@+) is semidet).
:- runs(atomic_si(@+) is semidet).
:- runs(integer_si(@+) is semidet).
:- runs(list_si(@+) is semidet).

:- pred character_si(?term).
:- pred chars_si(?term).
:- pred term_si(?term).
:- pred dif_si(?term, ?term).
:- runs(character_si(@+) is semidet).
:- runs(chars_si(@+) is semidet).
:- runs(term_si(++)).
:- runs(dif_si(@, @) is semidet).

:- pred not_si(goal).
:- control(not_si(G), \+ G).
:- pred when_si(+compound, goal).
:- control(when_si(Condition, G), (Condition, G)).

:- pure([atom_si/1, atomic_si/1, integer_si/1, list_si/1, character_si/1, chars_si/1, term_si/1, dif_si/2]).
