% Running a grammar.

:- pred phrase(nonterminal, ?list(unknown)).
:- control(phrase(G, _), G).
:- roles(phrase(_, input)).

:- pred phrase(nonterminal, ?list(unknown), ?list(unknown)).
:- control(phrase(G, _, _), G).
:- roles(phrase(_, input, rest)).
