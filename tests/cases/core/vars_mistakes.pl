% only: errors
:- pred p(list(T), T).
:- vars X:colour.  %~ error unknown-type
p([X], X).
:- vars 3:integer.  %~ error bad-declaration
p([X], X).
:- vars X:integer.
p([X], X).  %~ error not-generic
:- pred ds(list(integer))// .
:- vars D:atom.
ds([D]) --> [D].  %~ error type-mismatch
