:- module(pldoc_html, []).

:- pred object_href(+term, -unknown).
