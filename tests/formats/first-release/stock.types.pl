:- pred price(atom, integer).
:- pred total(list(atom), integer).
