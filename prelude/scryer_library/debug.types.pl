:- module(debug, []).

:- pred $(goal).
:- control($(G), G).
:- pred $-(goal).
:- control($-(G), G).

% The goal is left out.
:- pred *(?term).
:- runs(*(@) is det).
