% The data decide what a value is, so nothing is known of one that is read.

:- module(json, []).

:- pred json_read(+stream, -unknown).
:- pred json_read(+stream, -unknown, +options(unknown)).
:- pred json_read_dict(+stream, -unknown).
:- pred json_read_dict(+stream, -unknown, +options(unknown)).
% An unbound stream need not raise: it is bound to some binary stream that is open, which is then read.
:- runs(json_read(?, -)).
:- runs(json_read(?, -, ?)).
:- runs(json_read_dict(?, -)).
:- runs(json_read_dict(?, ?, ?)).

:- pred json_write(+stream, +term).
:- pred json_write(+stream, +term, +options(unknown)).
:- pred json_write_dict(+stream, +term).
:- pred json_write_dict(+stream, +term, +options(unknown)).
:- runs(json_write(@+, +)).
:- runs(json_write(@+, +, ?)).
:- runs(json_write_dict(@+, +)).
:- runs(json_write_dict(@+, +, ?)).

:- pred atom_json_term(?any_text, ?unknown, +options(unknown)).
:- pred atom_json_dict(?any_text, ?unknown, +options(unknown)).
:- runs(atom_json_term(+, ?, ?)).
:- runs(atom_json_term(-, +, ?)).
:- runs(atom_json_dict(+, ?, ?)).
:- runs(atom_json_dict(-, +, ?)).

:- pred is_json_term(?term).
:- pred is_json_term(?term, +options(unknown)).
