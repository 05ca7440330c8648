:- module(dcg_high_order, []).

:- pred sequence(nonterminal(?T), ?list(T))// .
:- runs(sequence(:, ?, ?, ?)).
:- pred sequence(nonterminal(?T), nonterminal, ?list(T))// .
:- runs(sequence(:, :, ?, ?, ?)).
:- pred sequence(nonterminal, nonterminal(?T), nonterminal, nonterminal, ?list(T))// .
:- runs(sequence(:, :, :, :, ?, ?, ?)).
:- pred optional(nonterminal, nonterminal)// .
:- runs(optional(:, :, ?, ?)).
:- pred foreach(goal, nonterminal)// .
:- pred foreach(goal, nonterminal, nonterminal)// .

:- pure([sequence/4, sequence/5, sequence/7, optional/4]).
