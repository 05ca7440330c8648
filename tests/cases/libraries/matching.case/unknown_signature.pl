:- module(unknown_signature, []).
:- implements(nowhere).  %~ error
