:- use_module(library(dcg/high_order)).
:- use_module(library(dcg/basics)).
:- pred bit(integer)// .
bit(0) --> "0".
:- pred bits(list(integer))// .
bits(Bs) --> sequence(bit, Bs).
bits([B]) --> call(bit, B).
bits(Bs) --> call(bit, Bs).  %~ error
bits(Bs) --> sequence(integer, `,`, Bs).
:- pred names(list(atom))// .
names(Ns) --> sequence(bit, Ns).  %~ flagged
names([N]) --> integer(N).  %~ error
:- pred peek(integer)// .
peek(B), [0'0] --> bit(B).
peek(B), [0'0] --> bit([B]).  %~ error type-mismatch
peek(B) --> \+ bit(x), bit(B).  %~ error type-mismatch
