:- module(client, []).
:- use_module(api).
go :- fresh(I), show(I), print(I), box(I, B), print(B).
go :- show(3).  %~ error opaque-type
go :- fresh(I), _ is I + 1.  %~ error opaque-type
go :- box(1, box(_)).  %~ error opaque-type
go :- box(1, nothing).  %~ error opaque-type
go :- box(1, B), B = box(_).  %~ error opaque-type
go :- fresh(I), I = 1.  %~ error opaque-type
go :- ids:show(3).  %~ error opaque-type
go :- maplist(show, [1]).  %~ error opaque-type
:- pred peek(box(T), T).
peek(box(X), X).  %~ error opaque-type
:- pred all(ids).
all([1]).  %~ error opaque-type
all(Is) :- maplist(fresh, Is).
plain :- X = box(1), X = box(_).
