% The checker itself knows the lambda forms, >> and /.

:- module(yall, []).

:- pred is_lambda(?term).
:- runs(is_lambda(@) is semidet).
:- pred lambda_calls(+compound, -unknown).
:- pred lambda_calls(+compound, +(list(term) \/ integer), -unknown).

:- pure([is_lambda/1]).
