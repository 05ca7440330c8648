:- module(md5, []).

:- pred md5_hash(+any_text, -atom, +list(compound)).
:- runs(md5_hash(++, --, @+) is det).

:- pure([md5_hash/3]).
