:- module(notation, [op(700, xfx, likes)]).
:- op(200, xfy, user:(and)).
