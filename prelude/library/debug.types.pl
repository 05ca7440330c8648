:- module(prolog_debug, []).

:- pred debug(?term, +format_text, +term).
:- roles(debug(_, format, arguments)).

:- pred debug(?term).
:- pred nodebug(?term).
:- pred debugging(?unknown).
:- pred debugging(?unknown, ?boolean).
:- pred list_debug_topics.
:- pred list_debug_topics(+(options(unknown) \/ atom \/ string)).
:- pred debug_message_context(+(compound(+(term)) \/ compound(-(term)))).

:- pred assertion(goal).
