:- module(sgml_write, []).

:- pred xml_write(+term, +options(unknown)).
:- pred xml_write(+stream, +term, +options(unknown)).
:- pred html_write(+term, +options(unknown)).
:- pred html_write(+stream, +term, +options(unknown)).
:- pred sgml_write(+term, +options(unknown)).
:- pred sgml_write(+stream, +term, +options(unknown)).
