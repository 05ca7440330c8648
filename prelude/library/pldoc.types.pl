:- module(pldoc, []).

:- pred doc_collect(+atom).
:- pred pldoc_loading.
