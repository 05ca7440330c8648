:- module(md5, []).

:- pred md5_hash(+any_text, -atom, +list(compound)).
