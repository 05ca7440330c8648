% What SWI-Prolog 9 reads and version 10 does not.

digits(١٢).
symbols(→=, ², «).
:- op(200, xf, ²).
square(X²).
