:- module(prolog_debug, []).

:- pred debug(?term, +format_text, +term).
:- roles(debug(_, format, arguments)).
:- runs(debug(?, @, @) is det).

:- pred debug(?term).
:- runs(debug(?) is det).
:- pred nodebug(?term).
:- runs(nodebug(?) is det).
:- pred debugging(?unknown).
:- runs(debugging(?)).
:- pred debugging(?unknown, ?boolean).
:- runs(debugging(?, --)).
:- pred list_debug_topics.
:- runs(list_debug_topics is det).
:- pred list_debug_topics(+(options(unknown) \/ atom \/ string)).
:- pred debug_message_context(+(compound(+(term)) \/ compound(-(term)))).

:- pred assertion(goal).
:- runs(assertion(@) is det).
