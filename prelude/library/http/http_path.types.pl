:- module(http_path, []).

% A location that is absolute already comes back as it was given, so it may be a string.
:- pred http_absolute_location(+callable, -atom, +options(unknown)).
:- pred http_absolute_location(+(atomic \/ compound), -atomic, +options(unknown)).
:- runs(http_absolute_location(++, --, ?)).

:- pred http_absolute_uri(+(atomic \/ compound), ?any_text>>atom).
:- runs(http_absolute_uri(++, --)).
:- pred http_clean_location_cache.
