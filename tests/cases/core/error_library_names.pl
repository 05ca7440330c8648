:- pred p(nonneg, positive_integer, boolean, callable, codes, chars, pair, text, int).
p(0, 1, true, f(x), `ab`, [a], a-1, "s", -1).
p(-1, _, _, _, _, _, _, _, _).  %~ error type-mismatch
p(_, 0, _, _, _, _, _, _, _).  %~ error type-mismatch
p(_, _, yes, _, _, _, _, _, _).  %~ error type-mismatch
p(_, _, _, 3, _, _, _, _, _).  %~ error type-mismatch
p(_, _, _, _, [a], _, _, _, _).  %~ error type-mismatch
p(_, _, _, _, _, _, a=1, _, _).  %~ error type-mismatch
p(_, _, _, _, _, _, _, f(x), _).  %~ error type-mismatch
p(_, _, _, _, _, _, _, _, 1.0).  %~ error type-mismatch
:- pred q(negative_integer, list, proper_list, list_or_partial_list, char, code, rational, any, ground, nonvar, var, bool, constant, symbol, stream, dict).
q(-1, [a], [1], [_|_], a, 97, 1r2, x, x, x, _, true, 1, a, user_error, _{}).
:- pred r(between(1, 10), list_of(integer)).  %~ error unknown-type
r(3, _).
:- pred s(between(1, 10)).
s(3).
s(a).  %~ error type-mismatch
