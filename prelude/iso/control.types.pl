% Predicates that run goals, and flags.

:- pred repeat.
:- runs(repeat is multi).
:- pred halt.
:- raises(halt/0).
:- runs(halt).
:- pred halt(+integer).
:- raises(halt/1).
:- runs(halt(++)).

:- pred once(goal).
:- control(once(G), once(G)).
:- runs(once(?) is det).

:- pred catch(goal, ?unknown, goal).
:- control(catch(G, _, R), (guarded(G) ; R)).
:- roles(catch(_, caught, _)).
:- runs(catch(?, ?, ?) is det).

:- pred throw(+term).
:- raises(throw/1).
:- roles(throw(thrown)).
:- runs(throw(@+)).

:- pred findall(+T, goal, -list(T)).
:- control(findall(T, G, _), apart((G, T))).
:- runs(findall(@, @, -) is det).

% These leave the template unbound. What they learn of the goal's free variables is not kept.
:- pred bagof(+T, goal, -list(T)).
:- control(bagof(T, G, _), apart((G, T))).
:- runs(bagof(@, ?, -) is nondet).
:- pred setof(+T, goal, -list(T)).
:- control(setof(T, G, _), apart((G, T))).
:- runs(setof(@, ?, -) is nondet).

:- pred current_prolog_flag(+oneof([bounded]), -boolean).
:- pred current_prolog_flag(+oneof([max_integer, min_integer]), -integer).
:- pred current_prolog_flag(+oneof([integer_rounding_function]), -oneof([down, toward_zero])).
:- pred current_prolog_flag(+oneof([char_conversion, debug]), -oneof([on, off])).
:- pred current_prolog_flag(+oneof([unknown]), -oneof([error, fail, warning])).
:- pred current_prolog_flag(+oneof([double_quotes]), -oneof([chars, codes, atom])).
:- pred current_prolog_flag(+atom, -unknown).
:- runs(current_prolog_flag(++, --)).
:- runs(current_prolog_flag(--, --) is multi).

% The value has mode ?, so that the key alone picks the line.
:- pred set_prolog_flag(+oneof([char_conversion, debug]), ?oneof([on, off])).
:- pred set_prolog_flag(+oneof([unknown]), ?oneof([error, fail, warning])).
:- pred set_prolog_flag(+oneof([double_quotes]), ?oneof([chars, codes, atom])).
:- pred set_prolog_flag(+atom, ?term).
:- runs(set_prolog_flag(++, ++) is det).

:- pure([repeat/0, once/1, catch/3, throw/1, findall/3, bagof/3, setof/3]).
