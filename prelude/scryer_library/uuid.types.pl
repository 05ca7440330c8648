:- module(uuid, []).

:- pred uuidv4(-list(integer)).
:- pred uuidv4_string(-chars).
:- pred uuid_string(?list(integer), ?chars).
