% The directives of library(format), each with the arguments that it takes.

:- type format_directive
    --->    a(atom)
    ;       d(evaluable) ; 'D'(evaluable) ; 'U'(evaluable) ; 'L'(evaluable)
    ;       r(evaluable) ; 'R'(evaluable)
    ;       f(evaluable)
    ;       s(chars)
    ;       i(term) ; q(term) ; w(term)
    ;       n ; t ; (~) ; ('|') ; (+).
