% Any term may be stored in a session, so nothing is known of one that is found there.

:- module(http_session, []).

:- pred http_session_id(-atom).
:- pred http_in_session(-atom).
:- pred http_open_session(-atom, +options(unknown)).
:- pred http_close_session(+atom).
:- pred http_current_session(?atom, ?unknown).
:- pred http_session_cookie(-atom).
:- runs(http_session_id(--) is det).
:- runs(http_in_session(--) is semidet).
:- runs(http_current_session(--, ?) is nondet).
:- runs(http_session_cookie(--) is det).

:- pred http_session_assert(+term).
:- pred http_session_assert(+term, +atom).
:- pred http_session_asserta(+term).
:- pred http_session_asserta(+term, +atom).
:- pred http_session_data(?unknown).
:- pred http_session_data(?unknown, ?atom).
:- pred http_session_retract(?unknown).
:- pred http_session_retract(?unknown, ?atom).
:- pred http_session_retractall(?term).
:- pred http_session_retractall(?term, ?atom).
:- runs(http_session_assert(@)).
:- runs(http_session_asserta(@)).
:- runs(http_session_data(?) is nondet).
:- runs(http_session_retract(?) is nondet).
:- runs(http_session_retractall(@)).

:- pred http_set_session_options(+list(compound)).
:- pred http_set_session(+compound).
:- pred http_set_session(+atom, +compound).
:- pred http_session_option(?compound).
