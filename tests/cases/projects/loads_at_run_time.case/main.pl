:- prolog_load_context(directory, Here), asserta(user:file_search_path(plugins, Here)).
:- use_module(plugins(anything), []).       %~ warning unresolved-import
:- getenv('EXTRAS', Folder), asserta(user:file_search_path(extras, Folder)).
:- use_module(extras(anything), []).
:- use_module(nowhere(anything), []).       %~ warning unresolved-import

greet(Name) :- atom_length(Name, _).
main :- consult(steps), step.
