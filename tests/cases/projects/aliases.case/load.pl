:- multifile user:file_search_path/2.
user:file_search_path(app, 'src').
user:file_search_path(util, app(util)).
:- use_module(app(core)).
:- use_module(util(nowhere)).  %~ warning unresolved-import
go :- run(a).  %~ error type-mismatch
