% A lazy list is a variable until it is unified. Its closure gives a slice as a difference list.

:- module(lazy_lists, []).

:- pred lazy_list(pred(-unknown, -unknown), -list(unknown)).
:- pred lazy_list(pred(+unknown, -unknown, -unknown), +term, -list(unknown)).
:- pred lazy_list_materialize(?list(unknown)).
:- pred lazy_list_length(?list(unknown), -nonneg).

:- pred lazy_findall(?term, goal, -list(unknown)).
:- control(lazy_findall(T, G, _), apart((G, T))).
:- pred lazy_findall(+integer, ?term, goal, -list(unknown)).
:- control(lazy_findall(_, T, G, _), apart((G, T))).

:- pred lazy_get_codes(+stream, +integer, -list(unknown), -list(unknown)).
:- pred lazy_read_terms(+stream, +options(unknown), -list(unknown), -list(unknown)).
:- pred lazy_read_lines(+stream, +options(unknown), -list(unknown), -list(unknown)).
:- pred lazy_message_queue(+atomic, +options(unknown), -list(unknown), -list(unknown)).
:- pred lazy_engine_next(+atomic, +integer, -list(unknown), -list(unknown)).
