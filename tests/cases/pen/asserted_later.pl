% A predicate that is not declared dynamic exists only once it has been asserted.
visit(Town) :- \+ seen(Town), assertz(seen(Town)).  %~ warning unknown-predicate

ask(Question, Answer) :- known(Question, Answer), !.  %~ warning unknown-predicate
ask(Question, Answer) :- read(Answer), assertz(known(Question, Answer)).

% These are made first.
start :- assertz(score(0)).
win :- score(Old), New is Old + 1, assertz(score(New)).
reset :- retractall(mark(_)).
mark_once(X) :- ( mark(X) -> true ; assertz(mark(X)) ).
access(Mode, X) :- ( Mode == read -> stored(X) ; assertz(stored(X)) ).
