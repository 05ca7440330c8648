:- module(by_constructor, []).
:- use_module(ids).
:- func id(integer) -> id.  %~ error
