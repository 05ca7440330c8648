:- module(misspelt_library_import, []).
:- use_module(library(lists), [member/2, apend/3]).  %~ warning unknown-predicate
