% Fages and Paltrinieri, section 5: principal types are roots, and the most specific type is not
% always the one wanted.
% args: --no-prelude
% infer --principal: append(term, term, term)
% infer --principal: p(term)
% infer: append(list(A), list(A), list(A))
:- type num.
:- type zero.
:- subtype list(_) =< term.
:- subtype num =< term.
:- subtype zero =< num.
:- subtype integer =< zero.
append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
p(0).
