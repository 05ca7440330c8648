:- use_module(notation).
fact(ann likes tea and cake).
reload :- use_module(notation).
