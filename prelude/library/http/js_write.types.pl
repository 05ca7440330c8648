:- module(javascript, []).
:- use_module(library(http/html_write)).

:- pred js_script(+html)// .
:- pred js_call(+callable)// .
:- pred js_new(+term, +callable)// .
:- pred js_expression(+term)// .
:- pred js_arg(+term)// .
:- pred js_arg_list(+list(term))// .
:- pred js_args(+list(term))// .
:- runs(js_call(+, ?, ?)).
