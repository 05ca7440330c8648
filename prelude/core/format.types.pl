% The directives of a format string, each with the arguments that it takes.

:- type format_integer == int_expr.                     % an expression is evaluated first
:- type format_number == evaluable.

:- type format_directive
    --->    a(atomic)
    ;       c(integer)
    ;       d(format_integer) ; 'D'(format_integer) ; 'I'(format_integer)
    ;       r(format_integer) ; 'R'(format_integer)
    ;       e(format_number) ; f(format_number) ; g(format_number) ; h(format_number)
    ;       'E'(format_number) ; 'F'(format_number) ; 'G'(format_number) ; 'H'(format_number)
    ;       s(text) ; 'S'(text)
    ;       i(term) ; k(term) ; p(term) ; q(term) ; w(term)
    ;       'W'(term, options(term))
    ;       @(callable)
    ;       n ; 'N' ; t ; (~) ; ('|') ; (+) ; '\n'.
