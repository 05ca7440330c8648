%!  a(+N:integer, -L:list(atom)) is det.
a(_, []).
%% b(+N:integer) is det.
b(_).
/** c(+N:integer) is det.
 */
c(_).
%!  d(+N:integer)// is det.
d(_) --> [].
%!  e(+Mode:oneof([r, w]), ?Flag:boolean, :Goal, @Any, ++G:nonneg, --Out:string).
e(_, _, _, _, _, _).
%!  f(+A:atom,
%!    +B:integer) is det.
f(_, _).
go :- a(x, _).  %~ warning doc-mismatch
go :- a(1, L), L > 0, succ(L, _).  %~ warning
go :- b(x).  %~ warning doc-mismatch
go :- c(x).  %~ warning doc-mismatch
go :- phrase(d(x), _).  %~ warning doc-mismatch
go :- e(x, _, true, _, _, _).  %~ warning doc-mismatch
go :- e(r, maybe, true, _, _, _).  %~ warning doc-mismatch
go :- f(a, b).  %~ warning doc-mismatch
go :- X = [a], b(X).  %~ warning doc-mismatch
go :- maplist(b, [x]).  %~ warning doc-mismatch
%!  g(+N:integer) is det.
g(N) :- length(N, _).  %~ warning doc-mismatch
