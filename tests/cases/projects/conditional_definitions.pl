:- if(current_prolog_flag(dialect, swi)).
limit(10).
:- elif(current_prolog_flag(dialect, yap)).
limit(20) :- yap_only(_).
:- else.
limit(30).
:- endif.
:- if(false).
broken :- length(3, a).
:- endif.
:- if(exists_source(library(no_such_pack))).
:- use_module(library(no_such_pack)).
:- endif.
go :- limit(N), N > 0.
