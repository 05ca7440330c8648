:- module(http_log, []).

% Neither argument is looked at while no log is open.
:- pred http_log(+text, ?term).
:- roles(http_log(format, arguments)).

:- pred http_log_stream(-stream).
:- pred http_log_close(?term).
:- pred http_logrotate(+options(unknown)).
:- pred http_schedule_logrotate(+term, +options(unknown)).
:- pred post_data_encoded(?any_text>>string, ?any_text>>string).
