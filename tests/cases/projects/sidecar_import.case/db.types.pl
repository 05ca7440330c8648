:- type handle.
:- pred db_open(atom, handle).
