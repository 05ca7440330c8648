:- module(gensym, []).

:- pred gensym(+atom, -atom).
:- runs(gensym(++, --) is det).
:- pred reset_gensym(+atom).
:- runs(reset_gensym(++) is det).
