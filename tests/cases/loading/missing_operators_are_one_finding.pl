a(X) :- X #> 1.  %~ error syntax
b(X) :- X #< 1.
