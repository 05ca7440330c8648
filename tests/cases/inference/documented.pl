% PlDoc's names, types and modes are used where the clauses agree with them.
% infer: pad(Text:atom, Width:nonneg, Padded:atom)
% infer --modes: pad(+Text:atom, +Width:nonneg, -Padded:atom) is det
%!  pad(+Text:atom, +Width:nonneg, -Padded:atom) is det.
pad(Text, Width, Padded) :- format(atom(Padded), "~w~*|", [Text, Width]).

% A name that would read as a parameter is left out.
% infer: same(A, X:A)
%!  same(?A, ?X) is semidet.
same(X, X).

% The clauses have two answers, whatever the comment says.
% infer --modes: side(-Side:atom) is multi
%!  side(-Side) is det.
side(left).                                         %~ warning doc-mismatch
side(right).

% A type that a clause contradicts is not used.
% infer: describe(Key:term)
%!  describe(+Key:integer) is det.
describe(Key) :- ( Key = range(Low, _) -> print(Low) ; print(Key) ).    %~ warning doc-mismatch
