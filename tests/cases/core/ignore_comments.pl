:- pred p(integer).
% poterm: ignore[type-mismatch]
p(a) :-
    p(b),
    p(c).
p(1) :-
    p(a),  % poterm: ignore[type-mismatch]
    p(b).  %~ error type-mismatch
% poterm: ignore[never-succeeds]
p(d).  %~ error type-mismatch
p(e).  % poterm: ignore[type-mismatch]
p(f).  %~ error type-mismatch
p(g) :- nope.  % poterm: ignore[type-mismatch, unknown-predicate]
p(h) :- write('% poterm: ignore[type-mismatch]').  %~ error type-mismatch
:- pred q(colour).  % poterm: ignore[unknown-type]
q(_).
% poterm: ignore[no-clauses]
:- pred r(integer).
