% Running a grammar.

:- pred phrase(nonterminal, ?list(unknown)).
:- control(phrase(G, _), G).
:- roles(phrase(_, input)).
:- runs(phrase(?, ?) is det).

:- pred phrase(nonterminal, ?list(unknown), ?list(unknown)).
:- control(phrase(G, _, _), G).
:- roles(phrase(_, input, rest)).
:- runs(phrase(?, ?, ?) is det).

:- pure([phrase/2, phrase/3]).
