:- module(ids, [use/1]).
:- type id.
:- trust_pred use(id).
