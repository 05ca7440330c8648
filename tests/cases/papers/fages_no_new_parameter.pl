% Fages and Paltrinieri, section 2.1: emptylist ≤ list(α) may not be declared.
% args: --no-prelude
:- type emptylist.
:- subtype emptylist =< list(_).  %~ error bad-injection
