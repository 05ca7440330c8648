:- module(base64, []).

:- pred base64(?any_text>>atom, ?any_text>>atom).
:- pred base64url(?any_text>>atom, ?any_text>>atom).
:- pred base64_encoded(?any_text>>(atom \/ string), ?any_text>>(atom \/ string), +options(unknown)).

:- pred base64(?list(integer))// .
:- pred base64url(?list(integer))// .
:- pred base64_encoded(?list(integer), +options(unknown))// .
