% A declared clause hands HTML with a rule in it to an undeclared predicate.
:- use_module(library(http/html_write)).
:- html_meta framed(html, ?, ?).

framed(Content) --> html(div(Content)).

greeting --> html(b(hello)).

:- pred page// .
page --> framed(p(\greeting)).
