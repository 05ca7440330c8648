% only: errors
:- begin_signature(a).
:- pred p(nowhere).  %~ error unknown-type
:- end_signature(a).
:- begin_signature(b).
:- type t.
:- end_signature(b).
:- trust_pred q(module(b, M), M:u).  %~ error
:- trust_pred r(module(c)).  %~ error
:- trust_pred s(_M:t).  %~ error
:- trust_pred v(module(b, _, [u == integer])).  %~ error
:- trust_pred w(t).  %~ error unknown-type
:- end_signature(never_begun).  %~ error
