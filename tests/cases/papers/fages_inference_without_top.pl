% Fages and Paltrinieri, section 5: with lists and numbers as roots, the principal types are the
% expected ones.
% args: --no-prelude
% infer --principal: append(list(A), list(A), list(A))
% infer --principal: p(num)
:- type num.
:- type zero ---> 0.
:- subtype zero =< num.
append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
p(0).
