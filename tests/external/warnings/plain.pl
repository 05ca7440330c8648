% One clause a line, in syntax that every dialect reads.
a1(X).
a2(_X).
a3(_x).
a4(__x).
a5(_1).
a6(_, _).
a7(_X, _X).
a8(__x, __x).
a9(_x, _x).
a10(_1, _1).
b1(X) :- (q(Y) ; q(Y)), q(X).
b2 :- (q(Y) ; q(Y)), q(Y).
b3 :- q(Y), (q(Y) ; true).
b4 :- (q(Y) -> true ; q(Y)).
b5 :- (q(Y) -> q(Y) ; true).
b6 :- \+ q(Y), q(Y).
b7 :- \+ (q(Y), q(Y)).
b8 :- q(Y), \+ q(Y).
b9 :- (q(_Y) ; q(_Y)).
b10 :- \+ q(_Y), q(_Y).
b11 :- findall(X, (q(Y) ; q(Y), q(X)), _).
b12 :- (q(Y), q(Y) ; q(Y)).
b13 :- ((q(Y) ; q(Y)), q(Y) ; true).
b14 :- (\+ q(Y) ; \+ q(Y)).
b15 :- \+ \+ q(Y), q(Y).
b16 :- (q(_y) ; q(_y)).
b17 :- q(_Y), (q(_Y) ; true).
b18 :- (q(Y) ; true), (q(Y) ; true).
c1 --> [X].
c2 --> ([X] ; [X]).
c3(X) --> [X], {q(Y) ; q(Y)}.
c4 --> \+ [X], [X].
q(_).
d1(1).
d2(1).
d1(2).
d1(3).
d2(2).
:- discontiguous(d3/1).
d3(1).
d4(1).
d3(2).
:- dynamic(d5/1).
d5(1).
d6(1).
d5(2).
d7(1).
:- dynamic(d8/1).
d7(2).
d9 --> [].
d10.
d9(_, _).
:- multifile(d11/1).
d11(1).
d12.
d11(2).
atom_length(a, 1).
append(a, b, c).
succ_or_zero(a, b).
