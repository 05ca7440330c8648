% Its place until version 10.

:- module(http_json_old, []).
:- reexport(library(json)).
