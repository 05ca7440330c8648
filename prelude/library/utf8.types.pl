:- module(utf8, []).

:- pred utf8_codes(?list(integer))// .
