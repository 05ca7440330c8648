:- module(gensym, []).

:- pred gensym(+atomic, -atom).
:- pred reset_gensym.
:- pred reset_gensym(+atomic).
