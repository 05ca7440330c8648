:- pred value(integer).
value(1).
only_in_one.
