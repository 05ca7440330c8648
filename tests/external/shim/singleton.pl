:- use_module(library(poterm)).

:- pred first(list(Element), Unused).
first([Head|Tail], Head).

main.
