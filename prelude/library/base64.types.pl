:- module(base64, []).

:- pred base64(?any_text>>atom, ?any_text>>atom).
:- runs(base64(++, --) is det).
:- runs(base64(--, ++)).
:- pred base64url(?any_text>>atom, ?any_text>>atom).
:- runs(base64url(++, --) is det).
:- runs(base64url(--, ++)).
:- pred base64_encoded(?any_text>>(atom \/ string), ?any_text>>(atom \/ string), +options(unknown)).
:- runs(base64_encoded(++, --, ?) is det).
:- runs(base64_encoded(--, ++, ?)).

:- pred base64(?list(integer))// .
:- pred base64url(?list(integer))// .
:- pred base64_encoded(?list(integer), +options(unknown))// .

:- pure([base64/2, base64url/2, base64_encoded/3]).
