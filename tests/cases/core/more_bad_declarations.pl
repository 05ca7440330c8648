% only: errors
:- type box ---> box(T).  %~ error
:- type a. :- subtype a =< nowhere.  %~ error unknown-type
:- func f(a) -> nowhere.  %~ error unknown-type
:- type t(integer).  %~ error bad-declaration
:- type loop == loop.  %~ error
:- type u == v. :- type v == u \/ integer.  %~ error
:- sealed nowhere.  %~ error unknown-type
:- opaque nowhere/1.  %~ error
:- type w ---> w(list(integer, atom)).  %~ error
:- pred p(oneof(a)).  %~ error
:- subtype X =< X.  %~ error
:- type d ---> d1. :- type d ---> d2.  %~ error bad-declaration
:- type al == list(_T).  %~ error
:- mask nowhere.  %~ error unknown-type
