% A misspelt determinism is a bad declaration, not two unknown types.
:- pred p(integer) is semdet.                       %~ error bad-declaration
p(1).
:- pred go is dte.                                  %~ error bad-declaration
go :- p(a).                                         %~ error type-mismatch
:- pred word(atom)// is deterministic.              %~ error bad-declaration
word(W) --> [W].
:- pred q(+integer) is cc_multi, r is failure.
q(_).
r :- fail.
