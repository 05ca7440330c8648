% The checker itself knows the lambda forms, >> and /.

:- module(yall, []).

:- pred is_lambda(?term).
:- pred lambda_calls(+compound, -unknown).
:- pred lambda_calls(+compound, +(list(term) \/ integer), -unknown).
