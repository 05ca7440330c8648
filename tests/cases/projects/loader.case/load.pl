:- consult([facts, 'sub/rules']).
:- [extra].
