:- module(term_to_json, []).

:- pred term_to_json(?term, -unknown).
:- pred term_to_json(?term, +list(term), -unknown).
