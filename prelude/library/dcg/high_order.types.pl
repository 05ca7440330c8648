:- module(dcg_high_order, []).

:- pred sequence(nonterminal(?T), ?list(T))// .
:- pred sequence(nonterminal(?T), nonterminal, ?list(T))// .
:- pred sequence(nonterminal, nonterminal(?T), nonterminal, nonterminal, ?list(T))// .
:- pred optional(nonterminal, nonterminal)// .
:- pred foreach(goal, nonterminal)// .
:- pred foreach(goal, nonterminal, nonterminal)// .
