:- use_module(ids).
go :- use(name).  %~ error type-mismatch
go :- _ is twice(1).  %~ error type-mismatch
