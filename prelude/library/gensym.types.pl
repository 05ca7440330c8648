:- module(gensym, []).

:- pred gensym(+atomic, -atom).
:- runs(gensym(++, --) is det).
:- pred reset_gensym.
:- runs(reset_gensym is det).
:- pred reset_gensym(+atomic).
:- runs(reset_gensym(++) is det).
