% The name that library(http/json) has had since version 10.

:- module(json_library, []).
:- reexport(library(http/json)).
