% phrase/2 and phrase/3 are declared in core/.

:- module(dcgs, []).

:- pred phrase(nonterminal(?A), ?A)// .
:- pred phrase(nonterminal(?A, ?B), ?A, ?B)// .

:- pred seq(-list(T), +list(T), -list(T)).
:- pred seq(+list(T), -list(T), +list(T)).
:- roles(seq(_, loose, loose)).
:- runs(seq(-, ?, ?)).
:- pred seqq(-list(list(T)), +list(T), -list(T)).
:- pred seqq(+list(list(T)), -list(T), +list(T)).
:- pred ...(+list(T), -list(T)).
