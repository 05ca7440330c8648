% Predicates that run goals, and flags.

:- pred repeat.
:- pred halt.
:- pred halt(+integer).

:- pred once(goal).
:- control(once(G), G).

:- pred catch(goal, ?unknown, goal).
:- control(catch(G, _, R), (guarded(G) ; R)).

:- pred throw(+term).
:- raises(throw/1).

:- pred findall(+T, goal, -list(T)).
:- control(findall(T, G, _), apart((G, T))).

% These leave the template unbound. What they learn of the goal's free variables is not kept.
:- pred bagof(+T, goal, -list(T)).
:- control(bagof(T, G, _), apart((G, T))).
:- pred setof(+T, goal, -list(T)).
:- control(setof(T, G, _), apart((G, T))).

:- pred current_prolog_flag(+oneof([bounded]), -boolean).
:- pred current_prolog_flag(+oneof([max_integer, min_integer]), -integer).
:- pred current_prolog_flag(+oneof([integer_rounding_function]), -oneof([down, toward_zero])).
:- pred current_prolog_flag(+oneof([char_conversion, debug]), -oneof([on, off])).
:- pred current_prolog_flag(+oneof([unknown]), -oneof([error, fail, warning])).
:- pred current_prolog_flag(+oneof([double_quotes]), -oneof([chars, codes, atom])).
:- pred current_prolog_flag(+atom, -unknown).

% The value has mode ?, so that the key alone picks the line.
:- pred set_prolog_flag(+oneof([char_conversion, debug]), ?oneof([on, off])).
:- pred set_prolog_flag(+oneof([unknown]), ?oneof([error, fail, warning])).
:- pred set_prolog_flag(+oneof([double_quotes]), ?oneof([chars, codes, atom])).
:- pred set_prolog_flag(+atom, ?term).
