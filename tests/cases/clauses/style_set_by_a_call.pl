% A directive may call a predicate that turns a warning off.
early(Once).                                                       %~ warning singleton

begin_rules :- relax, discontiguous(rule/1).
relax :- style_check(-singleton).
:- begin_rules.

rule(Anything).
fact(1).
rule(2).
