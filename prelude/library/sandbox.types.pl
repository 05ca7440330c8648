:- module(sandbox, []).

% The goal is examined, not run.
:- pred safe_goal(+callable).

:- pred safe_call(goal).
:- control(safe_call(G), G).
