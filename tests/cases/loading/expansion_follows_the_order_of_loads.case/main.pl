:- use_module(engine).
term_expansion(In, Out) :- getenv('RULES', _), Out = rule(In).
:- use_module(rules).
