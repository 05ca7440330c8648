:- module(xpath, []).

:- pred xpath(+term, +term, ?unknown).
:- pred xpath_chk(+term, +term, ?unknown).
:- runs(xpath(?, ?, ?) is nondet).
:- runs(xpath_chk(?, ?, ?) is semidet).
