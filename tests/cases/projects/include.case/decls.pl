:- pred owns(atom, integer).
