:- module(html_head, []).

:- pred html_resource(+term, +list(unknown)).
:- pred html_current_resource(?unknown).
:- pred html_requires(+term)// .
