:- module(crypt, []).

% The hash may be a partial list that gives the salt.
:- pred crypt(+any_text, ?any_text>>codes).
:- runs(crypt(@+, -)).
