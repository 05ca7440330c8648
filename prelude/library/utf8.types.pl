:- module(utf8, []).

:- pred utf8_codes(?list(integer))// .
:- roles(utf8_codes(loose, loose, loose)).
:- runs(utf8_codes(?, ?, ?)).

:- pure([utf8_codes/3]).
