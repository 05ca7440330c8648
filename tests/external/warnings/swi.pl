% One clause a line, with what only SWI-Prolog has.
q(_).
e1(X), q(Y) => q(X).
e2(X) => (q(Y) ; q(Y)), q(X).
e3 :- (q(Y) *-> true ; q(Y)).
e4 :- forall(q(Y), true), q(Y).
e5 :- lists:(member(Y, []) ; member(Y, [])).
e6(D) :- q(D.x), q(Tag{}).
e7 :- (q(Y) | q(Y)).
e8(_é, _É).
e9(_Été, _Été).
:- q(X).
:- q(_X), q(_X).
:- (q(Y) ; q(Y)).
writeln(a, b, c).
between(a, b, c).
length(a, b).
:- if(fail).
f1(X).
:- else.
f2(X).
:- endif.
h1(1).
:- if(true).
h2.
:- endif.
h1(2).
:- style_check(-singleton).
g1(X).
g2 :- (q(Y) ; q(Y)).
g3(_X, _X).
:- style_check(+singleton).
g4(X).
:- style_check(-discontiguous).
g1(2).
:- style_check(+discontiguous).
g4(2).
:- table t1/1.
t1(1).
t2.
t1(2).
